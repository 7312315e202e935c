import { expect, test } from "vitest";
import { define } from "../../experiments/language/definitions/entries.ts";
import { FIGURE } from "../../experiments/language/definitions/figure.ts";
import { TABLE } from "../../experiments/language/definitions/table.ts";
import { Random } from "../../graph/random.ts";
import { row, tables } from "../../testing/rows.ts";
import { Results } from "../folder/results.ts";
import { deviation } from "../statistics/summaries.ts";
import { definedTable } from "../tables/defined-table.ts";
import { statisticOfRanges } from "./ranges.ts";

const cell = (rows, text, where) =>
  definedTable(new Results(tables(rows)), { name: "t", where, columns: [text] }).data[0][0];

const trials = (graph, all, more) =>
  all.map((rounds, i) => row({ graph, shape: graph, algorithm: "a", trial: i + 1, rounds, ...more }));

test.each([
  ["mean(rounds)", (20 / 3 + 8) / 2],
  ["share(rounds = b)", 1 / 3],
  ["min(rounds)", 5],
  ["max(rounds)", 10],
  ["mean(min(rounds))", 6.5],
  ["mean(count(rounds > 0))", 2],
  ["min(rounds, 6)", (16 / 3 + 6) / 2],
  ["100 * (mean(rounds) / b - 1)", 140 / 3],
  ["sum(n)", 80],
  ['rounds("a")^2', ((20 / 3) ** 2 + 64) / 2],
  ['mean(rounds("a")^2)', (50 + 64) / 2],
  ['share(rounds < rounds("a"))', 0],
  ["mean(rounds) where best_rounds > 5", 8],
  ['count(n > 0) where (share(rounds("a") = b) + 1) > 1', 1],
])("with trials 5, 5, 10 on one graph and 8 on another, %s is %f", (text, value) => {
  expect(cell([...trials("g", [5, 5, 10]), ...trials("h", [8])], text)).toBeCloseTo(value, 10);
});

test("copies count once, but independent draws of one shape do not merge", () => {
  const repeats = (shapes) =>
    shapes.map((shape, i) =>
      row({ graph: `g${i}`, shape, lower_bound: shape.length, upper_bound: shape.length }),
    );
  expect(cell(repeats(["aa", "aa", "aa", "aa"]), "count(n > 0)")).toBe(1);
  expect(cell(repeats(["aa", "aa", "aa", "bbb"]), "share(b = 2)")).toBe(0.75);
});

test("summaries that are combined are over the same graphs", () => {
  const rows = [
    ...[2, 100].map((rounds, i) => row({ graph: `g${i}`, shape: `s${i}`, algorithm: "a", rounds })),
    ...["ok", "timeout"].map((status, i) =>
      row({ graph: `g${i}`, shape: `s${i}`, algorithm: "c", rounds: 4, status }),
    ),
  ];
  expect(cell(rows, 'mean(rounds("a")) / mean(rounds("c"))')).toBe(0.5);
  expect(["all_finished", 'all_finished("a")'].map((word) => cell(rows, `count(${word} = 1)`))).toEqual([
    1, 2,
  ]);
});

test("a word beside a summary must have one value in its group", () => {
  const rows = [4, 5].map((b) => row({ graph: `g${b}`, shape: `s${b}`, lower_bound: b, upper_bound: b }));
  expect(() => cell(rows, "mean(rounds) / b")).toThrow("b differs between the graphs of a group");
});

test("arithmetic on bracketed summaries holds every value that the brackets allow", () => {
  const rows = [row({ lower_bound: 4, upper_bound: 7 })];
  expect(
    ["(mean(b) - 5)^2", "12 / mean(b - 3)", "1 / (mean(b) - 5)"].map((text) => cell(rows, text)),
  ).toEqual(["0 to 4", "3 to 12", ""]);
});

test("the deviation of brackets holds that of every choice within them", () => {
  const random = new Random("deviation", 1);
  for (let round = 0; round < 200; round++) {
    const ranges = Array.from({ length: 2 + random.below(4) }, () => random.below(6)).map((low) => [
      low,
      low + random.below(3),
    ]);
    const [low, high] = statisticOfRanges("sd", ranges);
    const choices = ranges.reduce(
      (all, ends) => all.flatMap((some) => [...ends, (ends[0] + ends[1]) / 2].map((each) => [...some, each])),
      [[]],
    );
    expect(choices.map(deviation).filter((each) => each < low - 1e-9 || each > high + 1e-9)).toEqual([]);
  }
});

test("a user's parameter keeps a name that queries use, and empty brackets still reach the word", () => {
  const rows = [row({ parameters: "rounds=3 algorithm=7 mean=2", rounds: 8 })];
  expect(["rounds", "rounds()", "algorithm + 1", "mean(mean)"].map((text) => cell(rows, text))).toEqual([
    3, 8, 8, 2,
  ]);
});

test.each([
  [FIGURE, { x: "n", y: "b = 2" }, "only within share(…) or count(…)"],
  [FIGURE, { x: "n", y: "share(b)" }, "expected one of"],
  [FIGURE, { x: "n", y: "average(b)" }, 'unknown word "average"'],
  [FIGURE, { x: "n", y: "b", width: "8.5" }, "such as 8.5cm"],
  [FIGURE, { x: "n", y: "b", yRange: "1" }, "two numbers for yRange"],
  [FIGURE, { x: "n", y: "b", mark: "cdf" }, "share(…) or a count(…)"],
  [FIGURE, { x: "n", y: "b", where: "family = gnp" }, 'needs quotes, as in family = "gnp"'],
  [TABLE, { rows: "n" }, "needs columns"],
  [TABLE, { rows: "n", columns: "n" }, 'two columns with the label "n"'],
  [TABLE, { columns: "b", bold: "B" }, 'unknown column "B"'],
  [TABLE, { columns: "b", sort: "size" }, 'unknown word "size"'],
])("a bad definition names its fault, case %#", (kind, keys, cause) => {
  expect(() => define(kind, "bad", Object.entries(keys), { parameters: [] })).toThrow(cause);
});
