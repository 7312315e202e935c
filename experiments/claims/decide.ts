/** Decides a claim for given numbers. */
import type { Comparison, Condition, Formula, Quantity } from "./parse.ts";
import { approximate, compare, fraction, NO_VALUE, type Real, TOO_CLOSE } from "./real.ts";

/**
 * `void`: the premise is false. `lacking`: a number is missing or does not exist. `undecided`: the bracket on b, or a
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

/** By `Formula.terms`. */
export type Values = readonly (number | null)[];

const HOLDS: Readonly<Record<string, (order: number) => boolean>> = {
  "<=": (order) => order <= 0,
  "<": (order) => order < 0,
  ">=": (order) => order >= 0,
  ">": (order) => order > 0,
  "=": (order) => order === 0,
  "!=": (order) => order !== 0,
};

function quantityOf(quantity: Quantity, values: Values): Real {
  if (quantity.kind === "number") return quantity.value;
  if (quantity.kind === "operation")
    return quantity.apply(...quantity.operands.map((each) => quantityOf(each, values)));
  const value = values[quantity.index];
  if (value === null) throw NO_VALUE;
  return fraction(BigInt(value));
}

function strainOf(relation: string, left: number, right: number): number {
  const [small, large] = relation.startsWith(">") ? [right, left] : [left, right];
  const excess = (small - large) / Math.max(1, Math.abs(small), Math.abs(large));
  if (relation === "=" || relation === "!=") return 1 + (relation === "=" ? 1 : -1) * Math.abs(excess);
  return small > 0 && large > 0 ? small / large : 1 + excess;
}

function compared(comparison: Comparison, values: Values): Decision {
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

export function decide({ premise, conclusion }: Formula, values: Values): Decision {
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

/** Tries each b from the one among `values` up to `highest`, since a claim need not be monotone in b. */
export function decideBracket(formula: Formula, values: Values, highest: number): Decision {
  const place = formula.terms.findIndex(({ word }) => word === "b");
  let all = decide(formula, values);
  for (let b = (values[place] ?? highest) + 1; b <= highest; b++) {
    const next = decide(formula, values.with(place, b));
    // A graph that may not meet the premise cannot refute the claim, and is no support for it either.
    const kept = [all, next].every(({ outcome }) => outcome === "holds" || outcome === "void");
    if (all.outcome !== next.outcome && !kept) return { outcome: "undecided" };
    if (all.margin && next.margin) all = { ...all, margin: widened(all.margin, next.margin) };
    else if (next.outcome === "void") all = next;
  }
  return all;
}
