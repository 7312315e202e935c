/** Draws a figure as SVG, from which the other pictures are painted. */
import { completeSpec, type Figure, type View } from "../../charts/figure.ts";
import { lackingNotice } from "./fonts.ts";
import { layOut } from "./scene.ts";
import { type Picture, sizeOf } from "./svg.ts";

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

export async function draw(figure: Figure): Promise<Drawing> {
  const drawing = await drawUnsized(figure);
  return { ...drawing, fontNotice: lackingNotice(drawing.screen.svg) };
}
