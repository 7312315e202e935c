import fc from "fast-check";
import { expect, test } from "vitest";
import { connectedGraphs, graphOf, made, seeds, sizes } from "../../testing/graphs.ts";
import {
  adjacency,
  bagLists,
  isChordal,
  isDecomposition,
  isInterval,
  lengthOf,
} from "../../testing/oracles.ts";
import { Budget } from "../budget.ts";
import { Random } from "../random.ts";
import { Structure } from "../structure.ts";
import { Bfs } from "../traversal/bfs.ts";
import { BagList, isPath } from "./decomposition.ts";
import { bestStart, layeringTree, layerPath } from "./layering.ts";
import { measureLength } from "./length.ts";
import { decompositionFault } from "./validate.ts";

const ofFamily = (family, most) =>
  fc.tuple(sizes(most), seeds).map(([n, seed]) => made(family, { n }, seed).graph);

/** Intervals with random ends, each starting inside an earlier one. */
const plainIntervalGraphs = fc.tuple(sizes(40), seeds).map(([n, seed]) => {
  const random = new Random(seed);
  const spans = [[0, 1 + random.below(30)]];
  while (spans.length < n) {
    const [from, to] = spans[random.below(spans.length)];
    const point = from + random.below(to - from + 1);
    spans.push([point - random.scale(20) + 1, point + random.scale(20) - 1]);
  }
  const meet = (a, b) => a[0] <= b[1] && b[0] <= a[1];
  return graphOf(
    n,
    spans.flatMap((a, u) => spans.flatMap((b, v) => (meet(a, b) ? [[u, v]] : []))),
  );
});

const mixed = fc.oneof(
  connectedGraphs(30),
  ofFamily("chordal", 25),
  ofFamily("interval", 40),
  plainIntervalGraphs,
);

test("chordal and interval graphs are recognised, and get their maximal cliques", () => {
  const seen = { interval: 0, chordalOnly: 0, neither: 0 };
  fc.assert(
    fc.property(mixed, (given) => {
      const {
        cliqueTree,
        cliquePath,
        packed: { graph },
      } = new Structure(given);
      expect([cliqueTree !== null, cliquePath !== null]).toEqual([isChordal(graph), isInterval(graph)]);
      seen[cliquePath ? "interval" : cliqueTree ? "chordalOnly" : "neither"]++;
      const lists = adjacency(graph);
      for (const cliques of [cliqueTree, cliquePath].filter(Boolean)) {
        expect(isDecomposition(graph, cliques)).toBe(true);
        expect(lengthOf(graph, cliques)).toBe(cliques.knownLength);
        const extendable = (bag) => lists.some((near) => bag.every((v) => near.includes(v)));
        expect(bagLists(cliques).some(extendable)).toBe(false);
      }
    }),
    { numRuns: 2500 },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(100);
});

test("every connected graph gets valid decompositions with their true lengths", () => {
  fc.assert(
    fc.property(connectedGraphs(120), (given) => {
      const {
        pathDecomposition,
        treeDecomposition,
        pl,
        tl,
        packed: { graph },
      } = new Structure(given);
      expect(isPath(pathDecomposition)).toBe(true);
      expect(isDecomposition(graph, pathDecomposition) && isDecomposition(graph, treeDecomposition)).toBe(
        true,
      );
      expect(pl).toEqual({ length: lengthOf(graph, pathDecomposition), exact: true });
      expect(tl).toEqual({ length: lengthOf(graph, treeDecomposition), exact: true });
    }),
  );
});

test("a small graph's layers start from the best vertex", () => {
  fc.assert(
    fc.property(connectedGraphs(25), (graph) => {
      const lengths = adjacency(graph).map((_, v) => lengthOf(graph, layerPath(new Bfs(graph).run(v))));
      expect(lengths[bestStart(new Bfs(graph), 0)]).toBe(Math.min(...lengths));
    }),
  );
});

test("out of budget, a length is an upper bound and says so", () => {
  let inexact = 0;
  fc.assert(
    fc.property(connectedGraphs(80), fc.nat(2000), (graph, work) => {
      const bags = layeringTree(new Bfs(graph).run(0));
      const { length, exact } = measureLength(graph, bags, new Budget(work));
      if (exact) expect(length).toBe(lengthOf(graph, bags));
      else expect(length).toBeGreaterThanOrEqual(lengthOf(graph, bags));
      if (!exact) inexact++;
    }),
  );
  expect(inexact).toBeGreaterThan(20);
});

test("the layerings keep their published ratios where the true length is 1", () => {
  fc.assert(
    fc.property(ofFamily("chordal", 60), ofFamily("interval", 30), (chordal, interval) => {
      expect(lengthOf(chordal, layeringTree(new Bfs(chordal).run(0)))).toBeLessThanOrEqual(4);
      const lengths = adjacency(interval).map((_, v) =>
        lengthOf(interval, layerPath(new Bfs(interval).run(v))),
      );
      expect(Math.min(...lengths)).toBeLessThanOrEqual(2);
    }),
  );
});

test("the validator agrees with the definition on damaged decompositions", () => {
  let refused = 0;
  fc.assert(
    fc.property(connectedGraphs(15), seeds, (graph, seed) => {
      const random = new Random(seed);
      const sound = layeringTree(new Bfs(graph).run(0));
      const bags = new BagList();
      for (const [i, bag] of bagLists(sound).entries()) {
        const kept = bag.filter((_, at) => at === 0 || !random.chance(0.04));
        for (const v of new Set(random.chance(0.08) ? [...kept, random.below(graph.n)] : kept)) bags.add(v);
        bags.close(sound.parent[i]);
      }
      const fault = decompositionFault(graph, bags.build());
      expect(fault === undefined).toBe(isDecomposition(graph, bags.build()));
      if (fault) refused++;
    }),
    { numRuns: 1000 },
  );
  expect(refused).toBeGreaterThan(100);
});
