// The checker's two quick ways to weigh, against the definitions.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../graph/random.ts";
import { anyGraphs, forests, seeds, structures } from "../../testing/graphs.ts";
import { allPairs, cheapestCover } from "../../testing/oracles.ts";
import { contract, leastCost } from "./forest.ts";
import { plainCapacity } from "./heaviest-balls.ts";

test("leaving out centres never loses a heaviest ball", () => {
  fc.assert(
    fc.property(
      fc.oneof(
        anyGraphs(40),
        structures(60).map(({ graph }) => graph),
      ),
      seeds,
      (graph, seed) => {
        const random = new Random(seed);
        const vertices = [...random.permutation(graph.n)].slice(0, 1 + random.below(graph.n));
        const weights = vertices.map(() => random.below(9));
        const rounds = 1 + random.below(7);
        const distance = allPairs(graph);
        let capacity = 0;
        for (let radius = 0; radius < rounds; radius++)
          capacity += Math.max(
            ...distance.map((row) =>
              weights.reduce((sum, weight, i) => sum + (row[vertices[i]] <= radius ? weight : 0), 0),
            ),
          );
        expect(plainCapacity(graph, vertices, weights, rounds)).toBe(capacity);
      },
    ),
    { numRuns: 1500 },
  );
});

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
