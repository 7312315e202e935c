// A wrong "optimal" is the worst thing burnlab could print, so the checker is tried on forged proofs.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../graph/random.ts";
import { anyGraphs, burningNumber, connectedGraphs, graphOf, seeds } from "../../testing/graphs.ts";
import { allPairs } from "../../testing/oracles.ts";
import { certificateFault } from "./lower-bound.ts";

function forge(graph, bound, random) {
  const vertices = [...random.permutation(graph.n)].slice(0, 1 + random.below(graph.n));
  const weights = () => vertices.map(() => random.below(4));
  const tree = (depth) =>
    depth > 0 && bound > 1
      ? [
          { radius: random.below(bound - 1), vertex: random.below(vertices.length) },
          ...tree(depth - 1),
          ...tree(random.below(depth)),
        ]
      : [{ support: vertices.map((_, i) => i), weights: weights() }];
  const all = [...random.permutation(graph.n)];
  const distance = allPairs(graph);
  const roots = all.filter((v, i) =>
    all.slice(0, i).every((u) => distance[u][v] > graph.n || random.chance(0.02)),
  );
  const prices = Array.from({ length: bound - 1 }, (_, radius) => 1 + random.below(3 + 2 * radius)).sort(
    (a, b) => a - b,
  );
  const listed = [...new Set([...roots, ...all])];
  const deepest = listed.map((v) => Math.min(...roots.map((root) => distance[root][v])));
  const steps = [
    random.chance(0.7) ? deepest.indexOf(Math.max(...deepest)) : random.below(graph.n),
    ...prices.map(() => -1),
  ];
  // A swap of two vertices, which is sometimes a symmetry, and centres that are sometimes enough.
  const swap = all.map((_, i) => (i < 2 && graph.n > 1 ? 1 - i : i));
  const symmetry = { maps: [swap], centres: [...all.keys()].filter((i) => i > 0 && random.chance(0.97)) };
  const ends = [vertices[0], vertices.at(-1)];
  return [
    { kind: "packing", bound, vertices: vertices.slice(0, bound) },
    { kind: "diameter", bound, vertices: ends, distance: allPairs(graph)[ends[0]][ends[1]] },
    { kind: "components", bound, count: 1 + random.below(4) },
    { kind: "weights", bound, vertices, weights: weights() },
    { kind: "witnesses", bound, vertices },
    { kind: "prices", bound, vertices: roots, prices },
    { kind: "prices", bound, vertices: listed, prices, cases: { roots: roots.length, steps } },
    { kind: "cases", bound, vertices: all, steps: tree(random.below(2)), symmetry },
    { kind: "cases", bound, vertices, steps: tree(1 + random.below(3)) },
  ];
}

test("random certificates of every kind are often accepted up to the optimum, and never above it", () => {
  const accepted = new Map();
  fc.assert(
    fc.property(anyGraphs(16), seeds, (graph, seed) => {
      const optimum = burningNumber(graph);
      const random = new Random(seed);
      for (const certificate of forge(graph, optimum + 1, random))
        expect(certificateFault(graph, certificate)).toBeDefined();
      for (const [i, certificate] of forge(graph, optimum, random).entries())
        if (!certificateFault(graph, certificate)) accepted.set(i, (accepted.get(i) ?? 0) + 1);
    }),
    { numRuns: 2000 },
  );
  expect([...accepted.values()].filter((count) => count > 30)).toHaveLength(9);
});

test("with all vertices as witnesses, the checker finds the burning number", () => {
  fc.assert(
    fc.property(fc.oneof(anyGraphs(20), connectedGraphs(34)), (graph) => {
      const vertices = Array.from({ length: graph.n }, (_, v) => v);
      const optimum = burningNumber(graph);
      const faults = [optimum, optimum + 1].map((bound) =>
        certificateFault(graph, { kind: "witnesses", bound, vertices }),
      );
      expect(faults).toEqual([undefined, expect.any(String)]);
    }),
  );
});

const path = graphOf(4, [
  [0, 1],
  [1, 2],
  [2, 3],
]);
const vertices = [0, 1, 2, 3];
const leaf = (...weights) => ({ support: [0, 1, 2, 3], weights });

test.each([
  [{ kind: "packing", bound: 3, vertices: [0, 0, 0] }, /twice/],
  [{ kind: "packing", bound: 2.5, vertices: [0, 3] }, /whole number/],
  [{ kind: "diameter", bound: 3, vertices: [0, 3], distance: 4 }, /3 apart, not 4/],
  [{ kind: "weights", bound: 3, vertices, weights: [1, -9, -9, 1] }, /at least 0/],
  [{ kind: "weights", bound: 3, vertices, weights: [0.1, 0.2, 0.3, 0.4] }, /whole numbers/],
  [{ kind: "weights", bound: 3, vertices, weights: [2 ** 53, 1, 1, 1] }, /small whole numbers/],
  [{ kind: "weights", bound: 3, vertices, weights: [1, 1, 1, 1, 9] }, /do not match/],
  [{ kind: "prices", bound: 3, vertices: [1], prices: [1, 3] }, /costs no more/],
  [{ kind: "prices", bound: 3, vertices: [1], prices: [1] }, /a price for each/],
  [{ kind: "prices", bound: 3, vertices: [1], prices: [-9, 3] }, /ascend from at least 0/],
  [{ kind: "prices", bound: 3, vertices: [1], prices: [3, 1] }, /ascend/],
  [{ kind: "prices", bound: 3, vertices: [1], prices: [1, 2 ** 52] }, /small whole numbers/],
  [{ kind: "prices", bound: 3, vertices: [], prices: [1, 3] }, /spans the graph/],
  [
    { kind: "prices", bound: 3, vertices, prices: [1, 3], cases: { roots: 1, steps: [1, -1, -1] } },
    /not a deepest/,
  ],
  [{ kind: "prices", bound: 3, vertices, prices: [1, 3], cases: { roots: 1, steps: [3] } }, /missing/],
  [{ kind: "prices", bound: 3, vertices, prices: [1, 3], cases: { roots: 1, steps: [7] } }, /out of range/],
  [{ kind: "cases", bound: 3, vertices, steps: [] }, /not ruled out/],
  [
    { kind: "cases", bound: 3, vertices, steps: [{ radius: 0, vertex: 1 }, leaf(1, 0, 0, 1)] },
    /not ruled out/,
  ],
  [{ kind: "cases", bound: 3, vertices, steps: [{ radius: 2, vertex: 1 }] }, /out of range/],
])("%j is refused", (certificate, cause) => {
  expect(certificateFault(path, certificate)).toMatch(cause);
});
