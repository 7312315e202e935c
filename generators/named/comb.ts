/** The graphs on which ⌈√(d−1)⌉ + pl comes closest to b for a large pl: no tooth can be burned much sooner. */
import { BagList } from "../../graph/decomposition/decomposition.ts";
import { EdgeList } from "../../graph/graph.ts";
import type { Draft, Family } from "../family.ts";

export const comb: Family<{ spine: number; teeth: number }> = {
  name: "comb",
  summary: "a path with a tooth on every vertex, whose path-length is the length of a tooth",
  parameters: {
    spine: { summary: "vertices on the spine", min: 1 },
    teeth: { summary: "edges in each tooth", min: 1 },
  },
  random: false,
  size: ({ spine, teeth }) => [spine * (teeth + 1), spine * (teeth + 1) - 1],
  build({ spine, teeth }): Draft {
    const n = spine * (teeth + 1);
    const edges = new EdgeList(n - 1);
    const bags = new BagList();
    for (let root = 0; root < n; root += teeth + 1) {
      if (root > 0) {
        edges.add(root - teeth - 1, root);
        bags.add(root - teeth - 1);
        bags.add(root);
        bags.close();
      }
      for (let v = root; v < root + teeth; v++) edges.add(v, v + 1);
      for (let v = root; v <= root + teeth; v++) bags.add(v);
      bags.close();
    }
    // With fewer than three teeth a comb is a path, which has a shorter decomposition than this.
    if (spine < 3) return { n, edges };
    return {
      n,
      edges,
      decomposition: { ...bags.build(), method: "construction", knownLength: teeth, pathOnly: true },
    };
  },
};
