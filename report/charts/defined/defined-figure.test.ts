import { expect, test } from "vitest";
import { row, tables } from "../../../testing/rows.ts";
import { sweptFigures } from "../../comparisons/swept-figures.ts";
import { Results } from "../../folder/results.ts";
import { definedFigure } from "./defined-figure.ts";

const draw = (rows, keys) =>
  definedFigure(new Results(tables(rows)), { name: "f", x: "n", y: ["b"], ...keys });
const cells = ({ data }) =>
  data.map(({ series, x, graphs, median, min, max }) => [series, x, graphs, median, min, max]);
const graph = (name, n, lower_bound, upper_bound = lower_bound, more = {}) =>
  row({ graph: name, parameters: `n=${n}`, n, lower_bound, upper_bound, ...more });

test("a bracket gives both ends, and the caption counts what is missing or undecided", () => {
  const rows = [graph("a", 9, 3), graph("b", 9, 4, 7), graph("c", 9, 8), graph("d", 9, null)];
  const figure = draw(rows);
  expect(cells(figure)).toEqual([
    ["b (upper bound)", 9, 3, 7, 3, 8],
    ["b (lower bound)", 9, 3, 4, 3, 8],
  ]);
  expect(figure.caption).toMatch(/bracketed on 1 graph.*1 graph lacks a value/);
  expect(draw(rows, { where: "b > 5" }).caption).toContain("undecided there: 1 graph");
  expect(() => draw(rows, { where: "n > 9" })).toThrow("no graph meets n > 9");
});

test("a y that neither rises nor falls with b shows its least and greatest values", () => {
  const ends = (y) => cells(draw([graph("a", 9, 4, 9)], { y: [y] })).map((cell) => [cell[0], cell[3]]);
  expect([...ends("(b-6)^2"), ...ends("36/b")]).toEqual([
    ["(b-6)^2 (upper end)", 9],
    ["(b-6)^2 (lower end)", 0],
    ["36/b (upper end)", 9],
    ["36/b (lower end)", 4],
  ]);
  expect(() => ends("1/(b-6)")).toThrow("has no point");
});

test("values of by stand in numeric order, and the caption names what else varies", () => {
  const rows = [100, 20, 3].flatMap((k) =>
    [1, 2].map((j) => graph(`${k} ${j}`, 9, j, j, { parameters: `k=${k} j=${j}` })),
  );
  const figure = draw(rows, { by: ["k"] });
  expect(cells(figure)).toEqual([3, 20, 100].map((k) => [`k = ${k}`, 9, 2, 1.5, 1, 2]));
  expect(figure.caption).toContain("Within a point, j varies.");
});

test("options are never mixed, trials count as their mean, and a default is no value of an option", () => {
  const run = (options, rounds, trial = 1) => row({ algorithm: "a", options, rounds, trial });
  const rows = [run("k=1 s=0", 9), run("k=1 s=0", 10, 2), run("k=2 s=0", 7), run("s=0", 20)];
  const y = ['rounds("a")'];
  expect(draw(rows, { y }).data.map(({ legend, median }) => [legend, median])).toEqual([
    ["k=1", 9.5],
    ["k=2", 7],
    ["defaults", 20],
  ]);
  expect(cells(draw(rows, { x: 'option("k")', y }))).toEqual([
    [y[0], 1, 1, 9.5, 9.5, 9.5],
    [y[0], 2, 1, 7, 7, 7],
  ]);
});

test("a logarithmic axis clips a band at 0, and counts the points that it cannot draw", () => {
  const rows = [graph("a", 1, 1), graph("b", 2, 1), graph("c", 2, 5), graph("d", 2, 6)];
  const { data, caption } = draw(rows, { y: ["b - 1"], log: "y" });
  expect(data.map(({ drawn, min, low }) => [drawn, min, low > 0])).toEqual([
    ["no", 0, true],
    ["line", 0, true],
  ]);
  expect(caption).toMatch(/clipped.* 1 point at or below 0/);
});

test("a fit finds the exponent, with the interval that least squares predicts", () => {
  // Each y is a factor 2 off 4·√n, so the standard error is log 2 ÷ (√200 · log 10).
  const rows = [100, 10_000].flatMap((n) =>
    Array.from({ length: 100 }, (_, i) => graph(`${n} ${i}`, n, Math.sqrt(n) * (i % 2 ? 2 : 8))),
  );
  const [fit] = draw(rows, { fit: "power" }).data;
  // Each pseudo-value is log 2 ÷ log 10 off the exponent, and three more of them widen the interval.
  const reach = (1.96 / Math.sqrt(200) + 3 / 200) * Math.log10(2);
  expect([fit.exponent, fit.constant, fit.exponent_low, fit.exponent_high]).toEqual(
    [0.5, 4, 0.5 - reach, 0.5 + reach].map((value) => expect.closeTo(value, 2)),
  );
});

