/** Whether the rows of a folder's CSV files are those that follow from its journal. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { variantName } from "../experiments/language/on-rows.ts";
import type { ResultRow, TimingRow } from "../experiments/sweep/plan/schema.ts";
import { JOURNAL } from "../experiments/sweep/plan/schema.ts";
import { type Cell, Faults, type Place } from "../experiments/sweep/run/check/faults.ts";
import { readManifest } from "../experiments/sweep/store/manifest.ts";
import { plural } from "../graph/input/wording.ts";
import type { ReadTables } from "../report/folder/read-tables.ts";
import { type Derived, derivedTables } from "./journal.ts";

type Row = ResultRow | TimingRow;

/** These hold prose, which a spreadsheet may have changed, and no figure uses. */
const PROSE = ["note", "graph_note", "source"];

/** timings.csv has six decimal places. */
const TIME_TOLERANCE = 1e-6;

/** CSV files hold no control characters. */
const asWritten = (text: string): string => text.replace(/[\p{Cc}\ufffd]/gu, "");

function placeOf(file: string, { graph, algorithm, options, trial }: Row): Place {
  return {
    file,
    graph,
    run: variantName(algorithm, options) + (Number(trial) > 1 ? `, trial ${trial}` : ""),
  };
}

const keyOf = ({ graph, run }: Place): string => asWritten(`${graph} · ${run}`);

function isSame(column: string, stated: Cell, actual: Cell): boolean {
  if (typeof stated === "string" && typeof actual === "string")
    return asWritten(stated) === asWritten(actual);
  const isTime = column.endsWith("seconds") && stated !== null && actual !== null;
  return isTime ? Math.abs(Number(stated) - Number(actual)) < TIME_TOLERANCE : stated === actual;
}

/** Compares the columns that the file has. Gives the number of rows that it lacks. */
function compareRows(
  file: string,
  columns: readonly string[],
  stated: readonly Row[],
  actual: readonly Row[],
  faults: Faults,
): number {
  const expected = new Map(actual.map((row) => [keyOf(placeOf(file, row)), row]));
  const seen = new Set<string>();
  for (const row of stated) {
    const place = placeOf(file, row);
    const [key, other] = [keyOf(place), expected.get(keyOf(place))];
    if (!other) faults.add(place, `${JOURNAL} has no such run`);
    else if (seen.has(key)) faults.add(place, "the row stands twice, and so would count twice");
    if (!other) continue;
    seen.add(key);
    for (const column of columns.filter((name) => name in other && !PROSE.includes(name))) {
      const values = [row, other].map((each) => each[column as keyof Row] as Cell) as [Cell, Cell];
      if (!isSame(column, ...values)) faults.differs(place, column, values, `${JOURNAL} gives`);
    }
  }
  return expected.size - seen.size;
}

/** Gives the number of rows that were filtered out of results.csv. */
export function checkRows(
  { results, timings, headers }: ReadTables,
  derived: Derived,
  faults: Faults,
): number {
  compareRows("timings.csv", headers.get("timings.csv") ?? [], timings, derived.timings, faults);
  return compareRows("results.csv", headers.get("results.csv") ?? [], results, derived.results, faults);
}

/** What a reader of a report must know, if its tables are not as the sweep wrote them. Filtered rows are no cause. */
export function editWarnings(folder: string, tables: ReadTables): string[] {
  const manifest = readManifest(folder);
  if (!manifest || !existsSync(join(folder, JOURNAL))) return [];
  const derived = derivedTables(folder, manifest);
  const faults = new Faults();
  checkRows(tables, derived, faults);
  const [first] = faults.all;
  const advice = "burnlab verify checks the folder";
  return [
    ...(first
      ? [
          `the tables differ from ${JOURNAL} in ${plural(faults.all.length, "place")}, and this report shows their values (${first.message}); ${advice}`,
        ]
      : []),
    ...(derived.edited > 0 ? [`${JOURNAL} has ${plural(derived.edited, "edited line")}; ${advice}`] : []),
  ];
}
