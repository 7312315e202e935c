import { expect, test } from "vitest";
import { row, tables } from "../../../testing/rows.ts";
import { renderFigure } from "../../files/render.ts";
import { Results } from "../../folder/results.ts";
import { definedFigure } from "./defined-figure.ts";

const draw = (rows, keys) => definedFigure(new Results(tables(rows)), { name: "f", x: "n", ...keys });
const graphs = (all, more) =>
  all.map((rounds, i) =>
    row({ graph: `g${i}`, shape: `s${i}`, rounds, status: rounds ? "ok" : "timeout", ...more }),
  );
const pick = ({ data }, ...columns) => data.map((datum) => columns.map((column) => datum[column]));

test("a share has Clopper and Pearson's interval, also as a percentage", () => {
  const rows = graphs([5, 5, 5, ...Array(17).fill(6)]);
  const [datum] = draw(rows, { y: ["100*share(rounds = b)"], band: "ci95" }).data;
  // SciPy's binomtest(3, 20).proportion_ci() gives 0.032071 and 0.378927.
  expect([datum.y, datum.low, datum.high]).toEqual([
    15,
    expect.closeTo(3.2071, 3),
    expect.closeTo(37.8927, 3),
  ]);
});

test("too few graphs get no interval, and the caption says so", () => {
  const figure = draw(graphs([5, 6, 9]), { y: ["mean(rounds)"], band: "ci95" });
  expect(figure.data[0].low).toBe(figure.data[0].high);
  expect(figure.caption).toContain("no interval at 1 point");
});

test("a point names the graph that is nearest to it, and says if it lacks graphs", async () => {
  const figure = draw(graphs([80, 75, 70, null]), { y: ["rounds"], band: "quartiles" });
  expect(pick(figure, "y", "low", "high", "min", "max", "example", "graphs", "group_size")).toEqual([
    [75, 72.5, 77.5, 70, 80, "g1", 3, 4],
  ]);
  expect(await renderFigure(figure, "svg")).toContain(">3/4<");
});

test("a cdf keeps a graph that timed out among those that its share is of", () => {
  const figure = draw(graphs([5, 10, 10, null]), { mark: "cdf", x: "rounds / b" });
  expect(pick(figure, "x", "y")).toEqual([
    [1, 0.25],
    [2, 0.75],
  ]);
});

test("a box has the columns of the rankings, and the least median first", () => {
  const rows = [...graphs([9, 7, 8], { algorithm: "a" }), ...graphs([6, 6, 12], { algorithm: "c" })];
  const figure = draw(rows, {
    mark: "box",
    x: "algorithm",
    y: [
      ["own", "rounds"],
      ["filled", "filled_rounds"],
    ],
  });
  expect(Object.keys(figure.data[0]).slice(0, 9).join()).toBe(
    "algorithm,graphs,min,q1,median,q3,max,worst,own_median",
  );
  expect(pick(figure, "algorithm", "median", "own_median", "own_worst")).toEqual([
    ["c", 6, 6, "g2"],
    ["a", 6, 8, "g0"],
  ]);
});

test("x may be a summary", () => {
  const rows = [...graphs([9, 7], { algorithm: "a" }), ...graphs([6, 6], { algorithm: "c" })];
  const figure = draw(rows, { x: "mean(seconds)", y: ["mean(rounds)"], by: ["algorithm"] });
  expect(pick(figure, "series", "x", "y")).toEqual([
    ["a", 0.0015, 8],
    ["c", 0.0035, 6],
  ]);
});

test("tied series stand side by side, under names in words", async () => {
  const rows = [...graphs([7], { algorithm: "a" }), ...graphs([7], { algorithm: "c" })];
  const figure = draw(rows, { y: ['rounds("a")', 'rounds("c")'] });
  expect(pick(figure, "series", "legend")).toEqual([
    ['rounds("a")', "a"],
    ['rounds("c")', "c"],
  ]);
  const svg = await renderFigure(figure, "svg");
  const [marks] = /<g class="mark-symbol role-mark.*?<\/g>/s.exec(svg);
  const [left, right] = [...marks.matchAll(/translate\(([\d.]+),/g)].map(([, x]) => Number(x));
  expect(right - left).toBeCloseTo(6);
});

test("a line is broken where no graph has a value, and the caption names the place", () => {
  const rows = graphs([5, 6, null, 7, 8]).map((each, i) => ({ ...each, n: 10 + i }));
  const figure = draw(rows, { y: ["mean(rounds)"], by: ["algorithm"] });
  expect(pick(figure, "x", "stretch").join(" ")).toBe("10,0 11,0 13,1 14,1");
  expect(figure.caption).toContain("There is no value for dense at n = 12.");
});

test("a legend in words gives a plain CSV file no byte-order mark", async () => {
  const figure = draw(graphs([5]), { y: ["b", "sqrt(n)"] });
  expect(await renderFigure(figure, "csv")).toMatch(/^series,.*√\(n\)/s);
});
