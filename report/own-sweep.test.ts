// The report of a sweep with a user's own algorithms and claims.
import { lab } from "d3-color";
import { expect, test } from "vitest";
import { ALGORITHMS } from "../algorithms/registry.ts";
import { figuresOf, sectionsOf } from "../testing/reports.ts";
import { row, tables } from "../testing/rows.ts";
import { algorithmStyle, isOurs } from "./charts/style.ts";
import { claimsHtml, counterexampleTable } from "./claims/claims-table.ts";
import { headToHead } from "./comparisons/head-to-head.ts";
import { instanceTable, trialTable } from "./comparisons/instance-table.ts";
import { latexTable } from "./files/latex.ts";
import { Results } from "./folder/results.ts";
import { html } from "./page/html.ts";
import { pageHtml } from "./page/page.ts";
import { findingsOf } from "./report.ts";
import { holm, signTest } from "./statistics/significance.ts";

const findings = (results) => [...findingsOf(results).paper, ...findingsOf(results).own];

const mine = (graph, trial, length, changes) =>
  row({ graph, algorithm: "mine", options: "k=1", trial, rounds: length, filled_rounds: length, ...changes });
const ROWS = [
  ...[5, 6, 10].map((length, i) => mine("a", i + 1, length)),
  row({ graph: "a", algorithm: "greedy" }),
  mine("b", 1, 7, { upper_bound: 6 }),
  mine("b", 2, 3, { status: "timeout", upper_bound: 6 }),
  row({ graph: "b", algorithm: "greedy", upper_bound: 6 }),
];

test("trials give best, mean and spread, and one that did not finish keeps its graph out of comparisons", () => {
  const results = new Results(tables(ROWS));
  const { rows, data, bold } = instanceTable(results);
  expect(rows.map((cells) => cells.join("|"))).toEqual([
    "a|40|60|5|5|7.00|2.65|0.0020|ok|3|7.00|6|0.0040|ok|8|5|5|1|burnlab generate . --graph a",
    "b|40|60|5 to 6|7|7.00 (1 of 2)||0.0050|timeout|1|7.00 (1 of 2)|6|0.0070|ok|8|5|6|1|burnlab generate . --graph b",
  ]);
  expect([bold, data[1].slice(4, 8)]).toEqual([
    [
      [10, 11],
      [11, 14],
    ],
    ["7", "7.00", "", "0.005000"],
  ]);
  expect(trialTable(results).rows).toEqual([
    ["mine (k=1)", "3", "1", "5.00", "7.00", "10.00", "2.65", "5.00", "7.00", "10.00", "2.65"],
  ]);
  expect(headToHead(results).rows).toEqual([
    ["mine (k=1)", "greedy", "1", "0", "0", "1", "1", "1", "1", "0", "0", "1", "1", "opposite"],
  ]);
  expect(latexTable(instanceTable(results))).toMatch(/Own.*Filled.*Seconds/s);
});

test("the sign test and Holm's correction give their textbook values", () => {
  const rounded = (values) => values.map((p) => Number(p.toPrecision(6)));
  expect(rounded([signTest(6, 0), signTest(2, 8), signTest(4, 4), signTest(0, 0)])).toEqual([
    2 / 64,
    112 / 1024,
    1,
    1,
  ]);
  expect(rounded(holm([0.01, 0.04, 0.03, 0.005]))).toEqual([0.03, 0.06, 0.06, 0.02]);
});

test("the report opens with the user's claims, and gives untested theorems one line", () => {
  const results = new Results(tables(ROWS, [{ name: "Close!", claim: 'rounds("mine") <= b + 1' }]));
  const found = findings(results);
  expect(found.at(-1)).toMatchObject({
    verdict: "failed",
    unfinished: 1,
    counts: { fails: 1, undecided: 1 },
  });
  expect(counterexampleTable(results, found).rows).toEqual([
    [
      "Close!",
      "a",
      "40",
      'rounds("mine") = 10 against b + 1 = 6 (trial 3)',
      "burnlab generate interval --n 40 --diameter 16 --seed 1",
      "burnlab generate . --graph a",
    ],
  ]);
  const sections = sectionsOf(results);
  expect(sections.filter(({ folded }) => !folded).map(({ id }) => id)).toEqual([
    "own",
    "counterexamples",
    "problems",
  ]);
  expect(sections[1].figures[0].data.find(({ series }) => series === "fails")).toMatchObject({ x: 6, y: 10 });
  expect(claimsHtml(found.slice(0, -1)).text.match(/Theorem|<tr><th scope/g)).toEqual([
    "<tr><th scope",
    ...Array(4).fill("Theorem"),
  ]);
});

test("a claim on two algorithms names the run of each", () => {
  const rows = [
    mine("a", 1, 6),
    mine("a", 2, 7),
    mine("a", 1, 5, { options: "k=2" }),
    mine("a", 2, 8, { options: "k=2" }),
  ];
  const [{ tightest }] = findings(
    new Results(tables(rows, [{ name: "c", claim: 'rounds("mine (k=1)") >= rounds("mine (k=2)")' }])),
  ).slice(-1);
  expect(tightest.words()).toMatch(/= 6 against .* = 8 \(mine \(k=1\): trial 1; mine \(k=2\): trial 2\)$/);
});

test("users' colours are far from all others", () => {
  const all = [...ALGORITHMS.map(({ name }) => name), "a", "b", "c", "exact (budget=1)"];
  const colours = all.map((name) => lab(algorithmStyle(name, all).colour));
  expect(all.filter((name) => !isOurs(name))).toEqual([
    "farthest-first-plus",
    "grp",
    "bbgh",
    "cbag",
    ...all.slice(-4),
  ]);
  for (const own of colours.slice(-4))
    for (const other of colours.filter((each) => each !== own))
      expect(Math.hypot(own.l - other.l, own.a - other.a, own.b - other.b)).toBeGreaterThan(30);
});

test("a chained claim has a chart for each comparison, each with every graph", () => {
  const rows = [4, 6, 9].map((b) => row({ graph: `g${b}`, lower_bound: b, upper_bound: b }));
  const results = new Results(tables(rows, [{ name: "chain", claim: "5 <= b <= diameter/2" }]));
  const charts = figuresOf(results).filter(({ id }) => id.startsWith("claim-"));
  const graphs = (data, kind) => data.filter(({ series }) => series === kind).map(({ example }) => example);
  expect(
    charts.map(({ id, title, data }) => [id, title, graphs(data, "holds"), graphs(data, "fails")]),
  ).toEqual([
    ["claim-chain", "chain: 5 <= b", ["g6", "g9"], ["g4"]],
    ["claim-chain-part-2", "chain: b <= diameter/2", ["g4", "g6"], ["g9"]],
  ]);
});

test("a user's figure keeps its name beside one of ours, and its links have no blanks", () => {
  const asked = ["Ranking-Interval", "b by n"].map((name) => ({ name, x: "n", y: ["b"] }));
  const figures = figuresOf(new Results({ ...tables(ROWS), figures: asked }));
  expect(figures.slice(0, 3).map(({ id }) => id)).toEqual([
    "Ranking-Interval",
    "b by n",
    "ranking-interval-2",
  ]);
  const sections = [{ id: "all", title: "", figures }];
  expect(pageHtml({ title: "", opening: html``, sections, files: ["svg"] })).toContain(
    'href="figures/b%20by%20n.svg"',
  );
});
