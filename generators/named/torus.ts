import type { Draft, Family } from "../family.ts";
import { flat } from "../parts/ngraph.ts";

export const torus: Family<{ rows: number; cols: number }> = {
  name: "torus",
  summary: "grid whose rows and columns are cycles",
  parameters: { rows: { summary: "number of rows", min: 3 }, cols: { summary: "number of columns", min: 3 } },
  random: false,
  size: ({ rows, cols }) => [rows * cols, 2 * rows * cols],
  build({ rows, cols }): Draft {
    const { n, edges } = flat.grid(rows, cols);
    for (let row = 0; row < rows; row++) edges.add(row, n - rows + row);
    for (let top = 0; top < n; top += rows) edges.add(top, top + rows - 1);
    return { n, edges };
  },
};
