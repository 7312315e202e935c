/** Labels to the right of a chart, each as near to the end of its line as the others allow. */
import { tidy } from "../statistics/summaries.ts";
import { HEIGHT, type Spec, wrap } from "./figure.ts";

export interface LabelledLine {
  /** The names of all series that run along this line. */
  readonly text: readonly string[];
  readonly colour: string;
  readonly end: { readonly x: number; readonly y: number };
}

const LINE_HEIGHT = 13;

/** The middles of boxes of these heights, in this order: runs that would overlap are centred on what they want. */
export function spaceOut(wanted: readonly number[], heights: readonly number[], room: number): number[] {
  const middles = [...wanted];
  for (let last = 0; last < wanted.length; last++) {
    for (let first = last; first >= 0; first--) {
      let size = 0;
      const offsets = heights.slice(first, last + 1).map((height) => {
        size += height;
        return size - height / 2;
      });
      const best = offsets.reduce((sum, offset, i) => sum + wanted[first + i] - offset, 0) / offsets.length;
      const start = Math.max(0, Math.min(room - size, best));
      for (const [i, offset] of offsets.entries()) middles[first + i] = start + offset;
      if (first === 0 || middles[first - 1] + heights[first - 1] / 2 <= start) break;
    }
  }
  return middles;
}

export function labelLayers(
  given: readonly LabelledLine[],
  domain: readonly [number, number],
  log = false,
): Spec[] {
  const [low, high] = log ? domain.map(Math.log) : domain;
  const lines = given
    .map((line) => ({ ...line, text: line.text.flatMap((name, i) => wrap(i > 0 ? `= ${name}` : name)) }))
    .sort((a, b) => b.end.y - a.end.y);
  const middles = spaceOut(
    lines.map(({ end }) => (HEIGHT * (high - (log ? Math.log(end.y) : end.y))) / (high - low)),
    lines.map(({ text }) => LINE_HEIGHT * text.length),
    HEIGHT,
  );
  const values = lines.map(({ text, colour, end }, i) => ({
    x: tidy(end.x),
    y: tidy(end.y),
    text,
    colour,
    middle: Math.round(middles[i]),
  }));
  const color = { field: "colour", type: "nominal", scale: null, legend: null };
  return [
    {
      data: { values },
      mark: { type: "rule", strokeWidth: 0.6, opacity: 0.45 },
      encoding: { color, x2: { value: { expr: "width + 6" } }, y2: { value: { expr: "datum.middle" } } },
    },
    {
      data: { values },
      mark: { type: "text", align: "left", baseline: "middle", fontSize: 11, lineHeight: LINE_HEIGHT },
      encoding: {
        x: { value: { expr: "width + 8" } },
        y: { value: { expr: `datum.middle - ${LINE_HEIGHT / 2} * (length(datum.text) - 1)` } },
        text: { field: "text" },
        color,
      },
    },
  ];
}
