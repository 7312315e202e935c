/** Tables for LaTeX. They need only booktabs, and fit the pages of one-column and of two-column documents. */
import { shownPart, type Table } from "../tables/table.ts";
import { type Float, PAGE_HEIGHT, setTable } from "./latex/floats.ts";
import { breakableText, NORMAL_FONT, piecesOf } from "./latex/measure.ts";
import { COLUMN_WIDTH } from "./latex/parts.ts";
import { selectFont, tabularOf } from "./latex/tabular.ts";
import { latexText } from "./latex/text.ts";

export { latexText };

/** Undoes what a document may have set that would take more room. The underscore of T1 fonts is twice as wide. */
const AS_MEASURED = String.raw`\normalfont\frenchspacing\def\arraystretch{1}\def\_{\leavevmode\kern.06em\vbox{\hrule width.33em}\kern.05em}`;

/** In a caption, a word may break if it is wider than so many points. */
const MAX_CAPTION_WORD = 75;

/** Only long words get places to break at. */
const prose = (text: string): string =>
  text
    .split(/(\S{14,})/u)
    .map((stretch, i) =>
      i % 2 === 1 ? breakableText(piecesOf(stretch), MAX_CAPTION_WORD) : latexText(stretch),
    )
    .join("");

/** Defines `\burnlabtable`, which opens a float, and its end. The float spans two columns if one is too narrow. */
function preamble(width: number): string[] {
  const define = (name: string): string =>
    `  \\def\\burnlabtable{\\begin{${name}}}\\def\\endburnlabtable{\\end{${name}}}`;
  return [
    "% The table spans two columns if one is too narrow.",
    `\\ifdim\\columnwidth<${width > COLUMN_WIDTH ? "345" : Math.ceil(width + 0.5)}pt`,
    define("table*"),
    "\\else",
    define("table"),
    "\\fi",
  ];
}

function captionOf({ id, title, caption }: Table): string {
  // A user's table without a title has only its name there, which is no sentence.
  const whole = title === id ? caption : `${title}${/[.?!]$/.test(title) ? "" : "."} ${caption}`.trim();
  return `\\setlength{\\belowcaptionskip}{5pt}\\caption[{${prose(title)}}]{${prose(whole)}}\\label{tab:${id}}`;
}

function floatOf({ blocks, height }: Float, heading: string, key: string, totalRow?: number): string {
  return [
    `\\burnlabtable[${height > 0.7 * PAGE_HEIGHT ? "p" : "!htbp"}]`,
    heading,
    `\\centering${AS_MEASURED}`,
    blocks.map((block) => tabularOf(block, totalRow)).join("\n\\par\\medskip\n"),
    ...(key ? [`\\par\\smallskip ${prose(key)}.\\par`] : []),
    "\\endburnlabtable",
  ].join("\n");
}

const CONTINUED = `{\\centering\\normalfont${selectFont(NORMAL_FONT)}\\tablename~\\thetable, continued.\\par\\smallskip}`;

/** LaTeX can keep only some fifty floats waiting, so after this many they are printed. */
const MAX_WAITING = 12;

const withClearings = (floats: readonly string[], every: number): string[] =>
  floats.map((float, i) => (i > 0 && i % every === 0 ? `\\clearpage\n${float}` : float));

export function latexTable(table: Table): string {
  const { floats, width, key } = setTable(shownPart(table));
  const totalRow = table.hasTotal ? table.rows.length - 1 : undefined;
  return [
    "% Needs \\usepackage{booktabs}",
    "\\begingroup",
    ...preamble(width),
    ...withClearings(
      floats.map((float, i) => floatOf(float, i === 0 ? captionOf(table) : CONTINUED, key, totalRow)),
      MAX_WAITING,
    ),
    "\\endgroup\n",
  ].join("\n");
}

/** A document of all the tables, to see them set. */
export function latexDocument(tables: readonly Table[]): string {
  // TeX would read several blanks in a row as one.
  const inputs = tables.map(({ id }) => `\\input{${id.replace(/(?<= ) /g, "\\space ")}.tex}`);
  return [
    "\\documentclass{article}",
    "\\usepackage{booktabs}",
    "\\begin{document}",
    ...withClearings(inputs, 4),
    "\\end{document}\n",
  ].join("\n");
}
