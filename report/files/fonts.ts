import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { create, type Font } from "fontkit";

/** Regular and bold. They come with the package, so a figure looks the same on a machine that has no fonts. */
export const FONT_FILES = ["DejaVuSans", "DejaVuSans-Bold"].map((name) =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`),
);

export const FONTS = FONT_FILES.map((file) => create(readFileSync(file)) as Font);

// A glyph remembers the character that it was first reached by, and none if that was as a part of another, as e is of
// é. A PDF's text would depend on what was drawn before it. Ligatures, from U+FB00, are to stand for their letters.
for (const font of FONTS)
  for (const code of font.characterSet) if (code < 0xfb00) font.glyphForCodePoint(code);

/** In pixels. */
export function textWidth({ fontSize = 11, fontWeight = "" }, text: unknown): number {
  const font = FONTS[Number(fontWeight === "bold")];
  const units = font.glyphsForString(String(text ?? "")).reduce((sum, glyph) => sum + glyph.advanceWidth, 0);
  return Math.ceil((fontSize * units) / font.unitsPerEm);
}

/** Names the characters of a picture's text that the font lacks, if there are any. */
export function lackingNotice(svg: string): string | undefined {
  const lacking = [...new Set(svg.replace(/<[^>]*>|\s/g, ""))]
    .map((character) => character.codePointAt(0) ?? 0)
    .filter((code) => !FONTS[0].hasGlyphForCodePoint(code))
    .map((code) => `${String.fromCodePoint(code)} (U+${code.toString(16).toUpperCase().padStart(4, "0")})`);
  if (lacking.length === 0) return undefined;
  return `the font of PNG and PDF figures lacks ${lacking.sort().join(", ")}, and shows a box for each; the page and the SVG files keep them`;
}
