import type { BallTable } from "../../check/by-search/balls.ts";

/** The first look at a shortlist takes this many balls, and each further one half as many again as all before. */
const FIRST_LOOK = 4;

/**
 * For each radius left in a case, the centres that can be part of a cover, heaviest ball first. The heaviest balls
 * together exceed the uncovered weight by the _slack_, so no ball of a cover is lighter than its radius's heaviest by more.
 */
export class Shortlists {
  readonly centres: Int32Array[];
  /** The uncovered weight in each of those balls. */
  readonly weights: Int32Array[];
  readonly lengths: Int32Array;
  /** Balls weighed or sorted so far. */
  steps = 0;
  /** While narrowing: the new weights in the order of the parent's lists, how many there are, and the greatest. */
  readonly #fresh: Int32Array[];
  readonly #seen: Int32Array;
  readonly #most: Int32Array;
  #starts = new Int32Array(0);

  constructor(n: number, radii: number) {
    const rows = (): Int32Array[] => Array.from({ length: radii }, () => new Int32Array(n));
    [this.centres, this.weights, this.#fresh] = [rows(), rows(), rows()];
    [this.lengths, this.#seen, this.#most] = [0, 0, 0].map(() => new Int32Array(radii));
  }

  /** From the weights of all balls, by radius and centre. False if the slack is negative. */
  start(weights: readonly Int32Array[], total: number, everyCentre: Int32Array): boolean {
    let slack = -total;
    for (const [radius, row] of weights.entries()) {
      let most = 0;
      for (let centre = 0; centre < row.length; centre++) if (row[centre] > most) most = row[centre];
      this.#most[radius] = most;
      slack += most;
    }
    if (slack < 0) return false;
    for (const [radius, row] of weights.entries()) this.#keep(radius, everyCentre, row, row.length, slack);
    return true;
  }

  /**
   * From the parent case, whose weights are upper bounds now that a further ball is placed. It goes down all lists by
   * turns, since in most cases their tops show that the slack is negative. It then returns false.
   */
  narrow(parent: Shortlists, table: BallTable, total: number): boolean {
    const [seen, most] = [this.#seen, this.#most];
    const radii = seen.length;
    let slack = -total;
    for (let radius = 0; radius < radii; radius++) {
      seen[radius] = most[radius] = 0;
      slack += parent.weights[radius][0];
    }
    for (let look = FIRST_LOOK, open = true; open; look += look >> 1) {
      open = false;
      for (let radius = radii - 1; radius >= 0; radius--) {
        if (slack < 0) return false;
        const before = this.#bound(parent, radius);
        if (before === most[radius]) continue;
        open = true;
        this.#weighUpTo(parent, radius, table, look, -1);
        slack -= before - this.#bound(parent, radius);
      }
    }
    if (slack < 0) return false;
    for (let radius = 0; radius < radii; radius++) {
      this.#weighUpTo(parent, radius, table, parent.lengths[radius], slack);
      this.#keep(radius, parent.centres[radius], this.#fresh[radius], seen[radius], slack);
    }
    return true;
  }

  /** No ball of this radius is heavier. */
  #bound(parent: Shortlists, radius: number): number {
    const next = this.#seen[radius];
    return Math.max(this.#most[radius], next < parent.lengths[radius] ? parent.weights[radius][next] : 0);
  }

  /** Weighs the parent's next balls, up to place `look`, while they may fall short of the heaviest by at most `slack`. */
  #weighUpTo(parent: Shortlists, radius: number, table: BallTable, look: number, slack: number): void {
    const centres = parent.centres[radius];
    const bounds = parent.weights[radius];
    const fresh = this.#fresh[radius];
    const end = Math.min(look, parent.lengths[radius]);
    const radii = this.#seen.length;
    let most = this.#most[radius];
    let i = this.#seen[radius];
    for (; i < end && bounds[i] >= most - slack; i++) {
      const weight = table.held(radius, centres[i], radii);
      fresh[i] = weight;
      if (weight > most) most = weight;
    }
    this.steps += i - this.#seen[radius];
    this.#seen[radius] = i;
    this.#most[radius] = most;
  }

  /** A counting sort of the balls within the slack. */
  #keep(radius: number, centres: Int32Array, weights: Int32Array, count: number, slack: number): void {
    const most = this.#most[radius];
    const range = Math.min(slack, most);
    if (this.#starts.length < range + 2) this.#starts = new Int32Array(2 * range + 2);
    const starts = this.#starts.fill(0, 0, range + 2);
    for (let i = 0; i < count; i++) if (most - weights[i] <= range) starts[most - weights[i] + 1]++;
    for (let short = 0; short <= range; short++) starts[short + 1] += starts[short];
    this.lengths[radius] = starts[range + 1];
    const [keptCentres, keptWeights] = [this.centres[radius], this.weights[radius]];
    for (let i = 0; i < count; i++) {
      if (most - weights[i] > range) continue;
      const to = starts[most - weights[i]]++;
      keptCentres[to] = centres[i];
      keptWeights[to] = weights[i];
    }
  }
}
