/** What was run, and what went wrong. */
import { isBelowProof, isUnfinished } from "../../experiments/language/on-rows.ts";
import { type ResultRow, STATUSES } from "../../experiments/sweep/plan/schema.ts";
import { groupBy } from "../../graph/collections.ts";
import { type Results, variantOf } from "../folder/results.ts";
import { brokeGuarantee } from "../folder/run.ts";
import { whole } from "../wording.ts";
import { numberColumns, type Table, textColumns } from "./table.ts";

const MOST_ROWS = 25;

/** The first rows of a table of texts, all of which are in `file`. */
function firstRows(id: string, title: string, file: string, titles: string[], all: string[][]): Table {
  const caption =
    all.length > MOST_ROWS ? `The first ${MOST_ROWS} of ${whole(all.length)}; ${file} has all.` : "";
  const short = (cell: string): string => (cell.length > 200 ? `${cell.slice(0, 200)}…` : cell);
  const rows = all.slice(0, MOST_ROWS).map((row) => row.map(short));
  return { id, title, caption, columns: textColumns(...titles), rows };
}

export function problemTable(results: Results): Table {
  const run = (row: ResultRow): string =>
    variantOf(row) + (Number(row.trial) > 1 ? `, trial ${row.trial}` : "");
  const noteOf = (row: ResultRow): string =>
    isBelowProof(row) ? `it reports ${row.rounds} rounds, but b ≥ ${row.lower_bound} is proven` : row.note;
  const rows = results.rows
    .filter((row) => isUnfinished(row) || brokeGuarantee(row) || isBelowProof(row))
    .sort((a, b) => Number(b.status === "ok") - Number(a.status === "ok"))
    .map((row) => [row.graph, run(row), row.status, noteOf(row)]);
  const titles = ["Graph", "Algorithm", "Status", "Note"];
  return firstRows("problems", "Broken guarantees, errors and timeouts", "results.csv", titles, rows);
}

export function readingTable({ graphs }: Results): Table {
  // Those that say more than what was dropped come first.
  const routine = (note: string): number => Number(/^dropped [^;]*$/.test(note));
  const rows = graphs.filter((row) => row.graph_note).map((row) => [row.graph, row.graph_note]);
  rows.sort((a, b) => routine(a[1]) - routine(b[1]));
  return firstRows("readings", "How files were read", "results.csv", ["Graph", "Note"], rows);
}

export function statusTable(results: Results): Table {
  return {
    id: "statuses",
    title: "Runs by status",
    caption: "Only runs with the status ok enter the figures and tables.",
    columns: [...textColumns("Algorithm"), ...numberColumns(...STATUSES)],
    rows: [...groupBy(results.rows, variantOf)].map(([algorithm, rows]) => [
      algorithm,
      ...STATUSES.map((status) => String(rows.filter((row) => row.status === status).length)),
    ]),
  };
}

export function skippedTable({ skipped }: Results): Table {
  const rows = skipped.map(({ family, parameters, reason }) => [family, parameters, reason]);
  const titles = ["Family", "Parameters", "Reason"];
  return firstRows("skipped", "Combinations that no graph meets", "skipped.csv", titles, rows);
}
