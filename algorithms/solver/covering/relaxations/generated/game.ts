/**
 * The linear relaxation of burning, as a zero-sum game on some witnesses and some balls. One side spreads a
 * unit of weight over the witnesses; the other spreads, for each radius, a unit of share over its balls, and
 * scores the weight they hold. If the weights can keep the score under 1, the radii cannot cover the graph.
 */
import type { Budget } from "../../../../../graph/budget.ts";
import type { Witness } from "../../../witnesses/witnesses.ts";
import { gather, Player, spread } from "../regret-matching.ts";

export interface Ball {
  readonly centre: number;
  /** These are the indices of the witnesses that the ball holds. */
  readonly members: number[];
  /** The ball has this average share, and holds this weight under the average weights. */
  share: number;
  held: number;
  regret: number;
  /** This many iterations have passed since the ball last had a share. */
  idle: number;
}

// These constants were set by trial, on the benchmark graphs and on square grids. They bear on speed, never on a proof.

/**
 * One iteration takes this many steps of regret matching. They are cheap beside the weighing of all balls that follows.
 * With far fewer, the weights settle too slowly where the relaxation only just refutes the rounds, as on the mesh copter2.
 */
const STEPS_PER_ITERATION = 60;
/** This fraction of the averages is kept in each iteration. */
const AVERAGE_DECAY = 0.5;
/**
 * This fraction of a ball's regret is kept in each iteration. Shares that react quickly keep the weights steady,
 * and those prove more.
 */
const REGRET_DECAY = 0.65;
/** A ball leaves the game after this many iterations without a share. */
const MAX_IDLE_ITERATIONS = 14;
const NEGLIGIBLE = 1e-7;

export class Game {
  readonly witnesses: Witness[] = [];
  /** Entry r lists the balls of radius r that are in the game. */
  readonly balls: Ball[][] = [];
  /**
   * Each witness has an average weight, and a coverage, which is the sum of the average shares of the balls that
   * hold it.
   */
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
      for (const ball of balls)
        if (witness.distance[ball.centre] <= radius) ball.members.push(this.witnesses.length);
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
    for (let i = 0; i < this.witnesses.length; i++)
      if (this.witnesses[i].distance[centre] <= radius) members.push(i);
    this.balls[radius].push({ centre, members, share: 0, held: 0, regret: 0, idle: 0 });
    this.#budget.spent += 3 * this.witnesses.length + this.balls[radius].length;
  }

  /** Plays one iteration, and folds its steps into the averages. Balls that have long had no share leave. */
  play(): void {
    for (const [radius, balls] of this.balls.entries())
      this.balls[radius] = balls.filter((ball) => ball.idle < MAX_IDLE_ITERATIONS);
    const { weights, coverage } = this;
    const regrets = this.#regrets;

    // Witnesses that are well covered, and balls that hold little, are left out of this iteration.
    const mean = weights.reduce((sum, weight, i) => sum + weight * (coverage[i] ?? 0), 0);
    const rows = [...weights.keys()].filter((i) => regrets[i] > 0 || !(coverage[i] > mean + 0.1));
    const groups = [0];
    const columns: Ball[] = [];
    for (const balls of this.balls) {
      const heaviest = balls.reduce((most, { held }) => Math.max(most, held), 0);
      columns.push(...balls.filter(({ idle, held }) => idle === 0 || held >= heaviest * 0.97));
      groups.push(columns.length);
    }
    const { starts, members } = incidence(columns, rows, weights.length);

    const covering = new Player(
      columns.map((ball) => ball.regret * REGRET_DECAY),
      groups,
    );
    const weighing = new Player(
      rows.map((i) => regrets[i]),
      [0, rows.length],
    );
    for (let step = 1; step <= STEPS_PER_ITERATION; step++) {
      gather(starts, members, weighing.strategy, covering.payoff);
      covering.update(step);
      spread(starts, members, covering.strategy, weighing.payoff);
      weighing.update(step);
    }
    this.#budget.spent += STEPS_PER_ITERATION * (members.length + 8 * (columns.length + rows.length)) + 5000;

    const recent = (2 * (1 - AVERAGE_DECAY)) / (STEPS_PER_ITERATION * (STEPS_PER_ITERATION + 1));
    for (let i = 0; i < weights.length; i++) weights[i] *= AVERAGE_DECAY;
    for (const [row, i] of rows.entries()) {
      weights[i] += recent * weighing.sum[row];
      regrets[i] = weighing.regret[row];
    }
    for (const balls of this.balls) {
      for (const ball of balls) {
        ball.share *= AVERAGE_DECAY;
        ball.idle++;
      }
    }
    for (const [j, ball] of columns.entries()) {
      ball.share += recent * covering.sum[j];
      ball.regret = covering.regret[j];
      if (covering.sum[j] > 0) ball.idle = 0;
    }
    this.#evaluate();
  }

  /** Scales the averages to sum 1, and works out what each side gets against the other's. */
  #evaluate(): void {
    const { weights } = this;
    const total = weights.reduce((a, b) => a + b);
    for (let i = 0; i < weights.length; i++) weights[i] = weights[i] < NEGLIGIBLE ? 0 : weights[i] / total;
    const coverage = new Float64Array(weights.length);
    for (const balls of this.balls) {
      const shares = balls.reduce((sum, { share }) => sum + share, 0);
      for (const ball of balls) {
        const { members } = ball;
        const share = ball.share < NEGLIGIBLE ? 0 : ball.share / shares;
        let held = 0;
        for (let at = 0; at < members.length; at++) {
          held += weights[members[at]];
          coverage[members[at]] += share;
        }
        ball.share = share;
        ball.held = held;
        this.#budget.spent += 3 * members.length + 30;
      }
    }
    this.coverage = coverage;
  }
}

/** Lists the places in `rows` of the witnesses that each ball holds. Those of ball j begin at `starts[j]`. */
function incidence(
  balls: readonly Ball[],
  rows: readonly number[],
  witnesses: number,
): { starts: Int32Array; members: Int32Array } {
  const place = new Int32Array(witnesses).fill(-1);
  for (let row = 0; row < rows.length; row++) place[rows[row]] = row;
  const starts = new Int32Array(balls.length + 1);
  const members = new Int32Array(balls.reduce((sum, ball) => sum + ball.members.length, 1));
  let size = 0;
  for (let j = 0; j < balls.length; j++) {
    const own = balls[j].members;
    for (let at = 0; at < own.length; at++) {
      members[size] = place[own[at]];
      size += ~members[size] >>> 31;
    }
    starts[j + 1] = size;
  }
  return { starts, members: members.subarray(0, size) };
}
