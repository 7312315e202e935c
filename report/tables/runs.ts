/** tables/runs.csv: a row for each run, with all that pandas or R needs to group them. */

import { NUMBER_WORDS } from "../../experiments/language/facts.ts";
import { combinationsOf } from "../../experiments/language/parameters/combination.ts";
import { type Settings, settingsOf } from "../../experiments/language/parameters/settings.ts";
import type { ResultRow } from "../../experiments/sweep/plan/schema.ts";
import { type Results, variantOf } from "../folder/results.ts";
import { isProven, isRun } from "../folder/run.ts";

type Cell = string | number | null;
type Columns = Record<string, (row: ResultRow) => Cell>;

const COPIED = [...NUMBER_WORDS, "lower_bound", "upper_bound", "seed"] as const;

/** pandas drops a row whose grouping key is empty, and reads "none" as a text. */
const orNone = (text: string): string => text || "none";

function fixedColumns(results: Results): Columns {
  const measured =
    (value: (row: ResultRow) => Cell) =>
    (row: ResultRow): Cell =>
      isRun(row) ? value(row) : null;
  return {
    graph: (row) => row.graph,
    family: (row) => row.family,
    parameters: (row) => orNone(row.parameters),
    repeat: (row) => row.repeat ?? 1,
    copy_of: firstCopyFinder(results),
    algorithm: variantOf,
    name: (row) => row.algorithm,
    options: (row) => orNone(row.options),
    trial: (row) => row.trial ?? 1,
    status: (row) => row.status,
    rounds: measured((row) => row.rounds),
    filled_rounds: measured((row) => row.filled_rounds),
    seconds: measured((row) => results.secondsOfTrial(row)),
    reported: (row) => String(Boolean(row.reported)),
    b: (row) => (isProven(row) ? row.lower_bound : null),
    ...Object.fromEntries(COPIED.map((column) => [column, (row: ResultRow) => row[column]])),
  };
}

/** The first graph of which a row's graph is a renumbered copy, which may be itself. */
function firstCopyFinder(results: Results): (row: ResultRow) => string {
  const firsts = new Map(
    results.graphs.toReversed().map((graph) => [results.identityOf(graph), graph.graph]),
  );
  return (row) => firsts.get(results.identityOf(row)) ?? row.graph;
}

/** A column for each name in the settings. One whose name is taken has the prefix before it, as in parameter_n. */
function settingColumns(
  rows: readonly ResultRow[],
  settingsIn: (row: ResultRow) => Settings,
  prefix: string,
  taken: readonly string[],
): [string, Columns[string]][] {
  const names = new Set([...new Set(rows.map(settingsIn))].flatMap((settings) => [...settings.keys()]));
  return [...names].map((name) => [
    taken.includes(name) ? prefix + name : name,
    (row) => settingsIn(row).get(name) ?? null,
  ]);
}

/** The heading comes first. */
export function* runRows(results: Results): Generator<readonly Cell[]> {
  const columns = Object.entries(fixedColumns(results));
  const names = (): string[] => columns.map(([name]) => name);
  const settings = new Map(results.graphs.map((graph) => [graph.graph, combinationsOf(graph)[0].settings]));
  columns.push(
    ...settingColumns(results.graphs, ({ graph }) => settings.get(graph) as Settings, "parameter_", names()),
  );
  columns.push(...settingColumns(results.rows, ({ options }) => settingsOf(options), "option_", names()));
  yield names();
  for (const row of results.rows) yield columns.map(([, cell]) => cell(row));
}
