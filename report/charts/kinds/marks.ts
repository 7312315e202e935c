/** What the kinds of chart share. */
import type { Datum, Spec } from "../figure.ts";
import type { Style } from "../style.ts";

export const MARKER_AREA = 46;

/** The legend's symbol for a series without markers. */
const LINE_SYMBOL = "M-2.2,0L2.2,0";

/** The channels that give each named series its look. They share one legend. */
export function styleEncodings(
  field: string,
  styles: readonly { name: string; style: Style }[],
): Record<string, Spec> {
  const domain = styles.map(({ name }) => name);
  const channel = (pick: (style: Style) => unknown): Spec => ({
    field,
    type: "nominal",
    title: null,
    scale: { type: "ordinal", domain, range: styles.map(({ style }) => pick(style)) },
  });
  return {
    stroke: channel((style) => style.colour),
    fill: channel((style) => (style.hollow ? "white" : style.colour)),
    shape: channel((style) => style.marker ?? LINE_SYMBOL),
    strokeDash: channel((style) => style.dash ?? [1, 0]),
    ...(styles.some(({ style }) => style.large) && {
      size: { ...channel((style) => (style.large ? 150 : MARKER_AREA)), type: "ordinal" },
    }),
  };
}

export const lacksGraphs = ({ graphs, group_size }: Datum): boolean => Number(graphs) < Number(group_size);

/** Writes "3/5" beside whatever stands for 3 of the 5 graphs of its group. */
export function shortfallLayer(mark: Spec, before: readonly Spec[] = [], color?: Spec): Spec {
  return {
    transform: [
      ...before,
      { filter: "datum.graphs < datum.group_size" },
      { calculate: "datum.graphs + '/' + datum.group_size", as: "shortfall" },
    ],
    mark: { type: "text", color: "#333333", ...mark },
    encoding: { text: { field: "shortfall" }, color },
  };
}
