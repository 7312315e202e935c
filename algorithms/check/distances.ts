import type { Graph } from "../../graph/graph.ts";

/** The checker's own breadth-first search, so that a fault in the solver's cannot hide in both. */
export class Distances {
  /** The vertices found by the last search, nearest first. */
  found: number[] = [];
  /** From the nearest source, or −1 if not found. */
  readonly to: Int32Array;
  /** For a found vertex, a source that is nearest to it. */
  readonly source: Int32Array;
  readonly #graph: Graph;

  constructor(graph: Graph) {
    this.#graph = graph;
    this.to = new Int32Array(graph.n).fill(-1);
    this.source = new Int32Array(graph.n);
  }

  /** The sources are distinct. */
  from(sources: readonly number[], limit = Infinity): this {
    const { offsets, targets } = this.#graph;
    const { to, source } = this;
    for (const v of this.found) to[v] = -1;
    const found = [...sources];
    for (const v of found) [to[v], source[v]] = [0, v];
    for (let i = 0; i < found.length && to[found[i]] < limit; i++) {
      const v = found[i];
      for (let e = offsets[v]; e < offsets[v + 1]; e++) {
        if (to[targets[e]] !== -1) continue;
        to[targets[e]] = to[v] + 1;
        source[targets[e]] = source[v];
        found.push(targets[e]);
      }
    }
    this.found = found;
    return this;
  }
}
