import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  type AlgorithmSource,
  type Experiment,
  type PlannedGraph,
  plannedGraphs,
  runKey,
  type Shard,
} from "../plan/experiment.ts";
import { codeHash } from "../plan/installation.ts";
import { JOURNAL } from "../plan/schema.ts";
import type { Outcome, RunRecord } from "../run/outcome.ts";
import type { Built } from "../run/pool/messages.ts";
import { Journal } from "./journal.ts";

const ARCHIVE = "runs.archive.jsonl";

function limitsOf({ timeLimit, memoryLimit, jobMemory }: Experiment): string {
  return [`${timeLimit} s`, memoryLimit && `${memoryLimit} MB`, jobMemory && `${jobMemory} a task`]
    .filter(Boolean)
    .join(", ");
}

export interface StoreOptions {
  /** A stored timeout or error does not count as done. */
  readonly retry?: boolean;
  /** Other output folders to take runs from. */
  readonly reuse?: readonly string[];
  /** Their failures count as done, under whichever limits. */
  readonly merging?: boolean;
}

const failed = ({ status }: RunRecord): boolean => status === "timeout" || status === "error";

/** The runs that a folder holds: those of the journal, and in the archive those that a later config left out. */
export class StoredRuns {
  readonly folder: string;
  readonly journal: Journal;
  readonly #others: Journal[];
  readonly #experiment: Experiment;
  readonly #options: StoreOptions;
  /** This code seals every line. Only a merge can meet the runs of other code, which may have no seals. */
  readonly #needsSeals: boolean;
  #damaged: number;

  constructor(folder: string, experiment: Experiment, mode: "read" | "write", options: StoreOptions = {}) {
    this.journal = new Journal(join(folder, JOURNAL), mode);
    const paths = [join(folder, ARCHIVE), ...(options.reuse ?? []).map((other) => join(other, JOURNAL))];
    this.#others = paths.filter((path) => existsSync(path)).map((path) => new Journal(path, "read"));
    this.folder = folder;
    this.#experiment = experiment;
    this.#options = options;
    this.#needsSeals = experiment.code === codeHash();
    this.#damaged =
      this.journal.damaged + [...this.journal.doubtful.values()].filter((each) => each === "edited").length;
  }

  /** The lines of the journal that cannot be read, or were edited. It is complete after `gather`. */
  get damaged(): number {
    return this.#damaged;
  }

  #trusted(journal: Journal, key: string): RunRecord | undefined {
    const doubt = journal.doubtful.get(key);
    return doubt === "edited" || (doubt && this.#needsSeals) ? undefined : journal.get(key);
  }

  /** The stored result of a planned run, if it can be reused. A success counts before a failure. */
  find(graph: PlannedGraph, algorithm: AlgorithmSource): RunRecord | undefined {
    const key = runKey(this.#experiment, graph, algorithm);
    const records = [this.journal, ...this.#others].flatMap((journal) => this.#trusted(journal, key) ?? []);
    const sameLimits = (record: RunRecord): boolean =>
      !this.#options.retry && record.limits === limitsOf(this.#experiment);
    return (
      records.find((record) => !failed(record)) ??
      (this.#options.merging ? records.at(-1) : records.find(sameLimits))
    );
  }

  /** Makes sure that a result from `find` is in the journal. */
  #keep(record: RunRecord): void {
    if (this.#others.length === 0) return;
    const own = this.#trusted(this.journal, record.key);
    if (own?.status !== record.status || own.limits !== record.limits) this.journal.append(record);
  }

  /** Brings every stored run that is planned into the journal. Counts the planned runs, and those. */
  gather(shard?: Shard): { runs: number; reused: number } {
    const counts = { runs: 0, reused: 0 };
    const experiment = this.#experiment;
    const { doubtful } = this.journal;
    for (const graph of plannedGraphs(experiment, shard)) {
      for (const algorithm of experiment.algorithms) {
        const mayLackSeal = this.#needsSeals && doubtful.size > 0;
        if (mayLackSeal && doubtful.get(runKey(experiment, graph, algorithm)) === "unsealed") this.#damaged++;
        const record = this.find(graph, algorithm);
        if (record) this.#keep(record);
        counts.runs++;
        if (record) counts.reused++;
      }
    }
    return counts;
  }

  add(graph: PlannedGraph, algorithm: AlgorithmSource, outcome: Outcome, built?: Built): void {
    const { facts, shape, graphSeconds } = built ?? {};
    this.journal.append({
      key: runKey(this.#experiment, graph, algorithm),
      graph: graph.id,
      ...outcome,
      options: algorithm.options?.text,
      trial: algorithm.trial,
      facts,
      shape,
      graphSeconds,
      limits: limitsOf(this.#experiment),
    });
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
    for (const other of this.#others) other.close();
    const archive = new Journal(join(this.folder, ARCHIVE), "write");
    try {
      this.journal.compact(keys, archive);
    } finally {
      archive.close();
    }
  }

  close(): void {
    for (const journal of [this.journal, ...this.#others]) journal.close();
  }
}
