/**
 * Solves the linear relaxation at one node of the tree. Its dual spreads a unit of weight over the vertices, so that the
 * *capacity*, the sum of the heaviest allowed ball of each radius, is least. Below 1, the node has no cover.
 *
 * The method is Nesterov's smoothing (2005). Each maximum becomes a soft maximum, which gives every ball a share of its radius.
 * A multiplicative step then moves weight to the vertices that these shares cover least, and the weights follow as a
 * running average. Only exactly rounded arithmetic is used, so that a counted budget gives the same result on every machine.
 */
import type { Budget } from "../../../../../graph/budget.ts";
import { type Balls, weigh } from "./ball-table.ts";

/** A ball that is lighter than the heaviest by one part in this many has about 1/e of its share. */
const SHARPNESS = 900;
/** A step moves the average by this fraction of the way to the iterate. */
const AVERAGING = 0.03;
/**
 * Each vertex has its own step size, as in Rprop (Riedmiller and Braun, 1993). It is multiplied by the first factor when the
 * vertex's gradient changes sign, and by the second when it does not. One size for all takes half as many steps again on grids.
 */
const STEP_FACTORS = Float64Array.of(0.7, 1.05);
/** The least step size is safe, since the method oscillates only where step × `SHARPNESS` × `AVERAGING` is above 1.3. */
const [MIN_STEP, MAX_STEP] = [0.01, 0.28];
/** Coverage counts up to this, so that no step wipes out a weight. */
const MAX_COVERAGE = 4;
/** A vertex without weight grows as if it had this part of the mean, so that it can come back. */
const SEED_WEIGHT = 0.002;
/** A ball with less than this part of the largest share is left out of a step. */
const NEGLIGIBLE = 3e-3;

/**
 * Light balls are weighed less often. Those of tier 0 take part in every step. Tier t > 0 holds balls that are up to
 * 2ᵗ times as far below the heaviest, and is weighed every 2ᵗ⁺¹ steps. The last tier holds all others.
 */
const TIERS = 6;
/** Tier 0 reaches at least the first fraction below the heaviest ball, and starts with the second. */
const [MIN_REACH, FIRST_REACH] = [3 / SHARPNESS, 0.05];
/** The reach grows when a ball outside tier 0 has come this close to the heaviest, and else shrinks. */
const MARGIN = 1.5 / SHARPNESS;
const [GROWTH, SHRINKAGE] = [1.5, 0.97];
/**
 * If it has passed the heaviest, the reach also grows by this many times its lead. Without this, the weights can
 * chase it for good.
 */
const OVERSHOOT = 8;
/** A call of `improve` takes this many steps. */
const STEPS = 16;

/** A node of the tree is plain data. It carries the whole state of the method, which `improve` changes in place. */
export interface Node {
  /** The node is taken for this fraction of the whole tree, which each split halves. */
  readonly fraction: number;
  /** Entry r lists the centres that are still allowed for radius r, in rising order. */
  readonly allowed: readonly Int32Array[];
  /** The averaged weights and the latest iterate have an entry for each vertex, and each sums to 1. */
  readonly weights: Float64Array;
  readonly iterate: Float64Array;
  readonly stepSizes: Float64Array;
  readonly lastGradient: Float64Array;
  /** Entry r says how far below the heaviest ball of radius r its tier 0 reaches. */
  readonly reaches: Float64Array;
}

/** Returns a root that allows every ball. It starts from the weights of the root for fewer rounds, or from equal ones. */
export function rootOf(n: number, rounds: number, earlier?: Node): Node {
  const all = new Int32Array(n).map((_, v) => v);
  return {
    fraction: 1,
    allowed: Array.from({ length: rounds }, () => all),
    weights: earlier?.weights ?? new Float64Array(n).fill(1 / n),
    iterate: earlier?.iterate ?? new Float64Array(n).fill(1 / n),
    stepSizes: earlier?.stepSizes ?? new Float64Array(n).fill(MIN_STEP),
    lastGradient: new Float64Array(n),
    reaches: new Float64Array(rounds).fill(FIRST_REACH),
  };
}

export function childOf(parent: Node, allowed: Node["allowed"]): Node {
  return {
    fraction: parent.fraction / 2,
    allowed,
    weights: parent.weights.slice(),
    iterate: parent.iterate.slice(),
    stepSizes: parent.stepSizes.slice(),
    lastGradient: parent.lastGradient.slice(),
    reaches: parent.reaches.slice(),
  };
}

/** The allowed balls of one radius. */
interface Column {
  readonly balls: Balls;
  /** The centres are sorted by tier. Those of tiers up to t are the first `ends[t]`. */
  readonly centres: Int32Array;
  readonly ends: Int32Array;
  /** Entry c is the sum of the shares of centre c in the last call of `improve`. */
  readonly shares: Float64Array;
}

function largest(values: Float64Array, from: number, to: number): number {
  let most = 0;
  for (let i = from; i < to; i++) if (values[i] > most) most = values[i];
  return most;
}

export class SmoothedDual {
  readonly #columns: Column[];
  readonly #budget: Budget;
  readonly #prefixSums: Float64Array;
  /** Entry v is the coverage of vertex v, less that of the vertex before it. */
  readonly #differences: Float64Array;
  readonly #held: Float64Array;
  readonly #tierOf: Uint8Array;
  readonly #unsorted: Int32Array;
  readonly #next = new Int32Array(TIERS);
  #steps = 0;

