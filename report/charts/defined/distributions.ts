/** The marks that show how a value is distributed over graphs: `cdf` and `box`. */
import type { Range } from "../../../experiments/language/decide.ts";
import type { Expression } from "../../../experiments/language/tree.ts";
import { groupBy, highest } from "../../../graph/collections.ts";
import type { Results } from "../../folder/results.ts";
import { graphSet, idsIn } from "../../query/graph-set.ts";
import { isOpen } from "../../query/ranges.ts";
import type { Key } from "../../query/reading.ts";
import { byGraph, expressionOnGraph, planOf, type Sample, valueOfGraph } from "../../query/summarise.ts";
import { precise, spreadOf } from "../../statistics/summaries.ts";
import type { Box } from "../kinds/box-chart.ts";
import type { Point } from "../kinds/series-chart.ts";
import type { Curve, Placed, Plot } from "./curves.ts";
import { classesOf } from "./merging.ts";
import { casesIn } from "./points.ts";

const MAX_STEPS = 500;

/** The values of the graphs in one group. */
export interface Distribution {
  /** The `weight` of a graph is the share of its trials that a cdf counts. */
  readonly samples: readonly (Sample & { readonly weight: Range })[];
  readonly groupSize: number;
}

export interface Distributed extends Curve {
  /** By x for `box`. A cdf has one. */
  readonly distributions: ReadonlyMap<Key, Distribution>;
}

export function distributed(plot: Plot, curve: Curve): Distributed {
  const { reading } = curve.line.selection;
  const y = curve.line.measure.expression;
  const isCdf = plot.definition.mark === "cdf";
  const distributionOf = (expression: Expression, placed: readonly Placed[]): Distribution => {
    const graphs = byGraph(casesIn(placed));
    const samples = graphs.flatMap((cases) => {
      const range = expressionOnGraph(reading, expression, cases);
      const weight: Range | null = isCdf ? valueOfGraph(reading, planOf(y).summaries[0], cases) : [1, 1];
      return range && weight
        ? { graph: cases[0].graph, identity: cases[0].identity, cases, range, weight }
        : [];
    });
    return { samples, groupSize: graphs.length };
  };
  const groups = [...groupBy(curve.placed, ({ x }) => x)];
  return {
    ...curve,
    distributions: new Map(groups.map(([x, own]) => [x, distributionOf(isCdf ? plot.x : y, own)])),
  };
}

export const samplesIn = ({ distributions }: Distributed): Distribution["samples"] =>
  [...distributions.values()].flatMap(({ samples }) => samples);

export const isBracketed = (curve: Distributed): boolean =>
  samplesIn(curve).some(({ range, weight }) => isOpen(range) || isOpen(weight));

export function boxOf(results: Results, { samples, groupSize }: Distribution, end = 0): Box | undefined {
  if (samples.length === 0) return undefined;
  const worst = highest(samples, ({ range }) => range[end]).graph.graph;
  return {
    ...spreadOf(samples.map(({ range }) => range[end])),
    worst,
    groupSize,
    graphSet: graphSet(results, idsIn(samples)),
  };
}

/** The graphs up to each x. A graph without a value never counts, but is among those that a share is of. */
function stepsOf(results: Results, curve: Distributed): Point[] {
  const { end = 0, line } = curve;
  const [{ samples, groupSize }] = curve.distributions.values();
  const whole = planOf(line.measure.expression).summaries[0].statistic === "share" ? groupSize : 1;
  // The upper curve is that of the least values.
  const sorted = samples
    .filter(({ weight }) => weight[end] > 0)
    .map(({ graph, cases, range, weight }) => ({
      graph,
      cases,
      x: precise(range[1 - end]),
      weight: weight[end],
    }))
    .sort((a, b) => a.x - b.x);
  const classOf = classesOf(
    sorted.map(({ x }) => x),
    MAX_STEPS,
  );
  let [total, stepStart] = [0, 0];
  return sorted.flatMap(({ graph, x, weight }, i) => {
    total += weight;
    const next = sorted[i + 1]?.x;
    // The first value keeps its own step, since "as good as the best" must not be blurred.
    const endsStep = next === undefined || classOf(next) !== classOf(x) || (x === sorted[0].x && next > x);
    if (!endsStep) return [];
    const added = graphSet(results, idsIn(sorted.slice(stepStart, i + 1)), stepStart > 0);
    stepStart = i + 1;
    return { x, y: total / whole, graphs: i + 1, groupSize, example: graph.graph, graphSet: added };
  });
}

/** The points of each curve. All run from the least x of any to the greatest. */
export function cdfsOf(results: Results, curves: readonly Distributed[]): Point[][] {
  const all = curves.map((curve) => stepsOf(results, curve));
  const { min, max } = spreadOf(all.flat().map(({ x }) => x));
  return all.map((steps, i) => {
    if (min === undefined) return [];
    const [{ groupSize }] = curves[i].distributions.values();
    const points = steps[0]?.x === min ? steps : [{ x: min, y: 0, graphs: 0, groupSize }, ...steps];
    const last = points[points.length - 1];
    const end = { ...last, x: max, graphSet: last.graphSet && graphSet(results, [], true) };
    return last.x < max ? [...points, end] : points;
  });
}
