import { EdgeList } from "../../graph/graph.ts";
import { type Draft, type Family, N } from "../family.ts";
import { scatter } from "../parts/spine.ts";

export const pathForest: Family<{ n: number; paths: number }> = {
  name: "path-forest",
  summary: "disjoint paths of random lengths, each with at least one edge",
  parameters: { n: N, paths: { summary: "number of paths", min: 1 } },
  random: true,
  size: ({ n, paths }) => [n, n - paths],
  obstacle: ({ n, paths }) =>
    n < 2 * paths ? `${paths} paths need at least ${2 * paths} vertices` : undefined,
  build({ n, paths }, random): Draft {
    const edges = new EdgeList(n - paths);
    let start = 0;
    for (const extra of scatter(n - 2 * paths, paths, random)) {
      for (let v = start + 1; v < start + 2 + extra; v++) edges.add(v - 1, v);
      start += 2 + extra;
    }
    return { n, edges };
  },
};
