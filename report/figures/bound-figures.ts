/** Measured rounds beside each of the paper's bounds. */
import type { ResultRow } from "../../experiments/schema.ts";
import { type Bound, conjectureThreshold, DENSE, runsUnder, tightness } from "../bounds.ts";
import { isProven, type Results, type Run } from "../results.ts";
import { groupBy, highest, spreadOf } from "../statistics.ts";
import { counted, percent, ratio, whole } from "../wording.ts";
import type { Figure } from "./figure.ts";
import { classesOf, medians, type Point, type Series, seriesChart, withoutBand } from "./series-chart.ts";
import { algorithmStyle, LINES, VIOLATION } from "./style.ts";

interface Variable {
  readonly id: string;
  readonly symbol: string;
  readonly title: string;
  readonly of: (row: ResultRow) => number | null;
}

const N: Variable = { id: "n", symbol: "n", title: "Number of vertices, n", of: (row) => row.n };
const DELTA: Variable = { id: "delta", symbol: "δ", title: "Minimum degree, δ", of: (row) => row.delta };
export const DIAMETER: Variable = {
  id: "diameter",
  symbol: "d",
  title: "Diameter, d",
  of: (row) => row.diameter,
};
export const PL: Variable = { id: "pl", symbol: "pl", title: "Path-length, pl", of: (row) => row.pl };

export interface Slice {
  readonly runs: readonly Run[];
  /** Completes "… on". */
  readonly name: string;
  readonly id?: string;
}

function distinct(runs: readonly Run[], { of }: Variable): number {
  return new Set(runs.map(of)).size;
}

/** The runs on each family that the bound is meant for, or all runs if the sweep has none of those. */
export function homeSlices(results: Results, bound: Bound): Slice[] {
  const runs = runsUnder(results, bound);
  const slices = bound.home
    .map((id) => ({
      id,
      name: id === "tree" || id === "grid" ? `${id}s` : `${id} graphs`,
      runs: runs.filter((run) => run.family === id),
    }))
    .filter((slice) => slice.runs.length > 0);
  return slices.length > 0 ? slices : [{ runs, name: "all graphs" }];
}

/**
 * Holds other variables at the values that leave the most values of `varied`, so that a band shows the spread
 * over repeats and nothing else. Undefined if that leaves no curve.
 */
export function holding(
  { runs, name, id }: Slice,
  held: readonly Variable[],
  varied: Variable,
): Slice | undefined {
  const values = (run: Run): string =>
    held.map(({ symbol, of }) => `${symbol} = ${whole(of(run) ?? 0)}`).join(", ");
  const groups = [...groupBy(runs, values)].sort(([, a], [, b]) => b[0].n - a[0].n);
  if (groups.length === 0) return undefined;
  const [description, group] = highest(groups, ([, each]) => distinct(each, varied));
  return distinct(group, varied) > 1 ? { runs: group, name: `${name} with ${description}`, id } : undefined;
}

/** The δ from which the paper promises ⌈√n⌉ rounds, and the δ from which these runs kept to that. */
function deltaPosts(runs: readonly Run[]): { x: number; label: string }[] {
  const measured = conjectureThreshold(runs)?.delta ?? 0;
  const { min, max } = spreadOf(runs.map((run) => run.delta));
  const posts = [
    { x: measured, label: `these graphs: ${measured}` },
    { x: 23, label: "promised: 23" },
  ];
  return posts.filter(({ x }) => x >= min && x <= max);
}

function against(results: Results, bound: Bound, variable: Variable, slice?: Slice): Figure[] {
  const runs = slice?.runs.filter((run) => variable.of(run)) ?? [];
  const band = (y: (run: Run) => number | null): Point[] =>
    medians(runs, (run) => variable.of(run) as number, y);
  const line = (y: (run: Run) => number | null): Point[] => band(y).map(withoutBand);
  const proven = runs.filter(isProven).length;
  const series: Series[] = [
    { name: `bound ${bound.formula}`, style: LINES.bound, points: line(bound.value) },
    {
      name: bound.algorithm,
      style: algorithmStyle(bound.algorithm, results.algorithms),
      points: band((run) => run.rounds),
    },
    {
      name: proven === runs.length ? "optimum" : "best sequence found",
      style: LINES.optimum,
      points: line((run) => run.upper_bound),
    },
    { name: "proven lower bound", style: LINES.lower, points: line((run) => run.lower_bound) },
  ];
  if (bound === DENSE) {
    series.push(
      { name: "√(4n/3) + 1", style: LINES.second, points: line(({ n }) => Math.sqrt((4 * n) / 3) + 1) },
      { name: "conjectured ⌈√n⌉", style: LINES.reference, points: line(({ n }) => Math.ceil(Math.sqrt(n))) },
    );
  }
  const posts = bound === DENSE && variable === DELTA ? deltaPosts(runs) : [];
  const chart = seriesChart({
    x: { title: variable.title, log: true },
    y: { title: "Rounds", log: true },
    series,
    posts,
  });
  if (!chart || !slice) return [];
  const used = spreadOf(runs.map((run) => tightness(bound, run)));
  const caption =
    `${counted(runs.length, "graph")}; lines are medians, and the band spans the least to the most rounds. ` +
    (band(bound.value).some(({ low, high }) => low !== high)
      ? "The bound too differs from graph to graph, so the band may cross its median. "
      : "") +
    `The measured rounds are ${ratio(used.median)} of the bound at the median, and ${ratio(used.max)} at most. ` +
    `The best sequence is proven optimal on ${percent(proven, runs.length)} of these graphs.`;
  const posted =
    posts.length > 0
      ? " Vertical lines mark the δ from which the rounds stay within ⌈√n⌉: on these graphs, and as promised for all."
      : "";
  const id = [bound.id, slice.id, "by", variable.id].filter(Boolean).join("-");
  return [{ id, title: `${bound.algorithm} on ${slice.name}`, caption: caption + posted, ...chart }];
}

