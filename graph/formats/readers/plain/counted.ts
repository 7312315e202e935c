/** The forms of graph-burning research: a header that gives n and m, then numbered pairs. */

import { EdgeList } from "../../../graph.ts";
import { LIMITS } from "../../../input/limits.ts";
import { plural } from "../../../input/wording.ts";
import { attempt, type Found, type Objection, tooFewEdges } from "../../format.ts";
import type { Source } from "../../source.ts";
import { agree, countsOf, endsWithVertexTable } from "../../table/counts.ts";
import { RowWatch, readRows } from "../../table/edge-rows.ts";
import { fieldsOf } from "../../table/kinds.ts";
import { checkDeclared, Lines, MOST_TITLE_ROWS } from "../../text/lines.ts";
import type { Fit, Format } from "../reader.ts";

interface Header {
  readonly n: number;
  /** Undefined if the header is n alone. */
  readonly m?: number;
  /** Undefined where the ids decide it. */
  readonly base?: number;
  readonly line: number;
  /** Set for `n n m`, as in Matrix Market. */
  readonly square?: boolean;
  /** False if the header could also be an edge. */
  readonly certain: boolean;
  /** Set if it holds more than n and m. */
  readonly wide?: "like the rows" | "alone";
}

/** Reads the header, if the file has one, and leaves `lines` on its last line. */
function readHeader(lines: Lines): Header | undefined {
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
    if (lines.nextData() && lines.count > 1) {
      lines.unread();
      return { n, line, certain: false };
    }
    const m = lines.count === 1 ? lines.whole(0) : -1;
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
    return { n, m: third, square: true, line, certain: following === 2 && title !== 3 };
  const flagged = count === 4 && [third, fourth].every((flag) => flag === 0 || flag === 1);
  if (flagged && title > 0 && following < 4) return { n, m: second, base: third, line, certain: true };
  // Whatever else follows the counts, as the p in OR-Library's "n m p".
  return title === count || second < (following === 2 ? 2 : 4)
    ? undefined
    : { n, m: second, line, certain: false, wide: following === count ? "like the rows" : "alone" };
}

/** The third of three header lines is a known burning sequence, or "?". No algorithm may see it. */
function skipKnownSequence(lines: Lines): void {
  if (!lines.nextData()) return;
  const commas = /^"?\d+\s*,\s*\d+/.test(lines.line);
  if (lines.whole(1) < 0) return;
  if (commas && lines.count > 2) return;
  const ahead = lines.ahead();
  if (!commas || (ahead.nextData() && ahead.line.includes(","))) lines.unread();
}

const changeAfterEdges = (line: number): Objection => ({
  line,
  sign: "the lines change in kind after the edges that the header counts",
  remedy: "keep only the header and the edges",
});

/** Contest problems end their input with a line of numbers that are no ids. */
const isEndMark = (lines: Lines, base?: number): boolean =>
  (base === 1 ? /^(0\s+0|-1\s+-1)\b/ : /^-1\s+-1\b/).test(lines.line);

/** Whether the line has a number for each vertex, and could not be an edge. */
const holdsScores = (lines: Lines, n: number): boolean => lines.count === n && (n > 3 || lines.whole(0) < 0);

/** An id of 0 shows that the ids begin at 0, and an id of n that they begin at 1. */
function baseShownBy(lines: Lines, n: number): number | undefined {
  for (let field = 0; field < 2; field++) {
    if (lines.whole(field) === 0) return 0;
    if (lines.whole(field) >= n) return 1;
  }
  return undefined;
}

/** The ids number the n vertices, from 0 or from 1. */
function readNumbered({ bytes }: Source): Found {
  const lines: Lines = new Lines(bytes, "numbers");
  const header = readHeader(lines);
  if (!header) lines.fail("expected a header that gives the numbers of vertices and edges");
  const { n, m = 0 } = header;
  checkDeclared({ ...header, m });
  const edges = new EdgeList();
  let base = header.base;
  const watch = new RowWatch();
  /** The number of fields of the last edge that the header counts. */
  let width = 2;
  /** The first line after that edge, and the first such line of another width. */
  let [surplusLine, unlikeLine] = [0, 0];
  while (lines.nextData()) {
    if (edges.count === header.m && isEndMark(lines, base)) continue;
    if (edges.count >= (header.m ?? Infinity) && holdsScores(lines, n)) {
      if (lines.nextData()) lines.fail("nothing may follow the line of vertex scores");
      break;
    }
    base ??= baseShownBy(lines, n);
    const first = base ?? 1;
    edges.add(lines.expectVertex(0, n, first) + first, lines.expectVertex(1, n, first) + first);
    watch.see(lines);
    if (edges.count <= m) width = fieldsOf(lines);
    else surplusLine ||= lines.number;
    if (fieldsOf(lines) !== width) unlikeLine ||= lines.number;
  }
  if (edges.count < m) lines.fail(tooFewEdges(m, edges.count));
  base ??= header.certain || header.square ? 1 : 0;
  for (let i = 0; i < edges.ends.length; i++) edges.ends.data[i] -= base;
  const found = { n, edges, labels: base, weighted: watch.further, declared: header.m };
  const changedLine = endsWithVertexTable(edges, { n, m }) ? surplusLine : unlikeLine;
  // Counts that the rows keep vouch for them. A lone n does not: it heads lists of neighbours too.
  return header.m === undefined
    ? { ...found, table: { rows: watch.rows, ends: [0, 1] }, objection: watch.uneven }
    : { ...found, objection: changedLine > 0 ? changeAfterEdges(changedLine) : undefined };
}

