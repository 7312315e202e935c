/** Chooses the witnesses and the centres of a wide game, where the graph is too large for all vertices to be both. */
import type { Budget } from "../../../../../graph/budget.ts";
import type { Graph } from "../../../../../graph/graph.ts";
import { inClusters } from "../../../../../graph/traversal/clusters.ts";
import { Marks } from "../../../../../graph/traversal/marks.ts";

export type Class = readonly number[];

/** Classes that follow each other lie close together, which keeps a search's memory warm. */
export function classesOf(graph: Graph, alike?: Int32Array): Class[] {
  const members = new Map<number, number[]>();
  for (const v of inClusters(graph, 64)) {
    const own = members.get(alike?.[v] ?? v);
    if (own) own.push(v);
    else members.set(alike?.[v] ?? v, [v]);
  }
  return [...members.values()];
}

/**
 * Sorts the classes by their number of short walks. Weight belongs where balls are small, and centres where they
 * are large.
 */
export function smallBallsFirst(
  { n, m, offsets, targets }: Graph,
  classes: readonly Class[],
  budget: Budget,
): Class[] {
  let walks = new Float64Array(n).fill(1);
  for (let length = 0; length < 8; length++, budget.spent += 6 * n + m) {
    const shorter = walks;
    walks = shorter.slice();
    for (let v = 0; v < n; v++)
      for (let e = offsets[v]; e < offsets[v + 1]; e++) walks[v] += shorter[targets[e]];
  }
  return classes.toSorted((a, b) => walks[a[0]] - walks[b[0]]);
}

/** Chooses evenly spread classes with at most `most` vertices in all, or the first alone. Earlier ones are preferred. */
export function netOf(graph: Graph, classes: readonly Class[], most: number, budget: Budget): Class[] {
  const near = new Marks(graph);
  for (let spacing = 0; ; spacing += 1 + (spacing >> 3)) {
    const net: Class[] = [];
    let size = 0;
    near.clear();
    for (let i = 0; i < classes.length && size <= most; i++) {
      if (near.has(classes[i][0])) continue;
      for (const v of classes[i]) near.markBall(v, spacing);
      size += classes[i].length;
      net.push(classes[i]);
    }
    budget.spent += near.work + classes.length;
    near.work = 0;
    if (size <= most || net.length === 1 || spacing > graph.n) return net;
  }
}
