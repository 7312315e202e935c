import fc from "fast-check";
import { expect, test } from "vitest";
import { graphName, SYMBOLS } from "../wording.ts";
import { rowFilter } from "./browser/row-filter.ts";

/** The first cells of the rows that the query finds. */
function found(query, rows, titles = ["graph", "n", "b"]) {
  return rows.filter(rowFilter(titles, [...SYMBOLS])(query)).map(([first]) => first);
}

const ROWS = [
  ["min-degree_n2400_delta2_diameter2160_r1", "2400", "47"],
  ["min-degree_n2400_delta2_diameter2160_r2", "2400", "47"],
  ["min-degree_n24000_delta23_r22", "24000", "7"],
  ["thick-spider_delta11_r22_r1", "3900", "24"],
  ["thick-spider_delta11_r2_r1", "60", "4"],
  ["grid_rows40_cols60_r1", "2400", "17"],
  ["path-forest_lengths1-200_r1", "201", "15"],
  ["gnp_n100_p0.05_r1", "100", "4"],
  ["roads (old).mtx", "12400", "2400"],
  ["tree (n = 2,400, d = 9, repeat 2)", "", ""],
];

test.each([
  ["", [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]],
  ["n=2400", [0, 1, 5, 9]],
  ["n = 2400", [0, 1, 5, 9]],
  ["N = 2,400", [0, 1, 5, 9]],
  ["n=240", []],
  ["grid n =", [5]],
  ["δ = 2", [0, 1]],
  ["delta=2, d=2160", [0, 1]],
  ["diameter=9", [9]],
  ["repeat 2", [1, 9]],
  ["r = 2", [4]],
  ["r = 22", [3]],
  ["b=4", [4, 7]],
  ["p=0.05", [7]],
  ["p=0.0", []],
  ["thick-spider (δ = 11, r = 22)", [3]],
  ["thick-spider (δ = 11", [3, 4]],
  ["spider (δ = 11, r = 22)", []],
  ["min-degree (n = 2,400, δ = 2, d = 2,160).", [0]],
  ["min-degree (n = 2,400, δ = 2, d = 2,160, repeat 2)", [1]],
  ["tree (n = 2,400, d = 9, repeat 2)", [9]],
  ["path-forest (lengths = [1,200])", [6]],
  ["lengths = [1, 200]", [6]],
  ["roads (old).mtx", [8]],
  ["SPIDER _r2_", [4]],
  ["[ *=( \\", []],
])("the filter %j finds the rows %j", (query, places) => {
  expect(found(query, ROWS)).toEqual(places.map((place) => ROWS[place][0]));
});

test("a graph's name in prose finds that graph, and no other", () => {
  const value = fc.constantFrom(
    "1",
    "2",
    "22",
    "2400",
    "24000",
    "1200000",
    "0.5",
    "1e-7",
    "[1,200]",
    "[1,200,3]",
  );
  const graph = fc
    .tuple(fc.constantFrom("tree", "dense-tree", "tree-like"), value, value, value, fc.constantFrom(1, 2, 22))
    .map(([family, n, diameter, r, repeat]) => {
      const inId = (text) => text.replace(/[[\]]/g, "").replaceAll(",", "-");
      const id = `${family}_n${inId(n)}_diameter${inId(diameter)}_r${inId(r)}_r${repeat}`;
      return { graph: id, family, parameters: `n=${n} diameter=${diameter} r=${r}`, seed: 1, repeat };
    });
  const graphs = [
    ...new Map(fc.sample(graph, { seed: 1, numRuns: 400 }).map((one) => [one.graph, one])).values(),
  ];
  const rows = graphs.map((one) => [one.graph]);
  for (const one of graphs) expect(found(graphName(one), rows, ["graph"])).toEqual([one.graph]);
});
