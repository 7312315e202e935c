import { readFileSync } from "node:fs";
import { create, type Font } from "fontkit";
import { FONT_FILES } from "./font-files.ts";

export const FONTS = FONT_FILES.map((file) => create(readFileSync(file)) as Font);

/**
 * A glyph remembers the character that it was first reached by, and none if that was as a part of another, as e is of
 * é. Without this reminder, a PDF's text would depend on what was drawn before it.
 */
export function remindGlyphs(font: Font, text: string): void {
  for (const code of Array.from(text, (character) => character.codePointAt(0) ?? 0))
    font.glyphForCodePoint(code).codePoints = [code];
}

/** In pixels. */
export function textWidth({ fontSize = 11, fontWeight = "" }, text: unknown): number {
  const font = FONTS[Number(fontWeight === "bold")];
  const units = font.glyphsForString(String(text ?? "")).reduce((sum, glyph) => sum + glyph.advanceWidth, 0);
  return Math.ceil((fontSize * units) / font.unitsPerEm);
}

/** The code points in a picture's text that the font of that text lacks. The bold font has fewer than the regular. */
function lackingCodes(svg: string): number[] {
  return [...svg.matchAll(/<text\b([^>]*)(?<!\/)>(.*?)<\/text>/gs)].flatMap(([, attributes, content]) => {
    const font = FONTS[Number(attributes.includes('font-weight="bold"'))];
    const codes = Array.from(
      content.replace(/<[^>]*>|\s/g, ""),
      (character) => character.codePointAt(0) ?? 0,
    );
    return codes.filter((code) => !font.hasGlyphForCodePoint(code));
  });
}

/** Names the characters of a picture's text that the fonts lack, if there are any. */
export function lackingNotice(svg: string): string | undefined {
  const lacking = [...new Set(lackingCodes(svg))].map(
    (code) => `${String.fromCodePoint(code)} (U+${code.toString(16).toUpperCase().padStart(4, "0")})`,
  );
  if (lacking.length === 0) return undefined;
  return `the font of PNG and PDF figures lacks ${lacking.sort().join(", ")}, and shows a box for each; the page and the SVG files keep them`;
}
