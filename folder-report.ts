import { sweepName } from "./experiments/store/folder.ts";
import { readTables, type TableOptions } from "./experiments/store/read-tables.ts";
import { writeReport } from "./report/report.ts";

/** Joins the two halves, which know nothing of each other: reads a folder's tables, and writes its report. */
export function buildReport(folder: string, options?: TableOptions): Promise<string> {
  return writeReport(folder, sweepName(folder), readTables(folder, options));
}
