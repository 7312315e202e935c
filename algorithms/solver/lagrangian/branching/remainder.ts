/**
 * What a case has left to cover, and the two ways to split it. Both rest on one fact. A ball
 * that holds no uncovered node at its full radius below its centre does no worse one step up. So the balls of radius r
 * that matter are centred r steps above an uncovered node, or at its root.
 */
import type { Budget } from "../../../../graph/budget.ts";
import { keep, type LayeringTree } from "../layering-tree.ts";

export class Remainder {
  /** The uncovered vertices are listed deepest first. */
  readonly wanted: Int32Array;
  readonly #tree: LayeringTree;
  readonly #budget: Budget;

  constructor(tree: LayeringTree, wanted: Int32Array, budget: Budget) {
    this.wanted = wanted;
    this.#tree = tree;
    this.#budget = budget;
  }

  without(centre: number, radius: number): Remainder {
    const { parent, nodeOf } = this.#tree;
    const distance = new Int32Array(parent.length).fill(radius + 1);
    for (let node = centre, up = 0; node >= 0 && up <= radius; node = parent[node]) distance[node] = up++;
    for (let node = 0; node < parent.length; node++)
      if (parent[node] >= 0) distance[node] = Math.min(distance[node], distance[parent[node]] + 1);
    this.#budget.spent += 2 * parent.length + 2 * this.wanted.length + 500;
    const wanted = keep(this.wanted, (v) => distance[nodeOf[v]] > radius);
    return new Remainder(this.#tree, wanted, this.#budget);
  }

  /** Returns the centres that matter for a radius, the highest first. */
  centres(radius: number): number[] {
    const tree = this.#tree;
    this.#budget.spent += radius * this.wanted.length;
    return [...new Set(Array.from(this.wanted, (v) => tree.ancestor(tree.nodeOf[v], radius)))].sort(
      (a, b) => a - b,
    );
  }

  /**
   * A node that is the deepest uncovered one under its ancestor at the largest radius, so that each radius has one best
   * ball to hold it. It is from the tree with least left to cover, and then from such a branch: short paths and short
   * teeth are what cannot be burned without waste.
   */
  tightest(largest: number): number {
    const { parent, nodeOf, depth } = this.#tree;
    /** Each node has the number of uncovered vertices in its subtree, and the node of the deepest of them. */
    const [count, deepest] = [new Int32Array(parent.length), new Int32Array(parent.length).fill(-1)];
    for (const v of this.wanted) {
      count[nodeOf[v]]++;
      for (let node = nodeOf[v]; node >= 0 && deepest[node] < 0; node = parent[node])
        deepest[node] = nodeOf[v];
    }
    for (let node = parent.length - 1; parent[node] >= 0; node--) count[parent[node]] += count[node];
    const inTree = count.slice();
    let best = -1;
    for (let node = 0; node < parent.length; node++) {
      if (parent[node] >= 0) inTree[node] = inTree[parent[node]];
      if (count[node] === 0 || (parent[node] >= 0 && depth[deepest[node]] - depth[node] < largest)) continue;
      if (best < 0 || (inTree[node] - inTree[best] || count[node] - count[best]) < 0) best = node;
    }
    this.#budget.spent += 10 * parent.length;
    return deepest[best];
  }
}
