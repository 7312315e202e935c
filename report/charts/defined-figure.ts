/** Turns a figure's definition into its chart, its data and its caption. */
import { figureFileName } from "../../experiments/language/figure.ts";
import { namesIn } from "../../experiments/language/on-rows.ts";
import { InputError } from "../../graph/input/errors.ts";
import { groupBy, highest } from "../collections.ts";
import { printableText, type Results, variantOf } from "../folder/results.ts";
import { powerFitOfGraphs } from "../statistics/power-fit.ts";
import { precise, spreadOf } from "../statistics/summaries.ts";
import { counted } from "../wording.ts";
import { type Axis, suitsLog } from "./axes.ts";
import { captionOf, type Drawn, fitInWords } from "./defined/caption.ts";
import { type Curve, curvesOf, type Plot } from "./defined/curves.ts";
import { heatChart } from "./defined/heat-chart.ts";
import {
  expressionOf,
  inOrder,
  type Key,
  movedIn,
  type Sample,
  type Sampled,
  sampled,
} from "./defined/samples.ts";
import { drawable, type Figure } from "./figure.ts";
import { classesOf, markersOf, type Point, type Series, seriesChart } from "./series-chart.ts";
import { algorithmStyle, isOurs, LINES, orderedStyle, type Style } from "./style.ts";

/** With more values of x, or with more graphs for `point`, neighbours are merged. */
const MOST = { line: 500, point: 5000, heat: 100 };
const CLASSES = 60;
const MOST_CURVES = 2000;
const MOST_BY = 100;

/** An algorithm keeps the look that it has in the other figures, on the first line that names it. */
function lineStyles(results: Results, curves: readonly Curve[], lined: boolean): (curve: Curve) => Style {
  const owners = new Map<string, string>();
  for (const { name, options, line, samples } of curves) {
    if (owners.has(name) || line.y === "b") continue;
    const [run] = namesIn(expressionOf(line.y)).flatMap((each) => samples[0].runs.get(each) ?? []);
    const owner = run && (options || !isOurs(run.algorithm) ? variantOf(run) : run.algorithm);
    owners.set(name, owner && ![...owners.values()].includes(owner) ? owner : `y: ${name}`);
  }
  const all = [...new Set([...results.algorithms, ...owners.values()])];
  // Good algorithms lie on b, so among others it is a large disc, which shows from under their markers.
  const optimum = lined && owners.size > 0 ? { colour: "#a0a0a0", large: true } : LINES.optimum;
  return ({ name, line }) =>
    line.style ??
    (line.y === "b" ? { ...optimum, marker: "circle" } : algorithmStyle(owners.get(name) ?? name, all));
}

/** What follows "upper" and "lower" in the names of a line's two ends. */
function endName(x: string, y: string, { samples, open }: Sampled): string {
  if (y === "b") return "bound";
  const moved = movedIn(samples);
  return moved === "y" ? "end" : `end of ${moved === "x" ? x : [...open].join(" or ")}`;
}

function endStyle(style: Style, end?: number): Style {
  if (end === undefined) return style;
  return end ? { ...style, hollow: false } : { ...style, dash: LINES.lower.dash, hollow: true };
}

