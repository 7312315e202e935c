/**
 * Checks a `largest-first` certificate by trying every centre for every ball, from the largest down. One fact cuts that
 * short. Give the uncovered vertices any whole weights, and let the slack be the sum of the heaviest balls of the radii left,
 * less the total weight. Then no ball of a cover is lighter than the heaviest of its radius by more than the slack.
 */
import type { Graph } from "../../../graph/graph.ts";
import { type Claim, claimAll } from "../claim.ts";
import { Distances } from "../distances.ts";
import { BallTable, sizeFault } from "./balls.ts";
import { narrowed, type Shortlist, shortlists } from "./shortlists.ts";

// Only the time taken depends on the next constants. They are the solver's, so that a check takes about as long as its search.
/** New weights are chosen while a level has at most this many cases per vertex, and for a case that takes more lookups than this. */
const MAX_WEIGHED_CASES = 2;
const MAX_LOOKUPS_PER_CASE = 3e6;
const USUAL_WEIGHT = 1.5;
const CROWD_RADIUS = 2;
/** The cases of the first level that has so many are the parts that threads claim. */
const MIN_PARTS = 256;

/** It refuses to go on after looking at so many balls, which takes about ten minutes. The solver gives up long before. */
const MAX_WORK = 5e10;

/** From 0 up, and less for a vertex with more uncovered ones near it. At least one is positive. */
function weightsFor(crowds: readonly number[]): number[] {
  const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b) / values.length;
  const usual = mean(crowds);
  const spread = 2 * mean(crowds.map((crowd) => Math.abs(crowd - usual))) || 1;
  return crowds.map((crowd) =>
    Math.round(USUAL_WEIGHT * Math.max(0, Math.min(3, 1 + (usual - crowd) / spread))),
  );
}

/** For each vertex, those at distance 0, 1, … */
function spheresOf(graph: Graph, rounds: number): Uint16Array[][] {
  const distances = new Distances(graph);
  return Array.from({ length: graph.n }, (_, v) => {
    const { found, to } = distances.from([v], rounds - 1);
    const ends = new Int32Array(rounds + 1);
    for (const u of found) ends[to[u] + 1]++;
    const near = Uint16Array.from(found);
    for (let radius = 0; radius < rounds; radius++) ends[radius + 1] += ends[radius];
    return Array.from({ length: rounds }, (_, radius) => near.subarray(ends[radius], ends[radius + 1]));
  });
}

/** Whether the weights of the table rule out the case of the ball at place `i` on the last shortlist. */
function isRuledOut(
  table: BallTable,
  lists: readonly Shortlist[],
  i: number,
  total: number,
  maxLookups: number,
): boolean {
  const radius = lists.length - 1;
  const left = total - lists[radius].weights[i];
  if (left === 0 || table.lookups > maxLookups) return false;
  table.place(radius, lists[radius].centres[i]);
  const smaller = narrowed(lists.slice(0, -1), table, left);
  return (
    !smaller ||
    smaller[radius - 1].centres.every((_, next) => isRuledOut(table, smaller, next, left, maxLookups))
  );
}

class Search {
  work = 0;
  readonly #graph: Graph;
  readonly #rounds: number;
  readonly #maxWork: number;
  readonly #spheres: readonly Uint16Array[][];
  readonly #everyVertex: readonly number[];

  constructor(graph: Graph, rounds: number, maxWork: number) {
    this.#graph = graph;
    this.#rounds = rounds;
    this.#maxWork = maxWork;
    this.#spheres = spheresOf(graph, rounds);
    this.#everyVertex = [...this.#spheres.keys()];
  }

