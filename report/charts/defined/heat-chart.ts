/** Colours y over x and `by`, with a panel for each name of a series. */
import { precise, spreadOf } from "../../statistics/summaries.ts";
import type { Chart } from "../figure.ts";
import { type ChartOptions, inPanels } from "../series-chart.ts";
import { inOrder, type Key } from "./samples.ts";

export function heatChart({ x, y, series }: ChartOptions, by: string): Chart | undefined {
  const data = series.flatMap(({ name, points }) =>
    points.map((point) => ({
      series: name,
      x: x.names?.[point.x] ?? precise(point.x),
      graphs: point.graphs ?? "",
      ...point.columns,
      example: point.example ?? "",
      drawn: y.log && point.y <= 0 ? "no" : "cell",
      panel: name,
    })),
  );
  const shown = series.flatMap(({ points }) => points.filter((point) => !y.log || point.y > 0));
  if (shown.length === 0) return undefined;
  const { min, max } = spreadOf(shown.map((point) => point.y));
  const [columns, rows] = [data.map((cell) => cell.x), shown.map((point) => point.columns?.by as Key)].map(
    inOrder,
  );
  const scale = { scheme: "viridis", reverse: true, type: y.log ? "log" : "linear", domain: [min, max] };
  const spec = {
    transform: [{ filter: { field: "drawn", equal: "cell" } }],
    mark: "rect",
    encoding: {
      x: {
        field: "x",
        type: "ordinal",
        title: x.title,
        scale: { domain: columns },
        axis: { labelOverlap: !x.names, labelAngle: x.names ? -40 : 0, labelSeparation: 4 },
      },
      y: {
        field: "by",
        type: "ordinal",
        title: by,
        scale: { domain: rows.toReversed() },
        axis: { labelOverlap: typeof rows[0] === "number" },
      },
      color: {
        field: "median",
        type: "quantitative",
        title: y.title,
        scale,
        legend: { direction: "horizontal", format: ",~r" },
      },
      tooltip: ["series", "x", "median", "min", "max", "graphs"].map((field) => ({ field })),
    },
  };
  const panels = [...new Set(series.map(({ name }) => name))];
  return { data, spec: panels.length > 1 ? inPanels(spec, panels) : spec };
}
