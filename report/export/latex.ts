/** Tables for LaTeX. They need only booktabs, hold only ASCII, and so compile with any engine and font encoding. */
import type { Table } from "../tables/table.ts";

const FORMULAS = Object.entries({
  "⌈√(24n/(δ+1))⌉": "\\lceil\\sqrt{24n/(\\delta+1)}\\,\\rceil",
  "⌈√(d−1)⌉ + pl": "\\lceil\\sqrt{d-1}\\,\\rceil+\\mathit{pl}",
  "⌈√(d−1)⌉": "\\lceil\\sqrt{d-1}\\,\\rceil",
  "⌈√n⌉": "\\lceil\\sqrt{n}\\,\\rceil",
  "2g* + 4tl + 1": "2g^*+4\\mathit{tl}+1",
  "g*": "g^*",
  "√n": "\\sqrt{n}",
  "√d": "\\sqrt{d}",
  δ: "\\delta",
  "≤": "\\le",
  "≥": "\\ge",
  "÷": "\\div",
  "−": "-",
  "²": "{}^2",
  "<": "<",
  ">": ">",
  "|": "|",
  "\\": "\\backslash",
}).map(([text, math]): [string, string] => [text, `$${math}$`]);

const REPLACEMENTS = new Map([
  ...FORMULAS,
  ...Array.from("#$%&{}", (character): [string, string] => [character, `\\${character}`]),
  ...Object.entries({
    _: "\\_\\allowbreak{}",
    "~": "\\textasciitilde{}",
    "^": "\\textasciicircum{}",
    '"': "''",
    "`": "{`}",
    "[": "{[}",
    "*": "{*}",
  }),
  ...Object.entries({
    "--": "-{}-{}",
    "“": "``",
    "”": "''",
    "’": "'",
    "…": "\\ldots{}",
    "–": "--",
    ß: "{\\ss}",
    ø: "{\\o}",
    ł: "{\\l}",
  }),
]);

const ACCENTS = new Map(
  Object.entries({
    "\u0300": "`",
    "\u0301": "'",
    "\u0302": "^",
    "\u0303": "~",
    "\u0308": '"',
    "\u030a": "r",
    "\u030c": "v",
    "\u0327": "c",
  }),
);

const SPECIAL = new RegExp(
  `${[...REPLACEMENTS.keys()].map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|")}|[^ -~]`,
  "gu",
);

/** A character that plain LaTeX lacks is given by its code point. */
export function latexText(text: string): string {
  return text.normalize("NFC").replace(SPECIAL, (found) => {
    const [letter, mark, ...more] = found.normalize("NFD");
    const accented = /^[a-z]$/i.test(letter) && ACCENTS.has(mark) && more.length === 0;
    const code = found.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
    return REPLACEMENTS.get(found) ?? (accented ? `\\${ACCENTS.get(mark)}{${letter}}` : `{[}U+${code}]`);
  });
}

/** The characters of \footnotesize that fit in a line of an article. */
const LINE = 84;

/** Columns of long text wrap, and share the width that the others leave. */
function columnFormats({ columns, rows }: Table): string[] {
  const longestWord = (text: string): number => Math.max(...text.split(" ").map((word) => word.length));
  const widths = columns.map(({ title }, i) =>
    Math.max(longestWord(title), ...rows.map((row) => row[i].length)),
  );
  const wraps = columns.map(({ numeric }, i) => !numeric && widths[i] > 20);
  const fixed = widths.reduce((sum, width, i) => sum + 2 + (wraps[i] ? 0 : width), 0);
  const weight = widths.reduce((sum, width, i) => sum + (wraps[i] ? Math.sqrt(width) : 0), 0);
  const share = (i: number): string =>
    ((Math.max(0.3, 1 - fixed / LINE) * Math.sqrt(widths[i])) / weight).toFixed(2);
  return columns.map(({ numeric }, i) => (wraps[i] ? `p{${share(i)}\\linewidth}` : numeric ? "r" : "l"));
}

export function latexTable(whole: Table): string {
  const printed = <T>(cells: readonly T[]): T[] => cells.filter((_, i) => !whole.columns[i].dataOnly);
  const table = { ...whole, columns: printed(whole.columns), rows: whole.rows.map(printed) };
  const formats = columnFormats(table);
  const line = (cells: readonly string[]): string => `${cells.join(" & ")} \\tabularnewline`;
  const cell = (text: string, i: number): string =>
    `${formats[i].startsWith("p") ? "\\raggedright " : ""}${latexText(text)}`;
  const heading = table.columns.map(({ title, numeric }, i) =>
    numeric && title.length > 12 && !title.includes("÷")
      ? `\\shortstack[r]{${title.split(" ").filter(Boolean).map(latexText).join("\\\\")}}`
      : cell(title, i),
  );
  return [
    "% Needs \\usepackage{booktabs}",
    "\\begin{table}[htbp]",
    "\\centering\\footnotesize\\setlength{\\tabcolsep}{4pt}\\setlength{\\belowcaptionskip}{5pt}",
    `\\caption{${latexText(`${table.title}${table.title.endsWith("?") ? "" : "."} ${table.caption}`.trim())}}`,
    `\\label{tab:${table.id}}`,
    `\\begin{tabular}{${formats.join("")}}`,
    "\\toprule",
    line(heading),
    "\\midrule",
    ...table.rows.map((row) => line(row.map(cell))),
    "\\bottomrule",
    "\\end{tabular}",
    "\\end{table}\n",
  ].join("\n");
}

/** A document of all the tables, to see them set. */
export function latexDocument(tables: readonly Table[]): string {
  const inputs = tables.map(({ id }) => `\\input{${id}}`);
  return [
    "\\documentclass{article}",
    "\\usepackage{booktabs}",
    "\\begin{document}",
    ...inputs,
    "\\end{document}\n",
  ].join("\n");
}