/** The ids are any labels. Undefined unless the header counts them and the edges, in either order. */
function readLabelled({ bytes, layout }: Source): Found | undefined {
  const lines = new Lines(bytes, "numbers");
  const header = readHeader(lines);
  if (header?.m === undefined) return undefined;
  const rows = layout.sample.filter(({ number }) => number <= lines.number).length;
  const found = readRows(bytes, layout, { rows, source: 0, target: 1, named: false });
  const counts = countsOf(found);
  const meant = [header, { ...header, n: header.m, m: header.n }].find(({ n, m = 0 }) => agree(counts, n, m));
  if (!meant) return undefined;
  // The counts vouch for the columns, but not for rows of another kind.
  const objection = found.objection || found.table?.change;
  return { ...found, table: undefined, objection, notes: [headerNote(meant), ...(found.notes ?? [])] };
}

function readCounted(source: Source): Found {
  const numbered = attempt(() => readNumbered(source));
  if (numbered && numbered.edges.count === (numbered.declared ?? numbered.edges.count)) return numbered;
  const labelled = attempt(() => readLabelled(source));
  // If neither reads, the numbered reading says why.
  return (labelled?.n === numbered?.n ? numbered : labelled) ?? numbered ?? readNumbered(source);
}

const countsIn = ({ n, m }: Header): string =>
  `${plural(n, "vertex", "vertices")}${m === undefined ? "" : ` and ${plural(m, "edge")}`}`;
const headerNote = (header: Header): string =>
  `line ${header.line} was read as a header for ${countsIn(header)}`;

/** Whether the first row is the one that the order of the others would put there, as in a path listed backwards. */
function inOrder({ words }: Source): boolean {
  const rows = words.map(({ cells }) => cells.map(Number));
  return (
    rows.length > 3 &&
    rows.every(([u, v], i) => u > v && (i === 0 || (rows[i - 1][0] - u || rows[i - 1][1] - v) > 0))
  );
}

/** Whether the header's numbers, as an edge, would name just the vertices that the other rows leave without one. */
function fillsTheGaps(used: Uint8Array, base: number, header: readonly number[]): boolean {
  return used.includes(0) && used.every((has, v) => has || header.includes(v + base) || v + base === 0);
}

/** A header that could be an edge counts only if the edges and their ids agree with it. */
function fitBare(source: Source, header: Header): Fit | undefined {
  const { n, m, line, wide } = header;
  // Past the limits and far above every id, it is a header still: ids that large come in company.
  const ids = source.words.slice(1).flatMap(({ cells }) => cells.slice(0, 2));
  const vast = n > LIMITS.vertices && ids.every((id) => Number(id) < n / 1000);
  if (vast && ids.length > 0 && 2 * (m ?? 0) >= ids.length) return { evidence: "likely" };
  const found = attempt(() => readNumbered(source));
  // A lone "5 0" is an edge far more often than a graph with none.
  if (!found || found.edges.count === 0) return undefined;
  const { count } = found.edges;
  if (m !== undefined && count !== m && found.edges.build(n).m !== m) return undefined;
  const used = new Uint8Array(n);
  for (const v of found.edges.ends.view()) used[v] = 1;
  let sign: string | undefined;
  if (m === undefined) {
    if (n === count && used.includes(0)) sign = `the ${n} may count the edges, and not the vertices`;
  } else if (n !== m && count !== m && agree(countsOf(found), m, n)) {
    sign = `the ${n} may count the edges, and the ${m} the vertices`;
  } else if (
    n > 4 * m + 2 ||
    (wide === "like the rows" && m <= n + 1) ||
    inOrder(source) ||
    fillsTheGaps(used, Number(found.labels), [n, m])
  )
    sign = `this may be a header for ${countsIn(header)}, or an edge`;
  const notes = [headerNote(header)];
  const otherwise = { format: "edgelist" };
  const degrees =
    m === undefined &&
    n === count &&
    source.words.slice(1).every(({ cells }) => Number(cells[0]) === cells.length - 1);
  const objection = degrees
    ? { line, sign: "each row may be a degree and then a vertex's neighbours, as in LAD" }
    : found.objection || (sign !== undefined && { line, sign, doubt: true, rival: otherwise });
  return { evidence: "likely", read: () => ({ ...found, notes, otherwise, objection }) };
}

function fit(source: Source): Fit | undefined {
  const header = attempt(() => readHeader(new Lines(source.bytes, "numbers")));
  // Rows of digits such as 0110 are a matrix.
  if (!header || /^0\d/.test(source.head)) return undefined;
  return header.certain ? { evidence: "likely" } : fitBare(source, header);
}

export const counted: Format = { summary: "a header and numbered pairs", fit, read: readCounted };
