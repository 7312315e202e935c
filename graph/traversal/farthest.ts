import type { Graph } from "../graph.ts";

/**
 * The farthest-first traversal: each vertex yielded is the lowest-numbered one farthest from all those
 * before it, and comes with that distance (Infinity in a new component). It begins at `start`.
 */
export function* farthestFirstOrder(graph: Graph, start = 0): Generator<{ vertex: number; gap: number }> {
  const { n, offsets, targets } = graph;
  const distance = new Int32Array(n).fill(n);
  const queue = new Int32Array(n);
  const choose = (source: number): void => {
    distance[source] = 0;
    queue[0] = source;
    for (let head = 0, tail = 1; head < tail; head++) {
      const v = queue[head];
      const further = distance[v] + 1;
      for (let e = offsets[v]; e < offsets[v + 1]; e++) {
        if (distance[targets[e]] <= further) continue;
        distance[targets[e]] = further;
        queue[tail++] = targets[e];
      }
    }
  };

  yield { vertex: start, gap: Infinity };
  choose(start);

  // Vertices wait in one linked list a distance, and move down a list only when theirs is opened.
  const first = new Int32Array(n + 1).fill(-1);
  const next = new Int32Array(n);
  let waiting = Array.from({ length: n }, (_, v) => v);
  for (let gap = n; gap > 0; gap--) {
    for (let v = first[gap]; v >= 0; v = next[v]) waiting.push(v);
    if (waiting.length === 0) continue;
    for (const vertex of Int32Array.from(waiting.filter((v) => distance[v] === gap)).sort()) {
      if (distance[vertex] < gap) continue;
      yield { vertex, gap: gap === n ? Infinity : gap };
      choose(vertex);
    }
    for (const v of waiting) {
      next[v] = first[distance[v]];
      first[distance[v]] = v;
    }
    waiting = [];
  }
}
