/**
 * The Lagrange multipliers, or prices, of the radii that are still to be placed. Subgradient ascent (Held, Wolfe and
 * Crowder, 1974) raises the price of a radius which the cheapest cover uses more than once, and lowers the others.
 * All its arithmetic is exactly rounded.
 */
import type { Random } from "../../../../graph/random.ts";
import type { Solution, Subproblem, WholeMultipliers } from "../subproblem/subproblem.ts";

/** Prices are rounded to whole numbers on a scale where the largest radius costs this much. */
const SCALE = 2 ** 24;

export interface StepRule {
  /** One use too many raises a price by this fraction. */
  readonly step: number;
  /** A radius's own uses count this much beside those of its neighbours. */
  readonly own: number;
  /** This fraction of the last direction is kept. */
  readonly memory: number;
  /** The step shrinks after this many passes without progress. */
  readonly patience: number;
}

// Chosen among some thirty rules on `paper`'s trees and chordal graphs. From the prices of a path, `ROUGH` comes within
// a seventh of a round of the best in 20 passes. `FINE` is slower, and ends within 0.01% in 1,000.
export const ROUGH: StepRule = { step: 0.1, own: 0.15, memory: 0.3, patience: 4 };
export const WARM: StepRule = { step: 0.03, own: 0.5, memory: 0.3, patience: 4 };
export const FINE: StepRule = { step: 0.03, own: 1, memory: 0.9, patience: 10 };

export interface Pass {
  readonly whole: WholeMultipliers;
  readonly solution: Solution;
  /** This is the cover's cost over the sum of the multipliers. If it is above 1, these radii cannot cover. */
  readonly ratio: number;
  /** Each unplaced radius has a whole price. */
  readonly prices: readonly number[];
}

/** Replaces the values by the closest ascending ones, by pooling adjacent violators. */
function ascending(values: Float64Array): void {
  const [sums, counts]: number[][] = [[], []];
  for (const value of values) {
    let [total, count] = [value, 1];
    while (sums.length > 0 && sums[sums.length - 1] * count > total * counts[counts.length - 1]) {
      total += sums.pop() as number;
      count += counts.pop() as number;
    }
    sums.push(total);
    counts.push(count);
  }
  for (let i = 0, at = 0; i < sums.length; at += counts[i++])
    values.fill(sums[i] / counts[i], at, at + counts[i]);
}

