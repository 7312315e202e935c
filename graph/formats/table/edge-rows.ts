/** Reads the rows of a table of edges, once its layout and heading are known. */
import { quoted } from "../../input/errors.ts";
import { firstFew, plural } from "../../input/wording.ts";
import { LabelTable } from "../../label-table.ts";
import { type Found, type Objection, type Row, tooFewEdges } from "../format.ts";
import { Lines } from "../text/lines.ts";
import { NamedEdges } from "../text/named-edges.ts";
import { mergeWholeLabels } from "../text/whole-labels.ts";
import { Column } from "./columns.ts";
import type { Heading } from "./heading.ts";
import { type Change, fieldsOf, KindWatch } from "./kinds.ts";
import { isNumber, isPandasHeader, type Layout, rowOf } from "./layout.ts";

const [HASH, PERCENT, BRACE] = [35, 37, 123];

/** Columns are compared on so many rows that those of a large shuffled graph still share some labels. */
export const MOST_ROWS = 20_000;

/** The counts of a SNAP header, among the comments at the top. */
export function snapCounts(bytes: Uint8Array): { n: number; m: number } | undefined {
  const lines = new Lines(bytes, "blank");
  while (lines.next() && (lines.count === 0 || lines.line.startsWith("#"))) {
    const counts = /^#\s*Nodes:\s*(\d+)[\s,;]+Edges:\s*(\d+)/i.exec(lines.line);
    if (counts) return { n: Number(counts[1]), m: Number(counts[2]) };
  }
  return undefined;
}

/** Keeps the first rows of a table for the check, and watches all for uneven length. */
export class RowWatch {
  readonly rows: Row[] = [];
  /** Whether there are columns after the ends. */
  further = false;
  #uneven?: Objection;
  /** Whether the rows differ only in one last cell, which the shorter leave empty between separators. */
  #gaps = true;
  #width = 0;
  /** Whether a word has followed two words, with only blanks between them. */
  #wordy = false;
  readonly #named?: number;

  /** `named` is the number of columns that a header names. */
  constructor(named?: number) {
    this.#named = named;
  }

