import type { Graph } from "../../graph/graph.ts";

/** The checker's own breadth-first search, so that a fault in the solver's cannot hide in both. */
export class Distances {
  /** From the nearest source, or −1 if not found. */
  readonly to: Int32Array;
  /** For a found vertex, a source that is nearest to it. */
  readonly source: Int32Array;
  readonly #graph: Graph;
  readonly #queue: Int32Array;
  /** How many vertices the last search found. */
  count = 0;

  constructor(graph: Graph) {
    this.#graph = graph;
    this.to = new Int32Array(graph.n).fill(-1);
    this.source = new Int32Array(graph.n);
    this.#queue = new Int32Array(graph.n);
  }

  /** The vertices found by the last search, nearest first. The next search overwrites them. */
  get found(): Int32Array {
    return this.#queue.subarray(0, this.count);
  }

  /** The sources are distinct. */
  from(sources: readonly number[], limit = Infinity): this {
    const { offsets, targets } = this.#graph;
    const { to, source } = this;
    const found = this.#queue;
    for (let i = 0; i < this.count; i++) to[found[i]] = -1;
    let count = 0;
    for (const v of sources) {
      to[v] = 0;
      source[v] = found[count++] = v;
    }
    for (let i = 0; i < count && to[found[i]] < limit; i++) {
      const v = found[i];
      for (let e = offsets[v]; e < offsets[v + 1]; e++) {
        if (to[targets[e]] !== -1) continue;
        to[targets[e]] = to[v] + 1;
        source[targets[e]] = source[v];
        found[count++] = targets[e];
      }
    }
    this.count = count;
    return this;
  }
}
