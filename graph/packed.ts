import type { Bags } from "./decomposition/decomposition.ts";
import { type Graph, sortRows } from "./graph.ts";

/**
 * A copy of a graph whose vertices are renumbered in breadth-first order, so that neighbours lie close in
 * memory. On a million shuffled vertices a search of it is about ten times faster. It is for searching only:
 * wherever the paper says "any vertex", the choice goes by the original numbers.
 */
export interface Packed {
  readonly graph: Graph;
  /** The original number of each vertex of the copy, and the other way round. */
  readonly original: Int32Array;
  readonly packed: Int32Array;
}

/** `order` lists all vertices. */
export function pack({ n, m, offsets: from, targets: ends }: Graph, order: Int32Array): Packed {
  if (order.every((vertex, v) => vertex === v))
    return { graph: { n, m, offsets: from, targets: ends, labels: 0 }, original: order, packed: order };
  const packed = new Int32Array(n);
  const offsets = new Int32Array(n + 1);
  for (let v = 0; v < n; v++) packed[order[v]] = v;
  for (let v = 0; v < n; v++) offsets[v + 1] = offsets[v] + from[order[v] + 1] - from[order[v]];
  // In simple passes, the processor waits for many reads at once.
  const targets = new Int32Array(2 * m);
  for (let v = 0; v < n; v++) {
    for (let at = offsets[v], shift = from[order[v]] - at; at < offsets[v + 1]; at++)
      targets[at] = at + shift;
  }
  for (let at = 0; at < targets.length; at++) targets[at] = ends[targets[at]];
  for (let at = 0; at < targets.length; at++) targets[at] = packed[targets[at]];
  sortRows(offsets, targets);
  return { graph: { n, m, offsets, targets, labels: 0 }, original: order, packed };
}

/** The same bags, with every vertex v replaced by `newNumber[v]`. */
export function renumberBags<B extends Bags>(bags: B, newNumber: Int32Array): B {
  const vertices = new Int32Array(bags.vertices.length);
  for (let i = 0; i < vertices.length; i++) vertices[i] = newNumber[bags.vertices[i]];
  return { ...bags, vertices };
}

/** "Any vertex" of some in the copy: the one with the lowest original number. */
export function anyOf({ original }: Packed, vertices: Int32Array): number {
  return vertices.reduce((a, b) => (original[b] < original[a] ? b : a));
}
