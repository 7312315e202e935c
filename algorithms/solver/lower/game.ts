/**
 * The linear relaxation of burning, as a zero-sum game on some witnesses and some balls. One side spreads a
 * unit of weight over the witnesses; the other spreads, for each radius, a unit of share over its balls, and
 * scores the weight they hold. If the weights can keep the score under 1, the radii cannot cover the graph.
 *
 * Both sides play predictive regret matching⁺ (Farina, Kroer and Sandholm, 2021), which needs no step size,
 * resumes after any change to the game, and uses only exactly rounded arithmetic.
 */
import type { Budget } from "../../../graph/budget.ts";
import type { Witness } from "../witnesses.ts";

export interface Ball {
  readonly centre: number;
  /** Indices of the witnesses that it holds. */
  readonly members: number[];
  /** Its average share, and the weight it holds under the average weights. */
  share: number;
  held: number;
  regret: number;
  /** Rounds of play since it last had a share. */
  idle: number;
}

export const TUNE = { steps: 30, memory: 0.5, decay: 1, idle: 8, blocks: 6, sep: 4, ...JSON.parse(process.env.TUNE ?? "{}") };

export class Game {
  readonly witnesses: Witness[] = [];
  /** By radius. */
  readonly balls: Ball[][] = [];
  /** By witness: the average weight, and the sum of the average shares of the balls that hold it. */
  readonly weights: number[] = [];
  coverage = new Float64Array(0);
  readonly #regrets: number[] = [];
  readonly #index = new Set<number>();
  readonly #budget: Budget;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  has(vertex: number): boolean {
    return this.#index.has(vertex);
  }

  addWitness(witness: Witness): void {
    for (const [radius, balls] of this.balls.entries()) {
      for (const ball of balls) if (witness.distance[ball.centre] <= radius) ball.members.push(this.witnesses.length);
      this.#budget.spent += 2 * balls.length;
    }
    this.#index.add(witness.vertex);
    this.witnesses.push(witness);
    this.weights.push(this.weights.length === 0 ? 1 : 0);
    this.#regrets.push(0);
  }

  addBall(radius: number, centre: number): void {
    if (this.balls[radius].some((ball) => ball.centre === centre)) return;
    const members: number[] = [];
    for (let i = 0; i < this.witnesses.length; i++) if (this.witnesses[i].distance[centre] <= radius) members.push(i);
    this.balls[radius].push({ centre, members, share: 0, held: 0, regret: 0, idle: 0 });
    this.#budget.spent += 3 * this.witnesses.length + this.balls[radius].length;
  }

  /** Plays a number of steps, and folds them into the averages. Balls that have long had no share leave. */
  play(): void {
    for (const [radius, balls] of this.balls.entries()) this.balls[radius] = balls.filter((ball) => ball.idle < TUNE.idle);
    const balls = this.balls.flat();
    const count = this.witnesses.length;
    const starts = new Int32Array(balls.length + 1);
    for (let j = 0; j < balls.length; j++) starts[j + 1] = starts[j] + balls[j].members.length;
    const members = new Int32Array(starts[balls.length]);
    for (let j = 0; j < balls.length; j++) members.set(balls[j].members, starts[j]);
    const groups = [0];
    for (const { length } of this.balls) groups.push(groups[groups.length - 1] + length);

    const covering = new Side(balls.map((ball) => ball.regret * TUNE.decay), groups);
    const weighing = new Side(this.#regrets.map((r) => r * TUNE.decay), [0, count]);
    for (let step = 1; step <= TUNE.steps; step++) {
      gather(starts, members, weighing.strategy, covering.payoff);
      covering.update(step);
      spread(starts, members, covering.strategy, weighing.payoff, -1);
      weighing.update(step);
    }

    const fold = (old: number, recent: number): number => {
      const average = TUNE.memory * old + ((1 - TUNE.memory) * recent * 2) / (TUNE.steps * (TUNE.steps + 1));
      return average < 1e-9 ? 0 : average;
    };
    const weights = Float64Array.from(this.weights, (old, i) => fold(old, weighing.sum[i]));
    const shares = Float64Array.from(balls, (ball, j) => fold(ball.share, covering.sum[j]));
    normalise(weights, 0, count);
    for (let g = 1; g < groups.length; g++) normalise(shares, groups[g - 1], groups[g]);
    gather(starts, members, weights, covering.payoff);
    this.coverage = new Float64Array(count);
    spread(starts, members, shares, this.coverage, 1);
    for (let i = 0; i < count; i++) [this.weights[i], this.#regrets[i]] = [weights[i], weighing.regret[i]];
    for (const [j, ball] of balls.entries()) {
      ball.share = shares[j];
      ball.held = covering.payoff[j];
      ball.regret = covering.regret[j];
      ball.idle = covering.sum[j] > 0 ? 0 : ball.idle + 1;
    }
    this.#budget.spent += (TUNE.steps + 4) * (members.length + 8 * (balls.length + count)) + 5000;
  }
}

function gather(starts: Int32Array, members: Int32Array, weights: Float64Array, into: Float64Array): void {
  for (let j = 0; j < into.length; j++) {
    let sum = 0;
    for (let at = starts[j], end = starts[j + 1]; at < end; at++) sum += weights[members[at]];
    into[j] = sum;
  }
}

function spread(starts: Int32Array, members: Int32Array, shares: Float64Array, into: Float64Array, sign: number): void {
  into.fill(0);
  for (let j = 0; j < shares.length; j++) {
    const share = sign * shares[j];
    if (share !== 0) for (let at = starts[j], end = starts[j + 1]; at < end; at++) into[members[at]] += share;
  }
}

/** Scales a stretch of values to sum 1; to equal values if all are 0. */
function normalise(values: Float64Array, from: number, to: number): void {
  let sum = 0;
  for (let i = from; i < to; i++) sum += values[i];
  if (sum > 0) for (let i = from, scale = 1 / sum; i < to; i++) values[i] *= scale;
  else values.fill(1 / (to - from), from, to);
}

/** A player who spreads one unit over each group of choices. */
class Side {
  readonly regret: Float64Array;
  readonly strategy: Float64Array;
  readonly payoff: Float64Array;
  /** Of the strategies so far, later ones counting more. */
  readonly sum: Float64Array;
  readonly #groups: readonly number[];

  constructor(regrets: readonly number[], groups: readonly number[]) {
    this.regret = Float64Array.from(regrets);
    this.strategy = this.regret.slice();
    this.payoff = new Float64Array(regrets.length);
    this.sum = new Float64Array(regrets.length);
    this.#groups = groups;
    for (let g = 1; g < groups.length; g++) normalise(this.strategy, groups[g - 1], groups[g]);
  }

  update(step: number): void {
    const { regret, strategy, payoff, sum } = this;
    for (let g = 1; g < this.#groups.length; g++) {
      const from = this.#groups[g - 1];
      const to = this.#groups[g];
      let expected = 0;
      for (let i = from; i < to; i++) expected += strategy[i] * payoff[i];
      for (let i = from; i < to; i++) {
        const missed = payoff[i] - expected;
        const total = regret[i] + missed;
        regret[i] = total > 0 ? total : 0;
        strategy[i] = regret[i] + missed > 0 ? regret[i] + missed : 0;
      }
      normalise(strategy, from, to);
      for (let i = from; i < to; i++) sum[i] += step * strategy[i];
    }
  }
}
