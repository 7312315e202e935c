/** The order of the report. A section with nothing to show is left out. */
import { overviewFigures } from "./audit/overview.ts";
import { isAudit, LATER_BOUNDS, paperSections, SOURCE } from "./audit/sections.ts";
import { profileFigures, timeFigures } from "./charts/cohort-figures.ts";
import type { Plot } from "./charts/defined/curves.ts";
import { sweptPlots } from "./charts/defined/swept-figures.ts";
import { definedFigures } from "./charts/defined-figure.ts";
import { familyFigures } from "./charts/family-figures.ts";
import type { Figure } from "./charts/figure.ts";
import { growthFigures } from "./charts/growth.ts";
import { claimFigures } from "./claims/claim-figure.ts";
import { claimsHtml, counterexampleTable, isSilent } from "./claims/claims-table.ts";
import type { Finding } from "./claims/findings.ts";
import { BOTH_COUNTS } from "./counts.ts";
import { exampleFigures } from "./drawing/example-figures.ts";
import type { Results } from "./folder/results.ts";
import type { Section } from "./page/page.ts";
import {
  algorithmTable,
  decompositionTable,
  exponentTable,
  narrowTables,
  rankingTables,
} from "./tables/algorithm-tables.ts";
import { headToHead } from "./tables/head-to-head.ts";
import { instanceTable, trialTable } from "./tables/instance-table.ts";
import { problemTable, readingTable, skippedTable, statusTable } from "./tables/sweep-tables.ts";

const METHOD = [
  "Rounds, or own rounds, are those of the algorithm’s own activators, which is what a guarantee bounds. Filled rounds also light, in each idle round, the vertex that would burn last. One simulator measures both, and every lower bound has passed an independent check of its certificate.",
  "The confidence interval of a median runs between two order statistics, whose ranks give it a coverage of at least 95% for independent graphs of any distribution. Too few graphs have no such ranks, and get no interval. Intervals describe this sweep’s mix of graphs, and not a family as a whole.",
  "Where algorithms are compared, copies of a graph under other numberings are trials of that graph. Results stored without the column “shape” have presumed copies: graphs that no recorded fact tells apart, some of which may differ.",
];

function algorithmSections(results: Results): Section[] {
  return [
    { id: "instances", title: "Graph by graph", tables: [instanceTable(results), trialTable(results)] },
    {
      id: "ranking",
      title: "Algorithms compared",
      paragraphs: results.runs.length > 0 ? [BOTH_COUNTS] : [],
      figures: [...profileFigures(results), ...familyFigures(results)],
      tables: [
        headToHead(results),
        ...rankingTables(results),
        ...narrowTables(results),
        algorithmTable(results),
      ],
    },
    {
      id: "time",
      title: "Time",
      figures: [...timeFigures(results), ...growthFigures(results)],
      tables: [decompositionTable(results), exponentTable(results)],
    },
  ];
}

const folded = (section: Section): Section => ({ ...section, folded: true });

export function sectionsOf(
  results: Results,
  findings: readonly Finding[],
  onNotice?: (message: string) => void,
): Section[] {
  const [own, paper] = [true, undefined].map((flag) => findings.filter(({ claim }) => claim.own === flag));
  const tested = !paper.every(isSilent);
  const problems: Section = {
    id: "problems",
    title: "Runs that need a look",
    tables: [problemTable(results)],
  };
  const counterexamples: Section = {
    id: "counterexamples",
    title: "Where claims fail",
    figures: claimFigures(results, own),
    tables: [counterexampleTable(findings)],
  };
  const verdicts = { id: "verdicts", markup: tested ? claimsHtml(paper) : undefined };
  const [graphs, ...comparisons] = algorithmSections(results);
  const plotted = (id: string, title: string, plots: readonly Plot[]): Section => {
    const { figures, causes } = definedFigures(results, plots);
    for (const cause of causes) onNotice?.(cause);
    return { id, title, figures, paragraphs: causes.map((cause) => `T${cause.slice(1)}.`) };
  };
  const asked = plotted("figures", "", results.figures);
  const swept = plotted("swept", "What was swept", sweptPlots(results));
  const sections: Section[] = [
    ...(isAudit(results)
      ? [
          { id: "overview", title: "", figures: overviewFigures(results) },
          { ...verdicts, title: "" },
          problems,
          ...[counterexamples, ...paperSections(results, paper), swept, graphs, ...comparisons].map(folded),
        ]
      : [
          { id: "own", title: "", markup: own.length > 0 ? claimsHtml(own) : undefined },
          asked,
          swept,
          graphs,
          { ...counterexamples, title: own.length > 0 ? "Claims, side against side" : counterexamples.title },
          problems,
          ...comparisons,
          { ...verdicts, title: "The claims of “Burning Two Worlds”" },
          ...paperSections(results, paper).map(folded),
        ]),
    { id: "watch", title: "Watch it burn", folded: true, figures: exampleFigures(results, "illustration") },
    {
      id: "method",
      title: "Method",
      folded: true,
      paragraphs: [
        ...METHOD,
        ...(tested ? [SOURCE] : []),
        ...(results.runsOf("dense").length > 0 ? [LATER_BOUNDS] : []),
      ],
      tables: [statusTable(results), readingTable(results), skippedTable(results)],
    },
  ];
  // The user's figures come first, and so keep their names. Some file systems ignore case.
  const taken = new Set<string>();
  const unique = (figure: Figure, copy = 1): Figure => {
    const id = copy > 1 ? `${figure.id}-${copy}` : figure.id;
    if (taken.has(id.toLowerCase())) return unique(figure, copy + 1);
    taken.add(id.toLowerCase());
    return { ...figure, id };
  };
  return sections
    .map(({ paragraphs = [], figures = [], tables = [], ...section }) => ({
      ...section,
      paragraphs,
      figures: figures.map((figure) => unique(figure)),
      tables: tables.filter(({ rows }) => rows.length > 0),
    }))
    .filter(
      ({ markup, paragraphs, figures, tables }) =>
        markup || paragraphs.length + figures.length + tables.length > 0,
    );
}
