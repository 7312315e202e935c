// A chart of each kind, with the names given in every place where a name can stand.

import { boxChart } from "../report/charts/kinds/box-chart.ts";
import { heatChart } from "../report/charts/kinds/heat-chart.ts";
import { seriesChart } from "../report/charts/kinds/series-chart.ts";
import { algorithmStyle } from "../report/charts/style.ts";
import { spreadOf } from "../report/statistics/summaries.ts";

export function charts(names, title) {
  const series = (point = () => ({})) =>
    names.map((name, i) => ({
      name,
      style: algorithmStyle(name, names),
      points: [0, 1].map((x) => ({ x, y: x + i, ...point(name, i) })),
    }));
  const axes = { x: { title }, y: { title } };
  const [first] = series();
  const across = { ...first, name: "one", points: names.map((_, x) => ({ x, y: x })) };
  const cells = series((by) => ({ columns: { by, median: 1 } })).map((one) => ({ ...one, name: "one" }));
  return Object.entries({
    legend: seriesChart({ ...axes, series: series() }),
    boxes: boxChart({
      names: { column: "algorithm", title },
      values: { title },
      measures: ["own"],
      rows: names.map((name) => ({
        name,
        boxes: [{ ...spreadOf([0, 2]), groupSize: 3 }],
      })),
    }),
    named: seriesChart({ ...axes, x: { title, names }, series: [across] }),
    panels: seriesChart({ ...axes, series: names.map((panel) => ({ ...first, name: "one", panel })) }),
    heat: heatChart({ ...axes, series: cells }, title),
  }).map(([id, chart]) => ({ id, title, caption: "", ...chart }));
}
