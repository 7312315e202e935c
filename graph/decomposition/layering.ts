/** Decompositions of any connected graph, from the layers of one breadth-first search. Both take linear time. */
import type { Bfs } from "../traversal/bfs.ts";
import type { Levels } from "../traversal/levels.ts";
import { BagList, type Decomposition } from "./decomposition.ts";

/**
 * Each layer, with its neighbours in the layer before (Leitert, the paper's [20]). From the best start
 * vertex, its length is at most twice the path-length.
 */
export function layerPath({ graph, order, distance, depth }: Bfs): Decomposition {
  const { offsets, targets, n } = graph;
  const bags = new BagList();
  if (depth === 0) bags.add(order[0]);
  for (let layer = 1, before = 0, from = 1; from < n; layer++) {
    for (let i = before; i < from; i++) {
      let e = offsets[order[i]];
      while (e < offsets[order[i] + 1] && distance[targets[e]] !== layer) e++;
      if (e < offsets[order[i] + 1]) bags.add(order[i]);
    }
    before = from;
    while (from < n && distance[order[from]] === layer) bags.add(order[from++]);
    if (from < n) bags.close();
  }
  bags.close();
  return { ...bags.build(), method: "BFS layers" };
}

/**
 * For a small graph: the first start vertex whose `layerPath` is shortest, if that is shorter than from `usual`.
 * Two vertices share a bag if they are in one layer, or if the nearer one has a neighbour in the other's layer.
 */
export function bestStart(bfs: Bfs, usual: number): number {
  const { n, offsets, targets } = bfs.graph;
  const table = new Int32Array(n * n);
  for (let v = 0; v < n; v++) table.set(bfs.run(v).distance, v * n);
  /** The length from this start, or `enough` once it is known to be no less. */
  const lengthFrom = (start: number, enough: number): number => {
    const row = start * n;
    let length = 0;
    for (let u = 0; u < n && length < enough; u++) {
      let reach = 0;
      for (let e = offsets[u]; e < offsets[u + 1]; e++)
        reach = Math.max(reach, table[row + targets[e]] - table[row + u]);
      for (let v = 0; v < n; v++) {
        const further = table[row + v] - table[row + u];
        if (further >= 0 && further <= reach) length = Math.max(length, table[u * n + v]);
      }
    }
    return length;
  };
  let best = usual;
  for (let start = 0, least = lengthFrom(usual, n); start < n; start++) {
    const length = lengthFrom(start, least);
    if (length < least) [best, least] = [start, length];
  }
  return best;
}

/**
 * The layering partition: a cluster is the vertices of one layer that are joined by paths which avoid all
 * earlier layers. Each cluster, with its neighbours in the layer before, is a bag (Dourisboure and Gavoille,
 * the paper's [11]). Its length is at most 3 × tree-length + 1.
 */
export function layeringTree(bfs: Bfs): Decomposition {
  const { graph, order, distance } = bfs;
  const { offsets, targets, n } = graph;
  const { leader, next } = findClusters(bfs);
  const bags = new BagList();
  /** By the leader of its cluster. */
  const bagNumber = new Int32Array(n).fill(-1);
  const lastAddedTo = new Int32Array(n).fill(-1);
  for (let i = 0; i < n; i++) {
    const cluster = leader[order[i]];
    if (bagNumber[cluster] >= 0) continue;
    const bag = bags.count;
    bagNumber[cluster] = bag;
    let parent = -1;
    for (let v = cluster; v >= 0; v = next[v]) {
      bags.add(v);
      for (let e = offsets[v]; e < offsets[v + 1]; e++) {
        const u = targets[e];
        if (distance[u] >= distance[v] || lastAddedTo[u] === bag) continue;
        lastAddedTo[u] = bag;
        bags.add(u);
        parent = bagNumber[leader[u]];
      }
    }
    bags.close(parent);
  }
  return { ...bags.build(), method: "layering partition" };
}

/** Union-find from the deepest layer up. Each cluster is a linked list that starts at its leader. */
export function findClusters({ graph, order, distance }: Levels): { leader: Int32Array; next: Int32Array } {
  const { offsets, targets, n } = graph;
  const link = new Int32Array(n).fill(-1);
  const find = (start: number): number => {
    let v = start;
    while (link[v] >= 0) {
      if (link[link[v]] >= 0) link[v] = link[link[v]];
      v = link[v];
    }
    return v;
  };
  const leader = new Int32Array(n);
  const next = new Int32Array(n).fill(-1);
  for (let end = n, start = n; end > 0; end = start) {
    const layer = distance[order[end - 1]];
    while (start > 0 && distance[order[start - 1]] === layer) start--;
    for (let i = start; i < end; i++) {
      const v = order[i];
      // The root of a set is always one of its shallowest vertices, so it belongs to the cluster.
      const root = find(v);
      for (let e = offsets[v]; e < offsets[v + 1]; e++) {
        if (distance[targets[e]] < layer) continue;
        const other = find(targets[e]);
        if (other !== root) link[other] = root;
      }
    }
    for (let i = start; i < end; i++) {
      const v = order[i];
      leader[v] = find(v);
      if (leader[v] === v) continue;
      next[v] = next[leader[v]];
      next[leader[v]] = v;
    }
  }
  return { leader, next };
}
