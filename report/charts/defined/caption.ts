/** What a reader must know of a defined figure: what it shows, what it mixes, and what it leaves out. */
import { combinationsOf } from "../../../experiments/language/combination.ts";
import type { Band } from "../../../experiments/language/definitions/figure.ts";
import type { Settings } from "../../../experiments/language/settings.ts";
import { allTerms } from "../../../experiments/language/tree.ts";
import type { Statistic } from "../../../experiments/language/words.ts";
import { FILE_FAMILY, type ResultRow } from "../../../experiments/sweep/plan/schema.ts";
import { groupBy } from "../../collections.ts";
import { variantOf } from "../../folder/results.ts";
import { differing, optionsOf } from "../../query/group.ts";
import { graphsInWords, hasTrials, omissionsOf, sentenceOn } from "../../query/notes.ts";
import type { Case } from "../../query/reading.ts";
import { outcomeOn } from "../../query/select.ts";
import { soleStatistic } from "../../query/summarise.ts";
import { MIN_GRAPHS_FOR_MEAN } from "../../statistics/intervals.ts";
import type { PowerFit } from "../../statistics/power-fit.ts";
import { tidy } from "../../statistics/summaries.ts";
import { counted, inWords, listed } from "../../wording.ts";
import type { Datum } from "../figure.ts";
import { lacksGraphs } from "../kinds/marks.ts";
import { hasTies } from "../kinds/series-chart.ts";
import { bandOf } from "./bands.ts";
import type { Curve, Line, Plot } from "./curves.ts";
import { xTitleOf } from "./names.ts";
import { casesIn, fitsGraphs, hasBracket, mergesMarkers, type Traced } from "./points.ts";

const MAX_FITS = 8;
const FAMILY = "the family with its parameters";

/** "exponent 0.333 [0.321, 0.345]" */
export function fitInWords(fit: PowerFit, part: "exponent" | "constant"): string {
  const [value, low, high] = [fit[part], fit[`${part}_low`], fit[`${part}_high`]].map(
    (each) => each !== null && (part === "exponent" ? each.toFixed(3) : tidy(each)),
  );
  return `${part} ${value}${low === false ? "" : ` [${low}, ${high}]`}`;
}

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

function mixingSentences(plot: Plot, curves: readonly Traced[]): string[] {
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
  const x = xTitleOf(plot).includes(" ") ? inWords(plot.x.text) : xTitleOf(plot);
  return [
    ...(varied.length > 0
      ? [`Within ${part}, ${listed(varied)} ${varied.length > 1 ? "vary" : "varies"}.`]
      : []),
    ...(changed.length > 0
      ? [`Along a line, ${listed(changed)} ${changed.length > 1 ? "change" : "changes"} with ${x}.`]
      : []),
  ];
}

const STATISTICS: Readonly<Record<Statistic, string>> = {
  mean: "a mean",
  median: "a median",
  geomean: "a geometric mean",
  sd: "a standard deviation",
  sum: "a sum",
  min: "the least value",
  max: "the greatest value",
  count: "a number of graphs",
  share: "a share of graphs",
};

const BANDS: Readonly<Record<Band, string>> = {
  range: ", and a band spans the least to the greatest",
  quartiles: ", and a band spans the quartiles",
  ci95: ", and a band is a 95% confidence interval",
  none: "",
};

/** Completes "20 graphs; …". */
export function marksInWords(plot: Plot, curves: readonly Traced[]): string {
  if (curves.some(mergesMarkers)) return "a marker stands for all graphs at about its place";
  if (curves.some(({ ofGraphs }) => ofGraphs)) return "each marker is one graph";
  const noun = plot.definition.mark === "heat" ? "cell" : "point";
  const expressions = plot.measures.map(({ expression }) => expression);
  const statistics = new Set(expressions.filter(({ terms }) => terms.length > 0).map(soleStatistic));
  const [statistic] = statistics;
  const isSingle = curves.every(({ spots }) => spots.every(({ cell }) => cell.groupSize === 1));
  const what = statistics.size === 1 && statistic ? STATISTICS[statistic] : "a summary of its graphs";
  const band = expressions.map((each) => bandOf(plot, each)).find((each) => each !== "none") ?? "none";
  return isSingle && band !== "ci95" ? `each ${noun} is one graph` : `each ${noun} is ${what}${BANDS[band]}`;
}

function bandSentences(plot: Plot, curves: readonly Traced[], data: readonly Datum[]): string[] {
  const { band = "none" } = plot.definition;
  const without = plot.measures.filter(
    ({ expression }) => band !== "none" && bandOf(plot, expression) === "none",
  );
  const lacksInterval = ({ low, high }: Datum): boolean =>
    band === "ci95" && without.length === 0 && low === high;
  const isClipped = ({ drawn, low, min, y }: Datum): boolean =>
    drawn !== "no" &&
    band !== "quartiles" &&
    band !== "ci95" &&
    Number(min) <= 0 &&
    Number(low) > 0 &&
    low !== y;
  return [
    ...(without.length > 0
      ? [`There is no such band for ${listed(without.map(({ label }) => inWords(label)))}.`]
      : []),
    ...sentenceOn(
      curves.some(({ ofGraphs }) => ofGraphs) ? [] : data.filter(lacksInterval),
      "point",
      (points) => `There is no interval at ${points}, where the graphs are too few or all agree.`,
    ),
    ...(data.some(isClipped) ? ["A band that reaches 0 is clipped."] : []),
  ];
}

