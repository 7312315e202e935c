import type { ResultRow, SkippedRow, Tables } from "../experiments/schema.ts";
import { groupBy } from "./statistics.ts";

/** A row whose algorithm finished. Only these are compared: a row cut by the clock depends on the machine. */
export type Run = ResultRow & { n: number; delta: number; rounds: number; filled_rounds: number };

function isRun(row: ResultRow): row is Run {
  return row.status === "ok" && Boolean(row.n && row.rounds && row.filled_rounds) && row.delta !== null;
}

/** The tables of a sweep, indexed for the report. */
export class Results {
  readonly rows: readonly ResultRow[];
  readonly runs: readonly Run[];
  /** One row of each graph, for the facts that all its rows share. */
  readonly graphs: readonly ResultRow[];
  readonly skipped: readonly SkippedRow[];
  /** In order of appearance. */
  readonly algorithms: readonly string[];
  readonly #byAlgorithm: Map<string, Run[]>;
  readonly #seconds = new Map<string, Map<string, number | null>>();

  constructor({ results, timings, skipped }: Tables) {
    this.rows = results;
    this.runs = results.filter(isRun);
    this.graphs = [...new Map(results.map((row) => [row.graph, row])).values()];
    this.skipped = skipped;
    this.algorithms = [...new Set(results.map((row) => row.algorithm))];
    this.#byAlgorithm = groupBy(this.runs, (run) => run.algorithm);
    for (const [algorithm, rows] of groupBy(timings, (row) => row.algorithm)) {
      this.#seconds.set(algorithm, new Map(rows.map((row) => [row.graph, row.seconds])));
    }
  }

  runsOf(algorithm: string): readonly Run[] {
    return this.#byAlgorithm.get(algorithm) ?? [];
  }

  seconds(row: ResultRow): number | null {
    return this.#seconds.get(row.algorithm)?.get(row.graph) ?? null;
  }
}

export function isProven(row: ResultRow): boolean {
  return row.lower_bound !== null && row.lower_bound === row.upper_bound;
}
