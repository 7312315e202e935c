/** All balls of a small graph as bit sets, for the search from the largest ball down. The solver's search uses them too. */
import type { Graph } from "../../../graph/graph.ts";
import { bitSets, wordsFor } from "../bit-sets/bit-sets.ts";

/** Past these, the tables would take gigabytes. */
const MAX_VERTICES = 4096;
const MAX_ROUNDS = 30;

export function sizeFault({ n }: Graph, rounds: number): string | undefined {
  return n > MAX_VERTICES || rounds > MAX_ROUNDS
    ? `its search takes at most ${MAX_VERTICES} vertices and ${MAX_ROUNDS} rounds`
    : undefined;
}

/**
 * Bit i of a ball says whether it holds the vertex `owners[i]`. A vertex of weight w owns w bits, so that counting bits
 * weighs a ball. For each number of radii left, one more set has the bits that are uncovered then.
 *
 * The table lies in the thread's one array of bit sets, so a new table takes the place of any earlier one.
 */
export class BallTable {
  /** This is the length of each set. */
  readonly words: number;
  /** This counts the balls that have been weighed. */
  lookups = 0;
  readonly #sets = bitSets();
  readonly #n: number;
  readonly #radii: number;

  constructor(graph: Graph, owners: readonly number[], radii: number) {
    const words = wordsFor(owners.length);
    [this.words, this.#n, this.#radii] = [words, graph.n, radii];
    const all = this.#uncovered(radii);
    const bits = this.#sets.reserve(all + words);
    bits.fill(0, 0, graph.n * words).fill(0, all, all + words);
    for (let bit = 0; bit < owners.length; bit++) {
      bits[this.#ball(0, owners[bit]) + (bit >> 5)] |= 1 << (bit & 31);
      bits[all + (bit >> 5)] |= 1 << (bit & 31);
    }
    for (let radius = 1; radius < radii; radius++) this.#grow(graph, radius);
  }

  /**
   * A ball is the union of the next smaller ones round its centre and round the centre's neighbours. From radius 2 on, those
   * of the neighbours hold that of the centre, so a centre with two or more saves a union.
   */
  #grow({ n, offsets, targets }: Graph, radius: number): void {
    const { words } = this;
    const { unite } = this.#sets;
    const smaller = this.#ball(radius - 1, 0);
    for (let centre = 0, ball = this.#ball(radius, 0); centre < n; centre++, ball += words) {
      const end = offsets[centre + 1];
      let e = offsets[centre];
      const first = radius >= 2 && end - e >= 2 ? targets[e++] : centre;
      let soFar = (smaller + first * words) | 0;
      if (e === end) unite(ball, soFar, soFar, words);
      for (; e < end; e++, soFar = ball) unite(ball, soFar, (smaller + targets[e] * words) | 0, words);
    }
  }

  #ball(radius: number, centre: number): number {
    return ((radius * this.#n + centre) * this.words) | 0;
  }

  #uncovered(radii: number): number {
    return this.#ball(this.#radii, radii);
  }

  /** Places the largest ball that is left. */
  place(radius: number, centre: number): void {
    this.#sets.subtract(
      this.#uncovered(radius),
      this.#uncovered(radius + 1),
      this.#ball(radius, centre),
      this.words,
    );
  }

  /** Returns the weight that a ball holds, of that which is uncovered while so many `radii` are left. */
  held(radius: number, centre: number, radii: number): number {
    this.lookups++;
    return this.#sets.countCommon(this.#ball(radius, centre), this.#uncovered(radii), this.words);
  }

  /** Returns the weight of every ball before any is placed, by radius and centre. */
  weighAll(): Int32Array[] {
    return Array.from({ length: this.#radii }, (_, radius) => {
      const weights = new Int32Array(this.#n);
      for (let centre = 0; centre < weights.length; centre++)
        weights[centre] = this.held(radius, centre, this.#radii);
      return weights;
    });
  }
}
