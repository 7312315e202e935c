import type { Draft, Family } from "../family.ts";
import { flat } from "../parts/ngraph.ts";
import { rootedTree } from "../parts/rooted-tree.ts";

export const balancedTree: Family<{ depth: number }> = {
  name: "balanced-tree",
  summary: "complete binary tree",
  parameters: { depth: { summary: "edges from the root to a leaf", min: 0, max: 24 } },
  random: false,
  size: ({ depth }) => [(2 << depth) - 1, (2 << depth) - 2],
  build({ depth }): Draft {
    // ngraph numbers from 1, and lists the link from each vertex's parent in the order of the vertices.
    const { n, edges } = flat.balancedBinTree(depth);
    return rootedTree(n - 1, (v) => edges.ends.data[2 * (v - 1)] - 1);
  },
};
