/**
 * Give each radius a price, and allow any number of balls of each. If every cover then costs more than one ball of each
 * radius below k, then b > k. The best prices give the bound of the whole linear relaxation, in k variables and not n.
 */
import type { Certificate } from "../../check/certificate.ts";

/** Radii with whole prices. Both ascend. */
export interface Tariff {
  readonly radii: Int32Array;
  readonly prices: Float64Array;
}

export interface Ball {
  /** The node of the outline that holds its centre. */
  readonly node: number;
  /** Its index in the tariff. */
  readonly size: number;
}

export interface Quote {
  /** No cover costs less. */
  readonly cost: number;
  /** A cover of about that cost. */
  readonly balls: readonly Ball[];
  /** For a quote on all vertices that costs more than these prices of the radii 0, 1, … together. */
  certificate(prices: readonly number[]): Certificate;
}

/** Prices the covers of some vertices. */
export interface Pricer {
  /** About how many steps a quote takes with all of this many radii, beyond those that it takes with few. */
  width(rounds: number): number;
  quote(tariff: Tariff): Quote;
}

/** The vertices to cover are given deepest first. */
export type Pricing = (wanted: Int32Array) => Pricer;

/** Entry r is the index of the first radius that is at least r, up to one past the largest. */
export function firstRadiusFrom(radii: Int32Array): Int32Array {
  const first = new Int32Array(radii[radii.length - 1] + 2);
  for (let r = 0, i = 0; r < first.length; r++) {
    if (radii[i] < r) i++;
    first[r] = i;
  }
  return first;
}
