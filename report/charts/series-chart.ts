/** The chart that most figures are: named series of points, lines and bands, under a legend that filters them. */
import { groupBy } from "../collections.ts";
import { precise, spreadOf, tidy } from "../statistics/summaries.ts";
import { type Axis, axisEncoding, domainOf } from "./axes.ts";
import { type Chart, type Datum, type Spec, tooltips } from "./figure.ts";
import { labelLayers } from "./line-labels.ts";
import type { Style } from "./style.ts";

export interface Point {
  readonly x: number;
  readonly y: number;
  /** The band around y. */
  readonly low?: number;
  readonly high?: number;
  /** How many graphs the point stands for, and one of them. */
  readonly graphs?: number;
  readonly example?: string;
  /** More for its row of the CSV file. */
  readonly columns?: Datum;
}

export interface Series {
  readonly name: string;
  /** In place of the name, at the end of its line. */
  readonly label?: string;
  readonly panel?: string;
  readonly style: Style;
  readonly points: readonly Point[];
  /** A marker on every so many points only, where there are many. */
  readonly markerEvery?: number;
  /** Markers only, with no line between them. */
  readonly scattered?: boolean;
}

export interface ChartOptions {
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  readonly steps?: boolean;
  /** Each line is labelled at its end, and there is no legend. */
  readonly labelled?: boolean;
  /** Labelled vertical lines. */
  readonly posts?: readonly { x: number; label: string }[];
}

const MARKER_AREA = 46;

/** The legend's symbol for a series without markers. */
const LINE_SYMBOL = "M-2.2,0L2.2,0";

/** Merges values into at most `most` classes, if there are more than that: of equal ratio, if all are positive. */
export function classesOf(values: readonly number[], most: number): (value: number) => number {
  if (new Set(values).size <= most) return (value) => value;
  const { min, max } = spreadOf(values);
  const above = (value: number): number => (min > 0 ? Math.log(value / min) : value - min);
  return (value) => Math.min(most - 1, Math.floor((most * above(value)) / above(max)));
}

/** The items of each marker: those that share a cell, in a grid of at most `most` columns and rows. */
export function markersOf<T>(items: readonly T[], most: number, ...axes: ((item: T) => number)[]): T[][] {
  const classes = axes.map((of) => classesOf(items.map(of), most));
  return [...groupBy(items, (item) => axes.map((of, i) => classes[i](of(item))).join()).values()];
}

/** The channels that give each named series its look. They share one legend. */
export function styleEncodings(
  field: string,
  styles: readonly { name: string; style: Style }[],
  legend = true,
): Record<string, Spec> {
  const domain = styles.map(({ name }) => name);
  const channel = (pick: (style: Style) => unknown): Spec => ({
    field,
    type: "nominal",
    ...(legend ? { title: null } : { legend: null }),
    scale: { type: "ordinal", domain, range: styles.map(({ style }) => pick(style)) },
  });
  return {
    stroke: channel((style) => style.colour),
    fill: channel((style) => (style.hollow ? "white" : style.colour)),
    shape: channel((style) => style.marker ?? LINE_SYMBOL),
    strokeDash: channel((style) => style.dash ?? [1, 0]),
    ...(styles.some(({ style }) => style.large) && {
      size: { ...channel((style) => (style.large ? 150 : MARKER_AREA)), type: "ordinal" },
    }),
  };
}

/** One chart for each value of the field `panel`, on shared axes. */
export function inPanels(spec: Spec, panels: readonly string[]): Spec {
  const columns = panels.length > 16 ? 4 : panels.length > 4 ? 3 : 2;
  const header = { title: null, labelFontSize: 11, labelPadding: 4, labelLimit: 0 };
  return {
    width: undefined,
    height: undefined,
    columns,
    transform: [{ calculate: `indexof(panels, datum.panel)`, as: "place" }],
    params: [{ name: "panels", value: panels }],
    facet: { field: "place", type: "ordinal", header: { ...header, labelExpr: "panels[datum.value]" } },
    spec: { width: columns > 2 ? 170 : 210, height: columns > 2 ? 140 : 190, ...spec },
    resolve: { axis: { x: "independent" }, legend: { color: "shared" } },
  };
}

