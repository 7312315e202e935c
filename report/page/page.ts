import type { Figure } from "../charts/figure.ts";
import type { Table } from "../tables/table.ts";
import { type Files, fileLinks } from "./file-links.ts";
import { graphDialogHtml, type SweepGraphs } from "./graph-dialog-html.ts";
import { type Content, type Html, html, trusted } from "./html.ts";
import { scriptsHtml } from "./scripts.ts";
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

function definitionHtml(definition?: string): Content {
  if (!definition) return undefined;
  return html`<details class="definition"><summary>Definition</summary><pre><code>${definition}</code></pre><button type="button">Copy</button></details>`;
}

function figureHtml({ id, title, caption, spec, definition }: Figure, files: Files, badge?: Html): Html {
  return html`<figure id="figure-${id}"${Number(spec.columns) > 2 && html` class="panels"`}><header><h3>${title}</h3>${badge}</header>
<div class="slider"></div><div class="chart" data-figure="${id}"></div>
<figcaption>${caption}${fileLinks(`figures/${id}`, files)}${definitionHtml(definition)}</figcaption></figure>`;
}

function tableHtml(table: Table, files: Files): Html {
  const { id, title, caption, definition } = table;
  return html`<figure class="table${table.graphSets && " leads"}" id="table-${id}"><header><h3>${title}</h3></header>${gridHtml(table)}
<figcaption>${caption}${files.length > 0 && fileLinks(`tables/${id}`, ["csv", "tex"])}${definitionHtml(definition)}</figcaption></figure>`;
}

function sectionHtml(
  { id, title, folded, markup, paragraphs = [], figures = [], badges, tables = [] }: Section,
  files: Files,
): Html {
  const body = html`${paragraphs.map((text) => html`<p>${text}</p>`)}${markup}
${figures.length > 0 && html`<div class="grid">${figures.map((figure) => figureHtml(figure, files, badges?.get(figure.id)))}</div>`}${tables.map((table) => !table.filesOnly && tableHtml(table, files))}`;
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
  /** The graphs to which the points and rows of a sweep lead. */
  readonly graphs?: SweepGraphs;
}

export function pageHtml({ title, opening, sections, files, graphs }: Page): string {
  const figures = sections.flatMap((section) => section.figures ?? []);
  const tables = sections.flatMap((section) => section.tables ?? []);
  const titled = sections.filter((section) => section.title);
  return documentHtml(
    title,
    html`<h1>${title}</h1>${opening}
${sections.filter((section) => !section.title).map((section) => sectionHtml(section, files))}
${titled.length > 1 && html`<nav>${titled.map((section) => html`<a href="#${section.id}">${section.title}</a>`)}<button type="button" id="unfold">Open all</button></nav>`}
${titled.map((section) => sectionHtml(section, files))}
${graphs && graphDialogHtml(graphs, figures, tables)}
${scriptsHtml(figures)}`,
  );
}
