/** What the user sees of a sweep: progress, notices, interruption and the closing summary. */
import { join } from "node:path";
import { claimLine } from "../../experiments/language/wording.ts";
import type { RunSummary, SweepOptions } from "../../experiments/sweep/sweep.ts";
import { errorCode, fileFailure, isBlocked } from "../../graph/files/disk.ts";
import { InputError } from "../../graph/input/errors.ts";
import { plural } from "../../graph/input/wording.ts";
import { exitAsStopped, listenForStop } from "./stop.ts";
import { clearStatus, print, status, warn } from "./terminal.ts";

type Display = Pick<SweepOptions, "signal" | "onProgress" | "onFactProgress" | "onNotice">;

const noticesGiven = new Set<string>();

/** The config and the report may both find the same cause for a notice. */
function onNotice(notice: string): void {
  if (!noticesGiven.has(notice)) warn(notice);
  noticesGiven.add(notice);
}

export const onFactProgress = (done: number, total: number): void =>
  done === total ? clearStatus() : status(() => `facts found on ${done} of ${plural(total, "graph")}`);

/** Ctrl-C or a request to terminate ends the process, once the sweep has released its folder. */
export async function sweepDisplay<T>(work: (display: Display) => Promise<T>): Promise<T> {
  const signal = listenForStop();
  const start = Date.now();
  const onProgress = (done: number, total: number): void =>
    status(() => `${done} of ${plural(total, "run")} done, ${Math.round((Date.now() - start) / 1000)} s`);
  try {
    return await work({ signal, onProgress, onFactProgress, onNotice });
  } catch (error) {
    if (/^(ENOSPC|EDQUOT|EFBIG)$/.test(errorCode(error) ?? "")) {
      throw new InputError(`${fileFailure(error)}; finished runs are kept, and the same command resumes`);
    }
    if (isBlocked(error))
      throw new InputError(
        `${fileFailure(error)}; finished runs are kept, and the same command resumes once it is free`,
      );
    if (!signal.aborted) throw error;
    warn("interrupted; finished runs are kept, and the same command resumes");
    return exitAsStopped();
  } finally {
    clearStatus();
  }
}

/** Shows how many figures are done, once the report has taken three seconds. */
export function figureProgress(): (done: number, total: number, step: string) => void {
  const start = Date.now();
  return (done, total, step) => {
    if (done === total) clearStatus();
    else if (Date.now() - start > 3000) status(() => `${done} of ${plural(total, "figure")} ${step}`);
  };
}

/** Vega is loaded only if there is a report to build. */
export function reportStep(wanted: boolean): (folder: string) => Promise<void> {
  return async (folder) => {
    if (!wanted) return;
    const { buildReport } = await import("../../report/folder-report.ts");
    await buildReport(folder, { reuses: true, onNotice, onProgress: figureProgress() });
  };
}

/** Also sets the exit status. */
export function printSummary(summary: RunSummary, reported: boolean): void {
  const { graphs, runs, reused, statuses, violations, knownExceptions, proven, skipped, folder } = summary;
  const counts = Object.entries(statuses).flatMap(([name, count]) => (count > 0 ? [`${count} ${name}`] : []));
  print(
    `${plural(graphs, "graph")}, ${plural(runs, "run")}${counts.length > 0 ? `: ${counts.join(", ")}` : ""}`,
  );
  if (reused > 0) print(`${reused} reused from the folder, ${runs - reused} computed`);
  if (skipped.length > 0) print(`${plural(skipped.length, "combination")} skipped, as listed in skipped.csv`);
  const exceptions =
    knownExceptions > 0 ? `, apart from ${plural(knownExceptions, "known exception")} (d = 1)` : "";
  print(`${plural(violations, "broken guarantee")}${exceptions}`);
  print(`burning number proven on ${proven} of ${plural(graphs, "graph")}`);
  for (const claim of summary.claims) print(claimLine(claim.name, claim, claim));
  for (const failure of summary.failures) warn(`failed: ${failure}`);
  print(reported ? `report: ${join(folder, "report.html")}` : `results: ${join(folder, "results.csv")}`);
  if (violations > 0 || statuses.error > 0) process.exitCode = 1;
}
