import { type Family, N } from "../family.ts";
import { columnPairs } from "../parts/columns.ts";
import { flat } from "../parts/ngraph.ts";

export const path: Family<{ n: number }> = {
  name: "path",
  summary: "path",
  parameters: { n: N },
  random: false,
  size: ({ n }) => [n, n - 1],
  build: ({ n }) => ({
    n,
    edges: flat.path(n).edges,
    decomposition: { ...columnPairs(1, n, (_, column) => column), method: "clique path" },
  }),
};
