/** Decides a claim, or works out an expression, for given values. */

import {
  approximate,
  compare,
  decimal,
  fraction,
  NO_VALUE,
  type Real,
  simplified,
  TOO_CLOSE,
} from "./numbers/real.ts";
import type { Comparison, Condition, Expression, Formula, Quantity } from "./tree.ts";

/**
 * `void`: the premise is false. `lacking`: a number is missing or does not exist. `undecided`: a bracket, or a
 * tie between logarithms, leaves it open.
 */
export type Outcome = "holds" | "fails" | "void" | "lacking" | "undecided";

export type Range = readonly [low: number, high: number];

/** The comparison that comes nearest to deciding the other way. Its numbers are rounded, and only for show. */
export interface Margin {
  readonly comparison: Comparison;
  /** Ranges, since b may be bracketed. */
  readonly left: Range;
  readonly right: Range;
  /** Up to 1 where it holds and from 1 where it fails: the side that should be smaller over the other, if both are positive. */
  readonly strain: number;
}

export interface Decision {
  readonly outcome: Outcome;
  /** Set if it holds or fails. */
  readonly margin?: Margin;
}

/** A parameter whose decimal only comes near the expression that defined it, as for `p: 1/n`. */
export class Exact {
  /** What the generator gets, and results.csv shows. */
  readonly rounded: number;
  readonly real: Real;
  /** Equal only for equal numbers. */
  readonly #key: string;

  constructor(rounded: number, real: Real, key: string) {
    this.rounded = rounded;
    this.real = real;
    this.#key = key;
  }

