// One test for each correction in docs/algorithms.md, under its number there.
import fc from "fast-check";
import { expect, test } from "vitest";
import { renumberBags } from "../../graph/packed.ts";
import { Structure } from "../../graph/structure.ts";
import {
  burningNumber,
  connectedGraphs,
  graphOf,
  made,
  run,
  structureOf,
  structures,
} from "../../testing/graphs.ts";
import {
  adjacency,
  allPairs,
  bagLists,
  burnTimes,
  diameterOf,
  eccentricities,
} from "../../testing/oracles.ts";
import { findFacts } from "../answer/bounds-of-graph.ts";
import { ceilSqrt, denseBound, pathBound } from "../formulas.ts";
import { BurnGuess } from "./burn-guess.ts";
import { bestRadius, dense, roundsWithRadius, spreadOut } from "./dense.ts";

const closest = (distance, vertices) =>
  Math.min(...vertices.flatMap((u, i) => vertices.slice(0, i).map((v) => distance[u][v])));

test("ceilings of square roots are exact", () => {
  for (const root of [1, 2, 7, 1000, 34_641]) {
    expect([ceilSqrt(root * root), ceilSqrt(root * root + 1), ceilSqrt(3 * root * root, 3)]).toEqual([
      root,
      root + 1,
      root,
    ]);
  }
});

test("1: 24 disjoint cliques need 25 rounds, where the formula gives 24", () => {
  const structure = structureOf("disjoint-cliques", { cliques: 24, size: 3 });
  expect(denseBound(72, 2)).toBe(24);
  expect(findFacts(structure).certificate.bound).toBe(25);
  expect(dense.obstacle(structure)).toMatch(/connected/);
});

test("2: removing balls from the graph can pick close vertices; whole-graph distances cannot", () => {
  // Vertex 0 hangs two steps from a hub, whose other neighbours come apart once the hub is removed.
  const graph = graphOf(6, [
    [0, 1],
    [1, 2],
    [2, 3],
    [2, 4],
    [2, 5],
  ]);
  const left = new Set([0, 1, 2, 3, 4, 5]);
  const literal = [];
  for (const v of left) {
    literal.push(v);
    const near = (u) => adjacency(graph)[u].filter((w) => left.has(w));
    for (const u of [v, ...near(v), ...near(v).flatMap(near)]) left.delete(u);
  }
  expect(closest(allPairs(graph), literal)).toBe(2);

  fc.assert(
    fc.property(connectedGraphs(60), fc.integer({ min: 1, max: 4 }), (any, r) => {
      const distance = allPairs(any);
      const chosen = spreadOut(new Structure(any).packed, 2 * r);
      expect(closest(distance, chosen)).toBeGreaterThan(2 * r);
      expect(distance.every((row) => chosen.some((c) => row[c] <= 2 * r))).toBe(true);
    }),
  );
});

test("3: the best whole r stays under √(24x); rounding the paper's r needs the ceiling", () => {
  const needsCeiling = new Set();
  const failures = [];
  for (let n = 4; n <= 40_000; n++) {
    // δ = 3 makes x = n/4 run in quarter steps.
    if (roundsWithRadius(bestRadius(n, 3), n, 3) > Math.sqrt(6 * n)) failures.push(n);
    for (const round of [Math.floor, Math.round, Math.ceil]) {
      const rounds = roundsWithRadius(round(Math.sqrt((3 * n) / 8)), n, 3);
      if (rounds > denseBound(n, 3)) failures.push(n);
      if (rounds > Math.sqrt(6 * n)) needsCeiling.add(round);
    }
  }
  expect(failures).toEqual([]);
  expect(needsCeiling.size).toBe(3);
});

test("24 is the right constant for dense: thick spiders take 4r + 3 rounds", () => {
  const constants = [
    [2, 4],
    [5, 7],
    [2, 10],
    [3, 13],
    [2, 31],
    [3, 43],
    [2, 100],
  ].map(([delta, r]) => {
    const structure = structureOf("thick-spider", { delta, r });
    const { n } = structure.graph;
    const { plan, rounds } = run("dense", structure);
    expect([structure.delta, plan.guess, rounds]).toEqual([delta, r, 4 * r + 3]);
    if (n < 700) expect(Math.max(...burnTimes(allPairs(structure.graph), plan.activators))).toBe(rounds);
    return (rounds * rounds * (delta + 1)) / n;
  });
  expect(constants.at(-1)).toBeGreaterThan(20);
});

test("4: lighting a centre takes radius + 1 rounds", () => {
  const structure = structureOf("spider", { legs: 30, length: 3 });
  const { plan, rounds } = run("dense", structure);
  expect(plan.activators.map((v) => eccentricities(structure.graph)[v])).toEqual([3]);
  expect(rounds).toBe(4);
});

test("5: Theorem 3.2 is false for complete graphs, and marked so", () => {
  const { rounds, guarantee } = run("path-length", structureOf("complete", { n: 5 }));
  expect([rounds, guarantee.rounds, guarantee.knownException]).toEqual([
    2,
    1,
    "Theorem 3.2 is false for d = 1",
  ]);
  for (let n = 3; n <= 8; n++) {
    for (let diameter = 2; diameter < n; diameter++) {
      expect(burningNumber(made("interval", { n, diameter }).graph)).toBeLessThanOrEqual(
        pathBound(diameter, 1),
      );
    }
  }
});

