/** The checker's own layering forest, and the cost of its cheapest cover. All sums are of whole numbers below 2⁵³. */
import type { Graph } from "../../../graph/graph.ts";
import { Distances } from "../distances.ts";

/** Nodes are named by one of their vertices. A parent comes before its children in `nodes`. */
export interface Forest {
  readonly nodes: Int32Array;
  readonly parent: Int32Array;
  /** By vertex. */
  readonly level: Int32Array;
  nodeOf(vertex: number): number;
}

/**
 * Merges, from the deepest level up, vertices of one level that are adjacent or have neighbours in one node below. It
 * is a forest in which no distance has grown, if every edge ends up inside a node or between a node and its parent.
 */
export function contract(graph: Graph, roots: readonly number[]): Forest | undefined {
  const { n, offsets, targets } = graph;
  const { found, to: level } = new Distances(graph).from(roots);
  if (found.length < n) return undefined;
  const merged = Int32Array.from(level.keys());
  const nodeOf = (vertex: number): number => {
    let v = vertex;
    for (; merged[v] !== v; v = merged[v]) merged[v] = merged[merged[v]];
    return v;
  };
  const parent = new Int32Array(n).fill(-1);
  for (let i = n - 1; i >= 0; i--) {
    const v = found[i];
    for (let e = offsets[v]; e < offsets[v + 1]; e++) {
      const u = targets[e];
      if (level[u] === level[v]) merged[nodeOf(u)] = nodeOf(v);
      else if (level[u] > level[v] && parent[nodeOf(u)] < 0) parent[nodeOf(u)] = v;
      else if (level[u] > level[v]) merged[nodeOf(parent[nodeOf(u)])] = nodeOf(v);
    }
  }
  const nodes = found.filter((v) => merged[v] === v);
  for (const node of nodes) if (parent[node] >= 0) parent[node] = nodeOf(parent[node]);
  for (let v = 0; v < n; v++) {
    for (let e = offsets[v]; e < offsets[v + 1]; e++) {
      const [a, b] = [nodeOf(v), nodeOf(targets[e])];
      if (a !== b && parent[a] !== b && parent[b] !== a) return undefined;
    }
  }
  return { nodes, parent, level, nodeOf };
}

/** The uncovered nodes of each tree in which they form one path: one has no uncovered parent, and none three uncovered neighbours. */
export function uncoveredPaths({ nodes, parent }: Forest, covered: Uint8Array): number[][] {
  const [rootOf, degree] = [new Int32Array(parent.length), new Int32Array(parent.length)];
  const trees = new Map<number, number[]>();
  const spoilt = new Set<number>();
  for (const node of nodes) {
    const above = parent[node];
    const root = above < 0 ? node : rootOf[above];
    rootOf[node] = root;
    if (covered[node] || spoilt.has(root)) continue;
    const path = trees.get(root);
    if (!path) trees.set(root, [node]);
    else if (covered[above] || ++degree[above] > 2) spoilt.add(root);
    else {
      degree[node] = 1;
      path.push(node);
    }
  }
  return [...trees].filter(([root]) => !spoilt.has(root)).map(([, path]) => path);
}

/**
 * The least cost to cover the nodes not yet covered, from the leaves up. Below a root, a ball that reaches deeper than its centre's subtree does
 * no worse on the parent, so a node tries the radii up to its height. The prices ascend.
 *
 * A node gets a table from its children. Entry 2s is what their subtrees cost if all within s of the node is free.
 * Entry 2s + 1 is the least that it costs more to have a ball, of theirs or the node's, that reaches s past the node.
 */
export function leastCost({ nodes, parent }: Forest, prices: Float64Array, covered: Uint8Array): number {
  const tables = new Array<Float64Array | undefined>(parent.length);
  const height = new Int32Array(parent.length);
  for (const node of nodes.toReversed())
    if (parent[node] >= 0) height[parent[node]] = Math.max(height[parent[node]], height[node] + 1);
  const spare = Array.from(prices, (): Float64Array[] => []);
  const tableOf = (node: number): Float64Array => {
    const largest = Math.min(height[node], prices.length - 1);
    if (tables[node]) return tables[node];
    const table = spare[largest].pop() ?? new Float64Array(2 * largest + 2);
    for (let s = 0; s <= largest; s++) {
      table[2 * s] = 0;
      table[2 * s + 1] = prices[s];
    }
    tables[node] = table;
    return table;
  };
  /** Entry s is the cost of the node's subtree with a ball that reaches at least s past the node. */
  const own = new Float64Array(prices.length + 1);
  let total = 0;
  for (const node of nodes.toReversed()) {
    const table = tableOf(node);
    const largest = table.length / 2 - 1;
    let least = Infinity;
    own[largest + 1] = least;
    for (let s = largest; s >= 0; s--) {
      if (table[2 * s] + table[2 * s + 1] < least) least = table[2 * s] + table[2 * s + 1];
      own[s] = least;
    }
    if (covered[node]) least = Math.min(least, table[0]);
    if (parent[node] < 0) total += least;
    const above = parent[node] < 0 ? undefined : tableOf(parent[node]);
    for (let s = 0; above && s <= largest; s++) {
      above[2 * s] += least;
      if (own[s + 1] - least < above[2 * s + 1]) above[2 * s + 1] = own[s + 1] - least;
      if (table[2 * s] < least) least = table[2 * s];
    }
    tables[node] = undefined;
    spare[largest].push(table);
  }
  return total;
}
