/** Tables for LaTeX. They need only booktabs and longtable, hold only ASCII, and so compile with any engine and font encoding. */
import { type Column, groupsOf, shownPart, type Table } from "../tables/table.ts";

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
  "≠": "\\ne",
  Δ: "\\Delta",
  "²": "{}^2",
  "<": "<",
  ">": ">",
  "|": "|",
  "\\": "\\backslash",
}).map(([text, math]): [string, string] => [text, `$${math}$`]);

const REPLACEMENTS = new Map([
  ...FORMULAS,
  ...Array.from("#$%&{}", (character): [string, string] => [character, `\\${character}`]),
  ...Object.entries({ _: "\\_\\allowbreak{}", "~": "\\textasciitilde{}", "^": "\\textasciicircum{}" }),
  ...Array.from("`[*", (character): [string, string] => [character, `{${character}}`]),
  ...Object.entries({
    '"': "''",
    "“": "``",
    "”": "''",
    "’": "'",
    "…": "\\ldots{}",
    "–": "--",
    "--": "-{}-{}",
  }),
  ...["ßss", "øo", "ØO", "łl", "ŁL", "æae", "ÆAE", "œoe", "ŒOE", "ıi"].map((pair): [string, string] => [
    pair[0],
    `{\\${pair.slice(1)}}`,
  ]),
]);

/** Each combining mark, and the command for it. The default encoding has no ogonek, so that one is borrowed. */
const ACCENTS = new Map([
  ...Array.from(
    "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0331",
    (mark, i): [string, string] => [mark, "`'^~=u.\"rHvdcb"[i]],
  ),
  ["\u0326", "textcommabelow"],
  ["\u0328", "UseTextAccent{T1}{\\k}"],
]);

const SPECIAL = new RegExp(
  `${[...REPLACEMENTS.keys()].map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|")}|[^ -~]`,
  "gu",
);

/** A character that plain LaTeX lacks is given by its code point. */
export function latexText(text: string): string {
  // Most cells of a long table are numbers.
  if (/^[\d.]*$/.test(text)) return text;
  return text.normalize("NFC").replace(SPECIAL, (found) => {
    const [letter, ...marks] = found.normalize("NFD");
    const code = found.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
    if (!/^[a-z]$/i.test(letter) || marks.length === 0 || !marks.every((mark) => ACCENTS.has(mark)))
      return REPLACEMENTS.get(found) ?? `{[}U+${code}]`;
    // An accent above an i takes the place of its dot.
    const base = letter === "i" && marks[0] < "\u0323" ? "\\i" : letter;
    return marks.reduce((inner, mark) => `\\${ACCENTS.get(mark)}{${inner}}`, base);
  });
}

/** The characters of \footnotesize that fit in a line of an article. */
const LINE = 84;

/** Text longer than this wraps. */
const WRAPS_FROM = 20;

const longestWord = (text: string): number => Math.max(...text.split(" ").map((word) => word.length));

const isStacked = ({ title, numeric = false }: Column): boolean =>
  numeric && title.length > 10 && !title.includes("÷");

/** In characters. A group's heading may widen its columns. */
function widthsOf({ columns, rows }: Table): number[] {
  const widths = columns.map((column, i) =>
    rows.reduce(
      (most, row) => Math.max(most, row[i].length),
      isStacked(column) ? longestWord(column.title) : column.title.length,
    ),
  );
  for (const { title, places } of groupsOf(columns)) {
    const lack = longestWord(title) - places.reduce((sum, i) => sum + widths[i] + 2, -2);
    widths[places[0]] += Math.max(0, lack);
  }
  return widths;
}

/** Columns of long text wrap, and share the width that the others leave. */
function columnFormats(table: Table): string[] {
  const widths = widthsOf(table);
  const wraps = table.columns.map(({ numeric }, i) => !numeric && widths[i] > WRAPS_FROM);
  const fixed = widths.reduce((sum, width, i) => sum + 2 + (wraps[i] ? 0 : width), 0);
  const weight = widths.reduce((sum, width, i) => sum + (wraps[i] ? Math.sqrt(width) : 0), 0);
  const share = (i: number): string =>
    Math.min(
      widths[i] / (LINE - 12),
      (Math.max(0.22, 1 - fixed / LINE - 0.01 * wraps.filter(Boolean).length) * Math.sqrt(widths[i])) /
        weight,
    ).toFixed(2);
  return table.columns.map(({ numeric }, i) =>
    wraps[i] ? `p{${share(i)}\\linewidth}` : numeric ? "r" : "l",
  );
}

