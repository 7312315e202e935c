/** A square adjacency matrix as text, perhaps with the labels along its top and left. Any value but 0 is an edge. */

import { EdgeList } from "../../graph.ts";
import { quoted } from "../../input/errors.ts";
import type { Found } from "../reader.ts";
import { LabelTable } from "../text/label-table.ts";
import { findLayout, isNumber, type Layout, type Row } from "../text/layout.ts";
import { Lines } from "../text/lines.ts";

/** The rows of the sample above the first row of numbers, and whether rows begin with a label. */
function findStart({ sample }: Layout): { rows: number; labelled: boolean } | undefined {
  for (let rows = 0; rows < Math.min(4, sample.length); rows++) {
    const [{ cells: top }, next] = [sample[rows], sample[rows + 1]?.cells ?? []];
    const corner = top.length - (next.length - 1);
    const repeated = (row: Row, i: number): boolean =>
      corner + i >= top.length || row.cells[0] === top[corner + i];
    const labelled =
      next.length > 2 && (corner === 0 || corner === 1) && sample.slice(rows + 1).every(repeated);
    if (
      labelled &&
      sample.length > rows + 2 &&
      next.slice(1).every(isNumber) &&
      (corner === 0 || !isNumber(top[0]))
    ) {
      if (sample.length - rows <= next.length) return { rows: rows + 1, labelled };
    }
    if (top.every(isNumber)) return { rows, labelled: false };
  }
  return undefined;
}

/** Three or more columns of only 0 and 1, numbers with a zero diagonal (symmetric, if under five columns), or labels on both sides. */
export function looksLikeMatrix(layout: Layout): boolean {
  const start = findStart(layout);
  if (!start || start.labelled) return start !== undefined;
  const rows = layout.sample
    .slice(start.rows)
    .map(({ cells }) => cells.map((cell) => Number(cell.replace(",", "."))));
  const width = rows[0].length;
  if (rows.every((row) => row.every((value) => value === 0 || value === 1)))
    return width > 3 || (width === 3 && rows.length === 3);
  const symmetric =
    rows.length === width && rows.every((row, i) => row.every((value, j) => value === rows[j]?.[i]));
  return (
    (width >= 5 || symmetric) &&
    rows.length > 2 &&
    rows.length <= width &&
    rows.every((row, i) => row[i] === 0)
  );
}

export function readMatrix(bytes: Uint8Array, layout = findLayout(bytes)): Found {
  const { rows, labelled } = findStart(layout) ?? { rows: 0, labelled: false };
  const lines: Lines = new Lines(bytes, layout.separator);
  for (let skipped = 0; skipped < rows; skipped++) lines.nextData();
  const first = labelled ? 1 : 0;
  const edges = new EdgeList();
  const labels = new LabelTable();
  let n = -1;
  let weighted = false;
  let row = 0;
  for (; lines.nextData(); row++) {
    if (n < 0) n = lines.count - first;
    if (row === n) lines.fail(`more than ${n} rows, in a matrix of ${n} columns`);
    if (lines.count - first !== n) lines.fail(`${lines.count - first} entries, in a matrix of ${n} columns`);
    if (labelled && labels.addText(lines.text(0)) !== row)
      lines.fail(`a second row is labelled ${quoted(lines.text(0))}`);
    for (let column = 0; column < n; column++) {
      const value = lines.expectNumber(first + column);
      if (value !== 0) edges.add(row, column);
      weighted ||= value !== 0 && value !== 1;
    }
  }
  if (row < n) lines.fail(`the file ends after ${row} of the matrix's ${n} rows; it may be cut short`);
  return { n: row, edges, labels: labelled ? labels : 1, weighted, bothWays: true };
}
