import { EdgeList } from "../../graph/graph.ts";
import type { Draft, Family } from "../family.ts";

export const disjointCliques: Family<{ cliques: number; size: number }> = {
  name: "disjoint-cliques",
  summary: "disjoint cliques of one size: the reason that Theorem 2.1 needs a connected graph",
  parameters: {
    cliques: { summary: "number of cliques", min: 1 },
    size: { summary: "vertices in each clique", min: 2 },
  },
  random: false,
  size: ({ cliques, size }) => [cliques * size, (cliques * size * (size - 1)) / 2],
  build({ cliques, size }): Draft {
    const n = cliques * size;
    const edges = new EdgeList();
    for (let v = 0; v < n; v++) for (let u = v - (v % size); u < v; u++) edges.add(u, v);
    return { n, edges };
  },
};
