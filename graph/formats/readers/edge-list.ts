/** Tables with one edge a row: plain edge lists, SNAP files and CSV. */
import { quoted } from "../../errors.ts";
import { type Found, plural, tooFewEdges } from "../reader.ts";
import { labelDoubts } from "../text/label-doubts.ts";
import {
  findLayout,
  findNamedColumns,
  findUnnamedHeading,
  type Heading,
  isNumber,
  type Layout,
} from "../text/layout.ts";
import { failAt, Lines } from "../text/lines.ts";
import { NamedEdges } from "../text/named-edges.ts";

const [HASH, PERCENT, BRACE] = [35, 37, 123];

/** The counts of a SNAP header, among the comments at the top. */
export function snapCounts(bytes: Uint8Array): { n: number; m: number } | undefined {
  const lines = new Lines(bytes, "blank");
  while (lines.next() && (lines.count === 0 || lines.line.startsWith("#"))) {
    const counts = /^#\s*Nodes:\s*(\d+)[\s,;]+Edges:\s*(\d+)/i.exec(lines.line);
    if (counts) return { n: Number(counts[1]), m: Number(counts[2]) };
  }
  return undefined;
}

/** The fields of a row before a trailing comment or a NetworkX attribute dictionary. */
function widthOf(lines: Lines): number {
  let width = 2;
  while (width < lines.count && ![HASH, BRACE].includes(lines.bytes[lines.from(width)])) width++;
  return width;
}

function readRows(
  bytes: Uint8Array,
  { separator, sample }: Layout,
  { rows, source, target, named }: Heading,
): Found {
  const lines = new Lines(bytes, separator);
  const edges = new NamedEdges();
  const needed = Math.max(source, target) + 1;
  const columns = named ? sample[rows - 1].cells.length : undefined;
  const start = rows > 0 ? sample[rows - 1].number : 0;
  const declared = snapCounts(bytes);
  let width = -1;
  let weighted = false;
  let doubtful = 0;
  if (
    /^[([][^)\]]*$/.test(sample[rows]?.cells[0] ?? "") &&
    /^[^([]*[)\]]$/.test(sample[rows].cells[1] ?? "")
  ) {
    while (lines.number < sample[rows].number) lines.nextData();
    lines.fail("edges in brackets are not read; write each as two labels on a line");
  }
  while (lines.number < start) lines.nextData();

  // Among the edges, "#tag" may be a label. Under a header it is taken as one; otherwise the user is told.
  while (lines.next("#%", named || edges.edges.count > 0)) {
    if (lines.count === 0) continue;
    const lead = lines.bytes[lines.from(0)];
    if ((lead === HASH || lead === PERCENT) && !lines.isQuoted(0) && !(named && lines.count >= needed)) {
      if (lines.count === Math.max(2, width)) doubtful ||= lines.number;
      continue;
    }
    if (lines.count === 1 && separator === "\t") lines.splitAgainAtBlanks();
    if (
      lines.count < needed ||
      lines.from(source) === lines.to(source) ||
      lines.from(target) === lines.to(target)
    ) {
      lines.fail(`an edge needs two vertices, but the line is ${quoted(lines.line)}`);
    }
    if (lines.count > 2 || width > 3) {
      const own = widthOf(lines);
      if (columns !== undefined && separator === "blank" && own > Math.max(columns, 3)) {
        lines.fail(`${own} fields under a header of ${columns}; quote labels that hold spaces`);
      }
      if (width < 0) width = edges.edges.count === 0 ? own : 2;
      // An optional weight is common. Any other unevenness means neighbour lists, or labels with spaces.
      const optional = Math.max(own, width) === 3 && (own === 2 || isNumber(lines.text(2)));
      if (
        columns === undefined &&
        own !== width &&
        !optional &&
        (separator === "blank" || isNumber(lines.text(own - 1)))
      ) {
        lines.fail(
          `${own} fields, where earlier lines have ${width}; a line is one edge, and labels with spaces need quotes`,
        );
      }
      weighted ||= own > 2 || (lines.bytes[lines.from(2)] === BRACE && lines.to(2) - lines.from(2) > 2);
    }
    edges.add(lines, source, target);
  }
  if (declared && edges.edges.count < declared.m) lines.fail(tooFewEdges(declared.m, edges.edges.count));
  const found = edges.finish();
  const notes = labelDoubts(found.n, found.labels);
  if (declared && declared.n > found.n) {
    notes.push(
      `the header counts ${plural(declared.n, "node")}, but only the ${found.n} that occur in an edge are read`,
    );
  }
  if (doubtful > 0)
    notes.push(`line ${doubtful} was read as a comment; quote a label that begins with # or %`);
  return { ...found, weighted, notes };
}

function withNotes(found: Found, ...notes: (string | false)[]): Found {
  return { ...found, notes: [...notes.filter((note) => note !== false), ...(found.notes ?? [])] };
}

function titleNote({ sample }: Layout, titles: number): string | false {
  return titles > 0 && `skipped ${plural(titles, "title line")}, from ${quoted(sample[0].cells.join(" "))}`;
}

/** The heading that the file seems to have. */
export function findHeading(layout: Layout): Heading {
  return findNamedColumns(layout) ?? findUnnamedHeading(layout);
}

/** Every row is an edge, apart from titles that cannot be one. */
export function readEdgeList(bytes: Uint8Array, layout = findLayout(bytes), titled = true): Found {
  const { rows, named } = titled ? findUnnamedHeading(layout) : { rows: 0, named: false };
  const titles = named ? rows - 1 : rows;
  return withNotes(
    readRows(bytes, layout, { rows: titles, source: 0, target: 1, named: false }),
    titleNote(layout, titles),
  );
}

/** The first row names the columns, unless it is all numbers. */
export function readCsv(bytes: Uint8Array, layout = findLayout(bytes)): Found {
  const heading = findHeading(layout);
  const { rows } = heading;
  const top = layout.sample[heading.named ? rows - 1 : rows];
  if (!top || top.cells.every(isNumber)) return readEdgeList(bytes, layout);
  const used = heading.named ? heading : { ...heading, rows: rows + 1, named: true };
  const guessed = !findNamedColumns(layout);
  const ends = ["source", "target"].filter((name) => top.cells.some((cell) => cell.toLowerCase() === name));
  if (guessed && ends.length === 1)
    failAt(top.number, `the header names a ${ends[0]} column, but not the other end`);
  return withNotes(
    readRows(bytes, layout, used),
    titleNote(layout, used.rows - 1),
    guessed &&
      `line ${top.number} was read as column names, and the first two columns as the ends; --format edgelist reads it as an edge`,
  );
}
