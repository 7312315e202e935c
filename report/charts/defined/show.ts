/** The last step of a figure's query: each mark makes its chart of the curves. */
import type { Range } from "../../../experiments/language/decide.ts";
import { groupBy } from "../../../graph/collections.ts";
import { printableText } from "../../folder/results.ts";
import { compareKeys } from "../../query/group.ts";
import { hullOf } from "../../query/ranges.ts";
import { reportedMark } from "../../query/reported.ts";
import { namesRuns } from "../../query/select.ts";
import { precise } from "../../statistics/summaries.ts";
import { inWords } from "../../wording.ts";
import { type Axis, suitsLog } from "../axes.ts";
import { type Chart, drawable } from "../figure.ts";
import { type BoxRow, boxChart } from "../kinds/box-chart.ts";
import { heatChart } from "../kinds/heat-chart.ts";
import { type Point, type Series, seriesChart } from "../kinds/series-chart.ts";
import type { Description } from "./caption/caption.ts";
import { fitInWords, fitSentences, gapSentences, marksInWords, tracedSentences } from "./caption/marks.ts";
import type { Account } from "./caption/missing.ts";
import type { Curve, Plot } from "./curves.ts";
import { boxOf, cdfsOf, type Distributed, distributed, isBracketed, samplesIn } from "./distributions.ts";
import { isReference, stylesOf } from "./looks.ts";
import { endName, measureNames, namesOf, splitOf, xTitleOf, yTitleOf } from "./names.ts";
import {
  fitOf,
  hasBracket,
  type Positions,
  pointsOf,
  positionsOf,
  type Traced,
  traced,
  withEnds,
} from "./points.ts";

export interface Shown extends Description {
  /** It is missing if a logarithmic axis has no place for any point. */
  readonly chart?: Chart;
}

const MAX_MARKERS_ON_LINE = 40;
const MAX_MARKERS_ON_CDF = 7;

function axisOf({ definition }: Plot, key: "x" | "y", title: string, values: readonly number[]): Axis {
  const domain = definition[`${key}Range`]?.map(Number) as Range | undefined;
  const suits =
    definition.mark !== "heat" && suitsLog([...values, ...(domain ?? [])], Boolean(definition.fit));
  return {
    title: printableText(title),
    log: definition.log ? [key, "both"].includes(definition.log) : suits,
    whole: values.every(Number.isInteger) && !values.every((value) => value === 0 || value === 1),
    domain,
  };
}

function axesOf(plot: Plot, curves: readonly Curve[], series: readonly Series[]): { x: Axis; y: Axis } {
  const points = series.flatMap((each) => each.points);
  return {
    x: axisOf(
      plot,
      "x",
      xTitleOf(plot, curves),
      points.map(({ x }) => x),
    ),
    y: axisOf(
      plot,
      "y",
      yTitleOf(plot),
      points.map(({ y }) => y),
    ),
  };
}

/** Among markers, a y that is the same as x is the diagonal. It has no ends, and crosses the whole chart. */
const isDiagonal = (plot: Plot, curves: readonly Curve[], curve: Curve): boolean =>
  plot.definition.mark === "point" &&
  isReference(plot, curves, curve) &&
  curve.line.measure.expression.text === plot.x.text;

function diagonalAcross(points: readonly Point[]): Point[] {
  const [low, high] = hullOf(points.flatMap(({ x, y }) => [x, y]));
  const ends = low < high ? [low, high] : [low - Math.abs(low) / 4 || -1, high + Math.abs(high) / 4 || 1];
  return ends.map((end) => ({ x: end, y: end, columns: { median: end, min: end, max: end } }));
}

function tracedCurves(plot: Plot, curves: readonly Curve[], positions: Positions): Traced[] {
  const all = curves.map((curve) => traced(plot, curve, positions)).filter(({ spots }) => spots.length > 0);
  return withEnds(all, hasBracket).flatMap((curve) => {
    if (positions.names || !isDiagonal(plot, all, curve)) return curve;
    return curve.end === 0 ? [] : { ...curve, end: undefined };
  });
}

/** For the marks `line`, `point` and `heat`. */
function showPoints(plot: Plot, given: readonly Curve[]): Shown {
  const { mark, fit: law } = plot.definition;
  const positions = positionsOf(plot, given);
  const { names } = positions;
  const curves = tracedCurves(plot, given, positions);
  const split = splitOf(plot, curves);
  const styleOf = stylesOf(plot, split, curves, !names);
  const allPoints = curves.map((curve) => pointsOf(plot, curve));
  const allNames = namesOf(plot, split, curves);
  const series = curves.map((curve, i) => {
    const { id, name, panel, isLowerEnd } = allNames[i];
    const fit = law && !names ? fitOf(plot, curve) : undefined;
    const [key] = curve.part.keys;
    const by = curve.part.keys.length > 1 ? curve.part.name : typeof key === "number" ? precise(key) : key;
    const points =
      !names && isDiagonal(plot, curves, curve) ? diagonalAcross(allPoints.flat()) : allPoints[i];
    const scattered = curve.ofGraphs || Boolean(names);
    return {
      curve,
      fit,
      id,
      name: drawable(printableText(fit && !panel ? `${name}: ${fitInWords(fit, "exponent")}` : name)),
      panel: panel && printableText(panel),
      style: styleOf(curve),
      points: points.map((point) => ({
        ...point,
        columns: { ...point.columns, ...(split !== "none" && { by }), ...fit },
      })),
      scattered,
      isLowerEnd,
      markerEvery: scattered ? 1 : Math.ceil(points.length / MAX_MARKERS_ON_LINE),
    };
  });
  const { x, y } = axesOf(plot, curves, series);
  const options = { x: names ? { title: x.title, names } : x, y, series };
  const chart =
    mark === "heat"
      ? heatChart(options, plot.by.map(({ text }) => inWords(text)).join(", "))
      : seriesChart(options);
  const isMerged = curves.every((curve) => curve.isMerged);
  return {
    chart,
    accounts: curves.map((curve) => ({ curve, valued: curve.spots.flatMap(({ cell }) => cell.samples) })),
    marks: marksInWords(plot, curves),
    sentences: [
      ...(isMerged ? [`Neighbouring values of ${inWords(plot.x.text)} are merged.`] : []),
      ...gapSentences(plot, curves, allNames, names),
      ...tracedSentences(plot, curves, chart?.data ?? []),
      ...(law ? fitSentences(series) : []),
    ],
  };
}

