import type { Graph } from "../graph.ts";

/**
 * The inner loop of breadth-first search. A level is found from the frontier's edges, or, where the frontier has
 * most of the edges that are left, by asking each unreached vertex for a neighbour in it (Beamer, Asanović and
 * Patterson's direction-optimising search). On social networks that skips most edges.
 */
export class Levels {
  readonly graph: Graph;
  /** The level of each vertex, or −1 if it has not been reached. */
  readonly distance: Int32Array;
  /** The first `reached` entries are the vertices, level by level. */
  readonly order: Int32Array;
  reached = 0;
  /** Vertices and edges scanned by the last search. */
  work = 0;
  /** The frontier is `order` from here on. */
  #head = 0;
  /** The sum of the degrees of the vertices before the frontier. */
  #behind = 0;

  constructor(graph: Graph) {
    this.graph = graph;
    this.distance = new Int32Array(graph.n).fill(-1);
    this.order = new Int32Array(graph.n);
  }

  protected clear(): void {
    const { distance, order, reached } = this;
    if (reached > distance.length >> 3) distance.fill(-1);
    else for (let i = 0; i < reached; i++) distance[order[i]] = -1;
    this.reached = this.work = this.#head = this.#behind = 0;
  }

  protected add(vertex: number, level: number): void {
    this.distance[vertex] = level;
    this.order[this.reached++] = vertex;
  }

  protected get spreading(): boolean {
    return this.#head < this.reached && this.reached < this.graph.n;
  }

  /** Gives this level to the unreached neighbours of the frontier, which then are the frontier. */
  protected expand(level: number): void {
    const { n, m, offsets } = this.graph;
    const { order, reached } = this;
    let edges = 0;
    for (let i = this.#head; i < reached; i++) edges += offsets[order[i] + 1] - offsets[order[i]];
    this.#behind += edges;
    if (2 * edges > 2 * n + (2 * m - this.#behind)) this.#fromOutside(level);
    else {
      this.#fromFrontier(level);
      this.work += edges;
    }
    this.work += this.reached - reached;
    this.#head = reached;
  }

  #fromFrontier(level: number): void {
    const { offsets, targets } = this.graph;
    const { distance, order, reached } = this;
    let tail = reached;
    for (let i = this.#head; i < reached; i++) {
      for (let e = offsets[order[i]], end = offsets[order[i] + 1]; e < end; e++) {
        const u = targets[e];
        if (distance[u] >= 0) continue;
        distance[u] = level;
        order[tail++] = u;
      }
    }
    this.reached = tail;
  }

  #fromOutside(level: number): void {
    const { n, offsets, targets } = this.graph;
    const { distance, order } = this;
    let tail = this.reached;
    let work = n;
    for (let v = 0; v < n; v++) {
      if (distance[v] >= 0) continue;
      const end = offsets[v + 1];
      let e = offsets[v];
      while (e < end && distance[targets[e]] !== level - 1) e++;
      work += e - offsets[v];
      if (e === end) continue;
      distance[v] = level;
      order[tail++] = v;
    }
    this.reached = tail;
    this.work += work;
  }
}