  see(lines: Lines): void {
    this.#width ||= fieldsOf(lines);
    if (this.rows.length < (this.#width > 2 ? MOST_ROWS : 60))
      this.rows.push(rowOf(lines, Math.min(this.#width + 1, 60)));
    if (lines.count === 2 && this.#width < 4 && !this.#wordy) return;
    const [own, width] = [fieldsOf(lines), this.#named ?? this.#width];
    const blank = lines.separator === "blank" || lines.separator === "numbers";
    this.further ||=
      own > 2 || (lines.count > 2 && lines.bytes[lines.from(2)] === BRACE && lines.to(2) - lines.from(2) > 2);
    this.#wordy ||= blank && own > 2 && lines.whole(2) < 0 && lines.whole(0) < 0 && !isNumber(lines.text(2));
    if (own === width) return;
    const optionalWeight =
      Math.max(own, width) === 3 && !this.#wordy && (own === 2 || isNumber(lines.text(2)));
    if (
      this.#named === undefined
        ? optionalWeight || !(blank || isNumber(lines.text(own - 1)))
        : !blank || own <= Math.max(width, 3)
    )
      return;
    this.#gaps &&= Math.abs(own - width) === 1 && lines.width === Math.max(own, width) && !blank;
    this.#uneven ??= {
      line: lines.number,
      sign: `there are ${own} fields, where earlier lines have ${width}, and labels with spaces need quotes`,
    };
  }

  /** Uneven rows mean labels with unquoted spaces, or neighbour lists, in which each vertex heads one row. */
  get uneven(): Objection | undefined {
    const heads = new Column(this.rows, 0);
    const lists =
      heads.distinct &&
      this.rows.every(({ cells }) => cells.slice(2).every((cell) => heads.values.has(cell)));
    return this.#gaps && !lists ? undefined : this.#uneven;
  }
}

/** The labels of a graph that has names. Of a large one, the first 200,000. */
export function firstLabels({ n, labels }: Found): string[] {
  return labels instanceof LabelTable
    ? Array.from({ length: Math.min(n, 200_000) }, (_, v) => labels.at(v))
    : [];
}

/** Labels are taken as written. These notes are about those that may not have been meant so. */
function labelNotes(found: Found): (string | false)[] {
  const labels = firstLabels(found);
  const seen = new Map<string, string>();
  let twins: string[] = [];
  for (const label of labels) {
    const folded = label
      .normalize("NFKC")
      .replace(/[\s\u200b\ufeff]+/g, " ")
      .trim();
    const look = isNumber(folded) && folded.length < 15 ? String(Number(folded.replace(",", "."))) : folded;
    if (seen.has(look) && twins.length === 0) twins = [seen.get(look) as string, label];
    seen.set(look, label);
  }
  const words = labels.filter((label) => !isNumber(label));
  const few =
    words.length > 0 && words.length <= Math.max(2, labels.length / 50) && labels.length >= words.length + 4;
  return [
    twins.length > 0 && `${twins.map(quoted).join(" and ")} look alike, but were read as two vertices`,
    few && `all labels are numbers but ${firstFew(words, 3, quoted)}, which were read as vertices too`,
  ];
}

/** The objection to a change of kind, at its line. `skipped` rows stand above the first edge. */
function objectionAt(lines: Lines, skipped: number, { row, sign }: Change): Objection {
  for (let left = skipped + row; left >= 0; left--) lines.nextData();
  const remedy = "keep only the lines that are edges, or name the format if all of them are";
  return { line: lines.number, sign: `the lines change in kind: ${sign}`, remedy };
}

/** Watches the lines that are dropped as comments, since they may be edges between labels such as "#tag". */
class TagWatch {
  readonly #sample: readonly Row[];
  readonly #heading: Heading;
  #count = 0;
  #firstLine = 0;
  /** Whether one of them begins with a label that is the target of an edge. */
  #isLabel = false;

  constructor(sample: readonly Row[], heading: Heading) {
    this.#sample = sample;
    this.#heading = heading;
  }

  see(lines: Lines, edgesSoFar: number): void {
    const { rows, target } = this.#heading;
    const known = this.#sample.some(({ cells }) => cells[target] === lines.text(0));
    if (!(known || edgesSoFar > 0) || lines.count !== this.#sample[rows]?.cells.length) return;
    this.#count++;
    this.#firstLine ||= lines.number;
    this.#isLabel ||= known;
  }

  get note(): string | false {
    return (
      this.#count > 0 &&
      `line ${this.#firstLine} was read as a comment; quote a label that begins with # or %`
    );
  }

  objection(edges: number): Objection | false {
    return (
      (this.#isLabel || this.#count > edges) && {
        line: this.#firstLine,
        sign: "rows begin with labels such as #a or %a, and would be dropped as comments",
        rival: { format: "csv" },
        remedy: "quote those labels",
      }
    );
  }
}

/** Under a header, a line with enough fields is an edge whatever it begins with. */
function isComment(lines: Lines, { named, source, target }: Heading): boolean {
  const lead = lines.bytes[lines.from(0)];
  if (lead !== HASH && lead !== PERCENT) return false;
  return !lines.isQuoted(0) && !(named && lines.count > Math.max(source, target));
}

const isFilled = (lines: Lines, field: number): boolean =>
  field < lines.count && lines.from(field) !== lines.to(field);

/** R quotes every label, so in such a table a bare NA is no label. */
const quotesAllLabels = (sample: readonly Row[], { rows, source, target }: Heading): boolean =>
  sample
    .slice(rows)
    .every(({ cells, quoted: marks }) => [source, target].every((at) => marks?.[at] || cells[at] === "NA"));

const isBareNA = (lines: Lines, field: number): boolean =>
  !lines.isQuoted(field) && lines.text(field) === "NA";

/** The edges of the rows, and what was seen on the way. */
interface Scan {
  readonly edges: NamedEdges;
  readonly watch: RowWatch;
  readonly kinds: KindWatch;
  readonly tags: TagWatch;
  /** The number of rows that have one end only. */
  lone: number;
}

function emptyScan(sample: readonly Row[], heading: Heading): Scan {
  const { rows, source, target, named } = heading;
  const headerWidth = named ? sample[rows - 1].cells.length : 0;
  const width = Math.max(source + 1, target + 1, headerWidth, sample[rows]?.cells.length ?? 0);
  return {
    edges: new NamedEdges(),
    watch: new RowWatch(named ? width : undefined),
    kinds: new KindWatch([source, target], headerWidth),
    tags: new TagWatch(sample, heading),
    lone: 0,
  };
}

function addRow(scan: Scan, lines: Lines, { source, target }: Heading, mayLackEnd: boolean): void {
  const { edges, watch, kinds } = scan;
  if (!isFilled(lines, source) || !isFilled(lines, target))
    lines.fail(`an edge needs two vertices, but the line is ${quoted(lines.line)}`);
  watch.see(lines);
  const row = edges.edges.count;
  kinds.seeWidth(lines, row);
  if (mayLackEnd && (isBareNA(lines, source) || isBareNA(lines, target))) {
    for (const field of [source, target].filter((each) => !isBareNA(lines, each))) {
      edges.add(lines, field, field);
      scan.lone++;
    }
    return;
  }
  edges.add(lines, source, target);
  if (!edges.plain) kinds.seeLabels(lines, row);
}

function scanRows(lines: Lines, { separator, sample }: Layout, heading: Heading): Scan {
  const scan = emptyScan(sample, heading);
  const mayLackEnd = quotesAllLabels(sample, heading);
  while (heading.rows > 0 && lines.number < sample[heading.rows - 1].number) lines.nextData();
  while (lines.next("#%", true)) {
    if (lines.count === 0) continue;
    if (isComment(lines, heading)) {
      scan.tags.see(lines, scan.edges.edges.count);
      continue;
    }
    if (lines.count === 1 && separator === "\t") lines.splitAgainAtBlanks();
    addRow(scan, lines, heading, mayLackEnd);
  }
  return scan;
}

function pandasNote({ separator, sample }: Layout, { rows }: Heading): string | false {
  return (
    rows === 0 &&
    separator !== "blank" &&
    sample[0]?.cells.length > 2 &&
    isPandasHeader(sample[0]) &&
    `line ${sample[0].number} was read as an edge; delete it if it holds pandas' column names`
  );
}

export function readRows(bytes: Uint8Array, layout: Layout, heading: Heading): Found {
  const { separator, sample } = layout;
  const { rows, source, target, named, certain } = heading;
  const lines = new Lines(bytes, separator);
  const { edges, watch, kinds, tags, lone } = scanRows(lines, layout, heading);
  const declared = snapCounts(bytes);
  if (declared && edges.edges.count < declared.m) lines.fail(tooFewEdges(declared.m, edges.edges.count));

  const asWritten = edges.finish();
  const found: Found = declared?.n === asWritten.n ? asWritten : mergeWholeLabels(asWritten);
  const notes = [
    ...(found.notes ?? []),
    ...labelNotes(found),
    lone > 0 && `${plural(lone, "row")} with R's NA for one end gave a vertex and no edge`,
    declared &&
      declared.n > found.n &&
      `the header counts ${plural(declared.n, "node")}, but only the ${found.n} that occur in an edge are read`,
    pandasNote(layout, heading),
    tags.note,
  ];
  const changed = kinds.change(found);
  const read = {
    rows: watch.rows,
    ends: [source, target] as const,
    certain,
    header: named ? sample[rows - 1] : undefined,
    titles: sample.slice(0, named ? rows - 1 : rows),
    change: changed && objectionAt(new Lines(bytes, separator), rows, changed),
    bare: !named && !declared,
    blanks: separator === "blank" && !named,
  };
  // SNAP's count of vertices vouches for the loops that stand for those without an edge.
  const table = declared?.n === found.n ? undefined : read;
  const objection = watch.uneven ?? tags.objection(found.edges.count);
  return { ...found, table, lone, objection, weighted: watch.further, notes };
}
