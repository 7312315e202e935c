/** Reads the rows of a table of edges, once its layout and heading are known. */
import { quoted } from "../../input/errors.ts";
import { plural } from "../../input/wording.ts";
import { type Doubt, type Found, tooFewEdges } from "../format.ts";
import { Lines } from "../text/lines.ts";
import { NamedEdges } from "../text/named-edges.ts";
import { mergeWholeLabels } from "../text/whole-labels.ts";
import type { Heading } from "./heading.ts";
import { labelNotes } from "./label-signs.ts";
import { isNumber, type Layout } from "./layout.ts";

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

/** Watches the columns after the ends. Uneven rows mean neighbour lists, or labels with unquoted spaces. */
class FurtherColumns {
  present = false;
  doubt?: Doubt;
  #width = 0;
  /** Whether a word has followed two words, with only blanks between them. */
  #wordy = false;
  readonly #named?: number;

  /** `named` is the number of columns that a header names. */
  constructor(named?: number) {
    this.#named = named;
  }

  see(lines: Lines): void {
    this.#width ||= this.#widthOf(lines);
    if (lines.count === 2 && this.#width < 4 && !this.#wordy) return;
    const [own, width, blank] = [this.#widthOf(lines), this.#width, lines.separator === "blank"];
    const dictionary =
      lines.count > 2 && lines.bytes[lines.from(2)] === BRACE && lines.to(2) - lines.from(2) > 2;
    this.present ||= own > 2 || dictionary;
    if (this.#named !== undefined) {
      if (blank && own > Math.max(this.#named, 3))
        this.doubt ??= {
          line: lines.number,
          sign: `${own} fields stand under a header of ${this.#named}, and labels with spaces need quotes`,
        };
      return;
    }
    this.#wordy ||= blank && own > 2 && lines.whole(2) < 0 && lines.whole(0) < 0 && !isNumber(lines.text(2));
    if (own === width) return;
    const optionalWeight =
      Math.max(own, width) === 3 && !this.#wordy && (own === 2 || isNumber(lines.text(2)));
    if (!optionalWeight && (blank || isNumber(lines.text(own - 1)))) {
      this.doubt ??= {
        line: lines.number,
        sign: `there are ${own} fields, where earlier lines have ${width}, and labels with spaces need quotes`,
        otherwise: "--format adjlist reads each line as a vertex and its neighbours",
      };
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
  const lines = new Lines(bytes, separator);
  const edges = new NamedEdges();
  const needed = Math.max(source, target) + 1;
  const further = new FurtherColumns(
    named ? Math.max(needed, sample[rows - 1].cells.length, sample[rows]?.cells.length ?? 0) : undefined,
  );
  // R quotes every label, and so its bare NA is none.
  const quotesAll = sample
    .slice(rows)
    .every(({ cells, quoted: marks }) => [source, target].every((at) => marks[at] || cells[at] === "NA"));
  const missing = (field: number): boolean => !lines.isQuoted(field) && lines.text(field) === "NA";
  let lone = 0;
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
      const lists =
        lines.count === 1 ? "; --format adjlist reads each line as a vertex and its neighbours" : "";
      lines.fail(`an edge needs two vertices, but the line is ${quoted(lines.line)}${lists}`);
    }
    further.see(lines);
    if (!quotesAll || (!missing(source) && !missing(target))) edges.add(lines, source, target);
    else {
      for (const field of [source, target].filter((each) => !missing(each))) {
        edges.add(lines, field, field);
        lone++;
      }
    }
  }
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
    doubtful > 0 && `line ${doubtful} was read as a comment; quote a label that begins with # or %`,
  ];
  return {
    ...found,
    lone,
    doubt: further.doubt,
    weighted: further.present,
    notes: notes.filter((note) => typeof note === "string"),
  };
}
