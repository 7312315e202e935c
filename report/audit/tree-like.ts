/** The runs of tree-length on the family whose true tree-length is known. */

import { groupBy } from "../../graph/collections.ts";
import type { Results } from "../folder/results.ts";
import type { Run } from "../folder/run.ts";
import { runsUnder, TREE } from "./bounds.ts";

export const BASELINE = "bonato-kamali";

export function knownRuns(results: Results): Run[] {
  return runsUnder(results, TREE).filter(
    (run) => run.family === "tree-like" && run.tl && run.g_star && run.diameter,
  );
}

export function byLength(results: Results): [number, Run[]][] {
  return [...groupBy(knownRuns(results), (run) => Number(run.tl))].sort(([a], [b]) => a - b);
}

/** Those whose graph the baseline finished too. */
export function sharedRuns(results: Results, runs: readonly Run[]): Run[] {
  return runs.filter((run) => results.runOn(run, BASELINE));
}
