/** The chart that most figures are: named series of points, lines and bands, under a legend that filters them. */
import { groupBy } from "../../../graph/collections.ts";
import type { GraphSet } from "../../query/graph-set.ts";
import { precise } from "../../statistics/summaries.ts";
import { type Axis, axisEncoding, domainOf } from "../axes.ts";
import { type Chart, type Datum, type Spec, tooltips } from "../figure.ts";
import { LOWER_END_DASH, type Style } from "../style.ts";
import { lacksGraphs, MARKER_AREA, shortfallLayer, styleEncodings } from "./marks.ts";
import { inPanels } from "./panels.ts";

export interface Point {
  readonly x: number;
  readonly y: number;
  /** The band around y. */
  readonly low?: number;
  readonly high?: number;
  /** How many graphs the point stands for, and how many its group has. */
  readonly graphs?: number;
  readonly groupSize?: number;
  /** The graph whose own value is nearest to the point. */
  readonly example?: string;
  /** All graphs that the point stands for, with their renumbered copies. */
  readonly graphSet?: GraphSet;
  /** A line is broken where a group has no value. This counts such groups before the point. */
  readonly stretch?: number;
  /** More for its row of the CSV file. */
  readonly columns?: Datum;
}

export interface Series {
  /** In the legend. */
  readonly name: string;
  /** In the CSV file, if it differs. */
  readonly id?: string;
  readonly panel?: string;
  readonly style: Style;
  readonly points: readonly Point[];
  /** A marker on every so many points only, where there are many. */
  readonly markerEvery?: number;
  /** Markers only, with no line between them. */
  readonly scattered?: boolean;
  /** Set for the lower end of a bracket that shares its name, and so its entry in the legend, with the upper end. */
  readonly isLowerEnd?: boolean;
}

export interface ChartOptions {
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  readonly steps?: boolean;
}

/** The `graphSets` of a chart that has a datum for each point. */
export const graphSetsOf = (series: readonly Series[]): GraphSet[][] =>
  series.flatMap(({ points }) => points.map(({ graphSet }) => (graphSet ? [graphSet] : [])));

/** Markers at one place stand side by side, this many pixels apart, and closer if they would pass the width. */
const TIE_STEP = 6;
const MAX_TIE_WIDTH = 24;
const MAX_FULL_SIZE_MARKERS = 100;

/** A logarithmic axis has no place for 0 or less. */
const hasPlace = ({ x, y }: ChartOptions, point: Point): boolean =>
  !(x.log && point.x <= 0) && !(y.log && point.y <= 0);

/** `floor` stands in for the lower end of a band that has no place. */
function rowsOf(options: ChartOptions, floor: number): Datum[] {
  const { x, y, series } = options;
  const isRenamed = series.some(({ name, id = name }) => id !== name);
  const isBroken = series.some(({ points }) => points[0].stretch !== points[points.length - 1].stretch);
  const extra = new Set(series.flatMap(({ points }) => Object.keys(points[0]?.columns ?? {})));
  const blanks = Object.fromEntries([...extra].map((column) => [column, null]));
  return series.flatMap(({ name, id = name, points, style, scattered, panel, isLowerEnd, markerEvery = 1 }) =>
    points.map((point, i): Datum => {
      const { low = point.y, high = point.y, graphs = "", groupSize = graphs } = point;
      const isAlone = [points[i - 1], points[i + 1]].every((next) => !next || next.stretch !== point.stretch);
      const isMarked =
        isAlone ||
        (style.marker && (scattered || !isLowerEnd) && (points.length - 1 - i) % markerEvery === 0);
      return {
        series: id,
        x: x.names?.[point.x] ?? precise(point.x),
        y: precise(point.y),
        low: precise(y.log && low <= 0 ? floor : low),
        high: precise(high),
        graphs,
        example: point.example ?? "",
        drawn: !hasPlace(options, point) ? "no" : scattered || isAlone ? "points" : "line",
        marker: isMarked ? 1 : 0,
        ...blanks,
        ...point.columns,
        ...(isRenamed && { legend: name }),
        ...(panel !== undefined && { panel }),
        group_size: groupSize,
        ...(isBroken && { stretch: point.stretch ?? 0 }),
      };
    }),
  );
}

