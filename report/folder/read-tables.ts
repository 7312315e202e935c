/** Reads an output folder's CSV files back, also after a spreadsheet has saved them in its own way. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  type Definition,
  define,
  type Entry,
  type Kind,
} from "../../experiments/language/definitions/entries.ts";
import { FIGURE } from "../../experiments/language/definitions/figure.ts";
import { REPORT } from "../../experiments/language/definitions/report.ts";
import { storedScope } from "../../experiments/language/definitions/requests.ts";
import { TABLE } from "../../experiments/language/definitions/table.ts";
import { scopeOf } from "../../experiments/language/on-rows.ts";
import { combinationFinder } from "../../experiments/language/parameters/combination.ts";
import {
  CLAIM_COLUMNS,
  COMBINATION_COLUMNS,
  type Columns,
  type ColumnType,
  type CombinationRow,
  DEFINITION_COLUMNS,
  EXAMPLE_COLUMNS,
  FACT_COLUMNS,
  type FactRow,
  RESULT_COLUMNS,
  type ResultRow,
  type RowOf,
  SKIPPED_COLUMNS,
  STATUSES,
  type Tables,
  TIMING_COLUMNS,
} from "../../experiments/sweep/plan/schema.ts";
import { combinationsInManifest } from "../../experiments/sweep/store/stored-combinations.ts";
import { readUnpacked } from "../../graph/files/open.ts";
import { inFile } from "../../graph/formats/read.ts";
import { decode } from "../../graph/formats/text/decode.ts";
import { failAt, Lines } from "../../graph/formats/text/lines.ts";
import { quoted } from "../../graph/input/errors.ts";
import { unknownName } from "../../graph/input/suggest.ts";
import { groupBy } from "../collections.ts";

const SEPARATORS = [",", ";", "\t", "|"] as const;
const TRUE = /^(true|1|yes|wahr|vrai|verdadero|verdadeiro|vero|waar|sant|prawda|истина)$/i;
const FALSE = /^(false|0|no|falsch|faux|falso|onwaar|falskt|fałsz|ложь)$/i;

const columnName = (cell: string): string =>
  cell
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, "_");

/** Undefined if the text is not of that type. */
function cellValue(text: string, type: ColumnType): string | number | boolean | null | undefined {
  // The apostrophe that kept a spreadsheet from running the cell.
  if (type === "text") return text.replace(/^'(?=[=+\-@\t\r\uFF1D\uFF0B\uFF0D\uFF20])/, "");
  const bare = text.replace(/[\s']/g, "");
  if (bare === "" || /^(NA|N\/A|NaN)$/i.test(bare)) return null;
  if (type === "flag") return TRUE.test(bare) ? true : FALSE.test(bare) ? false : undefined;
  // In a column of whole numbers, "1,000" and "1.000" can only be a thousand.
  const grouped = type === "whole" && /^[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*([.,]00?)?$/.test(bare);
  const value = Number(grouped ? bare.replace(/[.,]00?$/, "").replace(/[.,]/g, "") : bare.replace(",", "."));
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
    const value = cellValue(name === "status" ? text.toLowerCase() : text, type);
    if (value === undefined)
      lines.fail(`${name} must be ${type === "flag" ? "true or false" : "a number"}, not ${quoted(text)}`);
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
  required: string[],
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

/** The rows of results.csv have their facts and combinations with them too. */
export interface ReadTables extends Tables {
  readonly facts: readonly FactRow[];
  readonly combinations: readonly CombinationRow[];
  /** The columns that each file has. */
  readonly headers: ReadonlyMap<string, readonly string[]>;
}

export function withFacts(
  rows: readonly ResultRow[],
  tables: Pick<ReadTables, "facts" | "combinations">,
): ResultRow[] {
  const factsByGraph = groupBy(tables.facts, ({ graph }) => graph);
  const combinationsFor = combinationFinder(tables.combinations);
  return rows.map((row) => {
    const [facts, combinations] = [factsByGraph.get(row.graph), combinationsFor(row)];
    return facts || combinations ? { ...row, facts, combinations } : row;
  });
}

export function readTables(folder: string, { encoding, onNotice }: TableOptions = {}): ReadTables {
  const headers = new Map<string, string[]>();
  /** `required` has the columns that the file must have, parted by blanks. The first two mark its header. */
  const read = <C extends Columns>(name: string, columns: C, required: string): RowOf<C>[] => {
    const path = join(folder, name);
    if (name !== "results.csv" && !existsSync(path)) return [];
    const content = readUnpacked(path);
    return inFile(path, () => {
      const { bytes, note } = decode(content, encoding);
      if (note) onNotice?.(`${name}: ${note}`);
      const { rows, header } = parseTable(bytes, columns, required.split(" "));
      headers.set(name, header);
      return rows;
    });
  };
  const facts = read("facts.csv", FACT_COLUMNS, "graph fact low high");
  const rows = read(
    "results.csv",
    RESULT_COLUMNS,
    "graph algorithm family n delta status rounds filled_rounds",
  );
  const combinations = existsSync(join(folder, "combinations.csv"))
    ? read("combinations.csv", COMBINATION_COLUMNS, "family parameters")
    : combinationsInManifest(folder);
  const results = withFacts(rows, { facts, combinations });
  const scope = storedScope(scopeOf(results, []));
  const definitions = <D extends Definition>(file: string, kind: Kind<D>): D[] =>
    [...groupBy(read(file, DEFINITION_COLUMNS, "name key value"), ({ name }) => name)].map(([name, own]) => {
      const entries = own.map(({ key, value, label }): Entry => [key, value, label || undefined]);
      return inFile(file, () => define(kind, name, entries, scope));
    });
  return {
    results,
    facts,
    combinations,
    headers,
    timings: read("timings.csv", TIMING_COLUMNS, "graph algorithm seconds"),
    skipped: read("skipped.csv", SKIPPED_COLUMNS, "family reason"),
    claims: read("own-claims.csv", CLAIM_COLUMNS, "name claim"),
    figures: definitions("own-figures.csv", FIGURE),
    tables: definitions("own-tables.csv", TABLE),
    report: definitions("own-report.csv", REPORT)[0],
    examples: read("examples.csv", EXAMPLE_COLUMNS, "kind graph algorithm labels edges activators burns"),
  };
}
