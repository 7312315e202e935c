import { BagList, cliqueLength } from "../../graph/decomposition/decomposition.ts";
import { type Draft, type Family, N } from "../family.ts";
import { flat } from "../parts/ngraph.ts";

export const complete: Family<{ n: number }> = {
  name: "complete",
  summary: "complete graph",
  parameters: { n: N },
  random: false,
  size: ({ n }) => [n, (n * (n - 1)) / 2],
  build({ n }): Draft {
    const bag = new BagList();
    for (let v = 0; v < n; v++) bag.add(v);
    bag.close();
    const { edges } = flat.complete(n);
    return {
      n,
      edges,
      decomposition: { ...bag.build(), method: "clique path", knownLength: cliqueLength(n) },
    };
  },
};
