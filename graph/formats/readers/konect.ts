/** KONECT's out.* files. The optional size line gives edges first, and a bipartite file numbers each side from 1. */
import { EdgeList } from "../../graph.ts";
import { type Found, tooFewEdges } from "../reader.ts";
import { LabelTable } from "../text/label-table.ts";
import { Lines } from "../text/lines.ts";

export const KONECT_HEADER = /^%\s*(sym|asym|bip)([\s,;]+[a-z-]*)*$/i;

export function readKonect(bytes: Uint8Array): Found {
  const lines: Lines = new Lines(bytes, "numbers");
  lines.nextData("");
  const kind = KONECT_HEADER.exec(lines.line)?.[1].toLowerCase();
  if (!kind) lines.fail('expected a first line such as "% sym unweighted"');
  const bipartite = kind === "bip";
  const size = lines.nextData("") ? /^%\s*(\d+)[\s,;]+(\d+)(?:[\s,;]+(\d+))?[\s,;]*$/.exec(lines.line) : null;
  if (!size && lines.count > 0) lines.unread();
  const [m, left, right] = size ? [size[1], size[2], size[3] ?? size[2]].map(Number) : [0, 0, 0];
  const n = bipartite ? left + right : Math.max(left, right);
  lines.checkCounts(n, m);

  const table = new LabelTable();
  const end = (field: number): number => {
    if (!size)
      return table.addText(`${bipartite ? "LR"[field] : ""}${lines.expectWhole(field, "a vertex number")}`);
    return bipartite
      ? field * left + lines.expectVertex(field, field === 0 ? left : right)
      : lines.expectVertex(field, n);
  };
  const edges = new EdgeList();
  let weighted = false;
  while (lines.nextData()) {
    edges.add(end(0), end(1));
    weighted ||= lines.count > 2;
  }
  if (edges.count < m) lines.fail(tooFewEdges(m, edges.count));
  const sides = { at: (v: number): string => (v < left ? `L${v + 1}` : `R${v - left + 1}`) };
  const notes = bipartite
    ? ["bipartite: the vertices of the first column are L1, L2, …, and those of the second R1, R2, …"]
    : [];
  const vertices = size ? { n, labels: bipartite ? sides : 1 } : { n: table.count, labels: table };
  return { ...vertices, edges, weighted, directed: kind === "asym", notes };
}
