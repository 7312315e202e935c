/** Runs Vega, and reads what it has laid out. */
import type { Bounds, View } from "vega";
import type { TopLevelSpec } from "vega-lite";
import { vega, vegaLite } from "./vega.ts";

interface SceneNode {
  clip?: unknown;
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
