import { Bfs } from "../../../graph/traversal/bfs.ts";
import type { Bracket } from "../bracket.ts";

/** A vertex that is hard to burn, with the centres that can burn it. */
export interface Witness {
  readonly vertex: number;
  /** The distance to a vertex is exact up to the largest radius. Beyond that, the entry is merely larger. */
  readonly distance: Uint8Array | Uint16Array;
  /** The ball of radius r is the first `ballSize[r]` entries of `ball`. */
  readonly ball: Int32Array;
  readonly ballSize: Int32Array;
}

/** All witnesses of one search together take at most this much memory. */
const MAX_BYTES = 2 ** 29;
/** Distances must fit in 16 bits. */
const MAX_ROUNDS = 2 ** 16 - 1;

/** The solver never looks at all pairs of vertices, only at the distances from a few witnesses. */
export class WitnessTable {
  readonly #bracket: Bracket;
  readonly #bfs: Bfs;
  readonly #known = new Map<number, Witness>();
  #bytes = 0;

  constructor(bracket: Bracket) {
    this.#bracket = bracket;
    this.#bfs = new Bfs(bracket.graph);
  }

  /** Lists all witnesses so far, oldest first. */
  get vertices(): number[] {
    return [...this.#known.keys()];
  }

  /** Returns a witness that serves searches for fewer rounds than the upper bound, or undefined once the table is full. */
  get(vertex: number): Witness | undefined {
    const known = this.#known.get(vertex);
    const { graph, budget } = this.#bracket;
    // A strategy may close the bracket in the middle of a step, and still look at `lower` rounds.
    const upper = Math.max(this.#bracket.upper, this.#bracket.lower + 1);
    if (known || this.#bytes > MAX_BYTES || upper > MAX_ROUNDS) return known;

    const { order, distance: found, reached, work } = this.#bfs.run(vertex, upper - 2);
    const distance = upper < 255 ? new Uint8Array(graph.n).fill(255) : new Uint16Array(graph.n).fill(65535);
    for (let i = 0; i < reached; i++) distance[order[i]] = found[order[i]];
    const ballSize = new Int32Array(upper);
    for (let radius = 0, size = 0; radius < upper; radius++) {
      while (size < reached && distance[order[size]] <= radius && radius < upper - 1) size++;
      ballSize[radius] = size;
    }
    const witness = { vertex, distance, ball: order.slice(0, ballSize[upper - 1]), ballSize };
    this.#known.set(vertex, witness);
    this.#bytes += distance.byteLength + witness.ball.byteLength + ballSize.byteLength;
    budget.spent += work + reached + (graph.n >> 2) + 500;
    return witness;
  }
}
