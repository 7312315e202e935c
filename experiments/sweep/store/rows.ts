/** The rows of results.csv and timings.csv, as they follow from the journal. */
import { factCells } from "../../language/facts.ts";
import { type Experiment, type PlannedGraph, trialSeed } from "../plan/experiment.ts";
import type { ResultRow, TimingRow } from "../plan/schema.ts";
import type { RunRecord } from "../run/outcome.ts";

/** Runs of one graph, stored at different times, must be of the same graph. A user's family can break that. */
export function ofOneGraph(records: readonly RunRecord[]): RunRecord[] {
  const first = JSON.stringify(records.find((record) => record.facts)?.facts);
  return records.map((record) => {
    if (!record.facts || JSON.stringify(record.facts) === first) return record;
    const { key, graph, algorithm, options, trial, limits } = record;
    return {
      key,
      graph,
      algorithm,
      options,
      trial,
      limits,
      status: "error",
      note: "its graph differs from that of the other runs; the family is not reproducible",
    };
  });
}

export function resultRows(
  { algorithms, seed }: Experiment,
  graph: PlannedGraph,
  records: readonly RunRecord[],
): ResultRow[] {
  const facts = records.find((record) => record.facts)?.facts;
  const cells = factCells(facts);
  const shape = records.find((record) => record.shape)?.shape ?? "";
  const best = records.reduce((a, b) => ((b.lowerBound ?? 0) > (a.lowerBound ?? 0) ? b : a));
  const shortest = records.reduce(
    (least, record) => Math.min(least, record.filledRounds ?? Infinity),
    Infinity,
  );
  // A reported value proves nothing, so it counts as optimal only where some sequence attains it.
  const isOptimal = ({ filledRounds, reportedRounds }: RunRecord): boolean | null => {
    const rounds = filledRounds ?? reportedRounds;
    return rounds === undefined ? null : rounds === best.lowerBound && rounds === shortest;
  };
  return records.map((record, i) => ({
    graph: graph.id,
    family: graph.family,
    parameters: graph.parameters,
    seed: graph.seed,
    repeat: graph.repeat,
    ...cells,
    algorithm: record.algorithm,
    status: record.status,
    note: record.note,
    rounds: record.rounds ?? record.reportedRounds ?? null,
    filled_rounds: record.filledRounds ?? record.reportedRounds ?? null,
    guarantee: record.guarantee ?? null,
    within_guarantee: record.withinGuarantee ?? null,
    known_exception: record.withinGuarantee === false ? record.knownException === true : null,
    lower_bound: best.lowerBound ?? null,
    optimal: isOptimal(record),
    upper_bound: shortest === Infinity ? null : shortest,
    run_lower_bound: record.lowerBound ?? null,
    certificate: best.certificate?.kind ?? "",
    activators: record.activators?.length ?? null,
    guess: record.guess ?? null,
    source: graph.source.file ?? "",
    graph_note: facts?.notes?.join("; ") ?? "",
    options: record.options ?? "",
    trial: record.trial ?? 1,
    trial_seed: trialSeed(seed, algorithms[i]),
    shape,
    reported: record.reportedRounds === undefined ? null : true,
  }));
}

export function timingRow({
  graph,
  algorithm,
  timing,
  graphSeconds,
  options = "",
  trial = 1,
}: RunRecord): TimingRow {
  const rounded = (seconds?: number): number | null =>
    seconds === undefined ? null : Number(seconds.toFixed(6));
  return {
    graph,
    algorithm,
    seconds: rounded(timing?.seconds),
    samples: timing?.samples ?? null,
    check_seconds: rounded(timing?.checkSeconds),
    graph_seconds: rounded(graphSeconds),
    decomposition_seconds: rounded(timing?.decompositionSeconds),
    options,
    trial,
  };
}