function placeSentences({ definition }: Plot, data: readonly Datum[]): string[] {
  const isOutside = (datum: Datum): boolean =>
    (["x", "y"] as const).some((axis) => {
      const [low, high] = definition[`${axis}Range`]?.map(Number) ?? [];
      return Number(datum[axis]) < low || Number(datum[axis]) > high;
    });
  return [
    ...sentenceOn(
      data.filter(({ drawn }) => drawn === "no"),
      "point",
      (points) => `${points} at or below 0 cannot be drawn on a logarithmic axis.`,
    ),
    ...sentenceOn(data.filter(isOutside), "point", (points) => `Outside the ranges of the axes: ${points}.`),
    ...(hasTies(data) ? ["Markers that coincide are set side by side."] : []),
    ...(definition.mark !== "cdf" && data.some(lacksGraphs)
      ? ["A mark such as 3/5 means that only 3 of its 5 graphs have a value."]
      : []),
  ];
}

export function fitSentences(fits: readonly { id: string; curve: Curve; fit?: PowerFit }[]): string[] {
  const found = fits.flatMap(({ id, fit }) =>
    fit ? `${inWords(id)}: ${fitInWords(fit, "exponent")}, ${fitInWords(fit, "constant")}.` : [],
  );
  if (found.length === 0)
    return ["A power cannot be fitted, for lack of two values of x with x and y above 0."];
  const noun = fits.every(({ curve }) => fitsGraphs(curve)) ? "graph" : "point";
  return [
    `The fit is constant·x^exponent, by least squares on the logarithms of all ${noun}s with x and y above 0. Its 95% confidence intervals are from leaving out one ${noun} at a time. They need ${MIN_GRAPHS_FOR_MEAN} ${noun}s, and scatter among those that weigh most in the fit.`,
    ...(found.length > MAX_FITS ? ["The CSV file has the fits."] : found),
  ];
}

export function tracedSentences(plot: Plot, curves: readonly Traced[], data: readonly Datum[]): string[] {
  const isBlamedOnX = curves.some((curve) => curve.line.openKeys.length > 0 && !hasBracket(curve));
  return [
    ...(isBlamedOnX
      ? ["Each line is drawn with every bracket at its lower end, and again at its upper end."]
      : []),
    ...mixingSentences(plot, curves),
    ...bandSentences(plot, curves, data),
  ];
}

/** A curve, with the graphs that gave it a value and those on which a bracket bears. */
export interface Account {
  readonly curve: Curve;
  readonly valued: readonly ResultRow[];
  readonly bracketed: readonly ResultRow[];
}

function bracketSentences(plot: Plot, accounts: readonly Account[]): string[] {
  const open = accounts.filter(({ curve }) => curve.end !== undefined);
  const lines = [...new Set(open.map(({ curve }) => curve.line))];
  const words = lines.flatMap(({ measure, selection: { reading, cases } }) =>
    [measure.expression, plot.x, ...plot.by].flatMap((part) => reading.bracketedWords(part, cases)),
  );
  const graphs = lines.flatMap(({ openKeys, selection }) =>
    openKeys.length > 0
      ? selection.cases.filter(({ values }) => values.some(Array.isArray)).map(({ graph }) => graph)
      : [],
  );
  return sentenceOn(
    [...graphs, ...open.flatMap(({ bracketed }) => bracketed)],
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
  const identities = (graphs: Iterable<ResultRow>): Set<string> =>
    new Set(Array.from(graphs, (graph) => results.identityOf(graph)));
  const own = accounts.filter(({ curve }) => curve.line === line);
  const shown = identities(own.flatMap(({ valued }) => valued));
  const { reading, cases, lacking } = line.selection;
  const missing = cases.filter(({ graph }) => !shown.has(results.identityOf(graph)));
  const isOutside = (one: Case): boolean =>
    conditions.size > 0 &&
    [...conditions.values()].every((each) => outcomeOn(reading, [each], one) !== "holds");
  const outside = identities(missing.filter(isOutside).map(({ graph }) => graph));
  const others = identities([...missing.map(({ graph }) => graph), ...lacking]);
  return {
    outside: [...outside],
    lacking: [...others].filter((id) => !shown.has(id) && !outside.has(id)).length,
  };
}

/** The runs that are left out on a graph which is shown, since they lack the option that x or `by` names. */
function unplacedRuns(line: Line, accounts: readonly Account[]): unknown[] {
  if (line.openKeys.length > 0) return [];
  const placed = new Set(accounts.flatMap(({ curve }) => (curve.line === line ? casesIn(curve.placed) : [])));
  if (placed.size === line.selection.cases.length) return [];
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

function missingSentences(plot: Plot, lines: readonly Line[], accounts: readonly Account[]): string[] {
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

/** What a kind of chart has to say for itself. */
export interface Description {
  readonly accounts: readonly Account[];
  /** Completes "20 graphs; …". */
  readonly marks: string;
  readonly sentences: readonly string[];
}

/** A caption that the definition gives comes first, and stands in for the text of `where`. */
export function captionOf(
  plot: Plot,
  lines: readonly Line[],
  data: readonly Datum[],
  description: Description,
): string {
  const { caption, where } = plot.definition;
  const { accounts, marks, sentences } = description;
  const shown = new Set(
    accounts.flatMap(({ valued }) => valued.map((graph) => plot.results.identityOf(graph))),
  );
  const cases = accounts
    .flatMap(({ curve }) => casesIn(curve.placed))
    .filter(({ graph }) => shown.has(plot.results.identityOf(graph)));
  return [
    ...(caption ? [caption] : []),
    `${graphsInWords(plot.results, cases, caption === undefined && where ? inWords(where) : undefined)}; ${marks}.`,
    ...(hasTrials(cases) ? ["Each graph counts once, whatever its number of trials."] : []),
    ...bracketSentences(plot, accounts),
    ...sentences,
    ...missingSentences(plot, lines, accounts),
    ...omissionsOf(lines.map(({ selection }) => selection)),
    ...placeSentences(plot, data),
  ].join(" ");
}
