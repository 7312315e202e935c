// Ranges, expressions and where, each against its values written out.
import { expect, test } from "vitest";
import { scratch } from "../../../../../testing/cli.ts";
import { plannedGraphs, runKey } from "../../experiment.ts";
import { loadConfig } from "../load.ts";

const family = (names) =>
  `export const parameters = ${JSON.stringify(names)}; export default () => ({ n: 2, edges: [[0, 1]] });`;
const FILES = {
  "own.mjs": family(["step", "times"]),
  "let.mjs": family(["let"]),
  "old.mjs": family(["where"]),
  "plan.mjs": "export default () => [0];",
};
const load = async (text) =>
  (await loadConfig(scratch({ ...FILES, "s.yaml": text }).path("s.yaml"))).experiment;
const graphs = (...entries) =>
  `repeats: 2\nalgorithms: dense\ngraphs:\n${entries.map((entry) => `- { ${entry} }\n`).join("")}`;
const tuned = (entry) => `graphs: [{ family: path, n: 3 }]\nalgorithms:\n- { ${entry} }\n`;
const PROGRAM = 'name: p, command: [./plan.mjs, "{k}"]';

async function plan(text) {
  const experiment = await load(text);
  const runs = [...plannedGraphs(experiment)].flatMap((graph) =>
    experiment.algorithms.map((each) => [
      graph.id,
      graph.seed,
      each.options,
      runKey(experiment, graph, each),
    ]),
  );
  return { runs, skipped: experiment.skipped };
}

test.each([
  ["family: tree, n: 1..10 step 4", "family: tree, n: [1, 5, 9]"],
  ["family: tree, n: [2..4, 3, 2^4, '9..5 step -2']", "family: tree, n: [2, 3, 4, 16, 9, 7, 5]"],
  ["family: tree, n: 100..100000 times 10", "family: tree, n: [100, 1000, 10000, 100000]"],
  ["family: tree, n: 1..12 times 1.5", "family: tree, n: [1, 2, 3, 5, 8, 11]"],
  ["family: tree, n: 2..10 times 1.5", "family: tree, n: [2, 3, 5, 7]"],
  ["family: tree, n: 10..1000 times sqrt(10)", "family: tree, n: [10, 32, 100, 316, 1000]"],
  ["family: tree, n: 81..1 times 1/3", "family: tree, n: [81, 27, 9, 3, 1]"],
  ["family: tree, n: 3..5, diameter: 3..4", "family: tree, n: [3, 4, 5], diameter: [3, 4]"],
  ["family: gnp, n: 9, p: 0.1..0.3 step 0.1", "family: gnp, n: 9, p: [0.1, 0.2, 0.3]"],
  ["family: gnp, n: 9, p: 0.01..0.32 times 2", "family: gnp, n: 9, p: [0.01, 0.02, 0.04, 0.08, 0.16, 0.32]"],
  ["family: gnp, n: 9, p: 1e-9..1e-7 times 10", "family: gnp, n: 9, p: [1e-9, 1e-8, 1e-7]"],
  ["family: gnp, n: 100, p: [7/n, log(n)/n]", "family: gnp, n: 100, p: [0.07, 0.0460517018599]"],
  [
    "family: grid, rows: 4..12 step 4, cols: 2*rows, where: rows != 8",
    "family: grid, rows: 4, cols: 8",
    "family: grid, rows: 12, cols: 24",
  ],
  [
    "family: grid, rows: 'max(cols, 3)', cols: [2, 5]",
    "family: grid, rows: 3, cols: 2",
    "family: grid, rows: 5, cols: 5",
  ],
  [
    "family: grid, rows: 2..4, cols: rows..3, where: rows < 4",
    "family: grid, rows: 2, cols: [2, 3]",
    "family: grid, rows: 3, cols: 3",
  ],
  ["family: grid, rows: 0..3, cols: 3/rows, where: rows > 1 and cols = 1", "family: grid, rows: 3, cols: 1"],
  [
    "module: own.mjs, step: 0.5, times: step..2*step step step",
    "module: own.mjs, step: 0.5, times: [0.5, 1]",
  ],
  [
    "family: gnp, let: { c: 1..2 step 0.5 }, n: [30, 70], p: c/n",
    "family: gnp, n: [30, 70], p: [1/n, 1.5/n, 2/n]",
  ],
  [
    "family: gnp, let: { l: log(n), c: [1, 3] }, n: 70, p: c*l/n",
    "family: gnp, n: 70, p: [log(n)/n, 3*log(n)/n]",
  ],
  [
    "family: grid, let: { k: 1..2, unused: 1..3 }, rows: k, cols: [5, 6]",
    "family: grid, rows: 1..2, cols: [5, 6]",
  ],
  ["family: gnp, n: [30, 70], p: [1/n, 2/n], where: p = 1/n", "family: gnp, n: [30, 70], p: 1/n"],
  [
    "family: gnp, n: 70, p: log(n)/n..3*log(n)/n step log(n)/n",
    "family: gnp, n: 70, p: [log(n)/n, 2*log(n)/n, 3*log(n)/n]",
  ],
  [
    "family: gnp, n: 70, p: log(n)/n..4*log(n)/n times 2",
    "family: gnp, n: 70, p: [log(n)/n, 2*log(n)/n, 4*log(n)/n]",
  ],
  ["family: tree, n: 2..log(81)/log(3)+log(4)/log(16)*2", "family: tree, n: 2..5"],
  ["family: small-world, n: 5..9, where: n > 2*degree and rewire = 0.1", "family: small-world, n: 9"],
  [
    "family: spider, lengths: [1..2, 1..2], where: 'lengths[1] < lengths[2]'",
    "family: spider, lengths: [1, 2]",
  ],
  [
    "module: own.mjs, step: 1/3, times: [3*step, 5*step]",
    "module: own.mjs, step: 0.3333333333333333, times: [1, 1.6666666666666665]",
  ],
  ["module: let.mjs, let: 1..2", "module: let.mjs, let: [1, 2]"],
  ["module: old.mjs, where: 1..2", "module: old.mjs, where: [1, 2]"],
])("{ %s } plans the runs of its values written out", async (entry, ...written) => {
  expect(await plan(graphs(entry))).toEqual(await plan(graphs(...written)));
});