function distributedCurves(plot: Plot, curves: readonly Curve[]): Distributed[] {
  return withEnds(
    curves.map((curve) => distributed(plot, curve)),
    isBracketed,
  );
}

const accountsOf = (curves: readonly Distributed[]): Account[] =>
  curves.map((curve) => ({ curve, valued: samplesIn(curve) }));

function showCdf(plot: Plot, given: readonly Curve[]): Shown {
  const curves = distributedCurves(plot, given);
  const split = splitOf(plot, curves);
  const styleOf = stylesOf(plot, split, curves, true);
  const allNames = namesOf(plot, split, curves);
  const series = cdfsOf(plot.results, curves).map((points, i): Series => {
    const { name, ...names } = allNames[i];
    const markerEvery = Math.ceil(points.length / MAX_MARKERS_ON_CDF);
    return { ...names, name: drawable(printableText(name)), style: styleOf(curves[i]), points, markerEvery };
  });
  const isShort = curves.some(({ distributions }) =>
    [...distributions.values()].some(({ samples, groupSize }) => samples.length < groupSize),
  );
  return {
    chart: seriesChart({ ...axesOf(plot, curves, series), series, steps: true }),
    accounts: accountsOf(curves),
    marks: "a curve counts the graphs whose value is at most x",
    sentences: isShort
      ? ["A graph without a value is never counted, but is among those that a share is of."]
      : [],
  };
}

/** Rows stand in the order of x if it is a number, and otherwise the one with the least median comes first. */
function boxRowsOf(plot: Plot, curves: readonly Distributed[]): BoxRow[] {
  const hasPanels = plot.x.text !== '""' && plot.by.length + plot.conditions.size > 0;
  const entries = curves.flatMap((curve) =>
    [...curve.distributions].map(([x, distribution]) => {
      const shown = x === "" ? curve.part.name : typeof x === "number" ? precise(x) : x;
      const subject = `${shown}${curve.options && ` (${curve.options})`}`;
      const cases = distribution.samples.flatMap((sample) => sample.cases);
      // The boxes of a row share its name, so a mark that belongs to one of them stands in the legend.
      const mark = namesRuns([curve.line.measure.expression])
        ? reportedMark(plot.results, curve.line.measure.expression, cases)
        : "";
      const name = subject + mark + endName(curve);
      const panel = hasPanels ? curve.part.name : undefined;
      return {
        x,
        subject,
        name,
        panel,
        measure: curve.line.measure,
        box: boxOf(plot.results, distribution, curve.end),
      };
    }),
  );
  const rows = [...groupBy(entries, ({ name, panel }) => `${panel}\n${name}`).values()].flatMap((same) => {
    const boxes = plot.measures.map((each) => same.find(({ measure }) => measure === each)?.box);
    const first = boxes.find(Boolean);
    return first ? { ...same[0], boxes, first } : [];
  });
  const panels = [...new Set(rows.map(({ panel }) => panel))];
  // The two ends of a bracket stay together, and go by the upper one.
  const pairs = [...groupBy(rows, ({ subject, panel }) => `${panel}\n${subject}`).values()].sort(
    ([a], [b]) =>
      panels.indexOf(a.panel) - panels.indexOf(b.panel) ||
      (typeof a.x === "number" || typeof b.x === "number"
        ? compareKeys(a.x, b.x)
        : a.first.median - b.first.median || a.first.q3 - b.first.q3 || a.first.max - b.first.max),
  );
  return pairs.flat();
}

function showBoxes(plot: Plot, given: readonly Curve[]): Shown {
  const curves = distributedCurves(plot, given);
  const rows = boxRowsOf(plot, curves);
  const extremes = rows.flatMap(({ boxes }) => boxes.flatMap((box) => (box ? [box.min, box.max] : [])));
  const measures = measureNames(plot, curves);
  const values = axisOf(plot, "y", yTitleOf(plot), extremes);
  const names = { column: plot.x.text, title: plot.x.text === '""' ? "" : xTitleOf(plot, curves) };
  const hasPlace = rows.length > 0 && !(values.log && extremes.some((value) => value <= 0));
  return {
    chart: hasPlace ? boxChart({ names, values, measures, rows }) : undefined,
    accounts: accountsOf(curves),
    marks: "a marker is a median, a thick bar spans the quartiles, and a thin one all values",
    sentences: [],
  };
}

export function show(plot: Plot, curves: readonly Curve[]): Shown {
  if (plot.definition.mark === "box") return showBoxes(plot, curves);
  return plot.definition.mark === "cdf" ? showCdf(plot, curves) : showPoints(plot, curves);
}
