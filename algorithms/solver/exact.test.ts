import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Budget } from "../../graph/budget.ts";
import { Structure } from "../../graph/structure.ts";
import {
  anyGraphs,
  burningNumber,
  run,
  seeds,
  sizes,
  structureOf,
  structures,
} from "../../testing/graphs.ts";
import { allPairs, isBurningSequence } from "../../testing/oracles.ts";
import { planFarthestFirst } from "../baselines/farthest-first.ts";
import { certificateFault } from "../check/lower-bound.ts";
import { simulate } from "../simulate.ts";
import { Bracket } from "./bracket.ts";
import { searchGeneratedWeights } from "./covering/relaxations/generated/generated-search.ts";
import { searchWideWeights } from "./covering/relaxations/wide/wide-search.ts";
import { exact } from "./exact.ts";
import { searchCovers } from "./local-search/cover-search.ts";
import { searchWitnesses } from "./witnesses/witness-search.ts";
import { WitnessTable } from "./witnesses/witnesses.ts";

const small = (most) =>
  fc.oneof(
    structures(most),
    anyGraphs(Math.min(most, 26)).map((graph) => new Structure(graph)),
  );

test("exact proves the optimum of exhaustive on thousands of small graphs", () => {
  fc.assert(
    fc.property(small(40), (structure) => {
      const { plan, rounds, sequence } = run("exact", structure, 1e8);
      const optimum = burningNumber(structure.graph);
      expect([plan.certificate.bound, rounds, sequence.length]).toEqual([optimum, optimum, optimum]);
      expect(certificateFault(structure.graph, plan.certificate)).toBeUndefined();
      expect(isBurningSequence(structure.graph, sequence)).toBe(true);
    }),
    { numRuns: 4000 },
  );
});

/** One strategy alone, from the trivial bracket, with every bound that it announced on the way. */
function alone(structure, strategy, work = 2e7) {
  const certificates = new Set();
  const context = {
    seed: 1,
    budget: new Budget(work),
    improved: (plan) => certificates.add(plan.certificate),
  };
  const bracket = new Bracket(structure, context);
  bracket.offer(Array.from({ length: structure.graph.n }, (_, v) => v));
  bracket.work(strategy(bracket, new WitnessTable(bracket)));
  return { bracket, certificates: [...certificates] };
}

describe.each([
  ["witnesses", "witnesses", searchWitnesses, 0.99],
  ["generated weights", "weights", searchGeneratedWeights, 0.7],
  // It spends all that it gets on the graphs that it cannot settle.
  ["wide weights", "weights", searchWideWeights, 0.7, 3e6],
])("the lower bound by %s", (_, kind, strategy, share, work) => {
  test("never exceeds the optimum, always passes the checker, and usually reaches the optimum", () => {
    const numRuns = 1000;
    const kinds = new Set();
    let reached = 0;
    fc.assert(
      fc.property(small(26), (structure) => {
        const { bracket, certificates } = alone(structure, strategy, work);
        const optimum = burningNumber(structure.graph);
        expect(bracket.lower <= optimum && optimum <= bracket.upper).toBe(true);
        for (const certificate of certificates) {
          expect(certificateFault(structure.graph, certificate)).toBeUndefined();
          kinds.add(certificate.kind);
        }
        if (bracket.lower === optimum) reached++;
      }),
      { numRuns },
    );
    expect(kinds).toContain(kind);
    expect(reached).toBeGreaterThanOrEqual(share * numRuns);
  });
});

test("the local search alone reaches the optimum", () => {
  fc.assert(
    fc.property(small(30), (structure) => {
      const optimum = burningNumber(structure.graph);
      const untilOptimal = function* (bracket, table) {
        for (const _ of searchCovers(bracket, table)) {
          if (bracket.upper === optimum) return;
          yield;
        }
      };
      expect(alone(structure, untilOptimal).bracket.upper).toBe(optimum);
    }),
  );
});

