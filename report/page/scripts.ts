/**
 * The page's scripts. The files in browser/ reach the page as the source text of their functions. Each therefore
 * exports all its functions, holds nothing else, and imports only types: what it needs of another is an argument.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { shellWord } from "../../graph/input/wording.ts";
import { completeSpec, type Datum, type Figure } from "../charts/figure.ts";
import { SYMBOLS } from "../wording.ts";
import * as tables from "./browser/browse-tables.ts";
import * as definitions from "./browser/copy-definitions.ts";
import * as charts from "./browser/draw-charts.ts";
import * as fitting from "./browser/fit-chart.ts";
import * as commands from "./browser/graph-commands.ts";
import * as dialog from "./browser/graph-dialog.ts";
import * as memory from "./browser/memory.ts";
import * as navigation from "./browser/navigation.ts";
import * as filter from "./browser/row-filter.ts";
import * as tooltips from "./browser/tooltips.ts";
import { type Html, html, json, trusted } from "./html.ts";

/** An expression that evaluates, in the browser, to the module. A bundler may have renamed its functions. */
function inBrowser(module: Record<string, { name: string }>): Html {
  const exported = Object.entries(module).map(([name, value]) => `${name}: ${value.name}`);
  return trusted(`(() => {\n${Object.values(module).join("\n")}\nreturn { ${exported.join(", ")} };\n})()`);
}

/** The browser build of a Vega package, which lies beside its main file. */
function library(name: string): Html {
  const folder = dirname(createRequire(import.meta.url).resolve(name));
  return html`<script>${trusted(readFileSync(join(folder, `${name}.min.js`), "utf8"))}</script>`;
}

/** A datum that has graphs gets its place, by which the page finds them from a mark. */
function withPlaces({ data, graphSets }: Figure): Datum[] {
  return data.map((datum, place) => (graphSets?.[place].length ? { ...datum, _place: place } : datum));
}

/** The tables come first, so that they work while Vega loads. */
export function scriptsHtml(figures: readonly Figure[]): Html {
  // A figure's size is that of its files. On the page it follows the window.
  const specs = figures.map((figure) => [
    figure.id,
    completeSpec({ ...figure, data: withPlaces(figure), size: undefined }),
  ]);
  return html`<script>const memory = ${inBrowser(memory)}.openMemory();
const tables = ${inBrowser(tables)};
const filterOf = (titles) => ${inBrowser(filter)}.rowFilter(titles, ${json([...SYMBOLS])});
tables.browseTables(memory, filterOf);
const openGraphs = ${inBrowser(dialog)}.graphDialog({
  rowsFrom: tables.rowsFrom,
  browse: (box) => tables.browseAfresh(box, filterOf),
  commandsOf: (id) => ${inBrowser(commands)}.graphCommands(id, ${inBrowser({ shellWord })}.shellWord),
});
${inBrowser(definitions)}.copyDefinitions();</script>
<script type="application/json" id="specs">${json(Object.fromEntries(specs))}</script>
${["vega", "vega-lite", "vega-embed"].map(library)}
<script>${inBrowser(tooltips)}.showTooltips(openGraphs);
${inBrowser(navigation)}.navigate(memory, ${inBrowser(charts)}.chartDrawer(memory, ${inBrowser(fitting)}));</script>`;
}
