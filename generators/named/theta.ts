import { EdgeList } from "../../graph/graph.ts";
import type { Draft, Family, Parameter } from "../family.ts";

const edgesOn = (which: string): Parameter => ({ summary: `edges on the ${which} path`, min: 1 });

export const theta: Family<{ first: number; second: number; third: number }> = {
  name: "theta",
  summary: "three paths between the same two vertices",
  parameters: { first: edgesOn("first"), second: edgesOn("second"), third: edgesOn("third") },
  random: false,
  size: ({ first, second, third }) => [first + second + third - 1, first + second + third],
  obstacle: ({ first, second, third }) =>
    [first, second, third].filter((length) => length === 1).length > 1
      ? "only one path can be a single edge"
      : undefined,
  build({ first, second, third }): Draft {
    const edges = new EdgeList();
    let n = 2;
    for (const length of [first, second, third]) {
      let last = 0;
      for (let step = 1; step < length; step++, last = n++) edges.add(last, n);
      edges.add(last, 1);
    }
    return { n, edges };
  },
};
