/**
 * 95% confidence intervals from independent graphs. Each is undefined where it would cover less often than that.
 * `coverage.system.test.ts` measures how often they cover.
 */
import { betaChance, betaQuantile, studentCriticalValue } from "./distributions.ts";
import { deviation, mean, precise, spreadOf } from "./summaries.ts";

export type Interval = readonly [low: number, high: number];

/** The chance with which an interval may miss on each side. */
const TAIL = 0.025;

/** All of five values lie on one side of the median with chance 1/16, which is more than 5%. */
export const MIN_GRAPHS_FOR_MEDIAN = 6;

/** With fewer graphs, the interval of a mean falls short on log-normal values with σ = 1. */
export const MIN_GRAPHS_FOR_MEAN = 15;

/** The rule of three: a sample of n misses a kind of graph whose share is 3/n with a chance of 5%. */
const UNSEEN_GRAPHS = 3;

/**
 * From the k-th least value to the k-th greatest, for the greatest k that covers. The number of values below the
 * median is binomial, so this holds for every distribution, and ties only raise the coverage.
 */
export function medianInterval(values: readonly number[]): Interval | undefined {
  const count = values.length;
  if (count < MIN_GRAPHS_FOR_MEDIAN) return undefined;
  const chanceAboveMedian = (rank: number): number => 1 - betaChance(1 / 2, rank, count + 1 - rank);
  let rank = Math.floor(count / 2);
  while (chanceAboveMedian(rank) > TAIL) rank--;
  const sorted = new Float64Array(values).sort();
  return [sorted[rank - 1], sorted[count - rank]];
}

/**
 * Clopper and Pearson's interval, which covers every share from one graph on. A graph may count as a fraction of a
 * success, its mean over trials, which varies less than a whole success or failure does.
 */
export function shareInterval(successes: number, count: number): Interval | undefined {
  if (count < 1) return undefined;
  const failures = count - successes;
  return [
    successes > 0 ? betaQuantile(TAIL, successes, failures + 1) : 0,
    failures > 0 ? betaQuantile(1 - TAIL, successes + 1, failures) : 1,
  ];
}

/**
 * Student's interval, with each end moved out by what a few unseen graphs at that extreme would add to the mean.
 * Student's alone covers under 90% on skewed or nearly constant values, such as round counts. Values that are all
 * equal say nothing of how far a rare one may lie, and get no interval. No interval of a mean covers for every
 * distribution, so this one rests on simulation. Its ends may lie outside the values that are possible.
 */
export function meanInterval(values: readonly number[]): Interval | undefined {
  const count = values.length;
  if (count < MIN_GRAPHS_FOR_MEAN) return undefined;
  const { min, max } = spreadOf(values);
  if (precise(min) === precise(max)) return undefined;
  const centre = mean(values);
  const margin = (studentCriticalValue(1 - 2 * TAIL, count - 1) * deviation(values)) / Math.sqrt(count);
  const shiftTowards = (extreme: number): number => (UNSEEN_GRAPHS * (extreme - centre)) / count;
  return [centre - margin + shiftTowards(min), centre + margin + shiftTowards(max)];
}
