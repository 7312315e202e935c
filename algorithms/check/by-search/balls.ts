/** The checker's own tables of all balls, for the certificates that it checks by a search. */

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
 * Every ball as a set of bits, where bit i says whether the ball holds `owners[i]`. For each number of radii left, one
 * more set has the bits that are uncovered then. A new table takes the place of any earlier one.
 */
export class BallTable {
  readonly words: number;
  /** How many balls it has weighed. */
  lookups = 0;
  readonly #sets = bitSets();
  readonly #n: number;
  readonly #radii: number;

  constructor({ n, offsets, targets }: Graph, owners: readonly number[], radii: number) {
    const words = wordsFor(owners.length);
    [this.words, this.#n, this.#radii] = [words, n, radii];
    const all = this.#uncovered(radii);
    const bits = this.#sets
      .reserve(all + words)
      .fill(0, 0, n * words)
      .fill(0, all, all + words);
    for (const [bit, v] of owners.entries())
      for (const set of [this.#ball(0, v), all]) bits[set + (bit >> 5)] |= 1 << (bit & 31);
    for (let radius = 1; radius < radii; radius++) {
      bits.copyWithin(this.#ball(radius, 0), this.#ball(radius - 1, 0), this.#ball(radius, 0));
      for (let v = 0; v < n; v++) {
        const ball = this.#ball(radius, v);
        for (let e = offsets[v]; e < offsets[v + 1]; e++)
          this.#sets.unite(ball, ball, this.#ball(radius - 1, targets[e]), words);
      }
    }
  }

  #ball(radius: number, centre: number): number {
    return (radius * this.#n + centre) * this.words;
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

  /** How many bits a ball holds of those that are uncovered while so many `radii` are left. */
  held(radius: number, centre: number, radii: number): number {
    this.lookups++;
    return this.#sets.countCommon(this.#ball(radius, centre), this.#uncovered(radii), this.words);
  }
}
