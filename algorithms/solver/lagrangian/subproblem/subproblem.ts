/**
 * Lagrangian relaxation of the rule that each radius is used once. Its multiplier is the price of a ball of that radius,
 * and the subproblem is the cheapest cover by any number of balls. If that costs more than one ball of each radius
 * below k, then b > k. The best multipliers give the bound of the whole linear relaxation, in k variables and not n.
 */
import type { Certificate } from "../../../check/certificate.ts";

/** The multipliers of some radii, rounded to whole numbers. Both lists ascend. */
export interface WholeMultipliers {
  readonly radii: Int32Array;
  readonly prices: Float64Array;
}

export interface Ball {
  /** This node of the tree holds the ball's centre. */
  readonly node: number;
  /** The ball's radius has this index among the multipliers. */
  readonly size: number;
}

export interface Solution {
  /** No cover costs less. */
  readonly cost: number;
  /** These balls are a cover of about that cost. */
  readonly balls: readonly Ball[];
  /** Writes the proof, for a solution on all vertices that costs more than these prices of the radii 0, 1, … together. */
  certificate(prices: readonly number[]): Certificate;
}

/** The subproblem is to find the cheapest cover of some vertices. */
export interface Subproblem {
  /** Estimates how many more steps a solution takes with this many radii than with few. */
  width(rounds: number): number;
  solve(whole: WholeMultipliers): Solution;
}

/** The vertices to cover are given deepest first. */
export type Relaxation = (wanted: Int32Array) => Subproblem;

/** Entry r is the index of the first radius that is at least r, up to one past the largest. */
export function firstRadiusFrom(radii: Int32Array): Int32Array {
  const first = new Int32Array(radii[radii.length - 1] + 2);
  for (let r = 0, i = 0; r < first.length; r++) {
    if (radii[i] < r) i++;
    first[r] = i;
  }
  return first;
}
