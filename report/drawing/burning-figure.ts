/** A graph as it burns, with a slider over the rounds. */
import { type Chart, type Datum, type Spec, tooltips } from "../charts/figure.ts";
import { printableText } from "../folder/results.ts";
import { spreadOf } from "../statistics/summaries.ts";
import { layOut } from "./layout.ts";

export interface Burning {
  readonly labels: readonly string[];
  readonly edges: readonly (readonly number[])[];
  /** The vertex lit in round 1, 2, … */
  readonly activators: readonly number[];
  /** The round in which each vertex burns. */
  readonly burns: readonly number[];
}

const STATES = { unburned: "#ffffff", "catches fire": "#E69F00", burned: "#4a4a4a" };

/** The state of `datum.burns` in the slider's round, and its colour. */
export const STATE: Spec = {
  calculate: "datum.burns < now ? 'burned' : datum.burns === now ? 'catches fire' : 'unburned'",
  as: "state",
};
export const STATE_FILL = {
  field: "state",
  type: "nominal",
  title: null,
  scale: { domain: Object.keys(STATES), range: Object.values(STATES) },
  legend: {
    direction: "horizontal",
    columns: 3,
    columnPadding: 8,
    labelOffset: 4,
    symbolStrokeColor: "#4a4a4a",
    symbolStrokeWidth: 1,
  },
};

export function slider(rounds: number, value: number): Spec {
  return { name: "now", value, bind: { input: "range", min: 0, max: rounds, step: 1, name: "Round" } };
}

/** `startAt` is the round that is shown first, and in files. */
export function burningChart(
  { labels, edges, activators, burns }: Burning,
  startAt: number,
  width = 440,
): Chart {
  const at = layOut(labels.length, edges).map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));
  const lit = new Map(activators.map((v, i): [number, number] => [v, i + 1]).reverse());
  const data: Datum[] = [
    ...edges.map(([u, v]) => ({ ...at[u], x2: at[v].x, y2: at[v].y })),
    ...labels.map((label, v) => ({
      ...at[v],
      vertex: printableText(label),
      burns: burns[v],
      lit: lit.get(v) ?? null,
    })),
  ];
  const [right, bottom] = (["x", "y"] as const).map((axis) => spreadOf(at.map((point) => point[axis])).max);
  const height = Math.round(Math.min(0.62 * width, Math.max(110, (width * (bottom + 40)) / (right + 40))));
  // The same number of pixels a unit on both axes, whatever the width of the page.
  const unit = `max(${right + 1} / (width - 30), ${bottom + 1} / (height - 30))`;
  const channel = (field: string, middle: number, side: string): Spec => ({
    field,
    type: "quantitative",
    axis: null,
    scale: {
      domain: { expr: `[${middle} - ${unit} * ${side} / 2, ${middle} + ${unit} * ${side} / 2]` },
      nice: false,
      zero: false,
    },
  });
  const size = Math.round(Math.max(14, Math.min(110, (width * width) / (80 * labels.length))));
  const tooltip = tooltips({ vertex: "Vertex", burns: "Burns in round" });
  const isLit = { filter: "datum.lit > 0" };
  const layer = [
    {
      transform: [{ filter: "isValid(datum.x2)" }],
      mark: { type: "rule", color: "#a8a8a8", strokeWidth: edges.length > 1000 ? 0.4 : 1, aria: false },
      encoding: { x2: { field: "x2" }, y2: { field: "y2" } },
    },
    {
      transform: [{ filter: "datum.burns > 0 && !datum.lit" }, STATE],
      mark: { type: "point", size, stroke: "#4a4a4a", strokeWidth: 0.8, opacity: 1 },
      encoding: { fill: STATE_FILL, tooltip },
    },
    {
      transform: [isLit, STATE],
      mark: { type: "point", shape: "square", size: 210, stroke: "#000000", strokeWidth: 1.4, opacity: 1 },
      encoding: { fill: STATE_FILL, tooltip: [...tooltip, { field: "lit", title: "Lit in round" }] },
    },
    {
      transform: [isLit],
      mark: {
        type: "text",
        fontSize: 9,
        fontWeight: "bold",
        color: { expr: "datum.burns < now ? 'white' : 'black'" },
      },
      encoding: { text: { field: "lit" }, tooltip },
    },
  ];
  const encoding = { x: channel("x", right / 2, "width"), y: channel("y", bottom / 2, "height") };
  return { data, spec: { width, height, params: [slider(spreadOf(burns).max, startAt)], encoding, layer } };
}
