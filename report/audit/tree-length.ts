/** What Theorem 3.3 is worth as tl grows, on the family whose true tree-length is known. */
import { runsUnder, TREE } from "../bounds.ts";
import type { Figure } from "../figures/figure.ts";
import { medians, type Series, seriesChart, withoutBand } from "../figures/series-chart.ts";
import { LINES, orderedStyle } from "../figures/style.ts";
import type { Results, Run } from "../results.ts";
import { DIAMETER, distinct } from "../slices.ts";
import { groupBy, spreadOf } from "../statistics.ts";
import { numberColumns, type Table, textColumns } from "../tables/table.ts";
import { counted, ratio, span, whole } from "../wording.ts";

const BASELINE = "bonato-kamali";

function knownRuns(results: Results): Run[] {
  return runsUnder(results, TREE).filter(
    (run) => run.family === "tree-like" && run.tl && run.g_star && run.diameter,
  );
}

function byLength(results: Results): [number, Run[]][] {
  return [...groupBy(knownRuns(results), (run) => Number(run.tl))].sort(([a], [b]) => a - b);
}

/** The greatest c for which some of these graphs has 2g* + c·tl + 1 as this count. */
function factor(runs: readonly Run[], rounds: (run: Run) => number): string {
  return ratio(spreadOf(runs.map((run) => (rounds(run) - 2 * Number(run.g_star) - 1) / Number(run.tl))).max);
}

const ownRounds = (run: Run): number => run.rounds;
const bestRounds = (run: Run): number => run.upper_bound || run.filled_rounds;
const atBound = (runs: readonly Run[]): number => runs.filter((run) => run.rounds === run.bound_tree).length;

/** The least swept diameter from which every graph wins. Empty unless there are several diameters. */
function crossing(runs: readonly Run[], wins: (run: Run) => boolean): string {
  if (distinct(runs, DIAMETER) < 2) return "";
  const diameters = (some: readonly Run[]): number[] => some.map((run) => Number(run.diameter));
  const lastLoss = spreadOf([0, ...diameters(runs.filter((run) => !wins(run)))]).max;
  const later = diameters(runs).filter((diameter) => diameter > lastLoss);
  return later.length > 0
    ? `from d = ${whole(spreadOf(later).min)} (${counted(later.length, "graph")})`
    : `not yet at d = ${whole(lastLoss)}`;
}

function measuredCrossing(results: Results, runs: readonly Run[]): string {
  const shared = runs.filter((run) => results.runOn(run, BASELINE));
  return crossing(shared, (run) => run.rounds < Number(results.runOn(run, BASELINE)?.rounds));
}

export function treeLengthTable(results: Results): Table {
  return {
    id: "tree-length",
    title: "tree-length by tl, on tree-like graphs",
    caption: `The factor is the greatest c for which a graph’s count is 2g* + c·tl + 1; for b, the best sequence stands in. “From” gives the least swept diameter from which every graph took fewer rounds than under ${BASELINE}, or had 2 + (4tl+1)/g* below 3.`,
    columns: [
      ...numberColumns("tl", "Graphs", "At the bound", "Factor for rounds", "Factor for b"),
      ...textColumns("Fewer rounds", "Better promise"),
    ],
    rows: byLength(results).map(([tl, runs]) => [
      ...[tl, runs.length, atBound(runs)].map(String),
      factor(runs, ownRounds),
      factor(runs, bestRounds),
      measuredCrossing(results, runs),
      crossing(runs, (run) => 4 * tl + 1 < Number(run.g_star)),
    ]),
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
      : `tree-length takes at most 2g* + c·tl + 1 rounds with c = ${factor(runs, ownRounds)}.`,
    `For b itself, 2g* + c·tl + 1 with c = ${factor(runs, bestRounds)} is enough on these graphs.`,
  ].join(" ");
  const crossings = byLength(results).flatMap(([tl, own]) => {
    const text = measuredCrossing(results, own);
    return text ? [`for tl = ${tl}, ${text}`] : [];
  });
  const beats = `Among the diameters swept, tree-length takes fewer rounds than the older 3-approximation, ${BASELINE}, on every tree-like graph: ${crossings.join("; ")}.`;
  return crossings.length > 0 ? [four, beats] : [four];
}

export function lemma6Sentences(results: Results): string[] {
  const runs = results.runsOf("tree-length").filter((run) => Number(run.g_star) > 1);
  const stronger = runs.filter((run) => Number(run.lower_bound) > Number(run.g_star)).length;
  if (runs.length === 0) return [];
  return [
    `Lemma 6 gives b ≥ g* − 1, and Theorem 3.3 uses b ≥ g*. A certificate proves b ≥ g* + 1 on ${whole(stronger)} of the ${counted(runs.length, "graph")} with g* ≥ 2.`,
  ];
}

export function crossingFigure(results: Results): Figure[] {
  const curves = byLength(results)
    .map(([tl, runs]) => ({ tl, runs: runs.filter((run) => results.runOn(run, BASELINE)) }))
    .filter(({ runs }) => distinct(runs, DIAMETER) > 1)
    .slice(0, 8);
  const all = curves.flatMap(({ runs }) => runs);
  const diameter = (run: Run): number => Number(run.diameter);
  const series = curves.map(
    ({ tl, runs }, i): Series => ({
      name: `tl = ${tl}`,
      style: orderedStyle(i, curves.length),
      points: medians(runs, diameter, (run) => run.rounds / Number(results.runOn(run, BASELINE)?.rounds)),
    }),
  );
  const chart = seriesChart({
    x: { title: DIAMETER.title, log: true, whole: true },
    y: { title: `Rounds of tree-length ÷ ${BASELINE}`, log: true },
    series: [
      { name: "equal", style: LINES.bound, points: medians(all, diameter, () => 1).map(withoutBand) },
      ...series,
    ],
    labelled: true,
  });
  const caption = `Medians over ${counted(all.length, "tree-like graph")}, in bands from the least to the greatest. Below the dashed line, tree-length takes fewer rounds.`;
  return chart
    ? [
        {
          id: "tree-against-baseline",
          title: "When does tree-length beat the 3-approximation?",
          caption,
          ...chart,
        },
      ]
    : [];
}
