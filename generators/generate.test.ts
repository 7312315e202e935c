import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findComponents } from "../graph/components.ts";
import { isPath } from "../graph/decomposition/decomposition.ts";
import { edgesOf } from "../graph/graph.ts";
import { graphOf, made, seeds, sizes } from "../testing/graphs.ts";
import {
  adjacency,
  bagLists,
  diameterOf,
  isChordal,
  isDecomposition,
  isInterval,
  lengthOf,
} from "../testing/oracles.ts";
import { obstacleTo } from "./generate.ts";
import { familyNamed } from "./registry.ts";

const degrees = (graph) => adjacency(graph).map((near) => near.length);
const upTo = (count) => Array.from({ length: count }, (_, i) => i);

function expectSoundDecomposition({ graph, decomposition }) {
  expect(isDecomposition(graph, decomposition)).toBe(true);
  expect(lengthOf(graph, decomposition)).toBe(decomposition.knownLength);
}

describe.each([
  ["interval", isInterval],
  ["chordal", isChordal],
  ["tree", (graph) => graph.m === graph.n - 1],
])("%s", (family, belongs) => {
  const check = (n, diameter, seed) => {
    const result = made(family, { n, diameter }, seed);
    expect([result.graph.n, belongs(result.graph)]).toEqual([n, true]);
    if (diameter === undefined) expect(diameterOf(result.graph)).toBeLessThan(n);
    else expect(diameterOf(result.graph)).toBe(diameter);
    expectSoundDecomposition(result);
    if (family === "interval") expect(isPath(result.decomposition)).toBe(true);
  };

  test("reaches every feasible diameter", () => {
    check(1, 0, 1);
    for (let n = 2; n <= 20; n++) {
      for (let diameter = family === "tree" && n > 2 ? 2 : 1; diameter < n; diameter++) check(n, diameter, n);
    }
  });

  test("keeps its promises on larger graphs, with or without a diameter", () => {
    fc.assert(
      fc.property(sizes(110, 3), seeds, (n, seed) =>
        check(n, seed % 4 ? 2 + (seed % Math.ceil(n / 3)) : undefined, seed),
      ),
      { numRuns: 150 },
    );
  });

  test("refuses a diameter that no graph has", () => {
    expect(() => made(family, { n: 5, diameter: 5 })).toThrow("needs at least 6 vertices");
    expect(() => made(family, { n: 5, diameter: 0 })).toThrow("single vertex");
  });
});

test("chordal graphs are mostly no interval graphs, and cliques come in many sizes", () => {
  const chordal = upTo(20).map((seed) => made("chordal", { n: 80, diameter: 12 }, seed).graph);
  expect(chordal.filter(isInterval).length).toBeLessThan(3);
  for (const family of ["chordal", "interval"]) {
    const { decomposition } = made(family, { n: 5000, diameter: 50 });
    expect(new Set(bagLists(decomposition).map((bag) => bag.length)).size).toBeGreaterThan(8);
  }
});

test("trees of one size and diameter range from bushy to path-like", () => {
  const leaves = upTo(40).map(
    (seed) => degrees(made("tree", { n: 1000, diameter: 100 }, seed).graph).filter((d) => d === 1).length,
  );
  expect(Math.min(...leaves)).toBeLessThan(120);
  expect(Math.max(...leaves)).toBeGreaterThan(500);
});

