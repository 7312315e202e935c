/** Turns a figure's definition into its chart, its data and its caption. */
import { fileName } from "../../../experiments/language/definitions/entries.ts";
import { type FigureDefinition, inPoints } from "../../../experiments/language/definitions/figure.ts";
import { InputError } from "../../../graph/input/errors.ts";
import { printableText, type Results } from "../../folder/results.ts";
import { emptinessOf } from "../../query/notes.ts";
import { counted } from "../../wording.ts";
import type { Figure, Size } from "../figure.ts";
import { captionOf } from "./caption/caption.ts";
import { type Curve, curvesOf, type Line, linesOf, type Plot, plotOf } from "./curves.ts";
import { show } from "./show.ts";

const MAX_CURVES = 2000;
const MAX_PARTS = 100;

function refuse({ definition }: Plot, cause: string): never {
  throw new InputError(`the figure “${printableText(definition.name)}” ${cause}`);
}

function refuseAsEmpty(plot: Plot, [{ selection, measure }]: readonly Line[]): never {
  const { definition, x, by, measures } = plot;
  const graphs = new Set(selection.cases.map(({ graph }) => graph)).size;
  const where = [definition.where, measure.where?.text].filter(Boolean).join(" and ");
  if (graphs === 0) return refuse(plot, `has no point: ${emptinessOf(selection, where)}`);
  const named = [
    x.text,
    measures.map(({ expression }) => expression.text).join(" or "),
    ...by.map(({ text }) => text),
  ];
  return refuse(
    plot,
    `has no point: none of its ${counted(graphs, "graph")} has a value for each of ${named.join("; ")}`,
  );
}

function checkSize(plot: Plot, curves: readonly Curve[]): void {
  const parts = new Set(curves.map(({ part }) => part)).size;
  if (parts > MAX_PARTS || curves.length > MAX_CURVES)
    refuse(
      plot,
      `would have ${counted(curves.length, "line")}, for ${counted(parts, "value")} of “by”; narrow it with “where”`,
    );
}

function sizeOf({ width, height, fontSize }: FigureDefinition): Size | undefined {
  const given = Object.entries({ width, height, fontSize }).flatMap(([key, length]) =>
    length === undefined ? [] : [[key, inPoints(length)]],
  );
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

/** Throws an `InputError` if there is nothing to draw. */
export function definedFigure(results: Results, definition: FigureDefinition): Figure {
  const plot = plotOf(results, definition);
  const lines = linesOf(plot);
  const curves = curvesOf(plot, lines);
  checkSize(plot, curves);
  const { chart, ...description } = show(plot, curves);
  if (description.accounts.every(({ valued }) => valued.length === 0)) refuseAsEmpty(plot, lines);
  if (!chart)
    refuse(plot, definition.log ? "has no point above 0, as its logarithmic axis needs" : "has no point");
  return {
    id: fileName("figure", definition.name),
    title: printableText(definition.title ?? definition.name),
    caption: printableText(captionOf(plot, lines, chart.data, description)),
    size: sizeOf(definition),
    data: chart.data,
    graphSets: chart.graphSets,
    // A figure with a size is for a paper, where its name would make a poor heading.
    spec: sizeOf(definition) && definition.title === undefined ? { ...chart.spec, title: "" } : chart.spec,
  };
}
