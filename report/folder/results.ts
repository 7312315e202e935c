import type { FigureDefinition } from "../../experiments/language/definitions/figure.ts";
import type { ReportDefinition } from "../../experiments/language/definitions/report.ts";
import { storedScope } from "../../experiments/language/definitions/requests.ts";
import type { TableDefinition } from "../../experiments/language/definitions/table.ts";
import { scopeOf, variantName } from "../../experiments/language/on-rows.ts";
import { RUN_WORDS, type Scope } from "../../experiments/language/words.ts";
import type {
  ExampleRow,
  ResultRow,
  SkippedRow,
  Tables,
  TimingRow,
} from "../../experiments/sweep/plan/schema.ts";
import { groupBy } from "../../graph/collections.ts";
import { mean } from "../statistics/summaries.ts";
import { averaged, comparable, identitiesOf } from "./copies.ts";
import { isRun, type Run } from "./run.ts";

const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu;

/** SVG cannot hold control characters. */
export function printableText(text: string): string {
  return text.replace(UNPRINTABLE, "\ufffd");
}

function printable<Row extends object>(row: Row): Row {
  if (!Object.values(row).some((cell) => typeof cell === "string" && cell.search(UNPRINTABLE) >= 0))
    return row;
  return Object.fromEntries(
    Object.entries(row).map(([name, cell]) => [name, typeof cell === "string" ? printableText(cell) : cell]),
  ) as Row;
}

/** What tells a row's algorithm from all others, and from itself with other options. */
export const variantOf = ({ algorithm, options }: Pick<ResultRow, "algorithm" | "options">): string =>
  variantName(algorithm, options);

function meanOf(trials: readonly ResultRow[]): ResultRow & { trials?: number } {
  if (trials.length === 1 || !trials.every(isRun)) return trials.find((row) => !isRun(row)) ?? trials[0];
  return { ...averaged(trials, RUN_WORDS), trials: trials.length };
}

function runOf(row: ResultRow): Run | undefined {
  if (!isRun(row)) return undefined;
  return row.options ? { ...row, algorithm: variantOf(row), options: "" } : row;
}

/** By graph, and then by `variantOf`. */
type Index<Row> = Map<string, Map<string, Row[]>>;

/** Imported results may have fewer trials on some graphs. The trials that they lack do not apply, and did not fail. */
function madeTrials(trials: ResultRow[]): ResultRow[] {
  const made = trials.filter(({ status }) => status !== "not-applicable");
  return trials.length > 1 && made.length > 0 ? made : trials;
}

const indexed = <Row extends ResultRow | TimingRow>(graphs: Map<string, Row[]>): Index<Row> =>
  new Map([...graphs].map(([graph, own]) => [graph, groupBy(own, variantOf)]));

/** The tables of a sweep, indexed for the report. */
export class Results {
  readonly rows: readonly ResultRow[];
  readonly runs: readonly Run[];
  /** One row of each graph, for the facts that all its rows share. */
  readonly graphs: readonly ResultRow[];
  readonly skipped: readonly SkippedRow[];
  readonly examples: readonly ExampleRow[];
  readonly claims: Tables["claims"];
  readonly figures: readonly FigureDefinition[];
  readonly tables: readonly TableDefinition[];
  readonly report?: ReportDefinition;
  /** For reading the texts of figures and tables. */
  readonly scope: Scope;
  /** By `variantOf`, in order of appearance. */
  readonly algorithms: readonly string[];
  /** Those of them that have rounds without a sequence. */
  readonly reporters: ReadonlySet<string>;
  readonly #byAlgorithm: Map<string, Run[]>;
  readonly #byGraph: Map<string, ResultRow[]>;
  readonly #means: Map<string, ResultRow[]>;
  readonly #trials: Index<ResultRow>;
  readonly #timings: Index<TimingRow>;
  readonly #identities: Map<string, string>;

  constructor(tables: Tables) {
    this.rows = comparable(tables.results.map(printable));
    this.#byGraph = groupBy(this.rows, (row) => row.graph);
    this.#trials = indexed(this.#byGraph);
    for (const own of this.#trials.values())
      for (const [name, trials] of own) own.set(name, madeTrials(trials));
    this.#means = new Map([...this.#trials].map(([graph, own]) => [graph, [...own.values()].map(meanOf)]));
    this.#timings = indexed(groupBy(tables.timings.map(printable), (row) => row.graph));
    this.graphs = [...this.#byGraph.values()].map((rows) => rows[rows.length - 1]);
    this.skipped = tables.skipped.map(printable);
    this.examples = tables.examples.map(printable);
    this.claims = tables.claims.map(printable);
    this.figures = tables.figures ?? [];
    this.tables = tables.tables ?? [];
    this.report = tables.report;
    this.scope = storedScope(scopeOf(this.graphs, []));
    this.#identities = identitiesOf(this.graphs);
    this.algorithms = [...new Set(this.rows.map(variantOf))];
    this.reporters = new Set(this.rows.filter(({ reported }) => reported).map(variantOf));
    this.runs = [...this.#means.values()].flat().flatMap((row) => runOf(row) ?? []);
    this.#byAlgorithm = groupBy(this.runs, (run) => run.algorithm);
  }

  runsOf(algorithm: string): readonly Run[] {
    return this.#byAlgorithm.get(algorithm) ?? [];
  }

  /** All rows of this row's graph. */
  rowsOn({ graph }: ResultRow): readonly ResultRow[] {
    return this.#byGraph.get(graph) ?? [];
  }

  /** One row for each algorithm and set of options on this row's graph: the mean of its trials, or one that did not finish. */
  meansOn({ graph }: ResultRow): readonly ResultRow[] {
    return this.#means.get(graph) ?? [];
  }

  /** The rows of an algorithm on this row's graph, finished or not. */
  trialsOn({ graph }: ResultRow, algorithm: string): readonly ResultRow[] {
    return this.#trials.get(graph)?.get(algorithm) ?? [];
  }

  /** The finished run of an algorithm on this row's graph. */
  runOn(row: ResultRow, algorithm: string): Run | undefined {
    const trials = this.trialsOn(row, algorithm);
    return trials.length > 0 ? runOf(meanOf(trials)) : undefined;
  }

  /** It is equal for the renumbered copies of a graph, which a query counts once. */
  identityOf({ graph }: ResultRow): string {
    return this.#identities.get(graph) ?? graph;
  }

  secondsOfTrial(row: ResultRow): number | null {
    const timings = this.#timings.get(row.graph)?.get(variantOf(row));
    return timings?.find(({ trial }) => trial === row.trial)?.seconds ?? null;
  }

  /** The mean over the trials that finished. */
  seconds(row: ResultRow | Run, column: "seconds" | "decomposition_seconds" = "seconds"): number | null {
    if ("copies" in row && row.copies) {
      const each = row.copies.flatMap((copy) => this.seconds(copy, column) ?? []);
      return each.length > 0 ? mean(each) : null;
    }
    const name = variantOf(row);
    const trials = this.trialsOn(row, name);
    const values: number[] = [];
    for (const { trial, [column]: value = null } of this.#timings.get(row.graph)?.get(name) ?? [])
      if (value !== null && trials.every((each) => each.trial !== trial || isRun(each))) values.push(value);
    return values.length > 0 ? mean(values) : null;
  }
}
