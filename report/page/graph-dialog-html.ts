/** The dialog that shows the graphs of a point or a row. browser/graph-dialog.ts fills it. */
import { gzipSync } from "node:zlib";
import type { Figure } from "../charts/figure.ts";
import { shownPart, type Table } from "../tables/table.ts";
import type { GraphData } from "./browser/graph-dialog.ts";
import { type Content, html } from "./html.ts";
import { gridHtml, linesOf } from "./table-html.ts";

const ROWS_A_PAGE = 10;

/** A row and a seed for each graph, in the order of the sweep. */
export interface SweepGraphs {
  readonly table: Table;
  readonly seeds: readonly (number | null)[];
}

function setsOf(figures: readonly Figure[], tables: readonly Table[]): GraphData["sets"] {
  return Object.fromEntries([
    ...figures.flatMap(({ id, graphSets }) => (graphSets ? [[`figure-${id}`, graphSets]] : [])),
    ...tables
      .map((table) => shownPart(table))
      .flatMap(({ id, graphSets }) => (graphSets ? [[`table-${id}`, graphSets.map((set) => [set])]] : [])),
  ]);
}

/** Its data is compressed, and is unpacked only when a reader first opens it. */
export function graphDialogHtml(
  { table, seeds }: SweepGraphs,
  figures: readonly Figure[],
  tables: readonly Table[],
): Content {
  const sets = setsOf(figures, tables);
  if (Object.keys(sets).length === 0) return undefined;
  const data: GraphData = { lines: linesOf(table), seeds, sets };
  return html`<dialog id="graph-rows" aria-labelledby="graph-rows-title"><style></style><div>
<header><h3 id="graph-rows-title"></h3><button type="button">Close</button></header><div class="about"></div>
<div class="leads">${gridHtml({ ...table, rows: [] }, ROWS_A_PAGE)}</div>
<p class="quiet several">Choose a row for its commands. Renumbered copies of a graph have a row each, though they count as one graph.</p>
<div class="commands"><p><b data-id></b></p><p><span data-seed></span> Run these commands in the sweep’s folder.</p>
<dl><dt>Rebuild</dt><dd><code data-rebuild></code></dd><dt>Burn</dt><dd><code data-burn></code></dd><dt>Draw</dt><dd><code data-draw></code></dd></dl></div></div>
<script type="application/gzip">${gzipSync(JSON.stringify(data)).toString("base64")}</script></dialog>`;
}
