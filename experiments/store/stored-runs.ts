import { join } from "node:path";
import {
  type AlgorithmSource,
  type Experiment,
  type PlannedGraph,
  plannedGraphs,
  runKey,
  type Shard,
} from "../experiment.ts";
import type { RunRecord } from "../run-record.ts";
import { Journal } from "./journal.ts";

const ARCHIVE = "runs.archive.jsonl";

export function limitsOf({ timeLimit, memoryLimit }: Experiment): string {
  return `${timeLimit} s${memoryLimit === undefined ? "" : `, ${memoryLimit} MB`}`;
}

/** The runs that a folder holds: those of the journal, and in the archive those that a later config left out. */
export class StoredRuns {
  readonly journal: Journal;
  readonly #archive: Journal;
  readonly #folder: string;
  readonly #experiment: Experiment;
  readonly #retry: boolean;

  /** With `retry`, a stored timeout or error does not count as done. */
  constructor(folder: string, experiment: Experiment, mode: "read" | "write", retry = false) {
    this.journal = new Journal(join(folder, "runs.jsonl"), mode);
    this.#archive = new Journal(join(folder, ARCHIVE), "read");
    this.#folder = folder;
    this.#experiment = experiment;
    this.#retry = retry;
  }

  #usable(record?: RunRecord): RunRecord | undefined {
    const failed = record?.status === "timeout" || record?.status === "error";
    return failed && (this.#retry || record.limits !== limitsOf(this.#experiment)) ? undefined : record;
  }

  /** The stored result of a planned run, if it can be reused. */
  find(graph: PlannedGraph, algorithm: AlgorithmSource): RunRecord | undefined {
    if (this.journal.lineCount + this.#archive.lineCount === 0) return undefined;
    const key = runKey(this.#experiment, graph, algorithm);
    return this.#usable(this.journal.get(key) ?? this.#archive.get(key));
  }

  /** Makes sure that a result from `find` is in the journal. */
  keep(record: RunRecord): void {
    if (this.#archive.lineCount > 0 && !this.journal.get(record.key)) this.journal.append(record);
  }

  /** Once every planned run is in the journal, moves any other line to the archive. */
  archiveOthers(planned: number, shard?: Shard): void {
    if (this.journal.lineCount === planned) return;
    const experiment = this.#experiment;
    const keys = function* (): Generator<string> {
      for (const graph of plannedGraphs(experiment, shard)) {
        for (const algorithm of experiment.algorithms) yield runKey(experiment, graph, algorithm);
      }
    };
    const archive = new Journal(join(this.#folder, ARCHIVE), "write");
    try {
      this.journal.compact(keys, archive);
    } finally {
      archive.close();
    }
  }

  close(): void {
    this.journal.close();
    this.#archive.close();
  }
}
