import type { Graph } from "./graph.ts";
import { InputError, quoted } from "./input/errors.ts";

export function labelOf({ labels }: Graph, vertex: number): string {
  return String(typeof labels === "number" ? labels + vertex : labels.at(vertex));
}

export function labelsOf(graph: Graph, vertices: Iterable<number>): string[] {
  return Array.from(vertices, (v) => labelOf(graph, v));
}

/** The vertex of each label, or −1. One pass over the graph's labels, and no table of them all. */
export function findVertices(graph: Graph, wanted: readonly string[]): number[] {
  const { labels, n } = graph;
  if (typeof labels === "number") {
    return wanted.map((label) => {
      const v = /^(0|[1-9]\d*)$/.test(label) ? Number(label) - labels : -1;
      return v >= 0 && v < n ? v : -1;
    });
  }
  const found = new Map(wanted.map((label) => [label, -1]));
  for (let v = 0; v < n; v++) {
    const label = labelOf(graph, v);
    if (found.has(label)) found.set(label, v);
  }
  return wanted.map((label) => found.get(label) ?? -1);
}

/** As `findVertices`, but an unknown label is an error. */
export function verticesOf(graph: Graph, wanted: readonly string[]): number[] {
  const vertices = findVertices(graph, wanted);
  const missing = vertices.indexOf(-1);
  if (missing >= 0) throw new InputError(`the graph has no vertex ${quoted(wanted[missing])}`);
  return vertices;
}

function scramble(word: number, multiplier: number): number {
  const mixed = Math.imul(word ^ (word >>> 16), multiplier);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) ^ (mixed >>> 15);
}

/** 64 bits that tell labelled graphs apart, whatever the order of their vertices. A guard against mix-ups, not forgery. */
export function hashGraph(graph: Graph): string {
  const { n, offsets, targets } = graph;
  const codes = new Int32Array(n);
  for (let v = 0; v < n; v++) {
    const label = labelOf(graph, v);
    for (let i = 0; i < label.length; i++)
      codes[v] = scramble(codes[v] + label.charCodeAt(i) + 1, 0x85ebca6b);
  }
  let first = 0;
  let second = 0;
  for (let v = 0; v < n; v++) {
    let around = 0;
    for (let e = offsets[v]; e < offsets[v + 1]; e++) around = (around + codes[targets[e]]) | 0;
    first = (first + scramble(scramble(around, 0x7feb352d) ^ codes[v], 0x846ca68b)) | 0;
    second = (second + scramble(scramble(codes[v], 0x21f0aaad) + around, 0x735a2d97)) | 0;
  }
  return [first, second].map((word) => (word >>> 0).toString(16).padStart(8, "0")).join("");
}
