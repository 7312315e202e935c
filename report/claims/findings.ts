/** Tests the paper's claims and the user's on every graph of a sweep. */
import type { Margin } from "../../experiments/language/decide.ts";
import { type GraphTest, isRunOf, namesIn, testOnRows } from "../../experiments/language/on-rows.ts";
import { parseClaim } from "../../experiments/language/parse.ts";
import type { Condition, Formula } from "../../experiments/language/tree.ts";
import { type Counts, noCounts, sidesInWords } from "../../experiments/language/wording.ts";
import { STORED } from "../../experiments/language/words.ts";
import type { ResultRow } from "../../experiments/sweep/plan/schema.ts";
import { highest } from "../../graph/collections.ts";
import type { Results } from "../folder/results.ts";
import { counted } from "../wording.ts";
import { folderCommand, rebuildCommand } from "./rebuild.ts";

export interface Claim {
  readonly name: string;
  readonly statement: string;
  /** What is known beyond the statement. It is shown beside it, and is not tested. */
  readonly remark?: string;
  /** What is tested. */
  readonly claim: string;
  /** Set for a user's. */
  readonly own?: boolean;
  /** The family that it speaks of, if not all. */
  readonly family?: string;
  /** A consequence of the claim, which can refute it on a graph but not confirm it. */
  readonly implies?: { readonly claim: string; readonly words: Words };
  readonly words?: Words;
  /** The graphs that lie outside the claim as corrected, and what violations on them show, given their number in words. */
  readonly correction?: { readonly where: string; say(graphs: string): string };
  /** A slip in a proof or a summary. It gets a note, and does not bear on the verdict. */
  readonly aside?: { readonly claim: string; say(graphs: string): string };
}

/** The two sides on one graph. */
export type Words = (margin: Margin, row: ResultRow) => string;

export type Verdict = "held" | "held with a correction" | "failed" | "not tested by this sweep";

/** A graph that decides a claim. */
export interface Case {
  readonly row: ResultRow;
  readonly margin: Margin;
  readonly fails: boolean;
  /** Set if the graph lies outside the claim as corrected. */
  readonly excused: boolean;
  /** The two sides. */
  words(): string;
  command(): string;
  folderCommand(): string;
}

export interface Finding {
  readonly claim: Claim;
  /** What was tested, which may be one part of the claim. */
  readonly formula: Formula;
  readonly verdict: Verdict;
  readonly cases: readonly Case[];
  /** Graphs by outcome, for the claim as it is stated. */
  readonly counts: Counts;
  /** Runs that ended in an error or a timeout, and could have changed the verdict. */
  readonly unfinished: number;
  /** Graphs on which it was decided by reported rounds. */
  readonly reported: number;
  /** The worst violation if it failed, and otherwise the closest call. */
  readonly tightest?: Case;
  /** Corrections, and notes on slips, as far as this sweep shows them. */
  readonly corrections: readonly string[];
}

/** The sides, and which runs gave them where a name in the claim stands for several. */
function ownWords(margin: Margin, runs: GraphTest<ResultRow>["runs"], rows: readonly ResultRow[]): string {
  const which = [...runs].flatMap(([name, run]) => {
    const varies = (column: "options" | "trial"): boolean =>
      rows.some((row) => isRunOf(name, row) && row[column] !== run[column]);
    const marks = [
      varies("options") && run.options,
      varies("trial") && `trial ${run.trial}`,
      run.reported && "reported",
    ]
      .filter(Boolean)
      .join(", ");
    return marks ? [runs.size > 1 ? `${name}: ${marks}` : marks] : [];
  });
  return sidesInWords(margin) + (which.length > 0 ? ` (${which.join("; ")})` : "");
}

export function judge(claim: Claim, results: Results, formula = parseClaim(claim.claim, STORED)): Finding {
  const [implied, excuse, aside] = [claim.implies?.claim, claim.correction?.where, claim.aside?.claim].map(
    (text) => (text ? parseClaim(text, STORED) : undefined),
  );
  const namesRun = namesIn(formula).length > 0;
  const [cases, counts]: [Case[], Counts] = [[], noCounts()];
  let [unfinished, reported, asides] = [0, 0, 0];
  for (const graph of results.graphs.filter(({ family }) => family === (claim.family ?? family))) {
    const rows = results.rowsOn(graph);
    const direct = testOnRows(formula, rows);
    const indirect = implied && testOnRows(implied, rows);
    const refuted = indirect?.outcome === "fails";
    const { outcome, margin, row } = refuted ? indirect : direct;
    counts[outcome]++;
    unfinished += direct.unfinished;
    if (direct.isReported) reported++;
    if (!margin) continue;
    if (aside && testOnRows(aside, rows).outcome === "fails") asides++;
    const words = refuted ? claim.implies?.words : claim.words;
    cases.push({
      row,
      margin,
      fails: outcome === "fails",
      excused: excuse !== undefined && testOnRows(excuse, rows).outcome === "holds",
      words: () => words?.(margin, row) ?? ownWords(margin, testOnRows(formula, rows).runs, rows),
      command: () => rebuildCommand(row, namesRun && !refuted),
      folderCommand: () => folderCommand(row, namesRun && !refuted),
    });
  }

  const excused = cases.filter((each) => each.fails && each.excused).length;
  const corrections = [
    excused > 0 && claim.correction?.say(counted(excused, "graph")),
    asides > 0 && claim.aside?.say(counted(asides, "graph")),
  ];
  let verdict: Verdict = excused > 0 ? "held with a correction" : "held";
  if (counts.fails > excused) verdict = "failed";
  if (cases.length === 0) verdict = "not tested by this sweep";
  const regular = cases.filter((each) => !each.excused && each.fails === (verdict === "failed"));
  // Among equals, the largest graph says the most for a claim, and the smallest against it.
  const closeness = ({ margin, row, fails }: Case): number =>
    margin.strain + Number(row.n) * (fails ? -1e-15 : 1e-15);
  const tightest = cases.length > 0 ? highest(regular.length > 0 ? regular : cases, closeness) : undefined;
  return {
    claim,
    formula,
    verdict,
    cases,
    counts,
    unfinished,
    reported,
    tightest,
    corrections: corrections.filter((text) => typeof text === "string"),
  };
}

/** A finding for each part that the claim needs, as `a <= b <= c` needs `a <= b` and `b <= c`. */
export function partsOf(finding: Finding, results: Results): Finding[] {
  const { formula } = finding;
  const split = (all: Condition): Condition[] => (all.kind === "and" ? all.parts.flatMap(split) : [all]);
  if (formula.conclusion.kind !== "and") return [finding];
  return split(formula.conclusion).map((conclusion) =>
    judge(finding.claim, results, { ...formula, conclusion }),
  );
}

export function ownFindings(results: Results): Finding[] {
  return results.claims.map(({ name, claim }) =>
    judge({ name, claim, statement: claim, own: true }, results),
  );
}
