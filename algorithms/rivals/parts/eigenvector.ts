import type { Budget } from "../../../graph/budget.ts";
import { type Graph, searchCost } from "../../../graph/graph.ts";
import type { Steps } from "../../../graph/steps.ts";

const MAX_ITERATIONS = 2000;
/** The iteration ends when no entry changes by more than this fraction of itself. */
const TOLERANCE = 1e-12;

/** Sets `next` to (A + I) `vector`, scaled to length 1. Returns whether the two are equal within the tolerance. */
function iterate({ n, offsets, targets }: Graph, vector: Float64Array, next: Float64Array): boolean {
  let squares = 0;
  for (let v = 0; v < n; v++) {
    let sum = vector[v];
    for (let e = offsets[v], end = offsets[v + 1]; e < end; e++) sum += vector[targets[e]];
    next[v] = sum;
    squares += sum * sum;
  }
  const scale = 1 / Math.sqrt(squares);
  let isSettled = true;
  for (let v = 0; v < n; v++) {
    next[v] *= scale;
    isSettled &&= Math.abs(next[v] - vector[v]) <= TOLERANCE * next[v];
  }
  return isSettled;
}

/**
 * The eigenvector centrality of a connected graph, with Euclidean length 1, by power iteration from a constant vector.
 * Adding I to the adjacency matrix A keeps its eigenvectors, and lets the iteration converge on bipartite graphs too.
 */
export function* eigenvectorCentrality(graph: Graph, budget: Budget): Steps<Float64Array> {
  let vector = new Float64Array(graph.n).fill(1);
  let next = new Float64Array(graph.n);
  for (let iteration = 1; ; iteration++) {
    if (iterate(graph, vector, next) || iteration === MAX_ITERATIONS) return next;
    [vector, next] = [next, vector];
    budget.spent += searchCost(graph);
    if (iteration % 8 === 0) yield;
  }
}