/** Throws an `InputError` if there is nothing to draw. */
export function definedFigure(results: Results, plot: Plot): Figure {
  const { mark = "line", graphs = results.graphs, most = MOST[mark] } = plot;
  const lines = plot.y.map((y) => (typeof y === "string" ? { y } : y));
  const found = lines.map((line) => ({ line, ...sampled(results, line.graphs ?? graphs, plot, line.y) }));
  const curves = found.flatMap(({ line, samples }) => curvesOf(plot, line, samples));
  const values = plot.panelOf
    ? [...new Set<Key>(graphs.map(plot.panelOf))]
    : inOrder(curves.map(({ by }) => by));
  const fail = (cause: string): never => {
    throw new InputError(`the figure “${printableText(plot.name)}” ${cause}`);
  };
  if (curves.length === 0) {
    const [{ lacking, undecided }] = found;
    const named = [plot.x, lines.map(({ y }) => y).join(" or "), plot.by, plot.where]
      .filter(Boolean)
      .join("; ");
    if (lacking > 0)
      fail(`has no point: none of its ${counted(lacking, "graph")} has a value for each of ${named}`);
    const open = undecided.length > 0 ? `, which is undecided on ${counted(undecided.length, "graph")}` : "";
    fail(`has no point: ${plot.where ? `no graph meets ${plot.where}${open}` : "there is no graph"}`);
  }
  if ((!plot.panelOf && values.length > MOST_BY) || curves.length > MOST_CURVES)
    fail(
      `would have ${counted(curves.length, "line")}, for ${counted(values.length, "value")} of “by”; narrow it with “where”`,
    );

  const xs = inOrder(curves.flatMap(({ samples }) => samples.map(({ x }) => x)));
  const names = xs.some((x) => typeof x === "string") ? xs.map(String) : undefined;
  const places = new Map(xs.map((x, i) => [x, names ? i : Number(x)]));
  const across = ({ x }: Sample): number => places.get(x) ?? 0;
  const merged = !names && xs.length > most;
  const classOf = classesOf([...places.values()], merged ? Math.min(most, CLASSES) : Infinity);
  const classes = groupBy(places.values(), classOf);
  const several = new Set(curves.map(({ name }) => name)).size > 1;
  const split = Boolean(plot.by) || values.length > 1;
  const panels = split && several;
  const byName = (by: Key): string =>
    typeof by === "number"
      ? `${plot.by} = ${precise(by)}`
      : plot.panelOf || plot.by === "family"
        ? by
        : `${plot.by} = ${by}`;
  const styleOf = lineStyles(results, curves, mark === "line");
  const ends = new Map(found.map((each) => [each.line, endName(plot.x, each.line.y, each)]));

  const drawn = curves
    .toSorted((a, b) => values.indexOf(a.by) - values.indexOf(b.by))
    .map((curve): Drawn & Series => {
      const { line, by, end, samples } = curve;
      const scattered = (line.mark ?? mark) === "point";
      const groups =
        !scattered || plot.greatest
          ? [...groupBy(samples, (sample) => classOf(across(sample))).values()]
          : samples.length > most
            ? markersOf(samples, CLASSES, across, ({ y }) => y)
            : samples.map((sample) => [sample]);
      const own = end === undefined ? undefined : line.ends?.[end];
      const bound = end === undefined || own ? "" : ` (${end ? "upper" : "lower"} ${ends.get(line)})`;
      const coloured = split && !panels && mark !== "heat";
      const name = (own?.name ?? (coloured ? byName(by) : curve.name)) + bound;
      // The axis names a lone y, so its legend needs only what varies.
      const short = lines.length === 1 && curve.options && !coloured ? curve.options + bound : name;
      const style = coloured ? orderedStyle(values.indexOf(by), values.length) : styleOf(curve);
      const byShape = (): Sample[][] => [...groupBy(samples, ({ graph }) => graph.shape).values()];
      const fit = plot.fit && !names ? powerFitOfGraphs(byShape()) : undefined;
      const series = panels || mark === "heat" ? `${name}, ${byName(by)}` : name;
      const points = groups.map((group): Point => {
        const { median, min, max } = spreadOf(group.map(({ y }) => y));
        const top = highest(group, ({ y }) => y);
        const y = scattered ? top.y : median;
        const [low, high] = line.bare || scattered ? [y, y] : [min, max];
        // The cells of a heat map share their columns.
        const near = mark === "heat" ? (classes.get(classOf(across(top))) ?? []) : group.map(across);
        const columns = {
          series,
          median: precise(median),
          min: precise(min),
          max: precise(max),
          ...(split && { by: typeof by === "number" ? precise(by) : by }),
          ...fit,
        };
        return {
          x: scattered || !merged ? across(top) : spreadOf(near).median,
          y,
          low,
          high,
          graphs: new Set(group.map(({ graph }) => graph)).size,
          example: top.graph.graph,
          columns,
        };
      });
      return {
        series,
        groups,
        fit,
        name: drawable(
          fit && !panels && mark !== "heat" ? `${short}: ${fitInWords(fit, "exponent")}` : short,
        ),
        label: own?.label ?? (line.label && line.label + bound),
        panel: panels ? byName(by) : undefined,
        style: own?.style ?? endStyle(style, end),
        points: points.sort((a, b) => a.x - b.x),
        bare: line.bare,
        scattered: scattered || Boolean(names),
        markerEvery: scattered || names ? 1 : Math.ceil(points.length / 40),
      };
    });

  const points = drawn.flatMap((series) => series.points);
  const axis = (key: "x" | "y", title: string, whole: boolean): Axis => {
    const all = points.map((point) => point[key]);
    const log = plot.log
      ? [key, "both"].includes(plot.log)
      : mark !== "heat" && suitsLog(all, Boolean(plot.fit));
    return { title: printableText(title), log, whole, ...plot.axes };
  };
  const x = {
    ...axis("x", plot.xTitle ?? plot.x, xs.every(Number.isInteger)),
    ...(names && { names, log: false }),
  };
  const yText = lines.map(({ y }) => y).join(", ");
  const y = axis(
    "y",
    plot.yTitle ?? yText,
    curves.every(({ samples }) => samples.every((sample) => Number.isInteger(sample.y))),
  );
  const chart =
    mark === "heat"
      ? heatChart({ x, y, series: drawn }, plot.by ?? "")
      : seriesChart({ ...plot, x, y, series: drawn });
  if (!chart) return fail("has no point above 0, as its logarithmic axis needs");
  return {
    id: figureFileName(plot.name),
    title: printableText(plot.title ?? plot.name),
    caption: printableText(captionOf(plot, found, drawn, chart.data, merged)),
    ...chart,
  };
}

/** The figures that have something to draw, and for each of the others the cause. */
export function definedFigures(
  results: Results,
  plots: readonly Plot[],
): { figures: Figure[]; causes: string[] } {
  const causes: string[] = [];
  const figures = plots.flatMap((plot) => {
    try {
      return definedFigure(results, plot);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      causes.push(error.message);
      return [];
    }
  });
  return { figures, causes };
}
