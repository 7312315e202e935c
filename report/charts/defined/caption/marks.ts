import type { Band } from "../../../../experiments/language/definitions/figure.ts";
import type { Statistic } from "../../../../experiments/language/words.ts";
import { sentenceOn } from "../../../query/notes.ts";
import { soleStatistic } from "../../../query/summarise.ts";
import { rounded } from "../../../rounding.ts";
import { MIN_GRAPHS_FOR_MEAN } from "../../../statistics/intervals.ts";
import type { PowerFit } from "../../../statistics/power-fit.ts";
import { tidy } from "../../../statistics/summaries.ts";
import { counted, inWords, listed } from "../../../wording.ts";
import type { Datum } from "../../figure.ts";
import { lacksGraphs } from "../../kinds/marks.ts";
import { hasTies } from "../../kinds/series-chart.ts";
import { bandOf } from "../bands.ts";
import type { Curve, Plot } from "../curves.ts";

import type { Names } from "../names.ts";
import { fitsGraphs, hasBracket, mergesMarkers, type Traced } from "../points.ts";
import { mixingSentences } from "./mixing.ts";

const MAX_FITS = 8;

/** "exponent 0.333 [0.321, 0.345]" */
export function fitInWords(fit: PowerFit, part: "exponent" | "constant"): string {
  const [value, low, high] = [fit[part], fit[`${part}_low`], fit[`${part}_high`]].map(
    (each) => each !== null && (part === "exponent" ? rounded(each, 3) : tidy(each)),
  );
  return `${part} ${value}${low === false ? "" : ` [${low}, ${high}]`}`;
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

export function placeSentences({ definition }: Plot, data: readonly Datum[]): string[] {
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

const MAX_GAPS_NAMED = 3;

/** Names the groups of which no graph has a value, in a series that is drawn elsewhere. */
export function gapSentences(
  plot: Plot,
  curves: readonly Traced[],
  names: readonly Names[],
  xNames?: readonly string[],
): string[] {
  const gaps = curves.flatMap(({ gaps: own, end }, i) => {
    const { name, panel } = names[i];
    const places = end === 0 ? [] : own.map((x) => xNames?.[x] ?? tidy(x));
    return places.map((x) => `${name}${panel ? ` with ${panel}` : ""} at ${inWords(plot.x.text)} = ${x}`);
  });
  if (gaps.length === 0) return [];
  const more = gaps.length > MAX_GAPS_NAMED ? [counted(gaps.length - MAX_GAPS_NAMED, "other point")] : [];
  return [`There is no value for ${listed([...gaps.slice(0, MAX_GAPS_NAMED), ...more])}.`];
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