test("a range of decimals has the values that counting in whole thousandths gives", async () => {
  for (const [from, to, step] of [
    [1, 1000, 37],
    [70, 980, 70],
    [999, 9, -33],
  ]) {
    const { sources } = await load(graphs(`family: gnp, n: 5, p: ${from}e-3..${to}e-3 step ${step}e-3`));
    const expected = [];
    for (let k = from; (to - k) * step >= 0; k += step) expected.push(Number(`${k}e-3`));
    expect(sources.map(({ values }) => values.p)).toEqual(expected);
  }
});

test.each([
  ["family: tree, n: 9..1", /n: the range "9..1" is empty/],
  ["family: tree, n: 1..9 step 0", /is endless/],
  ["family: tree, n: 1..9 times 1", /is endless/],
  ["family: tree, n: 1..9 times 0.5", /is empty/],
  ["family: gnp, n: 9, p: 0..1 times 2", /needs ends and a factor above 0/],
  ["family: tree, n: 1..9 by 2", /a range is written as 1..9, /],
  ["family: tree, n: 1...9", /a range is written as/],
  ["family: tree, n: 1..9 step", /a range is written as/],
  [
    "family: tree, n: 1..3 step 0.5",
    /n must be a whole number of at least 1, but "1..3 step 0.5" gives 1.5$/,
  ],
  ["family: tree, n: true", /n must be a whole number of at least 1, or a list of them, not true/],
  ["family: tree, n: 9^9^9", /is too large/],
  ["family: grid, rows: 3, cols: rows/2", /but "rows\/2" gives 1.5 when rows = 3$/],
  ["family: grid, rows: 3, cols: 1/(rows-3)", /cols: .* has no value when rows = 3$/],
  ["family: grid, rows: 2..4, cols: rows..3", /is empty.* when rows = 4$/],
  ["family: grid, rows: 3, cols: 2*row", /cols: at character 3 .*did you mean "rows"/],
  ["family: grid, rows: cols, cols: 1..rows", /circle: rows needs cols, which needs rows$/],
  ["family: grid, rows: cols, cols: cols+1", /circle: cols needs cols$/],
  ["family: grid, let: { k: rows }, rows: k, cols: 2", /circle: (k needs rows|rows needs k), which needs/],
  ["family: grid, let: { rows: 2 }, rows: 2, cols: 2", /rows is a parameter of grid, so give it outside let/],
  ["family: grid, let: { a-b: 2 }, rows: 2, cols: 2", /"a-b" cannot name a variable/],
  ["family: grid, let: 2, rows: 2, cols: 2", /let must be a mapping/],
  ["family: grid, let: { k: [true] }, rows: 2, cols: 2", /k must be a number/],
  ["family: grid, rows: 3, cols: 3, where: b > 2", /where: .*unknown word "b"/],
  ["family: grid, rows: 3, cols: 3, where: rows > 3", /where drops every combination/],
  ["family: grid, rows: 3, cols: 3, where: 1/(rows-3) > 0", /where: .* has no value when rows = 3$/],
  ["family: grid, rows: max(2, 3), cols: min(rows, 3)", /needs quotes, as in 'max\(2, 3\)'$/],
  ["family: grid, rows: 3, cols: [1, max(rows, 3)]", /"max\(rows" is cut off at a comma/],
  ["family: path, n: 1..1e9", /1,000,000,001 runs is over the limit/],
  ["family: path, n: 1..1e9, where: n < 5", /1,000,000,000 combinations is over the limit/],
  ["family: grid, rows: 1..1e9, cols: 2*rows", /1,000,000,001 runs is over the limit/],
  ["family: grid, rows: 1..1e9, cols: 1..rows", /at least 1,000,000,000 combinations/],
  ["family: grid, rows: 1..1e5, cols: 1..rows", /at least 1,000,405 combinations/],
  ["family: grid, rows: 1000, cols: 1..rows^3, where: cols < 5", /1,000,000,000 combinations/],
  ["family: gnp, n: 9, p: 0.1..1 times 1.000000001", /is too long: 2,302,585,09\d values/],
])("{ %s } is refused in one line, with its place", async (entry, cause) => {
  const { message } = await load(graphs("family: path, n: 2", entry)).catch((error) => error);
  expect(message).toMatch(/^.*s\.yaml: line 5: .*$/);
  expect(message).toMatch(cause);
});