test("with no diameter, all 125 labelled trees on 5 vertices are equally likely", () => {
  const counts = new Map();
  for (const seed of upTo(25_000)) {
    const key = [...edgesOf(made("tree", { n: 5 }, seed).graph)].join(" ");
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  expect(counts.size).toBe(125);
  // 178 is the 99.9% point of χ² with 124 degrees of freedom.
  expect([...counts.values()].reduce((sum, count) => sum + (count - 200) ** 2 / 200, 0)).toBeLessThan(178);
});

describe("min-degree", () => {
  const feasible = (values) => obstacleTo(familyNamed("min-degree"), values) === undefined;
  const check = (values, seed) => {
    const { graph } = made("min-degree", values, seed);
    expect([graph.n, Math.min(...degrees(graph))]).toEqual([values.n, values.delta]);
    if (values.diameter === undefined) expect(diameterOf(graph)).toBeLessThan(values.n);
    else expect(diameterOf(graph)).toBe(values.diameter);
  };

  test("has exactly δ and the diameter, wherever it accepts them", () => {
    for (let n = 1; n <= 24; n++) {
      for (const delta of upTo(n)) {
        for (const diameter of [undefined, ...upTo(n)]) {
          if (feasible({ n, delta, diameter })) check({ n, delta, diameter }, n);
        }
      }
    }
  });

  test("reaches to within 3 of the limit 3n/(δ+1)", () => {
    fc.assert(
      fc.property(sizes(200, 60), sizes(12, 2), seeds, (n, delta, seed) => {
        check({ n, delta, diameter: 3 * Math.floor(n / (delta + 1)) - 3 }, seed);
        check({ n, delta, diameter: 2 + (seed % 9) }, seed);
      }),
      { numRuns: 60 },
    );
  });

  test("refuses exactly what no graph on 6 vertices has", () => {
    const pairs = upTo(6).flatMap((u) => upTo(u).map((v) => [u, v]));
    const exist = new Set();
    for (const mask of upTo(1 << 15)) {
      const graph = graphOf(
        6,
        pairs.filter((_, i) => (mask >> i) & 1),
      );
      exist.add(`${Math.min(...degrees(graph))} ${diameterOf(graph)}`);
    }
    for (const delta of upTo(7)) {
      for (const diameter of upTo(7)) {
        expect(feasible({ n: 6, delta, diameter }), `${delta} ${diameter}`).toBe(
          exist.has(`${delta} ${diameter}`),
        );
      }
    }
  });
});

test("a grid's decomposition has the length of its shorter side", () => {
  for (let rows = 1; rows <= 6; rows++) {
    for (let cols = 1; cols <= 6; cols++) {
      const result = made("grid", { rows, cols });
      expect([result.graph.m, diameterOf(result.graph)]).toEqual([
        2 * rows * cols - rows - cols,
        rows + cols - 2,
      ]);
      expectSoundDecomposition(result);
      if (rows * cols > 1) expect(result.decomposition.knownLength).toBe(Math.min(rows, cols));
    }
  }
});

test.each([
  ["path", { n: 9 }, [9, 8, 8]],
  ["cycle", { n: 9 }, [9, 9, 4]],
  ["complete", { n: 6 }, [6, 15, 1]],
  ["spider", { legs: 3, length: 4 }, [13, 12, 8]],
  ["ladder", { rungs: 5 }, [10, 13, 5]],
  ["balanced-tree", { depth: 3 }, [15, 14, 6]],
  ["balanced-tree", { depth: 0 }, [1, 0, 0]],
  ["clique-circle", { cliques: 4, size: 3 }, [12, 16, 5]],
  ["small-world", { n: 20, degree: 4, rewire: 0 }, [20, 40, 5]],
  ["watts-strogatz", { n: 20, degree: 4, rewire: 0 }, [20, 40, 5]],
  ["watts-strogatz", { n: 5, degree: 4, rewire: 1 }, [5, 10, 1]],
  ["path-forest", { n: 20, paths: 4 }, [20, 16, Infinity]],
  ["disjoint-cliques", { cliques: 3, size: 4 }, [12, 18, Infinity]],
])("%s %j has the n, m and diameter of its closed form", (family, values, expected) => {
  const result = made(family, values);
  expect([result.graph.n, result.graph.m, diameterOf(result.graph)]).toEqual(expected);
  if (result.decomposition) expectSoundDecomposition(result);
});

test.each(["watts-strogatz", "small-world"])(
  "%s is connected, even when rewiring often cuts it",
  (family) => {
    for (const seed of upTo(30)) {
      expect(findComponents(made(family, { n: 40, degree: 2, rewire: 0.5 }, seed).graph).count).toBe(1);
    }
  },
);

test("vertex numbers do not follow the order of construction", () => {
  const edges = [...edgesOf(made("path", { n: 1000 }).graph)];
  expect(edges.filter(([u, v]) => v === u + 1).length).toBeLessThan(15);
});

test("a bad parameter is named, with what is allowed", () => {
  expect(() => made("tree", { n: 2.5 })).toThrow("n must be a whole number of at least 1, not 2.5");
  expect(() => made("tree", { n: 9, diamter: 3 })).toThrow('did you mean "diameter"?');
  expect(() => made("grid", { rows: 3 })).toThrow("cols must be");
  expect(() => made("complete", { n: 1e6 })).toThrow("over the limit");
});
