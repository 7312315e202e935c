import type { TopLevelSpec } from "vega-lite";
import type { GraphSet } from "../query/graph-set.ts";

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
  /** The graphs behind each datum, with a set for each of its boxes if it has several. Only the page has them. */
  readonly graphSets?: readonly (readonly GraphSet[])[];
}

/** The size of a figure's files, with its titles and its legend, and that of its labels. All are in points. */
export interface Size {
  readonly width?: number;
  readonly height?: number;
  readonly fontSize?: number;
}

/** What a figure has beside its words. */
export type Chart = Pick<Figure, "data" | "spec" | "graphSets">;

/** The tooltip of these fields, under these titles. */
export const tooltips = (titles: Record<string, string>): Spec[] =>
  Object.entries(titles).map(([field, title]) => ({ field, title }));

/** Of the plot, in pixels. */
export const HEIGHT = 270;

export const CONFIG = {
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
export const LABEL = 24;

/** A line of at most so many letters. It ends at a space, or else after punctuation, or else when it is full. */
const line = (letters: number): string =>
  `(.{1,${letters}})(?:\\s+|$)|(.{1,${letters - 1}}[-_/,;]|.{${letters}})`;

export const wrap = (text: string, letters = LABEL): string[] =>
  text
    .replace(new RegExp(line(letters), "gu"), "$1$2\n")
    .trim()
    .split("\n");

/** `wrap`, as an expression of Vega's. */
export const wrapping = (label: string, letters = LABEL): string =>
  `split(trim(replace('' + (${label}), regexp(${JSON.stringify(line(letters))}, 'gu'), '$1$2\\n')), '\\n')`;

const titled = (title: string, letters: number): string | string[] =>
  title.length > letters ? wrap(title, letters) : drawable(title);

/** What is read of a chart, a panel or a layer to make its text fit. */
export interface View {
  columns?: number;
  width?: number | Spec;
  height?: number | Spec;
  encoding?: Record<string, Channel>;
  facet?: { header?: { labelExpr?: string } };
  spec?: View;
  layer?: View[];
}

export interface Channel {
  field?: string;
  type?: string;
  title?: string | string[] | null;
  scale?: { domain?: unknown[] };
  axis?: Spec | null;
  legend?: Spec | null;
}

/** The channels of a view and of its layers, each with its name. */
export function channelsOf(view: View): [string, Channel][] {
  return [...(view.layer ?? []).flatMap(channelsOf), ...Object.entries(view.encoding ?? {})];
}

export const isDiscrete = ({ type }: Channel): boolean => type === "nominal" || type === "ordinal";

/** Whether the channel's axis shows names, none of which may be left out. */
export const showsNames = (channel: Channel): boolean =>
  isDiscrete(channel) && channel.axis !== null && !channel.axis?.labelOverlap;

export function namesOf({ scale, field = "" }: Channel, data: readonly Datum[]): string[] {
  return (scale?.domain ?? [...new Set(data.map((datum) => datum[field]))]).map(String);
}

/** The distance between two lines of a label, in pixels. */
export const LINE_HEIGHT = 13;

/** Wraps the names on an axis, and centres each on its tick. */
export function wrappedNames(letters = LABEL): Spec {
  const labelExpr = wrapping("datum.label", letters);
  return { labelExpr, labelOffset: { expr: `${-LINE_HEIGHT / 2} * (length(${labelExpr}) - 1)` } };
}

/** No text is cut: titles and labels wrap, and an axis of names grows until they all have room. */
function wrapAll(view: View, data: readonly Datum[]): void {
  const header = view.facet?.header;
  if (header) header.labelExpr = wrapping(header.labelExpr ?? "datum.label");
  const plot = view.spec ?? view;
  for (const [name, channel] of channelsOf(plot)) {
    const side = name === "y" ? "height" : "width";
    const room = Number(plot[side]) || HEIGHT;
    if (typeof channel.title === "string")
      channel.title = titled(channel.title, Math.max(LABEL, Math.min(56, Math.floor(room / 6))));
    if (!isDiscrete(channel)) continue;
    if (name !== "x" && name !== "y")
      channel.legend =
        channel.legend === null ? null : { labelExpr: wrapping("datum.label"), ...channel.legend };
    else if (showsNames(channel)) {
      const names = namesOf(channel, data);
      const lines = names.reduce((most, each) => Math.max(most, wrap(each).length), 1);
      const needed = names.length * (LINE_HEIGHT * lines + 5);
      // A PDF may halve the width.
      if (needed > (name === "x" ? room / 2 : room))
        plot[side] = { step: Math.max(needed, room) / names.length };
      const upright = name === "x" && 3 * needed > room && { labelAngle: -90 };
      channel.axis = { ...wrappedNames(), ...channel.axis, ...upright };
    }
  }
}

/** A copy of the figure's spec, with its title and the default size. */
export function framedSpec({ title, caption, spec }: Figure): View {
  const frame = { $schema: "https://vega.github.io/schema/vega-lite/v6.json", width: 440, height: HEIGHT };
  return JSON.parse(JSON.stringify({ ...frame, title: titled(title, 48), description: caption, ...spec }));
}

/** The whole spec, with its title and data. */
export function completeSpec(figure: Figure): TopLevelSpec {
  const view = framedSpec(figure);
  wrapAll(view, figure.data);
  return { ...view, config: CONFIG, data: { values: figure.data } } as unknown as TopLevelSpec;
}