  toJSON(): object {
    return { exact: this.#key };
  }
}

export const rounded = <T>(value: T | Exact): T | number => (value instanceof Exact ? value.rounded : value);

/** A range is a bracket on a whole number, such as an unsettled b. */
export type Value = number | Exact | string | Range | null;

/** By `terms`. */
export type Values = readonly Value[];

export const bracket = (low: number, high: number): number | Range => (low === high ? low : [low, high]);

const isBracket = (value: Value): value is Range => Array.isArray(value);

/** Every choice of a number from each bracket, since nothing need be monotone in them. */
export function* settled(values: Values): Generator<Values> {
  const place = values.findIndex(isBracket);
  if (place < 0) yield values;
  else {
    const [low, high] = values[place] as Range;
    for (let value = low; value <= high; value++) yield* settled(values.with(place, value));
  }
}

/** The sides of a comparison of texts. */
const NO_NUMBER: Range = [Number.NaN, Number.NaN];

const HOLDS: Readonly<Record<string, (order: number) => boolean>> = {
  "<=": (order) => order <= 0,
  "<": (order) => order < 0,
  ">=": (order) => order >= 0,
  ">": (order) => order > 0,
  "=": (order) => order === 0,
  "!=": (order) => order !== 0,
};

function textOf(quantity: Quantity, values: Values): string | undefined {
  const value =
    quantity.kind === "term" ? values[quantity.index] : quantity.kind === "text" && quantity.value;
  return typeof value === "string" ? value : undefined;
}

/** Throws `NO_VALUE` or `TOO_CLOSE`. A decimal counts as it is written: 0.1 is a tenth. */
export function quantityOf(quantity: Quantity, values: Values): Real {
  if (quantity.kind === "number") return quantity.value;
  if (quantity.kind === "operation")
    return quantity.apply(...quantity.operands.map((each) => quantityOf(each, values)));
  const value = quantity.kind === "term" ? values[quantity.index] : null;
  if (value instanceof Exact) return value.real;
  if (typeof value !== "number") throw NO_VALUE;
  return Number.isInteger(value) ? fraction(BigInt(value)) : decimal(String(value));
}

/** For showing: rounded, and from the least to the greatest value that the brackets allow. Null if one has none. */
export function evaluate({ quantity }: Expression, values: Values): Exclude<Value, Exact> {
  if (quantity.kind === "term") return rounded(values[quantity.index]);
  if (quantity.kind === "text") return quantity.value;
  let [low, high] = [Infinity, -Infinity];
  try {
    for (const each of settled(values)) {
      const value = approximate(simplified(quantityOf(quantity, each)));
      [low, high] = [Math.min(low, value), Math.max(high, value)];
    }
  } catch (error) {
    if (error === NO_VALUE || error === TOO_CLOSE) return null;
    throw error;
  }
  return Number.isFinite(high - low) ? bracket(low, high) : null;
}

function strainOf(relation: string, left: number, right: number): number {
  const [small, large] = relation.startsWith(">") ? [right, left] : [left, right];
  const excess = (small - large) / Math.max(1, Math.abs(small), Math.abs(large));
  if (relation === "=" || relation === "!=") return 1 + (relation === "=" ? 1 : -1) * Math.abs(excess);
  return small > 0 && large > 0 ? small / large : 1 + excess;
}

function compared(comparison: Comparison, values: Values): Decision {
  const [one, other] = comparison.sides.map((side) => textOf(side, values));
  if (one !== undefined && other !== undefined && /^!?=$/.test(comparison.relation)) {
    const holds = HOLDS[comparison.relation](Number(one !== other));
    const margin = { comparison, left: NO_NUMBER, right: NO_NUMBER, strain: holds ? 0 : 2 };
    return { outcome: holds ? "holds" : "fails", margin };
  }
  try {
    const [x, y] = comparison.sides.map((side) => quantityOf(side, values));
    const [left, right] = [approximate(x), approximate(y)];
    const strain = strainOf(comparison.relation, left, right);
    return {
      outcome: HOLDS[comparison.relation](compare(x, y)) ? "holds" : "fails",
      margin: {
        comparison,
        left: [left, left],
        right: [right, right],
        strain: Number.isNaN(strain) ? 1 : strain,
      },
    };
  } catch (error) {
    if (error === NO_VALUE || error === TOO_CLOSE)
      return { outcome: error === NO_VALUE ? "lacking" : "undecided" };
    throw error;
  }
}

export const strain = ({ margin }: Decision): number => margin?.strain ?? 0;

/** One failing part decides an `and`, and one that holds an `or`, whatever is known of the others. */
function judged(condition: Condition, values: Values): Decision {
  if (condition.kind === "comparison") return compared(condition, values);
  const parts = condition.parts.map((part) => judged(part, values));
  if (condition.kind === "not") {
    const [{ outcome, margin }] = parts;
    return margin
      ? {
          outcome: outcome === "holds" ? "fails" : "holds",
          margin: { ...margin, strain: 1 / Math.max(1e-9, margin.strain) },
        }
      : parts[0];
  }
  const [decisive, side] = condition.kind === "and" ? ["fails", 1] : ["holds", -1];
  parts.sort((a, b) => side * (strain(b) - strain(a)));
  return parts.find(({ outcome }) => outcome === decisive) ?? parts.find(({ margin }) => !margin) ?? parts[0];
}

function decideSettled({ premise, conclusion }: Formula, values: Values): Decision {
  const given = premise && judged(premise, values).outcome;
  if (given === undefined || given === "holds") return judged(conclusion, values);
  return { outcome: given === "fails" ? "void" : given };
}

function widened(a: Margin, b: Margin): Margin {
  const both = (x: Range, y: Range): Range => [Math.min(x[0], y[0]), Math.max(x[1], y[1])];
  if (a.comparison !== b.comparison) return a.strain <= b.strain ? a : b;
  return {
    ...a,
    left: both(a.left, b.left),
    right: both(a.right, b.right),
    strain: Math.min(a.strain, b.strain),
  };
}

export function decide(formula: Formula, values: Values): Decision {
  let all: Decision | undefined;
  for (const each of settled(values)) {
    const next = decideSettled(formula, each);
    all ??= next;
    // A graph that may not meet the premise cannot refute the claim, and is no support for it either.
    const kept = [all, next].every(({ outcome }) => outcome === "holds" || outcome === "void");
    if (all.outcome !== next.outcome && !kept) return { outcome: "undecided" };
    if (all.margin && next.margin) all = { ...all, margin: widened(all.margin, next.margin) };
    else if (next.outcome === "void") all = next;
  }
  return all ?? { outcome: "undecided" };
}
