import { InputError, quoted } from "./errors.ts";
import type { Graph } from "./graph.ts";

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
