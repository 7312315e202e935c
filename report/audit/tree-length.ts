/** What Theorem 3.3 is worth as tl grows, on the family whose true tree-length is known. */

import { OWN } from "../comparisons/counts.ts";
import { perGraph } from "../folder/copies.ts";
import type { Results } from "../folder/results.ts";
import { bestKnown, type Run } from "../folder/run.ts";
import { spreadOf } from "../statistics/summaries.ts";
import { grid, type Table } from "../tables/table.ts";
import { counted, ratio, span, whole } from "../wording.ts";
import { BASELINE, byLength, knownRuns, sharedRuns } from "./tree-like.ts";
import { score } from "./wins.ts";

/** The greatest c for which some of these graphs has 2g* + c·tl + 1 as this count. */
function factor(runs: readonly Run[], rounds: (run: Run) => number): string {
  return ratio(spreadOf(runs.map((run) => (rounds(run) - 2 * Number(run.g_star) - 1) / Number(run.tl))).max);
}

const atBound = (runs: readonly Run[]): number => runs.filter((run) => run.rounds === run.bound_tree).length;

const outOf = (part: number, { length }: readonly Run[]): string =>
  length > 0 ? `${part} of ${length}` : "";

const ownWins = (results: Results, runs: readonly Run[]): string => outOf(score(results, runs, OWN)[0], runs);

export function treeLengthTable(results: Results): Table {
  const rows = byLength(results).map(([tl, runs]) => ({
    tl,
    Graphs: runs.length,
    "At the bound": atBound(runs),
    "Factor for rounds": factor(runs, OWN.of),
    "Factor for b": factor(runs, bestKnown),
    "Fewer rounds": ownWins(results, perGraph(sharedRuns(results, runs))),
    "Better promise": outOf(runs.filter((run) => 4 * tl + 1 < Number(run.g_star)).length, runs),
  }));
  return {
    id: "tree-length",
    title: "tree-length by tl, on tree-like graphs",
    caption: `The factor is the greatest c that we saw in a count of 2g* + c·tl + 1; for b, the best sequence stands in. The last two columns count the graphs on which tree-length took fewer own rounds than ${BASELINE}, and those with 2 + (4tl+1)/g* below 3.`,
    ...grid(rows),
  };
}

export function treeLengthSentences(results: Results): string[] {
  const runs = knownRuns(results).filter((run) => Number(run.tl) > 1);
  if (runs.length === 0) return [];
  const reached = atBound(runs);
  const four = [
    `Is the 4 in 4tl needed? On the ${counted(runs.length, "tree-like graph")} with tl = ${span(runs.map((run) => Number(run.tl)))},`,
    reached > 0
      ? `tree-length takes exactly 2g* + 4tl + 1 rounds on ${whole(reached)}, so for the algorithm as printed it is. That is by design: BurnGuess counts a vertex as done if it burns by that round.`
      : `the greatest c that we saw in tree-length’s 2g* + c·tl + 1 rounds is ${factor(runs, OWN.of)}.`,
    `For the best sequences, which bound b from above, the greatest c that we saw in 2g* + c·tl + 1 is ${factor(runs, bestKnown)}.`,
  ].join(" ");
  return [four];
}

export function lemma6Sentences(results: Results): string[] {
  const runs = results.runsOf("tree-length").filter((run) => Number(run.g_star) > 1);
  const stronger = runs.filter((run) => Number(run.lower_bound) > Number(run.g_star)).length;
  if (runs.length === 0) return [];
  return [
    `Lemma 6 gives b ≥ g* − 1, and Theorem 3.3 uses b ≥ g*. A certificate proves b ≥ g* + 1 on ${whole(stronger)} of the ${counted(runs.length, "graph")} with g* ≥ 2.`,
  ];
}
