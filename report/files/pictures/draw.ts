/** Draws a figure as SVG, from which the other pictures are painted. */
import { quoted } from "../../../graph/input/errors.ts";
import { completeSpec, type Figure, type Size, type View } from "../../charts/figure.ts";
import { fitted } from "./fit.ts";
import { lackingNotice } from "./fonts.ts";
import { FONT_SIZE } from "./refit.ts";
import { layOut } from "./scene.ts";
import { onPaper, type Picture, sizeOf } from "./svg.ts";

export interface Drawing {
  /** For SVG and PNG. */
  readonly screen: Picture;
  /** For PDF. */
  readonly print: Required<Picture>;
  /** Says that the figure does not fit the size that was asked for. */
  readonly sizeNotice?: string;
  /** Names the characters that the fonts lack. */
  readonly fontNotice?: string;
}

/** Unless a size is asked for, a PDF has this many points to a pixel, which sets labels in 6.6 points. */
const POINTS = 0.6;
/** 8.5 cm, in those pixels. */
const COLUMN = 401;

/** For print, the plots are narrowed, by half at most, to bring the figure to the width of a column. */
async function drawUnsized(figure: Figure): Promise<Drawing> {
  const spec = completeSpec(figure);
  const view = await layOut(spec);
  const wide = await view.toSVG();
  const { facet, columns = 1, spec: { width } = spec as View } = spec as View;
  const excess = (sizeOf(wide)[0] - COLUMN) / columns;
  if (typeof width === "number" && excess > 0)
    view.signal(facet ? "child_width" : "width", Math.floor(Math.max(width / 2, width - excess))).resize();
  const narrow = await view.toSVG();
  view.finalize();
  return { screen: { svg: wide }, print: { svg: narrow, scale: POINTS } };
}

/** In points, of the labels of a figure that has a width or a height and no font size. */
const DEFAULT_FONT_SIZE = 8;

const centimetres = (points: number): string =>
  `${(Math.ceil((points * 25.4) / 72 - 1e-6) / 10).toFixed(1)} cm`;

/** Text never shrinks, and nothing is cut. A figure that cannot fit its size is larger, with a notice. */
async function drawSized(
  figure: Figure,
  { width, height, fontSize = DEFAULT_FONT_SIZE }: Size,
): Promise<Drawing> {
  const scale = fontSize / FONT_SIZE;
  const { svg, overlapping } = await fitted(figure, {
    width: width ? width / scale : sizeOf((await drawUnsized(figure)).screen.svg)[0],
    height: height && height / scale,
  });
  const [drawnWidth, drawnHeight] = sizeOf(svg).map((pixels) => pixels * scale);
  const [paperWidth, paperHeight] = [Math.max(width ?? 0, drawnWidth), Math.max(height ?? 0, drawnHeight)];
  const isLarger = paperWidth > (width ?? paperWidth) || paperHeight > (height ?? paperHeight);
  const faults = [
    isLarger && `is ${centimetres(paperWidth)} wide and ${centimetres(paperHeight)} high`,
    overlapping && "has labels that overlap",
  ].filter(Boolean);
  const sizeNotice = `the figure ${quoted(figure.id)} does not fit its size with text of ${Number(fontSize.toFixed(1))} points, and ${faults.join(" and ")}; give it more room, a smaller fontSize or less to show`;
  const picture = { svg: onPaper(svg, paperWidth, paperHeight, scale), scale };
  return { screen: picture, print: picture, ...(faults.length > 0 && { sizeNotice }) };
}

export async function draw(figure: Figure): Promise<Drawing> {
  const drawing = await (figure.size ? drawSized(figure, figure.size) : drawUnsized(figure));
  return { ...drawing, fontNotice: lackingNotice(drawing.screen.svg) };
}
