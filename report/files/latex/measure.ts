/** How wide text is in LaTeX, and where it breaks. Lengths are in points, for Computer Modern at 8 points, a wide font. */
import { latexSymbol, latexText, symbolsOf } from "./text.ts";

export interface Font {
  readonly size: number;
  readonly lineHeight: number;
  /** The width of its letters, over that at 8 points. */
  readonly scale: number;
}

/** The sizes are fixed, whatever the document's, because tables are measured in them. */
export const NORMAL_FONT: Font = { size: 8, lineHeight: 9.5, scale: 1 };
export const SMALL_FONT: Font = { size: 7, lineHeight: 8, scale: 0.945 };

const CHARACTERS_BY_WIDTH: [number, string][] = [
  [2.4, "!',.:;[]`il"],
  [2.85, " fj-"],
  [3.35, "I()rst"],
  [3.8, "cez_"],
  [4.25, "?$*/0123456789ago{}"],
  [4.75, "JkqvxySbdhnpu"],
  [5.8, "Z^~LFEP"],
  [6.7, "BCTwRAHNUVXYDKG&+<=>@OQ−"],
  [7.1, "#%m"],
];

const WIDTHS = new Map(
  CHARACTERS_BY_WIDTH.flatMap(([width, characters]) =>
    Array.from(characters, (each) => [each, width] as const),
  ),
);

/** The width of W, which stands for every other character. */
const WIDEST = 8.75;

/** Bold letters are at most so many times as wide. */
const BOLD = 1.23;

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

function symbolWidth(symbol: string): number {
  const known = WIDTHS.get(symbol);
  if (known) return known;
  const printed = latexSymbol(symbol).startsWith("{[}U+") ? latexSymbol(symbol).replace("{[}", "[") : symbol;
  return sum(Array.from(printed, (character) => WIDTHS.get(character) ?? WIDEST));
}

export function widthOf(text: string, bold = false): number {
  // Digits, points and lowercase letters are their own symbols.
  const symbols = /^[\d.a-z]*$/.test(text) ? [...text] : symbolsOf(text);
  return sum(symbols.map(symbolWidth)) * (bold ? BOLD : 1);
}

/** A line may end after a blank, or after the punctuation inside a name. */
const BREAK = /(?<= )(?! )|(?<=[^ (=-][-_/,;=])(?![ -])(?<!\d,)/g;

/** The stretches of a text that stay on one line. One that is wider than `limit` falls into its symbols. */
export function piecesOf(text: string, limit: number, bold = false): string[] {
  const pieces = [""];
  const symbols = symbolsOf(text);
  const breaks = new Set(Array.from(symbols.join("").matchAll(BREAK), ({ index }) => index));
  let position = 0;
  for (const symbol of symbols) {
    if (breaks.has(position)) pieces.push("");
    pieces[pieces.length - 1] += symbol;
    position += symbol.length;
  }
  return pieces.flatMap((piece) => (widthOf(piece.trimEnd(), bold) > limit ? symbolsOf(piece) : [piece]));
}

/** Fills each line up to `width`. Only a piece that is wider than `limit` is broken. */
export function linesOf(text: string, width: number, limit = width, bold = false): string[] {
  const lines: string[] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const piece of piecesOf(text, limit, bold)) {
    if (used + widthOf(piece.trimEnd(), bold) > width) {
      lines.push("");
      used = 0;
    }
    lines[lines.length - 1] += piece;
    used += widthOf(piece, bold);
  }
  return lines.map((line) => line.trim());
}

/** Text that LaTeX can break wherever `linesOf` would. */
export function breakableText(text: string, limit: number, bold = false): string {
  const pieces = piecesOf(text, limit, bold).map(latexText);
  return pieces.reduce(
    (before, piece) =>
      before + (/(?: |-|allowbreak\{\})$/.test(before.slice(-12)) ? "" : "\\allowbreak{}") + piece,
  );
}
