import type { ExampleRow, ResultRow, SkippedRow, Tables } from "../experiments/schema.ts";
import { groupBy } from "./statistics.ts";

/** A row whose algorithm finished. Only these are compared: a row cut by the clock depends on the machine. */
export type Run = ResultRow & { n: number; delta: number; rounds: number; filled_rounds: number };

function isRun(row: ResultRow): row is Run {
  return row.status === "ok" && Boolean(row.n && row.rounds && row.filled_rounds) && row.delta !== null;
}

const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu;

/** SVG cannot hold control characters. */
export function printableText(text: string): string {
  return text.replace(UNPRINTABLE, "\ufffd");
}

function printable<Row extends object>(row: Row): Row {
  const cells = Object.entries(row);
  if (!cells.some(([, cell]) => typeof cell === "string" && cell.search(UNPRINTABLE) >= 0)) return row;
  return Object.fromEntries(
    cells.map(([name, cell]) => [name, typeof cell === "string" ? printableText(cell) : cell]),
  ) as Row;
}

/** The tables of a sweep, indexed for the report. */
export class Results {
  readonly rows: readonly ResultRow[];
  readonly runs: readonly Run[];
  /** One row of each graph, for the facts that all its rows share. */
  readonly graphs: readonly ResultRow[];
  readonly skipped: readonly SkippedRow[];
  readonly examples: readonly ExampleRow[];
  /** In order of appearance. */
  readonly algorithms: readonly string[];
  readonly #byAlgorithm: Map<string, Run[]>;
  readonly #seconds = new Map<string, Map<string, number | null>>();

  constructor(tables: Tables) {
    const [results, timings] = [tables.results.map(printable), tables.timings.map(printable)];
    this.rows = results;
    this.runs = results.filter(isRun);
    this.graphs = [...new Map(results.map((row) => [row.graph, row])).values()];
    this.skipped = tables.skipped.map(printable);
    this.examples = tables.examples.map(printable);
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

/** The known exception does not count. */
export function brokeGuarantee(row: ResultRow): boolean {
  return row.within_guarantee === false && !row.known_exception;
}

export function isUnfinished({ status }: ResultRow): boolean {
  return status === "timeout" || status === "error";
}

export function isProven(row: ResultRow): boolean {
  return row.lower_bound !== null && row.lower_bound === row.upper_bound;
}

/** Rounds over the burning number, at the least and at the most. The two are equal where b is proven. */
export function ratioRange(run: Run, rounds = run.rounds): [number, number] {
  return [rounds / (run.upper_bound || run.filled_rounds), rounds / (run.lower_bound || 1)];
}

/** Filled rounds over the proven lower bound: the approximation ratio, or a little more where b is bracketed. */
export function quality(run: Run): number {
  return ratioRange(run, run.filled_rounds)[1];
}
