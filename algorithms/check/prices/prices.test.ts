import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../../graph/random.ts";
import { burningNumber, forests, pathForest, seeds } from "../../../testing/graphs.ts";
import { allPairs } from "../../../testing/oracles.ts";
import { certificateFault } from "../lower-bound.ts";

/** Two levels of splits, on any vertex or on any centres, and new prices here and there. */
function forge(graph, bound, random) {
  const all = [...random.permutation(graph.n)];
  const distance = allPairs(graph);
  const roots = all.filter((v, i) => all.slice(0, i).every((u) => distance[u][v] > graph.n));
  const vertices = [...new Set([...roots, ...all])];
  const prices = () => Array.from({ length: bound - 1 }, (_, radius) => 2 * radius + 1 + random.below(2));
  const end = () => (random.chance(0.3) ? { prices: prices() } : -1);
  const split = (left, below) => {
    if (left.length === 0) return [end()];
    const after = (radius) => below(left.filter((other) => other !== radius));
    if (random.chance(0.5)) return [random.below(graph.n), ...left.flatMap(after)];
    const [radius, share] = [left[random.below(left.length)], 2 * random.fraction()];
    const centres = [...vertices.keys()].filter(() => random.chance(share));
    return [{ radius, centres }, ...centres.flatMap(() => after(radius))];
  };
  const second = (left) => (random.chance(0.2) ? split(left, () => [end()]) : [end()]);
  const steps = split([...prices().keys()], second);
  return { kind: "prices", bound, vertices, prices: prices(), cases: { roots: roots.length, steps } };
}

test("random cases on forests are often accepted up to the optimum, and never above it", () => {
  let accepted = 0;
  fc.assert(
    fc.property(forests(14), seeds, (graph, seed) => {
      const [optimum, random] = [burningNumber(graph), new Random(seed)];
      for (let i = 0; i < 4; i++)
        expect(certificateFault(graph, forge(graph, optimum + 1, random))).toBeDefined();
      if (!certificateFault(graph, forge(graph, optimum, random))) accepted++;
    }),
    { numRuns: 500 },
  );
  expect(accepted).toBeGreaterThan(50);
});

test("a path may not use a radius twice", () => {
  // Radii 0, 1 and 2 burn paths on 4 and 5 vertices, but not on 2 and 7. Two balls of radius 0 would cost only 2.
  const certificate = { kind: "prices", bound: 4, vertices: [0, 8], prices: [1, 3, 5] };
  expect(certificateFault(pathForest([2, 7]), certificate)).toBeUndefined();
  expect(certificateFault(pathForest([4, 5]), certificate)).toMatch(/costs no more/);
});

test.each([
  [[{ radius: 1, centres: [] }], /centre is missing/],
  [[{ radius: 1, centres: [0, 1] }, -1, -1], /centre is missing/],
  [[{ radius: 1, centres: [0, 1, 2] }, -1, -1, -1], /costs no more/],
  [[{ radius: 2, centres: [0, 1, 2] }], /out of range/],
  [[{ radius: 1, centres: [0, 1, 2, 4] }], /out of range/],
  [
    [
      { radius: 1, centres: [0, 1, 2] },
      { radius: 1, centres: [0, 1, 2] },
    ],
    /out of range/,
  ],
  [[{ prices: [1] }], /a price for each/],
  [[{ prices: [-9, 3] }], /ascend from at least 0/],
  [[{ prices: [3, 1] }], /ascend/],
])("on a path with 4 vertices, the steps %j are refused", (steps, cause) => {
  const cases = { roots: 1, steps };
  const certificate = { kind: "prices", bound: 3, vertices: [0, 1, 2, 3], prices: [1, 3], cases };
  expect(certificateFault(pathForest([4]), certificate)).toMatch(cause);
});
