/**
 * Sorts the vertices into classes by colour refinement. Vertices that a symmetry exchanges share a class, and the linear
 * relaxation has a best solution that treats them alike: a square grid then needs an eighth of the weights and balls.
 * A class may hold more than that, so whatever is found on classes has to be weighed again on the graph.
 */
import type { Budget } from "../../../graph/budget.ts";
import { type Graph, searchCost } from "../../../graph/graph.ts";

/** Refinement is given up beyond this much work. It needs about half as many iterations as the diameter. */
const MAX_WORK = 4e8;

export function scramble(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39) + 1;
}

/** Mixes each vertex's colour with those of its neighbours. */
export function refined({ n, offsets, targets }: Graph, colour: Int32Array): Int32Array {
  const next = new Int32Array(n);
  for (let v = 0; v < n; v++) {
    let sum = scramble(colour[v]);
    for (let e = offsets[v]; e < offsets[v + 1]; e++) sum = (sum + colour[targets[e]]) | 0;
    next[v] = scramble(sum) >> 1;
  }
  return next;
}

/**
 * Maps each vertex to the lowest-numbered one of its class. Returns undefined if classes would spare little, or
 * take long to find.
 */
export function* findColourClasses(graph: Graph, budget: Budget): Generator<void, Int32Array | undefined> {
  const { n } = graph;
  let colour: Int32Array = new Int32Array(n);
  for (let iterations = 2, before = 1; iterations * searchCost(graph) < MAX_WORK; iterations *= 2) {
    // The last iteration is counted by itself: if it splits no class, none will.
    for (const batch of [iterations, 1]) {
      for (let iteration = 0; iteration < batch; iteration++) {
        colour = refined(graph, colour);
        budget.spent += searchCost(graph) >> 1;
        yield;
      }
      const first = new Map<number, number>();
      for (let v = n - 1; v >= 0; v--) first.set(colour[v], v);
      budget.spent += 10 * n;
      if (first.size > 0.6 * n) return undefined;
      if (batch === 1 && first.size <= before) return colour.map((own) => first.get(own) as number);
      before = first.size;
    }
  }
  return undefined;
}