export function wholeOf(radii: Int32Array, values: Float64Array): WholeMultipliers {
  ascending(values);
  const top = values[values.length - 1];
  return { radii, prices: values.map((value) => Math.max(1, Math.round((value / top) * SCALE))) };
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/**
 * Near radii are alike, so each gets a share of its neighbours' excess, which fades with distance and with their price.
 * The result is scaled down to a mean square of 1, since on a path all balls take whichever radius is a little cheap.
 */
function pushes(excess: Float64Array, prices: Float64Array, own: number): Float64Array {
  const width = Math.max(1, excess.length / 15);
  const fade = width / (width + 1);
  const result = excess.map((value) => value * (own - 1 / width));
  for (let i = 0, j = excess.length - 1, up = 0, down = 0; j >= 0; i++, j--) {
    up = (i > 0 ? (up * fade * prices[i - 1]) / prices[i] : 0) + excess[i];
    down = down * fade + excess[j];
    result[i] += up / width;
    result[j] += down / width;
  }
  const norm = Math.sqrt(sum(excess.map((value, i) => value * value * prices[i])) / sum(prices));
  return result.map((value) => Math.min(3, value / Math.max(1, norm)));
}

export class Multipliers {
  /** The radii and their prices are both in ascending order. */
  readonly radii: number[];
  readonly prices: number[];

  constructor(radii: number[], prices: number[]) {
    this.radii = radii;
    this.prices = prices;
  }

  /** Gives the radii below `rounds` the prices that are best on a path. */
  static full(rounds: number): Multipliers {
    const radii = Array.from({ length: rounds }, (_, radius) => radius);
    return new Multipliers(
      radii,
      radii.map((radius) => 2 * radius + 1),
    );
  }

  get largest(): number {
    return this.radii[this.radii.length - 1];
  }

  copy(): Multipliers {
    return new Multipliers([...this.radii], [...this.prices]);
  }

  /**
   * Stretches the prices over another number of radii, or for a small change cuts or continues them. No radius may
   * be missing.
   */
  resized(rounds: number): Multipliers {
    const { length } = this.radii;
    if (Math.abs(rounds - length) > 1 + length / 30) {
      const { radii } = Multipliers.full(rounds);
      const price = (radius: number): number =>
        this.prices[Math.floor((radius * length) / rounds)] /
        (2 * Math.floor((radius * length) / rounds) + 1);
      return new Multipliers(
        radii,
        radii.map((radius) => price(radius) * (2 * radius + 1)),
      );
    }
    const multipliers = new Multipliers(this.radii.slice(0, rounds), this.prices.slice(0, rounds));
    while (multipliers.radii.length < rounds) multipliers.add(multipliers.radii.length);
    return multipliers;
  }

  /** Adds a radius above all others. */
  add(radius: number): void {
    const { radii, prices } = this;
    const last = radii.length - 1;
    const from = Math.floor(0.75 * last);
    const slope = last > 0 ? (prices[last] - prices[from]) / (radii[last] - radii[from]) : 0;
    prices.push(last < 0 ? 1 : prices[last] + slope * (radius - radii[last]));
    radii.push(radius);
  }

  remove(index: number): void {
    this.radii.splice(index, 1);
    this.prices.splice(index, 1);
  }

  get whole(): WholeMultipliers {
    return wholeOf(Int32Array.from(this.radii), Float64Array.from(this.prices));
  }

  /** Returns a copy whose prices have lost the noise of the ascent. */
  smoothed(): Multipliers {
    const { radii } = this;
    const rates = radii.map((radius, i) => this.prices[i] / (2 * radius + 1));
    const prices = radii.map((radius, i) => {
      const reach = Math.min(i, Math.ceil(radii.length / 12));
      const near = rates.slice(i - reach, i + reach + 1);
      return (sum(near) / near.length) * (2 * radius + 1);
    });
    return new Multipliers([...radii], prices);
  }

  /** Changes each price by a random share of at most this much. */
  jitter(random: Random, most: number): this {
    for (const i of this.prices.keys()) this.prices[i] *= 1 + most * (2 * random.fraction() - 1);
    return this;
  }

  /**
   * Solves the subproblem in pass after pass, each with a subgradient step. Where a pass would be wider than `allowance`, some radii in a
   * row pass for the largest of them. That is quicker, still proves what it refutes, and costs the bound at most 1%.
   */
  *ascend(subproblem: Subproblem, rule: StepRule, allowance: number): Generator<Pass, never> {
    const stride = Math.max(
      1,
      Math.ceil(Math.min(subproblem.width(this.largest + 1) / allowance, this.radii.length / 50)),
    );
    const ends = [0];
    for (let at = 0; at < this.radii.length; ends.push(at))
      at = Math.min(this.radii.length, at + Math.min(stride, 1 + (at >> 3)));
    const radii = Int32Array.from(ends.slice(1), (end) => this.radii[end - 1]);
    const counts = radii.map((_, i) => ends[i + 1] - ends[i]);
    const values = Float64Array.from(radii, (_, i) => this.prices[ends[i + 1] - 1]);
    const excess = new Float64Array(radii.length);
    for (let { step } = rule, best = 0, stalled = 0; ; ) {
      const whole = wholeOf(radii, values);
      const solution = subproblem.solve(whole);
      const prices = Array.from(counts).flatMap((count, i) => new Array<number>(count).fill(whole.prices[i]));
      const total = sum(prices);
      const ratio = solution.cost / total;
      if (ratio > best) [best, stalled] = [ratio, 0];
      else if (++stalled === rule.patience) [step, stalled] = [0.7 * step, 0];

      const uses = new Float64Array(radii.length);
      for (const { size } of solution.balls) uses[size]++;
      const most = this.radii.length * Math.max(1, ratio);
      for (let i = 0; i < uses.length; i++)
        excess[i] =
          rule.memory * excess[i] + (1 - rule.memory) * (Math.min(uses[i], most) / counts[i] - ratio);
      for (const [i, push] of pushes(excess, whole.prices, rule.own).entries()) {
        // A small radius that mops up thousands of twigs is far too cheap for such steps.
        const leap = Math.min(4, Math.max(1, Math.sqrt(uses[i] / most)));
        values[i] = whole.prices[i] * Math.max(0.7, 1 + step * push) * leap;
        for (let at = ends[i]; at < ends[i + 1]; at++)
          this.prices[at] = (values[i] * (2 * this.radii[at] + 1)) / (2 * radii[i] + 1);
      }
      yield { whole, solution, ratio, prices };
    }
  }
}
