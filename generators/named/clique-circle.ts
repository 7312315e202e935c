import type { Family } from "../family.ts";
import { flat } from "../parts/ngraph.ts";

export const cliqueCircle: Family<{ cliques: number; size: number }> = {
  name: "clique-circle",
  summary: "a ring of cliques, each joined to the next by one edge",
  parameters: {
    cliques: { summary: "number of cliques", min: 1 },
    size: { summary: "vertices in each clique", min: 1 },
  },
  random: false,
  size: ({ cliques, size }) => [cliques * size, (cliques * size * (size - 1)) / 2],
  build: ({ cliques, size }) => flat.cliqueCircle(cliques, size),
};
