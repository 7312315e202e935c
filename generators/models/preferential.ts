import { EdgeList } from "../../graph/graph.ts";
import { type Draft, type Family, N } from "../family.ts";

const edgeCount = (n: number, attach: number): number => attach * n - (attach * (attach + 1)) / 2;

export const preferential: Family<{ n: number; attach: number }> = {
  name: "preferential",
  summary: "Barabási–Albert graph: new vertices prefer neighbours of high degree",
  parameters: { n: N, attach: { summary: "edges that each new vertex brings", min: 1 } },
  random: true,
  size: ({ n, attach }) => [n, edgeCount(n, attach)],
  obstacle: ({ n, attach }) =>
    attach >= n ? `attach ${attach} needs at least ${attach + 1} vertices` : undefined,
  build({ n, attach }, random): Draft {
    const edges = new EdgeList(edgeCount(n, attach));
    for (let v = 1; v <= attach; v++) for (let u = 0; u < v; u++) edges.add(u, v);
    const chosenBy = new Int32Array(n);
    for (let v = attach + 1; v < n; v++) {
      // A random end of an earlier edge is a vertex in proportion to its degree.
      const { length } = edges.ends;
      while (edges.ends.length < length + 2 * attach) {
        const u = edges.ends.data[random.below(length)];
        if (chosenBy[u] !== v) edges.add(u, v);
        chosenBy[u] = v;
      }
    }
    return { n, edges };
  },
};
