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
}

/** Of the plot, in pixels. */
export const HEIGHT = 270;

const CONFIG: Spec = {
  font: "DejaVu Sans, Verdana, sans-serif",
  background: "white",
  view: { stroke: null },
  title: { anchor: "start", fontSize: 13, offset: 12, limit: 600 },
  axis: {
    labelFontSize: 11,
    titleFontSize: 11,
    titleFontWeight: "normal",
    gridColor: "#ececec",
    titlePadding: 8,
    labelLimit: 130,
  },
  legend: {
    orient: "bottom",
    direction: "vertical",
    columns: 2,
    labelFontSize: 11,
    labelLimit: 230,
    symbolOpacity: 1,
    labelOffset: 12,
    columnPadding: 22,
    padding: 6,
    offset: 8,
  },
};

/** Vega fails on a title or a legend entry that is exactly the name of a member of Object. */
export const drawable = (text: string): string => (text in Object.prototype ? `${text} ` : text);

/** The whole spec, with its title and data. */
export function completeSpec({ title, caption, data, spec }: Figure): TopLevelSpec {
  const frame = { $schema: "https://vega.github.io/schema/vega-lite/v6.json", width: 440, height: HEIGHT };
  return {
    ...frame,
    title: drawable(title),
    description: caption,
    ...spec,
    config: CONFIG,
    data: { values: data },
  } as unknown as TopLevelSpec;
}
