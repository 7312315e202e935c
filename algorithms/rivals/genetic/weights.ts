/** The weights by which CBAG draws vertices. */
import type { Budget } from "../../../graph/budget.ts";
import { componentOf } from "../../../graph/components.ts";
import { Random } from "../../../graph/random.ts";
import type { Steps } from "../../../graph/steps.ts";
import type { Structure } from "../../../graph/structure.ts";
import { betweenness } from "../parts/betweenness.ts";

const MAX_SOURCES = 1000;

/** e^x for |x| ≤ 200, as (e^(x/1024))^1024. Engines differ in `Math.exp`, and a seed must mean the same on all. */
function exponential(x: number): number {
  let power = 1;
  for (let term = 12; term > 0; term--) power = 1 + (power * x) / (1024 * term);
  for (let squarings = 0; squarings < 10; squarings++) power *= power;
  return power;
}

/** A vertex whose betweenness is c times the greatest in its component weighs 1/(1 + e^(−200(c − 0.05))). */
export function* vertexWeights(
  { graph, components }: Structure,
  seed: number,
  budget: Budget,
): Steps<Float64Array> {
  const sources = new Random("cbag sources", seed).permutation(graph.n).subarray(0, MAX_SOURCES).sort();
  const centrality = yield* betweenness(graph, sources, budget);
  const weights = new Float64Array(graph.n);
  for (let index = 0; index < components.count; index++) {
    const vertices = componentOf(components, index);
    const greatest = vertices.reduce((most, v) => Math.max(most, centrality[v]), 0);
    for (const v of vertices) {
      const c = greatest === 0 ? 1 : centrality[v] / greatest;
      weights[v] = 1 / (1 + exponential(-200 * (c - 0.05)));
    }
  }
  return weights;
}
