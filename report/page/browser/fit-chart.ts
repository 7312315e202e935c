/** Adapts a chart that was made for a file to the width that the page has for it. */

/** What the page reads of a Vega-Lite spec, or of a panel in one. */
export interface BrowserSpec {
  title?: unknown;
  width?: number | string;
  height?: number | { step: number };
  autosize?: object;
  columns?: number;
  facet?: object;
  spec?: BrowserSpec;
  params?: { name: string; bind?: unknown }[];
  encoding?: { y?: { field: string; axis?: object | null; scale?: { domain?: unknown[] } } };
  data?: { values: Record<string, unknown>[] };
  config?: { legend?: object };
}

/** Vega-Lite warns if a chart that is fitted to a width has its height in steps. */
export function heightInPixels({ height, encoding, data }: BrowserSpec): number | undefined {
  if (typeof height !== "object") return height;
  const names = encoding?.y?.scale?.domain ?? data?.values.map((datum) => datum[encoding?.y?.field ?? ""]);
  return height.step * new Set(names).size;
}

/** A drawing of a graph, which has no axes, shrinks with its width and would leave the rest of its height empty. */
export function fittedHeight(spec: BrowserSpec, width: number): number | undefined {
  const height = heightInPixels(spec);
  return height && spec.encoding?.y?.axis === null ? Math.min(height, width) : height;
}

/** Panels keep their size, and as many as fit stand in a row. */
export function panelsInRow({ spec: panel }: BrowserSpec, width: number): number {
  const [AXIS, GAP] = [30, 20];
  return Math.max(1, Math.floor((width - AXIS) / (Number(panel?.width) + GAP)));
}

/** The page has its own heading for the chart, so the title goes. */
export function fittedSpec(whole: BrowserSpec, width: number): BrowserSpec {
  const TWO_LEGEND_COLUMNS = 430;
  const { title: _, ...spec } = structuredClone(whole);
  if (width < TWO_LEGEND_COLUMNS)
    spec.config = { ...spec.config, legend: { ...spec.config?.legend, columns: 1 } };
  if (spec.facet) return { ...spec, columns: panelsInRow(spec, width) };
  return {
    ...spec,
    width,
    height: fittedHeight(spec, width),
    autosize: { type: "fit-x", contains: "padding" },
  };
}

/**
 * Vega makes no room for an axis title that is longer than its axis. This pads the chart by as much as any text reaches
 * past its picture, which then shrinks to fit.
 */
export function makeRoomForText(chart: HTMLElement): void {
  chart.style.padding = "0";
  const picture = chart.querySelector("svg")?.getBoundingClientRect();
  if (!picture) return;
  const texts = [...chart.querySelectorAll("text")]
    .map((text) => text.getBoundingClientRect())
    .filter(({ width }) => width > 0);
  const beyond = (side: "top" | "right" | "bottom" | "left", sign: number): string =>
    `${Math.ceil(texts.reduce((most, text) => Math.max(most, sign * (text[side] - picture[side])), 0))}px`;
  chart.style.padding = [beyond("top", -1), beyond("right", 1), beyond("bottom", 1), beyond("left", -1)].join(
    " ",
  );
}
