/** The forms of graph-burning research: a header that gives n and m, then numbered pairs. */

import { EdgeList } from "../../graph.ts";
import { type Found, tooFewEdges } from "../reader.ts";
import { MOST_TITLE_ROWS } from "../text/layout.ts";
import { checkDeclared, Lines } from "../text/lines.ts";

export interface Header {
  readonly n: number;
  readonly m: number;
  /** Undefined where the ids decide it. */
  readonly base?: number;
  readonly line: number;
  /** False if the header could also be an edge. */
  readonly certain: boolean;
}

/** Reads the header, if the file has one, and leaves `lines` on its last line. */
export function readHeader(lines: Lines): Header | undefined {
  let title = 0;
  for (let titles = 0; titles <= MOST_TITLE_ROWS && lines.nextData(); titles++) {
    const named = /^"?n\s*=\s*(\d+)[\s,;"]+m+\s*=\s*(\d+)/i.exec(lines.line);
    if (named) return { n: Number(named[1]), m: Number(named[2]), line: lines.number, certain: true };
    if (lines.whole(0) >= 0) return readNumbers(lines, title);
    // Two lines of two words are edges between names.
    if (title === 2 && lines.count === 2) break;
    title = lines.count;
  }
  return undefined;
}

/** A header that begins with a number. `title` is the number of words on the line above, if there is one. */
function readNumbers(lines: Lines, title: number): Header | undefined {
  const { count, number: line } = lines;
  const [n, second, third, fourth] = [0, 1, 2, 3].map((field) => lines.whole(field));
  if (count === 1) {
    const m = lines.nextData() && lines.count === 1 ? lines.whole(0) : -1;
    if (m < 0) return undefined;
    skipKnownSequence(lines);
    return { n, m, line, certain: true };
  }
  if (second < 0) return undefined;
  if (/^OPT\b/i.test(lines.text(2))) return { n, m: second, line, certain: true };
  if (count === 2) return title === 2 ? undefined : { n, m: second, line, certain: false };
  const following = lines.nextData() ? lines.count : 0;
  if (following > 0) lines.unread();
  if (count === 3 && n === second && third >= 0)
    return { n, m: third, base: 1, line, certain: following === 2 && title !== 3 };
  const flagged = count === 4 && [third, fourth].every((flag) => flag === 0 || flag === 1);
  return flagged && title > 0 && following < 4
    ? { n, m: second, base: third, line, certain: true }
    : undefined;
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
  checkDeclared(header);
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
  return { n, edges, labels: base, weighted, declared: m };
}
