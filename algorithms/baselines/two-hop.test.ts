import fc from "fast-check";
import { expect, test } from "vitest";
import { edgesOf } from "../../graph/graph.ts";
import { run, structureOf, structures } from "../../testing/graphs.ts";
import { allPairs, diameterOf } from "../../testing/oracles.ts";
import { dominatingTree } from "./two-hop.ts";

test("the tree is a subtree on fewer than 3n/(δ+1) vertices, within 2 of every vertex", () => {
  fc.assert(
    fc.property(structures(90), ({ graph, delta }) => {
      const { tree, members } = dominatingTree(graph);
      const distance = allPairs(graph);
      expect([new Set(members).size, tree.m, diameterOf(tree) < tree.n]).toEqual([tree.n, tree.n - 1, true]);
      expect([...edgesOf(tree)].every(([u, v]) => distance[members[u]][members[v]] === 1)).toBe(true);
      expect(distance.every((row) => members.some((v) => row[v] <= 2))).toBe(true);
      expect(tree.n * (delta + 1)).toBeLessThan(3 * graph.n);
    }),
  );
});

test.each([
  ["thick-spider", { delta: 15, r: 25 }],
  ["dense-tree", { n: 3000, delta: 4 }],
  ["min-degree", { n: 2400, delta: 23, diameter: 297 }],
])("on %s %j it stays within ⌈√(6n/(δ+1))⌉ + 2", (family, values) => {
  const structure = structureOf(family, values);
  const { rounds, guarantee } = run("two-hop", structure);
  expect(guarantee.rounds).toBe(Math.ceil(Math.sqrt((6 * structure.graph.n) / (values.delta + 1))) + 2);
  expect(rounds).toBeLessThanOrEqual(guarantee.rounds);
});
