import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { scratch } from "../testing/cli.ts";
import { sectionsOf } from "../testing/reports.ts";
import { HOSTILE, row, tables } from "../testing/rows.ts";
import { axisEncoding } from "./charts/axes.ts";
import { rebuildCommand } from "./claims/rebuild.ts";
import { narrowTables, rankingTables } from "./comparisons/algorithm-tables.ts";
import { cohortOf } from "./comparisons/cohorts.ts";
import { latexText } from "./files/latex.ts";
import { Results } from "./folder/results.ts";
import { findingsOf, writeReport } from "./report.ts";
import { fitPower } from "./statistics/power-fit.ts";
import { spreadOf } from "./statistics/summaries.ts";
import { shownPart } from "./tables/table.ts";

const finding = (name, ...rows) =>
  findingsOf(new Results(tables(rows))).paper.find(({ claim }) => claim.name === name);
const path = (changes) => row({ algorithm: "path-length", rounds: 5, filled_rounds: 5, ...changes });
const tree = (changes) => row({ algorithm: "tree-length", rounds: 9, ...changes });
const complete = path({
  graph: "k",
  diameter: 1,
  bound_path: 1,
  rounds: 2,
  lower_bound: 2,
  upper_bound: 2,
  known_exception: true,
});
const cliques = row({
  graph: "c",
  n: 576,
  delta: 23,
  components: 24,
  status: "not-applicable",
  lower_bound: 25,
  upper_bound: 25,
});

describe("verdicts follow the rows", () => {
  test.each([
    ["Theorem 2.1", [row()], "held", 1, 0],
    ["Theorem 2.1", [row(), cliques], "held with a correction", 2, 1],
    ["Theorem 2.1", [row({ algorithm: "exact", components: 2 })], "not tested by this sweep", 0, 0],
    ["Theorem 2.1", [row({ rounds: 23 }), cliques], "failed", 2, 2],
    [
      "Theorem 2.1",
      [path(), row({ graph: "late", status: "timeout", rounds: 99 })],
      "not tested by this sweep",
      0,
      0,
    ],
    ["Theorem 3.1", [row({ algorithm: "exhaustive", rounds: 5 })], "held", 1, 0],
    ["Theorem 3.1", [row({ algorithm: "exhaustive", rounds: 5, diameter: 4 })], "held", 1, 0],
    ["Theorem 3.1", [row({ algorithm: "exhaustive", rounds: 6 })], "failed", 1, 1],
    ["Theorem 3.2", [path(), complete], "held with a correction", 2, 1],
    ["Theorem 3.2", [path({ rounds: 6 })], "failed", 1, 1],
    ["Theorem 3.3", [tree()], "held", 1, 0],
    ["Theorem 3.3", [tree({ rounds: 12 })], "held", 1, 0],
    ["Theorem 3.3", [tree({ rounds: 19 })], "failed", 1, 1],
    ["Theorem 3.3", [tree({ rounds: 19, upper_bound: 6 })], "not tested by this sweep", 0, 0],
    ["Corollary 1", [row({ delta: 22 })], "not tested by this sweep", 0, 0],
    ["Corollary 1", [row({ delta: 23 }), cliques], "held with a correction", 2, 1],
    ["Corollary 3", [path({ family: "grid", parameters: "rows=16 cols=2", rounds: 7 })], "failed", 1, 1],
    ["Corollary 4", [path(), complete, path({ graph: "other", pl: 2 })], "held with a correction", 2, 1],
    ["Corollary 5", [path({ rounds: 6 })], "held", 1, 0],
    ["Corollary 5", [path({ rounds: 7 })], "failed", 1, 1],
    ["Lemma 1", [row({ activators: 15, guess: 4 })], "held", 1, 0],
    ["Lemma 1", [row({ activators: 16, guess: 4 })], "failed", 1, 1],
    ["Lemma 4", [tree({ rounds: 12 })], "failed", 1, 1],
    ["Lemma 6", [tree({ g_star: 6 })], "held", 1, 0],
    ["Lemma 6", [tree({ status: "error", g_star_proven: false })], "failed", 1, 1],
    ["Lemma 6", [tree({ g_star: 7 })], "failed", 1, 1],
  ])("%s, case %#", (name, rows, verdict, tested, violations) => {
    const found = finding(name, ...rows);
    expect([found.verdict, found.cases.length, found.counts.fails]).toEqual([verdict, tested, violations]);
  });
});

test("the tightest case comes with a command that is safe in a shell", () => {
  const { tightest } = finding("Theorem 2.1", row(), row({ graph: "tight", rounds: 20, seed: 9 }));
  expect(rebuildCommand(tightest.row)).toBe("burnlab generate interval --n 40 --diameter 16 --seed 9");
  expect(rebuildCommand(row({ seed: null, source: "-a'; rm x.txt" }))).toBe(
    "burnlab burn './-a'\\''; rm x.txt' --algorithm dense",
  );
});

const prose = (results) =>
  sectionsOf(results)
    .flatMap(({ paragraphs, figures }) => [...paragraphs, ...figures.map(({ caption }) => caption)])
    .join(" ");

test("each constant is named for what it is, and no δ is called a threshold", () => {
  const large = { n: 1200, delta: 2, lower_bound: 20, upper_bound: 20, bound_dense: 98 };
  const spider = { ...large, family: "thick-spider", parameters: "delta=2 r=22" };
  const text = prose(
    new Results(
      tables([
        row({ ...spider, graph: "a_r1", rounds: 80 }),
        row({ ...spider, graph: "b_r1", parameters: "delta=2 r=22 shuffled=1", rounds: 40 }),
        row({ graph: "small_r1", rounds: 20 }),
      ]),
    ),
  );
  expect(text).toMatch(
    /16\.00 for dense on a thick-spider whose .*; 4\.00 for dense on shuffled graphs; 1\.00 for b itself/,
  );
  expect(text).toContain("80 rounds against 35, on thick-spider (δ = 2, r = 22)");
  expect(text).not.toMatch(/_r1|From δ/);
});

