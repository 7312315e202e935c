import type { GraphSet } from "../query/graph-set.ts";

export interface Column {
  readonly title: string;
  /** A heading over this column and its neighbours of the same group. */
  readonly group?: string;
  /** Its heading in the CSV file, if that is not its group and title. */
  readonly name?: string;
  /** Aligned right. */
  readonly numeric?: boolean;
  /** Too wide for print, and left out of the page and the LaTeX. */
  readonly dataOnly?: boolean;
  /** Readers see the columns by rising rank, which is 0 if not given. The CSV file ignores it. */
  readonly rank?: number;
}

export interface Table {
  /** The name of its files. */
  readonly id: string;
  readonly title: string;
  readonly caption: string;
  readonly columns: readonly Column[];
  /** Cells as they are to be shown. An empty one means "does not apply". */
  readonly rows: readonly (readonly string[])[];
  /** The cells of the CSV file, if a program would stumble on those in `rows`. */
  readonly data?: readonly (readonly (string | number)[])[];
  /** The lines of a config that give this table, if it is a user's. */
  readonly definition?: string;
  /** For each row, the columns to set in bold. */
  readonly bold?: readonly (readonly number[])[];
  /** For each row, the graphs to which it leads on the page. */
  readonly graphSets?: readonly GraphSet[];
  /** Set if its section shows it in a markup of its own, so that it is only written to files. */
  readonly filesOnly?: boolean;
  /** Set if the last row is over all the others, and so stands apart. */
  readonly hasTotal?: boolean;
  /** Rows that only the CSV has. */
  readonly dataOnlyRows?: ReadonlySet<number>;
  /** It may have any number of rows: on the page it sorts and filters, and in LaTeX it breaks across pages. */
  readonly long?: boolean;
  /** How many columns name a row, and are repeated if LaTeX needs several tables for the width. 1 if not given. */
  readonly keys?: number;
}

function shownPlaces(columns: readonly Column[]): number[] {
  const rankOf = (place: number): number => columns[place].rank ?? 0;
  return [...columns.keys()]
    .filter((place) => !columns[place].dataOnly)
    .sort((a, b) => rankOf(a) - rankOf(b));
}

/** The table as readers see it, with the columns in `places` only. */
export function shownPart(table: Table, places = shownPlaces(table.columns)): Table {
  const shown = <T>(rows: readonly T[]): T[] => rows.filter((_, i) => !table.dataOnlyRows?.has(i));
  return {
    ...table,
    columns: places.map((i) => table.columns[i]),
    rows: shown(table.rows).map((row) => places.map((i) => row[i])),
    bold:
      table.bold && shown(table.bold).map((own) => own.map((i) => places.indexOf(i)).filter((i) => i >= 0)),
    graphSets: table.graphSets && shown(table.graphSets),
    dataOnlyRows: undefined,
  };
}

/** The runs of neighbouring columns that share a group. A column without one is a run of its own. */
export function groupsOf(columns: readonly Column[]): { title: string; places: number[] }[] {
  const groups: { title: string; places: number[] }[] = [];
  for (const [i, { group }] of columns.entries()) {
    if (group && group === columns[i - 1]?.group) groups[groups.length - 1].places.push(i);
    else groups.push({ title: group ?? "", places: [i] });
  }
  return groups;
}

export const textColumns = (...titles: string[]): Column[] => titles.map((title) => ({ title }));
export const numberColumns = (...titles: string[]): Column[] =>
  titles.map((title) => ({ title, numeric: true }));

type Cell = string | number | null | undefined;

/** The columns and rows of records, whose keys are the titles. A column holds numbers unless `texts` names it. */
export function grid(
  records: readonly Record<string, Cell>[],
  ...texts: string[]
): Pick<Table, "columns" | "rows"> {
  return {
    columns: Object.keys(records[0] ?? {}).map((title) => ({ title, numeric: !texts.includes(title) })),
    rows: records.map((record) => Object.values(record).map((cell) => String(cell ?? ""))),
  };
}
