/**
 * Measures a decomposition of a connected graph. Every bag starts with a cheap upper bound, from the point
 * where its vertices meet in a breadth-first tree. Bags are then measured exactly, highest bound first,
 * until no bound exceeds the best distance found or the budget ends.
 */
import { Budget } from "../budget.ts";
import type { Graph } from "../graph.ts";
import { Bfs } from "../traversal/bfs.ts";
import { type Bags, bagOf, type Length } from "./decomposition.ts";

/** `diameter` is any upper bound on the graph's diameter. */
export function measureLength(
  graph: Graph,
  bags: Bags,
  budget = new Budget(),
  diameter = graph.n - 1,
): Length {
  const bfs = new Bfs(graph).run(bags.vertices[0]); // a layering starts at the vertex that leads its first bag
  const ceilings = treeBounds(bfs, bags, diameter);
  const search = new BagSearch(graph);
  let longest = 0;
  for (const bag of highestFirst(ceilings)) {
    if (ceilings[bag] <= longest) break;
    const members = bagOf(bags, bag);
    /** An upper bound on the distance from each member to the others. */
    const reach = new Int32Array(members.length).fill(ceilings[bag]);
    for (let source = 0, step = 0; ; step++) {
      if (budget.exhausted) return { length: ceilings[bag], exact: false };
      const { distance, farthest, work } = search.run(members[source], members);
      budget.spent += work;
      longest = Math.max(longest, farthest);
      let highest = 0;
      let middle = -1;
      for (let i = 0; i < members.length; i++) {
        reach[i] = Math.min(reach[i], farthest + distance[members[i]]);
        if (reach[i] > reach[highest]) highest = i;
        if (reach[i] > longest && distance[members[i]] === (farthest + 1) >> 1) middle = i;
      }
      if (reach[highest] <= longest) break;
      source = step % 2 === 1 && middle >= 0 ? middle : highest;
    }
  }
  return { length: longest, exact: true };
}

function highestFirst(values: Int32Array): Int32Array {
  const highest = values.reduce((a, b) => Math.max(a, b), 0);
  const slot = new Int32Array(highest + 2);
  for (const value of values) slot[highest - value + 1]++;
  for (let i = 0; i < highest; i++) slot[i + 1] += slot[i];
  const order = new Int32Array(values.length);
  for (let i = 0; i < values.length; i++) order[slot[highest - values[i]]++] = i;
  return order;
}

/** For each bag, the two greatest depths of its vertices below their common ancestor, added. */
function treeBounds(bfs: Bfs, { starts, vertices, parent: bagParent }: Bags, diameter: number): Int32Array {
  const { order, distance: depth, graph } = bfs;
  // Skew-binary jump pointers reach any ancestor in O(log n) steps.
  const parent = new Int32Array(graph.n);
  const jump = new Int32Array(graph.n);
  parent[order[0]] = jump[order[0]] = order[0];
  for (let i = 1; i < graph.n; i++) {
    const above = bfs.parent(order[i]);
    parent[order[i]] = above;
    const even = depth[above] - depth[jump[above]] === depth[jump[above]] - depth[jump[jump[above]]];
    jump[order[i]] = even ? jump[jump[above]] : above;
  }
  const ancestor = (first: number, second: number): number => {
    let u = depth[first] >= depth[second] ? first : second;
    let v = u === first ? second : first;
    while (depth[u] > depth[v]) u = depth[jump[u]] >= depth[v] ? jump[u] : parent[u];
    while (u !== v) {
      const step = jump[u] === jump[v] ? parent : jump;
      u = step[u];
      v = step[v];
    }
    return u;
  };
  return bagParent.map((_, bag) => {
    let top = vertices[starts[bag]];
    let deepest = depth[top];
    let second = -1;
    for (let i = starts[bag] + 1; i < starts[bag + 1]; i++) {
      if (depth[top] > 0) top = ancestor(top, vertices[i]);
      second = Math.max(second, Math.min(deepest, depth[vertices[i]]));
      deepest = Math.max(deepest, depth[vertices[i]]);
    }
    return second < 0 ? 0 : Math.min(diameter, deepest + second - 2 * depth[top]);
  });
}

/** A breadth-first search that stops as soon as it has found every member of a bag. */
class BagSearch {
  readonly distance: Int32Array;
  farthest = 0;
  work = 0;
  readonly #graph: Graph;
  readonly #queue: Int32Array;
  readonly #wanted: Uint8Array;
  #reached = 0;

  constructor(graph: Graph) {
    this.#graph = graph;
    this.distance = new Int32Array(graph.n).fill(-1);
    this.#queue = new Int32Array(graph.n);
    this.#wanted = new Uint8Array(graph.n);
  }

  run(source: number, members: Int32Array): this {
    const { offsets, targets } = this.#graph;
    const { distance } = this;
    const queue = this.#queue;
    const wanted = this.#wanted;
    for (let i = 0; i < this.#reached; i++) distance[queue[i]] = -1;
    for (let i = 0; i < members.length; i++) wanted[members[i]] = 1;
    distance[source] = 0;
    queue[0] = source;
    let tail = 1;
    let work = members.length;
    this.farthest = 0;
    for (let head = 0, missing = members.length - 1; missing > 0 && head < tail; head++) {
      const v = queue[head];
      this.farthest = distance[v] + 1;
      work += offsets[v + 1] - offsets[v];
      for (let e = offsets[v]; e < offsets[v + 1]; e++) {
        const u = targets[e];
        if (distance[u] >= 0) continue;
        distance[u] = distance[v] + 1;
        queue[tail++] = u;
        missing -= wanted[u];
      }
    }
    for (let i = 0; i < members.length; i++) wanted[members[i]] = 0;
    this.#reached = tail;
    this.work = work + 2 * tail;
    return this;
  }
}
