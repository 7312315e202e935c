/** All algorithms on all graphs: how good, and how soon. */
import { quality, type Results, type Run } from "../results.ts";
import { groupBy, highest, spreadOf } from "../statistics.ts";
import { counted, percent, whole } from "../wording.ts";
import type { Figure } from "./figure.ts";
import { classesOf, medians, type Point, type Series, seriesChart, withoutBand } from "./series-chart.ts";
import { algorithmStyle } from "./style.ts";

const MOST_STEPS = 60;

/** How many runs have a value of at most x, at up to `MOST_STEPS` of their values. */
function cumulative(runs: readonly Run[], of: (run: Run) => number): Point[] {
  const sorted = runs.toSorted((a, b) => of(a) - of(b));
  const classOf = classesOf(sorted.map(of), MOST_STEPS);
  return sorted.flatMap((run, i) => {
    // The first value stays on its own, since "as good as the best" must not be blurred.
    const next = sorted[i + 1];
    const last =
      !next || classOf(of(next)) !== classOf(of(run)) || (of(run) === of(sorted[0]) && of(next) > of(run));
    return last ? [{ x: of(run), y: i + 1, graphs: i + 1, example: run.graph }] : [];
  });
}

function perAlgorithm(results: Results, pointsOf: (runs: readonly Run[]) => Point[]): Series[] {
  return results.algorithms.map((name) => {
    const points = pointsOf(results.runsOf(name));
    // Vega's legend fails on the exact name of a member of Object.
    return {
      name: name in Object.prototype ? `${name} ` : name,
      style: algorithmStyle(name, results.algorithms),
      points,
      markerEvery: Math.ceil(points.length / 7),
    };
  });
}

/** Dolan and Moré's performance profile. */
export function profileFigure(results: Results): Figure[] {
  const factor = (run: Run): number =>
    run.filled_rounds / Math.min(run.filled_rounds, run.upper_bound || Infinity);
  const total = results.graphs.length;
  if (new Set(results.runs.map((run) => run.algorithm)).size < 2) return [];
  const right = Math.max(1.1, spreadOf(results.runs.map(factor)).max);
  const series = perAlgorithm(results, (runs) => {
    const points = cumulative(runs, factor).map((point) => ({ ...point, y: point.y / total }));
    if (points[0]?.x > 1) points.unshift({ x: 1, y: 0, graphs: 0, example: "" });
    return points.length > 0 && points[points.length - 1].x < right
      ? [...points, { ...points[points.length - 1], x: right }]
      : points;
  });
  const chart = seriesChart({
    x: { title: "Filled rounds ÷ the best of any algorithm", log: true, domain: [0.98, right * 1.02] },
    y: { title: "Share of graphs within that factor", domain: [0, 1.03], format: ".0%" },
    series,
    steps: true,
  });
  const wins = (name: string): number => results.runsOf(name).filter((run) => factor(run) === 1).length;
  const leader = highest(results.algorithms, wins);
  const caption = `${counted(total, "graph")}; higher is better. No algorithm is best more often than ${leader}, on ${percent(wins(leader), total)} of them. A line ends below 100% if its algorithm did not finish on, or apply to, every graph.`;
  return chart ? [{ id: "performance-profile", title: "Performance profile", caption, ...chart }] : [];
}

/** A clock cannot tell less than a microsecond from none, and a logarithmic axis has no 0. */
function timed(results: Results, runs: readonly Run[]): { runs: Run[]; seconds: (run: Run) => number } {
  return {
    runs: runs.filter((run) => results.seconds(run) !== null),
    seconds: (run) => Math.max(1e-6, results.seconds(run) ?? 0),
  };
}

function solvedFigure(results: Results): Figure[] {
  const series = perAlgorithm(results, (all) => {
    const { runs, seconds } = timed(
      results,
      all.filter((run) => run.optimal),
    );
    return cumulative(runs, seconds);
  });
  const chart = seriesChart({
    x: { title: "Seconds allowed for each graph", log: true, format: "~g" },
    y: { title: "Graphs burned optimally", format: "d" },
    series,
    steps: true,
  });
  const caption = `Of ${counted(results.graphs.length, "graph")}. A graph counts once the algorithm has ended with a sequence that is proven optimal, whichever run gave the proof.`;
  return chart ? [{ id: "time-solved", title: "Graphs solved against time", caption, ...chart }] : [];
}

function qualityFigure(results: Results): Figure[] {
  const series = perAlgorithm(results, (all) => {
    const { runs, seconds } = timed(results, all);
    if (runs.length === 0) return [];
    const { median, q1, q3 } = spreadOf(runs.map(quality));
    return [
      {
        x: spreadOf(runs.map(seconds)).median,
        y: median,
        low: q1,
        high: q3,
        graphs: runs.length,
        example: highest(runs, quality).graph,
      },
    ];
  });
  const chart = seriesChart({
    x: { title: "Median seconds a graph", log: true, format: "~g" },
    y: { title: "Filled rounds ÷ lower bound", log: true },
    series,
  });
  const caption =
    "Medians, with the quartiles of the ratio, over the graphs that each algorithm finished. Lower left is better.";
  return chart ? [{ id: "time-quality", title: "Quality against time", caption, ...chart }] : [];
}

/** Below this, fixed costs hide how the time grows. */
const LEAST_VERTICES = 1000;
/** Over a narrower range of sizes, the other parameters decide the fit. */
const LEAST_SPAN = 30;
/** The time of these depends on their budget more than on the size of the graph. */
const SEARCHING = ["exact", "local-search"];

/** For each algorithm, its timed runs on large graphs, where those span enough sizes. */
export function growthSeries(results: Results): { algorithm: string; family: string; runs: Run[] }[] {
  const large = results.runs.filter(
    (run) => run.n >= LEAST_VERTICES && results.seconds(run) && !SEARCHING.includes(run.algorithm),
  );
  return [...groupBy(large, (run) => run.algorithm)].flatMap(([algorithm, own]) =>
    [...groupBy(own, (run) => run.family)].flatMap(([family, runs]) => {
      const { min, max } = spreadOf(runs.map((run) => run.n));
      return max >= LEAST_SPAN * min && runs.length > 2 ? [{ algorithm, family, runs }] : [];
    }),
  );
}

function growthFigure(results: Results): Figure[] {
  const families = [
    ...groupBy(
      growthSeries(results).flatMap(({ runs }) => runs),
      (run) => run.family,
    ),
  ];
  if (families.length === 0) return [];
  const [family, own] = highest(families, ([, runs]) => runs.length);
  const growing = new Set(own);
  const series = perAlgorithm(results, (runs) =>
    medians(
      runs.filter((run) => growing.has(run)),
      (run) => run.n,
      (run) => results.seconds(run),
    ).map(withoutBand),
  );
  const chart = seriesChart({
    x: { title: "Number of vertices, n", log: true },
    y: { title: "Median seconds", log: true, format: "~g" },
    series,
  });
  const caption = `The algorithm alone, on graphs of at least ${whole(LEAST_VERTICES)} vertices. The table of exponents has every family whose sizes span a factor ${LEAST_SPAN}.`;
  return chart
    ? [{ id: "time-growth", title: `Running time on the family ${family.slice(0, 30)}`, caption, ...chart }]
    : [];
}

export function timeFigures(results: Results): Figure[] {
  return [...solvedFigure(results), ...qualityFigure(results), ...growthFigure(results)];
}