test("on any budget, the bounds are proven and the same on a second run", () => {
  fc.assert(
    fc.property(structures(400), fc.nat(3e6), (structure, work) => {
      const { plan, rounds } = run("exact", structure, work);
      expect(certificateFault(structure.graph, plan.certificate)).toBeUndefined();
      expect(plan.certificate.bound).toBeLessThanOrEqual(rounds);
      expect(run("exact", structure, work).plan).toEqual(plan);
    }),
    { numRuns: 60 },
  );
});

test.each([
  ["path", { n: 5000 }, 71],
  ["cycle", { n: 200 }, 15],
  ["balanced-tree", { depth: 8 }, 9],
  ["disjoint-cliques", { cliques: 300, size: 3 }, 301],
  ["grid", { rows: 20, cols: 20 }, 10],
  ["grid", { rows: 70, cols: 70 }, 21],
])("%s %j has its known burning number", (family, values, known) => {
  const structure = structureOf(family, values);
  const { plan, rounds } = run("exact", structure, 1e9);
  expect([plan.certificate.bound, rounds]).toEqual([known, known]);
  expect(certificateFault(structure.graph, plan.certificate)).toBeUndefined();
});

test("on interval graphs the gap is at most one round before any search", () => {
  fc.assert(
    fc.property(sizes(3000), seeds, (n, seed) => {
      const { plan, rounds } = run("exact", structureOf("interval", { n }, seed), 0);
      expect(rounds - plan.certificate.bound).toBeLessThanOrEqual(1);
    }),
  );
});

test("a helper finds a sequence for thread 0, stops at the bound that it is told, and passes on no proof", () => {
  const structure = structureOf("grid", { rows: 30, cols: 30 });
  const told = [];
  const seated = (threadIndex, news, work) => {
    const poll = () => news.map((update) => ({ kind: "bounds", ...update }));
    const team = { threadIndex, helpers: 0, publish: (own) => told.push(own), poll };
    const budget = new Budget(work);
    return { budget, plan: exact.plan(structure, { seed: 1, budget, improved() {}, team }) };
  };
  const helper = seated(1, [{ activators: Array(99).fill(0), lower: 12 }], 1e9);
  expect([helper.plan.activators.length, helper.budget.exhausted]).toEqual([12, false]);
  const { plan } = seated(0, [{ ...told.at(-1), lower: 99 }], 2.4e6);
  expect([simulate(structure.graph, plan.activators).rounds, plan.certificate.bound < 12]).toEqual([
    12,
    true,
  ]);
  expect(certificateFault(structure.graph, plan.certificate)).toBeUndefined();
});

test("a budget that ends before the wide weights are ready still lifts the lower bound of a large grid", () => {
  const { plan } = run("exact", structureOf("grid", { rows: 100, cols: 100 }), 2e8);
  // b is 26, and the first plans prove 16.
  expect(plan.certificate.bound).toBeGreaterThanOrEqual(23);
});

test("greedy is the published heuristic, as written with a distance table", () => {
  const attempt = (distance, k) => {
    let left = [...distance.keys()];
    const chosen = [];
    for (let radius = k - 1; radius >= 0 && left.length > 0; radius--) {
      const gains = distance.map((row) => left.filter((v) => row[v] <= radius).length);
      chosen.push(gains.indexOf(Math.max(...gains)));
      left = left.filter((v) => distance[chosen.at(-1)][v] > radius);
    }
    return left.length === 0 ? chosen : undefined;
  };
  fc.assert(
    fc.property(anyGraphs(90), (graph) => {
      let best = planFarthestFirst(graph).activators;
      for (let low = Math.floor((best.length + 2) / 3), high = best.length; low <= high; ) {
        const k = (low + high) >> 1;
        const found = attempt(allPairs(graph), k);
        if (found) [best, high] = [found, k - 1];
        else low = k + 1;
      }
      expect(run("greedy", new Structure(graph)).plan.activators).toEqual(best);
    }),
    { numRuns: 100 },
  );
});
