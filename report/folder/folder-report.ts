import { existsSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { MARKER } from "../../experiments/sweep/plan/schema.ts";
import { writeReport } from "../report.ts";
import { readTables, type TableOptions } from "./read-tables.ts";

/** The name of the sweep that a folder holds, or else the folder's own. */
function sweepName(folder: string): string {
  const marker = join(folder, MARKER);
  return existsSync(marker) ? readFileSync(marker, "utf8").trim() : basename(resolve(folder));
}

/** Reads a folder's tables, and writes its report. */
export function buildReport(folder: string, options?: TableOptions): Promise<string> {
  return writeReport(folder, sweepName(folder), readTables(folder, options), options?.onNotice);
}
