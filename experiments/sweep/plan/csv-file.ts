/** Reads a CSV file of known columns, also after a spreadsheet has saved it in its own way. */
import { readUnpacked } from "../../../graph/files/open.ts";
import { inFile } from "../../../graph/formats/read.ts";
import { decode } from "../../../graph/formats/text/decode.ts";
import { failAt, Lines } from "../../../graph/formats/text/lines.ts";
import { quoted } from "../../../graph/input/errors.ts";
import { unknownName } from "../../../graph/input/suggest.ts";
import { type Columns, type ColumnType, type RowOf, STATUSES } from "./schema.ts";

const SEPARATORS = [",", ";", "\t", "|"] as const;
const TRUE = /^(true|1|yes|wahr|vrai|verdadero|verdadeiro|vero|waar|sant|prawda|истина)$/i;
const FALSE = /^(false|0|no|falsch|faux|falso|onwaar|falskt|fałsz|ложь)$/i;

const IN_WORDS: Readonly<Record<ColumnType, string>> = {
  text: "text",
  whole: "a whole number",
  decimal: "a number",
  measured: "a number",
  flag: "true or false",
};

const columnName = (cell: string): string =>
  cell
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, "_");

/** Of a point and a comma in one number, the later is the decimal sign. */
const asDecimal = (text: string): string =>
  (/^\d{1,3}([.,])\d{3}(\1\d{3})*(?!\1)[.,]\d+$/.test(text)
    ? text.replace(/[.,](?=.*[.,])/g, "")
    : text
  ).replace(",", ".");

/** Undefined if the text is not of that type. */
function cellValue(text: string, type: ColumnType): string | number | boolean | null | undefined {
  // The apostrophe that kept a spreadsheet from running the cell.
  if (type === "text") return text.replace(/^'(?=[=+\-@\t\r\uFF1D\uFF0B\uFF0D\uFF20])/, "");
  const bare = text.replace(/[\s']/g, "");
  if (bare === "" || /^(NA|N\/A|NaN|[-–—]+)$/i.test(bare)) return null;
  if (type === "flag") return TRUE.test(bare) ? true : FALSE.test(bare) ? false : undefined;
  // In a column of whole numbers, "1,000" and "1.000" can only be a thousand.
  const grouped = type === "whole" && /^[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*([.,]00?)?$/.test(bare);
  const value = Number(grouped ? bare.replace(/[.,]00?$/, "").replace(/[.,]/g, "") : asDecimal(bare));
  return value >= 0 && (type === "whole" ? Number.isInteger(value) : Number.isFinite(value))
    ? value
    : undefined;
}

/** Stands at the first line that names both key columns, with the separator that it uses. */
function atHeader(bytes: Uint8Array, keys: readonly string[]): Lines {
  const lines = new Lines(bytes);
  for (const line of new TextDecoder().decode(bytes.subarray(0, 1 << 16)).split(/\r\n|\r|\n/)) {
    const names = (separator: string): string[] => line.replaceAll('"', "").split(separator).map(columnName);
    const found = SEPARATORS.find((each) => keys.every((key) => names(each).includes(key)));
    lines.separator = found ?? "blank";
    lines.next();
    if (found) return lines;
  }
  return failAt(1, `no header row with the columns ${keys.join(" and ")}`);
}

/** Gives a column's value on the current line. A column repeats its texts, so each is read once, and its rows share one string. */
function columnReader(lines: Lines, name: string, type: ColumnType, place: number): () => unknown {
  const buffer = Buffer.from(lines.bytes.buffer, lines.bytes.byteOffset, lines.bytes.length);
  const known = new Map<string, unknown>();
  return () => {
    const there = place >= 0 && place < lines.count;
    const whole = there && type === "whole" ? lines.whole(place) : -1;
    if (whole >= 0) return whole;
    // `lines.text` would refuse the long cells of examples.csv.
    const cell = there ? buffer.toString("utf8", lines.from(place), lines.to(place)) : "";
    const text = there && lines.isQuoted(place) ? cell.replaceAll('""', '"') : cell;
    if (known.has(text)) return known.get(text);
    if (type === "measured" && lines.separator !== ";" && /^[1-9]\d{0,2},\d{3}$/.test(text.trim()))
      lines.fail(
        `${name} is ${quoted(text)}, which could be a decimal or thousands; write it without the comma`,
      );
    const value = cellValue(name === "status" ? text.toLowerCase() : text, type);
    if (value === undefined) lines.fail(`${name} must be ${IN_WORDS[type]}, not ${quoted(text)}`);
    if (name === "status" && !STATUSES.some((status) => status === value))
      lines.fail(unknownName("status", text, STATUSES));
    if (value === "" && (name === "graph" || name === "algorithm")) lines.fail(`${name} is empty`);
    known.set(text, value);
    return value;
  };
}

function parseTable<C extends Columns>(
  bytes: Uint8Array,
  columns: C,
  required: readonly string[],
): { rows: RowOf<C>[]; header: string[] } {
  const lines = atHeader(bytes, required.slice(0, 2));
  const header = lines.cells.map(columnName);
  const missing = required.find((name) => !header.includes(name));
  if (missing) lines.fail(`the column ${missing} is missing`);
  const width = Math.max(...required.map((name) => header.indexOf(name))) + 1;
  const names = Object.keys(columns);
  const readers = names.map((name) => columnReader(lines, name, columns[name], header.indexOf(name)));
  // Copies of one object stay compact, where an object that grows by so many keys becomes a hash table.
  const blank: Record<string, unknown> = Object.fromEntries(names.map((name) => [name, null]));
  const rows: RowOf<C>[] = [];
  while (lines.nextData("")) {
    if (lines.width < width) lines.fail(`the row ends after ${lines.width} cells; the file may be cut short`);
    const row = { ...blank };
    for (let i = 0; i < names.length; i++) row[names[i]] = readers[i]();
    rows.push(row as RowOf<C>);
  }
  return { rows, header };
}

export interface TableOptions {
  /** Of files that are not Unicode. */
  readonly encoding?: string;
  readonly onNotice?: (message: string) => void;
}

/** The file must have the `required` columns, of which the first two mark its header. Others may be missing, and are empty then. */
export function readCsvFile<C extends Columns>(
  path: string,
  columns: C,
  required: readonly string[],
  { encoding, onNotice }: TableOptions,
): { rows: RowOf<C>[]; header: string[] } {
  const content = readUnpacked(path);
  return inFile(path, () => {
    const { bytes, note } = decode(content, encoding);
    if (note) onNotice?.(note);
    return parseTable(bytes, columns, required);
  });
}
