import { EdgeList, type Graph } from "./graph.ts";
import { IntList } from "./int-list.ts";
import { labelOf } from "./labels.ts";

export interface Components {
  readonly count: number;
  /** Component i is `vertices[starts[i]]` … `vertices[starts[i + 1] − 1]`, in breadth-first order. */
  readonly vertices: Int32Array;
  readonly starts: Int32Array;
}

export function findComponents({ n, offsets, targets }: Graph): Components {
  const vertices = new Int32Array(n);
  const seen = new Uint8Array(n);
  const starts = new IntList();
  for (let root = 0, tail = 0; tail < n; root++) {
    if (seen[root]) continue;
    starts.push(tail);
    seen[root] = 1;
    vertices[tail] = root;
    for (let head = tail++; head < tail; head++) {
      const v = vertices[head];
      for (let e = offsets[v]; e < offsets[v + 1]; e++) {
        if (seen[targets[e]]) continue;
        seen[targets[e]] = 1;
        vertices[tail++] = targets[e];
      }
    }
  }
  starts.push(n);
  return { count: starts.length - 1, vertices, starts: starts.view() };
}

export function componentOf({ vertices, starts }: Components, index: number): Int32Array {
  return vertices.subarray(starts[index], starts[index + 1]);
}

/** The subgraph on distinct `vertices`, whose vertex i is `vertices[i]`, with its label. */
export function inducedSubgraph(graph: Graph, vertices: Int32Array): Graph {
  const index = new Int32Array(graph.n).fill(-1);
  for (let i = 0; i < vertices.length; i++) index[vertices[i]] = i;
  const edges = new EdgeList();
  for (let i = 0; i < vertices.length; i++) {
    for (let e = graph.offsets[vertices[i]]; e < graph.offsets[vertices[i] + 1]; e++) {
      if (index[graph.targets[e]] > i) edges.add(i, index[graph.targets[e]]);
    }
  }
  return edges.build(vertices.length, { at: (i) => labelOf(graph, vertices[i]) });
}

/** Of equal components, the first. */
export function largestOf(components: Components): Int32Array {
  const { count, starts } = components;
  let best = 0;
  for (let i = 1; i < count; i++) if (starts[i + 1] - starts[i] > starts[best + 1] - starts[best]) best = i;
  return componentOf(components, best);
}

/** The graph itself if it is connected. */
export function largestComponent(graph: Graph): Graph {
  const components = findComponents(graph);
  return components.count === 1 ? graph : inducedSubgraph(graph, largestOf(components).sort());
}
