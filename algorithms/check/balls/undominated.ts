/** Finds the heaviest balls when many vertices have weight and every centre is allowed, in memory that does not grow with the weights. */
import type { Graph } from "../../../graph/graph.ts";
import type { Weighting } from "./weighting.ts";

/** The table by centre and distance holds at most so many numbers. */
const MAX_TABLE_ENTRIES = 8e7;

/**
 * Finds centres whose balls lie inside others'. Let G₀ be the graph. A vertex of Gᵢ₋₁ may be left out of Gᵢ if another,
 * not yet left out, is adjacent to it and to all its other neighbours in Gᵢ₋₁. Sending each to that other lengthens no
 * path. So every ball of radius r lies in one centred in Gᵣ, and a shortest path to such a centre can have its i-th
 * vertex in Gᵢ. Returns for each vertex the last i for which it is in Gᵢ, up to `radius`.
 */
function lastNeeded({ n, offsets, targets }: Graph, radius: number): Int32Array {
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

/** The graph's rows under new numbers, given to small patches in turn, so that a search stays in the processor's cache. */
function inPatches({ n, offsets, targets }: Graph): {
  old: Int32Array;
  place: Int32Array;
  rows: Int32Array;
  ends: Int32Array;
} {
  const [old, place] = [new Int32Array(n), new Int32Array(n).fill(-1)];
  const seeds = Array.from(place.keys());
  for (let count = 0; count < n; ) {
    const seed = seeds.pop() as number;
    if (place[seed] >= 0) continue;
    old[count] = seed;
    place[seed] = count++;
    for (let at = count - 1, full = count + 256; at < count; at++) {
      for (const u of targets.subarray(offsets[old[at]], offsets[old[at] + 1])) {
        if (place[u] >= 0) continue;
        if (count >= full) seeds.push(u);
        else {
          place[u] = count;
          old[count++] = u;
        }
      }
    }
  }
  const [rows, ends] = [new Int32Array(n + 1), new Int32Array(targets.length)];
  for (let v = 0, size = 0; v < n; rows[++v] = size)
    for (let e = offsets[old[v]]; e < offsets[old[v] + 1]; e++) ends[size++] = place[targets[e]];
  return { old, place, rows, ends };
}

/** The weight of the heaviest ball of each radius below `rounds`. It is undefined if the table would be too large. */
export function heaviestUndominated(
  graph: Graph,
  { vertices, weights }: Weighting,
  rounds: number,
): number[] | undefined {
  const needed = lastNeeded(graph, rounds - 1);
  if (needed.reduce((entries, last) => entries + last + 1, 0) > MAX_TABLE_ENTRIES) return undefined;
  const { old, place, rows, ends } = inPatches(graph);
  const last = old.map((v) => needed[v]);
  const starts = new Int32Array(graph.n + 1);
  for (let c = 0; c < graph.n; c++) starts[c + 1] = starts[c] + last[c] + 1;
  /** The weight at each distance from each centre. */
  const rings = new Float64Array(starts[graph.n]);
  const [seenBy, queue] = [new Int32Array(graph.n).fill(-1), new Int32Array(graph.n + 1)];
  for (const [turn, i] of [...vertices.keys()]
    .sort((a, b) => place[vertices[a]] - place[vertices[b]])
    .entries()) {
    const weight = weights[i];
    queue[0] = place[vertices[i]];
    seenBy[queue[0]] = turn;
    for (let distance = 0, head = 0, tail = 1; head < tail; distance++) {
      for (const level = tail; head < level; head++) {
        const c = queue[head];
        if (last[c] < distance) continue;
        rings[starts[c] + distance] += weight;
        for (let e = rows[c], end = distance + 1 < rounds ? rows[c + 1] : 0; e < end; e++) {
          // Without a branch, whose outcome would be hard to predict.
          queue[tail] = ends[e];
          tail += (seenBy[ends[e]] - turn) >>> 31;
          seenBy[ends[e]] = turn;
        }
      }
    }
  }
  const heaviest = new Float64Array(rounds);
  for (let c = 0; c < graph.n; c++) {
    for (let radius = 0, held = 0; radius <= last[c]; radius++) {
      held += rings[starts[c] + radius];
      if (held > heaviest[radius]) heaviest[radius] = held;
    }
  }
  return [...heaviest];
}