test("merged values of x keep a line straight", () => {
  const rows = Array.from({ length: 700 }, (_, i) => graph(`g${i}`, 1 + i * i, 1));
  const { data, caption } = draw(rows, { y: ["n"] });
  expect([data.length <= 60, data.filter(({ x, median }) => x !== median)]).toEqual([true, []]);
  expect(caption).toContain("merged");
});

test("whatever was swept gets a figure, and only a parameter that does not follow x makes panels", () => {
  const rows = [1, 2].flatMap((a) =>
    [5, 6].flatMap((c) =>
      ["k=1", "k=2"].map((options) =>
        row({
          graph: `${a} ${c}`,
          family: "mine",
          parameters: `a=${a} twice=${2 * a} c=${c} fixed=1`,
          options,
        }),
      ),
    ),
  );
  const results = new Results(tables(rows));
  const figures = sweptFigures(results).map((definition) => definedFigure(results, definition));
  expect(figures.map(({ id }) => id)).toEqual(
    ["a", "twice", "c", "k"].map((name) => `sweep-mine-by-${name}`),
  );
  expect([...new Set(figures[0].data.map(({ series }) => series))]).toEqual(
    [5, 6].flatMap((c) => ["b", "dense (k=1)", "dense (k=2)"].map((name) => `${name}, c = ${c}`)),
  );
  expect(figures[0].caption).toContain("twice changes with a");
});

const kind = (family, parameters, n = 9) => graph(`${family} ${parameters}`, n, 3, 3, { family, parameters });

test("the caption names what changes along a line, and the runs that it leaves out", () => {
  expect(draw([kind("path", "n=4", 4), kind("complete", "n=5", 5)]).caption).toContain(
    "Along a line, the family with its parameters changes with n.",
  );
  const grids = [kind("grid", "rows=1 cols=4", 4), kind("grid", "rows=3 cols=3")];
  expect(draw(grids).caption).toContain("Along a line, rows and cols change with n.");
  expect(draw([kind("path", "n=4", 4), kind("path", "n=5", 5)]).caption).not.toContain("Along");
  const runs = ["k=1", "k=2", ""].map((options) => row({ algorithm: "a", options }));
  expect(draw(runs, { x: 'option("k")', y: ['rounds("a")'] }).caption).toContain("option's: 1 run.");
});

test("a bracket on x is not blamed on y", () => {
  const figure = draw([graph("a", 9, 4, 6)], { x: "b", y: ["n"] });
  expect(cells(figure).map((cell) => cell.slice(0, 2))).toEqual([
    ["n (upper end of b)", 6],
    ["n (lower end of b)", 4],
  ]);
  expect(figure.caption).toContain("every bracket at its lower end");
});

test("a default and the entry of a list are numbers like any other", () => {
  const xs = (rows, x) => draw(rows, { x }).data.map((datum) => datum.x);
  expect(xs([kind("small-world", "n=9"), kind("small-world", "n=9 degree=8")], "degree")).toEqual([4, 8]);
  const spiders = [1, 5].map((leg) => kind("spider", `lengths=[3,3,${leg}]`));
  expect(xs(spiders, "2*lengths[3]")).toEqual([2, 10]);
  expect(sweptFigures(new Results(tables(spiders))).map(({ xTitle }) => xTitle)).toEqual(["lengths[3]"]);
});

test.each([
  [{ x: (x) => x, "3*x": (x) => 3 * x }],
  [{ "1/x": (x) => 1 / x, "8/x": (x) => 8 / x }],
  [{ "x^2": (x) => x * x, "2^x": (x) => 2 ** x }],
  [{ 2: () => 2, 7: () => 7 }],
])("a parameter that follows x in two ways gives a panel for each definition: %o", (definitions) => {
  const rows = [5, 8, 10].flatMap((x) =>
    Object.entries(definitions).map(([text, k]) => ({
      ...kind("own", `x=${x} k=${k(x)}`),
      combinations: [{ variables: "", definitions: `k=${text}` }],
    })),
  );
  const plot = sweptFigures(new Results(tables(rows))).find(({ xTitle }) => xTitle === "x");
  expect(definedFigure(new Results(tables(rows)), { ...plot, y: ["n"] }).data.map(({ by }) => by)).toEqual(
    Object.keys(definitions).flatMap((text) => Array(3).fill(`k = ${text}`)),
  );
});
