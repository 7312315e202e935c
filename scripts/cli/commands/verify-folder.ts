import { plural } from "../../../graph/input/wording.ts";
import { type Verdict, verifyFolder } from "../../../verify/verify-folder.ts";
import { exitAsStopped, listenForStop } from "../stop.ts";
import { clearStatus, print, printJson, status } from "../terminal.ts";

export interface FolderFlags {
  data?: string;
  jobs?: number;
  json?: boolean;
}

const MAX_FAULTS_SHOWN = 200;

function conclusionOf({ valid, faults, uncheckedGraphs, uncheckedFiles }: Verdict): string {
  if (!valid) return `invalid: ${plural(faults.length, "fault")}`;
  const open = Object.entries({ graph: uncheckedGraphs, file: uncheckedFiles }).flatMap(
    ([noun, { length }]) => (length > 0 ? plural(length, noun) : []),
  );
  if (open.length === 0) return "valid: every number that was checked is right";
  return `valid in part: nothing wrong was found, but ${open.join(" and ")} could not be checked`;
}

function printVerdict(verdict: Verdict): void {
  const { checked, filteredRows, unchecked, faults } = verdict;
  for (const { message } of faults.slice(0, MAX_FAULTS_SHOWN)) print(`wrong: ${message}`);
  if (faults.length > MAX_FAULTS_SHOWN)
    print(`and ${faults.length - MAX_FAULTS_SHOWN} more, which --json lists`);
  print("checked:");
  print(
    `  ${plural(checked.graphs, "graph")} rebuilt, with facts, decompositions' lengths, g* and the three bounds`,
  );
  print(
    `  ${plural(checked.sequences, "sequence")} simulated, and ${plural(checked.certificates, "certificate")}`,
  );
  print(`  ${plural(checked.rows, "row")} of results.csv`);
  print(`  the data of ${plural(checked.figures, "figure")} and ${plural(checked.tables, "table")}`);
  if (filteredRows > 0) print(`filtered out of results.csv: ${plural(filteredRows, "row")}`);
  print("not checked:");
  for (const text of unchecked) print(`  ${text}`);
  print(conclusionOf(verdict));
}

export async function verifyOutputFolder(folder: string, { data, jobs, json }: FolderFlags): Promise<void> {
  const signal = listenForStop();
  const onProgress = (done: number, total: number, step: string): void =>
    status(() => `${done} of ${total} ${step} checked`);
  const verdict = await verifyFolder(folder, { data, jobs, signal, onProgress }).catch((error) => {
    if (signal.aborted) return exitAsStopped();
    throw error;
  });
  clearStatus();
  if (json) printJson(verdict);
  else printVerdict(verdict);
  if (!verdict.valid) process.exitCode = 1;
}
