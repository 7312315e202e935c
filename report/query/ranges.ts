/** Statistics and arithmetic on numbers that are known only to lie in a range. */
import type { Range } from "../../experiments/language/decide.ts";
import {
  approximate,
  decimal,
  NO_VALUE,
  simplified,
  TOO_CLOSE,
} from "../../experiments/language/numbers/real.ts";
import type { Quantity } from "../../experiments/language/tree.ts";
import type { Statistic } from "../../experiments/language/words.ts";
import { deviation, mean, spreadOf } from "../statistics/summaries.ts";

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const least = (values: readonly number[]): number => values.reduce((a, b) => Math.min(a, b));
const greatest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b));

/** The values of a condition are 1 and 0, or the share of a graph's trials that meet it. */
const STATISTICS: Readonly<Record<Statistic, (values: readonly number[]) => number>> = {
  mean,
  median: (values) => spreadOf(values).median,
  geomean: (values) => Math.exp(mean(values.map(Math.log))),
  sd: deviation,
  sum,
  min: least,
  max: greatest,
  count: sum,
  share: mean,
};

/** Null where there is none, as for the deviation of one value. */
export function statisticOf(statistic: Statistic, values: readonly number[]): number | null {
  if (values.length === 0) return null;
  if (values.length === 1 && statistic !== "sd" && statistic !== "geomean") return values[0];
  const isConstant = values.every((value) => value === values[0]);
  // Floating point would blur the mean of equal values, and give them a deviation.
  if (isConstant && (statistic === "mean" || statistic === "median")) return values[0];
  const value = isConstant && statistic === "sd" && values.length > 1 ? 0 : STATISTICS[statistic](values);
  return Number.isFinite(value) ? value : null;
}

export const hullOf = (values: readonly number[]): Range => [least(values), greatest(values)];

export const isOpen = ([low, high]: Range): boolean => low < high;

const SEARCH_STEPS = 100;

/** The least value of a convex function on a range, by ternary search. */
function minimum(convex: (at: number) => number, [from, to]: Range): number {
  let [low, high] = [from, to];
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const third = (high - low) / 3;
    if (convex(low + third) < convex(high - third)) high -= third;
    else low += third;
  }
  return convex(low);
}

/**
 * The sum of squared deviations is the least, over all centres, of the squared distances to that centre. So it is at
 * least that least with each value as near as its range allows, and at most that with each as far. The first is attained.
 */
function deviationOfRanges(ranges: readonly Range[]): Range {
  const nearest = (centre: number, [low, high]: Range): number => Math.max(0, low - centre, centre - high);
  const farthest = (centre: number, [low, high]: Range): number => Math.max(centre - low, high - centre);
  const [low, high] = [nearest, farthest].map((distance) => {
    const squares = (centre: number): number => sum(ranges.map((range) => distance(centre, range) ** 2));
    const variance = minimum(squares, hullOf(ranges.flat())) / (ranges.length - 1);
    return Number(Math.sqrt(variance).toFixed(12));
  });
  return [low, high];
}

/** Every statistic but the deviation rises with each value, and so has its ends where the values have theirs. */
export function statisticOfRanges(statistic: Statistic, ranges: readonly Range[]): Range | null {
  const [low, high] = [0, 1].map((end) =>
    statisticOf(
      statistic,
      ranges.map((range) => range[end]),
    ),
  );
  if (low === null || high === null) return null;
  return statistic === "sd" && ranges.some(isOpen) ? deviationOfRanges(ranges) : [low, high];
}

/** A mean that should be whole may be off in its last digits, which `ceil` would make a whole unit. */
const SIGNIFICANT_DIGITS = 14;

/** Each operation but the remainder is monotone in each operand on either side of 0. */
function operationOnRanges(
  { name, apply }: Quantity & { kind: "operation" },
  operands: Range[],
): Range | null {
  if (name === "%" && operands.some(isOpen)) return null;
  const corners = operands.reduce<number[][]>(
    (before, [low, high]) => {
      const tried = new Set(low < 0 && high > 0 ? [low, 0, high] : [low, high]);
      return before.flatMap((corner) => Array.from(tried, (value) => [...corner, value]));
    },
    [[]],
  );
  try {
    const reals = corners.map((corner) =>
      corner.map((value) => decimal(value.toPrecision(SIGNIFICANT_DIGITS))),
    );
    const values = reals.map((corner) => approximate(simplified(apply(...corner))));
    return values.every(Number.isFinite) ? hullOf(values) : null;
  } catch (error) {
    if (error === NO_VALUE || error === TOO_CLOSE) return null;
    throw error;
  }
}

/** A range that holds the quantity, for any values of its terms within their ranges. */
export function quantityOfRanges(quantity: Quantity, terms: readonly (Range | null)[]): Range | null {
  if (quantity.kind === "term") return terms[quantity.index];
  if (quantity.kind === "text") return null;
  if (quantity.kind === "number") return [approximate(quantity.value), approximate(quantity.value)];
  const operands = quantity.operands.map((operand) => quantityOfRanges(operand, terms));
  return operands.includes(null) ? null : operationOnRanges(quantity, operands as Range[]);
}
