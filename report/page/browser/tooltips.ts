/** Shows the values of a mark that the reader points at or taps near. Vega's own tooltips know no touch. */

/** Vega attaches its item to the element of each mark. */
export interface Mark extends Element {
  readonly __data__?: {
    readonly tooltip?: unknown;
    readonly datum?: Readonly<Record<string, unknown>>;
    readonly x?: number;
    readonly y?: number;
  };
}

export function tooltipOf(mark: Mark): unknown {
  return mark.matches(".role-mark > *") ? mark.__data__?.tooltip : undefined;
}

/** The distance in pixels to the box's edge, or 0 inside it. Among boxes that overlap, the nearer centre wins. */
export function distanceTo(box: DOMRect, x: number, y: number): number {
  const toEdge = Math.hypot(
    Math.max(box.left - x, 0, x - box.right),
    Math.max(box.top - y, 0, y - box.bottom),
  );
  const toCentre = Math.hypot(box.left + box.width / 2 - x, box.top + box.height / 2 - y);
  return toEdge + toCentre / 1000;
}

/** The bars of a box or of a band have no tooltip, and stand for their marker. */
export function isBar(mark: Mark): boolean {
  return mark.matches(".mark-rule > *") && mark.__data__?.datum?._place !== undefined;
}

export function markerOf(chart: Element, bar: Mark): Mark | undefined {
  const isOfBar = ({ __data__: item }: Mark): boolean =>
    ["_place", "box_index"].every((field) => item?.datum?.[field] === bar.__data__?.datum?.[field]);
  return [...chart.querySelectorAll(".mark-symbol > *")].find((mark) => tooltipOf(mark) && isOfBar(mark));
}

/** The nearest mark with a tooltip that a fingertip covers. The box of a line or a band says nothing of its course. */
export function nearestMark(chart: Element, x: number, y: number): Mark | undefined {
  const FINGERTIP_RADIUS = 24;
  let nearest: Mark | undefined;
  let least = FINGERTIP_RADIUS;
  for (const mark of chart.querySelectorAll(".role-mark:not(.mark-line, .mark-area) > *")) {
    const distance =
      tooltipOf(mark) || isBar(mark) ? distanceTo(mark.getBoundingClientRect(), x, y) : Infinity;
    if (distance <= least) [nearest, least] = [mark, distance];
  }
  return nearest && isBar(nearest) ? markerOf(chart, nearest) : nearest;
}

/** A row for each value that is not empty. A graph's id may break between its parts. */
export function tooltipTable(tooltip: unknown): HTMLElement {
  const table = document.createElement("table");
  for (const [title, value] of Object.entries(
    typeof tooltip === "object" ? { ...tooltip } : { "": tooltip },
  )) {
    if (value === "" || value === undefined) continue;
    const row = table.insertRow();
    row.insertCell().textContent = title;
    const parts = String(value).split(/(?<=_)/);
    row.insertCell().append(...parts.flatMap((part) => [part, document.createElement("wbr")]));
  }
  return table;
}

/** Puts the tooltip above the mark, where no hand hides it, or else below, and always inside the window. */
export function placeTooltip(tooltip: HTMLElement, mark: DOMRect): void {
  const [GAP, MARGIN] = [12, 6];
  const { clientWidth, clientHeight } = document.documentElement;
  const { width, height } = tooltip.getBoundingClientRect();
  const inside = (start: number, size: number, room: number): number =>
    Math.max(MARGIN, Math.min(start, room - size - MARGIN));
  const above = mark.top - GAP - height;
  const left = inside(mark.left + (mark.width - width) / 2, width, clientWidth);
  const top = inside(above >= MARGIN ? above : mark.bottom + GAP, height, clientHeight);
  Object.assign(tooltip.style, { left: `${left + scrollX}px`, top: `${top + scrollY}px` });
}

/** Frames the mark, since a tap may have been meant for its neighbour. */
export function placeFrame(frame: HTMLElement, { left, top, width, height }: DOMRect): void {
  frame.style.cssText = `left: ${left + scrollX}px; top: ${top + scrollY}px; width: ${width}px; height: ${height}px`;
}

/** `openGraphs` shows the graphs of a mark with its values, and tells whether it has any. */
export function showTooltips(openGraphs: (mark: Mark, values: Element) => boolean): void {
  const [frame, tooltip] = ["pointed", "tooltip"].map((id) =>
    document.body.appendChild(Object.assign(document.createElement("div"), { id, hidden: true })),
  );
  const show = (mark?: Mark): void => {
    frame.hidden = !mark;
    tooltip.hidden = !mark;
    if (!mark) return;
    tooltip.replaceChildren(tooltipTable(tooltipOf(mark)));
    placeTooltip(tooltip, mark.getBoundingClientRect());
    placeFrame(frame, mark.getBoundingClientRect());
  };
  const point = ({ pointerType, target }: PointerEvent): void => {
    if (pointerType !== "touch") show(tooltipOf(target as Mark) ? (target as Mark) : undefined);
  };
  const tap = (event: MouseEvent): void => {
    const target = event.target as Element;
    const chart = !target.closest(".role-legend") && target.closest(".chart");
    const mark = chart ? nearestMark(chart, event.clientX, event.clientY) : undefined;
    show(mark && openGraphs(mark, tooltipTable(tooltipOf(mark))) ? undefined : mark);
    // Vega would take this click as the end of a choice in the legend.
    if (mark) event.stopPropagation();
  };

  document.addEventListener("pointermove", point);
  document.addEventListener("click", tap, true);
  // A slider changes the marks, and a new width moves them.
  for (const change of ["input", "resize"]) addEventListener(change, () => show());
}
