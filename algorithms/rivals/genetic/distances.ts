import type { Budget } from "../../../graph/budget.ts";
import type { Graph } from "../../../graph/graph.ts";
import { Bfs } from "../../../graph/traversal/bfs.ts";

/** The distance between two components. */
export const APART = 0xffff;

/** The table of all distances, of which each row is found when it is first needed. */
export class Distances {
  readonly #bfs: Bfs;
  readonly #budget: Budget;
  readonly #rows: (Uint16Array | undefined)[];

  constructor(graph: Graph, budget: Budget) {
    this.#bfs = new Bfs(graph);
    this.#budget = budget;
    this.#rows = new Array(graph.n).fill(undefined);
  }

  from(source: number): Uint16Array {
    return this.#rows[source] ?? this.#search(source);
  }

  #search(source: number): Uint16Array {
    const { distance, work } = this.#bfs.run(source);
    this.#budget.spent += work + distance.length;
    // In 16 bits, the −1 of an unreached vertex becomes APART.
    const row = new Uint16Array(distance);
    this.#rows[source] = row;
    return row;
  }

  /** The vertex at ⌊d/2⌋ from u on a shortest path of length d to v, or u if there is no path. */
  halfway(u: number, v: number): number {
    const { offsets, targets } = this.#bfs.graph;
    const distance = this.from(u);
    if (distance[v] === APART) return u;
    let vertex = v;
    while (distance[vertex] > distance[v] >> 1) {
      let e = offsets[vertex];
      while (distance[targets[e]] >= distance[vertex]) e++;
      vertex = targets[e];
    }
    return vertex;
  }
}
