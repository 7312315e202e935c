/** How near the algorithms come to their bounds and to b. */

import { highest } from "../collections.ts";
import { FILLED } from "../counts.ts";
import { copiesOf, perGraph } from "../folder/copies.ts";
import { bestKnown, isProven, type Results, type Run, ratioRange } from "../folder/results.ts";
import { MIN_GRAPHS_FOR_MEDIAN } from "../statistics/intervals.ts";
import { mean, spreadOf } from "../statistics/summaries.ts";
import { grid, type Table } from "../tables/table.ts";
import { medianWithInterval, ratio } from "../wording.ts";
import { BOUNDS, DENSE, homeRuns, PATH, runsUnder, tightness } from "./bounds.ts";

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

export function boundTable(results: Results): Table {
  const rows = BOUNDS.flatMap((bound) => {
    const runs = runsUnder(results, bound);
    const regular = runs.filter((run) => !run.known_exception).map((run) => tightness(bound, run));
    if (runs.length === 0) return [];
    const { median, max } = spreadOf(regular);
    return {
      Bound: bound.formula,
      Algorithm: bound.algorithm,
      Runs: runs.length,
      Violations: regular.filter((share) => share > 1).length,
      "Known exceptions": runs.length - regular.length,
      "Median tightness": regular.length > 0 ? ratio(median) : "",
      "Greatest tightness": regular.length > 0 ? ratio(max) : "",
    };
  });
  return {
    id: "bounds",
    title: "Runs, violations and tightness of each bound",
    caption: "Tightness is measured rounds divided by the bound, without the known exception.",
    ...grid(rows, "Bound", "Algorithm"),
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
