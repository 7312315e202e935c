/**
 * The linear relaxation as a game, like `Game`, but between thousands of witnesses and all balls of many centres. It
 * keeps each pair of a witness and a centre once, sorted by distance, so one pass over the pairs serves all radii.
 * Witnesses and centres may be classes of vertices, which then share their weight, or their balls, equally.
 */
import type { Budget } from "../../../../graph/budget.ts";
import type { Bfs } from "../../../../graph/traversal/bfs.ts";
import { Side } from "../regret-matching.ts";

export interface Centres {
  /** By vertex: the number of its class, or −1 if it is no centre. */
  readonly classOf: Int32Array;
  readonly sizes: readonly number[];
}

export class WideGame {
  /** The radii that the lists serve. */
  readonly reach: number;
  /** The weights of the recent steps, later ones counting more. They sum to 1. */
  readonly weights: Float64Array;
  readonly weighing: Side;
  /** Entry radius × centres + centre. */
  covering: Side;
  rounds = 0;
  pairs = 0;
  readonly #sizes: readonly number[];
  readonly #budget: Budget;
  /** By witness: entries of the table for the centres near it, nearest first; and how many are within each radius. */
  readonly #near: Int32Array[] = [];
  readonly #within: Int32Array[] = [];
  readonly #classOf: Int32Array;
  readonly #table: Float64Array;
  /** By witness: the share of all weighted vertices that its class has. */
  readonly #mass: Float64Array;
  #steps = 0;

  constructor(mass: Float64Array, { classOf, sizes }: Centres, reach: number, budget: Budget) {
    this.reach = reach;
    this.weights = mass.slice();
    this.weighing = new Side(new Float64Array(mass.length), [0, mass.length]);
    this.weighing.strategy.set(mass);
    this.covering = new Side([], [0]);
    this.#mass = mass;
    this.#classOf = classOf;
    this.#sizes = sizes;
    this.#table = new Float64Array(reach * sizes.length);
    this.#budget = budget;
  }

  /** Takes the next witness's ball, as a search has just found it. */
  addWitness({ order, reached, distance }: Bfs): void {
    const near = new Int32Array(reached);
    const within = new Int32Array(this.reach);
    let count = 0;
    for (let radius = 0, i = 0; radius < this.reach; within[radius++] = count) {
      for (; i < reached && distance[order[i]] === radius; i++)
        if (this.#classOf[order[i]] >= 0)
          near[count++] = radius * this.#sizes.length + this.#classOf[order[i]];
    }
    this.#near.push(near.slice(0, count));
    this.#within.push(within);
    this.pairs += count;
    this.#budget.spent += reached + 200;
  }

  /** Goes on from a game with the same witnesses, whose centres were the first of these. */
  resume(before: WideGame): void {
    const [count, fewer] = [this.#sizes.length, before.#sizes.length];
    this.weights.set(before.weights);
    this.weighing.regret.set(before.weighing.regret);
    this.weighing.strategy.set(before.weighing.strategy);
    this.setRounds(Math.min(before.rounds, this.reach));
    for (let radius = 0; radius < this.rounds; radius++)
      this.covering.regret.set(
        before.covering.regret.subarray(radius * fewer, (radius + 1) * fewer),
        radius * count,
      );
  }

  /** Plays for this many rounds from now on. A new radius starts as the largest so far has played. */
  setRounds(rounds: number): void {
    const count = this.#sizes.length;
    const old = this.covering.regret;
    const regrets = new Float64Array(rounds * count);
    for (let radius = 0; radius < rounds && this.rounds > 0; radius++) {
      const from = Math.min(radius, this.rounds - 1) * count;
      regrets.set(old.subarray(from, from + count), radius * count);
    }
    this.covering = new Side(
      regrets,
      Array.from({ length: rounds + 1 }, (_, radius) => radius * count),
    );
    this.rounds = rounds;
    this.#steps = Math.min(this.#steps, 8);
  }

  /** The weight that each ball holds, for this many radii. */
  #gather(weights: Float64Array, rounds: number, into: Float64Array): void {
    const [sizes, count] = [this.#sizes, this.#sizes.length];
    let work = 0;
    into.fill(0, 0, rounds * count);
    for (let i = 0; i < weights.length; i++) {
      const [weight, near, end] = [weights[i], this.#near[i], this.#within[i][rounds - 1]];
      if (weight === 0) continue;
      for (let at = 0; at < end; at++) into[near[at]] += weight;
      work += end;
    }
    for (let radius = 0, at = 0; radius < rounds; radius++)
      for (let c = 0; c < count; c++, at++)
        into[at] = into[at] / sizes[c] + (radius > 0 ? into[at - count] : 0);
    this.#budget.spent += (work >> 1) + rounds * count + 5 * weights.length + 200;
  }

  /** The share of balls that hold each witness, negated. */
  #spread(shares: Float64Array, into: Float64Array): void {
    const [sizes, count, table] = [this.#sizes, this.#sizes.length, this.#table];
    let work = 0;
    for (let at = shares.length - 1; at >= 0; )
      for (let c = count - 1; c >= 0; c--, at--)
        table[at] = shares[at] / sizes[c] + (at + count < shares.length ? table[at + count] : 0);
    for (let i = 0; i < into.length; i++) {
      const [near, end] = [this.#near[i], this.#within[i][this.rounds - 1]];
      let [even, odd, at] = [0, 0, 1];
      for (; at < end; at += 2) {
        even += table[near[at - 1]];
        odd += table[near[at]];
      }
      into[i] = -even - odd - (at === end ? table[near[at - 1]] : 0);
      work += end;
    }
    this.#budget.spent += (work >> 1) + 4 * shares.length + 10 * into.length;
  }

  step(): void {
    const { covering, weighing, weights } = this;
    this.#gather(weighing.strategy, this.rounds, covering.payoff);
    covering.update(0);
    this.#spread(covering.strategy, weighing.payoff);
    weighing.update(0, this.#mass);
    const recent = 4 / (++this.#steps + 3);
    for (let i = 0; i < weights.length; i++) weights[i] += recent * (weighing.strategy[i] - weights[i]);
  }

  /** For each radius within reach, the weight of its heaviest ball. */
  heaviest(weights: Float64Array): number[] {
    const [count, table] = [this.#sizes.length, this.#table];
    this.#gather(weights, this.reach, table);
    return Array.from({ length: this.reach }, (_, radius) => {
      let most = 0;
      for (let at = radius * count; at < (radius + 1) * count; at++) if (table[at] > most) most = table[at];
      return most;
    });
  }
}
