import type { Graph } from "../graph.ts";

export const BATCH = 32;

/**
 * Up to 32 breadth-first searches at once, one bit each. Searches that reach a vertex at the same depth
 * share its edges, so this pays when the diameter is small or the sources are close together.
 */
export class MultiBfs {
  /** The first `size` entries are the vertices that some source reached at the current depth. */
  frontier: Int32Array;
  size = 0;
  /** For a vertex of the frontier, which sources reached it at the current depth. */
  arrived: Int32Array;
  /** Vertices and edges scanned since `start`. */
  work = 0;
  readonly #graph: Graph;
  readonly #seen: Int32Array;
  #nextFrontier: Int32Array;
  #nextArrived: Int32Array;

  constructor(graph: Graph) {
    this.#graph = graph;
    this.frontier = new Int32Array(graph.n);
    this.arrived = new Int32Array(graph.n);
    this.#seen = new Int32Array(graph.n);
    this.#nextFrontier = new Int32Array(graph.n);
    this.#nextArrived = new Int32Array(graph.n);
  }

  /** Begins at depth 0. The sources are distinct. */
  start(sources: ArrayLike<number>): void {
    for (let i = 0; i < this.size; i++) this.arrived[this.frontier[i]] = 0;
    this.#seen.fill(0);
    this.size = sources.length;
    this.work = this.#graph.n >> 4;
    for (let i = 0; i < sources.length; i++) {
      this.frontier[i] = sources[i];
      this.arrived[sources[i]] = this.#seen[sources[i]] = 1 << i;
    }
  }

  /** Goes one level deeper. Returns false when nothing new is reached. */
  advance(): boolean {
    const { offsets, targets } = this.#graph;
    const { frontier, arrived, size } = this;
    const seen = this.#seen;
    const nextFrontier = this.#nextFrontier;
    const nextArrived = this.#nextArrived;
    let nextSize = 0;
    let work = size;
    for (let i = 0; i < size; i++) {
      const v = frontier[i];
      const bits = arrived[v];
      arrived[v] = 0;
      const end = offsets[v + 1];
      work += end - offsets[v];
      for (let e = offsets[v]; e < end; e++) {
        const u = targets[e];
        const fresh = bits & ~seen[u];
        if (fresh === 0) continue;
        if (nextArrived[u] === 0) nextFrontier[nextSize++] = u;
        nextArrived[u] |= fresh;
        seen[u] |= fresh;
      }
    }
    this.frontier = nextFrontier;
    this.arrived = nextArrived;
    this.#nextFrontier = frontier;
    this.#nextArrived = arrived;
    this.size = nextSize;
    this.work += work;
    return nextSize > 0;
  }

  /** The eccentricity of each source in its component. */
  eccentricities(sources: ArrayLike<number>): number[] {
    const result = new Array<number>(sources.length).fill(0);
    this.start(sources);
    for (let depth = 1; this.advance(); depth++) {
      let alive = 0;
      for (let i = 0; i < this.size; i++) alive |= this.arrived[this.frontier[i]];
      for (; alive !== 0; alive &= alive - 1) result[31 - Math.clz32(alive & -alive)] = depth;
    }
    return result;
  }
}

export function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