  constructor(table: readonly Balls[], n: number, budget: Budget) {
    this.#columns = table.map((balls) => ({
      balls,
      centres: new Int32Array(n),
      ends: new Int32Array(TIERS),
      shares: new Float64Array(n),
    }));
    this.#budget = budget;
    this.#prefixSums = new Float64Array(n + 1);
    this.#differences = new Float64Array(n + 1);
    this.#held = new Float64Array(n);
    this.#tierOf = new Uint8Array(n);
    this.#unsorted = new Int32Array(n);
  }

  /** The shares, by radius and centre, are the fractional cover up to a factor. */
  get shares(): Float64Array[] {
    return this.#columns.map(({ shares }) => shares);
  }

  /** Moves to a node. It must come before `improve` there. */
  enter({ allowed }: Node): void {
    for (const [radius, { centres, ends }] of this.#columns.entries()) {
      centres.set(allowed[radius]);
      ends.fill(allowed[radius].length);
    }
    this.#steps = 0;
  }

  /** Takes some steps. Returns the capacity, as far as the balls that it last weighed show it. */
  improve(node: Node): number {
    let capacity = 0;
    for (const { shares } of this.#columns) shares.fill(0);
    for (let i = 0; i < STEPS; i++, this.#steps++) {
      let tier = 0;
      while (tier < TIERS - 1 && this.#steps % (4 << tier) === 0) tier++;
      this.#sumUp(node);
      capacity = 0;
      for (const radius of this.#columns.keys()) capacity += this.#cover(node, radius, tier);
      this.#descend(node);
    }
    return capacity;
  }

  /** The balls are weighed one step ahead of the average, which damps its oscillation. */
  #sumUp({ weights, iterate }: Node): void {
    const sums = this.#prefixSums;
    for (let v = 0, sum = 0; v < weights.length; v++) {
      sum += weights[v] + AVERAGING * (iterate[v] - weights[v]);
      sums[v + 1] = sum;
    }
  }

  /** Weighs the balls up to a tier, and adds their shares to the coverage. Returns the weight of the heaviest. */
  #cover({ reaches }: Node, radius: number, tier: number): number {
    const column = this.#columns[radius];
    const { balls, centres, ends, shares } = column;
    const { first, intervals } = balls;
    const held = this.#held;
    const differences = this.#differences;
    let work = weigh(balls, centres, ends[tier], this.#prefixSums, held);
    const outside = largest(held, ends[0], ends[tier]);
    const inside = largest(held, 0, ends[0]);
    const heaviest = Math.max(inside, outside);
    if (tier > 0) {
      reaches[radius] *= outside > heaviest * (1 - MARGIN) ? GROWTH : SHRINKAGE;
      if (outside > inside) reaches[radius] += (OVERSHOOT * (outside - inside)) / outside;
      reaches[radius] = Math.min(1, Math.max(MIN_REACH, reaches[radius]));
      this.#sortIntoTiers(column, tier, heaviest, reaches[radius]);
    }
    const count = ends[0];
    let sum = 0;
    for (let j = 0, slope = SHARPNESS / 8 / (heaviest || 1); j < count; j++) {
      // (1 + x/8)⁸ stands in for eˣ.
      let share = 1 + slope * (held[j] - heaviest);
      share = share > 0 ? share * share : 0;
      share *= share;
      held[j] = share * share;
      sum += held[j];
    }
    for (let j = 0; j < count; j++) {
      if (held[j] < NEGLIGIBLE) continue;
      const share = held[j] / sum;
      const from = first[centres[j]];
      const to = first[centres[j] + 1];
      shares[centres[j]] += share;
      for (let at = from; at < to; at++) {
        differences[intervals[at] & 0xffff] += share;
        differences[intervals[at] >> 16] -= share;
      }
      work += to - from;
    }
    this.#budget.spent += (work >> 1) + 3 * ends[tier] + 20;
    return heaviest;
  }

  /** Sorts the balls just weighed into tiers, by counting. Their weights stay known for tier 0. */
  #sortIntoTiers({ centres, ends }: Column, last: number, heaviest: number, reach: number): void {
    const [held, tierOf, unsorted, next] = [this.#held, this.#tierOf, this.#unsorted, this.#next];
    const count = ends[last];
    const scale = heaviest > 0 ? 1 / (reach * heaviest) : 0;
    next.fill(0);
    for (let j = 0; j < count; j++) {
      tierOf[j] = Math.min(last, 32 - Math.clz32((heaviest - held[j]) * scale));
      next[tierOf[j]]++;
      unsorted[j] = centres[j];
    }
    for (let tier = 0, start = 0; tier <= last; tier++) {
      ends[tier] = start + next[tier];
      next[tier] = start;
      start = ends[tier];
    }
    for (let j = 0; j < count; j++) {
      const at = next[tierOf[j]]++;
      centres[at] = unsorted[j];
      if (tierOf[j] === 0) held[at] = held[j];
    }
  }

  #descend({ weights, iterate, stepSizes, lastGradient: last }: Node): void {
    const differences = this.#differences;
    const n = weights.length;
    const seed = SEED_WEIGHT / n;
    let sum = 0;
    for (let v = 0, coverage = 0; v < n; v++) {
      coverage += differences[v];
      const gradient = 1 - Math.min(coverage, MAX_COVERAGE);
      const step = stepSizes[v] * STEP_FACTORS[Number(gradient * last[v] > 0)];
      stepSizes[v] = Math.min(MAX_STEP, Math.max(MIN_STEP, step));
      last[v] = gradient;
      const moved = iterate[v] + (iterate[v] + seed) * stepSizes[v] * gradient;
      iterate[v] = (moved + Math.abs(moved)) / 2;
      sum += iterate[v];
    }
    differences.fill(0);
    for (let v = 0, scale = 1 / sum; v < n; v++) {
      iterate[v] *= scale;
      weights[v] += AVERAGING * (iterate[v] - weights[v]);
    }
    this.#budget.spent += 3 * n;
  }
}
