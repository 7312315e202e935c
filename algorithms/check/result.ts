/** Checks both bounds of a stored result of `burn` against a graph. */

import type { Graph } from "../../graph/graph.ts";
import { quoted } from "../../graph/input/errors.ts";
import { findVertices, hashGraph } from "../../graph/labels.ts";
import { simulate } from "../simulate.ts";
import { type Certificate, mapVertices } from "./certificate.ts";
import { certificateFault } from "./lower-bound.ts";
import { type Fields, parseCertificate, parseLabels } from "./parse-certificate.ts";
import { checkSequence } from "./sequence.ts";

/** A caller may hand over one that runs `certificateFault` on several threads. */
export type CertificateCheck = (graph: Graph, certificate: Certificate) => string | undefined;

export const OF_THIS_GRAPH = "this graph's is";

/** Collects what is wrong with a result. */
export class Checks {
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
  if (n !== undefined) checks.equal("n", n, graph.n, OF_THIS_GRAPH);
  if (m !== undefined) checks.equal("m", m, graph.m, OF_THIS_GRAPH);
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

function checkLowerBound(checks: Checks, graph: Graph, result: Fields, faultOf: CertificateCheck): void {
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
    faultOf(
      graph,
      mapVertices(stated, () => vertices),
    );
  if (fault) checks.faults.push(`certificate (${stated.kind}): ${fault}`);
}

/** Checks that the result belongs to this graph, and that its sequence and its certificate prove what it states. */
export function checkProofs(
  checks: Checks,
  graph: Graph,
  result: Fields,
  faultOf: CertificateCheck = certificateFault,
): void {
  checkIdentity(checks, graph, result);
  checkUpperBound(checks, graph, result);
  checkLowerBound(checks, graph, result, faultOf);
}