test("a slip gets a note, and unfinished runs show beside the verdicts that they bear on", () => {
  const rows = [tree({ rounds: 12 }), row({ status: "error" }), tree({ graph: "h", status: "timeout" })];
  expect(finding("Theorem 3.3", ...rows)).toMatchObject({
    verdict: "held",
    unfinished: 1,
    corrections: [expect.stringContaining("introduction")],
  });
  expect(["Theorem 2.1", "Theorem 3.2"].map((name) => finding(name, ...rows).unfinished)).toEqual([1, 0]);
});

test("algorithms are compared on the graphs that they share", () => {
  const rows = [1, 2, 3, 4, 5, 6, 7, 8].flatMap((i) => [
    row({ graph: `g${i}`, algorithm: "wide", filled_rounds: i < 3 ? 5 : 10 }),
    row({ graph: `g${i}`, algorithm: "nearly", status: i < 8 ? "ok" : "timeout" }),
    row({ graph: `g${i}`, algorithm: "narrow", status: i < 3 ? "ok" : "not-applicable" }),
  ]);
  const results = new Results(tables(rows));
  expect(cohortOf(results.runs)).toMatchObject({ graphs: 7, leftOut: ["narrow"] });
  expect(rankingTables(results)[1].rows).toEqual([
    ["wide", "2.00 (2)"],
    ["nearly", "1.20 (1)"],
  ]);
  expect(narrowTables(results)[1].rows).toEqual([
    ["wide", "1.00 (1)"],
    ["nearly", "1.20 (2)"],
    ["narrow", "1.20 (2)"],
  ]);
});

test("an axis fits its data, and has from two to seven ticks on it, which are whole for a count", () => {
  const ranges = [[11], [10, 11], [1, 2], [2, 9], [0, 3], [7, 400], [101, 107], [2, 490], [1, 1e9]];
  for (const [values, whole] of [...ranges.map((each) => [each, true]), [[1.01, 1.02]], [[2e-6, 3e-6]]]) {
    for (const log of values[0] > 0 ? [true, false] : [false]) {
      const { axis, scale } = axisEncoding("y", { title: "", log, whole }, values);
      const [low, high] = scale.domain;
      expect([axis.values.length > 1, axis.values.length <= 7]).toEqual([true, true]);
      expect(axis.values.filter((tick) => tick < low || tick > high || (whole && tick % 1))).toEqual([]);
      const span = (from, to) => (log ? Math.log(to / from) : to - from);
      if (values.length > 1) expect(span(...values) / span(low, high)).toBeGreaterThan(0.9);
    }
  }
});

test("the table of bounds has the violations of the table of claims", () => {
  const sections = sectionsOf(new Results(tables([row(), cliques, path({ graph: "p" }), complete])));
  const table = (name) => sections.flatMap((section) => section.tables).find(({ id }) => id === name);
  const violations = (name, rows) => {
    const { columns, rows: all } = shownPart(table(name));
    return rows.map((at) => all[at][columns.findIndex(({ title }) => title === "Violations")]);
  };
  const theorems = shownPart(table("claims")).rows.flatMap(([name], at) =>
    /Theorem (2.1|3.2)/.test(name) ? at : [],
  );
  expect([violations("claims", theorems), violations("bounds", [0, 1])]).toEqual([
    ["1", "1"],
    ["1", "1"],
  ]);
});

test("statistics agree with their closed forms", () => {
  expect(spreadOf([4, 1, 3, 2])).toEqual({ count: 4, min: 1, q1: 1.75, median: 2.5, q3: 3.25, max: 4 });
  expect(fitPower([1, 10, 100].map((x) => [x, 3 * x ** 1.5])).exponent).toBeCloseTo(1.5);
});

test("users' text stays text in LaTeX", () => {
  expect(latexText("\\input{x}_100% $é李")).toBe(
    "$\\backslash$input\\{x\\}\\_\\allowbreak{}100\\% \\$\\'{e}{[}U+674E]",
  );
});

test("hostile names stay text, and every figure and table comes in all its forms", async () => {
  const place = scratch({ "figures/mine.svg": "my own" });
  await writeReport(
    place.folder,
    HOSTILE[0],
    tables(HOSTILE.map((name) => row({ graph: name, algorithm: name, family: HOSTILE[0] }))),
  );
  expect(place.read("report.html")).not.toContain("<img src=x");
  expect(place.read("tables/algorithms.csv")).toContain("'=cmd");
  const figures = readdirSync(place.path("figures")).filter((name) => name.endsWith(".vl.json"));
  expect(figures.length).toBeGreaterThan(1);
  for (const id of figures.map((name) => `figures/${name.slice(0, -8)}`)) {
    expect(place.csv(`${id}.csv`)).toHaveLength(JSON.parse(place.read(`${id}.vl.json`)).data.values.length);
    expect(place.read(`${id}.svg`)).not.toMatch(/<img|NaN/);
    expect(String(readFileSync(place.path(`${id}.png`)).subarray(1, 4))).toBe("PNG");
  }

  // With nothing to draw there is no chart, the old ones go, and the user's file stays.
  await writeReport(
    place.folder,
    "empty",
    tables([row({ status: "timeout", rounds: null, filled_rounds: null, lower_bound: null })]),
  );
  expect(place.read("report.html")).not.toContain('class="chart"');
  expect([existsSync(place.path(`figures/${figures[0]}`)), place.read("figures/mine.svg")]).toEqual([
    false,
    "my own",
  ]);
});
