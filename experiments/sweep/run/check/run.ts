/** Checks one line of the journal: its numbers against each other, and then its sequences and its proof on the graph. */
import { type Algorithm, obstacleTo, type Plan } from "../../../../algorithms/algorithm.ts";
import { mapVertices } from "../../../../algorithms/check/certificate.ts";
import { certificateFault } from "../../../../algorithms/check/lower-bound.ts";
import { parseCertificate, parseLabels } from "../../../../algorithms/check/parse-certificate.ts";
import { checkSequence } from "../../../../algorithms/check/sequence.ts";
import { algorithmNamed } from "../../../../algorithms/registry.ts";
import { burnRounds } from "../../../../algorithms/simulate.ts";
import { Budget } from "../../../../graph/budget.ts";
import type { Graph } from "../../../../graph/graph.ts";
import { quoted } from "../../../../graph/input/errors.ts";
import { findVertices } from "../../../../graph/labels.ts";
import type { Structure } from "../../../../graph/structure.ts";
import { type AlgorithmSource, isOurs } from "../../plan/experiment.ts";
import type { RunRecord } from "../outcome.ts";
import type { Faults, Place } from "./faults.ts";

export interface StoredRun {
  readonly source: AlgorithmSource;
  readonly seed: number;
  readonly record: RunRecord;
  readonly place: Place;
  /** Set if its line no longer fits its seal. */
  readonly isEdited: boolean;
}

const PLANNED = ["rounds", "activators", "filledRounds", "sequence", "guarantee", "guess"] as const;

/** Whether a line claims anything of a plan. One that timed out may, and one that only reports its rounds does not. */
export const hasPlan = (record: RunRecord): boolean =>
  (record.status === "ok" && record.reportedRounds === undefined) ||
  PLANNED.some((field) => record[field] !== undefined);

export const hasBound = (record: RunRecord): boolean =>
  hasPlan(record) || record.lowerBound !== undefined || record.certificate !== undefined;

/** A line is found by its key, and must name the run that has this key. */
export function checkNames({ source, record, place }: StoredRun, faults: Faults): void {
  const planned = {
    graph: place.graph,
    algorithm: source.name,
    options: source.options?.text,
    trial: source.trial,
  };
  for (const [column, name] of Object.entries(planned))
    faults.expect(place, column, record[column as keyof typeof planned], name, "its key is that of");
}

export function checkBoundIsCertified({ record, place }: StoredRun, faults: Faults): void {
  const certificate = parseCertificate(record.certificate);
  if (certificate)
    faults.expect(place, "run_lower_bound", record.lowerBound, certificate.bound, "the certificate is for");
  else
    faults.add(
      place,
      "the certificate is missing or malformed, so nothing proves run_lower_bound",
      "run_lower_bound",
    );
}

/** What can be checked of a plan without the graph. */
export function checkArithmetic({ record, place }: StoredRun, faults: Faults): void {
  const { rounds, filledRounds, lowerBound, guarantee } = record;
  const sequence = parseLabels(record.sequence);
  if (sequence)
    faults.expect(place, "filled_rounds", filledRounds, sequence.length, "the sequence has length");
  else
    faults.add(
      place,
      "the sequence is missing or malformed, so nothing proves filled_rounds",
      "filled_rounds",
    );
  if (Number(filledRounds) > Number(rounds))
    faults.add(
      place,
      `filled_rounds is ${filledRounds}, but filling idle rounds never gives more than rounds, which is ${rounds}`,
      "filled_rounds",
    );
  faults.expect(place, "optimal", record.optimal, filledRounds === lowerBound, "its bounds make it");
  const kept = typeof guarantee === "number" ? Number(rounds) <= guarantee : null;
  faults.expect(place, "within_guarantee", record.withinGuarantee, kept, "rounds and guarantee make it");
}

function verticesIn(
  graph: Graph,
  labels: unknown,
  { place }: StoredRun,
  column: string,
  faults: Faults,
): number[] | undefined {
  const wanted = parseLabels(labels);
  const vertices = wanted && findVertices(graph, wanted);
  if (vertices && !vertices.includes(-1)) return vertices;
  const stray = wanted?.[vertices?.indexOf(-1) ?? 0];
  faults.add(
    place,
    `${column} rests on ${stray === undefined ? "no list of vertices" : `${quoted(stray)}, which is not in the graph`}`,
    column,
  );
  return undefined;
}

export function checkSequences(graph: Graph, run: StoredRun, faults: Faults): void {
  const { record, place } = run;
  const sequence = verticesIn(graph, record.sequence, run, "filled_rounds", faults);
  const { fault, redundancy } = sequence ? checkSequence(graph, sequence) : {};
  if (fault ?? redundancy)
    faults.add(
      place,
      `filled_rounds is ${record.filledRounds}, but its sequence fails: ${fault ?? redundancy}`,
      "filled_rounds",
    );
  const activators = verticesIn(graph, record.activators, run, "rounds", faults);
  if (!activators) return;
  const rounds = burnRounds(graph, activators).reduce((last, round) => Math.max(last, round), 0);
  faults.expect(
    place,
    "rounds",
    record.rounds,
    rounds > graph.n + activators.length ? "no end" : rounds,
    "the activators take",
  );
}

/** `verdicts` remembers the certificates of the graph, since most of its runs share one. */
export function checkCertificate(
  graph: Graph,
  run: StoredRun,
  verdicts: Map<string, string | undefined>,
  faults: Faults,
): void {
  const stated = parseCertificate(run.record.certificate);
  const vertices =
    stated && verticesIn(graph, "vertices" in stated ? stated.vertices : [], run, "run_lower_bound", faults);
  if (!vertices) return;
  const text = JSON.stringify(stated);
  if (!verdicts.has(text))
    verdicts.set(
      text,
      certificateFault(
        graph,
        mapVertices(stated, () => vertices),
      ),
    );
  const fault = verdicts.get(text);
  if (fault)
    faults.add(
      run.place,
      `run_lower_bound is ${stated.bound}, but its ${stated.kind} certificate fails: ${fault}`,
      "run_lower_bound",
    );
}

/** The plan of one of our algorithms, worked out only if its guess or its certificate is asked for. */
function planAgain(algorithm: Algorithm, structure: Structure, seed: number): Plan {
  let plan: Plan | undefined;
  const made = (): Plan => {
    plan ??= algorithm.plan(structure, { seed, budget: new Budget(), improved: () => {} });
    return plan;
  };
  return {
    activators: [],
    get guess() {
      return made().guess;
    },
    get certificate() {
      return made().certificate;
    },
  };
}

/** Only our own algorithms have a guess, and a promise that can be worked out without running a user's code. */
export function checkGuarantee(
  structure: Structure,
  { source, seed, record, place }: StoredRun,
  faults: Faults,
): void {
  const algorithm = isOurs(source) ? algorithmNamed(source.name) : undefined;
  const obstacle = algorithm?.guarantee && obstacleTo(algorithm, structure);
  if (obstacle) {
    faults.add(place, `it has rounds, but the algorithm ${obstacle}`, "status");
    return;
  }
  const plan = algorithm?.guarantee && planAgain(algorithm, structure, seed);
  const promise = plan && algorithm.guarantee?.(structure, plan);
  if (record.guess !== null) faults.expect(place, "guess", record.guess, plan?.guess, "the algorithm's is");
  if (isOurs(source))
    faults.expect(place, "guarantee", record.guarantee, promise?.rounds, "the formula gives");
  const isExcused = record.withinGuarantee === false && promise?.knownException !== undefined;
  faults.expect(place, "known_exception", record.knownException, isExcused, "the graph makes it");
}
