import { groupsOf, shownPart, type Table } from "../tables/table.ts";
import { type Content, type Html, html, json } from "./html.ts";

/** Of a long table, the page holds this many rows at a time, and the others as data. */
const ROWS_A_PAGE = 25;

/** The first column stays in view, so its text is in a box of limited width, where an id breaks between its parts. */
function pinned(text: string): Html {
  return html`<div>${text.split(/(?<=_)/).map((part) => html`${part}<wbr>`)}</div>`;
}

const cellContent = (text: string, column: number): Content => (column === 0 ? pinned(text) : text);

function headHtml({ columns, long }: Table): Html {
  const groups = groupsOf(columns);
  const over = groups.map(
    ({ title, places }) =>
      html`<th class="${title ? "group" : "blank"}" colspan="${places.length}">${title}</th>`,
  );
  const titles = columns.map(
    ({ title, numeric }, i) =>
      html`<th class="${numeric && "numeric"}">${long ? html`<button type="button">${title}</button>` : cellContent(title, i)}</th>`,
  );
  return html`<thead>${groups.some(({ title }) => title) && html`<tr>${over}</tr>`}<tr>${titles}</tr></thead>`;
}

/** No cell holds a control character, so tabs can part the cells, and the last field lists the bold ones. */
export function linesOf(whole: Table): string[] {
  const { rows, bold = [] } = shownPart(whole);
  return rows.map((row, at) => [...row, bold[at]?.join() ?? ""].join("\t"));
}

export function gridHtml(whole: Table, rowsAPage = ROWS_A_PAGE): Html {
  const table = shownPart(whole);
  const { columns, rows, bold = [], long, graphSets } = table;
  const kind = (cell: string, i: number): string =>
    columns[i].numeric ? "numeric" : cell.length > 28 && !long ? "long" : "short";
  const body = (long ? rows.slice(0, rowsAPage) : rows).map(
    (row, at) =>
      html`<tr${graphSets && html` data-place="${at}" tabindex="0"`}>${row.map((cell, i) => html`<td class="${kind(cell, i)}">${bold[at]?.includes(i) ? html`<b>${cellContent(cell, i)}</b>` : cellContent(cell, i)}</td>`)}</tr>\n`,
  );
  const grid = html`<div class="scroll"><table>${headHtml(table)}<tbody>${body}</tbody></table></div>`;
  if (!long) return grid;
  return html`<div class="browse" data-rows="${rowsAPage}"><div class="controls"><input type="search" autocomplete="off" placeholder="Filter rows" aria-label="Filter rows">
<output></output><button type="button" data-step="-1">Previous</button><button type="button" data-step="1">Next</button></div>
${grid}<script type="application/json">${json(linesOf(whole))}</script></div>`;
}
