/** Writes some rows of one part of a table as a tabular. */
import { type Cell, cellPieces } from "./cells.ts";
import type { Block } from "./floats.ts";
import { breakableText, type Font, type Line } from "./measure.ts";
import { columnsOf, PAGE_WIDTH, type Part, type SetColumn, widest, wraps } from "./parts.ts";
import { latexText } from "./text.ts";

const line = (cells: readonly string[]): string => `${cells.join(" & ")} \\tabularnewline`;

export const selectFont = ({ size, lineHeight }: Font): string =>
  `\\fontsize{${size}}{${lineHeight}}\\selectfont`;

const points = (width: number, { scale }: Font): string => `${Number((width * scale).toFixed(1))}pt`;

const sideOf = ({ column }: SetColumn): string => (column.numeric ? "r" : "l");

/** Text that wraps gets a share of the line, and so gains from a wider page. */
function formatOf(set: SetColumn, font: Font): string {
  return wraps(set)
    ? `p{${(Math.floor((1000 * set.width * font.scale) / PAGE_WIDTH) / 1000).toFixed(3)}\\linewidth}`
    : sideOf(set);
}

function stacked(lines: readonly Line[], side: string): string {
  const text = lines.map((each) => latexText(each.text.trim())).join("\\\\");
  return lines.length > 1 ? `\\begin{tabular}[b]{@{}${side}@{}}${text}\\end{tabular}` : text;
}

/** A heading is centred over numbers whose tails differ, since its column's right side is then mostly blank. */
function headingOf(set: SetColumn, font: Font): string {
  const spare = set.width - widest(set.heading);
  const shift = Math.floor(Math.min(set.column.tailWidth ?? 0, spare / 2));
  return stacked(set.heading, sideOf(set)) + (shift > 0 ? `\\hspace*{${points(shift, font)}}` : "");
}

function groupHeadings({ groups }: Part): string[] {
  if (groups.every(({ heading }) => heading.length === 0)) return [];
  const total = groups.flatMap(({ columns }) => columns).length;
  const [cells, rules]: string[][] = [[], []];
  let last = 0;
  for (const { heading, columns } of groups) {
    const first = last + 1;
    last += columns.length;
    // The tabular has no margin at its two ends.
    const [left, right] = [first > 1, last < total];
    const format = `${left ? "" : "@{}"}c${right ? "" : "@{}"}`;
    cells.push(
      heading.length > 0 ? `\\multicolumn{${columns.length}}{${format}}{${stacked(heading, "c")}}` : "",
    );
    if (heading.length > 0) rules.push(`\\cmidrule(${left ? "l" : ""}${right ? "r" : ""}){${first}-${last}}`);
  }
  return [line(cells), rules.join("")];
}

/** The tails of a column's numbers stand in boxes of one width, so that their whole parts end at one place. */
function contentOf(cell: Cell, set: SetColumn, font: Font): string {
  const { text, tail } = cell;
  const { tailWidth } = set.column;
  if (wraps(set)) return breakableText(cellPieces(cell), set.width);
  if (tail === undefined || tailWidth === undefined) return latexText(text);
  return `${latexText(text.slice(0, text.length - tail.length))}\\makebox[${points(tailWidth, font)}][l]{${latexText(tail)}}`;
}

function cellOf(set: SetColumn, row: number, font: Font): string {
  const cell = set.column.cells[row];
  const content = cell.bold ? `\\textbf{${contentOf(cell, set, font)}}` : contentOf(cell, set, font);
  return wraps(set) ? `\\raggedright ${content}` : content;
}

/** A rule stands above the row `totalRow`. */
export function tabularOf({ part, start, end }: Block, totalRow?: number): string {
  const { font, gap } = part;
  const columns = columnsOf(part);
  const rows = Array.from({ length: end - start }, (_, i) =>
    line(columns.map((set) => cellOf(set, start + i, font))),
  );
  return [
    `${selectFont(font)}\\setlength{\\tabcolsep}{${points(gap / 2, font)}}%`,
    `\\begin{tabular}{@{}${columns.map((set) => formatOf(set, font)).join("")}@{}}`,
    "\\toprule",
    ...groupHeadings(part),
    line(columns.map((set) => headingOf(set, font))),
    "\\midrule",
    ...rows.flatMap((row, i) => (i > 0 && start + i === totalRow ? ["\\midrule", row] : row)),
    "\\bottomrule",
    "\\end{tabular}",
  ].join("\n");
}
