/**
 * The ways to cover a witness. A near ball shifts towards it, or swaps radii with a larger ball; or a ball that holds
 * little jumps to it. Without swaps, the search stays a round higher on grids and roads, and it is half as fast
 * on grids if the balls of a swap keep their centres. The numbers here matter little.
 */
import type { Bracket } from "../bracket.ts";
import { BLOCK, type Cover, MAX_CLOSENESS } from "./cover.ts";

/** This many balls are tried for shifts and swaps, among those that miss the witness by at most `MAX_MISS`. */
const NEAR_BALLS = 4;
const MAX_MISS = 6;
/** A shift tries this many centres, and a swap this many radii. */
const SHIFT_CANDIDATES = 12;
const SWAP_CANDIDATES = 3;
/** The ball that shrinks in a swap tries this many neighbours of its centre. */
const RECENTRING_CANDIDATES = 6;
/** This many balls are tried for jumps, and each walks towards this many more witnesses. */
const JUMP_CANDIDATES = 2;
const WALKS = 3;

export interface Move {
  radius: number;
  centre: number;
  /** In a swap, a larger radius moves too. In other moves the partner is −1. */
  partner: number;
  partnerCentre: number;
}

export class Moves {
  readonly #cover: Cover;
  readonly #bracket: Bracket;
  readonly #best: Move = { radius: 0, centre: 0, partner: -1, partnerCentre: -1 };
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

  /** Returns the move of free radii that covers the target and gains the most weight. */
  best(target: number, free: readonly number[]): Move | undefined {
    const { centres, loss, uncovered, weight } = this.#cover;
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
      // A ball that grows by d can also take d steps without losing a vertex, and so reaches 2d further.
      const least = radius + Math.ceil(miss / 2);
      for (const partner of free)
        if (partner >= least && partner < least + SWAP_CANDIDATES) this.#swap(target, radius, partner);
    }
    let most = 0;
    for (let i = 0; i < uncovered.length; i++) most += weight[uncovered[i]];
    const jumpers = free.filter((radius) => most - loss[radius] >= this.#gain);
    for (const radius of jumpers.sort((a, b) => loss[a] - loss[b] || b - a).slice(0, JUMP_CANDIDATES))
      this.#jump(target, radius);
    budget.spent += 15 * centres.length + 300;
    return this.#gain > -Infinity ? this.#best : undefined;
  }

