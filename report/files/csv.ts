/** The CSV files of figures and tables. */
import { stringify } from "csv-stringify/sync";
import type { Datum, Figure } from "../charts/figure.ts";
import type { Table } from "../tables/table.ts";

/** Without it, Excel reads δ and √ in a legacy code page. */
export const BYTE_ORDER_MARK = "\ufeff";

const NUMBER = String.raw`-?(?:\d+(?:\.\d+)?(?:e[-+]?\d+)?|Infinity)`;
/** A negative number, or a range that starts with one. */
const NEGATIVE = new RegExp(`^(?=-)${NUMBER}(?: to ${NUMBER})?$`);

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. A number or a range of numbers does not. */
const GUARD_FORMULAS = {
  escape_formulas: true,
  cast: { string: (value: string) => (NEGATIVE.test(value) ? { value, escape_formulas: false } : value) },
};

export function figureCsv({ data }: Pick<Figure, "data">): string {
  const columns = [...new Set(data.flatMap((datum) => Object.keys(datum)))];
  const csv = stringify([...data], { header: true, columns, ...GUARD_FORMULAS });
  // The words of the picture are no reason for a mark, which a program that reads the other columns may not expect.
  const isPlain = ({ legend: _, panel: __, ...cells }: Datum): boolean =>
    Object.values(cells).every((cell) => typeof cell !== "string" || !/\P{ASCII}/u.test(cell));
  return data.every(isPlain) ? csv : BYTE_ORDER_MARK + csv;
}

export function tableCsv({ columns, data, rows }: Table): string {
  const head = columns.map(({ name, group, title }) => name ?? (group ? `${group} ${title}` : title));
  return BYTE_ORDER_MARK + stringify([head, ...(data ?? rows)], GUARD_FORMULAS);
}

const ROWS_PER_CHUNK = 5000;

/** A file that may be large, in parts. It is for programs, and has no byte-order mark, which R would take for a letter. */
export function* csvChunks(rows: Iterable<readonly (string | number | null)[]>): Generator<string> {
  let chunk: (readonly (string | number | null)[])[] = [];
  for (const row of rows) {
    if (chunk.push(row) < ROWS_PER_CHUNK) continue;
    yield stringify(chunk, GUARD_FORMULAS);
    chunk = [];
  }
  yield stringify(chunk, GUARD_FORMULAS);
}
