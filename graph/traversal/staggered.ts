import type { Graph } from "../graph.ts";

/** A breadth-first search whose i-th source sets out i steps after the first. */
export class StaggeredSearch {
  /** The step at which each vertex was reached, from 1; 0 if it never was. */
  readonly step: Int32Array;
  /** The first `reached` entries are the vertices in the order they were reached. */
  readonly order: Int32Array;
  reached = 0;
  /** Vertices and edges scanned by the last search. */
  work = 0;
  readonly #graph: Graph;

  constructor(graph: Graph) {
    this.#graph = graph;
    this.step = new Int32Array(graph.n);
    this.order = new Int32Array(graph.n);
  }

  /** A source of −1 is left out. */
  run(sources: ArrayLike<number>): this {
    const { n, offsets, targets } = this.#graph;
    const { step, order } = this;
    step.fill(0);
    let tail = 0;
    let work = 0;
    for (let now = 1, head = 0; tail < n && (head < tail || now <= sources.length); now++) {
      for (const levelEnd = tail; head < levelEnd; head++) {
        const end = offsets[order[head] + 1];
        work += end - offsets[order[head]];
        for (let e = offsets[order[head]]; e < end; e++) {
          if (step[targets[e]] > 0) continue;
          step[targets[e]] = now;
          order[tail++] = targets[e];
        }
      }
      const source = now <= sources.length ? sources[now - 1] : -1;
      if (source < 0 || step[source] > 0) continue;
      step[source] = now;
      order[tail++] = source;
    }
    this.reached = tail;
    this.work = work + n;
    return this;
  }

  /** A vertex that was reached last, or not at all. */
  get last(): number {
    return this.reached < this.step.length ? this.step.indexOf(0) : this.order[this.reached - 1];
  }

  /** The step at which `last` was reached. */
  get steps(): number {
    return this.step[this.last] || Infinity;
  }
}