/** A table whose numbers do not fit side by side is cut into parts, each with the columns that name the rows. */
function partsOf(table: Table): Table[] {
  const { columns, keys = 1 } = table;
  const widths = widthsOf(table).map(
    (width, i) => 2 + (columns[i].numeric ? width : Math.min(width, WRAPS_FROM)),
  );
  const widthOf = (places: readonly number[]): number => places.reduce((sum, i) => sum + widths[i], 0);
  if (widthOf([...columns.keys()]) <= LINE || columns.slice(keys).some(({ numeric }) => !numeric))
    return [table];
  const first = [...columns.keys()].slice(0, keys);
  const parts = [first];
  for (const { places } of groupsOf(columns).slice(keys)) {
    const last = parts.pop() ?? first;
    if (last.length > keys && widthOf([...last, ...places]) > LINE) parts.push(last, [...first, ...places]);
    else parts.push([...last, ...places]);
  }
  return parts.map((places) => shownPart(table, places));
}

const line = (cells: readonly string[]): string => `${cells.join(" & ")} \\tabularnewline`;
const stacked = (text: string, align: string): string =>
  `\\shortstack[${align}]{${text.split(" ").filter(Boolean).map(latexText).join("\\\\")}}`;

function gridOf(table: Table): { formats: string; head: string[]; body: string[] } {
  const formats = columnFormats(table);
  const cell = (text: string, i: number, bold = false): string =>
    `${formats[i].startsWith("p") ? "\\raggedright " : ""}${bold ? `\\textbf{${latexText(text)}}` : latexText(text)}`;
  const groups = groupsOf(table.columns);
  const named = groups.filter(({ title }) => title);
  const over = [
    line(
      groups.map(
        ({ title, places }) => title && `\\multicolumn{${places.length}}{c}{${stacked(title, "c")}}`,
      ),
    ),
    named.map(({ places }) => `\\cmidrule(lr){${places[0] + 1}-${places[0] + places.length}}`).join(""),
  ];
  const titles = table.columns.map((column, i) =>
    isStacked(column) ? stacked(column.title, "r") : cell(column.title, i),
  );
  return {
    formats: formats.join(""),
    head: ["\\toprule", ...(named.length > 0 ? over : []), line(titles), "\\midrule"],
    body: table.rows.map((row, at) =>
      line(row.map((text, i) => cell(text, i, table.bold?.[at].includes(i)))),
    ),
  };
}

const SMALL = "\\footnotesize\\setlength{\\tabcolsep}{4pt}";

export function latexTable(table: Table): string {
  const grids = partsOf(shownPart(table)).map(gridOf);
  const title = `${table.title}${table.title.endsWith("?") ? "" : "."}`;
  const caption = `\\caption{${latexText(`${title} ${table.caption}`.trim())}}`;
  const label = `\\label{tab:${table.id}}`;
  if (!table.long) {
    const tabulars = grids.map(({ formats, head, body }) =>
      [`\\begin{tabular}{${formats}}`, ...head, ...body, "\\bottomrule", "\\end{tabular}"].join("\n"),
    );
    const opening = [
      "% Needs \\usepackage{booktabs}",
      "\\begin{table}[htbp]",
      `\\centering${SMALL}\\setlength{\\belowcaptionskip}{5pt}`,
    ];
    return [...opening, caption, label, tabulars.join("\n\\par\\medskip\n"), "\\end{table}\n"].join("\n");
  }
  const longtables = grids.flatMap(({ formats, head, body }, part) => [
    // Every longtable steps the counter, and the parts are one table.
    `${part > 0 ? "\\addtocounter{table}{-1}" : ""}\\begin{longtable}{${formats}}`,
    line([part > 0 ? `\\caption[]{${latexText(title)} Further columns.}` : caption + label]),
    ...[...head, "\\endfirsthead", ...head, "\\endhead", "\\bottomrule", "\\endfoot"],
    body.join("\n"),
    "\\end{longtable}",
  ]);
  return [
    "% Needs \\usepackage{booktabs,longtable}",
    `\\begingroup${SMALL}\\setlength{\\LTcapwidth}{\\linewidth}`,
    ...longtables,
    "\\endgroup\n",
  ].join("\n");
}

/** A document of all the tables, to see them set. */
export function latexDocument(tables: readonly Table[]): string {
  const inputs = tables.map(({ id, long }) => `${long ? "\\clearpage" : ""}\\input{${id}}`);
  return [
    "\\documentclass{article}",
    "\\usepackage{booktabs,longtable}",
    "\\begin{document}",
    ...inputs,
    "\\end{document}\n",
  ].join("\n");
}
