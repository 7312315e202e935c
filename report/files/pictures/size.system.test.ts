// Figures of a given size, as Poppler measures them.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { expect, test } from "vitest";
import { charts } from "../../../testing/charts.ts";
import { scratch } from "../../../testing/cli.ts";
import { renderFigure } from "../render.ts";

const CM = 72 / 2.54;
const NAMES = ["exact", "greedy", "farthest-first", "bonato-kamali", "local-search", "ours (steps=100)"];
const TITLE = "Mean of own rounds over the burning number";

const squeezed = (text) => text.replace(/\s/g, "");
const kinds = (names, size) =>
  charts(names, TITLE)
    .filter(({ id }) => id !== "labelled")
    .map((figure) => ({ ...figure, size }));

async function printed(figure) {
  const [place, notices] = [scratch(), []];
  writeFileSync(place.path("f.pdf"), await renderFigure(figure, "pdf", (notice) => notices.push(notice)));
  const run = (command, ...args) => execFileSync(command, args, { cwd: place.folder, encoding: "utf8" });
  const [width, height] = /Page size: +(\S+) x (\S+)/.exec(run("pdfinfo", "f.pdf")).slice(1).map(Number);
  const boxes = run("pdftotext", "-bbox", "f.pdf", "-").matchAll(
    /xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g,
  );
  const words = Array.from(boxes, ([, ...parts]) => ({ box: parts.slice(0, 4).map(Number), text: parts[4] }));
  const fonts = run("pdftohtml", "-xml", "-stdout", "-zoom", "3", "f.pdf").matchAll(/size="(\d+)"/g);
  const text = squeezed(run("pdftotext", "-raw", "f.pdf", "-"));
  return { width, height, words, notices, text, fontSizes: Array.from(fonts, ([, size]) => size / 3) };
}

/** Poppler's boxes reach from the font's ascent to its descent, which is more than the letters take. */
const overlap = ({ box: a }, { box: b }) =>
  [0, 1].every((axis) => Math.min(a[axis + 2], b[axis + 2]) - Math.max(a[axis], b[axis]) > 1.5);

function expectLegible(id, { width, height, words, text }, names) {
  const cut = words.filter(({ box }) => box[0] < 0 || box[1] < 0 || box[2] > width || box[3] > height);
  const covered = words.filter((word, i) => words.slice(0, i).some((other) => overlap(word, other)));
  const lost = [...names, TITLE].filter((name) => !text.includes(squeezed(name)));
  expect({ id, cut, covered, lost }).toEqual({ id, cut: [], covered: [], lost: [] });
}

test.each([
  { width: 8.5 * CM, fontSize: 9 },
  { width: 8.5 * CM, height: 11 * CM, fontSize: 9 },
  { width: 17 * CM, height: 6 * CM },
  { width: 6 * CM, fontSize: 7 },
  { height: 12 * CM },
  { fontSize: 12 },
])("every kind of chart has the size %o, with all its text legible", async (size) => {
  for (const figure of kinds(NAMES, size)) {
    const pdf = await printed(figure);
    expect(pdf.notices).toEqual([]);
    for (const side of ["width", "height"]) expect(pdf[side]).toBeCloseTo(size[side] ?? pdf[side], 2);
    expect(new Set(pdf.fontSizes)).toEqual(new Set([size.fontSize ?? 8]));
    expectLegible(figure.id, pdf, NAMES);
  }
});

test("SVG and PNG have the size of the PDF", async () => {
  const [figure] = kinds(NAMES, { width: 240, height: 180 });
  expect(await renderFigure(figure, "svg")).toMatch(/^<svg [^>]*width="240pt" height="180pt"/);
  const png = Buffer.from(await renderFigure(figure, "png"));
  const chunk = png.indexOf("pHYs");
  expect(png.readUInt32BE(chunk + 13)).toBe(crc32(png.subarray(chunk, chunk + 13)));
  const points = (at) => (100 * CM * png.readUInt32BE(at)) / png.readUInt32BE(chunk + 4);
  expect([points(16), points(20)]).toEqual([expect.closeTo(240, 1), expect.closeTo(180, 1)]);
});

test("a figure that cannot fit is larger, stays legible, and says so", async () => {
  const names = Array.from({ length: 20 }, (_, i) => `a heuristic (budget=${i})`);
  for (const figure of kinds(names, { width: 8.5 * CM, height: 4 * CM, fontSize: 9 })) {
    const pdf = await printed(figure);
    const [, height] = /does not fit .* ([\d.]+) cm high/.exec(pdf.notices[0]);
    expect(Number(height)).toBe(Math.ceil((10 * pdf.height) / CM) / 10);
    expectLegible(figure.id, pdf, names);
  }
});

test("a legend fits at every width, also beside a last tick label that sticks out", async () => {
  const [figure] = kinds(NAMES);
  const x = { ...figure.spec.encoding.x, axis: { values: [0, 1], labelFlush: false, format: ".6f" } };
  const spec = { ...figure.spec, encoding: { ...figure.spec.encoding, x } };
  const notices = [];
  for (let width = 150; width <= 330; width += 9)
    await renderFigure({ ...figure, spec, size: { width } }, "svg", (notice) => notices.push(notice));
  expect(notices).toEqual([]);
});
