/** A folder's journal, graph by graph, and the tables that follow from it. */
import { join } from "node:path";
import {
  type PlannedGraph,
  plannedGraphs,
  runKey,
  runName,
  trialSeed,
} from "../experiments/sweep/plan/experiment.ts";
import type { ResultRow, TimingRow } from "../experiments/sweep/plan/schema.ts";
import { JOURNAL } from "../experiments/sweep/plan/schema.ts";
import type { StoredRun } from "../experiments/sweep/run/check/run.ts";
import { Journal } from "../experiments/sweep/store/journal.ts";
import type { Manifest } from "../experiments/sweep/store/manifest.ts";
import { ofOneGraph, resultRows, timingRow } from "../experiments/sweep/store/rows.ts";

export interface StoredGraph {
  readonly graph: PlannedGraph;
  /** Those of its planned runs that the journal has. */
  readonly runs: readonly StoredRun[];
}

export function* storedGraphs(folder: string, { experiment, shard }: Manifest): Generator<StoredGraph> {
  const journal = new Journal(join(folder, JOURNAL), "read");
  try {
    for (const graph of plannedGraphs(experiment, shard)) {
      const runs = experiment.algorithms.flatMap((source) => {
        const key = runKey(experiment, graph, source);
        const record = journal.get(key);
        const place = { file: JOURNAL, graph: graph.id, run: runName(source) };
        const isEdited = journal.doubtful.get(key) === "edited";
        return record ? { source, seed: trialSeed(experiment.seed, source), record, place, isEdited } : [];
      });
      yield { graph, runs };
    }
  } finally {
    journal.close();
  }
}

/** results.csv and timings.csv, as `run` would write them. */
export interface Derived {
  readonly results: ResultRow[];
  readonly timings: TimingRow[];
  /** The lines that no longer fit their seals. */
  readonly edited: number;
}

export function derivedTables(folder: string, manifest: Manifest): Derived {
  const derived = { results: [] as ResultRow[], timings: [] as TimingRow[], edited: 0 };
  for (const { graph, runs } of storedGraphs(folder, manifest)) {
    if (runs.length === 0) continue;
    // What a line says of its own name and options must not count, since only its key ties it to the plan.
    const records = ofOneGraph(
      runs.map(({ source: { name, options, trial }, record }) => ({
        ...record,
        graph: graph.id,
        algorithm: name,
        options: options?.text,
        trial,
      })),
    );
    const algorithms = runs.map(({ source }) => source);
    for (const row of resultRows({ ...manifest.experiment, algorithms }, graph, records))
      derived.results.push(row);
    for (const record of records) derived.timings.push(timingRow(record));
    derived.edited += runs.filter(({ isEdited }) => isEdited).length;
  }
  return derived;
}
