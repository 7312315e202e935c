/** The report below its first screen. A section with nothing to show is left out. */
import { BOUNDS, type Bound, conjectureThreshold, DENSE, neededConstant, runsUnder } from "./bounds.ts";
import type { Finding } from "./claims/findings.ts";
import { exampleFigures } from "./drawing/example-figures.ts";
import { boundFigures } from "./figures/bound-figures.ts";
import { constantFigure } from "./figures/constant-figure.ts";
import { familyFigures } from "./figures/family-figures.ts";
import { profileFigure, timeFigures } from "./figures/profile-figures.ts";
import { ratioFigures } from "./figures/ratio-figures.ts";
import type { Section } from "./page/page.ts";
import type { Results } from "./results.ts";
import { highest } from "./statistics.ts";
import { algorithmTable, exponentTable, rankingTable, worstTable } from "./tables/algorithm-tables.ts";
import { boundTable, slackTable } from "./tables/bound-table.ts";
import { problemTable, readingTable, skippedTable, statusTable } from "./tables/sweep-tables.ts";
import { counted, whole } from "./wording.ts";

function thresholdSentence(results: Results): string[] {
  const threshold = conjectureThreshold(runsUnder(results, DENSE));
  if (!threshold) return [];
  const { delta, graphs, below } = threshold;
  const under = below
    ? ` At δ = ${below.delta} it took ${below.rounds} on ${below.graph}, where ⌈√n⌉ = ${Math.ceil(Math.sqrt(below.n))}.`
    : " The sweep has no smaller δ.";
  return [
    `From δ = ${delta} on, dense took at most ⌈√n⌉ rounds on every graph of this sweep (${counted(graphs, "graph")}); the paper promises that from δ = 23.${under}`,
  ];
}

function constantSentence(results: Results): string[] {
  const runs = runsUnder(results, DENSE);
  if (runs.length === 0) return [];
  const [worst, worstCeiled] = [0, 1].map((less) =>
    highest(runs, (run) => neededConstant(run, run.rounds - less)),
  );
  // Both are rounded up, so that the sentence stays true. With the ceiling, the constant must exceed its value.
  const plain = Math.ceil(100 * neededConstant(worst, worst.rounds) - 1e-9) / 100;
  const ceiled = Math.floor(100 * neededConstant(worstCeiled, worstCeiled.rounds - 1) + 1 + 1e-9) / 100;
  return [
    `On the ${counted(runs.length, "graph")} of this sweep, dense took at most √(c·n/(δ+1)) rounds with c = ${plain.toFixed(2)}, where the paper has 24; ${worst.graph} takes that many. With the theorem’s ceiling, c = ${ceiled.toFixed(2)} is enough. That holds for this sweep only: on ever larger graphs of the family thick-spider, c tends to 24.`,
  ];
}

function lemma6Sentence(results: Results): string[] {
  const runs = results.runsOf("tree-length").filter((run) => Number(run.g_star) > 1);
  const stronger = runs.filter((run) => Number(run.lower_bound) > Number(run.g_star)).length;
  if (runs.length === 0) return [];
  return [
    `Lemma 6 gives b ≥ g* − 1, and Theorem 3.3 uses b ≥ g*. A certificate proves b ≥ g* + 1 on ${whole(stronger)} of the ${counted(runs.length, "graph")} with g* ≥ 2.`,
  ];
}

function boundSection(results: Results, bound: Bound): Section {
  const paragraphs = { dense: thresholdSentence, path: (): string[] => [], tree: lemma6Sentence }[bound.id](
    results,
  );
  return {
    id: bound.id,
    title: `${bound.source}: ${bound.formula}`,
    paragraphs,
    figures: boundFigures(results, bound),
  };
}

const METHOD = [
  "Rounds are those of the algorithm’s own activators, which is what the theorems bound. Filled rounds also light, in each idle round, the vertex that would burn last. One simulator measures both, and every lower bound has passed an independent check of its certificate.",
  "Intervals are seeded percentile bootstraps of the median, from 1,000 resamples of the graphs. They describe this sweep’s mix of graphs, and not a family as a whole.",
  "The claims are those of Shahin Kamali, Avery Miller and Kenny Zhang, “Burning Two Worlds: Algorithms for Burning Dense and Tree-like Graphs”, arXiv 1909.00530.",
];

export function sectionsOf(results: Results, findings: readonly Finding[]): Section[] {
  const sections: Section[] = [
    { id: "problems", title: "Runs that need a look", tables: [problemTable(results)] },
    {
      id: "corrections",
      title: "Corrections",
      paragraphs: findings.flatMap(({ claim, corrections }) =>
        corrections.map((text) => `${claim.name}. ${text}`),
      ),
      figures: exampleFigures(results, "disconnected", "complete", "above-diameter"),
    },
    { id: "bounds", title: "How tight are the bounds?", tables: [boundTable(results), slackTable(results)] },
    ...BOUNDS.map((bound) => boundSection(results, bound)),
    { id: "ratios", title: "Approximation ratios", figures: ratioFigures(results) },
    {
      id: "worst",
      title: "Worst cases",
      paragraphs: constantSentence(results),
      figures: [...constantFigure(results), ...exampleFigures(results, "worst")],
      tables: [worstTable(results)],
    },
    {
      id: "ranking",
      title: "Algorithms compared",
      figures: [...profileFigure(results), ...familyFigures(results)],
      tables: [rankingTable(results), algorithmTable(results)],
    },
    { id: "time", title: "Time", figures: timeFigures(results), tables: [exponentTable(results)] },
    { id: "watch", title: "Watch it burn", figures: exampleFigures(results, "illustration") },
    {
      id: "method",
      title: "Method",
      paragraphs: METHOD,
      tables: [statusTable(results), readingTable(results), skippedTable(results)],
    },
  ];
  return sections
    .map(({ paragraphs = [], figures = [], tables = [], ...section }) => ({
      ...section,
      paragraphs,
      figures,
      tables: tables.filter(({ rows }) => rows.length > 0),
    }))
    .filter(({ paragraphs, figures, tables }) => paragraphs.length + figures.length + tables.length > 0);
}
