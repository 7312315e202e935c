/** Works out how a table of edges is laid out: what separates its cells, and where its edges begin. */
import { InputError } from "../../errors.ts";
import { Lines, type Separator } from "./lines.ts";

export interface Row {
  readonly number: number;
  readonly cells: readonly string[];
}

export interface Layout {
  readonly separator: Separator;
  /** The first rows of the file, without comments. */
  readonly sample: readonly Row[];
}

export interface Heading {
  /** Rows of the sample that come before the first edge. */
  readonly rows: number;
  readonly source: number;
  readonly target: number;
  /** Whether the last of those rows names the columns. */
  readonly named: boolean;
}

const SAMPLE_ROWS = 60;
export const MOST_TITLE_ROWS = 10;

export function isNumber(text: string | undefined): boolean {
  return text !== undefined && /^[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i.test(text);
}

/** The rows up to the first that cannot be split this way. */
function sampleOf(bytes: Uint8Array, separator: Separator): Row[] {
  const lines = new Lines(bytes, separator);
  const rows: Row[] = [];
  try {
    while (rows.length < SAMPLE_ROWS && lines.nextData()) {
      rows.push({
        number: lines.number,
        cells: Array.from({ length: Math.min(lines.count, 200) }, (_, i) => lines.text(i)),
      });
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return rows;
}

/** Whether a cell is really both ends of an edge, so that its separator belongs to a label or a weight. */
function holdsAnEdge({ cells }: Row): boolean {
  const words = cells[0].split(/\s+/);
  if (words.length > 1 && isNumber(words[0]) && isNumber(words[1])) return true;
  if (
    /\s["{]/.test(cells[0]) ||
    (words.length === 3 && isNumber(words[2]) && cells.length === 2 && isNumber(cells[1]))
  )
    return true;
  // As in "(0,1) (0,2)" or "a,1 b,1".
  return (
    cells.length > 2 &&
    words.length === 1 &&
    /\S\s+\S/.test(cells[1]) &&
    (/^\(/.test(cells[0]) || /^\d+ /.test(cells[1]))
  );
}

export function findLayout(bytes: Uint8Array): Layout {
  const blank = { separator: "blank" as Separator, sample: sampleOf(bytes, "blank") };
  let best = blank;
  let bestScore = 0;
  for (const separator of ["\t", ";", ",", "|"] as const) {
    const sample = sampleOf(bytes, separator);
    const split = sample.filter(({ cells }) => cells.length > 1);
    if (2 * split.length < sample.length || split.length <= bestScore) continue;
    if (
      separator === "\t" ? split.every(({ cells }) => /^\d+ +\d+$/.test(cells[0])) : split.every(holdsAnEdge)
    )
      continue;
    [best, bestScore] = [{ separator, sample }, split.length];
  }
  return best;
}

const END = "(node|vertex|vertice|id|name|label|user)*";
const SOURCE = new RegExp(
  `^(${END}(source|src|from|origin|start|tail|quelle|von)${END}|(node|vertex|id|v|n|user|end)+[1a])$`,
);
const TARGET = new RegExp(
  `^(${END}(target|tgt|dst|dest|destination|to|end|head|ziel|nach)${END}|(node|vertex|id|v|n|user|end)+[2b])$`,
);

/** A row that names both ends. "v1" and "v2" may also be labels, so nothing like them may occur again. */
export function findNamedColumns(layout: Layout): Heading | undefined {
  const { sample } = layout;
  for (const [row, { cells }] of sample.slice(0, MOST_TITLE_ROWS).entries()) {
    const names = cells.map((cell) =>
      cell
        .toLowerCase()
        .replace(/[\s_.:-]/g, "")
        .slice(0, 30),
    );
    const find = (exact: string, pattern: RegExp): number =>
      names.includes(exact) ? names.indexOf(exact) : names.findIndex((name) => pattern.test(name));
    const [source, target] = [find("source", SOURCE), find("target", TARGET)];
    if (source < 0 || target < 0 || source === target) continue;
    const shape = (text = ""): string => text.replace(/\d+/g, "0");
    const shapes = [shape(cells[source]), shape(cells[target])];
    const recurs = sample.some(
      (other, i) =>
        i !== row && [source, target].some((column) => shapes.includes(shape(other.cells[column]))),
    );
    const plain = names[source] === "source" && names[target] === "target" && layout.separator !== "blank";
    if (plain || !recurs) return { rows: row + 1, source, target, named: true };
  }
  return undefined;
}

/** Rows of words above rows of numbers, or above rows that are wider or carry a number where they have a word. */
export function findUnnamedHeading({ sample, separator }: Layout): Heading {
  const numeric = ({ cells }: Row): boolean => isNumber(cells[0]) && isNumber(cells[1]);
  const heading = (rows: number, named: boolean): Heading => ({ rows, source: 0, target: 1, named });
  const first = sample.findIndex(numeric);
  if (
    first > 0 &&
    first <= MOST_TITLE_ROWS &&
    sample.slice(first).every((row) => numeric(row) || row.cells.length < 2)
  ) {
    const width = sample[first].cells.length;
    const words = ({ cells }: Row): boolean =>
      cells.length === width ? !isNumber(cells[0]) && !isNumber(cells[1]) : !isNumber(cells[0]);
    const above = sample.slice(0, first);
    // Several rows that each look like an edge between names are edges.
    const edgeLike = above.filter(({ cells }) => cells.length === width).length;
    if (
      above.every(words) &&
      edgeLike <= (separator === "blank" && first === 2 && sample.length > 6 ? 2 : 1)
    ) {
      return heading(first, above[first - 1].cells.length >= width);
    }
  }
  const titles =
    separator === "blank" ? 0 : sample.findIndex(({ cells }) => cells.length > 1 || isNumber(cells[0]));
  const [top, ...rest] = sample.slice(Math.max(0, titles));
  const weightName = top?.cells.length > 2 && !isNumber(top.cells[2]) && !numeric(top);
  if (weightName && rest.length > 0 && rest.every(({ cells }) => isNumber(cells[2])))
    return heading(titles + 1, true);
  return heading(Math.max(0, titles), false);
}
