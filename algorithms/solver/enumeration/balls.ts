/** Every ball of a small graph, as lists and as bit sets, for the searches that go through millions of cases. */
import { type Graph, searchCost } from "../../../graph/graph.ts";
import { bitCount } from "../../../graph/traversal/multi-bfs.ts";
import type { Bracket } from "../bracket.ts";
import { type Witness, WitnessTable } from "../witnesses/witnesses.ts";

/** A search from every vertex may cost this much: a sparse graph then has up to about 3,500 vertices. */
const MOST_WORK = 5e7;

export function isSmall(graph: Graph): boolean {
  return graph.n <= 4096 && graph.n * searchCost(graph) <= MOST_WORK;
}

/** By centre. The graph must be small. */
export function* listBalls(bracket: Bracket): Generator<void, Witness[]> {
  const table = new WitnessTable(bracket);
  const balls: Witness[] = [];
  for (let v = 0; v < bracket.graph.n; v++, yield) balls.push(table.get(v) as Witness);
  return balls;
}

/** A vertex of weight w has w bits, so that counting bits weighs a set. Vertices get theirs in the order given. */
export class BallSets {
  words = 0;
  /** The ball of radius r round c starts at `at(r, c)`. */
  bits = new Int32Array(0);
  readonly #graph: Graph;

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  at(radius: number, centre: number): number {
    return (radius * this.#graph.n + centre) * this.words;
  }

  /** Fills in the radii below `radii`, and returns the set of all `vertices`. `weights` go with them by index. */
  fill(vertices: ArrayLike<number>, weights: readonly number[], radii: number): Int32Array {
    const { n, offsets, targets } = this.#graph;
    const words = 4 * Math.ceil(weights.reduce((sum, weight) => sum + weight, 0) / 128);
    this.words = words;
    if (this.bits.length < radii * n * words) this.bits = new Int32Array(radii * n * words);
    const bits = this.bits.fill(0, 0, n * words);
    const all = new Int32Array(words);
    for (let i = 0, bit = 0; i < weights.length; i++) {
      for (const end = bit + weights[i]; bit < end; bit++) {
        bits[vertices[i] * words + (bit >> 5)] |= 1 << bit;
        all[bit >> 5] |= 1 << bit;
      }
    }
    for (let radius = 1; radius < radii; radius++) {
      const smaller = this.at(radius - 1, 0);
      for (let centre = 0; centre < n; centre++) {
        const own = smaller + centre * words;
        for (let i = 0; i < words; i += 4) {
          let a = bits[own + i];
          let b = bits[own + i + 1];
          let c = bits[own + i + 2];
          let d = bits[own + i + 3];
          for (let e = offsets[centre]; e < offsets[centre + 1]; e++) {
            const from = smaller + targets[e] * words + i;
            a |= bits[from];
            b |= bits[from + 1];
            c |= bits[from + 2];
            d |= bits[from + 3];
          }
          const to = own + n * words + i;
          bits[to] = a;
          bits[to + 1] = b;
          bits[to + 2] = c;
          bits[to + 3] = d;
        }
      }
    }
    return all;
  }

  /** How many bits of `set` a ball holds. It adds four words in binary, and counts only the carries (Harley and Seal). */
  held(radius: number, centre: number, set: Int32Array): number {
    const { bits, words } = this;
    let ones = 0;
    let twos = 0;
    let fours = 0;
    for (let i = 0, at = this.at(radius, centre); i < words; i += 4, at += 4) {
      const a = bits[at] & set[i];
      const b = bits[at + 1] & set[i + 1];
      const c = bits[at + 2] & set[i + 2];
      const d = bits[at + 3] & set[i + 3];
      const first = (a & b) | (ones & (a ^ b));
      ones ^= a ^ b;
      const second = (c & d) | (ones & (c ^ d));
      ones ^= c ^ d;
      fours += bitCount((first & second) | (twos & (first ^ second)));
      twos ^= first ^ second;
    }
    return 4 * fours + 2 * bitCount(twos) + bitCount(ones);
  }
}
