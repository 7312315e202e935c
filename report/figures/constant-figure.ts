import { DENSE, neededConstant, runsUnder } from "../bounds.ts";
import type { Results, Run } from "../results.ts";
import { groupBy, highest } from "../statistics.ts";
import type { Figure } from "./figure.ts";
import { classesOf, seriesChart } from "./series-chart.ts";
import { algorithmStyle, LINES } from "./style.ts";

/** How much of the 24 in Theorem 2.1 is needed, by size. */
export function constantFigure(results: Results): Figure[] {
  const runs = runsUnder(results, DENSE);
  const blocks = (run: Run): number => run.n / (run.delta + 1);
  if (new Set(runs.map(blocks)).size < 3) return [];
  const classOf = classesOf(runs.map(blocks), 30);
  const worst = [...groupBy(runs, (run) => classOf(blocks(run))).values()].map((group) => {
    const run = highest(group, (each) => neededConstant(each));
    return { x: blocks(run), y: neededConstant(run), graphs: group.length, example: run.graph };
  });
  const chart = seriesChart({
    x: { title: "Size in dense blocks, n/(δ+1)", log: true },
    y: { title: "Constant needed, rounds²·(δ+1)/n" },
    series: [
      {
        name: "the paper’s 24",
        style: LINES.bound,
        points: worst.map(({ x }) => ({ x, y: 24 })).sort((a, b) => a.x - b.x),
      },
      {
        name: "dense, worst graph of each size",
        style: algorithmStyle("dense", results.algorithms),
        points: worst,
        scattered: true,
      },
    ],
  });
  const caption = "Each marker is the worst of the graphs of about that size.";
  return chart
    ? [{ id: "dense-constant", title: "How much of the 24 does dense need?", caption, ...chart }]
    : [];
}
