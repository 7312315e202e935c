/**
 * On a narrow ring, such as a generalised Petersen graph or a thin torus, every vertex can be a witness. The symmetries fix
 * the largest ball, which cuts the ring open. The other vertices are listed from one end to the other, and the checker's own
 * search covers them in that order. Its cases then differ only in the radii left and in a short front, so most of them recur.
 */
import { findComponents, inducedSubgraph, largestOf } from "../../../graph/components.ts";
import { degree, type Graph, neighbours, searchCost } from "../../../graph/graph.ts";
import { Bfs } from "../../../graph/traversal/bfs.ts";
import { uncoveredBy } from "../../check/by-search/weights.ts";
import { MAX_WITNESSES, WitnessSearch } from "../../check/by-search/witnesses.ts";
import { Distances } from "../../check/distances.ts";
import type { Bracket, Strategy } from "../bracket.ts";
import { findSymmetries, listSymmetry, type Symmetries } from "../symmetry/automorphisms.ts";

/** The cases grow with the 2ᵏ sets of radii, and with the shapes of a front, which has at most `MAX_WIDTH` vertices. */
const MAX_ROUNDS = 16;
const MAX_WIDTH = 24;
/** The search is repeated for each centre that the symmetries leave to the largest ball. */
const MAX_FIRST_CENTRES = 4;
/** Breadth-first layers have ragged fronts. Averaging over neighbours this many times straightens them. */
const SMOOTHING_STEPS = 100;
/** The search waits until the other methods have had about this many times the work of its tables, since they often suffice. */
const PATIENCE = 4;

/** Gives each vertex of a connected graph a position between its two ends. It returns nothing unless the graph is narrow. */
function positionsAlong(graph: Graph): Float64Array | undefined {
  const bfs = new Bfs(graph);
  const { distance, depth } = bfs.run(bfs.run(0).farthest);
  const widths = new Int32Array(depth + 1);
  for (const layer of distance) widths[layer]++;
  if (widths.some((width) => width > MAX_WIDTH)) return undefined;
  let positions = Float64Array.from(distance);
  for (let step = 0; step < SMOOTHING_STEPS; step++)
    positions = positions.map(
      (own, v, old) => neighbours(graph, v).reduce((sum, u) => sum + old[u], own) / (degree(graph, v) + 1),
    );
  return positions;
}

/** Lists all vertices. The largest connected part that the first ball may leave comes last, from end to end. */
function orderWitnesses(graph: Graph, rounds: number, firstCentres: readonly number[]): number[] | undefined {
  const distances = new Distances(graph);
  const outside = Int32Array.from(new Set(firstCentres.flatMap((v) => uncoveredBy(distances, [v], rounds))));
  if (outside.length === 0) return undefined;
  const part = largestOf(findComponents(inducedSubgraph(graph, outside))).map((i) => outside[i]);
  const along = positionsAlong(inducedSubgraph(graph, part));
  if (!along) return undefined;
  const position = new Float64Array(graph.n).fill(-1);
  for (const [i, v] of part.entries()) position[v] = along[i];
  return [...position.keys()].sort((u, v) => position[u] - position[v]);
}

/** Finds a cover by so many rounds or proves that there is none, unless the graph is too wide or the search too long. */
function* decide(bracket: Bracket, rounds: number, symmetries: Symmetries): Strategy {
  const { graph, budget } = bracket;
  const tableWork = rounds * graph.n * searchCost(graph);
  bracket.defer(PATIENCE * tableWork);
  yield;
  const vertices = bracket.lower === rounds && orderWitnesses(graph, rounds, symmetries.centres);
  if (!vertices) return;
  const search = new WitnessSearch(graph, vertices, rounds);
  budget.spent += tableWork;
  const steps = search.findCover(symmetries.centres);
  for (; bracket.lower === rounds && !search.isTooLong; yield) {
    const before = search.work;
    const step = steps.next();
    budget.spent += search.work - before;
    if (!step.done) continue;
    const symmetry = listSymmetry(symmetries, vertices);
    if (step.value) bracket.offerCover(step.value);
    else bracket.prove({ kind: "witnesses", bound: rounds + 1, vertices, ...symmetry }, search.work);
    return;
  }
}

export function* searchRing(bracket: Bracket): Strategy {
  const { graph, components, budget } = bracket;
  if (graph.n > MAX_WITNESSES || components.count > 1) return;
  const symmetries = yield* findSymmetries(graph, budget);
  if (!symmetries || symmetries.centres.length > MAX_FIRST_CENTRES) return;
  while (!bracket.closed && bracket.lower <= MAX_ROUNDS) {
    const rounds = bracket.lower;
    yield* decide(bracket, rounds, symmetries);
    if (bracket.lower === rounds) return;
  }
}
