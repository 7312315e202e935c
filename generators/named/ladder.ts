import type { Family } from "../family.ts";
import { columnPairs } from "../parts/columns.ts";
import { flat } from "../parts/ngraph.ts";

export const ladder: Family<{ rungs: number }> = {
  name: "ladder",
  summary: "two paths, joined rung by rung",
  parameters: { rungs: { summary: "number of rungs", min: 2 } },
  random: false,
  size: ({ rungs }) => [2 * rungs, 3 * rungs - 2],
  build: ({ rungs }) => ({
    n: 2 * rungs,
    edges: flat.ladder(rungs).edges,
    decomposition: columnPairs(2, rungs, (row, column) => row * rungs + column),
  }),
};
