/** A row for each vertex: the vertex, perhaps a colon, and its neighbours. NetworkX and House of Graphs write these. */

import { Builder } from "../../../builder.ts";
import { quoted } from "../../../input/errors.ts";
import { attempt, type Found, firstGraphOnly, isMutual } from "../../format.ts";
import type { Source } from "../../source.ts";
import { DELIMITERS, isFraction, isNumber } from "../../table/layout.ts";
import { Lines } from "../../text/lines.ts";
import type { Evidence, Fit, Format } from "../reader.ts";

/** The comment that NetworkX puts above its two kinds of list, and above no edge list. */
const NETWORKX = /^#.*[\r\n]+# GMT .*[\r\n]+#/;
const COLON = /^("[^"]*"|[^\s:,;]+)[ \t]*(:|->)(\s|$|\[|(?<=^\d+:)[\d\s,]+$)/;

function hasColons(source: Source): boolean {
  const lines = source.firstLines(59).filter((line) => !/^[#%]/.test(line));
  return lines.length > 0 && lines.every((line) => COLON.test(line));
}

/** Lists inside one cell, such as 1,2,3 or "[1, 2]", come apart at these. */
const LOOSE = /[\s,;|:[\]{}"']+/;
const loosely = (cells: readonly string[]): string[] =>
  cells.flatMap((cell) => cell.split(LOOSE)).filter(Boolean);

/** How many rows to skip, if the rows are lists once their cells come apart: 1 for a header. */
function packedLists({ layout: { sample } }: Source): number | undefined {
  const packs = ({ cells }: { cells: readonly string[] }): boolean => cells.some((cell) => LOOSE.test(cell));
  const body = sample.slice(sample.length > 1 ? 1 : 0);
  if (!body.some(packs) || body.every(({ cells }) => /^\w*[([{].*[)\]}]$/.test(cells[0]))) return undefined;
  return [0, 1].find((skipped) => {
    const rows = sample.slice(skipped).map(({ cells }) => loosely(cells));
    const heads = new Set(rows.map(([head]) => head));
    const known = (row: string[]): boolean =>
      row.length > 2 && new Set(row).size === row.length && row.every((cell) => heads.has(cell));
    const header =
      skipped === 0 &&
      !rows.slice(1).some((row) => row.includes(rows[0][0])) &&
      rows[0].slice(1).some((cell) => !heads.has(cell)) &&
      !isNumber(rows[0][0]);
    return !header && heads.size === rows.length && rows.some(known);
  });
}

/** Whether the first row holds words that occur nowhere else, above rows of three cells or more, as in id,friend1,friend2. */
function isHeaded({ layout }: Source): boolean {
  const [top, ...body] = layout.sample;
  const cells = new Set(body.flatMap((row) => row.cells));
  return (
    body.length > 2 && top.cells.length > 2 && top.cells.every((name) => !isNumber(name) && !cells.has(name))
  );
}

function rowOf(lines: Lines, colons: boolean): string[] {
  const { cells } = lines;
  if (!colons) return cells.filter(Boolean);
  if (!COLON.test(lines.line)) lines.fail(`expected a vertex and a colon, found ${quoted(lines.line)}`);
  const row = [...cells[0].split(/:|->$/), ...cells.slice(1)].map((cell) =>
    cell.replace(/^[[{]|[\]}]$/g, "").replace(/^'(.*)'$/, "$1"),
  );
  return row.filter((cell) => !/^(|:|->)$/.test(cell));
}

/** `closed` if every neighbour has a row. */
type Lists = Found & { closed: boolean };

function readLists(source: Source, separator = source.layout.separator, titled = false): Lists {
  const colons = hasColons(source);
  const lines: Lines = new Lines(source.bytes, colons ? "numbers" : separator);
  const graph = new Builder();
  const hasRow: boolean[] = [];
  const packed = colons ? undefined : packedLists(source);
  if (titled || packed === 1 || (!colons && isHeaded(source))) lines.nextData();
  let [rows, graphs, previous] = [0, 1, 0];
  while (lines.nextData()) {
    const [head, ...near] = packed === undefined ? rowOf(lines, colons) : loosely(rowOf(lines, false));
    // House of Graphs puts an empty line between graphs, and numbers each from 1.
    if (rows > 0 && lines.number > previous + 1 && head === graph.labels.at(0) && colons) graphs++;
    previous = lines.number;
    if (graphs > 1) continue;
    const v = graph.vertex(head ?? lines.fail("a row has no vertex"));
    if (hasRow[v]) lines.fail(`a second row lists the neighbours of ${quoted(head)}`);
    [hasRow[v], rows] = [true, rows + 1];
    for (const u of near) graph.edges.add(v, graph.vertex(u));
  }
  const { parts } = graph;
  return { ...parts, bothWays: isMutual(parts), notes: firstGraphOnly(graphs), closed: rows === parts.n };
}

/** A lone number above just so many symmetric lists counts them, and is no vertex. Undefined for any other file. */
function countedLists(source: Source): Lists | undefined {
  const [count, other] = source.layout.sample[0]?.cells ?? [];
  if (other !== undefined || !isNumber(count) || NETWORKX.test(source.head)) return undefined;
  const found = attempt(() => readLists(source, source.layout.separator, true));
  const counted = found?.closed && found.bothWays && found.edges.count > 0 && found.n === Number(count);
  return counted
    ? { ...found, notes: [`the first line was read as the number of vertices, ${count}`] }
    : undefined;
}

/** NetworkX gives every vertex a row, which shows its delimiter even if most rows have none. */
function readNetworkX(source: Source): Found {
  for (const separator of new Set([source.layout.separator, ...DELIMITERS])) {
    const found = attempt(() => readLists(source, separator));
    if (found?.closed && (found.edges.count > 0 || separator === source.layout.separator)) return found;
  }
  const sign = "some neighbours have no row, so labels may hold the separator, or the file be cut short";
  return { ...readLists(source), objection: { sign, doubt: true } };
}

/** Whether the first rows could be lists, before the whole file is read as such. */
function promising({ layout: { sample } }: Source): boolean {
  const lists = new Map(sample.map(({ cells: [head, ...near] }) => [head, near]));
  if (lists.size < sample.length) return false;
  const widths = new Set(sample.map(({ cells }) => cells.length));
  const mutual = [...lists].every(([v, near]) => near.every((u) => lists.get(u)?.includes(v) !== false));
  return widths.size > 1 || (mutual && !widths.has(2)) || Math.max(...widths) > 3;
}

function fit(source: Source): Fit | undefined {
  if (NETWORKX.test(source.head)) return { evidence: "declared", read: () => readNetworkX(source) };
  const counted = countedLists(source);
  if (counted) return { evidence: "confirmed", read: () => counted };
  const colons = hasColons(source);
  const packed = !colons && packedLists(source) !== undefined;
  const found = colons || packed || promising(source) ? attempt(() => readLists(source)) : undefined;
  if (!found || (found.edges.count === 0 && !colons)) return undefined;
  const { sample } = source.layout;
  const doubted = (evidence: Evidence, sign: string): Fit => {
    const objection = { line: sample[0].number, sign, doubt: true, rival: { format: "edgelist" } };
    return { evidence, read: () => ({ ...found, objection }) };
  };
  if (found.closed && (found.bothWays || colons)) return { evidence: "confirmed", read: () => found };
  if (colons) {
    const numbers = source.words.every(({ cells }) => cells.every((cell) => /^[\d:[\]]+$/.test(cell)));
    return numbers && !source.head.includes("->")
      ? { evidence: "likely", read: () => found }
      : doubted("possible", "some neighbours have no row of their own");
  }
  if (packed) return doubted("likely", "a cell seems to hold several neighbours");
  const body = sample.slice(Number(isHeaded(source))).map(({ cells }) => cells);
  const alike = body.every(
    (cells) =>
      new Set(cells).size === cells.length &&
      cells.every((cell) => isNumber(cell) === isNumber(cells[0]) && !isFraction(cell)),
  );
  const linked = body.some(([head]) => body.some((cells) => cells.includes(head, 1)));
  // Each edge once, as NetworkX lists them: then some row has no neighbour left, and so is no edge.
  const once = found.closed && found.edges.build(found.n).m === found.edges.count;
  if (once && sample.some(({ cells }) => cells.length !== sample[0].cells.length) && hasLoneRow(source))
    return { evidence: "confirmed", read: () => found };
  if (found.closed && alike && sample.length > 4 && sample.every(({ cells }) => cells.length > 3))
    return doubted("likely", "every cell is a vertex with a row of its own");
  return alike && linked && body.some((cells) => cells.length > 2)
    ? doubted("possible", "the rows may be lists of neighbours")
    : undefined;
}

function hasLoneRow({ bytes, layout }: Source): boolean {
  const lines = new Lines(bytes, layout.separator);
  while (lines.nextData()) if (lines.count === 1) return true;
  return false;
}

export const neighbourLists: Format = {
  summary: "a row of neighbours for each vertex",
  fit,
  read: (source) => countedLists(source) ?? readLists(source),
};

/** NetworkX's other kind: a vertex and a count, then that many rows of a neighbour and its attributes. */
function readMultiline({ bytes }: Source): Found {
  const lines: Lines = new Lines(bytes);
  const graph = new Builder();
  while (lines.nextData()) {
    if (lines.count !== 2) lines.fail("expected a vertex and a count");
    const count = lines.expectWhole(1, "a count of neighbours");
    const v = graph.vertex(lines.text(0));
    for (let left = count; left > 0; left--) {
      if (!lines.nextData()) lines.fail("the file ends inside a list of neighbours; it may be cut short");
      if (lines.count > 1 && !lines.text(1).startsWith("{"))
        lines.fail("expected a neighbour and its attributes");
      graph.edges.add(v, graph.vertex(lines.text(0)));
    }
  }
  return graph.parts;
}

export const multilineLists: Format = {
  summary: "NetworkX's multiline adjacency list",
  fit(source): Fit | undefined {
    const attributes = source.words.some(({ cells }) => cells[1]?.startsWith("{"));
    const edgeless = NETWORKX.test(source.head) && source.words.every(({ cells }) => cells[1] === "0");
    if (!attributes && !edgeless) return undefined;
    const found = attempt(() => readMultiline(source));
    const signed = NETWORKX.test(source.head);
    if (found) return { evidence: signed ? "declared" : "confirmed", read: () => found };
    return signed && attributes ? { evidence: "declared" } : undefined;
  },
  read: readMultiline,
};
