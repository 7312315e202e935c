import { groupBy } from "../../../../graph/collections.ts";
import { variantOf } from "../../../folder/results.ts";
import { sentenceOn } from "../../../query/notes.ts";
import type { Case } from "../../../query/reading.ts";
import { hasBrackets } from "../../../query/reading.ts";
import { outcomeOn } from "../../../query/select.ts";
import type { Sample } from "../../../query/summarise.ts";
import { counted, inWords, listed } from "../../../wording.ts";
import type { Curve, Line, Plot } from "../curves.ts";
import { casesIn } from "../points.ts";

/** A curve, with the graphs that gave it a value. */
export interface Account {
  readonly curve: Curve;
  readonly valued: readonly Sample[];
}

export function bracketSentences(plot: Plot, accounts: readonly Account[]): string[] {
  const open = accounts.filter(({ curve }) => curve.end !== undefined);
  const lines = [...new Set(open.map(({ curve }) => curve.line))];
  const words = lines.flatMap(({ measure, selection: { reading, cases } }) =>
    [measure.expression, plot.x, ...plot.by].flatMap((part) => reading.bracketedWords(part, cases)),
  );
  const cases = open.flatMap(({ curve }) =>
    curve.line.openKeys.length > 0 ? curve.line.selection.cases : casesIn(curve.placed),
  );
  return sentenceOn(
    cases.filter(hasBrackets).map(({ identity }) => identity),
    "graph",
    (some) => `${[...new Set(words)].join(" or ")} is only bracketed on ${some}, so both ends are shown.`,
  );
}

/** The graphs that a line selects and does not show: those that meet no condition of `by`, and those that lack a value. */
function missingFrom(
  { results, conditions }: Plot,
  line: Line,
  accounts: readonly Account[],
): { outside: string[]; lacking: number } {
  const shown = shownIn(accounts.filter(({ curve }) => curve.line === line));
  const { reading, cases, lacking } = line.selection;
  const missing = cases.filter(({ identity }) => !shown.has(identity));
  const isOutside = (one: Case): boolean =>
    conditions.size > 0 &&
    [...conditions.values()].every((each) => outcomeOn(reading, [each], one) !== "holds");
  const outside = new Set(missing.filter(isOutside).map(({ identity }) => identity));
  const others = new Set([
    ...missing.map(({ identity }) => identity),
    ...Array.from(lacking, (graph) => results.identityOf(graph)),
  ]);
  return {
    outside: [...outside],
    lacking: [...others].filter((id) => !shown.has(id) && !outside.has(id)).length,
  };
}

/** The identities of the graphs that gave a value. */
export function shownIn(accounts: readonly Account[]): Set<string> {
  const shown = new Set<string>();
  for (const { valued } of accounts) for (const { identity } of valued) shown.add(identity);
  return shown;
}

/** The runs that are left out on a graph which is shown, since they lack the option that x or `by` names. */
function unplacedRuns(line: Line, accounts: readonly Account[]): unknown[] {
  if (line.openKeys.length > 0 || line.selection.reading.terms.every(({ word }) => word !== "option"))
    return [];
  const placed = new Set(accounts.flatMap(({ curve }) => (curve.line === line ? casesIn(curve.placed) : [])));
  const runsOf = ({ graph, named, run }: Case): string[] =>
    [...named.values(), ...(run ? [run.row] : [])].map((row) => `${graph.graph}\n${variantOf(row)}`);
  const [graphs, used] = [
    new Set([...placed].map(({ graph }) => graph)),
    new Set([...placed].flatMap(runsOf)),
  ];
  return line.selection.cases
    .flatMap((one) => (graphs.has(one.graph) ? runsOf(one) : []))
    .filter((run) => !used.has(run));
}

export function missingSentences(plot: Plot, lines: readonly Line[], accounts: readonly Account[]): string[] {
  const missing = new Map(lines.map((line) => [line, missingFrom(plot, line, accounts)]));
  const outside = [...missing.values()].flatMap((each) => each.outside);
  const byCount = groupBy(lines, (line) => missing.get(line)?.lacking ?? 0);
  byCount.delete(0);
  const lacking = [...byCount].map(([count, same]) => {
    const which =
      same.length < lines.length ? ` for ${listed(same.map(({ measure }) => inWords(measure.label)))}` : "";
    return `${counted(count, "graph")} ${count > 1 ? "lack" : "lacks"} a value${which}.`;
  });
  const unplaced = lines.flatMap((line) => unplacedRuns(line, accounts));
  return [
    ...lacking,
    ...sentenceOn(outside, "graph", (graphs) => `In no part of this figure: ${graphs}.`),
    ...sentenceOn(unplaced, "run", (runs) => `Left out, for want of a value such as an option's: ${runs}.`),
  ];
}
