/** Works out where the edges of a table begin, and which two columns hold their ends. */
import { InputError } from "../../input/errors.ts";
import { unknownName } from "../../input/suggest.ts";
import { isNumber, type Layout, MOST_TITLE_ROWS, type Row } from "./layout.ts";

export interface Heading {
  /** Rows of the sample that come before the first edge. */
  readonly rows: number;
  /** Whether the last of those rows names the columns. */
  readonly named: boolean;
  readonly source: number;
  readonly target: number;
}

const FILLER = "(node|vertex|vertice|id|name|label|user)*";
const endName = (words: string, ending: string): RegExp =>
  new RegExp(`^(${FILLER}(${words})${FILLER}|(node|vertex|id|v|n|user|end)+[${ending}])$`);
const SOURCE = endName("source|src|from|origin|start|tail|sender|quelle|von", "1a");
const TARGET = endName("target|tgt|dst|dest|destination|to|end|head|recipient|receiver|ziel|nach", "2b");

const plainName = (cell: string): string =>
  cell
    .toLowerCase()
    .replace(/[\s_.:-]/g, "")
    .slice(0, 30);

/** The names of a header row by column. R leaves out the name of its column of row numbers. */
function namesOf({ sample }: Layout, row: number): string[] {
  const { cells } = sample[row];
  const body = sample.slice(row + 1);
  const numbered =
    body.length > 0 &&
    body.every((other, i) => other.cells.length === cells.length + 1 && other.cells[0] === String(i + 1));
  return (numbered ? ["", ...cells] : cells).map(plainName);
}

/** A row that names both ends. "v1" and "v2" may also be labels, so nothing like them may occur again. */
export function findNamedColumns(layout: Layout): Heading | undefined {
  const { sample, separator } = layout;
  const shape = (text = ""): string => plainName(text).replace(/\d+/g, "0");
  for (let row = 0; row < Math.min(sample.length, MOST_TITLE_ROWS); row++) {
    const names = namesOf(layout, row);
    const find = (exact: string, pattern: RegExp): number =>
      names.includes(exact) ? names.indexOf(exact) : names.findIndex((name) => pattern.test(name));
    const [source, target] = [find("source", SOURCE), find("target", TARGET)];
    if (source < 0 || target < 0 || source === target) continue;
    const shapes = [shape(names[source]), shape(names[target])];
    const recurs = sample.some(
      ({ cells }, i) => i !== row && [source, target].some((column) => shapes.includes(shape(cells[column]))),
    );
    const certain = names[source] === "source" && names[target] === "target" && separator !== "blank";
    if (certain || !recurs) return { rows: row + 1, source, target, named: true };
  }
  return undefined;
}

const numeric = ({ cells }: Row): boolean => isNumber(cells[0]) && isNumber(cells[1]);
const firstTwo = (rows: number, named: boolean): Heading => ({ rows, named, source: 0, target: 1 });

/** Rows of words above rows of numbers. */
function wordsAboveNumbers({ sample, separator }: Layout): Heading | undefined {
  const first = sample.findIndex(numeric);
  if (
    first < 1 ||
    first > MOST_TITLE_ROWS ||
    !sample.slice(first).every((row) => numeric(row) || row.cells.length < 2)
  )
    return undefined;
  const width = sample[first].cells.length;
  const above = sample.slice(0, first);
  const words = above.every(
    ({ cells }) => !isNumber(cells[0]) && (cells.length !== width || !isNumber(cells[1])),
  );
  // Several rows that each look like an edge between names are edges, but a title and a header may have two words each.
  const edgeLike = above.filter(({ cells }) => cells.length === width).length;
  const most = separator === "blank" && first === 2 && sample.length > 6 ? 2 : 1;
  return words && edgeLike <= most ? firstTwo(first, above[first - 1].cells.length >= width) : undefined;
}

/** A heading that shows in the shape of the rows, whatever its words. */
export function findUnnamedHeading(layout: Layout): Heading {
  const { sample, separator } = layout;
  const titles =
    separator === "blank"
      ? 0
      : Math.max(
          0,
          sample.findIndex(({ cells }) => cells.length > 1 || isNumber(cells[0])),
        );
  const [top, ...rest] = sample.slice(titles);
  if (!top) return firstTwo(0, false);
  // An unnamed first column holds row names, as pandas and R write them.
  const names = namesOf(layout, titles);
  if (
    names[0] === "" &&
    names.length > 2 &&
    (top.cells[0] === "" || (rest.length > 1 && !numeric(top) && !isNumber(top.cells[1])))
  ) {
    return { rows: titles + 1, named: true, source: 1, target: 2 };
  }
  const weightName =
    top.cells.length > 2 &&
    !isNumber(top.cells[2]) &&
    !numeric(top) &&
    rest.length > 0 &&
    rest.every(({ cells }) => isNumber(cells[2]));
  return wordsAboveNumbers(layout) ?? (weightName ? firstTwo(titles + 1, true) : firstTwo(titles, false));
}

export function findHeading(layout: Layout): Heading {
  return findNamedColumns(layout) ?? findUnnamedHeading(layout);
}

/** The user's choice of two columns, "a,b": by their names, or by their numbers from 1. */
export function chosenHeading(layout: Layout, columns: string): Heading {
  const wanted = columns.split(",").map(plainName);
  if (wanted.length !== 2 || wanted[0] === wanted[1])
    throw new InputError("columns must be two names or numbers, as in 2,3");
  const heading = findHeading(layout);
  if (wanted.every((column) => /^[1-9]\d{0,5}$/.test(column)))
    return { ...heading, source: Number(wanted[0]) - 1, target: Number(wanted[1]) - 1 };
  const headers = layout.sample.slice(0, MOST_TITLE_ROWS).map((_, row) => namesOf(layout, row));
  const row = headers.findIndex((names) => wanted.every((name) => names.includes(name)));
  if (row >= 0)
    return {
      rows: row + 1,
      named: true,
      source: headers[row].indexOf(wanted[0]),
      target: headers[row].indexOf(wanted[1]),
    };
  const names = headers[heading.named ? heading.rows - 1 : heading.rows] ?? [];
  throw new InputError(unknownName("column", wanted.find((name) => !names.includes(name)) ?? "", names));
}
