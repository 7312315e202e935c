import type { Graph } from "../graph.ts";
import { labelOf } from "../labels.ts";
import { type Bags, bagsByVertex } from "./decomposition.ts";

/**
 * Why the bags are no tree decomposition of the graph (the paper's Definition 1), or undefined if they are.
 * `name` gives what the user calls a bag.
 */
export function decompositionFault(
  graph: Graph,
  decomposition: Bags,
  name: (bag: number) => number = (bag) => bag + 1,
): string | undefined {
  const { starts, vertices, parent } = decomposition;
  for (let bag = 0; bag < parent.length; bag++) {
    const joined = bag === 0 ? parent[bag] === -1 : parent[bag] >= 0 && parent[bag] < bag;
    if (!joined) return `bag ${name(bag)} is not joined to an earlier bag`;
    for (let i = starts[bag]; i < starts[bag + 1]; i++) {
      if (vertices[i] < 0 || vertices[i] >= graph.n)
        return `bag ${name(bag)} holds a vertex outside the graph`;
    }
  }

  const { from, bags } = bagsByVertex(graph.n, decomposition);
  /** The last vertex that was seen in each bag. */
  const holds = new Int32Array(parent.length).fill(-1);
  for (let v = 0; v < graph.n; v++) {
    if (from[v] === from[v + 1]) return `vertex ${labelOf(graph, v)} is in no bag`;
    for (let i = from[v]; i < from[v + 1]; i++) {
      if (i > from[v] && holds[parent[bags[i]]] !== v) {
        const [top, low, gap] = [bags[from[v]], bags[i], parent[bags[i]]].map(name);
        return `vertex ${labelOf(graph, v)} is in bags ${top} and ${low}, but not in bag ${gap} between them`;
      }
      holds[bags[i]] = v;
    }
  }
  // Two subtrees meet exactly when one holds the top bag of the other, and the later top is the one to try.
  for (let v = 0; v < graph.n; v++) {
    for (let i = from[v]; i < from[v + 1]; i++) holds[bags[i]] = v;
    for (let e = graph.offsets[v]; e < graph.offsets[v + 1]; e++) {
      const u = graph.targets[e];
      if (bags[from[u]] >= bags[from[v]] && holds[bags[from[u]]] !== v) {
        return `no bag holds both ends of the edge ${labelOf(graph, v)} – ${labelOf(graph, u)}`;
      }
    }
  }
  return undefined;
}
