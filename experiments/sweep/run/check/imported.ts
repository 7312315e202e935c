/** Checks a run that was imported against the copy of its source that the folder keeps. */
import type { PlannedGraph } from "../../plan/experiment.ts";
import { importedRun } from "../../plan/imported/imported-runs.ts";
import type { Faults } from "./faults.ts";
import type { StoredRun } from "./run.ts";

/** Only an imported run may have rounds without a sequence, and they must be those of its source. */
export function checkReported(folder: string, graph: PlannedGraph, run: StoredRun, faults: Faults): void {
  const { source, record, place } = run;
  if (record.reportedRounds === undefined && !(source.results && record.facts)) return;
  const given = importedRun(folder, source, graph, record.facts?.graphHash);
  const isReported = given?.status === "ok" && !given.activators;
  const basis = "the imported results give";
  faults.expect(place, "rounds", record.reportedRounds, isReported ? given.rounds : undefined, basis);
  if (record.status !== "ok") return;
  faults.expect(place, "seconds", record.timing?.seconds, given?.seconds, basis);
  faults.expect(place, "activators", record.activators?.join(" "), given?.activators?.join(" "), basis);
}
