/**
 * Algorithm 1 of the paper. For a guess g it gives at most g + 1 activators that burn the graph within
 * 2g + 4tl + 1 rounds (Lemma 4), or else g + 2 vertices that are pairwise more than 2g apart.
 *
 * The origin is vertex 0, and the root is a bag that holds it. "Any vertex" of a bag is its lowest-numbered.
 */
import { type Bags, bagOf, topBags } from "../../graph/decomposition/decomposition.ts";
import { anyOf, type Packed } from "../../graph/packed.ts";
import { Bfs } from "../../graph/traversal/bfs.ts";
import { Marks } from "../../graph/traversal/marks.ts";

const ORIGIN = 0;

export interface GuessOutcome {
  readonly succeeded: boolean;
  readonly activators: number[];
  /** After a failure, this ends with the vertex that would have been the next terminal. */
  readonly terminals: number[];
}

export class BurnGuess {
  /** Every guess from this one up succeeds. */
  readonly eccentricity: number;
  readonly #packed: Packed;
  readonly #bags: Bags;
  readonly #margin: number;
  /** Parents, and each vertex's bag of least depth, once the root holds the origin. */
  readonly #parent: Int32Array;
  readonly #top: Int32Array;
  /** All vertices, nearest to the origin first. */
  readonly #byDistance: Int32Array;
  readonly #bfs: Bfs;
  readonly #marked: Marks;

  /** The bags are of the packed graph. Outcomes give the original vertices. The paper's margin is 4tl. */
  constructor(packed: Packed, bags: Bags, tl: number, margin = 4 * tl) {
    const { graph } = packed;
    this.#packed = packed;
    this.#bags = bags;
    this.#margin = margin;
    this.#bfs = new Bfs(graph).run(ORIGIN);
    this.#byDistance = this.#bfs.order.slice();
    this.eccentricity = this.#bfs.depth;
    this.#marked = new Marks(graph);

    // Moving the root reverses the path between the two roots, and changes nothing else.
    this.#top = topBags(graph.n, bags);
    this.#parent = bags.parent.slice();
    const path: number[] = [];
    for (let bag = this.#top[ORIGIN]; bag >= 0; bag = bags.parent[bag]) path.push(bag);
    for (let i = path.length - 1; i >= 0; i--) {
      this.#parent[path[i]] = i === 0 ? -1 : path[i - 1];
      for (let at = bags.starts[path[i]]; at < bags.starts[path[i] + 1]; at++)
        this.#top[bags.vertices[at]] = path[i];
    }
  }

  run(g: number): GuessOutcome {
    const { original } = this.#packed;
    const marked = this.#marked;
    const activators: number[] = [];
    const terminals: number[] = [];
    marked.clear();
    for (let i = 1, at = this.#byDistance.length - 1; !marked.complete; i++) {
      while (marked.has(this.#byDistance[at])) at--;
      const terminal = this.#byDistance[at];
      terminals.push(original[terminal]);
      if (i > g + 1) return { succeeded: false, activators, terminals };
      const activator = anyOf(this.#packed, bagOf(this.#bags, this.#climb(terminal, g)));
      activators.push(original[activator]);
      marked.markBall(activator, 2 * g - i + 1 + this.#margin);
    }
    return { succeeded: true, activators, terminals };
  }

  /** The first bag above the terminal with all its vertices at distance g or more, or else the root. */
  #climb(terminal: number, g: number): number {
    const { starts, vertices } = this.#bags;
    const { distance } = this.#bfs.run(terminal, g - 1);
    let bag = this.#top[terminal];
    for (; this.#parent[bag] >= 0; bag = this.#parent[bag]) {
      let at = starts[bag];
      while (at < starts[bag + 1] && distance[vertices[at]] < 0) at++;
      if (at === starts[bag + 1]) break;
    }
    return bag;
  }
}
