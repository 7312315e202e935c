/**
 * García-Díaz et al., "Burning graphs through farthest-first traversal" (arXiv 2011.15019): at most
 * (3 − 2/b)·b = 3b − 2 rounds.
 *
 * Each round lights the vertex farthest from all earlier activators, until the graph burns. The first k of
 * them prove b ≥ k for as long as they are pairwise more than 2(k − 2) apart, and the guarantee is 3k − 2.
 */
import type { Graph } from "../../graph/graph.ts";
import { farthestFirstOrder } from "../../graph/traversal/farthest.ts";
import type { Algorithm, Plan } from "../algorithm.ts";
import { packing } from "../check/certificate.ts";

export function planFarthestFirst(
  graph: Graph,
  start = 0,
): Required<Pick<Plan, "activators" | "certificate">> {
  const { n, offsets, targets } = graph;
  const activators: number[] = [];
  const burned = new Uint8Array(n);
  const fire = new Int32Array(n);
  let head = 0;
  let tail = 0;
  let spreadOut = 0;
  const burn = (v: number): void => {
    if (burned[v] === 0) fire[tail++] = v;
    burned[v] = 1;
  };
  for (const { vertex, gap } of farthestFirstOrder(graph, start)) {
    for (const front = tail; head < front; head++) {
      for (let e = offsets[fire[head]]; e < offsets[fire[head] + 1]; e++) burn(targets[e]);
    }
    burn(vertex);
    activators.push(vertex);
    if (gap > 2 * (activators.length - 2)) spreadOut = activators.length;
    if (tail === n) break;
  }
  return { activators, certificate: packing(activators.slice(0, spreadOut)) };
}

export const farthestFirst: Algorithm = {
  name: "farthest-first",
  summary: "García-Díaz et al.'s (3 − 2/b)-approximation for any graph",
  plan: ({ graph }) => planFarthestFirst(graph),
  guarantee: (_, { certificate }) => certificate && { rounds: 3 * certificate.bound - 2 },
};
