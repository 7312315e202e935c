/**
 * Chooses weights for the vertices that some balls leave uncovered. Any weights are sound, so only the time of a search
 * depends on them. The solver chooses its weights here too, so that a check takes about as long as the search did.
 */
import type { Graph } from "../../../graph/graph.ts";
import type { Distances } from "../distances.ts";
import { BallTable } from "./balls.ts";

/** New weights cost as much as hundreds of cases, so they are chosen only while a level has at most this many cases per vertex. */
export const MAX_WEIGHED_CASES = 2;
/** A vertex with the usual crowd round it gets this weight. More would be finer, but lengthen the bit sets. */
const USUAL_WEIGHT = 1.5;
/** A vertex's crowd is the number of uncovered vertices within this distance. On regular graphs, 1 and 3 prune less. */
const CROWD_RADIUS = 2;

/** Lists the vertices outside the balls of radii rounds − 1, rounds − 2, … on the `placed` centres. */
export function uncoveredBy(distances: Distances, placed: readonly number[], rounds: number): number[] {
  const isCovered = new Uint8Array(distances.to.length);
  for (const [i, centre] of placed.entries()) {
    const { found } = distances.from([centre], rounds - 1 - i);
    for (let j = 0; j < found.length; j++) isCovered[found[j]] = 1;
  }
  const uncovered: number[] = [];
  for (let v = 0; v < isCovered.length; v++) if (!isCovered[v]) uncovered.push(v);
  return uncovered;
}

const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b) / values.length;

/**
 * Lists each vertex as often as it weighs, and some vertex at least once. The heaviest balls lie where uncovered vertices
 * crowd, so those get less weight: none at two mean deviations above the mean crowd, and double at two below.
 */
export function chooseOwners(graph: Graph, uncovered: readonly number[]): number[] {
  const table = new BallTable(graph, uncovered, CROWD_RADIUS + 1);
  const crowds = uncovered.map((v) => table.held(CROWD_RADIUS, v, CROWD_RADIUS + 1));
  const usual = mean(crowds);
  const spread = 2 * mean(crowds.map((crowd) => Math.abs(crowd - usual))) || 1;
  const owners: number[] = [];
  for (const [i, crowd] of crowds.entries()) {
    const weight = Math.round(USUAL_WEIGHT * Math.min(3, 1 + (usual - crowd) / spread));
    for (let copy = 0; copy < weight; copy++) owners.push(uncovered[i]);
  }
  return owners;
}
