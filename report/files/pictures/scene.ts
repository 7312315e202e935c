/** Runs Vega, and reads what it has laid out. */
import type { Bounds, View } from "vega";
import type { TopLevelSpec } from "vega-lite";
import { vega, vegaLite } from "./vega.ts";

interface SceneNode {
  clip?: unknown;
  readonly role?: string;
  readonly marktype?: string;
  readonly x?: number;
  readonly y?: number;
  readonly text?: unknown;
  readonly opacity?: number;
  readonly bounds: Bounds;
  readonly group?: { width: number; height: number };
  readonly items?: readonly SceneNode[];
}

const rootOf = (view: View): SceneNode => (view.scenegraph() as unknown as { root: SceneNode }).root;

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

const descendantsOf = (node: SceneNode): SceneNode[] => [node, ...(node.items ?? []).flatMap(descendantsOf)];

/** Of the widest legend, in pixels. */
export function legendWidth(view: View): number {
  const legends = descendantsOf(rootOf(view)).filter(({ role }) => role === "legend");
  return Math.max(0, ...legends.map(({ bounds }) => bounds.width()));
}

/** How far the axes of a chart without panels reach beyond its right end, as a last tick label does. */
export function overhang(view: View): number {
  const axes = descendantsOf(rootOf(view)).filter(({ role }) => role === "axis");
  return Math.max(0, ...axes.map(({ bounds }) => bounds.x2 - view.width()));
}

/** The bounds of each text in a mark that can be seen. The mark's origin is at (x, y). */
function textBounds({ marktype, items = [] }: SceneNode, x = 0, y = 0): Bounds[] {
  if (marktype === "group")
    return items.flatMap((group) =>
      (group.items ?? []).flatMap((mark) => textBounds(mark, x + (group.x ?? 0), y + (group.y ?? 0))),
    );
  const seen = items.filter(
    ({ text, opacity }) => marktype === "text" && opacity !== 0 && String(text ?? "").trim(),
  );
  return seen.map(({ bounds }) => bounds.clone().translate(x, y));
}

/** Bounds are wider than the letters in them, and may overlap by twice so many pixels. */
const SLACK = 1;

export function textsOverlap(view: View): boolean {
  const texts = textBounds(rootOf(view)).map((bounds) => bounds.expand(-SLACK));
  return texts.some((text, i) => texts.slice(0, i).some((other) => text.intersects(other)));
}

/** The caller finalizes the view. */
export async function layOut(whole: TopLevelSpec): Promise<View> {
  // Vega writes into the data that it is given. A file has no use for a tooltip or a description of each mark.
  const spec = JSON.parse(JSON.stringify(whole, (key, value) => (key === "tooltip" ? undefined : value)));
  spec.config.aria = false;
  const view = new vega.View(vega.parse(vegaLite.compile(spec).spec), { renderer: "none" });
  await view.runAsync();
  unclip(rootOf(view));
  return view;
}
