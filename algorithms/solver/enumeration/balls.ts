/** Every ball of a small graph, as lists and as bit sets, for the searches that go through millions of cases. */

import { type Graph, searchCost } from "../../../graph/graph.ts";
import { bitSets, wordsFor } from "../../check/bit-sets/bit-sets.ts";
import type { Bracket } from "../bracket.ts";
import { type Witness, WitnessTable } from "../witnesses/witnesses.ts";

/** A search from every vertex may cost this much: a sparse graph then has up to about 3,500 vertices. */
const MAX_TABLE_WORK = 5e7;

export function isSmall(graph: Graph): boolean {
  return graph.n <= 4096 && graph.n * searchCost(graph) <= MAX_TABLE_WORK;
}

/** By centre. The graph must be small. */
export function* listBalls(bracket: Bracket): Generator<void, Witness[]> {
  const table = new WitnessTable(bracket);
  const balls: Witness[] = [];
  for (let v = 0; v < bracket.graph.n; v++, yield) balls.push(table.get(v) as Witness);
  return balls;
}

/**
 * A vertex of weight w has w bits, so that counting bits weighs a set. The table lies in the thread's shared bit sets,
 * and so holds only until the search next yields.
 */
export class BallSets {
  /** The length of each set. */
  words = 0;
  readonly #graph: Graph;
  readonly #sets = bitSets();
  readonly countCommon = this.#sets.countCommon;
  #radii = 0;

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  /** Where the set of a ball begins. */
  ball(radius: number, centre: number): number {
    return (radius * this.#graph.n + centre) * this.words;
  }

  /** After the balls comes a set for each number of radii left, with what is uncovered then. */
  uncovered(radii: number): number {
    return this.ball(this.#radii, radii);
  }

  /** Fills in the radii below `radii`, with all `vertices` uncovered. `weights` go with them by index. */
  fill(vertices: ArrayLike<number>, weights: readonly number[], radii: number): void {
    const { n, offsets, targets } = this.#graph;
    const words = wordsFor(weights.reduce((sum, weight) => sum + weight, 0));
    [this.words, this.#radii] = [words, radii];
    const all = this.uncovered(radii);
    const bits = this.#sets
      .reserve(all + words)
      .fill(0, 0, n * words)
      .fill(0, all, all + words);
    for (let i = 0, bit = 0; i < weights.length; i++) {
      for (const end = bit + weights[i]; bit < end; bit++) {
        bits[vertices[i] * words + (bit >> 5)] |= 1 << bit;
        bits[all + (bit >> 5)] |= 1 << bit;
      }
    }
    for (let radius = 1; radius < radii; radius++) {
      const [smaller, larger] = [this.ball(radius - 1, 0), this.ball(radius, 0)];
      bits.copyWithin(larger, smaller, larger);
      for (let centre = 0, to = larger; centre < n; centre++, to += words)
        for (let e = offsets[centre]; e < offsets[centre + 1]; e++)
          this.#sets.unite(to, to, smaller + targets[e] * words, words);
    }
  }

  /** Places the ball of this radius, which is the largest left. */
  place(radius: number, centre: number): void {
    this.#sets.subtract(
      this.uncovered(radius),
      this.uncovered(radius + 1),
      this.ball(radius, centre),
      this.words,
    );
  }
}
