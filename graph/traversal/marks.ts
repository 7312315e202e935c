import type { Graph } from "../graph.ts";

/**
 * A growing union of balls, with distances measured in the whole graph. A new ball is searched only where
 * it reaches farther than the earlier ones did.
 */
export class Marks {
  count = 0;
  /** Vertices and edges scanned so far. */
  work = 0;
  readonly #graph: Graph;
  /** 0 if unmarked; else one more than the most radius that any ball has left at the vertex. */
  readonly #reach: Int32Array;
  readonly #queue: Int32Array;

  constructor(graph: Graph) {
    this.#graph = graph;
    this.#reach = new Int32Array(graph.n);
    this.#queue = new Int32Array(graph.n);
  }

  has(v: number): boolean {
    return this.#reach[v] > 0;
  }

  get complete(): boolean {
    return this.count === this.#graph.n;
  }

  clear(): void {
    this.#reach.fill(0);
    this.count = 0;
  }

  markBall(centre: number, radius: number): void {
    const { offsets, targets, n } = this.#graph;
    const reach = this.#reach;
    const queue = this.#queue;
    if (reach[centre] > radius) return;
    let count = this.count + (reach[centre] === 0 ? 1 : 0);
    let work = 0;
    reach[centre] = radius + 1;
    queue[0] = centre;
    let tail = 1;
    for (let head = 0, left = radius; head < tail && left > 0 && count < n; left--) {
      for (const levelEnd = tail; head < levelEnd; head++) {
        const v = queue[head];
        const end = offsets[v + 1];
        work += end - offsets[v];
        for (let e = offsets[v]; e < end; e++) {
          const u = targets[e];
          if (reach[u] >= left) continue;
          if (reach[u] === 0) count++;
          reach[u] = left;
          queue[tail++] = u;
        }
      }
    }
    this.count = count;
    this.work += work + tail;
  }
}
