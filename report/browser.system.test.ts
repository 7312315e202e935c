// The pages as a reader meets them: from disk, in Chromium. And the tables in LaTeX.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { burnlab, scratch } from "../testing/cli.ts";
import { HOSTILE, row, tables } from "../testing/rows.ts";
import { burningChart } from "./drawing/burning-figure.ts";
import { html } from "./page/html.ts";
import { pageHtml } from "./page/page.ts";
import { writeReport } from "./report.ts";
import { grid } from "./tables/table.ts";

const executablePath =
  process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
afterAll(() => browser.close());

const PHONE = 390;

/** The texts of the charts that reach past their chart, or that end in an ellipsis. */
const cutTexts = (page) =>
  page.$$eval(".chart text:not([opacity='0'])", (texts) =>
    texts
      .filter((text) => {
        const [box, room] = [text, text.closest(".chart")].map((element) => element.getBoundingClientRect());
        const beyond = Math.max(
          room.left - box.left,
          box.right - room.right,
          room.top - box.top,
          box.bottom - room.bottom,
        );
        return box.width > 0 && (beyond > 1 || text.textContent.endsWith("…"));
      })
      .map((text) => text.textContent),
  );

/** Opens a page, and checks what every page must do. */
async function open(path, width = 1280, unfold = true) {
  const page = await browser.newPage({ viewport: { width, height: 800 }, hasTouch: width === PHONE });
  onTestFinished(() => page.close());
  const url = pathToFileURL(path).href;
  const trouble = [];
  page.on(
    "console",
    (message) => ["error", "warning"].includes(message.type()) && trouble.push(message.text()),
  );
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("request", (request) => request.url() !== url && trouble.push(request.url()));
  await page.goto(url);
  if (unfold && (await page.locator("#unfold").count()) > 0) await page.click("#unfold");
  await page
    .waitForSelector("body[data-drawn]", { timeout: 60_000 })
    .catch(() => trouble.push("never drawn"));
  expect(trouble).toEqual([]);
  const marks = await page.$$eval(".chart:not(details:not([open]) *)", (charts) =>
    charts.map(
      (chart) =>
        [...chart.querySelectorAll(".role-mark > *")].filter(
          (mark) => mark.getBoundingClientRect().height > 0,
        ).length,
    ),
  );
  expect(marks.length).toBeGreaterThan(0);
  expect(marks).not.toContain(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  expect(await cutTexts(page)).toEqual([]);
  return { page, trouble };
}

async function expectWorkingSlider(figure) {
  const slider = figure.locator("input[type=range]");
  const unburned = figure.locator('.role-mark [fill="#ffffff"]');
  const [control, drawing] = await Promise.all(
    [".vega-bind", "svg"].map((part) => figure.locator(part).boundingBox()),
  );
  expect(control.y + control.height).toBeLessThanOrEqual(drawing.y);
  await slider.fill("0");
  expect(await figure.locator(".vega-bind").innerText()).toMatch(/^Round\s+0$/);
  await expect
    .poll(() => unburned.count())
    .toBe(await figure.locator(".role-mark:is(.mark-symbol, .mark-rect) > *").count());
  await slider.fill(await slider.getAttribute("max"));
  await expect.poll(() => unburned.count()).toBe(0);
}

function expectCompiles(folder) {
  execFileSync("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "all.tex"], { cwd: folder });
  expect(readdirSync(folder)).toContain("all.pdf");
}

test("a sweep's report draws, filters, slides and compiles, on a desktop and on a phone", async () => {
  const place = scratch();
  place.burnlab("run", "smoke", "--out", "out");
  await open(place.path("out/report.html"), PHONE);
  const { page, trouble } = await open(place.path("out/report.html"), 1280, false);
  const [panels, claims] = await Promise.all(
    ["#overview", "#claims"].map((id) => page.locator(id).boundingBox()),
  );
  expect(await page.locator("#overview figure").count()).toBe(3);
  expect(panels.y + panels.height).toBeLessThanOrEqual(Math.min(800, claims.y));
  expect(await page.locator("#claims tbody tr").count()).toBe(11);

  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(3000);
  await page.evaluate(() => location.assign("#figure-performance-profile"));
  await page.waitForSelector("#figure-performance-profile svg");
  await page.click("#unfold");
  await page.waitForSelector("body[data-drawn]");

  const profile = page.locator("#figure-performance-profile");
  const lines = profile.locator(".mark-line path");
  expect(await lines.count()).toBe(10);
  await profile.locator(".role-legend-label text", { hasText: "greedy" }).click({ force: true });
  await expect.poll(() => lines.count()).toBe(1);

  await page.locator("#figure-dense-against-bound .role-mark.mark-symbol path").last().hover({ force: true });
  await expect.poll(() => page.locator("#tooltip").textContent()).toMatch(/Nearest graph.*_r\d/);
  for (const name of ["dense", "path-length", "tree-length"])
    await expectWorkingSlider(page.locator(`#figure-watch-${name}`));
  expect(trouble).toEqual([]);
  expectCompiles(place.path("out/tables"));
});

test.each([
  ["one run", [row()]],
  [
    "files and timeouts",
    [
      row({ family: "file", seed: null }),
      row({ graph: "b", status: "timeout", rounds: null, filled_rounds: null }),
    ],
  ],
  [
    "hostile names",
    HOSTILE.flatMap((name) => [
      row({ graph: name, family: name, source: name }),
      row({ graph: name, family: name, algorithm: name }),
      row({ graph: name, algorithm: "x", status: "error", note: name }),
    ]),
  ],
])("a report of %s works", async (_, rows) => {
  const place = scratch();
  const claims = HOSTILE.map((name) => ({ name, claim: "b < 5 or n % 2 = 1" }));
  await open((await writeReport(place.folder, HOSTILE[0], tables(rows, claims))).path, PHONE);
  expectCompiles(place.path("tables"));
});

test("with 100,000 rows the page stays small, and its table sorts, pages and filters", async () => {
  const rows = Array.from({ length: 100_000 }, (_, i) => {
    const n = 100 + (i >> 2);
    const b = Math.ceil(Math.sqrt(n / 3));
    const facts = {
      graph: `g${n}`,
      n,
      m: 2 * n,
      diameter: n >> 2,
      lower_bound: b,
      upper_bound: b + (n % 2),
      family: n % 3 ? "tree" : "interval",
    };
    const rounds = b + 1 + ((i * 7919) % b);
    const bounds = { bound_dense: 6 * b, bound_path: 2 * b, bound_tree: 2 * b + 5 };
    return row({
      ...facts,
      ...bounds,
      algorithm: ["dense", "path-length", "tree-length", "greedy"][i % 4],
      rounds,
      filled_rounds: rounds,
    });
  });
  const { path } = await writeReport(scratch().folder, "many", tables(rows));
  expect(statSync(path).size).toBeLessThan(7.5e6);
  const { page } = await open(path);
  const table = page.locator("#table-instances");
  const firstCells = () => table.locator("tbody tr").first().locator("td").allTextContents();
  const byN = table.getByRole("button", { name: "n", exact: true });
  await byN.click();
  await byN.click();
  expect([(await firstCells())[0], await table.locator("tbody tr").count()]).toEqual(["g25099", 25]);
  await table.getByRole("button", { name: "Next" }).click();
  expect((await firstCells())[0]).toBe("g25074");
  await table.getByRole("searchbox").fill("G777");
  expect([(await firstCells())[0], await table.locator("output").textContent()]).toEqual([
    "g7779",
    "1 to 11 of 11",
  ]);
});

test.each([
  [
    "a small graph with hostile labels",
    `source,target\n${HOSTILE.map((name) => `hub,"${name.replaceAll('"', '""')}"`).join("\n")}\nx,y\n`,
  ],
  ["a single vertex", "1 1\n"],
  ["a graph too large to draw", burnlab(["generate", "tree", "--n", "5000"]).stdout],
])("burn --html shows %s", async (_, content) => {
  const place = scratch({ "g.txt": content });
  expect(place.burnlab("burn", "g.txt", "--algorithm", "farthest-first", "--html", "page.html").status).toBe(
    0,
  );
  const { page } = await open(place.path("page.html"), PHONE);
  await expectWorkingSlider(page.locator("#figure-burning"));
});

const DEFINITION = `figures:\n  a: { where: 'family = "</code>" & n < 3', y: b }\n`;
const LONG_TITLE = "Filled rounds and own rounds, each divided by the bound";
const idOf = (i) => `min-degree_n${2400 * (1 + 9 * (i % 2))}_delta2_diameter2160_r${1 + (i >> 1)}`;

/** A page of one chart, one drawing and one wide table, with the figure's and the table's files beside it. */
function samplePage() {
  const data = ["one", "two"].flatMap((series, y) =>
    [0, 1, 2].map((x) => ({ series, x, y: `a series with a long name ${y}`, example: idOf(2 * x + y) })),
  );
  const spec = {
    mark: "point",
    params: [{ name: "chosen", select: { type: "point", fields: ["series"] }, bind: "legend" }],
    transform: [{ filter: { param: "chosen" } }],
    encoding: {
      x: { field: "x", type: "quantitative", title: LONG_TITLE },
      y: { field: "y", type: "nominal" },
      color: { field: "series", type: "nominal", scale: { domain: ["one", "two"] } },
      tooltip: [{ field: "x", title: LONG_TITLE }, { field: "example" }],
    },
  };
  const figure = { id: "a", title: "A chart", caption: "", data, spec, definition: DEFINITION };
  const edge = { labels: ["u", "v"], edges: [[0, 1]], activators: [0], burns: [1, 2] };
  const drawing = { id: "edge", title: "An edge", caption: "", ...burningChart(edge, 1) };
  const records = Array.from({ length: 120 }, (_, i) => ({
    graph: idOf(i),
    ...Object.fromEntries(Array.from({ length: 20 }, (_, column) => [`column ${column}`, i + column])),
  }));
  const table = {
    id: "t",
    title: "A table",
    caption: "",
    ...grid(records, "graph"),
    long: true,
    definition: "tables: {}",
  };
  const badges = new Map([["a", html`<span class="verdict held">held</span>`]]);
  const sections = [
    { id: "charts", title: "Charts", figures: [figure, drawing], badges },
    { id: "graphs", title: "Graphs", folded: true, tables: [table] },
    { id: "method", title: "Method", paragraphs: ["Words."] },
  ];
  const files = ["svg", "png", "pdf", "vl.json", "csv"];
  const names = [...files.map((ending) => `figures/a.${ending}`), "tables/t.csv", "tables/t.tex"];
  return scratch({
    ...Object.fromEntries(names.map((name) => [name, '<svg xmlns="http://www.w3.org/2000/svg"/>'])),
    "other.html": "<p>Another page.</p>",
    "page.html": pageHtml({ title: "Sample", opening: html``, sections, files }),
  }).path("page.html");
}

test("each link to a file downloads it or opens a tab, and leaves the page in place", async () => {
  const { page } = await open(samplePage());
  const url = page.url();
  const links = await page.locator("#figure-a a, #table-t a").all();
  expect(links.length).toBe(7);
  for (const link of links) {
    const [tab] = await Promise.all([page.waitForEvent("popup"), link.click()]);
    await tab.close();
    expect([page.url(), await link.getAttribute("download")]).toEqual([url, ""]);
  }
});

test("going back and reloading keep what was open, sorted, paged, filtered and chosen", async () => {
  const { page, trouble } = await open(samplePage(), 1280, false);
  const table = page.locator("#table-t");
  await page.locator(".role-legend-label text", { hasText: "two" }).click({ force: true });
  await page.locator("input[type=range]").fill("2");
  await page.click("nav a[href='#graphs']");
  await page.click("#method summary");
  await table.getByRole("searchbox").fill("n = 2,400");
  await table.getByRole("button", { name: "column 0" }).click({ clickCount: 2 });
  await table.getByRole("button", { name: "Next" }).click();
  await page.evaluate(() => scrollTo(0, 123));
  const seen = async () => {
    await page.waitForSelector("body[data-drawn]");
    return {
      open: await page.$$eval("details[open]", (folds) => folds.map((fold) => fold.closest("[id]").id)),
      query: await table.getByRole("searchbox").inputValue(),
      rows: [await table.locator("output").textContent(), await table.locator("td").first().textContent()],
      points: await page.locator("#figure-a .role-mark > *").count(),
      round: await page.locator("input[type=range]").inputValue(),
      top: await page.evaluate(() => scrollY),
    };
  };
  const expected = {
    open: ["charts", "graphs"],
    query: "n = 2,400",
    rows: ["26 to 50 of 60", idOf(68)],
    points: 3,
    round: "2",
    top: 123,
  };
  expect(await seen()).toEqual(expected);
  await page.reload();
  expect(await seen()).toEqual(expected);
  const other = new URL("other.html", page.url()).href;
  await page.goto(other);
  await page.goBack();
  expect(await seen()).toEqual(expected);
  expect(trouble.filter((message) => !message.startsWith("file:"))).toEqual([]);

  await page
    .locator(".role-legend-label text", { hasText: "one" })
    .click({ force: true, modifiers: ["Shift"] });
  await expect.poll(() => page.locator("#figure-a .role-mark > *").count()).toBe(6);
});

test("a chart that was changed and written again forgets the series that was chosen", async () => {
  const path = samplePage();
  const { page } = await open(path);
  await page.locator(".role-legend-label text", { hasText: "two" }).click({ force: true });
  writeFileSync(path, readFileSync(path, "utf8").replaceAll('"two"', '"second"'));
  await page.reload();
  await expect.poll(() => page.locator("#figure-a .role-mark > *").count(), { timeout: 20_000 }).toBe(6);
});

test("on a phone, a wide table keeps its first column in view and leaves room for the others", async () => {
  const { page } = await open(samplePage(), PHONE);
  await page.$eval("#table-t .scroll", (box) => box.scrollTo(box.scrollWidth, 0));
  const cells = page.locator("#table-t tbody tr:first-child td");
  const [first, last] = [await cells.first().boundingBox(), await cells.last().boundingBox()];
  expect(first.x).toBeGreaterThanOrEqual(0);
  expect(first.x + first.width).toBeLessThan(Math.min(PHONE / 2, last.x));
  expect(last.x + last.width).toBeLessThanOrEqual(PHONE);
});

test("on a phone, a tap near a point shows all its values, also after the phone is turned", async () => {
  const { page } = await open(samplePage(), PHONE);
  const tooltip = page.locator("#tooltip");
  const points = page.locator("#figure-a .role-mark > *");
  for (const [place, example] of [0, 2, 4, 1, 3, 5].map(idOf).entries()) {
    const point = await points.nth(place).boundingBox();
    await page.touchscreen.tap(point.x - 6, point.y + 18);
    await expect.poll(() => tooltip.textContent()).toBe(`${LONG_TITLE}${place % 3}example${example}`);
    const { x, width } = await tooltip.locator("table").boundingBox();
    expect([x >= 0, x + width <= PHONE]).toEqual([true, true]);
  }
  await page.tap("h1");
  expect(await tooltip.isVisible()).toBe(false);

  await page.setViewportSize({ width: 800, height: PHONE });
  await expect
    .poll(() => page.locator("#figure-a svg").getAttribute("width").then(Number))
    .toBeGreaterThan(700);
  await page.waitForSelector("body[data-drawn]");
  await expectWorkingSlider(page.locator("#figure-edge"));
});

test("a definition is folded and is copied as it stands, and a badge stands beside its title", async () => {
  const { page } = await open(samplePage());
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  expect(await page.locator(".definition:not([open])").count()).toBe(2);
  await page.click("#figure-a .definition summary");
  await page.click("#figure-a .definition button");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(DEFINITION);

  const [title, badge] = await Promise.all(
    ["h3", ".verdict"].map((part) => page.locator(`#figure-a ${part}`).boundingBox()),
  );
  expect([badge.x > title.x + title.width, Math.abs(badge.y - title.y) < 6]).toEqual([true, true]);
});
