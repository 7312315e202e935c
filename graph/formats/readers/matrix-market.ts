/** NIST's Matrix Market: a square matrix in coordinate or array form. Every listed coordinate is an edge. */

import { EdgeList } from "../../graph.ts";
import { quoted } from "../../input/errors.ts";
import { type Found, plural, tooFewEdges } from "../reader.ts";
import { Lines } from "../text/lines.ts";

export const BANNER = /^"?%+\s*MatrixMarket\b/i;

function readArray(lines: Lines, n: number, symmetry: string): EdgeList {
  const edges = new EdgeList();
  for (let column = 0; column < n; column++) {
    const first = symmetry === "general" ? 0 : column + (symmetry === "skew-symmetric" ? 1 : 0);
    for (let row = first; row < n; row++) {
      if (!lines.nextData()) lines.fail(`the file ends in column ${column + 1} of ${n}; it may be cut short`);
      if (lines.expectNumber(0) !== 0 || (lines.count > 1 && lines.expectNumber(1) !== 0))
        edges.add(row, column);
    }
  }
  if (lines.nextData()) lines.fail(`more values than a ${n} × ${n} matrix has`);
  return edges;
}

export function readMatrixMarket(bytes: Uint8Array): Found {
  const lines: Lines = new Lines(bytes, "numbers");
  while (lines.next() && !BANNER.test(lines.line));
  if (lines.count === 0)
    lines.fail("no %%MatrixMarket banner; without --format, other .mtx files are detected");
  const [object, form, field, symmetry = "general"] =
    lines.line
      .replace(BANNER, "")
      .toLowerCase()
      .match(/[a-z-]+/g) ?? [];
  if (object !== "matrix" || (form !== "coordinate" && form !== "array")) {
    lines.fail(`expected a banner with "matrix coordinate" or "matrix array", found ${quoted(lines.line)}`);
  }
  lines.nextData();
  const [n, columns] = [
    lines.expectWhole(0, "the number of rows"),
    lines.expectWhole(1, "the number of columns"),
  ];
  if (n !== columns) lines.fail(`a ${n} × ${columns} matrix is not square, and so no adjacency matrix`);
  const m = form === "array" ? 0 : lines.expectWhole(2, "the number of entries");
  lines.checkCounts(n, m);
  const kind = { n, labels: 1, directed: symmetry === "general", weighted: field !== "pattern" };
  if (form === "array") return { ...kind, edges: readArray(lines, n, symmetry) };

  const edges = new EdgeList();
  let zeros = 0;
  while (lines.nextData()) {
    edges.add(lines.expectVertex(0, n), lines.expectVertex(1, n));
    if (lines.count === 3 && bytes[lines.from(2)] === 48 && Number(lines.text(2)) === 0) zeros++;
  }
  if (edges.count < m) lines.fail(tooFewEdges(m, edges.count));
  return {
    ...kind,
    edges,
    declared: m,
    notes: zeros > 0 ? [`${plural(zeros, "entry", "entries")} of value 0 read as edges`] : [],
  };
}