  #closeness(centre: number, witness: number): number {
    return this.#cover.closeness[centre * BLOCK + this.#cover.column[witness]];
  }

  #consider(gain: number, radius: number, centre: number, partner = -1, partnerCentre = -1): void {
    if (gain < this.#gain) return;
    this.#ties = gain > this.#gain ? 1 : this.#ties + 1;
    this.#gain = gain;
    if (this.#ties > 1 && this.#bracket.random.below(this.#ties) > 0) return;
    this.#best.radius = radius;
    this.#best.centre = centre;
    this.#best.partner = partner;
    this.#best.partnerCentre = partnerCentre;
  }

  /** Notes the ball's own witnesses and the uncovered ones that a shift by `steps` could change. Returns the own weight. */
  #stake(radius: number, steps: number): number {
    const { centres, own, uncovered, weight } = this.#cover;
    const atStake = this.#atStake;
    const edge = MAX_CLOSENESS - radius;
    let [count, ownWeight] = [0, 0];
    for (const w of own[radius]) {
      if (this.#closeness(centres[radius], w) >= edge + steps) continue;
      atStake[count++] = w;
      ownWeight += weight[w];
    }
    for (let i = 0; i < uncovered.length; i++) {
      const closeness = this.#closeness(centres[radius], uncovered[i]);
      if (closeness >= edge - steps || (closeness === 0 && radius + steps > centres.length))
        atStake[count++] = uncovered[i];
    }
    this.#stakes = count;
    this.#bracket.budget.spent += 2 * (own[radius].length + uncovered.length);
    return ownWeight;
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
          this.#consider(this.#held(centre, radius) - own, radius, centre);
        }
      }
      layer = next;
    }
  }

  /** Returns a random neighbour that is nearer to the goal, and from which the ball holds `kept`, if that is given. Else it returns −1. */
  #stepTowards(goal: number, from: number, radius: number, kept = -1): number {
    const { graph, random, budget } = this.#bracket;
    const { offsets, targets } = graph;
    let [chosen, ways] = [-1, 0];
    for (let e = offsets[from]; e < offsets[from + 1]; e++, budget.spent += 4) {
      const isNearer = this.#closeness(targets[e], goal) > this.#closeness(from, goal);
      if (isNearer && (kept < 0 || this.#cover.holds(targets[e], radius, kept)) && random.below(++ways) === 0)
        chosen = targets[e];
    }
    return chosen;
  }

  /** Walks a ball towards the goal until it holds it, or can go no further without losing `kept`. */
  #walk(goal: number, from: number, radius: number, kept = -1): number {
    let centre = from;
    while (!this.#cover.holds(centre, radius, goal)) {
      const next = this.#stepTowards(goal, centre, radius, kept);
      if (next < 0) break;
      centre = next;
    }
    return centre;
  }

  /** Returns the centre, or a neighbour of it, from which a ball holds the most weight at stake. */
  #recentre(from: number, radius: number): { centre: number; held: number } {
    const { offsets, targets } = this.#bracket.graph;
    const best = { centre: from, held: this.#held(from, radius) };
    for (let e = offsets[from]; e < Math.min(offsets[from + 1], offsets[from] + RECENTRING_CANDIDATES); e++) {
      const held = this.#held(targets[e], radius);
      if (held > best.held) [best.centre, best.held] = [targets[e], held];
    }
    return best;
  }

  /** The ball of this radius takes the partner's and walks to the target. The partner's ball shrinks, and keeps what it can. */
  #swap(target: number, radius: number, partner: number): void {
    const { centres, own, uncovered, weight } = this.#cover;
    const { budget } = this.#bracket;
    const grown = this.#walk(target, centres[radius], partner);
    let gain = 0;
    for (let i = 0; i < uncovered.length; i++)
      if (this.#cover.holds(grown, partner, uncovered[i])) gain += weight[uncovered[i]];
    budget.spent += uncovered.length + 10;
    if (gain < this.#gain) return;
    this.#stakes = 0;
    budget.spent += 2 * own[partner].length;
    for (const w of own[partner]) {
      const isSafe =
        this.#cover.holds(centres[partner], radius - 1, w) || this.#cover.holds(grown, partner, w);
      if (isSafe) continue;
      this.#atStake[this.#stakes++] = w;
      gain -= weight[w];
    }
    const shrunk = this.#recentre(centres[partner], radius);
    this.#consider(gain + shrunk.held, radius, shrunk.centre, partner, grown);
  }

  /** Puts the ball on the target, and walks it towards other witnesses for as long as it holds the target. */
  #jump(target: number, radius: number): void {
    const { random } = this.#bracket;
    const own = this.#stake(radius, MAX_CLOSENESS);
    let centre = this.#cover.vertex[target];
    this.#consider(this.#held(centre, radius) - own, radius, centre);
    const goals: number[] = [];
    for (let i = 0; i < this.#stakes; i++)
      if (
        this.#atStake[i] !== target &&
        this.#closeness(centre, this.#atStake[i]) >= Math.max(1, MAX_CLOSENESS - 2 * radius)
      )
        goals.push(this.#atStake[i]);
    for (let walk = 0; walk < Math.min(WALKS, goals.length); walk++) {
      centre = this.#walk(goals[random.below(goals.length)], centre, radius, target);
      this.#consider(this.#held(centre, radius) - own, radius, centre);
    }
  }
}