  /** Has a 1 for each vertex outside the placed balls. */
  #openAfter(placed: readonly number[]): Uint8Array {
    const open = new Uint8Array(this.#graph.n).fill(1);
    for (const [i, centre] of placed.entries())
      for (const sphere of this.#spheres[centre].slice(0, this.#rounds - i))
        for (let j = 0; j < sphere.length; j++) open[sphere[j]] = 0;
    return open;
  }

  /** For each radius, the weight in the ball round every vertex. */
  #weighBalls(vertices: readonly number[], weights: readonly number[], radii: number): Shortlist[] {
    const all: Shortlist[] = [];
    for (
      let radius = 0, held = new Int32Array(this.#graph.n);
      radius < radii;
      radius++, held = held.slice()
    ) {
      for (let i = 0; i < vertices.length; i++)
        if (weights[i] > 0) addTo(held, this.#spheres[vertices[i]][radius], weights[i]);
      all.push({ centres: this.#everyVertex, weights: held });
    }
    return all;
  }

  /** The centres of the next ball that these weights do not rule out. `owners` has each vertex as often as it weighs. */
  #survivors(lists: readonly Shortlist[], owners: readonly number[], claim: Claim): number[] {
    const table = new BallTable(this.#graph, owners, lists.length);
    const survivors = lists[lists.length - 1].centres.filter(
      (_, i) =>
        claim() &&
        (this.work + table.lookups > this.#maxWork ||
          !isRuledOut(table, lists, i, owners.length, table.lookups + MAX_LOOKUPS_PER_CASE)),
    );
    this.work += table.lookups;
    return survivors;
  }

  /**
   * Whether the `placed` centres, from the largest ball down, may be part of a cover. Their level has about so many
   * `cases`. The next ball has one of `onlyCentres`, if they are given. Once the work has run out, anything may be.
   */
  mayCover(placed: readonly number[], cases: number, claim: Claim, onlyCentres?: readonly number[]): boolean {
    const radii = this.#rounds - placed.length;
    this.work += this.#rounds * this.#graph.n;
    if (this.work > this.#maxWork) return true;
    const open = this.#openAfter(placed);
    const uncovered = this.#everyVertex.filter((v) => open[v]);
    if (uncovered.length === 0 || radii === 0) return uncovered.length === 0;
    const weights = weightsFor(uncovered.map((v) => crowdOf(this.#spheres[v], open)));
    const owners: number[] = [];
    for (let i = 0; i < uncovered.length; i++)
      for (let copy = 0; copy < weights[i]; copy++) owners.push(uncovered[i]);
    const lists = shortlists(this.#weighBalls(uncovered, weights, radii), owners.length);
    if (!lists) return false;

    const centres = onlyCentres ?? lists[radii - 1].centres;
    const below = cases * centres.length;
    const mayCoverWith = (centre: number, inner: Claim): boolean =>
      this.mayCover([...placed, centre], below, inner);
    if (!onlyCentres && below > MAX_WEIGHED_CASES * this.#graph.n)
      return this.#survivors(lists, owners, claim).some((centre) => mayCoverWith(centre, claimAll));
    return centres.some((centre) =>
      below < MIN_PARTS ? mayCoverWith(centre, claim) : claim() && mayCoverWith(centre, claimAll),
    );
  }
}

/** With `firstCentres`, the largest ball has one of them. */
export function largestFirstFault(
  graph: Graph,
  rounds: number,
  firstCentres?: readonly number[],
  maxWork = MAX_WORK,
  claim: Claim = claimAll,
): string | undefined {
  const tooLarge = sizeFault(graph, rounds);
  if (tooLarge) return tooLarge;
  const search = new Search(graph, rounds, maxWork);
  if (!search.mayCover([], 1, claim, firstCentres)) return undefined;
  return search.work > maxWork ? "its search is too long to check" : `${rounds} rounds can burn the graph`;
}

function crowdOf(spheres: readonly Uint16Array[], open: Uint8Array): number {
  let crowd = 0;
  for (let radius = 0; radius <= CROWD_RADIUS && radius < spheres.length; radius++)
    for (let i = 0; i < spheres[radius].length; i++) crowd += open[spheres[radius][i]];
  return crowd;
}

function addTo(held: Int32Array, centres: Uint16Array, weight: number): void {
  for (let i = 0; i < centres.length; i++) held[centres[i]] += weight;
}
