// The cheapest cover of a layering forest is compared with its definition.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../../graph/random.ts";
import { anyGraphs, forests, seeds } from "../../../testing/graphs.ts";
import { allPairs, cheapestCover } from "../../../testing/oracles.ts";
import { contract, leastCost } from "./forest.ts";

test.each([
  ["a forest is that of the graph", forests(12), "toBe"],
  ["any graph is no more than that of the graph", anyGraphs(12), "toBeLessThanOrEqual"],
])("from any roots, the least cost on the contraction of %s", (_, graphs, comparison) => {
  fc.assert(
    fc.property(graphs, seeds, (graph, seed) => {
      const random = new Random(seed);
      const distance = allPairs(graph);
      const roots = [];
      for (const v of random.permutation(graph.n))
        if (roots.every((root) => distance[root][v] > graph.n)) roots.push(v);
      const prices = Float64Array.from({ length: 1 + random.below(5) }, () => random.below(12)).sort();
      const covered = Uint8Array.from(distance, () => (comparison === "toBe" && random.chance(0.3) ? 1 : 0));
      const wanted = [...covered.keys()].filter((v) => !covered[v]);
      expect(leastCost(contract(graph, roots), prices, covered))[comparison](
        cheapestCover(graph, wanted, [...prices.keys()], prices),
      );
    }),
    { numRuns: 1200 },
  );
});
