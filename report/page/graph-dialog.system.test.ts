// From a point to its graphs and their commands, in Chromium.
import { execFileSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { scratch } from "../../testing/cli.ts";
import { row, tables } from "../../testing/rows.ts";
import { writeReport } from "../report.ts";

const executablePath =
  process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
afterAll(() => browser.close());

async function open(path, width = 1280) {
  const page = await browser.newPage({ viewport: { width, height: 800 }, hasTouch: true });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  onTestFinished(() => page.close().then(() => expect(errors).toEqual([])));
  await page.goto(pathToFileURL(path).href);
  await page.waitForSelector("body[data-drawn]");
  return page;
}

/** Taps the element, and gives the ids on all pages of the dialog, which it then closes. */
async function graphsOf(page, element) {
  await element.evaluate((each) => each.scrollIntoView({ block: "center" }));
  const { x, y, width, height } = await element.boundingBox();
  await page.touchscreen.tap(x + Math.min(width / 2, 30), y + height / 2);
  const dialog = await page.waitForSelector("dialog[open]").then(() => page.locator("dialog"));
  const next = dialog.locator("[data-step='1']");
  const ids = [];
  do ids.push(...(await dialog.locator(".browse td:first-child").allTextContents()));
  while ((await next.isEnabled()) && (await next.click().then(() => true)));
  await dialog.getByRole("button", { name: "Close" }).click();
  return ids;
}

const CONFIG = `graphs:
  - { family: grid, rows: [2, 3], cols: [4, 6, 7], repeats: 2 }
algorithms: [greedy]
figures:
  line: { x: cols, y: mean(n) }
  markers: { mark: point, x: rows, y: delta }
  heat: { mark: heat, x: cols, by: rows, y: n }
  box: { mark: box, x: rows, y: { Order: n, Wide: n where cols > 4 } }
  cdf: { mark: cdf, x: cols }
tables:
  sizes: { rows: cols, sort: -cols, columns: [n], total: true }
report: { sections: [figures, tables], formats: [vl.json] }
`;

const grids = (allRows, allCols) =>
  allRows.flatMap((rows) =>
    allCols.flatMap((cols) => [1, 2].map((r) => `grid_rows${rows}_cols${cols}_r${r}`)),
  );

test.each([390, 1280])(
  "at %i px each kind of mark leads to all its graphs, also from kept figures",
  async (width) => {
    const place = scratch({ "sweep.yaml": CONFIG });
    for (const _ of ["worked out", "kept"])
      expect(place.burnlab("run", "sweep.yaml", "--out", "out").status).toBe(0);
    const page = await open(place.path("out/report.html"), width);
    const of = (selector, place) => graphsOf(page, page.locator(selector).nth(place));
    const marker = (figure, place) =>
      of(`#figure-${figure} .role-mark:is(.mark-symbol, .mark-rect) > *`, place);

    expect(await marker("line", 1)).toEqual(grids([2, 3], [6]));
    expect(await marker("markers", 0)).toEqual(grids([2], [4, 6, 7]));
    expect(await marker("heat", 5)).toEqual(grids([3], [7]));
    expect(await marker("box", 2)).toEqual(grids([3], [4, 6, 7]));
    expect(await marker("box", 3)).toEqual(grids([3], [6, 7]));
    expect(await of("#figure-box .role-mark.mark-rule > *", 2)).toEqual(grids([3], [4, 6, 7]));
    expect(await marker("cdf", 1)).toEqual([...grids([2, 3], [6]), ...grids([2, 3], [4])]);
    expect(await of("#table-sizes tbody tr", 0)).toEqual(grids([2, 3], [7]));
    expect(await of("#table-sizes tbody tr", 3)).toEqual(grids([2, 3], [4, 6, 7]));
    expect(place.read("out/figures/line.vl.json") + place.read("out/figures/line.csv")).not.toMatch(
      /_place|stretches/,
    );
    expect(place.read("out/report.html")).not.toContain(place.folder);
  },
);

test("a row shows its seed, and commands that a shell reads back as its id", async () => {
  const ids = ["plain", "-x", 'it\'s  $(id) `id` "*"; <b>'];
  const place = scratch();
  const rows = ids.map((graph, i) => row({ graph, seed: i === 1 ? null : 70 + i }));
  const written = { ...tables(rows), report: { sections: ["graphs"] } };
  const page = await open((await writeReport(place.folder, "ids", written)).path);
  for (const [i, id] of ids.entries()) {
    await page.locator("#table-instances tbody tr").nth(i).press("Enter");
    await page.waitForSelector("dialog[open]");
    expect(await page.innerText("[data-seed]")).toMatch(i === 1 ? "no seed" : `seed is ${70 + i}`);
    const script = [
      'burnlab() { printf "%s|" "$@"; echo; }',
      ...(await page.locator("dialog code").allInnerTexts()),
    ];
    const graph = i === 1 ? `.|--graph=${id}|` : `.|--graph|${id}|`;
    expect(execFileSync("sh", ["-c", script.join("\n")], { encoding: "utf8" })).toBe(
      `generate|${graph}\nburn|${graph}\nburn|${graph}--html|graph.html|\n`,
    );
    await page.keyboard.press("Escape");
  }
  expect(readFileSync(place.path("tables/instances.csv"), "utf8")).toMatch(
    /,seed,command\nplain,.*,70,burnlab generate \. --graph plain\n/,
  );
});

test("a counterexample leads to its own graph, also after rows that only the CSV file has", async () => {
  const rows = Array.from({ length: 130 }, (_, i) => row({ graph: `g${i}`, n: 40 + i }));
  const claims = [
    { name: "always", claim: "n < 0" },
    { name: "once", claim: "n != 47" },
  ];
  const written = { ...tables(rows, claims), report: { sections: ["claims"], formats: [] } };
  const page = await open((await writeReport(scratch().folder, "claims", written)).path);
  await page.fill("#table-counterexamples input", "once");
  expect(await graphsOf(page, page.locator("#table-counterexamples tbody tr"))).toEqual(["g7"]);
});

test("with 60,000 graphs the page stays small, and merged markers lose no graph", async () => {
  const rows = Array.from({ length: 60_000 }, (_, i) =>
    row({
      graph: `gnp_n${100 + (i % 3)}_r${i}`,
      seed: (i * 2654435761) % 2 ** 32,
      shape: `s${i}`,
      n: 100 + (i % 3),
    }),
  );
  const figures = [{ name: "all", mark: "point", x: "n", y: ["m"] }];
  const written = { ...tables(rows), figures, report: { sections: ["figures"], formats: [] } };
  const { path } = await writeReport(scratch().folder, "many", written);
  expect(statSync(path).size).toBeLessThan(3e6);
  const page = await open(path);
  await page.locator("#figure-all .role-mark.mark-symbol > *").nth(1).click({ force: true });
  await page.waitForSelector("dialog[open]");
  expect(await page.innerText("dialog output")).toBe("1 to 10 of 20000");
  await page.locator("dialog .browse tbody tr").nth(2).click();
  await expect.poll(() => page.innerText("[data-burn]")).toBe("burnlab burn . --graph gnp_n101_r7");
});
