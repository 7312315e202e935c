/** The part of a report that is about the paper. */
import type { FigureDefinition } from "../../experiments/language/definitions/figure.ts";
import { isOurs } from "../charts/style.ts";
import { verdictHtml } from "../claims/claims-table.ts";
import type { Finding } from "../claims/findings.ts";
import { exampleFigures } from "../drawing/example-figures.ts";
import type { Results } from "../folder/results.ts";
import type { Outline } from "../outline.ts";
import { boundTable, slackTable, worstTable } from "./bound-tables.ts";
import { BOUNDS, type Bound, DENSE, findingOn, PATH, runsUnder, TREE } from "./bounds.ts";
import { conjectureSentences, constantFigures, constantSentences, constantTable } from "./constant.ts";
import { baselineFigures, diagonalFigures, ratioFigures, roundsFigures } from "./figures.ts";
import { overviewFigure } from "./overview.ts";
import { pathLengthSentences } from "./path-length.ts";
import { lemma6Sentences, treeLengthSentences, treeLengthTable } from "./tree-length.ts";
import { winsSentences, winsTable } from "./wins.ts";

export const SOURCE =
  "The paper’s claims are those of Shahin Kamali, Avery Miller and Kenny Zhang, “Burning Two Worlds: Algorithms for Burning Dense and Tree-like Graphs”, arXiv 1909.00530. It was published as “Burning Two Worlds”, SOFSEM 2020, LNCS 12011; of that version, only the abstract was read.";
export const LATER_BOUNDS =
  "√(3n/(δ+1)) is the leading term of the greatest b among connected graphs with this n and δ (arXiv 2303.14039, with arXiv 2207.04035), and no bound for a single graph. √(4n/3) + 1 is the bound of Bastide et al. for connected graphs, and ⌈√n⌉ the conjectured one.";

/** Whether the sweep is about the paper: it runs the three algorithms on their own families, and nothing of a user's. */
export function isAudit(results: Results): boolean {
  const atHome = (bound: Bound): boolean =>
    runsUnder(results, bound).some((run) => bound.home.includes(run.family));
  return (
    results.claims.length + results.figures.length + results.tables.length === 0 &&
    results.algorithms.every(isOurs) &&
    BOUNDS.every((bound) => runsUnder(results, bound).length > 0) &&
    BOUNDS.some(atHome)
  );
}

/** The verdict on each bound, by the name of the chart that it stands beside. */
function badgesOf(findings: readonly Finding[], nameOf: (bound: Bound) => string): Outline["badges"] {
  return new Map(BOUNDS.map((bound) => [nameOf(bound), verdictHtml(findingOn(bound, findings).verdict)]));
}

export function overviewSection(results: Results, findings: readonly Finding[]): Outline {
  return {
    id: "overview",
    title: "",
    charts: BOUNDS.map((bound) => overviewFigure(results, bound)),
    badges: badgesOf(findings, ({ id }) => `overview-${id}`),
  };
}

export function paperSections(results: Results, findings: readonly Finding[]): Outline[] {
  const about = (bound: Bound, ...more: FigureDefinition[]): Outline => ({
    id: bound.id,
    title: `${bound.source}: ${bound.formula}`,
    charts: [...diagonalFigures(results, bound), ...roundsFigures(results, bound), ...more],
    badges: badgesOf(findings, ({ id }) => `${id}-against-bound`),
  });
  return [
    {
      id: "corrections",
      title: "Corrections and notes",
      paragraphs: findings.flatMap(({ claim, corrections }) =>
        corrections.map((text) => `${claim.name}. ${text}`),
      ),
      drawings: () => exampleFigures(results, "disconnected", "complete", "above-diameter"),
    },
    {
      id: "bounds",
      title: "How tight are the bounds?",
      tables: [boundTable(results, findings), slackTable(results)],
    },
    {
      ...about(DENSE, ...constantFigures(results)),
      paragraphs: [...constantSentences(results), ...conjectureSentences(results)],
      tables: [constantTable(results)],
    },
    { ...about(PATH), paragraphs: pathLengthSentences(results) },
    {
      ...about(TREE, ...baselineFigures(results)),
      paragraphs: [...treeLengthSentences(results), ...winsSentences(results), ...lemma6Sentences(results)],
      tables: [treeLengthTable(results), winsTable(results)],
    },
    {
      id: "ratios",
      title: "Approximation ratios",
      charts: [PATH, TREE].flatMap((bound) => ratioFigures(results, bound)),
    },
    {
      id: "worst",
      title: "Worst cases",
      drawings: () => exampleFigures(results, "worst"),
      tables: [worstTable(results)],
    },
  ];
}
