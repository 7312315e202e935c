import type { Graph } from "../graph.ts";

/** Breadth-first search with reused arrays. A bounded search costs only as much as the ball it visits. */
export class Bfs {
  /** The distance from the last source, or −1 outside the ball. */
  readonly distance: Int32Array;
  /** The first `reached` entries are the ball, nearest first. */
  readonly order: Int32Array;
  reached = 0;
  /** Vertices and edges scanned by the last search. */
  work = 0;
  readonly graph: Graph;

  constructor(graph: Graph) {
    this.graph = graph;
    this.distance = new Int32Array(graph.n).fill(-1);
    this.order = new Int32Array(graph.n);
  }

  /** Visits the ball of the given radius: by default, the source's whole component. */
  run(source: number, radius = this.graph.n): this {
    const { distance, order } = this;
    const { offsets, targets, n } = this.graph;
    if (this.reached > n >> 3) distance.fill(-1);
    else for (let i = 0; i < this.reached; i++) distance[order[i]] = -1;
    distance[source] = 0;
    order[0] = source;
    let tail = 1;
    let work = 0;
    for (let head = 0, depth = 1; head < tail && depth <= radius && tail < n; depth++) {
      for (const levelEnd = tail; head < levelEnd; head++) {
        const v = order[head];
        const end = offsets[v + 1];
        work += end - offsets[v];
        for (let e = offsets[v]; e < end; e++) {
          const u = targets[e];
          if (distance[u] < 0) {
            distance[u] = depth;
            order[tail++] = u;
          }
        }
      }
    }
    this.reached = tail;
    this.work = work + tail;
    return this;
  }

  /** A vertex of the ball that is farthest from the source. */
  get farthest(): number {
    return this.order[this.reached - 1];
  }

  /** The distance of `farthest`: after an unbounded search, the source's eccentricity in its component. */
  get depth(): number {
    return this.distance[this.farthest];
  }

  /** The lowest-numbered neighbour of v that is one step nearer to the source. v is not the source. */
  parent(v: number): number {
    const { offsets, targets } = this.graph;
    let e = offsets[v];
    while (this.distance[targets[e]] !== this.distance[v] - 1) e++;
    return targets[e];
  }

  /** A shortest path from the source to a reached vertex, both included. */
  pathTo(target: number): Int32Array {
    const path = new Int32Array(this.distance[target] + 1);
    path[path.length - 1] = target;
    for (let i = path.length - 1; i > 0; i--) path[i - 1] = this.parent(path[i]);
    return path;
  }
}
