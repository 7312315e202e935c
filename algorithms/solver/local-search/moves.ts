/**
 * The ways to cover a witness. A near ball shifts towards it, or swaps radii with a larger ball; or a ball that holds
 * little jumps to it. Without swaps, the search stays a round higher on grids and roads. The other numbers here matter
 * little: halving or doubling any of them changed the time by less than another seed does.
 */
import type { Bracket } from "../bracket.ts";
import { BLOCK, type Cover, MAX_CLOSENESS } from "./cover.ts";

/** This many balls are tried for shifts and swaps, among those that miss the witness by at most `MAX_MISS`. */
const NEAR_BALLS = 4;
const MAX_MISS = 6;
/** A shift tries this many centres, and a swap this many radii. */
const SHIFT_CANDIDATES = 12;
const SWAP_CANDIDATES = 16;
/** This many balls are tried for jumps, and each walks towards this many more witnesses. */
const JUMP_CANDIDATES = 2;
const WALKS = 3;

export interface Move {
  radius: number;
  centre: number;
  /** In a swap, the ball of the partner radius takes this radius instead. In other moves the partner is −1. */
  partner: number;
}

export class Moves {
  readonly #cover: Cover;
  readonly #bracket: Bracket;
  readonly #best: Move = { radius: 0, centre: 0, partner: -1 };
  /** The witnesses that a move may gain or lose are the first `#stakes` entries. */
  readonly #atStake: Int32Array;
  readonly #seen: Int32Array;
  #stakes = 0;
  #gain = 0;
  #ties = 0;
  #search = 0;

  constructor(bracket: Bracket, cover: Cover) {
    this.#cover = cover;
    this.#bracket = bracket;
    this.#atStake = new Int32Array(cover.weight.length);
    this.#seen = new Int32Array(bracket.graph.n);
  }

  /** Returns the move of free radii that covers the target and gains the most weight. It must follow a `survey`. */
  best(target: number, free: readonly number[]): Move | undefined {
    const { centres, loss, uncovered, uncoveredCount, weight } = this.#cover;
    const { random, budget } = this.#bracket;
    this.#gain = -Infinity;
    const near: { radius: number; miss: number; rank: number }[] = [];
    for (const radius of free) {
      const closeness = this.#closeness(centres[radius], target);
      const miss = MAX_CLOSENESS - closeness - radius;
      if (closeness > 0 && miss <= MAX_MISS) near.push({ radius, miss, rank: miss + random.fraction() });
    }
    for (const { radius, miss } of near.sort((a, b) => a.rank - b.rank).slice(0, NEAR_BALLS)) {
      this.#shift(target, radius, miss);
      for (const partner of free)
        if (partner >= radius + miss && partner < radius + miss + SWAP_CANDIDATES)
          this.#swap(radius, partner);
    }
    let most = 0;
    for (let i = 0; i < uncoveredCount; i++) most += weight[uncovered[i]];
    const jumpers = free.filter((radius) => most - loss[radius] >= this.#gain);
    for (const radius of jumpers.sort((a, b) => loss[a] - loss[b] || b - a).slice(0, JUMP_CANDIDATES))
      this.#jump(target, radius);
    budget.spent += 15 * centres.length + 300;
    return this.#gain > -Infinity ? this.#best : undefined;
  }

  #closeness(centre: number, witness: number): number {
    return this.#cover.closeness[centre * BLOCK + this.#cover.column[witness]];
  }

