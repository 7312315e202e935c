/** Turns a ball of the layering tree into one of the graph, from the leaves up, so that it leaves no sliver behind it. */
import type { Budget } from "../../../graph/budget.ts";
import { Bfs } from "../../../graph/traversal/bfs.ts";
import { Marks } from "../../../graph/traversal/marks.ts";
import { keep, type LayeringTree } from "./layering-tree.ts";

/** A centre is moved at most this often to take in a vertex that it missed. More is needed only far from any tree. */
const MAX_MOVES = 12;

export class Placer {
  /** This marks the vertices that the balls so far cover. */
  readonly covered: Marks;
  readonly #tree: LayeringTree;
  readonly #budget: Budget;
  readonly #bfs: Bfs;
  /** Entry v is the place of v in `deepestFirst`. */
  readonly #rank: Int32Array;
  /** All vertices, so that the `#size[node]` in a node's subtree stand from `#from[node]` on, the node's own first. */
  readonly #tour: Int32Array;
  readonly #from: Int32Array;
  readonly #size: Int32Array;
  readonly #own: Int32Array;

  constructor(tree: LayeringTree, budget: Budget) {
    const { graph, parent, nodeOf, deepestFirst } = tree;
    const own = new Int32Array(parent.length);
    for (const node of nodeOf) own[node]++;
    const [size, from, next] = [own.slice(), own.slice(), own.slice()];
    for (let node = parent.length - 1; node >= 0 && parent[node] >= 0; node--)
      size[parent[node]] += size[node];
    for (let node = 0, free = 0; node < parent.length; node++) {
      from[node] = parent[node] < 0 ? free : next[parent[node]];
      next[node] = from[node] + own[node];
      if (parent[node] < 0) free += size[node];
      else next[parent[node]] += size[node];
    }
    next.set(from);
    [this.#rank, this.#tour] = [new Int32Array(graph.n), new Int32Array(graph.n)];
    for (let i = 0; i < graph.n; i++) {
      this.#rank[deepestFirst[i]] = i;
      this.#tour[next[nodeOf[deepestFirst[i]]]++] = deepestFirst[i];
    }
    [this.#from, this.#size, this.#own] = [from, size, own];
    this.#tree = tree;
    this.#budget = budget;
    this.#bfs = new Bfs(graph);
    this.covered = new Marks(graph);
    budget.spent += 10 * graph.n;
  }

  #ball(centre: number, radius: number): Bfs {
    this.#budget.spent += this.#bfs.run(centre, radius).work + 50;
    return this.#bfs;
  }

  /** Returns the deepest uncovered vertex in the node's subtree, outside the ball if one is given, or else −1. */
  #deepest(node: number, ball?: Bfs): number {
    const [tour, rank, covered] = [this.#tour, this.#rank, this.covered];
    let deepest = -1;
    for (let at = this.#from[node], end = at + this.#size[node]; at < end; at++) {
      const v = tour[at];
      if (covered.has(v) || (ball && ball.distance[v] >= 0)) continue;
      if (deepest < 0 || rank[v] < rank[deepest]) deepest = v;
    }
    this.#budget.spent += this.#size[node];
    return deepest;
  }

  /**
   * Returns the highest centre whose ball takes what is uncovered in the node's subtree, or its deepest part.
   * Returns −1 if all is covered.
   */
  centreFor(node: number, radius: number): number {
    const { nodeOf, depth, faithful } = this.#tree;
    const deepest = this.#deepest(node);
    if (deepest < 0) return -1;
    if (faithful) return this.#tree.vertexOf[this.#tree.ancestor(nodeOf[deepest], radius)];
    const { order, reached } = this.#ball(deepest, radius);
    for (let moves = 0, centres = order.slice(0, reached); ; moves++) {
      const centre = centres.reduce((a, b) => (this.#rank[b] > this.#rank[a] ? b : a));
      const missed = this.#deepest(node, this.#ball(centre, radius));
      if (missed < 0 || depth[nodeOf[missed]] < depth[nodeOf[centre]] || moves === MAX_MOVES) return centre;
      const { distance } = this.#ball(missed, radius);
      this.#budget.spent += 6 * centres.length;
      centres = centres.filter((c) => distance[c] >= 0);
      if (centres.length === 0) return centre;
    }
  }

  /** Counts the nodes in the upper half of the tree's ball that the graph's ball leaves unfinished. */
  loss(node: number, radius: number): number {
    const centre = this.centreFor(node, radius);
    if (centre < 0) return Infinity;
    const { distance } = this.#ball(centre, radius);
    const missed = (v: number): boolean => distance[v] < 0 && !this.covered.has(v);
    let loss = 0;
    for (let step = 0, at = node; step <= radius && at >= 0; step++, at = this.#tree.parent[at])
      if (
        2 * step > radius &&
        this.#tour.subarray(this.#from[at], this.#from[at] + this.#own[at]).some(missed)
      )
        loss++;
    this.#budget.spent += 10 * radius;
    return loss;
  }

  /** Returns those of the vertices that lie in the node's subtree. */
  under(node: number, vertices: Int32Array): Int32Array {
    const [from, { nodeOf }] = [this.#from, this.#tree];
    const [first, end] = [from[node], from[node] + this.#size[node]];
    this.#budget.spent += 2 * vertices.length;
    return keep(vertices, (v) => from[nodeOf[v]] >= first && from[nodeOf[v]] < end);
  }

  uncovered(vertices: Int32Array): Int32Array {
    this.#budget.spent += 2 * vertices.length;
    return keep(vertices, (v) => !this.covered.has(v));
  }

  /** Returns for each node how far below it the deepest of these vertices lies. */
  heights(wanted: Int32Array): Int32Array {
    const { parent, nodeOf } = this.#tree;
    const height = new Int32Array(parent.length).fill(-1);
    for (let i = 0; i < wanted.length; i++)
      for (let node = nodeOf[wanted[i]], up = 0; node >= 0 && height[node] < 0; node = parent[node])
        height[node] = up++;
    this.#budget.spent += 3 * wanted.length + (parent.length >> 2);
    return height;
  }
}
