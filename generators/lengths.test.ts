// The families whose path-length, tree-length or minimum degree is exactly what was asked.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isPath } from "../graph/decomposition/decomposition.ts";
import { Structure } from "../graph/structure.ts";
import { made, seeds, sizes, structureOf } from "../testing/graphs.ts";
import { adjacency, diameterOf, isDecomposition, lengthOf, trueLength } from "../testing/oracles.ts";
import { obstacleTo } from "./generate.ts";
import { familyNamed } from "./registry.ts";

const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);

test("a cycle on k vertices has path-length ⌊k/2⌋ and tree-length ⌈k/3⌉", () => {
  for (let n = 3; n <= 12; n++) {
    const { graph } = made("cycle", { n });
    expect([trueLength(graph, "path"), trueLength(graph, "tree")]).toEqual([n >> 1, Math.ceil(n / 3)]);
  }
});

describe.each([
  ["path-like", "pl", "path"],
  ["tree-like", "tl", "tree"],
])("%s", (family, key, shape) => {
  const feasible = (values) => obstacleTo(familyNamed(family), values) === undefined;
  const check = (values, seed) => {
    const { graph, decomposition } = made(family, values, seed);
    const diameter = diameterOf(graph);
    expect([graph.n, diameter]).toEqual([values.n, values.diameter ?? Math.min(diameter, graph.n)]);
    expect(isDecomposition(graph, decomposition) && (shape === "tree" || isPath(decomposition))).toBe(true);
    expect([lengthOf(graph, decomposition), decomposition.knownLength]).toEqual([values[key], values[key]]);
    return graph;
  };

  test("no decomposition is shorter than the one that it hands over", () => {
    let checked = 0;
    for (const n of upTo(10)) {
      for (const length of upTo(5)) {
        for (const diameter of [undefined, 0, ...upTo(n)]) {
          const values = { n, [key]: length, diameter };
          if (!feasible(values)) continue;
          expect(trueLength(check(values, checked++), shape)).toBe(length);
        }
      }
    }
    expect(checked).toBeGreaterThan(90);
  });

  test("keeps its promises on larger graphs", () => {
    fc.assert(
      fc.property(sizes(130, 20), sizes(9), seeds, (n, length, seed) => {
        const values = { n, [key]: length, diameter: seed % 5 ? length + (seed % (n >> 1)) : undefined };
        fc.pre(feasible(values));
        check(values, seed);
      }),
    );
  });

  test("says what a length needs", () => {
    expect(() => made(family, { n: 9, [key]: 5 })).toThrow(/-length 5 needs at least 1\d vertices/);
    expect(() => made(family, { n: 99, [key]: 5, diameter: 4 })).toThrow("needs a diameter of at least");
  });
});

test("a comb has the path-length of a tooth, and the tree-length of a tree", () => {
  for (const [spine, teeth] of [
    [1, 3],
    [2, 3],
    [3, 1],
    [3, 2],
    [3, 3],
    [4, 2],
  ]) {
    const { graph, decomposition } = made("comb", { spine, teeth });
    const structure = new Structure(graph, { decomposition });
    expect([graph.n, graph.m]).toEqual([spine * (teeth + 1), graph.n - 1]);
    expect([structure.pl.length, structure.tl.length]).toEqual([trueLength(graph, "path"), 1]);
    if (decomposition) expect(isDecomposition(graph, decomposition)).toBe(true);
  }
});

test("dense-tree is connected, with exactly n and δ", () => {
  fc.assert(
    fc.property(sizes(120, 2), sizes(12), seeds, (n, delta, seed) => {
      fc.pre(delta < n);
      const { graph } = made("dense-tree", { n, delta }, seed);
      expect([graph.n, Math.min(...adjacency(graph).map((near) => near.length))]).toEqual([n, delta]);
      expect(diameterOf(graph)).toBeLessThan(n);
    }),
    { numRuns: 400 },
  );
});

test("dense-tree ranges from bushy to long-legged, and is never a chain", () => {
  const diameters = upTo(30).map(
    (seed) => structureOf("dense-tree", { n: 1200, delta: 5 }, seed).diameter.lower,
  );
  expect(Math.min(...diameters)).toBeLessThan(40);
  expect(Math.max(...diameters)).toBeGreaterThan(150);
  expect(Math.max(...diameters)).toBeLessThan(0.75 * 600);
});