/** Undefined if there is nothing to draw. */
export function seriesChart(options: ChartOptions): Chart | undefined {
  const { x, y, series: all, steps, labelled, posts = [] } = options;
  const course = ({ points }: Series): string => points.map((point) => [point.x, point.y]).join(" ");
  const series = all.filter((one) => one.points.length > 0);
  const fits = (point: Point): boolean => !(x.log && point.x <= 0) && !(y.log && point.y <= 0);
  const shown = series.flatMap(({ points }) => points.filter(fits));
  if (shown.length === 0) return undefined;
  const heights = shown
    .flatMap(({ y: at, low = at, high = at }) => [at, low, high])
    .filter((at) => !y.log || at > 0);
  const domain = domainOf(y, heights);
  const round = series[0].points[0].columns ? precise : tidy;
  const clipped = (value: number): number => round(y.log && value <= 0 ? domain[0] : value);
  const renamed = series.some(({ name, points }) => (points[0].columns?.series ?? name) !== name);
  const data = series.flatMap(({ name, points, style, scattered, panel, markerEvery = 1 }) =>
    points.map(
      (point, i): Datum => ({
        series: name,
        x: x.names?.[point.x] ?? round(point.x),
        y: round(point.y),
        low: clipped(point.low ?? point.y),
        high: round(point.high ?? point.y),
        graphs: point.graphs ?? "",
        example: point.example ?? "",
        drawn: !fits(point) ? "no" : scattered || points.length === 1 ? "points" : "line",
        marker: (style.marker || points.length === 1) && (points.length - 1 - i) % markerEvery === 0 ? 1 : 0,
        ...point.columns,
        ...(renamed && { legend: name }),
        ...(panel !== undefined && { panel }),
      }),
    ),
  );
  const field = renamed ? "legend" : "series";
  const drawnAs = (style: string): Spec => ({ filter: { field: "drawn", equal: style } });
  const looks = styleEncodings(
    field,
    [...groupBy(series, ({ name }) => name).values()].map(([first]) => first),
    !labelled,
  );
  const chosen = { filter: labelled ? "true" : { param: "chosen" } };
  const drawable = { filter: "datum.drawn != 'no'" };
  const interpolate = steps ? "step-after" : "linear";
  const spread = { y: { field: "low", type: "quantitative" }, y2: { field: "high" } };
  const banded = data.filter(({ low, high }) => low !== high);
  const band = banded.length > 0 && { low: "From", high: "To" };
  const tooltip = tooltips({
    series: "Series",
    x: x.title,
    y: y.title,
    ...band,
    graphs: "Graphs",
    example: "Such as",
  });
  const power = { calculate: "datum.constant * pow(datum.x, datum.exponent)", as: "y" };
  // Each layer takes long to compile, so those with nothing to draw are left out.
  const layer = [
    banded.some(({ drawn }) => drawn === "line") && {
      transform: [chosen, drawnAs("line")],
      mark: { type: "area", opacity: 0.15, interpolate, clip: true },
      encoding: { ...spread, color: { ...looks.stroke, legend: null } },
    },
    banded.some(({ drawn }) => drawn === "points") && {
      transform: [chosen, drawnAs("points")],
      mark: { type: "rule", opacity: 0.5, clip: true },
      encoding: { ...spread, stroke: looks.stroke },
    },
    {
      transform: [chosen, drawnAs("line")],
      mark: { type: "line", strokeWidth: 1.6, interpolate, clip: true },
      encoding: { stroke: looks.stroke, strokeDash: looks.strokeDash },
    },
    data.some((datum) => "exponent" in datum) && {
      transform: [chosen, drawable, power, { filter: "isFinite(datum.y) && datum.x > 0" }],
      mark: { type: "line", strokeWidth: 0.8, strokeDash: [6, 3], clip: true },
      encoding: { stroke: looks.stroke },
    },
    {
      ...(!labelled && {
        params: [{ name: "chosen", select: { type: "point", fields: [field] }, bind: "legend" }],
      }),
      transform: [chosen, drawable],
      mark: { type: "point", size: MARKER_AREA, strokeWidth: 1.3 },
      // Points without a marker stay, unseen, to carry their tooltips.
      encoding: { ...looks, opacity: { condition: { test: "datum.marker", value: 0.9 }, value: 0 }, tooltip },
    },
  ].filter(Boolean);
  const across = shown.map((point) => point.x);
  const encoding = {
    x: axisEncoding("x", x, across),
    y: axisEncoding("y", y, heights),
    ...(x.names && { xOffset: { field, sort: null } }),
  };
  const marked = posts.flatMap(({ x: at, label: text }, i) => {
    const [data, top] = [{ values: [{ x: at }] }, { y: { value: 0 } }];
    const look = { align: "left", baseline: "top", dx: 4, dy: 2 + 12 * i, fontSize: 10, color: "#444" };
    return [
      { data, mark: { type: "rule", color: "#b5b5b5" }, encoding: { ...top, y2: { value: "height" } } },
      { data, mark: { type: "text", text, ...look }, encoding: top },
    ];
  });
  const lines = [
    ...groupBy(labelled ? series.filter(({ points }) => points.some(fits)) : [], course).values(),
  ].map((same) => ({
    text: same.map(({ name, label = name }) => label),
    colour: same[same.length - 1].style.colour,
    end: same[0].points.findLast(fits) as Point,
  }));
  const spec = {
    encoding,
    layer: [...marked, ...layer, ...(labelled ? labelLayers(lines, domain, y.log) : [])],
    resolve: { legend: { color: "independent" } },
  };
  const panels = [...new Set(series.flatMap(({ panel }) => panel ?? []))];
  return { data, spec: panels.length > 0 ? inPanels(spec, panels) : spec };
}
