/** A row for each name, and in it a box for each measure: the median, the quartiles and the extremes. */
import type { GraphSet } from "../../query/graph-set.ts";
import { precise, type Spread } from "../../statistics/summaries.ts";
import { type Axis, axisEncoding } from "../axes.ts";
import { type Chart, type Datum, drawable, type Spec, tooltips } from "../figure.ts";
import { orderedStyle } from "../style.ts";
import { lacksGraphs, shortfallLayer, styleEncodings } from "./marks.ts";
import { inPanels } from "./panels.ts";

export interface Box extends Spread {
  /** The graph with the greatest value. */
  readonly worst: string;
  readonly groupSize: number;
  readonly graphSet: GraphSet;
}

export interface BoxRow {
  readonly name: string;
  readonly panel?: string;
  /** By measure. */
  readonly boxes: readonly (Box | undefined)[];
}

export interface BoxOptions {
  /** What the names are values of, as the CSV file and as the axis call it. */
  readonly names: { readonly column: string; readonly title: string };
  readonly values: Axis;
  readonly measures: readonly string[];
  readonly rows: readonly BoxRow[];
}

const NUMBERS = ["min", "q1", "median", "q3", "max"] as const;
const COLUMNS = ["graphs", ...NUMBERS, "worst", "group_size"];
/** In pixels. */
const BOX_HEIGHT = 12;

/** The last measure has the plain columns of the CSV file, and each other one has its label before them, as in own_median. */
function prefixesOf(measures: readonly string[]): string[] {
  const words = measures.map(
    (label) =>
      label
        .toLowerCase()
        .match(/[a-z\d]+/g)
        ?.join("_") ?? "",
  );
  return words.map((word, i) => {
    if (i === words.length - 1) return "";
    return word && words.indexOf(word) === words.lastIndexOf(word) ? `${word}_` : `y${i + 1}_`;
  });
}

function cellsOf(box: Box | undefined): Datum {
  const numbers = Object.fromEntries(NUMBERS.map((name) => [name, box ? precise(box[name]) : null]));
  return { graphs: box?.count ?? 0, ...numbers, worst: box?.worst ?? "", group_size: box?.groupSize ?? 0 };
}

/** The medians of the other measures follow the plain columns at once, where released files have them. */
function rowOf({ name, panel, boxes }: BoxRow, column: string, prefixes: readonly string[]): Datum {
  const cells = prefixes.map((_, i) => cellsOf(boxes[i]));
  const { group_size, ...plain } = cells[cells.length - 1];
  const prefixed = (columns: readonly string[]): Datum =>
    Object.fromEntries(
      prefixes.flatMap((prefix, i) => columns.map((each) => [prefix + each, cells[i][each]])),
    );
  return { [column]: name, ...plain, ...prefixed(["median"]), ...prefixed(COLUMNS), ...(panel && { panel }) };
}

/** Turns each row into one for each measure, whose numbers are in the fields box_min, box_median and so on. */
function unfolding(measures: readonly string[], prefixes: readonly string[]): Spec[] {
  const prefix = `${JSON.stringify(prefixes)}[datum.box_index]`;
  return [
    { calculate: `sequence(${measures.length})`, as: "box_index" },
    { flatten: ["box_index"] },
    { calculate: `${JSON.stringify(measures.map(drawable))}[datum.box_index]`, as: "box_measure" },
    ...COLUMNS.map((column) => ({ calculate: `datum[${prefix} + '${column}']`, as: `box_${column}` })),
    { filter: "datum.box_graphs > 0" },
  ];
}

export function boxChart({ names, values, measures, rows }: BoxOptions): Chart {
  const prefixes = prefixesOf(measures);
  const column =
    /^[a-z]\w*$/i.test(names.column) && ![...COLUMNS, "panel"].includes(names.column) ? names.column : "x";
  const data = rows.map((row) => rowOf(row, column, prefixes));
  const extremes = rows.flatMap(({ boxes }) => boxes.flatMap((box) => (box ? [box.min, box.max] : [])));
  const { stroke, fill, shape } = styleEncodings(
    "box_measure",
    measures.map((name, i) => ({
      name: drawable(name),
      style: { ...orderedStyle(i, measures.length), hollow: i % 2 > 0 },
    })),
  );
  const yOffset = { expr: `${BOX_HEIGHT} * (datum.box_index - ${(measures.length - 1) / 2})` };
  const bar = (from: string, to: string, strokeWidth: number): Spec => ({
    mark: { type: "rule", strokeWidth, opacity: 0.55, yOffset, clip: true },
    encoding: { x: { field: `box_${from}`, type: "quantitative" }, x2: { field: `box_${to}` }, stroke },
  });
  const tooltip = tooltips({
    [column]: names.title,
    box_measure: "Of",
    box_graphs: "Graphs",
    box_median: "Median",
    box_max: "Greatest",
    box_worst: "Greatest on",
  });
  const counts = ["graphs", "group_size"].map((name) => ({ calculate: `datum.box_${name}`, as: name }));
  const isShort = rows.some(({ boxes }) => boxes.map(cellsOf).some(lacksGraphs));
  const domain = [...new Set(rows.map(({ name }) => name))];
  const spec = {
    height: domain.length * BOX_HEIGHT * (measures.length + 1),
    transform: unfolding(measures, prefixes),
    encoding: {
      x: axisEncoding("box_median", values, extremes),
      y: { field: column, type: "nominal", scale: { domain }, title: names.title },
    },
    layer: [
      bar("min", "max", 1),
      bar("q1", "q3", 5),
      {
        mark: { type: "point", size: 60, opacity: 1, yOffset, clip: values.domain !== undefined },
        encoding: { stroke, fill, shape, tooltip },
      },
      ...(isShort ? [shortfallLayer({ align: "left", dx: 8, dy: -6, yOffset }, counts)] : []),
    ],
  };
  const panels = [...new Set(rows.flatMap(({ panel }) => panel ?? []))];
  const graphSets = rows.map(({ boxes }) => boxes.map((box) => box?.graphSet ?? { stretches: [] }));
  return { data, graphSets, spec: panels.length > 0 ? inPanels(spec, panels) : spec };
}
