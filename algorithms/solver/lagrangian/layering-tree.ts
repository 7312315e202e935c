/**
 * Chepoi and Dragan's layering tree, one for each component: what is left when each cluster of a layering partition is
 * contracted. No distance grows, so it burns no slower than the graph. A tree is its own layering tree, and that of a
 * tree-like graph shortens a distance by a few times the tree-length at most.
 */
import { findClusters } from "../../../graph/decomposition/layering.ts";
import type { Graph } from "../../../graph/graph.ts";
import { Bfs } from "../../../graph/traversal/bfs.ts";

/** Does the work of `filter`, which is ten times slower on a typed array. */
export function keep(vertices: Int32Array, test: (v: number) => boolean): Int32Array {
  const kept = new Int32Array(vertices.length);
  let count = 0;
  for (let i = 0; i < vertices.length; i++) if (test(vertices[i])) kept[count++] = vertices[i];
  return kept.subarray(0, count);
}

export class LayeringTree {
  readonly graph: Graph;
  /** Each component has a root, half way along a long shortest path. */
  readonly roots: readonly number[];
  /** This lists all vertices, in the reverse of the order in which a search from the roots finds them. */
  readonly deepestFirst: Int32Array;
  /** Entry v is the node that holds vertex v. */
  readonly nodeOf: Int32Array;
  /** Each node has a parent, which is −1 for a root. Nodes are in order of depth. */
  readonly parent: Int32Array;
  readonly depth: Int32Array;
  readonly rootOf: Int32Array;
  /** Each node is represented by the first of its vertices that the search finds. */
  readonly vertexOf: Int32Array;

  readonly #place: Int32Array;

  /** `starts` are those of the components of a packed graph, whose last vertices are far from their first. */
  constructor(graph: Graph, starts: Int32Array) {
    const bfs = new Bfs(graph);
    this.graph = graph;
    this.roots = Array.from(starts.subarray(1), (end) => {
      const path = bfs.run(end - 1).pathTo(bfs.farthest);
      return path[path.length >> 1];
    });
    const { leader } = findClusters(bfs.runFromAll(this.roots));
    const nodeOf = new Int32Array(graph.n).fill(-1);
    const [parent, depth, rootOf, vertexOf] = [0, 0, 0, 0].map(() => new Int32Array(graph.n));
    let nodes = 0;
    for (const v of bfs.order) {
      if (nodeOf[leader[v]] < 0) {
        vertexOf[nodes] = v;
        depth[nodes] = bfs.distance[v];
        parent[nodes] = depth[nodes] === 0 ? -1 : nodeOf[bfs.parent(v)];
        rootOf[nodes] = depth[nodes] === 0 ? nodes : rootOf[parent[nodes]];
        nodeOf[leader[v]] = nodes++;
      }
      nodeOf[v] = nodeOf[leader[v]];
    }
    this.parent = parent.subarray(0, nodes);
    this.depth = depth.subarray(0, nodes);
    this.rootOf = rootOf.subarray(0, nodes);
    this.vertexOf = vertexOf.subarray(0, nodes);
    this.nodeOf = nodeOf;
    this.#place = new Int32Array(nodes);
    this.deepestFirst = bfs.order.reverse();
  }

  /** Returns the forest on the nodes of some vertices, which get a flag of 2, and on their ancestors, which get 1. */
  above(vertices: Int32Array): { nodes: Int32Array; parent: Int32Array; flags: Uint8Array } {
    const { parent, nodeOf } = this;
    const flags = new Uint8Array(parent.length);
    let count = 0;
    for (let i = 0; i < vertices.length; i++) {
      for (let node = nodeOf[vertices[i]]; node >= 0 && flags[node] === 0; node = parent[node], count++)
        flags[node] = 1;
      flags[nodeOf[vertices[i]]] = 2;
    }
    const part = {
      nodes: new Int32Array(count),
      parent: new Int32Array(count),
      flags: new Uint8Array(count),
    };
    for (let node = 0, at = 0; at < count; node++) {
      if (flags[node] === 0) continue;
      part.nodes[at] = node;
      part.parent[at] = parent[node] < 0 ? -1 : this.#place[parent[node]];
      part.flags[at] = flags[node];
      this.#place[node] = at++;
    }
    return part;
  }

  /** Returns the node so many steps above this one, or its root. */
  ancestor(node: number, steps: number): number {
    let above = node;
    for (let step = 0; step < steps && this.parent[above] >= 0; step++) above = this.parent[above];
    return above;
  }

  /** This is true if the layering tree is the graph itself. */
  get faithful(): boolean {
    return this.parent.length === this.graph.n;
  }
}
