import { EdgeList } from "../../graph/graph.ts";
import { type Draft, type Family, N } from "../family.ts";

/** The chance that two points of the unit square are within r of each other, for r up to 1. */
const nearChance = (r: number): number => r * r * (Math.PI - (8 * r) / 3 + (r * r) / 2);

export const geometric: Family<{ n: number; radius: number }> = {
  name: "geometric",
  summary: "random points in the unit square, adjacent if near; may be disconnected",
  parameters: {
    n: N,
    radius: { summary: "greatest distance of adjacent points", min: 0, max: 2, fractional: true },
  },
  random: true,
  size: ({ n, radius }) => [n, Math.floor((nearChance(Math.min(1, radius)) * n * (n - 1)) / 2)],
  build({ n, radius }, random): Draft {
    const [x, y] = [0, 1].map(() => new Float64Array(n).map(random.fraction));
    // Cells are wider than the radius, so a point's neighbours lie in the nine around it.
    const side = Math.max(1, Math.floor(Math.min(0.999 / radius, Math.sqrt(n))));
    const [lastIn, before] = [new Int32Array(side * side).fill(-1), new Int32Array(n)];
    const edges = new EdgeList();
    for (let v = 0; v < n; v++) {
      const [column, row] = [Math.floor(x[v] * side), Math.floor(y[v] * side)];
      for (let i = Math.max(0, column - 1); i <= Math.min(side - 1, column + 1); i++) {
        for (let j = Math.max(0, row - 1); j <= Math.min(side - 1, row + 1); j++) {
          for (let u = lastIn[i * side + j]; u >= 0; u = before[u])
            if ((x[u] - x[v]) * (x[u] - x[v]) + (y[u] - y[v]) * (y[u] - y[v]) <= radius * radius)
              edges.add(u, v);
        }
      }
      before[v] = lastIn[column * side + row];
      lastIn[column * side + row] = v;
    }
    return { n, edges };
  },
};
