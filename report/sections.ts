/** The order of the report, and which of its sections are open. */
import { SECTIONS, type SectionName } from "../experiments/language/definitions/report.ts";
import { isAudit, LATER_BOUNDS, overviewSection, paperSections, SOURCE } from "./audit/sections.ts";
import { claimFigures } from "./claims/claim-figure.ts";
import { claimsHtml, claimsTable, counterexampleTable, isSilent } from "./claims/claims-table.ts";
import type { Finding } from "./claims/findings.ts";
import {
  algorithmTable,
  decompositionTable,
  exponentTable,
  narrowTables,
  rankingTables,
} from "./comparisons/algorithm-tables.ts";
import { BOTH_COUNTS } from "./comparisons/counts.ts";
import { profileFigures, rankingFigures, timeFigures } from "./comparisons/figures.ts";
import { growthFigures } from "./comparisons/growth.ts";
import { headToHead } from "./comparisons/head-to-head.ts";
import { instanceTable, trialTable } from "./comparisons/instance-table.ts";
import { sweptFigures } from "./comparisons/swept-figures.ts";
import { exampleFigures } from "./drawing/example-figures.ts";
import type { Results } from "./folder/results.ts";
import type { Outline } from "./outline.ts";
import { markReporters } from "./tables/mark-reporters.ts";
import { problemTable, readingTable, skippedTable, statusTable } from "./tables/sweep-tables.ts";
import type { Table } from "./tables/table.ts";

const METHOD = [
  "Rounds, or own rounds, are those of the algorithm’s own activators, which is what a guarantee bounds. Filled rounds also light, in each idle round, the vertex that would burn last. One simulator measures both, and every lower bound has passed an independent check of its certificate.",
  "The confidence interval of a median runs between two order statistics, whose ranks give it a coverage of at least 95% for independent graphs of any distribution. Too few graphs have no such ranks, and get no interval. Intervals describe this sweep’s mix of graphs, and not a family as a whole.",
  "Copies of a graph under other numberings are trials of that graph. Results stored without the column “shape” have presumed copies: graphs that no recorded fact tells apart, some of which may differ.",
];

/** The verdicts on the user's claims, and on the paper's. */
export interface Findings {
  readonly own: readonly Finding[];
  readonly paper: readonly Finding[];
}

export const sectionNames = ({ report }: Results): readonly SectionName[] => report?.sections ?? SECTIONS;

/** Whether the page opens with the paper. */
export const leadsWithPaper = (results: Results): boolean =>
  isAudit(results) && sectionNames(results).includes("paper");

const folded = (outline: Outline): Outline => ({ ...outline, folded: true });

function comparisons(results: Results): Outline[] {
  const marked = (table: Table): Table => markReporters(results, table);
  return [
    {
      id: "ranking",
      title: results.algorithms.length > 1 ? "Algorithms compared" : "Rounds against the lower bound",
      paragraphs: results.runs.length > 0 ? [BOTH_COUNTS] : [],
      charts: [...profileFigures(results), ...rankingFigures(results)],
      tables: [
        headToHead(results),
        ...rankingTables(results),
        ...narrowTables(results),
        algorithmTable(results),
      ].map(marked),
    },
    {
      id: "time",
      title: "Time",
      charts: [...timeFigures(results), ...growthFigures(results)],
      tables: [decompositionTable(results), marked(exponentTable(results))],
    },
  ];
}

/** One table has the verdicts on all claims, and one their counterexamples. The page shows the first in its own way. */
function claimTables(results: Results, { own, paper }: Findings, title: string): [Outline, Outline] {
  const all = [...paper, ...own];
  return [
    { id: own.length > 0 ? "own" : "verdicts", title: "", tables: [claimsTable(all)] },
    { id: "counterexamples", title, tables: [counterexampleTable(results, all)] },
  ];
}

function ownClaims(results: Results, findings: Findings): Outline[] {
  const { own } = findings;
  if (own.length === 0) return [];
  const [verdicts, counterexamples] = claimTables(results, findings, "Claims, side against side");
  return [
    { ...verdicts, markup: claimsHtml(own) },
    { ...counterexamples, charts: claimFigures(results, own), keepsNames: true },
  ];
}

function paper(results: Results, findings: Findings): Outline[] {
  const leads = leadsWithPaper(results);
  const hasOwn = findings.own.length > 0;
  const [table, counterexamples] = claimTables(results, findings, "Where claims fail");
  const verdicts = {
    id: "verdicts",
    title: leads ? "" : "The claims of “Burning Two Worlds”",
    markup: findings.paper.every(isSilent) ? undefined : claimsHtml(findings.paper),
    tables: hasOwn ? [] : table.tables,
  };
  return [
    ...(leads ? [overviewSection(results, findings.paper), verdicts] : [folded(verdicts)]),
    ...[...(hasOwn ? [] : [counterexamples]), ...paperSections(results, findings.paper)].map(folded),
    {
      id: "watch",
      title: "Watch it burn",
      folded: true,
      drawings: () => exampleFigures(results, "illustration"),
    },
  ];
}

const OUTLINES: Readonly<Record<SectionName, (results: Results, findings: Findings) => Outline[]>> = {
  figures: ({ figures }) => [{ id: "figures", title: "", asked: true, charts: figures }],
  tables: ({ tables }) => [{ id: "tables", title: "", asked: true, definedTables: tables }],
  claims: ownClaims,
  sweeps: (results) => [{ id: "swept", title: "What was swept", charts: sweptFigures(results) }],
  graphs: (results) => [
    {
      id: "instances",
      title: "Graph by graph",
      tables: [instanceTable(results), markReporters(results, trialTable(results))],
    },
  ],
  comparisons,
  paper,
};

function method(results: Results, findings: Findings, names: readonly SectionName[]): Outline {
  const hasPaper = names.includes("paper");
  return {
    id: "method",
    title: "Method",
    folded: true,
    paragraphs: [
      ...METHOD,
      ...(hasPaper && !findings.paper.every(isSilent) ? [SOURCE] : []),
      ...(hasPaper && results.runsOf("dense").length > 0 ? [LATER_BOUNDS] : []),
    ],
    tables: [
      ...(names.includes("graphs") ? [statusTable(results)] : []),
      readingTable(results),
      skippedTable(results),
    ],
  };
}

/** The sections that are open: those that `report` lists, or else what the config asks for, or else the sweep itself. */
function openNames(results: Results): readonly SectionName[] {
  if (results.report?.sections) return results.report.sections;
  if (leadsWithPaper(results)) return ["paper"];
  const asksForSomething = results.claims.length + results.figures.length + results.tables.length > 0;
  return asksForSomething ? ["claims", "figures", "tables"] : ["sweeps", "graphs"];
}

/** Runs that went wrong, and how files were read, bear on every number, and so are in every report. */
export function outlinesOf(results: Results, findings: Findings): Outline[] {
  const names = sectionNames(results);
  const open = [...new Set(openNames(results))];
  const outlines = (name: SectionName): Outline[] => OUTLINES[name](results, findings);
  return [
    ...open.flatMap(outlines),
    { id: "problems", title: "Runs that need a look", tables: [problemTable(results)] },
    ...names
      .filter((name) => !open.includes(name))
      .flatMap(outlines)
      .map(folded),
    method(results, findings, names),
  ];
}
