/** Reads an output folder's CSV files back. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { readBytes } from "../files.ts";
import {
  type Columns,
  RESULT_COLUMNS,
  type RowOf,
  SKIPPED_COLUMNS,
  type Tables,
  TIMING_COLUMNS,
} from "../schema.ts";

function readTable<C extends Columns>(path: string, columns: C): RowOf<C>[] {
  const records: Record<string, string>[] = parse(Buffer.from(readBytes(path)), { columns: true });
  return records.map((record) => {
    const cells = Object.entries(columns).map(([name, type]) => {
      const text = record[name] ?? "";
      if (type === "text") return [name, text];
      return [name, text === "" ? null : type === "flag" ? text === "true" : Number(text)];
    });
    return Object.fromEntries(cells);
  });
}

export function readTables(folder: string): Tables {
  const optional = <C extends Columns>(name: string, columns: C): RowOf<C>[] =>
    existsSync(join(folder, name)) ? readTable(join(folder, name), columns) : [];
  return {
    results: readTable(join(folder, "results.csv"), RESULT_COLUMNS),
    timings: optional("timings.csv", TIMING_COLUMNS),
    skipped: optional("skipped.csv", SKIPPED_COLUMNS),
  };
}
