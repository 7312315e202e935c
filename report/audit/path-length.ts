/** How far ⌈√(d−1)⌉ + pl lies above b. That depends on the family, so each has its own sentence. */

import type { Results } from "../folder/results.ts";
import { isProven, type Run } from "../folder/run.ts";
import { counted, span } from "../wording.ts";
import { homeRuns, PATH } from "./bounds.ts";

/** "1 to 3 rounds". Where b is only bracketed, both ends count. */
export function excessOverB(runs: readonly Run[]): string {
  const excess = runs.flatMap((run) =>
    [run.upper_bound, run.lower_bound].map((b) => Number(run.bound_path) - Number(b)),
  );
  return `${span(excess)} round${span(excess) === "1" ? "" : "s"}`;
}

export function pathLengthSentences(results: Results): string[] {
  const sentences = homeRuns(results, PATH).flatMap(({ id, name, runs: all }) => {
    const runs = all.filter((run) => !run.known_exception && run.lower_bound && run.upper_bound);
    if (runs.length === 0 || !id) return [];
    const open = runs.filter((run) => !isProven(run)).length;
    const bracketed = open > 0 ? `, counting both ends of ${counted(open, "bracket")}` : "";
    return [
      `On ${runs.length > 1 ? runs.length : "one of the"} ${name} with pl = ${span(runs.map((run) => Number(run.pl)))}, the bound exceeded b by ${excessOverB(runs)}${bracketed}.`,
    ];
  });
  return sentences.length > 0
    ? [
        `${sentences.join(" ")} Each range runs from the least to the greatest that we saw, and other graphs of its family can lie outside it.`,
      ]
    : [];
}
