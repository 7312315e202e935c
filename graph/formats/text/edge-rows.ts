/** Reads the rows of a table of edges, once its layout and heading are known. */
import { quoted } from "../../input/errors.ts";
import { type Found, plural, tooFewEdges } from "../reader.ts";
import type { Heading } from "./heading.ts";
import { labelDoubts } from "./label-doubts.ts";
import { isNumber, type Layout, type Row } from "./layout.ts";
import { failAt, Lines } from "./lines.ts";
import { NamedEdges } from "./named-edges.ts";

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

/** Other kinds of file, whose first two fields are no edge. */
function refuseLookalikes(body: readonly Row[]): void {
  const [{ number, cells }] = body;
  if (/^[([][^)\]]*$/.test(cells[0]) && /^[^([]*[)\]]$/.test(cells[1] ?? "")) {
    failAt(number, "edges in brackets are not read; write each as two labels on a line");
  }
  if (body.some((row) => row.cells.length > 2) && body.every((row) => /^\w+:$/.test(row.cells[0])))
    failAt(number, "neighbour lists are read only in METIS or Pajek form");
}

/** Watches the columns after the ends. Uneven rows mean neighbour lists, or labels with unquoted spaces. */
class FurtherColumns {
  present = false;
  /** The first line on which a word follows two words, with only blanks between them. */
  wordy = 0;
  #width = 0;
  readonly #named?: number;

  /** `named` is the number of columns that a header names. */
  constructor(named?: number) {
    this.#named = named;
  }

  see(lines: Lines): void {
    this.#width ||= this.#widthOf(lines);
    if (lines.count === 2 && this.#width < 4 && this.wordy === 0) return;
    const [own, width, blank] = [this.#widthOf(lines), this.#width, lines.separator === "blank"];
    const dictionary =
      lines.count > 2 && lines.bytes[lines.from(2)] === BRACE && lines.to(2) - lines.from(2) > 2;
    this.present ||= own > 2 || dictionary;
    if (this.#named !== undefined) {
      if (blank && own > Math.max(this.#named, 3))
        lines.fail(`${own} fields under a header of ${this.#named}; quote labels that hold spaces`);
      return;
    }
    if (
      blank &&
      own > 2 &&
      this.wordy === 0 &&
      lines.whole(2) < 0 &&
      lines.whole(0) < 0 &&
      !isNumber(lines.text(2))
    )
      this.wordy = lines.number;
    if (own === width) return;
    const optionalWeight =
      Math.max(own, width) === 3 && this.wordy === 0 && (own === 2 || isNumber(lines.text(2)));
    if (!optionalWeight && (blank || isNumber(lines.text(own - 1)))) {
      lines.fail(
        `${own} fields, where earlier lines have ${width}; a line is one edge, and labels with spaces need quotes`,
      );
    }
  }

  /** The fields of a row before a trailing comment or a NetworkX attribute dictionary. */
  #widthOf(lines: Lines): number {
    let width = 2;
    while (
      width < lines.count &&
      lines.bytes[lines.from(width)] !== HASH &&
      lines.bytes[lines.from(width)] !== BRACE
    )
      width++;
    return width;
  }
}

export function readRows(
  bytes: Uint8Array,
  { separator, sample }: Layout,
  { rows, source, target, named }: Heading,
): Found {
  if (sample.length > rows) refuseLookalikes(sample.slice(rows));
  const lines = new Lines(bytes, separator);
  const edges = new NamedEdges();
  const needed = Math.max(source, target) + 1;
  const further = new FurtherColumns(
    named ? Math.max(needed, sample[rows - 1].cells.length, sample[rows]?.cells.length ?? 0) : undefined,
  );
  /** The first comment that may be an edge between "#tags". Under a header, such a line is taken as an edge. */
  let doubtful = 0;
  while (rows > 0 && lines.number < sample[rows - 1].number) lines.nextData();
  while (lines.next("#%", true)) {
    if (lines.count === 0) continue;
    const lead = lines.bytes[lines.from(0)];
    if ((lead === HASH || lead === PERCENT) && !lines.isQuoted(0) && !(named && lines.count >= needed)) {
      const tagged = edges.edges.count > 0 || sample.some(({ cells }) => cells.includes(lines.text(0)));
      if (tagged && lines.count === sample[rows]?.cells.length) doubtful ||= lines.number;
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
    further.see(lines);
    edges.add(lines, source, target);
  }
  const declared = snapCounts(bytes);
  if (declared && edges.edges.count < declared.m) lines.fail(tooFewEdges(declared.m, edges.edges.count));

  const found = edges.finish();
  const notes = [
    ...labelDoubts(found.n, found.labels),
    declared &&
      declared.n > found.n &&
      `the header counts ${plural(declared.n, "node")}, but only the ${found.n} that occur in an edge are read`,
    doubtful > 0 && `line ${doubtful} was read as a comment; quote a label that begins with # or %`,
    further.wordy > 0 &&
      needed === 2 &&
      `line ${further.wordy} has three or more words, and the first two were read as the ends; if labels hold spaces, this is the wrong graph: quote them, or put tabs between them`,
  ];
  return { ...found, weighted: further.present, notes: notes.filter((note) => typeof note === "string") };
}
