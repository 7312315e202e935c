// Exported figures with awkward names, and PDFs as LaTeX and Poppler read them.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { Resvg } from "@resvg/resvg-js";
import { expect, test } from "vitest";
import { charts } from "../../testing/charts.ts";
import { scratch } from "../../testing/cli.ts";
import { HOSTILE } from "../../testing/rows.ts";
import { latexText } from "./latex.ts";
import { FONT_FILES } from "./pictures/font-files.ts";
import { renderFigure } from "./render.ts";

const run = (place, command, ...args) => execFileSync(command, args, { cwd: place.folder, encoding: "utf8" });
const squeezed = (text) => text.replace(/\s/g, "");

test("a sweep's PDF is the same on every run, and is vector text of 6 points or more in a LaTeX column", () => {
  const place = scratch({
    "sweep.yaml": `graphs: [{ family: grid, rows: [3, 4], cols: 5 }]
algorithms: [greedy, { name: local-search, options: { budget: [1, 2, 10] } }]`,
    "page.tex": String.raw`\documentclass{article}\usepackage{graphicx}\begin{document}
${latexText("Erdős Łuczak Dębski Țuțu Nguyễn Ærø Çağrı Jiří")}\par
\includegraphics[width=8.5cm]{out/figures/performance-profile.pdf}\end{document}`,
  });
  const pdf = "figures/performance-profile.pdf";
  for (const out of ["out", "again"]) place.burnlab("run", "sweep.yaml", "--out", out);
  expect(readFileSync(place.path(`again/${pdf}`)).equals(readFileSync(place.path(`out/${pdf}`)))).toBe(true);
  expect(place.read("out/report.html")).toContain(`href="${pdf}"`);

  run(place, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "page.tex");
  const listed = (...command) =>
    run(place, ...command)
      .trim()
      .split("\n")
      .slice(2);
  expect(listed("pdfimages", "-list", "page.pdf")).toEqual([]);
  expect(listed("pdffonts", `out/${pdf}`)).toEqual(
    Array(2).fill(expect.stringMatching(/DejaVuSans.* yes +yes +yes /)),
  );
  const text = run(place, "pdftotext", "page.pdf", "-").normalize();
  for (const words of [
    "Erdős",
    "Performance profile",
    ...[1, 2, 10].map((i) => `local-search (budget=${i})`),
  ])
    expect(text).toContain(words);
  const xml = run(place, "pdftohtml", "-xml", "-stdout", "-zoom", "3", "page.pdf");
  const sizes = Array.from(xml.matchAll(/size="(\d+)" family="[^"]*DejaVu/g), ([, size]) => size / 3);
  expect(sizes.length).toBeGreaterThan(1);
  expect(Math.min(...sizes)).toBeGreaterThanOrEqual(6);
});

test("names stay whole text in every kind of PDF, whatever was drawn before", async () => {
  const place = scratch();
  await renderFigure(charts(["ÿ ž"], "title")[0], "pdf");
  const names = [...HOSTILE.slice(0, 3), HOSTILE[5], "y z &amp; Erdős (⌈√n⌉", "W".repeat(60)];
  for (const figure of charts(names, "title")) {
    writeFileSync(place.path("figure.pdf"), await renderFigure(figure, "pdf"));
    // It leaves out what lies beyond the page.
    const text = squeezed(run(place, "pdftotext", "-raw", "figure.pdf", "-"));
    expect([figure.id, names.filter((name) => !text.includes(squeezed(name)))]).toEqual([figure.id, []]);
  }
});

test("every kind of PDF, as Poppler paints it, looks as resvg paints its SVG", async () => {
  const place = scratch();
  for (const kind of charts(["a <b>", "a name that takes more than one line"], "title")) {
    if (kind.id === "panels") continue;
    // So narrow that the PDF keeps its width.
    const figure = { ...kind, spec: { ...kind.spec, width: 120 } };
    const font = { fontFiles: FONT_FILES, loadSystemFonts: false };
    const fitTo = { mode: "zoom", value: 2 };
    const { pixels, width, height } = new Resvg(await renderFigure(figure, "svg"), { font, fitTo }).render();
    writeFileSync(place.path("figure.pdf"), await renderFigure(figure, "pdf"));
    run(
      place,
      "pdftoppm",
      "-singlefile",
      "-scale-to-x",
      `${width}`,
      "-scale-to-y",
      `${height}`,
      "figure.pdf",
      "seen",
    );
    const seen = readFileSync(place.path("seen.ppm")).subarray(-3 * width * height);
    // The two smooth their edges differently, so squares of 12 pixels are compared.
    const gaps = new Map();
    for (const [i, value] of seen.entries()) {
      const at = Math.floor(i / 3);
      const square = `${Math.floor((at % width) / 12)} ${Math.floor(at / width / 12)} ${i % 3}`;
      gaps.set(square, (gaps.get(square) ?? 0) + (value - pixels[4 * at + (i % 3)]) / 144);
    }
    expect(Math.max(...[...gaps.values()].map(Math.abs)), figure.id).toBeLessThan(35);
  }
});

const TITLE = "the rounds of a heuristic with a long name, over the burning number, over the diameter";

test("no figure cuts a label or a title, or grows wide for one, with 31 long names", async () => {
  const names = Array.from({ length: 31 }, (_, i) => `a_heuristic_with_a_very_long_name (budget=${i})`);
  for (const figure of charts(names, TITLE)) {
    const svg = await renderFigure(figure, "svg");
    const lost = [...names, figure.title].filter(
      (name) => !squeezed(svg.replace(/<[^>]*>/g, "")).includes(squeezed(name)),
    );
    expect([figure.id, lost, svg.includes("…")]).toEqual([figure.id, [], false]);
    if (!["named", "panels"].includes(figure.id))
      expect(Number(/width="(\d+)"/.exec(svg)[1])).toBeLessThan(700);
  }
});
