/** The band around a point, from the values of its graphs. */
import type { Band } from "../../../experiments/language/definitions/figure.ts";
import type { Expression } from "../../../experiments/language/tree.ts";
import type { Statistic } from "../../../experiments/language/words.ts";
import { statisticOf } from "../../query/ranges.ts";
import { planOf, soleStatistic } from "../../query/summarise.ts";
import { type Interval, meanInterval, medianInterval, shareInterval } from "../../statistics/intervals.ts";
import { spreadOf } from "../../statistics/summaries.ts";
import type { Plot } from "./curves.ts";

/** These give a value of the same kind as a single graph's. */
const LOCATIONS: readonly (Statistic | undefined)[] = ["mean", "median", "geomean", "min", "max", "share"];

const mapped = (interval: Interval | undefined, map: (end: number) => number): Interval | undefined =>
  interval && [map(interval[0]), map(interval[1])];

const ofShare = (values: readonly number[]): Interval | undefined =>
  shareInterval(statisticOf("sum", values) ?? 0, values.length);

const INTERVALS: Partial<Record<Statistic, (values: readonly number[]) => Interval | undefined>> = {
  median: medianInterval,
  mean: meanInterval,
  geomean: (values) =>
    values.includes(0) ? undefined : mapped(meanInterval(values.map(Math.log)), Math.exp),
  share: ofShare,
  count: (values) => mapped(ofShare(values), (end) => end * values.length),
};

/** The band that an expression gets: the one asked for if it has such a band, and by default the range around a median. */
export function bandOf({ definition: { band, mark } }: Plot, expression: Expression): Band {
  const statistic = soleStatistic(expression);
  if (band === undefined) return statistic === "median" && mark !== "heat" ? "range" : "none";
  const exists = band === "ci95" ? statistic && INTERVALS[statistic] : LOCATIONS.includes(statistic);
  return exists ? band : "none";
}

/** It takes the same arithmetic as the summary, as in 100*share(b = 2). */
export function bandAround(
  expression: Expression,
  band: Band,
  values: readonly number[],
): Interval | undefined {
  if (band === "none") return undefined;
  const { summaries, combine } = planOf(expression);
  const { min, q1, q3, max } = spreadOf(values);
  const spread: Interval = band === "range" ? [min, max] : [q1, q3];
  const interval = band === "ci95" ? INTERVALS[summaries[0].statistic]?.(values) : spread;
  return (interval && combine([interval])) ?? undefined;
}

/** What a graph's own value is compared with, to find the graph that is nearest to a point. */
export function typicalValue(expression: Expression, values: readonly number[]): number {
  const [{ statistic }] = planOf(expression).summaries;
  return statisticOf(LOCATIONS.includes(statistic) ? statistic : "median", values) ?? values[0];
}
