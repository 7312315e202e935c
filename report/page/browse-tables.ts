/** Sorts, filters and pages the long tables. Runs in the browser, from its source text, so it may use nothing outside itself. */
export function browseTables(): void {
  const alphabet = new Intl.Collator("en", { numeric: true });
  for (const box of document.querySelectorAll<HTMLElement>(".browse")) {
    const lines: string[] = JSON.parse(box.querySelector("script")?.textContent ?? "[]");
    const [filter, count, body] = [
      box.querySelector("input"),
      box.querySelector("output"),
      box.querySelector("tbody"),
    ];
    const headings = [...box.querySelectorAll<HTMLElement>("thead tr:last-child th")];
    const steps = [...box.querySelectorAll<HTMLButtonElement>("[data-step]")];
    const size = Number(box.dataset.rows);
    let [sorted, shown, first] = [lines, lines, 0];

    const rowOf = (line: string): HTMLElement => {
      const cells = line.split("\t");
      const bold = cells.pop()?.split(",");
      const row = document.createElement("tr");
      for (const [i, text] of cells.entries()) {
        const cell = row.insertCell();
        cell.className = headings[i].className || "short";
        (bold?.includes(String(i)) ? cell.appendChild(document.createElement("b")) : cell).textContent = text;
      }
      return row;
    };
    const draw = (from: number): void => {
      first = from;
      const last = Math.min(first + size, shown.length);
      body?.replaceChildren(...shown.slice(first, last).map(rowOf));
      count?.replaceChildren(last > 0 ? `${first + 1} to ${last} of ${shown.length}` : "no rows");
      [steps[0].disabled, steps[1].disabled] = [first === 0, last === shown.length];
    };
    const select = (): void => {
      const words = filter?.value.toLowerCase().split(" ") ?? [];
      const matches = (text: string): boolean => words.every((word) => text.includes(word));
      shown = sorted.filter((line) => matches(line.slice(0, line.lastIndexOf("\t")).toLowerCase()));
      draw(0);
    };
    const sortBy = (column: number): void => {
      const sign = headings[column].getAttribute("aria-sort") === "ascending" ? -1 : 1;
      for (const heading of headings) heading.removeAttribute("aria-sort");
      headings[column].setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      const numeric = headings[column].className === "numeric";
      const keyed = lines.map((line) => {
        const text = line.split("\t", column + 1)[column];
        return { line, text, value: numeric ? Number.parseFloat(text.replace("<", "")) : 0 };
      });
      // Cells without a number stay at the end, in both directions.
      const blank = ({ value }: { value: number }): number => Number(Number.isNaN(value));
      keyed.sort(
        (a, b) =>
          blank(a) - blank(b) || sign * (numeric ? a.value - b.value || 0 : alphabet.compare(a.text, b.text)),
      );
      sorted = keyed.map(({ line }) => line);
      select();
    };

    filter?.addEventListener("input", select);
    for (const [column, heading] of headings.entries())
      heading.addEventListener("click", () => sortBy(column));
    for (const step of steps) {
      step.addEventListener("click", () => draw(first + size * Number(step.dataset.step)));
      step.hidden = lines.length <= size;
    }
    draw(0);
  }
}
