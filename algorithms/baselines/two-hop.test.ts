import fc from "fast-check";
import { expect, test } from "vitest";
import { edgesOf } from "../../graph/graph.ts";
import { Structure } from "../../graph/structure.ts";
import { graphOf, run, structureOf, structures } from "../../testing/graphs.ts";
import { allPairs, diameterOf } from "../../testing/oracles.ts";
import { dominatingTree } from "./two-hop.ts";

const mostVertices = ({ graph, delta }) => 3 * Math.floor(graph.n / (delta + 1)) - 2;

test("the tree is a subtree on at most 3⌊n/(δ+1)⌋ − 2 vertices, within 2 of every vertex", () => {
  fc.assert(
    fc.property(structures(90), ({ graph, delta }) => {
      const { tree, members } = dominatingTree(graph);
      const distance = allPairs(graph);
      expect([new Set(members).size, tree.m, diameterOf(tree) < tree.n]).toEqual([tree.n, tree.n - 1, true]);
      expect([...edgesOf(tree)].every(([u, v]) => distance[members[u]][members[v]] === 1)).toBe(true);
      expect(distance.every((row) => members.some((v) => row[v] <= 2))).toBe(true);
      expect(tree.n).toBeLessThanOrEqual(mostVertices({ graph, delta }));
    }),
  );
});

test.each([4, 5, 9, 23])("the tree keeps to that size on graphs of minimum degree %i", (delta) => {
  for (let k = 14; k <= 30; k++) {
    const n = k * k;
    const diameter = 3 * Math.floor(n / (delta + 1)) - 6;
    for (const structure of [
      structureOf("min-degree", { n, delta, diameter }, k),
      structureOf("min-degree", { n, delta }, k),
      structureOf("dense-tree", { n, delta }, k),
    ]) {
      expect(structure.delta).toBeGreaterThanOrEqual(delta);
      expect(dominatingTree(structure.graph).tree.n).toBeLessThanOrEqual(mostVertices(structure));
    }
  }
});

test("a ring of cliques on 5 vertices, each with one edge opened, attains that size", () => {
  const blocks = 20;
  const n = 5 * blocks;
  // Vertices 1 and 4 of a block are not adjacent. They lead to the blocks before and after it.
  const inBlock = ["01", "02", "03", "04", "12", "13", "23", "24", "34", "46"];
  const edges = Array.from({ length: blocks }, (_, block) =>
    inBlock.map((ends) => [...ends].map((end) => (5 * block + Number(end)) % n)),
  ).flat();
  const ring = new Structure(graphOf(n, edges));
  expect(ring.delta).toBe(4);
  expect(dominatingTree(ring.graph).tree.n).toBe(3 * blocks - 2);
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
