import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../../graph/budget.ts";
import { runToEnd } from "../../../graph/steps.ts";
import { Structure } from "../../../graph/structure.ts";
import { anyGraphs, burningNumber, made, structureOf } from "../../../testing/graphs.ts";
import { allPairs } from "../../../testing/oracles.ts";
import { certificateFault } from "../../check/lower-bound.ts";
import { parseCertificate } from "../../check/parse-certificate.ts";
import { Bracket } from "../bracket.ts";
import { BallFinder, cuthillMcKee, holders } from "./relaxations/full-table/ball-table.ts";
import { rootOf } from "./relaxations/full-table/smoothed-dual.ts";
import { branchAndBound, prepareCoveringTree } from "./tree.ts";

/** The method alone, from the trivial bracket, with every certificate that it announced. */
function alone(structure, otherwise = (function* () {})()) {
  const certificates = new Set();
  const improved = (plan) => certificates.add(plan.certificate);
  const bracket = new Bracket(structure, { seed: 1, budget: new Budget(2e8), improved });
  bracket.offer(Array.from({ length: structure.graph.n }, (_, v) => v));
  bracket.work(branchAndBound(bracket, otherwise));
  return { bracket, certificates: [...certificates] };
}

function tableOf(graph, rounds) {
  const order = cuthillMcKee(graph, new Structure(graph).components);
  const finding = new BallFinder(graph, order, new Budget()).findAll(rounds);
  for (;;) {
    const { done, value } = finding.next();
    if (done) return { order, table: value };
  }
}

test("the intervals of a ball are the vertices within its radius", () => {
  fc.assert(
    fc.property(anyGraphs(20), (graph) => {
      const { order, table } = tableOf(graph, 4);
      const distance = allPairs(graph);
      expect(order.toSorted((a, b) => a - b)).toEqual([...distance.keys()]);
      expect(table.map((balls) => order.map((_, c) => [...holders(balls, [c])]))).toEqual(
        table.map((_, radius) => order.map((c) => order.map((v) => Number(distance[c][v] <= radius)))),
      );
    }),
    { numRuns: 30 },
  );
});

test("in a grid, a ball has at most one interval on each diagonal", () => {
  const { first } = tableOf(made("grid", { rows: 14, cols: 19 }).graph, 6).table[5];
  expect(Math.max(...first.subarray(1).map((end, c) => end - first[c]))).toBe(11);
});

test("alone it finds and proves the optimum of exhaustive search", () => {
  const kinds = new Set();
  fc.assert(
    fc.property(anyGraphs(26), (graph) => {
      const { bracket, certificates } = alone(new Structure(graph));
      const optimum = burningNumber(graph);
      expect([bracket.lower, bracket.upper]).toEqual([optimum, optimum]);
      for (const certificate of certificates) {
        expect(certificateFault(graph, certificate)).toBeUndefined();
        kinds.add(certificate.kind);
      }
    }),
    { numRuns: 120 },
  );
  expect(kinds).toContain("weights");
});

test("a proof with splits and symmetries is read back, and fails once it is changed", () => {
  const structure = structureOf("grid", { rows: 25, cols: 28 });
  const { certificate } = alone(structure).bracket.plan;
  const { branches, bound } = certificate;
  const fault = (change) => certificateFault(structure.graph, { ...certificate, ...change });
  expect(branches.some((branch) => "radius" in branch)).toBe(true);
  expect(fault({})).toBeUndefined();
  expect(fault({ symmetry: undefined })).toBeDefined();
  expect(parseCertificate(JSON.parse(JSON.stringify(certificate))).branches).toEqual(branches);
  expect(fault({ bound: bound + 1 })).toBeDefined();
  expect(fault({ branches: branches.slice(0, -1) })).toMatch(/not ruled out/);
  expect(fault({ branches: [...branches, branches[0]] })).toMatch(/follow/);
});

test("a graph too large for the table goes to the other method", () => {
  let started = false;
  const otherwise = (function* () {
    started = true;
    yield;
  })();
  alone(structureOf("path", { n: 33_000 }), otherwise);
  expect(started).toBe(true);
});

test("a node is expanded alike on a thread that has seen no other", () => {
  const structure = structureOf("grid", { rows: 25, cols: 28 });
  const { bound } = alone(structure).bracket.certificate;
  const prepare = () => {
    const bracket = new Bracket(structure, { seed: 1, budget: new Budget(), improved() {} });
    bracket.certificate = { ...bracket.certificate, bound: bound - 1 };
    return runToEnd(prepareCoveringTree(bracket, bound - 1));
  };
  const expand = prepare();
  const open = [rootOf(structure.graph.n, bound - 1)];
  let expanded = 0;
  for (; open.length > 0 && expanded < 6; expanded++) {
    const node = open.pop();
    const elsewhere = runToEnd(prepare()(structuredClone(node)));
    const here = runToEnd(expand(node));
    expect(JSON.stringify(elsewhere)).toBe(JSON.stringify(here));
    open.push(...here.children);
  }
  expect(expanded).toBeGreaterThan(2);
});
