/** Summarises the groups along each curve, and makes points of them. */
import type { Range } from "../../../experiments/language/decide.ts";
import { groupBy, highest } from "../../../graph/collections.ts";
import { graphSet, idsIn } from "../../query/graph-set.ts";
import { inOrder } from "../../query/group.ts";
import { isOpen } from "../../query/ranges.ts";
import type { Case, Key } from "../../query/reading.ts";
import { markedName } from "../../query/reported.ts";
import { type Cell, soleStatistic, summarise } from "../../query/summarise.ts";
import { type PowerFit, powerFitOfGraphs } from "../../statistics/power-fit.ts";
import { precise, spreadOf } from "../../statistics/summaries.ts";
import type { Point } from "../kinds/series-chart.ts";
import { bandAround, bandOf, typicalValue } from "./bands.ts";
import { type Curve, keepsOrder, type Placed, type Plot, soleWord } from "./curves.ts";
import { classesOf, markersOf } from "./merging.ts";

/** With more values of x, or with more graphs for `point`, neighbours are merged. */
const MAX_APART = { line: 500, point: 5000, heat: 100 };
const MERGED_CLASSES = 60;

/** The horizontal axis of a figure. */
export interface Positions {
  /** Set if x is text. A position is then an index among these. */
  readonly names?: readonly string[];
  readonly of: (x: Key) => number;
  /** Set if there are too many values to draw apart. */
  readonly classOf?: (position: number) => number;
  /** The middle of each class, over all curves. */
  readonly middles?: ReadonlyMap<number, number>;
}

export function positionsOf(plot: Plot, curves: readonly Curve[]): Positions {
  const distinct = new Set<Key>();
  for (const { placed } of curves) for (const { x } of placed) distinct.add(x);
  const keys = keepsOrder(plot.x) ? [...distinct] : inOrder(distinct);
  if (keys.some((key) => typeof key === "string")) {
    const places = new Map(keys.map((key, i) => [key, i]));
    const nameOf = (key: Key): string =>
      soleWord(plot.x) === "algorithm" ? markedName(plot.results, String(key)) : String(key);
    return { names: keys.map(nameOf), of: (x) => places.get(x) ?? 0 };
  }
  if (keys.length <= MAX_APART[plot.definition.mark === "heat" ? "heat" : "line"]) return { of: Number };
  const classOf = classesOf(keys as number[], MERGED_CLASSES);
  const middles = [...groupBy(keys as number[], classOf)].map(
    ([id, own]) => [id, spreadOf(own).median] as const,
  );
  return { of: Number, classOf, middles: new Map(middles) };
}

/** A group of cases, summarised. */
export interface Spot {
  readonly x: Range;
  readonly y: Range;
  readonly cell: Cell;
  readonly placed: readonly Placed[];
}

export interface Traced extends Curve {
  readonly spots: readonly Spot[];
  /** The positions of the groups in which no graph has a value. */
  readonly gaps: readonly number[];
  /** Set if each marker is one graph. */
  readonly ofGraphs: boolean;
  /** Set if a spot stands for several values of x. */
  readonly isMerged: boolean;
}

export const casesIn = (placed: readonly Placed[]): Case[] => placed.map(({ one }) => one);

/** A y that is a constant, or follows from x alone, is a line even among markers. */
export function followsX({ x, measures }: Plot, { line }: Curve): boolean {
  const { text, terms } = line.measure.expression;
  const namesOnlyX =
    x.quantity.kind === "term" && terms.every((term) => JSON.stringify(term) === JSON.stringify(x.terms[0]));
  return measures.length > 1 && !line.measure.where && (terms.length === 0 || text === x.text || namesOnlyX);
}

function groupsOf(curve: Curve, { of, classOf }: Positions, ofGraphs: boolean): Placed[][] {
  const groups = groupBy(curve.placed, ({ x, one }) =>
    ofGraphs ? `${x} ${one.identity}` : (classOf?.(of(x)) ?? x),
  );
  return [...groups.values()];
}

function xOf(
  plot: Plot,
  { line }: Curve,
  group: readonly Placed[],
  { of, classOf, middles }: Positions,
): Range | null {
  if (!plot.groupsByX) return summarise(line.selection.reading, plot.x, casesIn(group)).value;
  // The cells of a heat map share their columns.
  const shared =
    plot.definition.mark === "heat" && classOf ? middles?.get(classOf(of(group[0].x))) : undefined;
  const x = shared ?? (classOf ? spreadOf(group.map((each) => of(each.x))).median : of(group[0].x));
  return [x, x];
}

