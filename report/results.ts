import type {
  ExampleRow,
  ResultRow,
  SkippedRow,
  Tables,
  TimingRow,
} from "../experiments/sweep/plan/schema.ts";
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
  readonly #byGraph: Map<string, ResultRow[]>;
  readonly #timings = new Map<string, Map<string, TimingRow>>();

  constructor(tables: Tables) {
    const [results, timings] = [tables.results.map(printable), tables.timings.map(printable)];
    this.rows = results;
    this.runs = results.filter(isRun);
    this.graphs = [...new Map(results.map((row) => [row.graph, row])).values()];
    this.skipped = tables.skipped.map(printable);
    this.examples = tables.examples.map(printable);
    this.algorithms = [...new Set(results.map((row) => row.algorithm))];
    this.#byAlgorithm = groupBy(this.runs, (run) => run.algorithm);
    this.#byGraph = groupBy(results, (row) => row.graph);
    for (const [algorithm, rows] of groupBy(timings, (row) => row.algorithm)) {
      this.#timings.set(algorithm, new Map(rows.map((row) => [row.graph, row])));
    }
  }

  runsOf(algorithm: string): readonly Run[] {
    return this.#byAlgorithm.get(algorithm) ?? [];
  }

  /** All rows of this row's graph. */
  rowsOn({ graph }: ResultRow): readonly ResultRow[] {
    return this.#byGraph.get(graph) ?? [];
  }

  /** The finished run of an algorithm on this row's graph. */
  runOn(row: ResultRow, algorithm: string): Run | undefined {
    return this.rowsOn(row).find((other): other is Run => other.algorithm === algorithm && isRun(other));
  }

  timing(row: ResultRow): TimingRow | undefined {
    return this.#timings.get(row.algorithm)?.get(row.graph);
  }

  seconds(row: ResultRow): number | null {
    return this.timing(row)?.seconds ?? null;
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
