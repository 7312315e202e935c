import { EdgeList } from "../../graph/graph.ts";
import type { Draft, Family } from "../family.ts";

export const hypercube: Family<{ dimension: number }> = {
  name: "hypercube",
  summary: "strings of bits, adjacent if they differ in one place",
  parameters: { dimension: { summary: "number of bits", min: 0, max: 30 } },
  random: false,
  size: ({ dimension }) => [1 << dimension, ((1 << dimension) * dimension) / 2],
  build({ dimension }): Draft {
    const n = 1 << dimension;
    const edges = new EdgeList((n * dimension) / 2);
    for (let v = 0; v < n; v++) for (let bit = 1; bit <= v; bit *= 2) if (v & bit) edges.add(v - bit, v);
    return { n, edges };
  },
};
