/** Links to the files that lie beside the page. */
import { type Html, html } from "./html.ts";

const LABELS = {
  svg: "SVG",
  png: "PNG",
  pdf: "PDF",
  "vl.json": "Vega-Lite",
  csv: "CSV",
  tex: "LaTeX",
} as const;

export type Files = readonly (keyof typeof LABELS)[];

/**
 * Chromium ignores `download` on a page that was opened from disk, and forbids that page to read the file. The target
 * makes it show the file in a new tab, and not in place of the page.
 */
export function fileLinks(path: string, endings: Files): Html {
  const address = path.split("/").map(encodeURIComponent).join("/");
  return html`${endings.map((ending) => html` <a download target="_blank" href="${address}.${ending}">${LABELS[ending]}</a>`)}`;
}
