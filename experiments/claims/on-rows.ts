/** Tests a claim on one graph of a sweep, from its rows of results.csv. */
import { type Decision, decideBracket, type Outcome, strain } from "./decide.ts";
import type { Formula } from "./parse.ts";
import type { GraphWord, RunWord } from "./words.ts";

export type Row = Readonly<Record<Exclude<GraphWord, "b"> | RunWord, number | boolean | null>> & {
  readonly algorithm: string;
  readonly options: string;
  readonly status: string;
};

/** "anneal (steps=100)": what tells an algorithm from the same one with other options. */
export function variantName(algorithm: string, options?: string): string {
  return options ? `${algorithm} (${options})` : algorithm;
}

/** A name stands for all of its options and trials, and a variant's name for all of its trials. */
export function isRunOf(name: string, { algorithm, options }: Row): boolean {
  return name === algorithm || name === variantName(algorithm, options);
}

export function isUnfinished({ status }: Pick<Row, "status">): boolean {
  return status === "timeout" || status === "error";
}

export interface GraphTest<R extends Row> extends Decision {
  /** For each name in the claim, the run that came off worst. */
  readonly runs: ReadonlyMap<string, R>;
  /** The first of those, or any row of the graph. */
  readonly row: R;
  /** Runs in error or timed out that could have changed the outcome: those that it names, or any that might have settled b. */
  readonly unfinished: number;
}

export const namesIn = ({ terms }: Formula): string[] => [
  ...new Set(terms.flatMap(({ algorithm }) => algorithm ?? [])),
];

/** A failure by any run counts first. */
const PRECEDENCE: readonly Outcome[] = ["void", "lacking", "holds", "undecided", "fails"];

/** Every choice of one finished run for each name. Runs with the same numbers are tried once. */
function choices<R extends Row>(formula: Formula, rows: readonly R[]): Map<string, R>[] {
  let all = [new Map<string, R>()];
  for (const name of namesIn(formula)) {
    const numbers = (row: R): string =>
      formula.terms.map((term) => term.algorithm === name && row[term.word]).join();
    const runs = rows.filter((row) => row.status === "ok" && isRunOf(name, row));
    const distinct = [...new Map(runs.toReversed().map((row) => [numbers(row), row])).values()];
    if (runs.length > 0) all = all.flatMap((chosen) => distinct.map((row) => new Map(chosen).set(name, row)));
  }
  return all;
}

export function testOnRows<R extends Row>(formula: Formula, rows: readonly R[]): GraphTest<R> {
  const graph = rows[rows.length - 1];
  const tests = choices(formula, rows).map((chosen) => {
    const values = formula.terms.map((term) => {
      const cell =
        term.algorithm === undefined
          ? graph[term.word === "b" ? "lower_bound" : term.word]
          : chosen.get(term.algorithm)?.[term.word];
      return cell === null || cell === undefined ? null : Number(cell);
    });
    const [row = graph] = chosen.values();
    return { ...decideBracket(formula, values, Number(graph.upper_bound ?? graph.n)), row, runs: chosen };
  });
  const order = (a: Decision, b: Decision): number =>
    PRECEDENCE.indexOf(a.outcome) - PRECEDENCE.indexOf(b.outcome) || strain(a) - strain(b);
  const worst = tests.reduce((a, b) => (order(b, a) > 0 ? b : a));
  const { outcome } = worst;
  const names = namesIn(formula);
  const open =
    outcome === "undecided" || (outcome === "lacking" && names.length === 0 && graph.lower_bound === null);
  const bears = (row: R): boolean => isUnfinished(row) && (open || names.some((name) => isRunOf(name, row)));
  return { ...worst, unfinished: outcome === "void" ? 0 : rows.filter(bears).length };
}
