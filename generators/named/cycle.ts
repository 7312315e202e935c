import { type Draft, type Family, N } from "../family.ts";
import { flat } from "../parts/ngraph.ts";

export const cycle: Family<{ n: number }> = {
  name: "cycle",
  summary: "cycle",
  parameters: { n: N },
  random: false,
  size: ({ n }) => [n, n],
  obstacle: ({ n }) => (n < 3 ? "a cycle needs at least 3 vertices" : undefined),
  build({ n }): Draft {
    const { edges } = flat.path(n);
    edges.add(n - 1, 0);
    return { n, edges };
  },
};
