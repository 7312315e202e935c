import { checkSize, LIMITS } from "./input/limits.ts";
import { IntList } from "./int-list.ts";

/** A simple undirected graph on the vertices 0 … n − 1. */
export interface Graph {
  readonly n: number;
  readonly m: number;
  /** The neighbours of v are `targets[offsets[v]]` … `targets[offsets[v + 1] − 1]`, in ascending order. */
  readonly offsets: Int32Array;
  readonly targets: Int32Array;
  /** What users call the vertices: one label each, or the label of vertex 0 if they count up from it. */
  readonly labels: Labels;
}

export type Labels = number | { at(vertex: number): string | number | undefined };

/** Collects edges in any order. Loops and repeats are dropped when the graph is built. */
export class EdgeList {
  /** The two ends of each edge, side by side. */
  readonly ends: IntList;

  constructor(expected = 0) {
    checkSize(0, expected);
    this.ends = new IntList(2 * expected);
  }

  get count(): number {
    return this.ends.length / 2;
  }

  add(u: number, v: number): void {
    if (this.ends.length === 2 * LIMITS.edges) checkSize(0, LIMITS.edges + 1);
    this.ends.push(u);
    this.ends.push(v);
  }

  /** Replaces every vertex v by `newNumber[v]`. */
  renumber(newNumber: Int32Array): void {
    const { data, length } = this.ends;
    for (let i = 0; i < length; i++) data[i] = newNumber[data[i]];
  }

  build(n: number, labels: Labels = 1): Graph {
    checkSize(n, 0);
    const { data: ends, length } = this.ends;
    const offsets = new Int32Array(n + 1);
    for (let i = 0; i < length; i += 2) {
      if (ends[i] === ends[i + 1]) continue;
      offsets[ends[i]]++;
      offsets[ends[i + 1]]++;
    }
    for (let v = 0; v < n; v++) offsets[v + 1] += offsets[v];
    const targets = new Int32Array(offsets[n]);
    for (let i = length - 2; i >= 0; i -= 2) {
      const u = ends[i];
      const v = ends[i + 1];
      if (u === v) continue;
      targets[--offsets[u]] = v;
      targets[--offsets[v]] = u;
    }
    const kept = sortRows(offsets, targets);
    return { n, m: kept / 2, offsets, targets: targets.subarray(0, kept), labels };
  }
}

/** Sorts every row and drops its repeats, in place, and returns the number of entries left. */
export function sortRows(offsets: Int32Array, targets: Int32Array): number {
  const n = offsets.length - 1;
  let kept = 0;
  for (let v = 0; v < n; v++) {
    const start = offsets[v];
    const end = offsets[v + 1];
    if (end - start > 40) targets.subarray(start, end).sort();
    else {
      for (let i = start + 1; i < end; i++) {
        const value = targets[i];
        let j = i;
        for (; j > start && targets[j - 1] > value; j--) targets[j] = targets[j - 1];
        targets[j] = value;
      }
    }
    offsets[v] = kept;
    let previous = -1;
    for (let i = start; i < end; i++) {
      if (targets[i] === previous) continue;
      previous = targets[i];
      targets[kept++] = previous;
    }
  }
  offsets[n] = kept;
  return kept;
}

export function degree(graph: Graph, v: number): number {
  return graph.offsets[v + 1] - graph.offsets[v];
}

export function neighbours(graph: Graph, v: number): Int32Array {
  return graph.targets.subarray(graph.offsets[v], graph.offsets[v + 1]);
}

export function adjacent({ offsets, targets }: Graph, u: number, v: number): boolean {
  let low = offsets[u];
  let high = offsets[u + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (targets[middle] === v) return true;
    if (targets[middle] < v) low = middle + 1;
    else high = middle;
  }
  return false;
}

export function minimumDegree(graph: Graph): number {
  let least = graph.n - 1;
  for (let v = 0; v < graph.n; v++) least = Math.min(least, degree(graph, v));
  return least;
}

/** The first vertex of the highest degree. */
export function hub(graph: Graph): number {
  let best = 0;
  for (let v = 1; v < graph.n; v++) if (degree(graph, v) > degree(graph, best)) best = v;
  return best;
}

/** Every edge once, as u < v, in ascending order. */
export function* edgesOf({ n, offsets, targets }: Graph): Generator<[number, number]> {
  for (let u = 0; u < n; u++) {
    for (let e = offsets[u]; e < offsets[u + 1]; e++) if (u < targets[e]) yield [u, targets[e]];
  }
}

/** The work of one whole breadth-first search, in the units of `Budget`. */
export function searchCost(graph: Graph): number {
  return graph.n + 2 * graph.m;
}
