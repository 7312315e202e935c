import type { Graph } from "../graph.ts";

/** All vertices, in an order whose stretches of about `size` lie close together. Linear time. */
export function inClusters({ n, offsets, targets }: Graph, size: number): Int32Array {
  const order = new Int32Array(n);
  const taken = new Uint8Array(n);
  /** Neighbours that a full cluster had no room for. The next cluster starts at the latest of them. */
  const waiting: number[] = [];
  const isWaiting = new Uint8Array(n);
  for (let tail = 0, next = 0; tail < n; ) {
    const seed = waiting.pop() ?? next++;
    if (taken[seed]) continue;
    taken[seed] = 1;
    order[tail] = seed;
    for (let head = tail++, end = head + size - (head % size); head < tail; head++) {
      for (let e = offsets[order[head]]; e < offsets[order[head] + 1]; e++) {
        const u = targets[e];
        if (taken[u]) continue;
        if (tail < end) {
          taken[u] = 1;
          order[tail++] = u;
        } else if (isWaiting[u] === 0) {
          isWaiting[u] = 1;
          waiting.push(u);
        }
      }
    }
  }
  return order;
}
