import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { completeSpec, type Figure } from "../charts/figure.ts";
import type { Table } from "../tables/table.ts";
import { browseTables } from "./browse-tables.ts";
import { drawCharts } from "./draw-charts.ts";
import { type Content, type Html, html, json, trusted } from "./html.ts";
import { STYLES } from "./styles.ts";
import { gridHtml } from "./table-html.ts";

export interface Section {
  readonly id: string;
  /** Sections without one open the page, above the links to the others. */
  readonly title: string;
  /** Only its title shows, until the reader opens it. */
  readonly folded?: boolean;
  readonly markup?: Html;
  readonly paragraphs?: readonly string[];
  readonly figures?: readonly Figure[];
  /** What stands beside a figure's title, such as a verdict, by the figure's id. */
  readonly badges?: ReadonlyMap<string, Html>;
  readonly tables?: readonly Table[];
}

/** The browser build of a Vega package, which lies beside its main file. */
function library(name: string): Html {
  const folder = dirname(createRequire(import.meta.url).resolve(name));
  return html`<script>${trusted(readFileSync(join(folder, `${name}.min.js`), "utf8"))}</script>`;
}

const FILES = {
  svg: "SVG",
  png: "PNG",
  pdf: "PDF",
  "vl.json": "Vega-Lite",
  csv: "CSV",
  tex: "LaTeX",
} as const;

type Files = readonly (keyof typeof FILES)[];

function links(path: string, ...endings: Files): Html {
  return html`${endings.map((ending) => html` <a href="${path.split("/").map(encodeURIComponent).join("/")}.${ending}">${FILES[ending]}</a>`)}`;
}

function figureHtml({ id, title, caption, spec }: Figure, files: Files): Html {
  return html`<figure id="figure-${id}"${Number(spec.columns) > 2 && html` class="panels"`}><h3>${title}</h3><div class="chart" data-figure="${id}"></div>
<figcaption>${caption}${links(`figures/${id}`, ...files)}</figcaption></figure>`;
}

function tableHtml(table: Table, files: Files): Html {
  const { id, title, caption } = table;
  return html`<figure class="table" id="table-${id}"><h3>${title}</h3>${gridHtml(table)}<figcaption>${caption}${files.length > 0 && links(`tables/${id}`, "csv", "tex")}</figcaption></figure>`;
}

function sectionHtml(
  { id, title, folded, markup, paragraphs = [], figures = [], tables = [] }: Section,
  files: Files,
): Html {
  const body = html`${paragraphs.map((text) => html`<p>${text}</p>`)}${markup}
${figures.length > 0 && html`<div class="grid">${figures.map((figure) => figureHtml(figure, files))}</div>`}${tables.map((table) => tableHtml(table, files))}`;
  return html`<section id="${id}">${title ? html`<details${!folded && " open"}><summary><h2>${title}</h2></summary>${body}</details>` : body}</section>\n`;
}

/** A page that needs nothing but itself, and is forbidden to fetch anything. */
function documentHtml(title: string, body: Content): string {
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline' 'unsafe-eval'">
<link rel="icon" href="data:,"><title>${title}</title><style>${trusted(STYLES)}</style></head>
<body>${body}</body></html>
`.text;
}

export interface Page {
  readonly title: string;
  /** What stands between the title and the sections. */
  readonly opening: Html;
  readonly sections: readonly Section[];
  /** The kinds of file in which each figure lies beside the page. With none, tables have no files either. */
  readonly files: Files;
}

export function pageHtml({ title, opening, sections, files }: Page): string {
  const specs = sections.flatMap(({ figures = [] }) =>
    figures.map((figure) => [figure.id, completeSpec(figure)]),
  );
  const titled = sections.filter((section) => section.title);
  return documentHtml(
    title,
    html`<h1>${title}</h1>${opening}
${sections.filter((section) => !section.title).map((section) => sectionHtml(section, files))}
${titled.length > 1 && html`<nav>${titled.map((section) => html`<a href="#${section.id}">${section.title}</a>`)}<button type="button" id="unfold">Open all</button></nav>`}
${titled.map((section) => sectionHtml(section, files))}
<script>(${trusted(browseTables.toString())})();</script>
<script type="application/json" id="specs">${json(Object.fromEntries(specs))}</script>
${["vega", "vega-lite", "vega-embed"].map(library)}
<script>(${trusted(drawCharts.toString())})();</script>`,
  );
}
