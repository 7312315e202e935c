/** How often tree-length takes fewer rounds than the older 3-approximation. A sweep shows shares, and no threshold. */

import { groupBy } from "../../graph/collections.ts";
import { type Count, FILLED, OWN } from "../comparisons/counts.ts";
import { copiesOf, countedGraphs, perGraph } from "../folder/copies.ts";
import type { Results } from "../folder/results.ts";
import type { Run } from "../folder/run.ts";
import { shareInterval } from "../statistics/intervals.ts";
import { signCounts } from "../statistics/significance.ts";
import { mean } from "../statistics/summaries.ts";
import { numberColumns, type Table } from "../tables/table.ts";
import { whole, withInterval } from "../wording.ts";
import { BASELINE, knownRuns, sharedRuns } from "./tree-like.ts";

/** Wins, ties and losses of runs whose graphs the baseline finished too. Copies of a graph go by their mean. */
export function score(results: Results, runs: readonly Run[], { of }: Count): number[] {
  const excess = (run: Run): number => of(run) - of(results.runOn(run, BASELINE) as Run);
  return signCounts(runs.map((run) => mean(copiesOf(run).map(excess))));
}

export function winsTable(results: Results): Table {
  const counts = [OWN, FILLED];
  const groups = groupBy(
    perGraph(sharedRuns(results, knownRuns(results))).toSorted(
      (a, b) => Number(a.tl) - Number(b.tl) || Number(a.diameter) - Number(b.diameter) || a.n - b.n,
    ),
    (run) => [run.tl, run.diameter, run.n].join(),
  );
  return {
    id: "tree-length-wins",
    title: "How often tree-length beats the 3-approximation",
    caption: `On tree-like graphs. A win is a graph on which tree-length takes fewer rounds than ${BASELINE}; a tie is no win. The share of wins has Clopper and Pearson’s 95% confidence interval.`,
    columns: [
      ...numberColumns("tl", "d", "n", "Graphs"),
      ...counts.flatMap(({ title: group }) =>
        numberColumns("Wins", "Ties", "Losses", "Share of wins").map((column) => ({ ...column, group })),
      ),
    ],
    rows: [...groups.values()].map((runs) => [
      ...[runs[0].tl, runs[0].diameter, runs[0].n, runs.length].map(String),
      ...counts.flatMap((count) => {
        const [wins, ties, losses] = score(results, runs, count);
        const share = withInterval(wins / runs.length, shareInterval(wins, runs.length));
        return [...[wins, ties, losses].map(String), share];
      }),
    ]),
    long: true,
    keys: 3,
  };
}

export function winsSentences(results: Results): string[] {
  const runs = perGraph(sharedRuns(results, knownRuns(results)));
  if (runs.length === 0) return [];
  const [own, filled] = [OWN, FILLED].map((count) => {
    const [wins, ties, losses] = score(results, runs, count).map(whole);
    return `wins ${wins}, ties ${ties} and loses ${losses} by ${count.name}`;
  });
  return [
    `Against the older 3-approximation, ${BASELINE}, on ${countedGraphs(runs)} of the family tree-like, tree-length ${own}; it ${filled}. Those totals depend on the mix of graphs, so the table gives the share of wins for each tl and diameter. The shipped experiment “tree-length” measures it on many graphs of each kind.`,
  ];
}
