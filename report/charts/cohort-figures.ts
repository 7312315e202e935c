/** Figures with a series for each algorithm, on the graphs that all finished, and by each count of rounds. */
import { cohortOf, describeCohort } from "../cohorts.ts";
import { highest, remembered } from "../collections.ts";
import { COUNTS, type Count, FILLED } from "../counts.ts";
import { copiesOf } from "../folder/copies.ts";
import { isRun, type Results, type Run } from "../folder/results.ts";
import { mean, spreadOf } from "../statistics/summaries.ts";
import { listed, whole } from "../wording.ts";
import { drawable, type Figure } from "./figure.ts";
import { leavesOut } from "./growth.ts";
import { type ChartOptions, classesOf, type Point, seriesChart } from "./series-chart.ts";
import { algorithmStyle } from "./style.ts";

interface Drawing extends Omit<ChartOptions, "series">, Pick<Figure, "id" | "title" | "caption"> {
  readonly pointsOf: (runs: readonly Run[]) => Point[];
}

function byCount(results: Results, drawingOf: (count: Count, i: number) => Drawing): Figure[] {
  const cohort = cohortOf(results.runs);
  return COUNTS.flatMap((count, i) => {
    const { id, title, caption, pointsOf, ...options } = drawingOf(count, i);
    const series = [...cohort.runs].map(([name, runs]) => {
      const [style, points] = [algorithmStyle(name, results.algorithms), pointsOf(runs)];
      return { name: drawable(name), style, points, markerEvery: Math.ceil(points.length / 7) };
    });
    const chart = seriesChart({ ...options, series });
    const words = { title: `${title}: ${count.name}`, caption: `${describeCohort(cohort)} ${caption}` };
    return chart ? { id: id + count.suffix, ...words, ...chart } : [];
  });
}

const MOST_STEPS = 60;

/** A run with its place on the x axis. */
type Placed = { readonly run: Run; readonly x: number };

/** How many runs lie at or below x, at up to `MOST_STEPS` of their places. */
function cumulative(runs: readonly Placed[]): Point[] {
  const sorted = runs.toSorted((a, b) => a.x - b.x);
  const xs = sorted.map(({ x }) => x);
  const classOf = classesOf(xs, MOST_STEPS);
  return xs.flatMap((x, i) => {
    // The first value stays on its own, since "as good as the best" must not be blurred.
    const last = i === xs.length - 1 || classOf(xs[i + 1]) !== classOf(x) || (x === xs[0] && xs[i + 1] > x);
    return last ? { x, example: sorted[i].run.graph, y: i + 1, graphs: i + 1 } : [];
  });
}

/** Places each run by its rounds over the fewest of any run on its graph. */
function factorsOf(results: Results, count: Count): (runs: readonly Run[]) => Placed[] {
  const fewest = (run: Run): number =>
    count === FILLED
      ? Math.min(run.filled_rounds, run.upper_bound || Infinity)
      : results.rowsOn(run).reduce((min, row) => (isRun(row) ? Math.min(min, row.rounds) : min), run.rounds);
  const factor = (run: Run): number => count.of(run) / mean(copiesOf(run).map(fewest));
  return remembered((runs: readonly Run[]) => runs.map((run) => ({ run, x: factor(run) })));
}

/** Dolan and Moré's performance profiles: how close each algorithm comes to the best of them. */
export function profileFigures(results: Results): Figure[] {
  const cohort = cohortOf(results.runs);
  if (cohort.runs.size < 2) return [];
  const profiles = COUNTS.map((count) => {
    const factors = factorsOf(results, count);
    const all = [...cohort.runs.values()].map(factors);
    const wins = all.map((runs) => runs.filter(({ x }) => x === 1).length);
    const most = Math.max(...wins);
    const leaders = [...cohort.runs.keys()].filter((_, i) => wins[i] === most);
    const lead = `By ${count.name}, ${most === 0 ? "no algorithm" : listed(leaders)} ${most > 0 && leaders.length > 1 ? "are each" : "is"} best or tied on ${most === 0 ? "any" : most === cohort.graphs ? "all" : whole(most)} of them.`;
    const right = Math.max(1.1, ...all.map((runs) => highest(runs, ({ x }) => x).x));
    return { factors, right, leaders: leaders.join(), lead };
  });
  const warning =
    profiles[0].leaders === profiles[1].leaders ? "" : " The two counts disagree on the leader.";
  return byCount(results, ({ title }, i) => {
    const { factors, right } = profiles[i];
    return {
      id: "performance-profile",
      title: "Performance profile",
      caption: `Higher is better. ${profiles.map(({ lead }) => lead).join(" ")}${warning}`,
      x: { title: `${title} ÷ the best of any algorithm`, log: true, domain: [0.98, right * 1.02] },
      y: { title: "Share of graphs within that factor", domain: [0, 1.03], format: ".0%" },
      steps: true,
      pointsOf: (runs) => {
        const points = cumulative(factors(runs)).map((point) => ({ ...point, y: point.y / cohort.graphs }));
        if (points[0]?.x > 1) points.unshift({ x: 1, y: 0, graphs: 0, example: "" });
        const last = points.at(-1);
        return last && last.x < right ? [...points, { ...last, x: right }] : points;
      },
    };
  });
}

/** How soon the algorithms end. */
export function timeFigures(results: Results): Figure[] {
  const timed = remembered((runs: readonly Run[]): Placed[] =>
    runs.flatMap((run) => {
      const seconds = results.seconds(run);
      // A clock cannot tell less than a microsecond from none, and a logarithmic axis has no 0.
      return seconds === null ? [] : { run, x: Math.max(1e-6, seconds) };
    }),
  );
  const given = leavesOut(cohortOf(results.runs).runs.keys());
  const solved = byCount(results, ({ name, of }) => ({
    id: "time-solved",
    title: "Graphs solved against time",
    caption: `A graph counts once the algorithm has ended with ${name} that are proven optimal, whichever run gave the proof.${given}`,
    x: { title: "Seconds allowed for each graph", log: true, format: "~g" },
    y: { title: "Graphs burned optimally", whole: true },
    steps: true,
    pointsOf: (runs) =>
      cumulative(timed(runs).filter(({ run }) => run.optimal && of(run) === run.filled_rounds)),
  }));
  const qualities = byCount(results, ({ title, quality }) => ({
    id: "time-quality",
    title: "Quality against time",
    caption: `Medians, with the quartiles of the ratio; lower left is better.${given}`,
    x: { title: "Median seconds a graph", log: true, format: "~g" },
    y: { title: `${title} ÷ lower bound`, log: true },
    pointsOf: (all) => {
      const runs = timed(all).map(({ run }) => run);
      if (runs.length === 0) return [];
      const { median: y, q1: low, q3: high, count: graphs } = spreadOf(runs.map(quality));
      const x = spreadOf(timed(all).map((each) => each.x)).median;
      return [{ x, y, low, high, graphs, example: highest(runs, quality).graph }];
    },
  }));
  return [...solved, ...qualities];
}
