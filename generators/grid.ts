import type { Draft, Family } from "./family.ts";
import { columnPairs } from "./parts/columns.ts";
import { flat } from "./parts/ngraph.ts";

export const grid: Family<{ rows: number; cols: number }> = {
  name: "grid",
  summary: "rectangular grid, from a thin strip to a square",
  parameters: { rows: { summary: "number of rows", min: 1 }, cols: { summary: "number of columns", min: 1 } },
  random: false,
  size: ({ rows, cols }) => [rows * cols, 2 * rows * cols - rows - cols],
  build({ rows, cols }): Draft {
    const [height, width] = [Math.min(rows, cols), Math.max(rows, cols)];
    const { n, edges } = flat.grid(height, width);
    return { n, edges, decomposition: columnPairs(height, width, (row, column) => row + column * height) };
  },
};
