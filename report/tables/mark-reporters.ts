/** In a table that sums up algorithms, those with reported values are marked by their names. */
import type { Results } from "../folder/results.ts";
import { markedName, reportedSentences } from "../query/reported.ts";
import type { Table } from "./table.ts";

/** The CSV file keeps the plain names, and lists the marked ones in a last column. */
export function markReporters(results: Results, table: Table): Table {
  const keys = table.keys ?? 1;
  const reportersOf = (row: readonly string[]): string[] =>
    row.slice(0, keys).filter((cell) => results.reporters.has(cell));
  const sentences = reportedSentences(table.rows.flatMap(reportersOf));
  if (sentences.length === 0) return table;
  return {
    ...table,
    caption: [table.caption, ...sentences].join(" "),
    columns: [...table.columns, { title: "Reported", dataOnly: true }],
    rows: table.rows.map((row) => [
      ...row.map((cell, i) => (i < keys ? markedName(results, cell) : cell)),
      "",
    ]),
    data: table.rows.map((row, i) => [...(table.data?.[i] ?? row), reportersOf(row).join("; ")]),
  };
}