const CHOSEN: Spec = { filter: { param: "chosen" } };
const drawnAs = (kind: string): Spec[] => [CHOSEN, { filter: { field: "drawn", equal: kind } }];

/** Lines are cut at the frame. A marker on the frame would be cut in half, so those beyond it are left out instead. */
function withinFrame({ x, y }: ChartOptions): Spec[] {
  const ranges = Object.entries({ x: x.domain, y: y.domain }).flatMap(([field, range]) =>
    range ? { filter: { field, range } } : [],
  );
  return [CHOSEN, { filter: "datum.drawn != 'no'" }, ...ranges];
}

function lineLayers(data: readonly Datum[], looks: Record<string, Spec>, steps = false): (Spec | false)[] {
  const detail = ["series", "stretch"]
    .filter((field) => field in data[0])
    .map((field) => ({ field, type: "nominal" }));
  const interpolate = steps ? "step-after" : "linear";
  const band = { y: { field: "low", type: "quantitative" }, y2: { field: "high" } };
  const hasBand = (kind: string): boolean =>
    data.some(({ low, high, drawn }) => drawn === kind && low !== high);
  const power = [
    { filter: "isValid(datum.exponent) && datum.drawn != 'no' && datum.x > 0" },
    { calculate: "datum.constant * pow(datum.x, datum.exponent)", as: "y" },
  ];
  // Each layer takes long to compile, so those with nothing to draw are left out.
  return [
    hasBand("line") && {
      transform: drawnAs("line"),
      mark: { type: "area", opacity: 0.15, interpolate, clip: true },
      encoding: { ...band, color: { ...looks.stroke, legend: null }, detail },
    },
    hasBand("points") && {
      transform: drawnAs("points"),
      mark: { type: "rule", opacity: 0.5, clip: true },
      encoding: { ...band, stroke: looks.stroke },
    },
    {
      transform: drawnAs("line"),
      mark: { type: "line", strokeWidth: 1.6, interpolate, clip: true },
      encoding: { stroke: looks.stroke, strokeDash: looks.strokeDash, detail },
    },
    "exponent" in data[0] && {
      transform: [CHOSEN, ...power],
      mark: { type: "line", strokeWidth: 0.8, strokeDash: [6, 3], clip: true },
      encoding: { stroke: looks.stroke },
    },
  ];
}

/** Whether the markers of two series would hide each other. On an axis of names, each series has its own place. */
export function hasTies(data: readonly Datum[]): boolean {
  const marked = data.filter(({ marker, drawn, x }) => marker && drawn !== "no" && typeof x === "number");
  const nameOf = ({ series, legend = series }: Datum): unknown => legend;
  const places = groupBy(marked, ({ x, y, panel }) => `${x} ${y} ${panel}`);
  return [...places.values()].some((same) => same.some((datum) => nameOf(datum) !== nameOf(same[0])));
}

/** Gives each marker the `shift` in pixels that sets it beside the others at its place. */
function tieShifts(field: string): Spec[] {
  const groupby = ["x", "y", "marker"];
  const step = `min(${TIE_STEP}, ${MAX_TIE_WIDTH} / max(1, datum.tied - 1))`;
  return [
    { window: [{ op: "dense_rank", as: "turn" }], sort: [{ field }], groupby },
    { joinaggregate: [{ op: "max", field: "turn", as: "tied" }], groupby },
    { calculate: `(datum.turn - (datum.tied + 1) / 2) * ${step}`, as: "shift" },
  ];
}

