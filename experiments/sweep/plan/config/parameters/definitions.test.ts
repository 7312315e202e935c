// A parameter equals the expression that defined it, in the config and in its folder.
import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { Random } from "../../../../../graph/random.ts";
import { readTables } from "../../../../../report/folder/read-tables.ts";
import { scratch } from "../../../../../testing/cli.ts";
import { evaluate } from "../../../../language/decide.ts";
import { choicesOnRows, testOnRows } from "../../../../language/on-rows.ts";
import { combinationFinder } from "../../../../language/parameters/combination.ts";
import { parseClaim, parseExpression } from "../../../../language/parse.ts";
import { loadConfig } from "../load.ts";

const OWN = 'export const parameters = ["k", "p"]; export default () => ({ n: 2, edges: [[0, 1]] });';
const load = (text) => loadConfig(scratch({ "own.mjs": OWN, "s.yaml": text }).path("s.yaml"));

/** A positive expression in k and c, with its value in floating point. */
function expression(random, depth) {
  const pick = (list) => list[random.below(list.length)];
  if (depth === 0)
    return pick([
      ["k", ({ k }) => k],
      ["c", ({ c }) => c],
      ["3", () => 3],
      ["0.7", () => 0.7],
    ]);
  const [[a, f], [b, g]] = [expression(random, depth - 1), expression(random, random.below(depth))];
  return pick([
    [`(${a}+${b})`, (at) => f(at) + g(at)],
    [`(${a}*${b})`, (at) => f(at) * g(at)],
    [`(${a}/${b})`, (at) => f(at) / g(at)],
    [`max(${a}, ${b})`, (at) => Math.max(f(at), g(at))],
    [`sqrt(${a})`, (at) => Math.sqrt(f(at))],
    [`log(1+${a})`, (at) => Math.log(1 + f(at))],
    [`log2(1+${a})`, (at) => Math.log2(1 + f(at))],
    [`(k^(1/log(2+${a})))`, (at) => at.k ** (1 / Math.log(2 + f(at)))],
  ]);
}

const valuesOn = (row, text) => {
  const parsed = parseExpression(text, {});
  return choicesOnRows(parsed.terms, [row]).map(({ values }) => evaluate(parsed, values));
};

test("a parameter equals its random expression, in where, in claims and along an axis", async () => {
  const random = new Random("definitions", 1);
  for (let trial = 0; trial < 60; trial++) {
    const [text, inFloats] = expression(random, 1 + (trial % 3));
    const entry = `module: own.mjs, let: { c: [1/3, 1.5] }, k: [7, 64], p: "c*${text}"`;
    const { experiment } = await load(`graphs: [{ ${entry}, where: "p = c*${text}" }]`);
    const combinationsFor = combinationFinder(experiment.combinations);
    const along = new Set();
    for (const { family, parameters, values } of experiment.sources) {
      const row = { family, parameters, combinations: combinationsFor({ family, parameters }) };
      const outcome = (claim) => testOnRows(parseClaim(claim, {}), [row]).outcome;
      const claims = [`p = ${text}*c`, `p/${text} >= c`, `p < c*${text}`, `p < c*${text}*(1+1e-9)`];
      expect(claims.map(outcome), text).toEqual(["holds", "holds", "fails", "holds"]);
      for (const c of valuesOn(row, "c"))
        expect(values.p / c / inFloats({ ...values, c })).toBeCloseTo(1, 10);
      for (const x of valuesOn(row, `p/${text}`)) along.add(x);
    }
    expect([experiment.combinations.length, ...along], text).toEqual([4, 1 / 3, 1.5]);
  }
});

test("a graph that several combinations give belongs to each", async () => {
  const { experiment } = await load("graphs: [{ family: path, let: { i: 1..3, j: 1..3 }, n: i*j }]");
  const six = { family: "path", parameters: "n=6" };
  expect(experiment.sources).toHaveLength(6);
  expect(
    valuesOn({ ...six, combinations: combinationFinder(experiment.combinations)(six) }, "10*i+j"),
  ).toEqual([23, 32]);
});

test("let lists the partitions of 25 into three parts, of which there are 25²/12, rounded", async () => {
  const entry =
    "family: path-forest, let: { i: 1..8, j: i..12 }, lengths: [i, j, 25-i-j], where: j <= 25-i-j";
  expect((await load(`graphs: [{ ${entry} }]`)).experiment.sources).toHaveLength(52);
});

test("a folder keeps the definitions, and one without them has them in its manifest", () => {
  const place = scratch({
    "own.mjs": OWN,
    "s.yaml": `algorithms: greedy
graphs: [{ family: gnp, n: [30, 70], p: [1/n, log(n)/n] }, { module: ./own.mjs, k: 3, p: 1/2 }]
claims: { exact: 'p = 1/n or p*n = log(n)' }
figures: { odd: { x: n, y: b, title: "a\\0b" } }`,
  });
  expect(place.burnlab("run", "s.yaml", "--out", "out", "--no-report").stdout).toContain("held on 5 graphs");
  const outcomes = () =>
    readTables(place.path("out")).results.map(
      (row) => testOnRows(parseClaim("p = 1/n or p*n = log(n)", {}), [row]).outcome,
    );
  expect(outcomes()).toEqual(Array(5).fill("holds"));
  expect(readTables(place.path("out")).figures[0].title).toBe("a\ufffdb");

  const manifest = JSON.parse(place.read("out/manifest.json"));
  delete manifest.experiment.combinations;
  place.write("out/manifest.json", JSON.stringify(manifest));
  rmSync(place.path("out/combinations.csv"));
  expect(outcomes()).toEqual(Array(5).fill("holds"));
});

test.each([
  ["graphs: [{ family: gnp, n: 9, p: 0.1..0.5 }]", /^p: the range "0.1..0.5" has only its first value/],
  ["graphs: [{ family: gnp, n: [9, 12], p: 1/n..5/n }]", /^p: the range "1\/n..5\/n" has only/],
  [
    "graphs: [{ family: path, n: 3 }]\nalgorithms: [{ name: exact, options: { budget: 0.1..0.5 } }]",
    /^budget: the range/,
  ],
  [
    "graphs: [{ family: geometric, n: 9, radius: 0.3 }]\nfigures: { f: { x: radius, y: b } }",
    /write parameter\("radius"\)$/,
  ],
  ["graphs: [{ family: small-world, n: [9, 10] }, { family: small-world, n: 11 }]", /watts-strogatz/],
  [
    "graphs: [{ family: grid, rows: 2..5, cols: 1..rows/2 }, { family: path, n: 3..3 }]\nfigures: { f: { x: n, y: b } }",
  ],
  [
    "graphs: [{ family: geometric, n: 9, radius: 0.3 }]\nfigures: { f: { x: 'parameter(\"radius\")', y: radius } }",
  ],
])("%s gets the notice %s", async (text, notice) => {
  expect((await load(text)).notices).toEqual(notice ? [expect.stringMatching(notice)] : []);
});
