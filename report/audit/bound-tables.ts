/** How near the algorithms come to their bounds and to b. */

import { highest } from "../../graph/collections.ts";
import type { Finding } from "../claims/findings.ts";
import { FILLED } from "../comparisons/counts.ts";
import { copiesOf, perGraph } from "../folder/copies.ts";
import type { Results } from "../folder/results.ts";
import { bestKnown, isProven, type Run, ratioRange } from "../folder/run.ts";
import { MIN_GRAPHS_FOR_MEDIAN } from "../statistics/intervals.ts";
import { mean, spreadOf } from "../statistics/summaries.ts";
import { grid, numberColumns, type Table, textColumns } from "../tables/table.ts";
import { medianWithInterval, ratio } from "../wording.ts";
import { BOUNDS, DENSE, findingOn, homeRuns, PATH, runsUnder, tightness } from "./bounds.ts";

export function slackTable(results: Results): Table {
  const rows = BOUNDS.flatMap((bound) =>
    homeRuns(results, bound).flatMap(({ name, runs: all }) => {
      const runs = perGraph(all.filter((run) => isProven(run) && !run.known_exception));
      if (runs.length === 0) return [];
      const cell = (of: (run: Run) => number): string =>
        medianWithInterval(runs.map((run) => mean(copiesOf(run).map(of))));
      return {
        Algorithm: bound.algorithm,
        On: name,
        Graphs: runs.length,
        "Bound ÷ rounds": cell((run) => 1 / tightness(bound, run)),
        "Rounds ÷ b": cell((run) => ratioRange(run)[0]),
        "Filled rounds ÷ b": cell(FILLED.quality),
      };
    }),
  );
  const caption = `Medians over the graphs whose burning number b is proven, with 95% confidence intervals from ${MIN_GRAPHS_FOR_MEDIAN} graphs on. The first ratio is the slack of the proof, and the second that of the algorithm. The third is what remains when idle rounds are filled.`;
  return { id: "slack", title: "Whose slack is it?", caption, keys: 2, ...grid(rows, "Algorithm", "On") };
}

/** Its violations are those of the table of claims, parted into the known exceptions and the rest. */
export function boundTable(results: Results, findings: readonly Finding[]): Table {
  const rows = BOUNDS.flatMap((bound) => {
    const runs = runsUnder(results, bound);
    if (runs.length === 0) return [];
    const regular = runs.filter((run) => !run.known_exception).map((run) => tightness(bound, run));
    const { median, max } = spreadOf(regular);
    const violations = findingOn(bound, findings).cases.filter(({ fails }) => fails);
    const known = violations.filter(({ excused }) => excused).length;
    const tightnesses = regular.length > 0 ? [median, max].map(ratio) : ["", ""];
    const counts = [runs.length, violations.length - known, known].map(String);
    return [[bound.formula, bound.algorithm, ...counts, ...tightnesses, String(violations.length)]];
  });
  return {
    id: "bounds",
    title: "Runs, violations and tightness of each bound",
    caption:
      "Violations are of the claim as printed, as in the table of claims. The known exceptions among them are graphs with several components for Theorem 2.1, on which dense does not run, and graphs with d = 1 for Theorem 3.2. Tightness is own rounds divided by the bound, without the exceptions.",
    columns: [
      ...textColumns("Bound", "Algorithm"),
      ...numberColumns("Runs"),
      { title: "Others", name: "Violations", numeric: true, rank: 2 },
      { title: "Known exceptions", numeric: true, rank: 1 },
      ...numberColumns("Median tightness", "Greatest tightness").map((column) => ({ ...column, rank: 3 })),
      { title: "Violations", name: "Violations as printed", numeric: true },
    ],
    rows,
  };
}

export function worstTable(results: Results): Table {
  const rows = BOUNDS.flatMap((bound) => {
    const all = runsUnder(results, bound).filter((run) => !run.known_exception);
    // On graphs of length 1, the paper promises a ratio near 1 or 2.
    const length = bound === PATH ? "pl" : "tl";
    const parts: [string, Run[], (run: Run) => number][] = [
      ["its bound", all, (run) => Number(run[bound.column])],
      [`optimum, ${length} = 1`, all.filter((run) => bound !== DENSE && run[length] === 1), bestKnown],
      ["optimum", all, bestKnown],
    ];
    return parts.flatMap(([against, runs, reference]) => {
      if (runs.length === 0) return [];
      const run = highest(runs, (each) => each.rounds / reference(each) - each.n * 1e-15);
      return {
        Algorithm: bound.algorithm,
        Against: against,
        Ratio: (reference === bestKnown && !isProven(run) ? "≥ " : "") + ratio(run.rounds / reference(run)),
        Rounds: `${run.rounds} ÷ ${reference(run)}`,
        n: run.n,
        Graph: run.graph,
      };
    });
  });
  return {
    id: "worst",
    title: "The worst graph of the sweep for each algorithm",
    caption:
      "Among equals, the smallest graph. Where b is only bracketed, the best sequence found stands in for the optimum.",
    ...grid(rows, "Algorithm", "Against", "Graph"),
  };
}
