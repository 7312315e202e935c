import { expect, test } from "vitest";
import { charts } from "../../testing/charts.ts";
import { latexText } from "./latex.ts";
import { renderFigure } from "./render.ts";

test("a character that the font lacks is named, and only where the font is used", async () => {
  const notices = [];
  for (const [name, format] of [
    ["Erdős, Łuczak, Иван, ⌈√δ⌉", "png"],
    ["李", "svg"],
    ["李", "png"],
  ])
    await renderFigure(charts([name], "title")[0], format, (notice) => notices.push(notice));
  expect(notices).toEqual([expect.stringContaining("lacks 李 (U+674E), and")]);
});

test("LaTeX gets its own accents and letters", () => {
  expect(latexText("Erdős Łuczak Żak Çağ Jiří ễ")).toBe(
    String.raw`Erd\H{o}s {\L}uczak \.{Z}ak \c{C}a\u{g} Ji\v{r}\'{\i} \~{\^{e}}`,
  );
});
