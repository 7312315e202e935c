/**
 * The linear relaxation as a game, like `Game`, but between thousands of witnesses and all balls of many centres. It
 * keeps each pair of a centre and a witness once, sorted by distance, so one pass over the pairs serves all radii.
 * A witness may be a class of vertices, which share its weight equally. One centre then stands for its whole class.
 */
import type { Budget } from "../../../../../graph/budget.ts";
import type { Bfs } from "../../../../../graph/traversal/bfs.ts";
import { Player } from "../regret-matching.ts";

/** Witnesses are numbered in 16 bits. */
export const MAX_WITNESSES = 2 ** 16;

export class WideGame {
  /** The lists serve the radii below this. */
  readonly reach: number;
  /** Each witness has an average of its weights in recent steps, in which later ones count more. The averages sum to 1. */
  readonly weights: Float64Array;
  rounds = 0;
  readonly #weighing: Player;
  /** A ball has the index radius × centres + centre on this side. */
  #covering = new Player([], [0]);
  /** Entry v is the witness that vertex v belongs to, or −1. */
  readonly #witnessOf: Int32Array;
  /** Each witness has a number of vertices, and their share of all weighted vertices. */
  readonly #sizes: Float64Array;
  readonly #mass: Float64Array;
  /** Each centre has the witnesses of the vertices near it, nearest first, and a count of those within each radius. */
  readonly #near: Uint16Array[] = [];
  readonly #within: Int32Array[] = [];
  readonly #budget: Budget;
  #steps = 0;

  constructor(n: number, witnesses: readonly (readonly number[])[], reach: number, budget: Budget) {
    this.#witnessOf = new Int32Array(n).fill(-1);
    for (const [i, own] of witnesses.entries()) for (const v of own) this.#witnessOf[v] = i;
    this.#sizes = Float64Array.from(witnesses, (own) => own.length);
    const weighted = this.#sizes.reduce((sum, size) => sum + size);
    this.#mass = this.#sizes.map((size) => size / weighted);
    this.weights = this.#mass.slice();
    this.#weighing = new Player(new Float64Array(witnesses.length), [0, witnesses.length]);
    this.#weighing.strategy.set(this.#mass);
    this.reach = reach;
    this.#budget = budget;
  }

  /** Takes a centre's ball, as a search has just found it. It plays from the next `setRounds` on. */
  addCentre({ order, reached, distance }: Bfs): void {
    const near = new Uint16Array(reached);
    const within = new Int32Array(this.reach);
    const witnessOf = this.#witnessOf;
    let count = 0;
    for (let i = 0; i < reached; i++) {
      if (witnessOf[order[i]] < 0) continue;
      near[count++] = witnessOf[order[i]];
      within[distance[order[i]]] = count;
    }
    for (let radius = 1; radius < this.reach; radius++)
      within[radius] = Math.max(within[radius], within[radius - 1]);
    this.#near.push(near.slice(0, count));
    this.#within.push(within);
    this.#budget.spent += reached + 200;
  }

  /** Plays for this many rounds from now on. A new radius starts as the largest so far has played. */
  setRounds(rounds: number): void {
    const old = this.#covering.regret;
    const [count, before] = [this.#near.length, old.length / this.rounds];
    const regrets = new Float64Array(rounds * count);
    for (let radius = 0; radius < rounds && this.rounds > 0; radius++) {
      const from = Math.min(radius, this.rounds - 1) * before;
      regrets.set(old.subarray(from, from + before), radius * count);
    }
    this.#covering = new Player(
      regrets,
      Array.from({ length: rounds + 1 }, (_, radius) => radius * count),
    );
    this.rounds = rounds;
    this.#steps = Math.min(this.#steps, 8);
  }

  /** Writes the weight that each ball holds, for as many radii as there is room for. */
  #gather(weights: Float64Array, into: Float64Array): void {
    const count = this.#near.length;
    const each = weights.map((weight, i) => weight / this.#sizes[i]);
    let work = 0;
    for (let c = 0; c < count; c++) {
      const [near, within] = [this.#near[c], this.#within[c]];
      let at = 0;
      for (let radius = 0, ball = c, held = 0; ball < into.length; radius++, ball += count) {
        for (const end = within[radius]; at < end; at++) held += each[near[at]];
        into[ball] = held;
      }
      work += at;
    }
    this.#budget.spent += (work >> 1) + 2 * into.length + 5 * weights.length + 200;
  }

  /** Writes the share of balls that hold each witness, negated. */
  #spread(shares: Float64Array, into: Float64Array): void {
    const count = this.#near.length;
    let work = 0;
    into.fill(0);
    for (let c = 0; c < count; c++) {
      const [near, within] = [this.#near[c], this.#within[c]];
      for (let radius = this.rounds - 1, share = 0; radius >= 0; radius--) {
        share += shares[radius * count + c];
        if (share === 0) continue;
        const from = radius > 0 ? within[radius - 1] : 0;
        for (let at = from, end = within[radius]; at < end; at++) into[near[at]] -= share;
        work += within[radius] - from;
      }
    }
    for (let i = 0; i < into.length; i++) into[i] /= this.#sizes[i];
    this.#budget.spent += (work >> 1) + 4 * shares.length + 10 * into.length;
  }

  step(): void {
    const [covering, weighing, weights] = [this.#covering, this.#weighing, this.weights];
    this.#gather(weighing.strategy, covering.payoff);
    covering.update(0);
    this.#spread(covering.strategy, weighing.payoff);
    weighing.update(0, this.#mass);
    const recent = 4 / (++this.#steps + 3);
    for (let i = 0; i < weights.length; i++) weights[i] += recent * (weighing.strategy[i] - weights[i]);
  }

  /** Returns the weight of the heaviest ball of each radius within reach. */
  heaviest(): number[] {
    const count = this.#near.length;
    const held = new Float64Array(this.reach * count);
    this.#gather(this.weights, held);
    return Array.from({ length: this.reach }, (_, radius) => {
      let most = 0;
      for (let at = radius * count; at < (radius + 1) * count; at++) if (held[at] > most) most = held[at];
      return most;
    });
  }
}
