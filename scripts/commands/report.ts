import { sweepName } from "../../experiments/store/folder.ts";
import { readTables } from "../../experiments/store/read-tables.ts";
import { writeReport } from "../../report/report.ts";
import { print } from "../terminal.ts";

export function buildReport(folder: string): Promise<string> {
  return writeReport(folder, sweepName(folder), readTables(folder));
}

export async function report(folder: string): Promise<void> {
  print(await buildReport(folder));
}
