import { BOUNDS, runsUnder, tightness } from "../bounds.ts";
import type { Results } from "../results.ts";
import { spreadOf } from "../statistics.ts";
import { ratio } from "../wording.ts";
import { numberColumns, type Table, textColumns } from "./table.ts";

export function boundTable(results: Results): Table {
  const rows = BOUNDS.flatMap((bound) => {
    const runs = runsUnder(results, bound);
    const regular = runs.filter((run) => !run.known_exception).map((run) => tightness(bound, run));
    if (runs.length === 0) return [];
    const counts = [runs.length, regular.filter((share) => share > 1).length, runs.length - regular.length];
    const { median, max } = spreadOf(regular);
    const shares = regular.length > 0 ? [ratio(median), ratio(max)] : ["", ""];
    return [[bound.formula, bound.algorithm, ...counts.map(String), ...shares]];
  });
  return {
    id: "bounds",
    title: "Runs, violations and tightness of each bound",
    caption: "Tightness is measured rounds divided by the bound, without the known exception.",
    columns: [
      ...textColumns("Bound", "Algorithm"),
      ...numberColumns("Runs", "Violations", "Known exceptions", "Median tightness", "Greatest tightness"),
    ],
    rows,
  };
}
