/** The third step of a query: one number for a group, in which each graph counts once. */
import type { Range } from "../../experiments/language/decide.ts";
import type { Expression, Summary } from "../../experiments/language/tree.ts";
import type { Statistic } from "../../experiments/language/words.ts";
import type { ResultRow } from "../../experiments/sweep/plan/schema.ts";
import { groupBy, remembered } from "../../graph/collections.ts";
import { InputError, quoted } from "../../graph/input/errors.ts";
import { hullOf, quantityOfRanges, statisticOf, statisticOfRanges } from "./ranges.ts";
import { type Case, type Reading, settlementsOf } from "./reading.ts";
import { reportersIn } from "./reported.ts";

/** What one graph gives to a summary. */
export interface Sample {
  readonly graph: ResultRow;
  readonly identity: string;
  /** Its cases, with those of its renumbered copies. */
  readonly cases: readonly Case[];
  /** Its ends are equal unless a bracket bears on it. */
  readonly range: Range;
}

export interface Cell {
  readonly value: Range | null;
  /** The graphs that the value is over. */
  readonly samples: readonly Sample[];
  /** The number of graphs in the group, with those that lack a value. */
  readonly groupSize: number;
  /** Set if the value rests on rounds without a sequence. */
  readonly isReported: boolean;
}

export interface Plan {
  /** The samples of a cell are those of the first. */
  readonly summaries: readonly (Summary & { readonly implied?: boolean })[];
  /** The value of the expression, from those of its summaries. */
  readonly combine: (values: readonly (Range | null)[]) => Range | null;
}

export const hasSummary = ({ terms }: Expression): boolean => terms.some(({ word }) => word === "summary");

/** An expression without a summary means its median. So does a word beside summaries, which must not vary. */
export const planOf = remembered((expression: Expression): Plan => {
  const median = (argument: Expression): Plan["summaries"][number] => ({
    statistic: "median",
    argument,
    implied: true,
  });
  if (!hasSummary(expression)) return { summaries: [median(expression)], combine: ([value]) => value };
  return {
    summaries: expression.terms.map((term) =>
      term.word === "summary"
        ? term.summary
        : median({ text: term.word, terms: [term], quantity: { kind: "term", index: 0 } }),
    ),
    combine: (values) => quantityOfRanges(expression.quantity, values),
  };
});

/** The statistic of an expression that has only one. */
export function soleStatistic(expression: Expression): Statistic | undefined {
  const { summaries } = planOf(expression);
  return summaries.length === 1 ? summaries[0].statistic : undefined;
}

/** The cases of each graph, with those of its renumbered copies. */
export function byGraph(cases: readonly Case[]): Case[][] {
  return [...groupBy(cases, ({ identity }) => identity).values()];
}

/** What one graph gives to a summary: the mean over its trials and copies, except that `min` and `max` see each of them. */
export function valueOfGraph(
  reading: Reading,
  { statistic, argument, implied }: Plan["summaries"][number],
  cases: readonly Case[],
): Range | null {
  const overTrials = statistic === "min" || statistic === "max" ? statistic : "mean";
  const values = settlementsOf(cases).map((settled) =>
    statisticOf(overTrials, reading.numbersOf(argument, settled, implied ? "mean of trials" : "each trial")),
  );
  return values.includes(null) ? null : hullOf(values as number[]);
}

/** The value of an expression on one graph, where any summary in it goes over the graph's trials. */
export function expressionOnGraph(
  reading: Reading,
  argument: Expression,
  cases: readonly Case[],
): Range | null {
  return valueOfGraph(reading, { statistic: "mean", argument, implied: true }, cases);
}

/** A word beside summaries must have one value in the group. Its median would make mean(rounds) / b a ratio of unlike things. */
function checkLoneWords(expression: Expression, ranges: readonly (readonly Range[])[]): void {
  for (const [i, { word, name = word, algorithm }] of hasSummary(expression)
    ? expression.terms.entries()
    : []) {
    const text = algorithm === undefined ? name : `${word}("${algorithm}")`;
    if (word !== "summary" && ranges[i].some((range) => String(range) !== String(ranges[i][0])))
      throw new InputError(
        `in ${quoted(expression.text)}, ${text} differs between the graphs of a group; put it in a summary, as in mean(${text})`,
      );
  }
}

/** Summaries that are combined are over the same graphs, which are those that have a value for each of them. */
export function summarise(reading: Reading, expression: Expression, cases: readonly Case[]): Cell {
  const { summaries, combine } = planOf(expression);
  const graphs = byGraph(cases);
  const samples: Sample[] = [];
  const ranges = summaries.map((): Range[] => []);
  for (const own of graphs) {
    const found = summaries.map((summary) => valueOfGraph(reading, summary, own));
    if (found.includes(null)) continue;
    for (const [i, range] of found.entries()) ranges[i].push(range as Range);
    samples.push({ graph: own[0].graph, identity: own[0].identity, cases: own, range: found[0] as Range });
  }
  checkLoneWords(expression, ranges);
  const values = summaries.map(({ statistic }, i) => statisticOfRanges(statistic, ranges[i]));
  const used = reading.results.reporters.size > 0 ? samples.flatMap((sample) => sample.cases) : [];
  const isReported = reportersIn(reading.results, [expression], used).length > 0;
  return { value: combine(values), samples, groupSize: graphs.length, isReported };
}

export const isIncomplete = ({ samples, groupSize }: Cell): boolean => samples.length < groupSize;
