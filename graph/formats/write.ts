import { degree, edgesOf, type Graph } from "../graph.ts";
import { labelOf } from "../labels.ts";

/** One edge a line. A vertex with no edge is written as a loop, so that it is not lost. */
export function* writeEdgeList(graph: Graph, comment: string): Generator<string> {
  yield `# ${comment}\n# Nodes: ${graph.n} Edges: ${graph.m}\n`;
  for (const [u, v] of edgesOf(graph)) yield `${labelOf(graph, u)} ${labelOf(graph, v)}\n`;
  for (let v = 0; v < graph.n; v++)
    if (degree(graph, v) === 0) yield `${labelOf(graph, v)} ${labelOf(graph, v)}\n`;
}
