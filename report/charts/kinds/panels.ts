import type { Spec } from "../figure.ts";

/** One chart for each value of the field `panel`, on shared axes. */
export function inPanels(spec: Spec, panels: readonly string[]): Spec {
  const columns = panels.length > 16 ? 4 : panels.length > 4 ? 3 : 2;
  const header = { title: null, labelFontSize: 11, labelPadding: 4, labelLimit: 0 };
  return {
    width: undefined,
    height: undefined,
    columns,
    transform: [{ calculate: `indexof(panels, datum.panel)`, as: "place" }],
    params: [{ name: "panels", value: panels }],
    facet: { field: "place", type: "ordinal", header: { ...header, labelExpr: "panels[datum.value]" } },
    spec: { width: columns > 2 ? 170 : 210, height: columns > 2 ? 140 : 190, ...spec },
    resolve: { axis: { x: "independent" }, legend: { color: "shared" } },
  };
}