export function traced(plot: Plot, curve: Curve, positions: Positions): Traced {
  const { selection, measure } = curve.line;
  const ofGraphs = plot.definition.mark === "point" && plot.groupsByX && !followsX(plot, curve);
  const gaps: number[] = [];
  const spots = groupsOf(curve, positions, ofGraphs).flatMap((placed) => {
    const cell = summarise(selection.reading, measure.expression, casesIn(placed));
    const x = xOf(plot, curve, placed, ofGraphs ? { of: positions.of } : positions);
    if (x && !cell.value && !ofGraphs) gaps.push(x[0]);
    return x && cell.value ? { x, y: cell.value, cell, placed } : [];
  });
  return { ...curve, spots, gaps, ofGraphs, isMerged: !ofGraphs && positions.classOf !== undefined };
}

export const hasBracket = ({ spots }: Traced): boolean =>
  spots.some(({ x, cell }) => isOpen(x) || cell.samples.some(({ range }) => isOpen(range)));

/** The curves of a line and a set of options come twice if a bracket bears on any: at the upper end, and at the lower. */
export function withEnds<C extends Curve>(curves: readonly C[], isBracketed: (curve: C) => boolean): C[] {
  const bracketed = curves.filter((curve) => curve.end === undefined && isBracketed(curve));
  return curves.flatMap((curve) =>
    bracketed.some(({ line, options }) => line === curve.line && options === curve.options)
      ? [1, 0].map((end) => ({ ...curve, end }))
      : curve,
  );
}

function pointOf(plot: Plot, { line, end = 0, ofGraphs, gaps }: Traced, { x, y, cell }: Spot): Point {
  const { expression } = line.measure;
  const values = cell.samples.map(({ range }) => range[end]);
  const band = ofGraphs ? undefined : bandAround(expression, bandOf(plot, expression), values);
  const typical = typicalValue(expression, values);
  const { median, min, max } = spreadOf(values);
  const own = (value: number): number | null => (soleStatistic(expression) ? precise(value) : null);
  return {
    x: x[end],
    y: y[end],
    low: band?.[0],
    high: band?.[1],
    graphs: values.length,
    groupSize: cell.groupSize,
    example: highest(cell.samples, ({ range }) => -Math.abs(range[end] - typical)).graph.graph,
    graphSet: graphSet(plot.results, idsIn(cell.samples)),
    stretch: gaps.filter((gap) => gap < x[end]).length,
    columns: { median: own(median), min: own(min), max: own(max) },
  };
}

/** One marker for the graphs of each small cell, at the highest of them. */
function merged({ results }: Plot, points: readonly Point[], spots: readonly Spot[]): Point[] {
  const cells = markersOf(
    [...points.keys()],
    MERGED_CLASSES,
    (i) => points[i].x,
    (i) => points[i].y,
  );
  return cells.map((places) => {
    const near = places.map((i) => points[i]);
    const ids = idsIn(places.flatMap((i) => spots[i].cell.samples));
    const { median, min, max } = spreadOf(near.map(({ y }) => y));
    const columns = { median: precise(median), min: precise(min), max: precise(max) };
    return {
      ...highest(near, ({ y }) => y),
      graphs: near.length,
      groupSize: near.length,
      graphSet: graphSet(results, ids),
      columns,
    };
  });
}

export const mergesMarkers = ({ ofGraphs, spots }: Traced): boolean =>
  ofGraphs && spots.length > MAX_APART.point;

export function pointsOf(plot: Plot, curve: Traced): Point[] {
  const points = curve.spots.map((spot) => pointOf(plot, curve, spot));
  return (mergesMarkers(curve) ? merged(plot, points, curve.spots) : points).sort((a, b) => a.x - b.x);
}

/** A median or a mean is fitted to the graphs themselves, and any other summary to its points. */
export function fitsGraphs({ line }: Curve): boolean {
  const { expression } = line.measure;
  const isPlain =
    expression.quantity.kind === "term" || expression.terms.every(({ word }) => word !== "summary");
  return isPlain && ["median", "mean", "geomean"].includes(soleStatistic(expression) ?? "");
}

export function fitOf(plot: Plot, curve: Traced): PowerFit | undefined {
  const { end = 0, line } = curve;
  if (!fitsGraphs(curve) || !plot.groupsByX)
    return powerFitOfGraphs(curve.spots.map(({ x, y }) => [{ x: x[end], y: y[end] }]));
  // Each graph is fitted at its own x, also where neighbours are merged.
  const cells = curve.isMerged
    ? [...groupBy(curve.placed, ({ x }) => x)].map(([x, placed]) => ({
        x,
        cell: summarise(line.selection.reading, line.measure.expression, casesIn(placed)),
      }))
    : curve.spots.map(({ x, cell }) => ({ x: x[end], cell }));
  const samples = cells.flatMap(({ x, cell }) =>
    cell.samples.map(({ identity, range }) => ({ identity, x, y: range[end] })),
  );
  return powerFitOfGraphs([...groupBy(samples, ({ identity }) => identity).values()]);
}
