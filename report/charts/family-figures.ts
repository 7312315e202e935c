/** Every algorithm on every family. */
import { FILE_FAMILY } from "../../experiments/sweep/plan/schema.ts";
import { cohortOf, describeCohort } from "../cohorts.ts";
import { groupBy, highest } from "../collections.ts";
import { FILLED, OWN } from "../counts.ts";
import type { Results, Run } from "../folder/results.ts";
import { spreadOf, tidy } from "../statistics/summaries.ts";
import { axisEncoding } from "./axes.ts";
import { type Figure, tooltips } from "./figure.ts";
import { styleEncodings } from "./series-chart.ts";
import { algorithmStyle } from "./style.ts";

/** Smaller families are ranked together, unless no family is larger. */
const FEWEST_GRAPHS = 10;
const MOST_FAMILIES = 12;

function familyFigure(results: Results, family: string, runs: readonly Run[], index: number): Figure {
  const cohort = cohortOf(runs);
  const data = [...cohort.runs]
    .map(([algorithm, own]) => {
      const { count, min, q1, median, q3, max } = spreadOf(own.map(FILLED.quality));
      const figures = { min: tidy(min), q1: tidy(q1), median: tidy(median), q3: tidy(q3), max: tidy(max) };
      const own_median = tidy(spreadOf(own.map(OWN.quality)).median);
      return { algorithm, graphs: count, ...figures, worst: highest(own, FILLED.quality).graph, own_median };
    })
    .sort((a, b) => a.median - b.median || a.q3 - b.q3 || a.max - b.max);
  const styles = data.map(({ algorithm: name }) => ({
    name,
    style: algorithmStyle(name, results.algorithms),
  }));
  const { stroke, fill, shape } = styleEncodings("algorithm", styles, false);
  const top = Math.max(1.5, ...data.flatMap(({ max, own_median }) => [max, own_median]));
  const disagree = data.some((a) => data.some((b) => a.median < b.median && a.own_median > b.own_median));
  const title = "Filled rounds (marker) and own rounds (black tick) ÷ lower bound";
  const x = axisEncoding("median", { title, log: true, domain: [0.96, top * 1.05] }, [1]);
  const bar = (from: string, to: string, strokeWidth: number): object => ({
    mark: { type: "rule", strokeWidth, opacity: 0.55 },
    encoding: { x: { field: from, type: "quantitative" }, x2: { field: to } },
  });
  const medians = { median: "Median, filled", own_median: "Median, own" };
  const tooltip = tooltips({
    algorithm: "Algorithm",
    graphs: "Graphs",
    ...medians,
    max: "Worst",
    worst: "Worst on",
  });
  return {
    id: `ranking-${/^[a-z][a-z0-9-]{0,40}$/.test(family) ? family : index + 1}`,
    title: `${family === FILE_FAMILY ? "Files" : `Family ${family}`}: best first by filled rounds`,
    caption: `${describeCohort(cohort)} Each marker is the median by filled rounds; the thick bar spans the quartiles, and the thin one all values. The black tick is the median by own rounds${disagree ? ", which disagree on the order" : ""}.`,
    data,
    spec: {
      height: 24 * data.length,
      encoding: { x, y: { field: "algorithm", type: "nominal", sort: null, title: "Algorithm" }, stroke },
      layer: [
        bar("min", "max", 1),
        bar("q1", "q3", 5),
        {
          mark: { type: "tick", thickness: 1, size: 18, opacity: 1 },
          encoding: { x: { field: "own_median", type: "quantitative" }, stroke: { value: "black" } },
        },
        { mark: { type: "point", size: 80, opacity: 1 }, encoding: { fill, shape, tooltip } },
      ],
    },
  };
}

/** The runs of each family that is large enough to be ranked on its own. */
export function rankedFamilies(results: Results): [string, Run[]][] {
  const families = [...groupBy(results.runs, (run) => run.family)];
  const large = families.filter(([, runs]) => new Set(runs.map((run) => run.graph)).size >= FEWEST_GRAPHS);
  return (large.length > 0 ? large : families).slice(0, MOST_FAMILIES);
}

export function familyFigures(results: Results): Figure[] {
  return rankedFamilies(results).map(([family, runs], index) => familyFigure(results, family, runs, index));
}
