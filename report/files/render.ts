/** One figure in any format. */
import * as vega from "vega";
import { compile } from "vega-lite";
import { completeSpec, type Figure } from "../charts/figure.ts";
import { figureCsv } from "./csv.ts";
import { lackingNotice, textWidth } from "./fonts.ts";
import { loadRenderer } from "./png.ts";

export const FIGURE_FORMATS = ["svg", "png", "pdf", "vl.json", "csv"] as const;
export type FigureFormat = (typeof FIGURE_FORMATS)[number];

// With no canvas to measure on, Vega takes every character for 0.8 em. Its types leave out `textMetrics`.
(vega as unknown as { textMetrics: { width: typeof textWidth } }).textMetrics.width = textWidth;

/** A PDF has this many points to a pixel, which sets labels in 6.6 points. */
const POINTS = 0.6;
/** 8.5 cm, in pixels. */
const COLUMN = 401;

interface SceneNode {
  clip?: unknown;
  readonly bounds: vega.Bounds;
  readonly group?: { width: number; height: number };
  readonly items?: readonly SceneNode[];
}

/** Clipping takes most of a PNG's time, and few marks reach the edge of their plot. */
function unclip(node: SceneNode): void {
  const { bounds, group, items = [] } = node;
  if (
    node.clip &&
    group &&
    bounds.x1 > 0 &&
    bounds.y1 > 0 &&
    bounds.x2 < group.width &&
    bounds.y2 < group.height
  )
    node.clip = false;
  items.forEach(unclip);
}

/** A mark that is hidden, a group's frame without paint, or an empty group. */
const UNSEEN = /^<path (?:.* opacity="0"|class="(?:back|fore)ground"(?!.* (?:fill|stroke)=))|^<g\b.*\/>/;
/** Attributes that change nothing in a picture. */
const IDLE =
  / (?:(?:aria-\w+|role|class|pointer-events)="[^"]*"|opacity="1"|transform="translate\(0,0\)"|stroke-dasharray="1,0")/g;

/**
 * The same picture, several times quicker to paint. Unseen marks and groups that set nothing go, and `opacity`, which
 * costs a layer for each mark, becomes that of its paint. Vega's solid line, a dash with no gap, loses the dash.
 */
function plain(svg: string): string {
  const kept: boolean[] = [];
  return svg.replace(/<[^>]*>/g, (whole) => {
    if (UNSEEN.test(whole)) return "";
    const tag = whole.replace(IDLE, "");
    if (tag === "</g>") return kept.pop() ? tag : "";
    if (/^<g\b.*(?<!\/)>/.test(tag)) kept.push(tag !== "<g>");
    if (tag.startsWith("<g")) return tag === "<g>" ? "" : tag;
    if (tag.includes('-opacity="')) return tag;
    return tag.replace(/ opacity=("[^"]*")/, " fill-opacity=$1 stroke-opacity=$1");
  });
}

/** The figure as SVG, and again with its plots narrowed, by half at most, to bring it to the width of a column. */
async function draw(figure: Figure): Promise<{ wide: string; narrow: string }> {
  // Vega writes into the data that it is given. A file has no use for a tooltip or a description of each mark.
  const spec = JSON.parse(
    JSON.stringify(completeSpec(figure), (key, value) => (key === "tooltip" ? undefined : value)),
  );
  spec.config.aria = false;
  const view = new vega.View(vega.parse(compile(spec).spec), { renderer: "none" });
  await view.runAsync();
  unclip((view.scenegraph() as unknown as { root: SceneNode }).root);
  const wide = await view.toSVG();
  const { width } = spec.spec ?? spec;
  const excess = (sizeOf(wide)[0] - COLUMN) / (spec.columns ?? 1);
  if (typeof width === "number" && excess > 0)
    view
      .signal(spec.facet ? "child_width" : "width", Math.floor(Math.max(width / 2, width - excess)))
      .resize();
  const narrow = await view.toSVG();
  view.finalize();
  return { wide, narrow };
}

const sizeOf = (svg: string): number[] => (/viewBox="0 0 (.*?)"/.exec(svg)?.[1] ?? "").split(" ").map(Number);

/** The three pictures of a figure share one run of Vega. */
const drawings = new WeakMap<Figure, ReturnType<typeof draw>>();

/** The content of the figure's file. */
export async function renderFigure(
  figure: Figure,
  format: FigureFormat,
  onNotice?: (message: string) => void,
): Promise<string | Uint8Array> {
  if (format === "vl.json") return `${JSON.stringify(completeSpec(figure))}\n`;
  if (format === "csv") return figureCsv(figure);
  const drawing = drawings.get(figure) ?? draw(figure);
  drawings.set(figure, drawing);
  const { wide, narrow } = await drawing;
  if (format === "svg") return wide;
  const notice = lackingNotice(wide);
  if (notice) onNotice?.(notice);
  if (format === "png") return (await loadRenderer())(plain(wide));
  return (await import("./pdf.ts")).pdfOf(plain(narrow), sizeOf(narrow), POINTS, figure.title);
}
