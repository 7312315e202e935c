import { expect, test } from "vitest";
import { FONTS, lackingNotice } from "./fonts.ts";
import { pdfOf } from "./pdf.ts";

test.each([
  ['<circle r="3"/>', "the element <circle>"],
  ['<g transform="translate(1,1)"><image href="a.png"/></g>', "the element <image>"],
  ['<text font-size="11px"><textPath>a</textPath></text>', "the element <textPath>"],
  ['<path transform="translate(1,1) scale(2)" d="M0,0L1,1"/>', "the transform scale(2)"],
  ['<path transform="rotate(9,1,1)" d="M0,0L1,1"/>', "the transform rotate(9,1,1)"],
  [
    '<path fill="url(#a)" d="M0,0h1v1Z"/><defs><radialGradient id="a"></radialGradient></defs>',
    "radialGradient",
  ],
])("the PDF painter refuses %s", (element, named) => {
  const svg = `<svg viewBox="0 0 9 9">${element}</svg>`;
  expect(() => pdfOf({ svg, scale: 1 }, "")).toThrow(named);
});

test("a character that only the bold font lacks is named where it is bold", () => {
  const [regular, bold] = FONTS;
  const letter = String.fromCodePoint(
    regular.characterSet.find(
      (code) => regular.hasGlyphForCodePoint(code) && !bold.hasGlyphForCodePoint(code),
    ),
  );
  expect(lackingNotice(`<text>${letter}</text><text font-weight="bold">a</text>`)).toBeUndefined();
  expect(lackingNotice(`<text font-weight="bold"><tspan>${letter}</tspan></text>`)).toContain(
    `lacks ${letter} (U+`,
  );
});