  #consider(gain: number, radius: number, centre: number, partner: number): void {
    if (gain < this.#gain) return;
    this.#ties = gain > this.#gain ? 1 : this.#ties + 1;
    this.#gain = gain;
    if (this.#ties > 1 && this.#bracket.random.below(this.#ties) > 0) return;
    this.#best.radius = radius;
    this.#best.centre = centre;
    this.#best.partner = partner;
  }

  /** Notes the ball's own witnesses and the uncovered ones that a shift by `steps` could change. Returns the own weight. */
  #stake(radius: number, steps: number): number {
    const { centres, firstOwn, nextOwn, uncovered, uncoveredCount, weight } = this.#cover;
    const atStake = this.#atStake;
    const edge = MAX_CLOSENESS - radius;
    let [count, own] = [0, 0];
    for (let w = firstOwn[radius]; w >= 0; w = nextOwn[w], this.#bracket.budget.spent += 2) {
      if (this.#closeness(centres[radius], w) >= edge + steps) continue;
      atStake[count++] = w;
      own += weight[w];
    }
    for (let i = 0; i < uncoveredCount; i++) {
      const closeness = this.#closeness(centres[radius], uncovered[i]);
      if (closeness >= edge - steps || (closeness === 0 && radius + steps > centres.length))
        atStake[count++] = uncovered[i];
    }
    this.#stakes = count;
    this.#bracket.budget.spent += 2 * uncoveredCount;
    return own;
  }

  /** Returns the weight at stake that a ball would hold. */
  #held(centre: number, radius: number): number {
    const { closeness, column, weight } = this.#cover;
    const [atStake, row, beyond] = [this.#atStake, centre * BLOCK, MAX_CLOSENESS - radius - 1];
    let held = 0;
    for (let i = 0, count = this.#stakes; i < count; i++)
      held += weight[atStake[i]] & ((beyond - closeness[row + column[atStake[i]]]) >> 31);
    this.#bracket.budget.spent += 2 * this.#stakes + 10;
    return held;
  }

  /** Tries centres that are at most one step more away than the ball misses the target by. */
  #shift(target: number, radius: number, miss: number): void {
    const { graph, random, budget } = this.#bracket;
    const { offsets, targets } = graph;
    const own = this.#stake(radius, miss + 1);
    const search = ++this.#search;
    let layer = [this.#cover.centres[radius]];
    for (let left = miss, tried = 0; left >= 0; left--) {
      const next: number[] = [];
      for (let i = 0; i < layer.length && tried < SHIFT_CANDIDATES; i++) {
        const degree = offsets[layer[i] + 1] - offsets[layer[i]];
        for (
          let j = 0, first = random.below(degree);
          j < degree && tried < SHIFT_CANDIDATES;
          j++, budget.spent += 4
        ) {
          const centre = targets[offsets[layer[i]] + ((first + j) % degree)];
          if (this.#seen[centre] === search) continue;
          this.#seen[centre] = search;
          const still = MAX_CLOSENESS - this.#closeness(centre, target) - radius;
          if (still <= left) next.push(centre);
          if (still > 0) continue;
          tried++;
          this.#consider(this.#held(centre, radius) - own, radius, centre, -1);
        }
      }
      layer = next;
    }
  }

  #swap(radius: number, partner: number): void {
    const { centres, firstOwn, nextOwn, uncovered, uncoveredCount, weight, closeness, column } = this.#cover;
    const [grown, shrunk] = [centres[radius] * BLOCK, centres[partner] * BLOCK];
    let [gain, work] = [0, uncoveredCount];
    for (let i = 0; i < uncoveredCount; i++)
      if (closeness[grown + column[uncovered[i]]] >= MAX_CLOSENESS - partner) gain += weight[uncovered[i]];
    for (let w = firstOwn[partner]; w >= 0 && gain >= this.#gain; w = nextOwn[w], work += 2)
      if (
        closeness[shrunk + column[w]] < MAX_CLOSENESS - radius &&
        closeness[grown + column[w]] < MAX_CLOSENESS - partner
      )
        gain -= weight[w];
    this.#bracket.budget.spent += work + 10;
    this.#consider(gain, radius, centres[partner], partner);
  }

  /** Puts the ball on the target, and walks it towards other witnesses for as long as it holds the target. */
  #jump(target: number, radius: number): void {
    const { graph, random, budget } = this.#bracket;
    const { offsets, targets } = graph;
    const own = this.#stake(radius, MAX_CLOSENESS);
    let centre = this.#cover.vertex[target];
    this.#consider(this.#held(centre, radius) - own, radius, centre, -1);
    const goals: number[] = [];
    for (let i = 0; i < this.#stakes; i++)
      if (
        this.#atStake[i] !== target &&
        this.#closeness(centre, this.#atStake[i]) >= Math.max(1, MAX_CLOSENESS - 2 * radius)
      )
        goals.push(this.#atStake[i]);
    for (let walk = 0; walk < Math.min(WALKS, goals.length); walk++) {
      const goal = goals[random.below(goals.length)];
      for (let ways = 1; ways > 0 && this.#closeness(centre, goal) < MAX_CLOSENESS - radius; ) {
        const from = centre;
        ways = 0;
        for (let e = offsets[from]; e < offsets[from + 1]; e++, budget.spent += 4) {
          const nearer = this.#closeness(targets[e], goal) > this.#closeness(from, goal);
          if (
            nearer &&
            this.#closeness(targets[e], target) >= MAX_CLOSENESS - radius &&
            random.below(++ways) === 0
          )
            centre = targets[e];
        }
      }
      this.#consider(this.#held(centre, radius) - own, radius, centre, -1);
    }
  }
}
