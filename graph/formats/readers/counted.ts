/** The forms of graph-burning research: a header that gives n and m, then numbered pairs. */
import { EdgeList } from "../../graph.ts";
import { type Found, tooFewEdges } from "../reader.ts";
import { Lines } from "../text/lines.ts";

export interface Header {
  readonly n: number;
  readonly m: number;
  /** Undefined where the ids decide it. */
  readonly base?: number;
  /** False if the header could also be an edge. */
  readonly certain: boolean;
}

/** Reads the header, if the file has one, and leaves `lines` on its last line. */
export function readHeader(lines: Lines): Header | undefined {
  if (!lines.nextData()) return undefined;
  const named = /^"?n\s*=\s*(\d+)[\s,;"]+m+\s*=\s*(\d+)/i.exec(lines.line);
  if (named) return { n: Number(named[1]), m: Number(named[2]), certain: true };
  const [first, second, third] = [0, 1, 2].map((field) => lines.whole(field));
  if (first >= 0 && second >= 0) {
    if (/^OPT\s*=?/i.test(lines.text(2))) return { n: first, m: second, certain: true };
    if (lines.count === 2) return { n: first, m: second, certain: false };
    if (lines.count > 3 || first !== second || third < 0) return undefined;
    const pairsFollow = lines.nextData() && lines.count === 2;
    if (lines.count > 0) lines.unread();
    return { n: first, m: third, base: 1, certain: pairsFollow };
  }

  const [firstCount, numberOnly] = [lines.count, first >= 0 && lines.count === 1];
  if (!lines.nextData()) return undefined;
  const [n, m, base, weighted] = [0, 1, 2, 3].map((field) => lines.whole(field));
  if (numberOnly && lines.count === 1 && n >= 0) {
    skipKnownSequence(lines);
    return { n: first, m: n, certain: true };
  }
  const flagged =
    lines.count === 4 && n >= 0 && m >= 0 && [base, weighted].every((flag) => flag === 0 || flag === 1);
  if (!flagged || firstCount === 4) return undefined;
  const pairsFollow = !lines.nextData() || lines.count < 4;
  if (lines.count > 0) lines.unread();
  return pairsFollow ? { n, m, base, certain: true } : undefined;
}

/** The third of three header lines is a known burning sequence, or "?". No algorithm may see it. */
function skipKnownSequence(lines: Lines): void {
  if (!lines.nextData()) return;
  const commas = /^"?\d+\s*,\s*\d+/.test(lines.line);
  if (lines.whole(1) < 0) return;
  if (commas && lines.count > 2) return;
  const ahead = new Lines(lines.bytes.subarray(lines.to(lines.count - 1)), "numbers");
  ahead.next();
  if (!commas || (ahead.nextData() && ahead.line.includes(","))) lines.unread();
}

export function readCounted(bytes: Uint8Array): Found {
  const lines: Lines = new Lines(bytes, "numbers");
  const header = readHeader(lines);
  if (!header) lines.fail("expected a header that gives the numbers of vertices and edges");
  const { n, m } = header;
  lines.checkCounts(n, m);
  const edges = new EdgeList();
  let base = header.base;
  let weighted = false;
  while (lines.nextData()) {
    const scores = lines.count === n && edges.count >= m && (n > 3 || lines.whole(0) < 0);
    if (scores) {
      if (lines.nextData()) lines.fail("nothing may follow the line of vertex scores");
      break;
    }
    for (let field = 0; base === undefined && field < 2; field++) {
      if (lines.whole(field) === 0) base = 0;
      else if (lines.whole(field) >= n) base = 1;
    }
    const first = base ?? 1;
    edges.add(lines.expectVertex(0, n, first) + first, lines.expectVertex(1, n, first) + first);
    weighted ||= lines.count > 2;
  }
  if (edges.count < m) lines.fail(tooFewEdges(m, edges.count));
  base ??= header.certain ? 1 : 0;
  for (let i = 0; i < edges.ends.length; i++) edges.ends.data[i] -= base;
  return { n, edges, labels: base, weighted };
}
