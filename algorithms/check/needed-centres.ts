/**
 * Spares the checker centres whose balls lie inside others'. Let G₀ be the graph. A vertex of Gᵢ₋₁ may be left out of Gᵢ
 * if another, not yet left out, is adjacent to it and to all its other neighbours in Gᵢ₋₁. Sending each to that other
 * lengthens no path. So every ball of radius r lies in one centred in Gᵣ, and a shortest path to such a centre can have
 * its i-th vertex in Gᵢ.
 */
import type { Graph } from "../../graph/graph.ts";

/** For each vertex, the last i for which it is in Gᵢ, up to `radius`. */
export function lastNeeded({ n, offsets, targets }: Graph, radius: number): Int32Array {
  const last = new Int32Array(n).fill(radius);
  const joined = (u: number, v: number): boolean => {
    let [low, high] = [offsets[u], offsets[u + 1]];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (targets[middle] < v) low = middle + 1;
      else high = middle;
    }
    return u === v || (low < offsets[u + 1] && targets[low] === v);
  };
  let changed: Iterable<number> = last.keys();
  for (let i = 1; i <= radius; i++) {
    const touched = new Set<number>();
    for (const v of changed) {
      if (last[v] < i) continue;
      const around: number[] = [];
      for (let e = offsets[v]; e < offsets[v + 1]; e++)
        if (last[targets[e]] >= i - 1) around.push(targets[e]);
      // A neighbour that one candidate lacks is likely to be lacked by the next, and is asked about first.
      let lacked = around[0];
      const covers = (u: number): boolean =>
        last[u] >= i &&
        joined(u, lacked) &&
        around.every((w) => {
          lacked = w;
          return joined(u, w);
        });
      if (!around.some(covers)) continue;
      last[v] = i - 1;
      for (const u of around) touched.add(u);
    }
    changed = touched;
  }
  return last;
}
