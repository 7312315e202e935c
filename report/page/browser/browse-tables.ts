/** Sorts, filters and pages the long tables. */
import type { Memory } from "./memory.ts";
import type { rowFilter } from "./row-filter.ts";

/** Gives the filter for a table with these titles. */
type FilterOf = (titles: readonly string[]) => ReturnType<typeof rowFilter>;

export interface Row {
  /** Among all rows, before they are sorted or filtered. */
  readonly place: number;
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
export function rowsFrom(lines: readonly string[]): Row[] {
  return lines.map((line, place) => {
    const fields = line.split("\t");
    return { place, cells: fields.slice(0, -1), bold: fields[fields.length - 1].split(",") };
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

export function rowElement({ place, cells, bold }: Row, headings: readonly HTMLElement[]): HTMLElement {
  const row = document.createElement("tr");
  row.dataset.place = String(place);
  if (headings[0].closest(".leads")) row.tabIndex = 0;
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

/** Gives a function that fills the table with rows, as the reader has chosen to see them. */
export function browseTable(
  box: HTMLElement,
  choice: Choice,
  filterOf: FilterOf,
): (rows: readonly Row[]) => void {
  const headings = headingsOf(box);
  const filter = filterOf(headings.map((heading) => heading.textContent ?? ""));
  const steps = box.querySelectorAll<HTMLElement>("[data-step]");
  const input = box.querySelector("input") as HTMLInputElement;
  let [rows, sorted, matching]: (readonly Row[])[] = [[], [], []];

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
  for (const step of steps)
    step.addEventListener("click", () => turnTo(choice.page + Number(step.dataset.step)));

  return (given) => {
    [rows, sorted] = [given, given];
    for (const step of steps) step.hidden = rows.length <= Number(box.dataset.rows);
    input.value = choice.query;
    sort();
    select();
    turnTo(choice.page);
  };
}

/** For a table whose rows are replaced. What was chosen for the old rows must not hide any of the new ones. */
export function browseAfresh(box: HTMLElement, filterOf: FilterOf): (rows: readonly Row[]) => void {
  const choice: Choice = { query: "", page: 0 };
  const fill = browseTable(box, choice, filterOf);
  return (rows) => {
    Object.assign(choice, { query: "", order: undefined, page: 0 });
    fill(rows);
  };
}

export function browseTables(memory: Memory, filterOf: FilterOf): void {
  for (const box of document.querySelectorAll<HTMLElement>("figure .browse")) {
    const key = `rows ${box.closest("[id]")?.id}`;
    const choice = memory.recall<Choice>(key) ?? { query: "", page: 0 };
    memory.keep(key, () => choice);
    const fill = browseTable(box, choice, filterOf);
    fill(rowsFrom(JSON.parse(box.querySelector("script")?.textContent ?? "[]")));
  }
}
