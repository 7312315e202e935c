import fc from "fast-check";
import { expect, test } from "vitest";
import { anyGraphs, connectedGraphs, graphOf, made, seeds } from "../testing/graphs.ts";
import { adjacency, allPairs, eccentricities } from "../testing/oracles.ts";
import { Budget } from "./budget.ts";
import { findComponents } from "./components.ts";
import { findDiameter, findRadius } from "./eccentricity.ts";
import { edgesOf } from "./graph.ts";
import { pack } from "./packed.ts";
import { Random } from "./random.ts";
import { Bfs } from "./traversal/bfs.ts";
import { inClusters } from "./traversal/clusters.ts";
import { farthestFirstOrder } from "./traversal/farthest.ts";
import { Marks } from "./traversal/marks.ts";
import { MultiBfs } from "./traversal/multi-bfs.ts";

test("a graph drops loops and repeats, and sorts its neighbours", () => {
  const pairs = fc.array(fc.tuple(fc.nat(59), fc.nat(3)), { maxLength: 400, size: "max" });
  fc.assert(
    fc.property(pairs, (edges) => {
      const expected = Array.from({ length: 60 }, (_, v) => {
        const near = edges.filter(([a, b]) => a !== b && (a === v || b === v)).map(([a, b]) => a + b - v);
        return [...new Set(near)].sort((a, b) => a - b);
      });
      expect(adjacency(graphOf(60, edges))).toEqual(expected);
    }),
  );
});

test("a reused search gives the balls of all-pairs distances", () => {
  fc.assert(
    fc.property(anyGraphs(40), seeds, (graph, seed) => {
      const bfs = new Bfs(graph);
      for (const [source, row] of allPairs(graph).entries()) {
        const radius = (seed + source) % 9;
        expect([...bfs.run(source, radius).distance]).toEqual(row.map((d) => (d <= radius ? d : -1)));
      }
    }),
  );
});

test("marks are the union of their balls", () => {
  fc.assert(
    fc.property(anyGraphs(50), fc.array(fc.tuple(seeds, fc.nat(5))), (graph, draws) => {
      const balls = draws.map(([centre, radius]) => [centre % graph.n, radius]);
      const marks = new Marks(graph);
      for (const [centre, radius] of balls) marks.markBall(centre, radius);
      const expected = allPairs(graph).map((row) => balls.some(([centre, radius]) => row[centre] <= radius));
      expect(expected.map((_, v) => marks.has(v))).toEqual(expected);
      expect(marks.count).toBe(expected.filter(Boolean).length);
    }),
  );
});

test("32 searches at once find each eccentricity", () => {
  fc.assert(
    fc.property(connectedGraphs(60), (graph) => {
      const sources = Array.from({ length: Math.min(32, graph.n) }, (_, v) => v);
      expect(new MultiBfs(graph).eccentricities(sources)).toEqual(eccentricities(graph).slice(0, 32));
    }),
  );
});

test("farthest-first always takes the lowest-numbered farthest vertex", () => {
  fc.assert(
    fc.property(anyGraphs(30), (graph) => {
      const distance = allPairs(graph);
      const chosen = [];
      for (const { vertex, gap } of farthestFirstOrder(graph)) {
        const gaps = distance.map((row) => Math.min(...chosen.map((c) => row[c])));
        expect([vertex, gap]).toEqual([gaps.indexOf(Math.max(...gaps)), Math.max(...gaps)]);
        chosen.push(vertex);
      }
      expect(chosen).toHaveLength(graph.n);
    }),
  );
});

test("a packed graph is the same graph under other numbers", () => {
  fc.assert(
    fc.property(anyGraphs(60), (given) => {
      const { graph, packed } = pack(given, findComponents(given).vertices);
      const renumbered = [...edgesOf(given)].map((edge) => edge.map((v) => packed[v]));
      expect([new Set(packed).size, adjacency(graph)]).toEqual([
        given.n,
        adjacency(graphOf(given.n, renumbered)),
      ]);
    }),
  );
});

test("clusters list every vertex once", () => {
  fc.assert(fc.property(anyGraphs(60), (graph) => new Set(inClusters(graph, 4)).size === graph.n));
});

test("components are the classes of finite distance", () => {
  fc.assert(
    fc.property(anyGraphs(40), (graph) => {
      const leaders = allPairs(graph).map((row) => row.findIndex(Number.isFinite));
      expect(findComponents(graph).count).toBe(new Set(leaders).size);
    }),
  );
});

const regularLike = seeds.map((seed) =>
  seed % 4 === 0
    ? made("clique-circle", { cliques: 3 + (seed % 31), size: 1 + (seed % 3) }).graph
    : made("min-degree", { n: 20 + (seed % 150), delta: 2 + (seed % 3) }, seed).graph,
);

test("radius and diameter are those of all-pairs distances", () => {
  fc.assert(
    fc.property(fc.oneof(connectedGraphs(80), regularLike), (graph) => {
      const all = eccentricities(graph);
      const [least, most] = [Math.min(...all), Math.max(...all)];
      const { lower, upper, ends } = findDiameter(graph);
      expect([lower, upper, allPairs(graph)[ends[0]][ends[1]]]).toEqual([most, most, most]);
      const radius = findRadius(graph);
      expect([radius.lower, radius.upper, all[radius.centre]]).toEqual([least, least, least]);
    }),
    { numRuns: 600 },
  );
});

test("out of budget, radius and diameter are true brackets", () => {
  let open = 0;
  fc.assert(
    fc.property(regularLike, fc.nat(20_000), (graph, work) => {
      const all = eccentricities(graph);
      const diameter = findDiameter(graph, new Budget(work));
      const radius = findRadius(graph, new Budget(work));
      expect(diameter.lower <= Math.max(...all) && Math.max(...all) <= diameter.upper).toBe(true);
      expect(radius.lower <= Math.min(...all) && all[radius.centre] === radius.upper).toBe(true);
      if (diameter.lower < diameter.upper) open++;
    }),
  );
  expect(open).toBeGreaterThan(20);
});

test("a path of a million vertices needs no recursion", () => {
  const { graph } = made("path", { n: 1_000_000 });
  expect(findDiameter(graph).lower).toBe(999_999);
  expect(findRadius(graph).upper).toBe(500_000);
});

test("seeds 1 and 11 give different streams", () => {
  expect(new Random(1).fraction()).not.toBe(new Random(11).fraction());
});
