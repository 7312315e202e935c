import type { Family } from "../family.ts";
import { rootedTree } from "../parts/rooted-tree.ts";

export const spider: Family<{ legs: number; length: number }> = {
  name: "spider",
  summary: "paths of equal length, joined at one end",
  parameters: {
    legs: { summary: "number of legs", min: 1 },
    length: { summary: "vertices on each leg, without the centre", min: 1 },
  },
  random: false,
  size: ({ legs, length }) => [legs * length + 1, legs * length],
  build: ({ legs, length }) => rootedTree(legs * length + 1, (v) => ((v - 1) % length === 0 ? 0 : v - 1)),
};