test.each([
  ["name: exact", "budget: 1..100 times 10", "budget: [1, 10, 1e2]"],
  ["name: exact", "budget: '1..2'", "budget: [1, 2]"],
  ["module: plan.mjs", "k: [-0.1..0.1 step 0.1, 2^3..9]", "k: [-0.1, 0, 0.10, 8, 9]"],
  ["module: plan.mjs", "k: [1e3, 1000, 1000.0]", "k: 1000"],
  ["module: plan.mjs", "k: [../data, a..b, [1..5]]", 'k: ["../data", "a..b", ["1..5"]]'],
  [PROGRAM, "k: 1..2 step 0.5", "k: [1, 1.5, 2]"],
])("{ %s } with the options { %s } plans the runs of { %s }", async (entry, options, written) => {
  const [one, other] = await Promise.all(
    [options, written].map(async (each) => (await load(tuned(`${entry}, options: { ${each} }`))).algorithms),
  );
  const placeless = (list) => JSON.stringify(list, (key, value) => (key === "path" ? undefined : value));
  expect(placeless(one)).toBe(placeless(other));
});

test("text in quotes is no range, and a program gets numbers as typed", async () => {
  const given = async (entry) =>
    (await load(tuned(`${entry}, options: { k: ["1..5", !!str 2..5, 1..5.txt, 1e3, 1000] }`))).algorithms.map(
      ({ options }) => options.values.k,
    );
  expect(await given(PROGRAM)).toEqual(["1..5", "2..5", "1..5.txt", "1e3", "1000"]);
  expect(await given("module: plan.mjs")).toEqual(["1..5", "2..5", "1..5.txt", 1000]);
});

test.each([
  ["1..1e9", /line 3: 1,000,000,000 runs on each graph is over the limit/],
  ["1..9 stepp 2", /line 3: k: a range is written as/],
  ["9..1", /line 3: k: the range "9..1" is empty/],
])("the option %s is refused", async (range, cause) => {
  await expect(load(tuned(`module: plan.mjs, options: { k: ${range} }`))).rejects.toThrow(cause);
});

test("a claim may spell an option as the config does", async () => {
  const { claims } = await load(
    `${tuned("module: plan.mjs, options: { k: 1e3 }")}claims:\n  a: rounds("plan (k=1e3)") > 0`,
  );
  expect(claims).toEqual([{ name: "a", claim: 'rounds("plan (k=1000)") > 0' }]);
});

test.each([
  ["family: spider, lengths: [[3, 3, 3], [1, 2, 9]]", ["spider_lengths3-3-3_r1", "spider_lengths1-2-9_r1"]],
  ["family: path-forest, Lengths: [7, 2]", ["path-forest_lengths7-2_r1"]],
  ["family: spider, lengths: 4", ["spider_lengths4_r1"]],
  [
    "family: spider, lengths: [1..2, 5..6]",
    ["1-5", "1-6", "2-5", "2-6"].map((each) => `spider_lengths${each}_r1`),
  ],
  [
    "family: circulant, n: 4..6, jumps: [1, n/2], where: n != 5",
    ["circulant_n4_jumps1-2_r1", "circulant_n6_jumps1-3_r1"],
  ],
])("%s sweeps lists", async (entry, ids) => {
  expect((await plan(graphs(entry))).runs.map(([id]) => id)).toEqual(ids);
});

test.each([
  ["family: spider, lengths: [[1, 2], 3]", "lengths must be one list, or a list of nothing but lists, not 3"],
  ["family: spider, lengths: []", "at least one entry"],
  ["family: spider, lengths: [1, 0]", "not [1,0]"],
  ["family: spider, lengths: [1], legs: 2", "spider takes either legs and length, or lengths"],
  ["family: path-forest, lenghts: [1]", 'did you mean "lengths"'],
  ["family: spider, lengths: [1..999, 1..999, 1..999]", "over the limit"],
  ["family: circulant, n: 5, jumps: [1, n/2]", "not [1,2.5] when n = 5"],
  ["family: circulant, n: jumps, jumps: [1]", "jumps"],
  ["family: circulant, n: 5", "jumps must be a list of whole numbers"],
])("%s is refused", async (entry, cause) => {
  await expect(load(graphs(entry))).rejects.toThrow(cause);
});

test("a user's family may take a name that came after the first release, and no other", async () => {
  const named = (name) =>
    loadConfig(
      scratch({ [`${name}.mjs`]: family([]), "s.yaml": graphs(`module: ${name}.mjs`) }).path("s.yaml"),
    );
  expect((await named("regular")).experiment.sources).toMatchObject([{ family: "regular", module: {} }]);
  await expect(named("spider")).rejects.toThrow("the name spider is taken");
});
