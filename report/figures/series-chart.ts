/** The chart that most figures are: named series of points, lines and bands, under a legend that filters them. */
import { groupBy, spreadOf, tidy } from "../statistics.ts";
import { type Axis, axisEncoding, domainOf } from "./axes.ts";
import type { Datum, Figure, Spec } from "./figure.ts";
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
}

export interface Series {
  readonly name: string;
  /** In place of the name, at the end of its line. */
  readonly label?: string;
  /** Left out if another series would hide it. */
  readonly optional?: boolean;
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

/** The legend's symbol for a series without markers. */
const LINE_SYMBOL = "M-2.2,0L2.2,0";
const MOST_POINTS = 24;

/** Merges positive values into at most `most` classes of equal ratio, if there are more than that. */
export function classesOf(values: readonly number[], most: number): (value: number) => number {
  if (new Set(values).size <= most) return (value) => value;
  const { min, max } = spreadOf(values);
  return (value) => Math.min(most - 1, Math.floor((most * Math.log(value / min)) / Math.log(max / min)));
}

/** For each x, the median of y, in a band from the least to the greatest. The example has the greatest y. */
export function medians<Row extends { graph: string }>(
  rows: readonly Row[],
  x: (row: Row) => number,
  y: (row: Row) => number | null,
): Point[] {
  const known = rows.filter((row) => y(row) !== null);
  const classOf = classesOf(known.map(x), MOST_POINTS);
  const points = [...groupBy(known, (row) => classOf(x(row))).values()].map((group): Point => {
    const { median, min, max, count } = spreadOf(group.map((row) => y(row) as number));
    const example = group.find((row) => y(row) === max)?.graph;
    return { x: spreadOf(group.map(x)).median, y: median, low: min, high: max, graphs: count, example };
  });
  return points.sort((a, b) => a.x - b.x);
}

export function withoutBand(point: Point): Point {
  return { ...point, low: point.y, high: point.y };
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
    scale: { domain, range: styles.map(({ style }) => pick(style)) },
  });
  return {
    stroke: channel((style) => style.colour),
    fill: channel((style) => (style.hollow ? "white" : style.colour)),
    shape: channel((style) => style.marker ?? LINE_SYMBOL),
    strokeDash: channel((style) => style.dash ?? [1, 0]),
  };
}

/** Undefined if there is nothing to draw. */
export function seriesChart({
  x,
  y,
  series: all,
  steps,
  labelled,
  posts = [],
}: ChartOptions): Pick<Figure, "data" | "spec"> | undefined {
  const course = ({ points }: Series): string => points.map((point) => [point.x, point.y]).join(" ");
  const hidden = (one: Series): boolean =>
    all.some((other) => other !== one && course(other) === course(one));
  const series = all.filter((one) => one.points.length > 0 && !(one.optional && hidden(one)));
  if (series.length === 0) return undefined;
  const data = series.flatMap(({ name, points, style, scattered, markerEvery = 1 }) =>
    points.map(
      (point, i): Datum => ({
        series: name,
        x: tidy(point.x),
        y: tidy(point.y),
        low: tidy(point.low ?? point.y),
        high: tidy(point.high ?? point.y),
        graphs: point.graphs ?? "",
        example: point.example ?? "",
        drawn: scattered || points.length === 1 ? "points" : "line",
        marker: (style.marker || points.length === 1) && (points.length - 1 - i) % markerEvery === 0 ? 1 : 0,
      }),
    ),
  );
  const column = (...fields: string[]): number[] =>
    data.flatMap((datum) => fields.map((field) => datum[field] as number));
  const drawnAs = (style: string): Spec => ({ filter: { field: "drawn", equal: style } });
  const looks = styleEncodings("series", series, !labelled);
  const chosen = { filter: labelled ? "true" : { param: "chosen" } };
  const interpolate = steps ? "step-after" : "linear";
  const spread = { y: { field: "low", type: "quantitative" }, y2: { field: "high" } };
  const tooltip = [
    { field: "series", title: "Series" },
    { field: "x", title: x.title },
    { field: "y", title: y.title },
    ...(data.some(({ low, high }) => low !== high)
      ? [
          { field: "low", title: "From" },
          { field: "high", title: "To" },
        ]
      : []),
    { field: "graphs", title: "Graphs" },
    { field: "example", title: "Such as" },
  ];
  const layer = [
    {
      transform: [chosen, drawnAs("line")],
      mark: { type: "area", opacity: 0.15, interpolate, clip: true },
      encoding: { ...spread, color: { ...looks.stroke, legend: null } },
    },
    {
      transform: [chosen, drawnAs("points")],
      mark: { type: "rule", opacity: 0.5, clip: true },
      encoding: { ...spread, stroke: looks.stroke },
    },
    {
      transform: [chosen, drawnAs("line")],
      mark: { type: "line", strokeWidth: 1.6, interpolate, clip: true },
      encoding: { stroke: looks.stroke, strokeDash: looks.strokeDash },
    },
    {
      params: labelled
        ? undefined
        : [{ name: "chosen", select: { type: "point", fields: ["series"] }, bind: "legend" }],
      transform: [chosen],
      mark: { type: "point", size: 46, strokeWidth: 1.3 },
      encoding: {
        ...looks,
        // Points without a marker stay, unseen, to carry their tooltips.
        opacity: {
          condition: { test: { field: "marker", equal: 1 }, value: 0.9 },
          value: 0,
        },
        tooltip,
      },
    },
  ];
  const encoding = {
    x: axisEncoding("x", x, column("x")),
    y: axisEncoding("y", y, column("y", "low", "high")),
  };
  const marked = posts.flatMap(({ x: at, label }, i) => {
    const once = { data: { values: [{ x: at }] }, encoding: { y: { value: 0 } } };
    return [
      {
        ...once,
        mark: { type: "rule", color: "#b5b5b5" },
        encoding: { y: { value: 0 }, y2: { value: "height" } },
      },
      {
        ...once,
        mark: {
          type: "text",
          text: label,
          align: "left",
          baseline: "top",
          dx: 4,
          dy: 2 + 12 * i,
          fontSize: 10,
          color: "#444",
        },
      },
    ];
  });
  const lines = [...groupBy(series, course).values()].map((same) => ({
    text: same.map(({ name, label = name }) => label),
    colour: same[same.length - 1].style.colour,
    end: same[0].points[same[0].points.length - 1],
  }));
  const labels = labelled ? labelLayers(lines, domainOf(y, column("y", "low", "high")), y.log) : [];
  return {
    data,
    spec: {
      encoding,
      layer: [...marked, ...layer, ...labels],
      resolve: { legend: { color: "independent" } },
    },
  };
}
