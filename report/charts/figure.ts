import type { TopLevelSpec } from "vega-lite";

export type Datum = Readonly<Record<string, string | number | null>>;

/** Part of a Vega-Lite spec. Vega-Lite checks it when it compiles. */
export type Spec = Readonly<Record<string, unknown>>;

export interface Figure {
  /** The name of its files. It begins with "time-" if it shows clock readings, which differ from run to run. */
  readonly id: string;
  readonly title: string;
  readonly caption: string;
  /** Never empty. */
  readonly data: readonly Datum[];
  readonly spec: Spec;
  /** The lines of a config that give this figure. A drawing of a graph has none. */
  readonly definition?: string;
  readonly size?: Size;
}

/** The size of a figure's files, with its titles and its legend, and that of its labels. All are in points. */
export interface Size {
  readonly width?: number;
  readonly height?: number;
  readonly fontSize?: number;
}

/** What a figure has beside its words. */
export type Chart = Pick<Figure, "data" | "spec">;

/** The tooltip of these fields, under these titles. */
export const tooltips = (titles: Record<string, string>): Spec[] =>
  Object.entries(titles).map(([field, title]) => ({ field, title }));

/** Of the plot, in pixels. */
export const HEIGHT = 270;

const CONFIG: Spec = {
  font: "DejaVu Sans, Verdana, sans-serif",
  background: "white",
  view: { stroke: null },
  title: { anchor: "start", fontSize: 13, offset: 12, limit: 0 },
  axis: {
    labelFontSize: 11,
    titleFontSize: 11,
    titleFontWeight: "normal",
    gridColor: "#ececec",
    titlePadding: 8,
    maxExtent: 400,
    labelLimit: 0,
  },
  legend: {
    orient: "bottom",
    direction: "vertical",
    columns: 2,
    labelFontSize: 11,
    labelLimit: 0,
    titleLimit: 0,
    symbolLimit: 0,
    symbolOpacity: 1,
    labelOffset: 12,
    columnPadding: 22,
    padding: 6,
    offset: 8,
  },
};

/** Vega fails on a title or a legend entry that is exactly the name of a member of Object. */
export const drawable = (text: string): string => (text in Object.prototype ? `${text} ` : text);

/** The letters in a line of a label. */
const LABEL = 24;

/** A line of at most so many letters. It ends at a space, or else after punctuation, or else when it is full. */
const line = (letters: number): string =>
  `(.{1,${letters}})(?:\\s+|$)|(.{1,${letters - 1}}[-_/,;]|.{${letters}})`;

export const wrap = (text: string, letters = LABEL): string[] =>
  text
    .replace(new RegExp(line(letters), "gu"), "$1$2\n")
    .trim()
    .split("\n");

/** `wrap`, as an expression of Vega's. */
const wrapping = (label: string): string =>
  `split(trim(replace('' + (${label}), regexp(${JSON.stringify(line(LABEL))}, 'gu'), '$1$2\\n')), '\\n')`;

const titled = (title: string, letters: number): string | string[] =>
  title.length > letters ? wrap(title, letters) : drawable(title);

/** What `wrapAll` reads of a chart, a panel or a layer. */
export interface View {
  columns?: number;
  width?: number | Spec;
  height?: number | Spec;
  encoding?: Record<string, Channel>;
  facet?: { header?: { labelExpr?: string } };
  spec?: View;
  layer?: View[];
}

interface Channel {
  field?: string;
  type?: string;
  title?: string | string[] | null;
  scale?: { domain?: unknown[] };
  axis?: Spec | null;
  legend?: Spec | null;
}

/** No text is cut: titles and labels wrap, and an axis of names grows until they all have room. */
function wrapAll(view: View, data: readonly Datum[], plot = view): void {
  const header = view.facet?.header;
  if (header) header.labelExpr = wrapping(header.labelExpr ?? "datum.label");
  if (view.spec) wrapAll(view.spec, data);
  for (const layer of view.layer ?? []) wrapAll(layer, data, plot);
  for (const [name, channel] of Object.entries(view.encoding ?? {})) {
    const side = name === "y" ? "height" : "width";
    const room = Number(plot[side]) || HEIGHT;
    if (typeof channel.title === "string")
      channel.title = titled(channel.title, Math.max(LABEL, Math.min(56, Math.floor(room / 6))));
    if (channel.type !== "nominal" && channel.type !== "ordinal") continue;
    const labelExpr = wrapping("datum.label");
    if (name !== "x" && name !== "y")
      channel.legend = channel.legend === null ? null : { labelExpr, ...channel.legend };
    else if (channel.axis !== null && !channel.axis?.labelOverlap) {
      const names = channel.scale?.domain ?? [...new Set(data.map((datum) => datum[channel.field ?? ""]))];
      const lines = names.reduce((most: number, each) => Math.max(most, wrap(String(each)).length), 1);
      const needed = names.length * (13 * lines + 5);
      // A PDF may halve the width.
      if (needed > (name === "x" ? room / 2 : room))
        plot[side] = { step: Math.max(needed, room) / names.length };
      const labelOffset = { expr: `-6.5 * (length(${labelExpr}) - 1)` };
      const upright = name === "x" && 3 * needed > room && { labelAngle: -90 };
      channel.axis = { labelExpr, labelOffset, ...channel.axis, ...upright };
    }
  }
}

/** The whole spec, with its title and data. */
export function completeSpec({ title, caption, data, spec }: Figure): TopLevelSpec {
  const frame = { $schema: "https://vega.github.io/schema/vega-lite/v6.json", width: 440, height: HEIGHT };
  const view = JSON.parse(
    JSON.stringify({ ...frame, title: titled(title, 48), description: caption, ...spec }),
  );
  wrapAll(view, data);
  return { ...view, config: CONFIG, data: { values: data } };
}
