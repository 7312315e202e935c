/** Verifies a stored result: its proofs by the checker, and the paper's formulas and the graph's facts by working them out again. */
import type { Graph } from "../../graph/graph.ts";
import { Structure } from "../../graph/structure.ts";
import { type Fields, isFields } from "../check/parse-certificate.ts";
import { type CertificateCheck, Checks, checkProofs, OF_THIS_GRAPH } from "../check/result.ts";
import { denseBound, pathBound, treeBound } from "../formulas.ts";

/** The time that is spent on a diameter which the result itself only brackets. */
const BRACKET_SECONDS = 2;

/** pl, tl and g* belong to a decomposition that the result does not carry, and are taken as stated if they can be true. */
function checkFormulas(checks: Checks, structure: Structure, bounds: Fields, lowerBound: unknown): void {
  const { dense, path, tree, d, dExact, pl, tl, gStar } = bounds;
  const { graph, connected } = structure;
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
export function resultFaults(graph: Graph, result: unknown, faultOf?: CertificateCheck): string[] {
  if (!isFields(result)) return ["the result is no JSON object"];
  const checks = new Checks(graph);
  checkProofs(checks, graph, result, faultOf);
  const { bounds, lowerBound } = result;
  if (isFields(bounds)) {
    const diameterSeconds = bounds.dExact === false ? BRACKET_SECONDS : undefined;
    checkFormulas(checks, new Structure(graph, { diameterSeconds }), bounds, lowerBound);
  }
  return checks.faults;
}

/** A line that gives only a bracket on the diameter passes unless our own bracket contradicts it. */
function checkDiameter(checks: Checks, structure: Structure, { diameter, diameterBetween }: Fields): void {
  if (!structure.connected) checks.equal("diameter", diameter, null, "a disconnected graph's is");
  else if (!Array.isArray(diameterBetween))
    checks.equal("diameter", diameter, structure.diameter.lower, OF_THIS_GRAPH);
  else {
    const { lower, upper } = structure.diameter;
    const [low, high] = diameterBetween;
    checks.equal("diameter", diameter, null, "beside diameterBetween it must be");
    if (!(low <= high && low <= upper && lower <= high))
      checks.faults.push(
        `diameterBetween is ${JSON.stringify(diameterBetween)}, but this graph's diameter is from ${lower} to ${upper}`,
      );
  }
}

/** Older lines lack these facts, and a sweep leaves out a radius that would cost too much. */
function checkOptionalFacts(checks: Checks, structure: Structure, facts: Fields): void {
  for (const name of ["maxDegree", "leaves"] as const)
    if (facts[name] !== undefined) checks.equal(name, facts[name], structure[name], OF_THIS_GRAPH);
  if (facts.radius === undefined || facts.radius === null) return;
  const { radius } = new Structure(structure.graph, { patient: true });
  checks.equal("radius", facts.radius, radius, OF_THIS_GRAPH);
}

/** Everything that is wrong with the `facts` of a line of runs.jsonl, as far as the graph alone can show it. */
export function lineFactFaults(graph: Graph, { facts, lowerBound }: Fields): string[] {
  if (!isFields(facts)) return ["facts is no JSON object"];
  const checks = new Checks(graph);
  const isBracketed = Array.isArray(facts.diameterBetween);
  const structure = new Structure(
    graph,
    isBracketed ? { diameterSeconds: BRACKET_SECONDS } : { patient: true },
  );
  const counts = { n: graph.n, m: graph.m, components: structure.components.count, delta: structure.delta };
  for (const [name, count] of Object.entries(counts)) checks.equal(name, facts[name], count, OF_THIS_GRAPH);
  checkDiameter(checks, structure, facts);
  checkOptionalFacts(checks, structure, facts);
  if (isFields(facts.bounds)) checkFormulas(checks, structure, facts.bounds, lowerBound);
  else checks.faults.push("bounds is no JSON object");
  return checks.faults.map((fault) => `facts.${fault}`);
}
