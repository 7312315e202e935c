/**
 * Predictive regret matching⁺ (Farina, Kroer and Sandholm, 2021), on a sparse 0/1 matrix. It needs no step
 * size, resumes after any change to the game, and uses only exactly rounded arithmetic, so that a counted
 * budget gives the same result on every machine.
 */

/** Writes the weight that each ball holds. */
export function gather(
  starts: Int32Array,
  members: Int32Array,
  weights: Float64Array,
  into: Float64Array,
): void {
  for (let j = 0; j < into.length; j++) {
    // Two sums, so that each addition need not wait for the one before.
    let even = 0;
    let odd = 0;
    let at = starts[j];
    for (const end = starts[j + 1] - 3; at < end; at += 4) {
      even += weights[members[at]] + weights[members[at + 1]];
      odd += weights[members[at + 2]] + weights[members[at + 3]];
    }
    for (const end = starts[j + 1]; at < end; at++) even += weights[members[at]];
    into[j] = even + odd;
  }
}

/** The weighing side gains where coverage is low, so its payoff is the coverage negated. */
export function spread(
  starts: Int32Array,
  members: Int32Array,
  shares: Float64Array,
  into: Float64Array,
): void {
  into.fill(0);
  for (let j = 0; j < shares.length; j++) {
    const share = -shares[j];
    if (share !== 0) for (let at = starts[j], end = starts[j + 1]; at < end; at++) into[members[at]] += share;
  }
}

/** Scales a stretch of values to sum 1. If all are 0, it makes them equal. */
function normalise(values: Float64Array, from: number, to: number): void {
  let sum = 0;
  for (let i = from; i < to; i++) sum += values[i];
  if (sum > 0) for (let i = from, scale = 1 / sum; i < to; i++) values[i] *= scale;
  else values.fill(1 / (to - from), from, to);
}

/** A player who spreads one unit over each group of choices. */
export class Player {
  readonly regret: Float64Array;
  readonly strategy: Float64Array;
  readonly payoff: Float64Array;
  /** This is a sum of the strategies so far, in which later ones count more. */
  readonly sum: Float64Array;
  readonly #groups: readonly number[];

  constructor(regrets: ArrayLike<number>, groups: readonly number[]) {
    this.regret = Float64Array.from(regrets);
    this.strategy = this.regret.slice();
    this.payoff = new Float64Array(regrets.length);
    this.sum = new Float64Array(regrets.length);
    this.#groups = groups;
    for (let g = 1; g < groups.length; g++) normalise(this.strategy, groups[g - 1], groups[g]);
  }

  /** `step` is how much the new strategy counts in `sum`. A choice that stands for several has that much `mass`. */
  update(step: number, mass?: Float64Array): void {
    const { regret, strategy, payoff, sum } = this;
    for (let g = 1; g < this.#groups.length; g++) {
      const from = this.#groups[g - 1];
      const to = this.#groups[g];
      let expected = 0;
      for (let i = from; i < to; i++) expected += strategy[i] * payoff[i];
      for (let i = from; i < to; i++) {
        const missed = (payoff[i] - expected) * (mass ? mass[i] : 1);
        const total = regret[i] + missed;
        regret[i] = Math.max(total, 0);
        strategy[i] = Math.max(regret[i] + missed, 0);
      }
      normalise(strategy, from, to);
      for (let i = from; i < to; i++) sum[i] += step * strategy[i];
    }
  }
}
