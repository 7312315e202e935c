/** Tells formats apart by content. Extensions say nothing: in this field, a .mtx file is rarely Matrix Market. */
import { InputError } from "../input/errors.ts";
import { type Found, plural } from "./reader.ts";
import { type Header, readCounted, readHeader } from "./readers/counted.ts";
import { isProblemLine } from "./readers/dimacs.ts";
import { readCsv, readEdgeList } from "./readers/edge-list.ts";
import { readGraph6 } from "./readers/graph6.ts";
import { KONECT_HEADER } from "./readers/konect.ts";
import { looksLikeMatrix, readMatrix } from "./readers/matrix.ts";
import { BANNER } from "./readers/matrix-market.ts";
import { MetisCutShort, readMetis } from "./readers/metis.ts";
import { type InputFormat, READERS } from "./registry.ts";
import { snapCounts } from "./text/edge-rows.ts";
import { findHeading, findNamedColumns } from "./text/heading.ts";
import { findLayout, isNumber, type Layout, MOST_TITLE_ROWS } from "./text/layout.ts";
import { checkDeclared, failAt, Lines } from "./text/lines.ts";

export interface Detected {
  readonly format: InputFormat;
  readonly found: Found;
}

const HEAD_BYTES = 1 << 20;

/** A signature in the first lines. Comments are still there, since some signatures look like one. */
export function formatBySignature(bytes: Uint8Array): InputFormat | undefined {
  const head = bytes.subarray(0, HEAD_BYTES);
  const text = new TextDecoder().decode(head.subarray(0, 1 << 16)).trimStart();
  const bare = text.replace(/^\s*#.*$/gm, "").trimStart();
  if (/^<(\?xml|!|(\w+:)?graphml|gexf)/.test(text)) return "graphml";
  if (/^([a-z]\w*[ \t]+("[^"]*"|[\d.]+)\s+){0,9}graph\s*\[/i.test(bare)) return "gml";
  if (
    /^((\/\/.*|\/\*[\s\S]{0,2000}?\*\/)\s*){0,20}(strict\s+)?(di)?graph(\s+("[^"]*"|\w+))?\s*\{/i.test(bare)
  ) {
    failAt(
      1,
      "this is DOT, which burnlab writes but does not read; save the graph as GraphML or an edge list",
    );
  }
  if (/^(\{\s*"|\[\s*[[{])/.test(text)) failAt(1, "this is JSON; save the graph as GraphML or an edge list");

  const lines = new Lines(head, "numbers");
  for (let titles = 0, seen = 0; titles <= MOST_TITLE_ROWS && lines.nextData(""); seen++) {
    const { line } = lines;
    if (BANNER.test(line)) return "mtx";
    if (seen === 0 && KONECT_HEADER.test(line)) return "konect";
    if (/^\*vertices\s+\d/i.test(line)) return "pajek";
    if (/^p\s/i.test(line.replace(/[,;]/, " ")) && isProblemLine(lines)) return "dimacs";
    if (/^s\s+td\s+\d/.test(line))
      lines.fail("this is a tree decomposition, not a graph; give it with --decomposition");
    if (!/^([#%]|c(\W|$))/i.test(line)) titles++;
  }
  return nautyFormat(text);
}

/** Every line is one word in nauty's alphabet. So is "alice|bob", and a title may be. */
function nautyFormat(text: string): InputFormat | undefined {
  const lines = text
    .split(/[\r\n]+/, 20)
    .map((line) => line.trim())
    .filter((line) => line !== "" && line[0] !== "#");
  const words = lines.slice(0, 3).map((line) => line.replace(/^>>(graph|sparse|digraph)6<</, ""));
  if (words.length === 0 || !words.every((word) => /^([&:;]?[?-~]+)?$/.test(word))) return undefined;
  if (
    lines.every((line) => /^[a-z]+(\|[a-z]+)+$/i.test(line)) &&
    attempt(readGraph6, new TextEncoder().encode(lines.join("\n"))) === undefined
  )
    return undefined;
  return words[0].startsWith(":") ? "sparse6" : "graph6";
}

/** Undefined if the file is not of that format. An error of the kind `telling` shows that it is, and is passed on. */
function attempt(
  read: (bytes: Uint8Array) => Found,
  bytes: Uint8Array,
  telling?: typeof InputError,
): Found | undefined {
  try {
    return read(bytes);
  } catch (error) {
    if (error instanceof InputError && !(telling && error instanceof telling)) return undefined;
    throw error;
  }
}

function noted(format: InputFormat, found: Found, note?: string | false): Detected {
  return { format, found: { ...found, notes: [...(note ? [note] : []), ...(found.notes ?? [])] } };
}

/** A header that could be an edge counts only if the edges and their ids agree with it. */
function agreeing(bytes: Uint8Array): Found | undefined {
  const found = attempt(readCounted, bytes);
  if (!found?.declared || found.n > 4 * found.declared + 2) return undefined;
  return found.edges.count === found.declared || found.edges.build(found.n).m === found.declared
    ? found
    : undefined;
}

function detectTable(bytes: Uint8Array, layout: Layout): Detected {
  const heading = findHeading(layout);
  const halfNamed =
    layout.separator !== "blank" && layout.sample[0]?.cells.some((cell) => /^(Source|Target)$/.test(cell));
  if (heading.named || halfNamed) return noted("csv", readCsv(bytes, layout));
  const [top, ...rest] = layout.sample.slice(heading.rows);
  const ends = top?.cells.slice(0, 2) ?? [];
  const lone = ends.every((end) => !isNumber(end) && !rest.some(({ cells }) => cells.includes(end)));
  const maybeHeader = layout.separator !== "blank" && rest.length > 0 && lone;
  const note =
    maybeHeader &&
    `line ${top.number} was read as an edge; --format csv reads it as column names, and --columns chooses among them`;
  return noted("edgelist", readEdgeList(bytes, layout), note);
}

export function detect(bytes: Uint8Array): Detected {
  const format = formatBySignature(bytes);
  if (format) return { format, found: READERS[format](bytes) };
  const layout = findLayout(bytes);
  const snap = snapCounts(bytes);
  if (snap && layout.separator === "blank") return noted("edgelist", readEdgeList(bytes, layout, false));
  if (snap || findNamedColumns(layout)) return detectTable(bytes, layout);
  if (looksLikeMatrix(layout)) return noted("matrix", readMatrix(bytes, layout));

  const lines = new Lines(bytes, "numbers");
  const header = readHeader(lines);
  const counted = header && !header.certain ? agreeing(bytes) : undefined;
  const metis = attempt(readMetis, bytes, counted ? undefined : MetisCutShort);
  if (metis && metis.edges.count === metis.declared && metis.edges.count > 0) {
    return noted(
      "metis",
      metis,
      counted && "read as METIS neighbour lists; --format counted reads a header and edges",
    );
  }
  if (header?.certain) return noted("counted", readCounted(bytes));
  if (!header) return detectTable(bytes, layout);
  const counts = `${plural(header.n, "vertex", "vertices")} and ${plural(header.m, "edge")}`;
  if (counted)
    return noted(
      "counted",
      counted,
      `line ${header.line} was read as a header for ${counts}; --format edgelist reads it as an edge`,
    );

  return unfittingHeader(detectTable(bytes, layout), header, layout);
}

/** The first line was read as an edge. Warns if it looks like the header of a file that is cut short. */
function unfittingHeader(table: Detected, header: Header, { sample }: Layout): Detected {
  const { n, edges } = table.found;
  const others = edges.ends.view().subarray(2);
  if (table.format !== "edgelist" || others.length === 0 || header.m < edges.count - 1) return table;
  // Far above every id, and past the limits: a header, since ids that large come in company.
  const ids = sample.filter(({ number }) => number > header.line).flatMap(({ cells }) => cells.slice(0, 2));
  if (ids.every((id) => Number(id) < header.n / 1000)) checkDeclared(header);
  if (header.m < edges.count || header.n < n - 2 || others.includes(edges.ends.data[1])) return table;
  const doubt = `line ${header.line} was read as an edge; if it is a header, the file is cut short, as --format counted says`;
  return noted("edgelist", table.found, doubt);
}
