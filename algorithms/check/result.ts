/** Checks a stored result of `burn` against a graph. Like all of this folder, it imports nothing from the solver. */

import type { Graph } from "../../graph/graph.ts";
import { quoted } from "../../graph/input/errors.ts";
import { findVertices, hashGraph } from "../../graph/labels.ts";
import { Structure } from "../../graph/structure.ts";
import { denseBound, pathBound, treeBound } from "../formulas.ts";
import { simulate } from "../simulate.ts";
import { mapVertices } from "./certificate.ts";
import { certificateFault } from "./lower-bound.ts";
import { type Fields, isFields, parseCertificate, parseLabels } from "./parse-certificate.ts";
import { checkSequence } from "./sequence.ts";

class Checks {
  readonly faults: string[] = [];
  readonly #graph: Graph;

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  equal(name: string, stated: unknown, actual: unknown, source: string): void {
    if (stated !== actual)
      this.faults.push(`${name} is ${JSON.stringify(stated) ?? "missing"}, but ${source} ${actual}`);
  }

  vertices(name: string, value: unknown): number[] | undefined {
    const labels = parseLabels(value);
    const vertices = labels && findVertices(this.#graph, labels);
    if (vertices?.includes(-1) === false) return vertices;
    const stray = labels?.[vertices?.indexOf(-1) ?? 0];
    this.faults.push(
      stray === undefined
        ? `${name} is no list of vertices`
        : `${name} names ${quoted(stray)}, which is not in the graph`,
    );
    return undefined;
  }
}

function checkIdentity(checks: Checks, graph: Graph, { n, m, graphHash }: Fields): void {
  if (n !== undefined) checks.equal("n", n, graph.n, "this graph's is");
  if (m !== undefined) checks.equal("m", m, graph.m, "this graph's is");
  if (graphHash !== undefined && graphHash !== hashGraph(graph))
    checks.faults.push("graphHash differs: the result belongs to another graph");
}

function checkUpperBound(checks: Checks, graph: Graph, result: Fields): void {
  const sequence = checks.vertices("sequence", result.sequence);
  if (sequence) {
    const { fault, redundancy } = checkSequence(graph, sequence);
    if (fault ?? redundancy) checks.faults.push(`sequence: ${fault ?? redundancy}`);
    checks.equal("filledRounds", result.filledRounds, sequence.length, "the sequence has length");
  }
  const activators = checks.vertices("activators", result.activators);
  if (!activators) return;
  const { rounds } = simulate(graph, activators);
  checks.equal("rounds", result.rounds, rounds, "the activators take");
  if (typeof result.guarantee === "number") {
    checks.equal(
      "withinGuarantee",
      result.withinGuarantee,
      rounds <= result.guarantee,
      "rounds and guarantee make it",
    );
  }
}

function checkLowerBound(checks: Checks, graph: Graph, result: Fields): void {
  const stated = parseCertificate(result.certificate);
  if (!stated) {
    checks.faults.push("certificate is missing or malformed, so nothing proves lowerBound");
    return;
  }
  checks.equal("lowerBound", result.lowerBound, stated.bound, "the certificate is for");
  checks.equal(
    "optimal",
    result.optimal,
    result.filledRounds === stated.bound,
    "filledRounds and the certificate make it",
  );
  const vertices = checks.vertices("certificate", "vertices" in stated ? stated.vertices : []);
  const fault =
    vertices &&
    certificateFault(
      graph,
      mapVertices(stated, () => vertices),
    );
  if (fault) checks.faults.push(`certificate (${stated.kind}): ${fault}`);
}

/** pl, tl and g* belong to a decomposition that the result does not carry, and are taken as stated if they can be true. */
function checkFormulas(checks: Checks, graph: Graph, bounds: Fields, lowerBound: unknown): void {
  const { dense, path, tree, d, dExact, pl, tl, gStar } = bounds;
  const structure = new Structure(graph, { diameterSeconds: dExact === false ? 2 : undefined });
  const { connected } = structure;
  const source = "the formula gives";
  checks.equal("bounds.dense", dense, connected ? denseBound(graph.n, structure.delta) : null, source);
  checks.equal("bounds.tree", tree, connected ? treeBound(Number(gStar), Number(tl)) : null, source);
  checks.equal(
    "bounds.path",
    path,
    connected && graph.n > 1 ? pathBound(Number(d), Number(pl)) : null,
    source,
  );
  if (!connected || graph.n === 1) return;
  const { lower, upper } = structure.diameter;
  if (Number(d) < lower || (dExact !== false && Number(d) > upper))
    checks.equal("bounds.d", d, lower, "two vertices are at distance");
  for (const [name, value] of Object.entries({ d, pl, tl, gStar })) {
    if (!Number.isInteger(value) || Number(value) < 1)
      checks.faults.push(`bounds.${name} is no whole number of at least 1`);
  }
  for (const [name, value] of Object.entries(d === 1 ? { tree } : { path, tree })) {
    if (Number(value) < Number(lowerBound)) checks.faults.push(`bounds.${name} is below lowerBound`);
  }
}

/** Everything that is wrong with the result; nothing if it holds. */
export function resultFaults(graph: Graph, result: unknown): string[] {
  if (!isFields(result)) return ["the result is no JSON object"];
  const checks = new Checks(graph);
  checkIdentity(checks, graph, result);
  checkUpperBound(checks, graph, result);
  checkLowerBound(checks, graph, result);
  if (isFields(result.bounds)) checkFormulas(checks, graph, result.bounds, result.lowerBound);
  return checks.faults;
}