/** One marker for all runs that fall on the same spot. */
function spots(bound: Bound, runs: readonly Run[]): Point[] {
  const value = (run: Run): number => bound.value(run) as number;
  const [column, row] = [
    classesOf(runs.map(value), 60),
    classesOf(
      runs.map((run) => run.rounds),
      60,
    ),
  ];
  return [...groupBy(runs, (run) => `${column(value(run))} ${row(run.rounds)}`).values()].map((group) => {
    const run = highest(group, (each) => tightness(bound, each));
    return { x: value(run), y: run.rounds, graphs: group.length, example: run.graph };
  });
}

function diagonal(results: Results, bound: Bound): Figure[] {
  const runs = runsUnder(results, bound);
  if (runs.length === 0) return [];
  const above = runs.filter((run) => tightness(bound, run) > 1);
  const within = groupBy(
    runs.filter((run) => tightness(bound, run) <= 1),
    (run) => bound.home.includes(run.family),
  );
  const style = algorithmStyle(bound.algorithm, results.algorithms);
  const { min, max } = spreadOf(runs.flatMap((run) => [run.rounds, bound.value(run) as number]));
  const domain = [min / 1.15, max * 1.15] as const;
  const scatter = (name: string, look: Series["style"], some: readonly Run[] = []): Series => ({
    name,
    style: look,
    points: spots(bound, some),
    scattered: true,
  });
  const chart = seriesChart({
    x: { title: `The bound ${bound.formula}, in rounds`, log: true, domain },
    y: { title: "Measured rounds", log: true, domain },
    series: [
      { name: "rounds = bound", style: LINES.bound, points: domain.map((end) => ({ x: end, y: end })) },
      scatter(within.has(true) ? "other graphs" : "graphs", { ...style, hollow: true }, within.get(false)),
      scatter(bound.home.join(" and "), style, within.get(true)),
      scatter("above the bound", VIOLATION, above),
    ],
  });
  const exceptions = above.filter((run) => run.known_exception).length;
  const verdict =
    above.length === 0 ? "None lies" : `${whole(above.length)} ${above.length === 1 ? "lies" : "lie"}`;
  const known =
    exceptions > 0
      ? `, ${exceptions === above.length ? "all" : whole(exceptions)} under the known exception d = 1`
      : "";
  const caption = `${counted(runs.length, "run")}. ${verdict} above the diagonal${known}.`;
  return chart
    ? [{ id: `${bound.id}-against-bound`, title: `${bound.algorithm} against its bound`, caption, ...chart }]
    : [];
}

/** Each variable that rounds are drawn against, with those that are held meanwhile. */
const VIEWS: Readonly<Record<Bound["id"], readonly (readonly [Variable, ...Variable[]])[]>> = {
  dense: [
    [DELTA, N],
    [N, DELTA],
    [DIAMETER, N, DELTA],
  ],
  path: [
    [DIAMETER, PL],
    [N, DIAMETER, PL],
  ],
  tree: [
    [DIAMETER, N],
    [N, DIAMETER],
  ],
};

export function boundFigures(results: Results, bound: Bound): Figure[] {
  const curves = homeSlices(results, bound).flatMap((slice, index) => {
    const views = VIEWS[bound.id].slice(0, index === 0 ? undefined : 1);
    const held = views.flatMap(([varied, ...others]) =>
      against(results, bound, varied, holding(slice, others, varied)),
    );
    // Graphs from files share no values, and are drawn all together.
    return held.length > 0 && slice.id
      ? held
      : against(results, bound, bound === DENSE ? N : DIAMETER, slice);
  });
  return [...curves, ...diagonal(results, bound)];
}
