import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../graph/random.ts";
import { anyGraphs, burningNumber, made, seeds } from "../../testing/graphs.ts";
import { certificateFault } from "./lower-bound.ts";
import { parseCertificate } from "./parse-certificate.ts";

const kind = "branch-and-bound";

/** A random tree that is extended for as long as the checker finds cases left. */
function forge(graph, bound, random) {
  const vertices = [...random.permutation(graph.n)];
  const certificate = { kind, bound, vertices, branches: [] };
  while (certificate.branches.length < 25 && certificateFault(graph, certificate)) {
    certificate.branches.push(
      bound > 1 && random.chance(0.15)
        ? { radius: random.below(bound - 1), vertex: random.below(graph.n) }
        : { weights: vertices.map(() => random.below(3)) },
    );
  }
  return certificate;
}

test("random trees are often accepted up to the optimum, and never above it", () => {
  let withSplits = 0;
  fc.assert(
    fc.property(anyGraphs(12), seeds, (graph, seed) => {
      const [optimum, random] = [burningNumber(graph), new Random(seed)];
      expect(certificateFault(graph, forge(graph, optimum + 1, random))).toBeDefined();
      const forged = forge(graph, optimum, random);
      if (!certificateFault(graph, forged) && forged.branches.some((branch) => "radius" in branch))
        withSplits++;
    }),
    { numRuns: 250 },
  );
  expect(withSplits).toBeGreaterThan(20);
});

const path = made("path", { n: 4 }).graph;
const even = { weights: [1, 1, 1, 1] };

test.each([
  [{ branches: [] }, /not ruled out/],
  // Two rounds hold exactly the total, so the balls without slack must stay.
  [{ branches: [even, even] }, /not ruled out/],
  [{ branches: [{ radius: 1, vertex: 1 }, even] }, /not ruled out/],
  [{ branches: [{ radius: 2, vertex: 1 }] }, /out of range/],
  [{ branches: [{ radius: 1, vertex: 0.5 }] }, /out of range/],
  [{ branches: [{ weights: [1, 1, 1] }] }, /do not match/],
  [{ branches: [{ weights: [1, -9, -9, 1] }] }, /at least 0/],
  [{ branches: [{ weights: [0.1, 0.2, 0.3, 0.4] }] }, /whole numbers/],
  [{ branches: [{ weights: [2 ** 53, 1, 1, 1] }] }, /small whole numbers/],
  [{ branches: [{ weights: [1, 1] }], vertices: [0, 3] }, /every vertex/],
  [{ branches: [even], symmetry: { maps: [[3, 2, 1, 0]], centres: [0] } }, /do not take every vertex/],
  [{ branches: [even], symmetry: { maps: [[1, 2, 3, 0]], centres: [0] } }, /edge/],
])("%j is refused", (fields, cause) => {
  expect(certificateFault(path, { kind, bound: 3, vertices: [0, 1, 2, 3], ...fields })).toMatch(cause);
});

test.each([
  [[{}]],
  [[{ weights: ["1"] }]],
  [[{ weights: [1], ends: 1 }]],
  [[{ radius: 1 }]],
  [[null]],
  [undefined],
])("the branches %j are not read", (branches) => {
  expect(parseCertificate({ kind, bound: 3, vertices: [0], branches })).toBeUndefined();
});
