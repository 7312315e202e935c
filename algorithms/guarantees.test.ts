import fc from "fast-check";
import { expect, test } from "vitest";
import { Structure } from "../graph/structure.ts";
import {
  anyGraphs,
  burningNumber,
  made,
  run,
  seeds,
  sizes,
  structureOf,
  structures,
} from "../testing/graphs.ts";
import { bruteBurningNumber } from "../testing/oracles.ts";
import { findFacts } from "./answer/bounds-of-graph.ts";
import { ALGORITHMS, GROUPS } from "./registry.ts";

test("exhaustive agrees with trying every tuple", () => {
  fc.assert(fc.property(anyGraphs(7), (graph) => burningNumber(graph) === bruteBurningNumber(graph)));
});

test("paths and cycles burn in ⌈√n⌉ rounds", () => {
  for (let n = 3; n <= 40; n++) {
    expect(burningNumber(made("path", { n }).graph)).toBe(Math.ceil(Math.sqrt(n)));
    expect(burningNumber(made("cycle", { n }).graph)).toBe(Math.ceil(Math.sqrt(n)));
  }
});

test.each(ALGORITHMS.filter((algorithm) => algorithm.guarantee))("$name keeps its guarantee", (algorithm) => {
  const largest = GROUPS.get("rivals").includes(algorithm) ? 100 : 700;
  let checked = 0;
  fc.assert(
    fc.property(fc.oneof(structures(30), structures(largest)), (structure) => {
      if (algorithm.obstacle?.(structure)) return;
      const { rounds, guarantee } = run(algorithm.name, structure);
      if (!guarantee || guarantee.knownException) return;
      expect(rounds).toBeLessThanOrEqual(guarantee.rounds);
      checked++;
    }),
    { numRuns: 400 },
  );
  expect(checked).toBeGreaterThan(50);
});

test("no lower bound exceeds the optimum, and no plan beats it", () => {
  const all = fc.oneof(
    structures(32),
    anyGraphs(20).map((graph) => new Structure(graph)),
  );
  fc.assert(
    fc.property(all, (structure) => {
      const optimum = burningNumber(structure.graph);
      expect(findFacts(structure).certificate.bound).toBeLessThanOrEqual(optimum);
      for (const algorithm of GROUPS.get("all").filter((each) => !each.obstacle?.(structure))) {
        const { plan, rounds, sequence } = run(algorithm.name, structure, 1e6);
        expect(plan.certificate?.bound ?? 0).toBeLessThanOrEqual(optimum);
        expect(optimum <= sequence.length && sequence.length <= rounds && rounds < Infinity).toBe(true);
      }
    }),
    { numRuns: 500 },
  );
});

test("the baselines' guarantees are within their published ratios of the optimum", () => {
  fc.assert(
    fc.property(anyGraphs(24), sizes(40), seeds, (graph, n, seed) => {
      const structure = new Structure(graph);
      const b = burningNumber(graph);
      const tree = structureOf("tree", { n }, seed);
      for (const [{ rounds, guarantee }, published] of [
        [run("bonato-kamali", structure), 3 * b],
        [run("farthest-first", structure), 3 * b - 2],
        [run("bonato-kamali-tree", tree), 2 * burningNumber(tree.graph)],
      ]) {
        expect(rounds).toBeLessThanOrEqual(guarantee.rounds);
        expect(guarantee.rounds).toBeLessThanOrEqual(published);
      }
    }),
  );
});
