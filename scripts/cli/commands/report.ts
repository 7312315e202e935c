import { basename, dirname } from "node:path";
import { factsNamed } from "../../../experiments/language/definitions/requests.ts";
import { claimOfFlag } from "../../../experiments/language/parse.ts";
import { claimLine } from "../../../experiments/language/wording.ts";
import { addFacts } from "../../../experiments/sweep/store/named-facts.ts";
import { readTables } from "../../../report/folder/read-tables.ts";
import { buildReport } from "../../../report/folder-report.ts";
import { tryReport } from "../../../report/report.ts";
import { editWarnings } from "../../../verify/rows.ts";
import { exitOnStop } from "../stop.ts";
import { figureProgress, onFactProgress } from "../sweep-display.ts";
import { print, warn } from "../terminal.ts";

export async function report(
  path: string,
  { encoding, claim = [] }: { encoding?: string; claim?: string[] },
): Promise<void> {
  const folder = basename(path) === "results.csv" ? dirname(path) : path;
  const options = { encoding, onNotice: warn, claims: claim.map(claimOfFlag) };
  const tables = readTables(folder, options);
  tryReport(folder);
  await addFacts(folder, tables.results, factsNamed(options), { onNotice: warn, onFactProgress });
  const warnings = editWarnings(folder, tables);
  for (const warning of warnings) warn(`warning: ${warning}`);
  exitOnStop();
  const written = await buildReport(folder, { ...options, warnings, onProgress: figureProgress() }, tables);
  for (const finding of written.own) print(claimLine(finding.claim.name, finding.counts, finding));
  print(written.path);
}
