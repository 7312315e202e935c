/** What a figure mixes: what varies within a point, and what changes along a line though its axis does not say so. */
import { combinationsOf } from "../../../../experiments/language/parameters/combination.ts";
import type { Settings } from "../../../../experiments/language/parameters/settings.ts";
import { allTerms } from "../../../../experiments/language/tree.ts";
import { FILE_FAMILY, type ResultRow } from "../../../../experiments/sweep/plan/schema.ts";
import { groupBy } from "../../../../graph/collections.ts";
import { variantOf } from "../../../folder/results.ts";
import { differing, optionsOf } from "../../../query/group.ts";
import type { Case } from "../../../query/reading.ts";
import { inWords, listed } from "../../../wording.ts";
import type { Curve, Plot } from "../curves.ts";
import { xTitleOf } from "../names.ts";
import { casesIn, type Traced } from "../points.ts";

const FAMILY = "the family with its parameters";

const settingsOfGraph = (graph: ResultRow): Settings => combinationsOf(graph)[0].settings;
const mixesFamilies = (cases: readonly Case[]): boolean =>
  cases.some(({ graph }) => graph.family !== cases[0].graph.family);

/** What tells the cases of a group apart. */
function variesIn(group: readonly Case[]): string[] {
  const algorithms =
    new Set(group.map(({ run }) => run && variantOf(run.row))).size > 1 ? ["the algorithm"] : [];
  if (mixesFamilies(group)) return [FAMILY, ...algorithms];
  const kinds = groupBy(group, ({ graph }) => settingsOfGraph(graph));
  const repeated = [...kinds.values()].some((same) => same.some(({ graph }) => graph !== same[0].graph));
  return [
    ...differing([...kinds.keys()]),
    ...differing(group.filter(({ graph }) => graph === group[0].graph).map(optionsOf)),
    ...algorithms,
    ...(repeated ? [group[0].graph.family === FILE_FAMILY ? "the file" : "the seed"] : []),
  ];
}

/** What differs between the points of a line, though its axis does not say so. */
function changesAlong({ x }: Plot, { placed }: Curve): string[] {
  const named = allTerms(x).map(({ word, name = word }) => name.replace(/\[\d+\]$/, ""));
  if (named.includes("family") || named.includes("graph")) return [];
  if (mixesFamilies(casesIn(placed))) return [FAMILY];
  return differing(placed.map(({ one }) => settingsOfGraph(one.graph))).filter(
    (name) => !named.includes(name),
  );
}

/** Where the family varies, its parameters go without saying. */
const distinct = (names: readonly string[]): string[] =>
  [...new Set(names)].filter(
    (name) => !names.includes(FAMILY) || name === FAMILY || name === "the algorithm",
  );

export function mixingSentences(plot: Plot, curves: readonly Traced[]): string[] {
  const { mark = "line" } = plot.definition;
  const scattered = curves.filter(({ ofGraphs }) => ofGraphs);
  const groups =
    scattered.length > 0
      ? scattered.map(({ placed }) => placed)
      : curves.flatMap(({ spots }) => spots.map(({ placed }) => placed));
  const mixed = groups.filter(({ length }) => length > 1).flatMap((group) => variesIn(casesIn(group)));
  const varied = distinct(mixed).filter((name) => scattered.length === 0 || name !== plot.x.text);
  const isLined = mark === "line" && plot.groupsByX && !varied.includes(FAMILY);
  const changed = distinct(isLined ? curves.flatMap((curve) => changesAlong(plot, curve)) : []).filter(
    (name) => !varied.includes(name),
  );
  const part = scattered.length > 0 ? "a series" : mark === "heat" ? "a cell" : "a point";
  const title = xTitleOf(plot, curves);
  const x = title.includes(" ") ? inWords(plot.x.text) : title;
  return [
    ...(varied.length > 0
      ? [`Within ${part}, ${listed(varied)} ${varied.length > 1 ? "vary" : "varies"}.`]
      : []),
    ...(changed.length > 0
      ? [`Along a line, ${listed(changed)} ${changed.length > 1 ? "change" : "changes"} with ${x}.`]
      : []),
  ];
}
