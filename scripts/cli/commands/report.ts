import { basename, dirname } from "node:path";
import { buildReport } from "../../../report/folder/folder-report.ts";
import { print, warn } from "../terminal.ts";

export async function report(path: string, { encoding }: { encoding?: string }): Promise<void> {
  const folder = basename(path) === "results.csv" ? dirname(path) : path;
  print(await buildReport(folder, { encoding, onNotice: warn }));
}
