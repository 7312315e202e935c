/**
 * Fits y = constant·x^exponent by least squares on the logarithms. The intervals are the jackknife's, which allows
 * the scatter to change with x and the points of one graph to depend on each other. A line follows from six sums,
 * so leaving a graph out is a subtraction, and the whole takes one pass over the points.
 */
import { groupBy } from "../../graph/collections.ts";
import { type Interval, meanInterval } from "./intervals.ts";
import { precise } from "./summaries.ts";

type Point = readonly [x: number, y: number];
type Sums = Record<"count" | "x" | "y" | "xx" | "xy" | "yy", number>;
type Line = Record<"slope" | "intercept" | "r2", number>;

export type PowerFit = Record<"exponent" | "constant", number> &
  Record<`${"exponent" | "constant"}_${"low" | "high"}`, number | null>;

/** Points with more leverage draw the line to themselves, which hides their error. At 1/3, skewed data fall short. */
const MAX_LEVERAGE = 0.3;

/** With a greater R², what is left of the scatter is rounding. */
const EXACT_R2 = 1 - 1e-12;

/** The origin is a point of the sample, so that a single value of x has exactly no variance, and so no slope. */
function sumsOf(points: readonly Point[], origin: Point): Sums {
  const sums = { count: points.length, x: 0, y: 0, xx: 0, xy: 0, yy: 0 };
  for (const point of points) {
    const x = point[0] - origin[0];
    const y = point[1] - origin[1];
    sums.x += x;
    sums.y += y;
    sums.xx += x * x;
    sums.xy += x * y;
    sums.yy += y * y;
  }
  return sums;
}

function without(all: Sums, part: Sums): Sums {
  return {
    count: all.count - part.count,
    x: all.x - part.x,
    y: all.y - part.y,
    xx: all.xx - part.xx,
    xy: all.xy - part.xy,
    yy: all.yy - part.yy,
  };
}

/** The least-squares line, and how much of the variance it explains. */
function lineOf({ count, x, y, xx, xy, yy }: Sums, origin: Point): Line {
  const slope = (count * xy - x * y) / (count * xx - x * x);
  const r2 = (slope * (count * xy - x * y)) / (count * yy - y * y || 1);
  return { slope, intercept: origin[1] + (y - slope * x) / count - slope * origin[0], r2 };
}

/** The sum of the hat matrix's diagonal over the points of a part. */
function leverage(all: Sums, part: Sums): number {
  return (all.xx * part.count - 2 * all.x * part.x + all.count * part.xx) / (all.count * all.xx - all.x ** 2);
}

/** The points at each x where y takes a single value, as round counts often do. They show no scatter of their own. */
function tiedGroups(points: readonly Point[]): Point[][] {
  const groups = [...groupBy(points, ([x]) => x).values()];
  return groups.filter((group) => group.every(([, y]) => y === group[0][1]));
}

/** The interval of an estimate, from its values with each graph left out. Tukey's pseudo-values stand in for a sample. */
function jackknifeInterval(estimate: number, leftOut: readonly number[]): Interval | undefined {
  return meanInterval(leftOut.map((each) => estimate + (leftOut.length - 1) * (estimate - each)));
}

/** The slope of log y against log x, and its R². */
export function fitPower(points: readonly Point[]): { exponent: number; r2: number } {
  const logs = points.map(([x, y]): Point => [Math.log(x), Math.log(y)]);
  const [origin = [0, 0]] = logs;
  const { slope, r2 } = lineOf(sumsOf(logs, origin), origin);
  return { exponent: slope, r2 };
}

/** The fit to the positive points of all graphs, with 95% confidence intervals where the graphs allow them. */
export function powerFitOfGraphs(graphs: readonly { x: unknown; y: number }[][]): PowerFit | undefined {
  const logs = graphs
    .map((points) => points.map(({ x, y }): Point => [Math.log(Number(x)), Math.log(y)]))
    .map((points) => points.filter((point) => point.every(Number.isFinite)))
    .filter((points) => points.length > 0);
  if (logs.length === 0) return undefined;
  const [[origin]] = logs;
  const all = sumsOf(logs.flat(), origin);
  const line = lineOf(all, origin);
  if (!Number.isFinite(line.slope)) return undefined;

  const parts = logs.map((points) => sumsOf(points, origin));
  const tied = tiedGroups(logs.flat()).map((points) => sumsOf(points, origin));
  const showsScatter =
    line.r2 < EXACT_R2 && [...parts, ...tied].every((part) => leverage(all, part) <= MAX_LEVERAGE);
  const leftOut = showsScatter ? parts.map((part) => lineOf(without(all, part), origin)) : [];
  const intervalOf = (key: keyof Line): Interval | undefined =>
    jackknifeInterval(
      line[key],
      leftOut.map((each) => each[key]),
    );
  const exponent = intervalOf("slope")?.map(precise);
  const constant = intervalOf("intercept")?.map(Math.exp).map(precise);
  return {
    exponent: precise(line.slope),
    exponent_low: exponent?.[0] ?? null,
    exponent_high: exponent?.[1] ?? null,
    constant: precise(Math.exp(line.intercept)),
    constant_low: constant?.[0] ?? null,
    constant_high: constant?.[1] ?? null,
  };
}
