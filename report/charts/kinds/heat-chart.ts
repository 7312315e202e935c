/** Colours y over x and `by`, with a panel for each name of a series. */
import { inOrder } from "../../query/group.ts";
import type { Key } from "../../query/reading.ts";
import { precise, spreadOf } from "../../statistics/summaries.ts";
import { type Chart, tooltips } from "../figure.ts";
import { lacksGraphs, shortfallLayer } from "./marks.ts";
import { inPanels } from "./panels.ts";
import { type ChartOptions, graphSetsOf } from "./series-chart.ts";

export function heatChart({ x, y, series }: ChartOptions, by: string): Chart | undefined {
  const data = series.flatMap(({ name, id = name, points }) =>
    points.map((point) => ({
      series: id,
      x: x.names?.[point.x] ?? precise(point.x),
      graphs: point.graphs ?? "",
      ...point.columns,
      example: point.example ?? "",
      drawn: y.log && point.y <= 0 ? "no" : "cell",
      panel: name,
      y: precise(point.y),
      group_size: point.groupSize ?? "",
    })),
  );
  const shown = series.flatMap(({ points }) => points.filter((point) => !y.log || point.y > 0));
  if (shown.length === 0) return undefined;
  const { min, max } = spreadOf(shown.map((point) => point.y));
  const columns = x.names ?? inOrder(data.map((cell) => cell.x));
  const rows = [...new Set(shown.map((point) => point.columns?.by as Key))];
  const isWithin =
    ([low, high]: readonly number[] = [-Infinity, Infinity]) =>
    (column: Key): boolean =>
      typeof column === "string" || (column >= low && column <= high);
  const visible = [
    { filter: { field: "drawn", equal: "cell" } },
    ...(x.domain ? [{ filter: { field: "x", range: x.domain } }] : []),
  ];
  const cells = {
    transform: visible,
    mark: "rect",
    encoding: {
      color: {
        field: "y",
        type: "quantitative",
        title: y.title,
        scale: {
          scheme: "viridis",
          reverse: true,
          type: y.log ? "log" : "linear",
          domain: y.domain ?? [min, max],
          clamp: true,
        },
        legend: { direction: "horizontal", format: ",~r" },
      },
      tooltip: tooltips({ x: x.title, by, y: y.title, graphs: "Graphs", example: "Nearest graph" }),
    },
  };
  const spec = {
    encoding: {
      x: {
        field: "x",
        type: "ordinal",
        title: x.title,
        scale: { domain: columns.filter(isWithin(x.domain)) },
        axis: { labelOverlap: !x.names, labelAngle: x.names ? -40 : 0, labelSeparation: 8 },
      },
      y: {
        field: "by",
        type: "ordinal",
        title: by,
        scale: { domain: rows.toReversed() },
        axis: { labelOverlap: typeof rows[0] === "number" },
      },
    },
    layer: [
      cells,
      ...(data.some(lacksGraphs)
        ? [shortfallLayer({ color: { expr: `datum.y > ${(min + max) / 2} ? 'white' : 'black'` } }, visible)]
        : []),
    ],
  };
  const panels = [...new Set(series.map(({ name }) => name))];
  return { data, graphSets: graphSetsOf(series), spec: panels.length > 1 ? inPanels(spec, panels) : spec };
}
