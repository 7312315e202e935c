/** How close each algorithm comes to the best of them. */
import { type Cohort, cohortOf, describeCohort } from "../cohorts.ts";
import type { Results, Run } from "../results.ts";
import { highest, spreadOf } from "../statistics.ts";
import { whole } from "../wording.ts";
import { drawable, type Figure } from "./figure.ts";
import { classesOf, type Point, type Series, seriesChart } from "./series-chart.ts";
import { algorithmStyle } from "./style.ts";

const MOST_STEPS = 60;

/** How many runs have a value of at most x, at up to `MOST_STEPS` of their values. */
export function cumulative(runs: readonly Run[], of: (run: Run) => number): Point[] {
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

export function perAlgorithm(
  results: Results,
  cohort: Pick<Cohort, "runs">,
  pointsOf: (runs: readonly Run[]) => Point[],
): Series[] {
  return [...cohort.runs].map(([name, runs]) => {
    const points = pointsOf(runs);
    return {
      name: drawable(name),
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
  const cohort = cohortOf(results.runs);
  const total = cohort.graphs;
  if (cohort.runs.size < 2) return [];
  const right = Math.max(1.1, spreadOf([...cohort.runs.values()].flat().map(factor)).max);
  const series = perAlgorithm(results, cohort, (runs) => {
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
  const wins = (name: string): number =>
    cohort.runs.get(name)?.filter((run) => factor(run) === 1).length ?? 0;
  const leader = highest([...cohort.runs.keys()], wins);
  const caption = `${describeCohort(cohort)} Higher is better. ${leader} is best or tied on ${wins(leader) === total ? "all" : whole(wins(leader))} of them.`;
  return chart ? [{ id: "performance-profile", title: "Performance profile", caption, ...chart }] : [];
}