function markerLayer(
  options: ChartOptions,
  data: readonly Datum[],
  field: string,
  looks: Record<string, Spec>,
): Spec {
  const large = options.series.filter(({ style }) => style.large).map(({ name }) => name);
  const shifts = hasTies(data) ? tieShifts(field) : [];
  const isCrowded = options.series.some(
    ({ scattered, points }) => scattered && points.length > MAX_FULL_SIZE_MARKERS,
  );
  const tooltip = tooltips({
    [options.series.some(({ isLowerEnd }) => isLowerEnd) ? "series" : field]: "Series",
    x: options.x.title,
    y: options.y.title,
    ...(data.some(({ low, high }) => low !== high) && { low: "From", high: "To" }),
    graphs: "Graphs",
    ...(data.some(lacksGraphs) && { group_size: "Out of" }),
    example: "Nearest graph",
  });
  return {
    params: [{ name: "chosen", select: { type: "point", fields: [field] }, bind: "legend" }],
    transform: [...withinFrame(options), ...shifts],
    mark: {
      type: "point",
      size: isCrowded ? MARKER_AREA / 2 : MARKER_AREA,
      strokeWidth: 1.3,
      ...(shifts.length > 0 && { xOffset: { expr: "datum.shift" } }),
    },
    // Points without a marker stay, unseen, to carry their tooltips.
    encoding: {
      ...looks,
      opacity: { condition: { test: "datum.marker", value: 0.9 }, value: 0 },
      // A large marker lies under the others.
      ...(large.length > 0 && {
        order: { condition: { test: { field, oneOf: large }, value: 0 }, value: 1 },
      }),
      tooltip,
    },
  };
}

/** Lower ends that share their names are dotted and hollow, and have one entry in the legend for all. */
function looksOf(series: readonly Series[], field: string): Record<string, Spec> {
  const named = [...groupBy(series, ({ name }) => name).values()].map(([first]) => first);
  const lowerEnds = series.filter(({ isLowerEnd }) => isLowerEnd).map(({ name, id = name }) => id);
  if (lowerEnds.length === 0) return styleEncodings(field, named);
  const entry = { name: "lower end of a bracket", style: { colour: "#555555", dash: LOWER_END_DASH } };
  const { strokeDash, fill, ...looks } = styleEncodings(field, [...named, entry]);
  const test = { field: "series", oneOf: lowerEnds };
  return {
    ...looks,
    strokeDash: { ...strokeDash, condition: { test, value: LOWER_END_DASH } },
    fill: { ...fill, condition: { test, value: "transparent" } },
  };
}

/** Undefined if there is nothing to draw. */
export function seriesChart(given: ChartOptions): Chart | undefined {
  const options = { ...given, series: given.series.filter(({ points }) => points.length > 0) };
  const { x, y, series, steps } = options;
  const shown = series.flatMap(({ points }) => points.filter((point) => hasPlace(options, point)));
  if (shown.length === 0) return undefined;
  const widths = shown.map((point) => point.x);
  const heights = shown
    .flatMap(({ y: at, low = at, high = at }) => [at, low, high])
    .filter((at) => !y.log || at > 0);
  const data = rowsOf(options, domainOf(y, heights)[0]);
  const field = "legend" in data[0] ? "legend" : "series";
  const looks = looksOf(series, field);
  const spec = {
    encoding: {
      x: axisEncoding("x", x, widths),
      y: axisEncoding("y", y, heights),
      ...(x.names && { xOffset: { field, sort: null } }),
    },
    layer: [
      ...lineLayers(data, looks, steps),
      markerLayer(options, data, field, looks),
      !steps &&
        data.some(lacksGraphs) &&
        shortfallLayer({ baseline: "bottom", dy: -6 }, withinFrame(options), {
          ...looks.stroke,
          legend: null,
        }),
    ].filter(Boolean),
    resolve: { legend: { color: "independent" } },
  };
  const panels = [...new Set(series.flatMap(({ panel }) => panel ?? []))];
  return { data, graphSets: graphSetsOf(series), spec: panels.length > 0 ? inPanels(spec, panels) : spec };
}
