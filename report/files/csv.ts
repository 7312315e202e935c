/** The CSV files of figures and tables. */
import { stringify } from "csv-stringify/sync";
import type { Figure } from "../charts/figure.ts";
import type { Table } from "../tables/table.ts";

/** Without it, Excel reads δ and √ in a legacy code page. */
export const BYTE_ORDER_MARK = "\ufeff";

const NUMBER = String.raw`-?(?:\d+(?:\.\d+)?(?:e[-+]?\d+)?|Infinity)`;
const NUMBER_OR_RANGE = new RegExp(`^${NUMBER}(?: to ${NUMBER})?$`);

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. A number or a range of numbers does not. */
const GUARD_FORMULAS = {
  cast: { string: (value: string) => ({ value, escape_formulas: !NUMBER_OR_RANGE.test(value) }) },
};

export function figureCsv({ data }: Figure): string {
  const columns = [...new Set(data.flatMap((datum) => Object.keys(datum)))];
  const csv = stringify([...data], { header: true, columns, ...GUARD_FORMULAS });
  return /\P{ASCII}/u.test(csv) ? BYTE_ORDER_MARK + csv : csv;
}

export function tableCsv({ columns, data, rows }: Table): string {
  const head = columns.map(({ name, group, title }) => name ?? (group ? `${group} ${title}` : title));
  return BYTE_ORDER_MARK + stringify([head, ...(data ?? rows)], GUARD_FORMULAS);
}
