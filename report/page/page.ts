import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { completeSpec, type Figure } from "../figures/figure.ts";
import type { Table } from "../tables/table.ts";
import { drawCharts } from "./draw-charts.ts";
import { type Content, type Html, html, json, trusted } from "./html.ts";
import { STYLES } from "./styles.ts";

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly paragraphs?: readonly string[];
  readonly figures?: readonly Figure[];
  readonly tables?: readonly Table[];
}

/** The browser build of a Vega package, which lies beside its main file. */
function library(name: string): Html {
  const folder = dirname(createRequire(import.meta.url).resolve(name));
  return html`<script>${trusted(readFileSync(join(folder, `${name}.min.js`), "utf8"))}</script>`;
}

function figureHtml({ id, title, caption }: Figure): Html {
  return html`<figure id="figure-${id}"><h3>${title}</h3><div class="chart" data-figure="${id}"></div>
<figcaption>${caption}</figcaption></figure>`;
}

function tableHtml({ id, title, caption, columns, rows }: Table): Html {
  const kind = (cell: string, i: number): string =>
    columns[i].numeric ? "numeric" : cell.length > 28 ? "long" : "short";
  return html`<figure class="table" id="table-${id}"><h3>${title}</h3><div class="scroll"><table>
<thead><tr>${columns.map((column) => html`<th class="${column.numeric && "numeric"}">${column.title}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map((cell, i) => html`<td class="${kind(cell, i)}">${cell}</td>`)}</tr>\n`)}</tbody>
</table></div><figcaption>${caption}</figcaption></figure>`;
}

function sectionHtml({ id, title, paragraphs = [], figures = [], tables = [] }: Section): Html {
  return html`<section id="${id}"><h2>${title}</h2>${paragraphs.map((text) => html`<p>${text}</p>`)}
${figures.length > 0 && html`<div class="grid">${figures.map(figureHtml)}</div>`}${tables.map(tableHtml)}</section>\n`;
}

/** A page that needs nothing but itself, and is forbidden to fetch anything. */
export function documentHtml(title: string, body: Content): string {
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline' 'unsafe-eval'">
<link rel="icon" href="data:,"><title>${title}</title><style>${trusted(STYLES)}</style></head>
<body>${body}</body></html>
`.text;
}

export function reportHtml(title: string, summary: string, sections: readonly Section[]): string {
  const specs = sections.flatMap(({ figures = [] }) =>
    figures.map((figure) => [figure.id, completeSpec(figure)]),
  );
  return documentHtml(
    title,
    html`<h1>${title}</h1><p>${summary}</p>
<nav>${sections.map((section) => html`<a href="#${section.id}">${section.title}</a>`)}</nav>
${sections.map(sectionHtml)}
<script type="application/json" id="specs">${json(Object.fromEntries(specs))}</script>
${["vega", "vega-lite", "vega-embed"].map(library)}
<script>(${trusted(drawCharts.toString())})();</script>`,
  );
}
