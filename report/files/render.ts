/** One figure in any format. Vega, the fonts and the painters are loaded only once a picture needs them. */
import type { Content } from "../../graph/files/atomic-file.ts";
import { completeSpec, type Figure } from "../charts/figure.ts";
import { figureCsv } from "./csv.ts";
import type { Drawing } from "./pictures/draw.ts";
import { loadRenderer } from "./pictures/png.ts";

export const FIGURE_FORMATS = ["svg", "png", "pdf", "vl.json", "csv"] as const;
export type FigureFormat = (typeof FIGURE_FORMATS)[number];

/** Only these formats take long to make. */
export const isPicture = (format: FigureFormat): boolean => format !== "vl.json" && format !== "csv";

/** The three pictures of a figure share one run of Vega. */
const drawings = new WeakMap<Figure, Promise<Drawing>>();

export function drawingOf(figure: Figure): Promise<Drawing> {
  const drawing = drawings.get(figure) ?? import("./pictures/draw.ts").then(({ draw }) => draw(figure));
  drawings.set(figure, drawing);
  return drawing;
}

/** The content of the figure's file. */
export async function renderFigure(
  figure: Figure,
  format: FigureFormat,
  onNotice?: (message: string) => void,
): Promise<Content> {
  if (format === "vl.json") return `${JSON.stringify(completeSpec(figure))}\n`;
  if (format === "csv") return figureCsv(figure);
  const { screen, print, sizeNotice, fontNotice } = await drawingOf(figure);
  if (sizeNotice) onNotice?.(sizeNotice);
  if (format === "svg") return screen.svg;
  if (fontNotice) onNotice?.(fontNotice);
  if (format === "png") return (await loadRenderer())(screen);
  return (await import("./pictures/pdf.ts")).pdfOf(print, figure.title);
}