/** Algorithm 1 word for word on a distance table, taking the terminals' ties from the run under test. */
function literalBurnGuess(graph, decomposition, tl, g, terminals) {
  const distance = allPairs(graph);
  const bags = bagLists(decomposition);
  const root = bags.findIndex((bag) => bag.includes(0));
  const parent = new Map([[root, -1]]);
  for (const [bag] of parent) {
    for (const other of bags.keys()) {
      const joined = decomposition.parent[other] === bag || decomposition.parent[bag] === other;
      if (joined && !parent.has(other)) parent.set(other, bag);
    }
  }
  let unmarked = [...distance.keys()];
  const activators = [];
  for (let i = 1; i <= g + 1 && unmarked.length > 0; i++) {
    const t = terminals[i - 1];
    expect(unmarked).toContain(t);
    expect(distance[0][t]).toBe(Math.max(...unmarked.map((u) => distance[0][u])));
    let bag = [...parent.keys()].find((each) => bags[each].includes(t));
    while (bag !== root && bags[bag].some((v) => distance[t][v] <= g - 1)) bag = parent.get(bag);
    const c = Math.min(...bags[bag]);
    activators.push(c);
    unmarked = unmarked.filter((u) => distance[c][u] > 2 * g - i + 1 + 4 * tl);
  }
  return { succeeded: unmarked.length === 0, activators };
}

test("6 and 7: BurnGuess follows the pseudocode from a root that holds the origin, and a failure is a packing", () => {
  let failures = 0;
  fc.assert(
    fc.property(structures(160), ({ graph, packed, treeDecomposition, tl }) => {
      const burnGuess = new BurnGuess(packed, treeDecomposition, tl.length);
      for (let g = 1; g <= 5; g++) {
        const { succeeded, activators, terminals } = burnGuess.run(g);
        expect({ succeeded, activators }).toEqual(
          literalBurnGuess(graph, renumberBags(treeDecomposition, packed.original), tl.length, g, terminals),
        );
        if (succeeded) continue;
        failures++;
        expect(terminals).toHaveLength(g + 2);
        expect(closest(allPairs(graph), terminals)).toBeGreaterThan(2 * g);
      }
    }),
    { numRuns: 120 },
  );
  expect(failures).toBeGreaterThan(50);
});

test("8: g* succeeds, and g* − 1 fails", () => {
  fc.assert(
    fc.property(structures(600), (structure) => {
      const { guess, certificate } = run("tree-length", structure).plan;
      const burnGuess = new BurnGuess(structure.packed, structure.treeDecomposition, structure.tl.length);
      expect(burnGuess.run(guess).succeeded).toBe(true);
      if (guess > 1)
        expect([burnGuess.run(guess - 1).succeeded, certificate.bound]).toEqual([false, guess + 1]);
    }),
  );
});

test("9: the ratio is bounded with g* in the denominator, and not with d", () => {
  let aboveIntroduction = 0;
  fc.assert(
    fc.property(structures(36), (structure) => {
      const { plan, rounds } = run("tree-length", structure);
      const ratio = rounds / burningNumber(structure.graph);
      expect(ratio).toBeLessThanOrEqual(2 + (4 * structure.tl.length + 1) / plan.guess);
      if (ratio > 2 + (4 * structure.tl.length + 1) / structure.diameter.lower) aboveIntroduction++;
    }),
    { numRuns: 600 },
  );
  expect(aboveIntroduction).toBeGreaterThan(0);
});

test("10: b ≤ radius + 1, but b may exceed the diameter", () => {
  const cycle = made("cycle", { n: 5 }).graph;
  expect([run("exhaustive", new Structure(cycle)).rounds, diameterOf(cycle)]).toEqual([3, 2]);
  fc.assert(
    fc.property(
      connectedGraphs(20),
      (graph) => burningNumber(graph) <= Math.min(...eccentricities(graph)) + 1,
    ),
  );
});

test("the 4 in 4tl: BurnGuess would keep its proof with 3tl, and loses it with tl", () => {
  const unproven = (factor) => {
    let count = 0;
    for (let seed = 0; seed < 150; seed++) {
      const tl = 1 + (seed % 6);
      const structure = structureOf("tree-like", { n: 130, tl }, seed);
      const distance = allPairs(structure.graph);
      const burnGuess = new BurnGuess(structure.packed, structure.treeDecomposition, tl, factor * tl);
      for (let g = 1; g < 8; g++) {
        const { succeeded, terminals } = burnGuess.run(g);
        if (!succeeded && closest(distance, terminals) <= 2 * g) count++;
      }
    }
    return count;
  };
  expect(unproven(3)).toBe(0);
  expect(unproven(1)).toBeGreaterThan(0);
});

test("the constant of dense comes from the numbering: 19.50 tips first, and under 8 shuffled", () => {
  const constant = (values, seed) => {
    const structure = structureOf("thick-spider", { delta: 2, r: 61, ...values }, seed);
    return (3 * run("dense", structure).rounds ** 2) / structure.graph.n;
  };
  expect(constant({}, 1)).toBeCloseTo(19.504, 3);
  for (let seed = 1; seed <= 20; seed++) expect(constant({ shuffled: 1 }, seed)).toBeLessThan(8);
});
