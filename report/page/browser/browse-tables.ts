/** Sorts, filters and pages the long tables. */
import type { Memory } from "./memory.ts";
import type { rowFilter, Symbols } from "./row-filter.ts";

interface Row {
  readonly cells: readonly string[];
  /** The columns that are set in bold. */
  readonly bold: readonly string[];
}

interface Order {
  readonly column: number;
  readonly direction: "ascending" | "descending";
}

/** What the reader has chosen to see. */
interface Choice {
  query: string;
  order?: Order;
  page: number;
}

/** Each line holds a row's cells and then its bold columns, with tabs between them. */
export function readRows(box: Element): Row[] {
  const lines: string[] = JSON.parse(box.querySelector("script")?.textContent ?? "[]");
  return lines.map((line) => {
    const fields = line.split("\t");
    return { cells: fields.slice(0, -1), bold: fields[fields.length - 1].split(",") };
  });
}

export function headingsOf(box: Element): HTMLElement[] {
  return [...box.querySelectorAll<HTMLElement>("thead tr:last-child th")];
}

/** In a column of numbers, cells without one stay at the end in both directions. */
export function sortedRows(rows: readonly Row[], { column, direction }: Order, numeric: boolean): Row[] {
  const alphabet = new Intl.Collator("en", { numeric: true });
  const sign = direction === "ascending" ? 1 : -1;
  const keyed = rows.map((row) => {
    const text = row.cells[column];
    const value = numeric ? Number.parseFloat(text.replace("<", "")) : 0;
    return { row, text, value, blank: Number(Number.isNaN(value)) };
  });
  keyed.sort(
    (a, b) =>
      a.blank - b.blank || sign * (numeric ? a.value - b.value || 0 : alphabet.compare(a.text, b.text)),
  );
  return keyed.map(({ row }) => row);
}

/** The same markup as `pinned` in table-html.ts. */
export function pinnedElement(text: string): HTMLElement {
  const box = document.createElement("div");
  box.append(...text.split(/(?<=_)/).flatMap((part) => [part, document.createElement("wbr")]));
  return box;
}

export function rowElement({ cells, bold }: Row, headings: readonly HTMLElement[]): HTMLElement {
  const row = document.createElement("tr");
  for (const [column, text] of cells.entries()) {
    const cell = row.insertCell();
    cell.className = headings[column].className || "short";
    const holder = bold.includes(String(column)) ? cell.appendChild(document.createElement("b")) : cell;
    holder.append(column === 0 ? pinnedElement(text) : text);
  }
  return row;
}

/** Shows the chosen page of the rows, or the last page if there are too few for it. */
export function showPage(box: HTMLElement, rows: readonly Row[], choice: Choice): void {
  const size = Number(box.dataset.rows);
  choice.page = Math.max(0, Math.min(choice.page, Math.ceil(rows.length / size) - 1));
  const first = choice.page * size;
  const last = Math.min(first + size, rows.length);
  const headings = headingsOf(box);
  box
    .querySelector("tbody")
    ?.replaceChildren(...rows.slice(first, last).map((row) => rowElement(row, headings)));
  box
    .querySelector("output")
    ?.replaceChildren(last > 0 ? `${first + 1} to ${last} of ${rows.length}` : "no rows");
  const [previous, next] = box.querySelectorAll<HTMLButtonElement>("[data-step]");
  previous.disabled = first === 0;
  next.disabled = last === rows.length;
}

export function browseTable(box: HTMLElement, choice: Choice, filter: ReturnType<typeof rowFilter>): void {
  const rows = readRows(box);
  const headings = headingsOf(box);
  const input = box.querySelector("input") as HTMLInputElement;
  let [sorted, matching] = [rows, rows];

  const sort = (): void => {
    for (const heading of headings) heading.removeAttribute("aria-sort");
    // A report that was written again may have lost the column.
    const heading = choice.order && headings[choice.order.column];
    if (!choice.order || !heading) return;
    heading.setAttribute("aria-sort", choice.order.direction);
    sorted = sortedRows(rows, choice.order, heading.className === "numeric");
  };
  const select = (): void => {
    const matches = filter(choice.query);
    matching = sorted.filter(({ cells }) => matches(cells));
  };
  const turnTo = (page: number): void => {
    choice.page = page;
    showPage(box, matching, choice);
  };

  input.addEventListener("input", () => {
    choice.query = input.value;
    select();
    turnTo(0);
  });
  for (const [column, heading] of headings.entries())
    heading.addEventListener("click", () => {
      const direction = heading.getAttribute("aria-sort") === "ascending" ? "descending" : "ascending";
      choice.order = { column, direction };
      sort();
      select();
      turnTo(0);
    });
  for (const step of box.querySelectorAll<HTMLElement>("[data-step]")) {
    step.addEventListener("click", () => turnTo(choice.page + Number(step.dataset.step)));
    step.hidden = rows.length <= Number(box.dataset.rows);
  }

  input.value = choice.query;
  sort();
  select();
  turnTo(choice.page);
}

export function browseTables(memory: Memory, filterOf: typeof rowFilter, symbols: Symbols): void {
  for (const box of document.querySelectorAll<HTMLElement>(".browse")) {
    const key = `rows ${box.closest("[id]")?.id}`;
    const choice = memory.recall<Choice>(key) ?? { query: "", page: 0 };
    memory.keep(key, () => choice);
    const titles = headingsOf(box).map((heading) => heading.textContent ?? "");
    browseTable(box, choice, filterOf(titles, symbols));
  }
}
