/** What the caption of a figure or a table must say of its query: what it counts, and what it leaves out. */
import type { ResultRow } from "../../experiments/sweep/plan/schema.ts";
import { countedGraphs } from "../folder/copies.ts";
import { counted } from "../wording.ts";
import type { Case } from "./reading.ts";
import type { Selection } from "./select.ts";

/** "20 graphs with n > 100" */
export function graphsInWords(cases: readonly Case[], where?: string): string {
  const graphs = [...new Map(cases.map(({ graph, identity }) => [graph, identity]))];
  const counts = countedGraphs(graphs.map(([{ graph }, identity]) => ({ graph, shape: identity })));
  return counts + (where ? ` with ${where}` : "");
}

export function hasTrials(cases: readonly Case[]): boolean {
  for (const { run, named } of cases) {
    if (run && run.trials.length > 1) return true;
    for (const { trials } of named.values()) if (trials) return true;
  }
  return false;
}

/** A sentence on some rows, or none if there are none. Each row counts once. */
export function sentenceOn(
  rows: Iterable<unknown>,
  noun: string,
  say: (counted: string) => string,
): string[] {
  const { size } = new Set(rows);
  return size > 0 ? [say(counted(size, noun))] : [];
}

export function omissionsOf(selections: readonly Selection[]): string[] {
  const all = (part: "unfinished" | "undecided"): ResultRow[] =>
    selections.flatMap((each) => [...each[part]]);
  return [
    ...sentenceOn(all("unfinished"), "run", (runs) => `Left out, in error or timed out: ${runs}.`),
    ...sentenceOn(
      all("undecided"),
      "graph",
      (graphs) => `Left out, since the condition is undecided there: ${graphs}.`,
    ),
  ];
}

/** Why a query has selected nothing. */
export function emptinessOf({ undecided, lacking }: Selection, where?: string): string {
  if (!where) return "there is no graph";
  const open = sentenceOn(undecided, "graph", (graphs) => `, which is undecided on ${graphs}`);
  const missing = sentenceOn(lacking, "graph", (graphs) => `; a value that it needs is missing on ${graphs}`);
  return [`no graph meets ${where}`, ...open, ...missing].join("");
}
