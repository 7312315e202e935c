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

/** A stretch of text that stays on one line. */
export interface Piece {
  readonly text: string;
  readonly bold: boolean;
  readonly width: number;
  /** Its width at the end of a line, where a blank takes no room. */
  readonly lastWidth: number;
}

function pieceOf(text: string, bold: boolean): Piece {
  return { text, bold, width: widthOf(text, bold), lastWidth: widthOf(text.trimEnd(), bold) };
}

export function piecesOf(text: string, bold = false): Piece[] {
  const texts = [""];
  const symbols = symbolsOf(text);
  const breaks = new Set(Array.from(symbols.join("").matchAll(BREAK), ({ index }) => index));
  let position = 0;
  for (const symbol of symbols) {
    if (breaks.has(position)) texts.push("");
    texts[texts.length - 1] += symbol;
    position += symbol.length;
  }
  return texts.map((each) => pieceOf(each, bold));
}

/** A piece that is wider than `limit` falls into its symbols. */
function within(pieces: readonly Piece[], limit: number): readonly Piece[] {
  if (pieces.every(({ lastWidth }) => lastWidth <= limit)) return pieces;
  return pieces.flatMap((piece) =>
    piece.lastWidth > limit ? symbolsOf(piece.text).map((symbol) => pieceOf(symbol, piece.bold)) : [piece],
  );
}

export type Line = Pick<Piece, "text" | "width">;

/** Fills each line up to `width`. Only a piece that is wider than `limit` is broken. */
export function linesOf(pieces: readonly Piece[], width: number, limit = width): Line[] {
  const lines: Line[] = [];
  let [text, used] = ["", 0];
  for (const piece of within(pieces, limit)) {
    if (lines.length > 0 && used + piece.lastWidth <= width) lines.pop();
    else [text, used] = ["", 0];
    text += piece.text;
    lines.push({ text, width: used + piece.lastWidth });
    used += piece.width;
  }
  return lines;
}

/** Text that LaTeX can break wherever `linesOf` would. */
export function breakableText(whole: readonly Piece[], limit: number): string {
  const pieces = within(whole, limit).map(({ text }) => latexText(text));
  return pieces.reduce(
    (before, piece) =>
      before + (/(?: |-|allowbreak\{\})$/.test(before.slice(-12)) ? "" : "\\allowbreak{}") + piece,
  );
}
