import { expect, test } from "vitest";
import { row, tables } from "../../testing/rows.ts";
import { tableCsv } from "../files/csv.ts";
import { Results } from "../folder/results.ts";
import { definedTable } from "./defined-table.ts";
import { runRows } from "./runs.ts";
import { shownPart } from "./table.ts";

/** c times out on the last graph, whose b is only bracketed. */
const ROWS = [
  [20, 4, 4, 5, 4],
  [20, 5, 5, 5, 7],
  [10, 3, 3, 4, 4],
  [10, 3, 4, 6, null],
].flatMap(([n, lower_bound, upper_bound, ...counts], i) =>
  counts.map((rounds, at) =>
    row({
      ...{ graph: `g${i}`, shape: `s${i}`, parameters: `n=${n}`, n, lower_bound, upper_bound },
      ...{ algorithm: "ac"[at], rounds, status: rounds ? "ok" : "timeout" },
    }),
  ),
);

const make = (keys, rows = ROWS) => definedTable(new Results(tables(rows)), { name: "t", ...keys });
const lines = (table) => tableCsv(table).slice(1).trim().split("\n");

test("across repeats the columns, marks what is missing, and sets no incomplete cell in bold", () => {
  const table = make({
    rows: ["n"],
    across: "algorithm",
    columns: [["R", "mean(rounds)"]],
    bold: ["R"],
    total: "true",
  });
  expect(lines(table)).toEqual([
    "n,a: R,c: R,c: R (graphs)",
    "20,5,5.5,2 of 2",
    "10,5,4,1 of 2",
    "All,5,5,3 of 4",
  ]);
  expect(shownPart(table).rows[1]).toEqual(["10", "5.00", "4.00 (1 of 2)"]);
  expect(table.bold).toEqual([[1], [1], [1]]);
  expect(table.caption).toMatch(/only 3 of the 5 graphs.*timed out: 1 run/);
});

test("rows are sorted by a label or an expression, and a bracket gives both ends", () => {
  const keys = {
    rows: ["graph"],
    columns: ["b", ["A", 'rounds("a")'], ["Gap", 'b - rounds("a")'], "family"],
  };
  expect(lines(make({ ...keys, sort: ["n", "-A"] }))).toEqual([
    "graph,b,A,Gap,family",
    "g3,3 to 4,6,-3 to -2,interval",
    "g2,3,4,-1,interval",
    "g0,4,5,-1,interval",
    "g1,5,5,0,interval",
  ]);
});

test("digits round for readers only, and leave whole numbers whole", () => {
  const table = make({
    columns: ["max(n)", "mean(n)/9", ["T", "mean(n)/9000"], "mean(n)"],
    digits: ["1", ["T", "4"]],
  });
  expect([table.rows[0], table.data[0][1]]).toEqual([
    ["20", "1.7", "0.0017", "15.0"],
    expect.closeTo(15 / 9, 12),
  ]);
  expect(make({ columns: ["mean(n)/9000", "mean(n)*0 + 1.005"] }).rows[0]).toEqual(["0.0017", "1.01"]);
});

test("sets of options get their own columns, and a graph without a key its own row", () => {
  const rows = ["k=1", "k=2"].flatMap((options, i) => [
    row({ graph: "g", shape: "g", parameters: "p=3", options, rounds: 6 + i }),
    row({ graph: "h", shape: "h", parameters: "", options, rounds: 8 + i }),
  ]);
  expect(lines(make({ rows: ["p"], columns: [["D", 'rounds("dense")']] }, rows))).toEqual([
    "p,D (k=1),D (k=2)",
    "3,6,7",
    ",8,9",
  ]);
});

test("runs.csv has b, seconds and each setting, and no empty key", () => {
  const rows = [
    row({
      parameters: "n=40 p=0.5",
      combinations: [{ variables: "c=20", definitions: "p=c/n" }],
      options: "p=2",
    }),
    row({ graph: "f", family: "file", parameters: "", seed: null, repeat: null, upper_bound: 6 }),
  ];
  const [names, ...cells] = runRows(new Results(tables(rows)));
  const [first, second] = cells.map((own) => Object.fromEntries(names.map((name, i) => [name, own[i]])));
  expect(first).toMatchObject({
    algorithm: "dense (p=2)",
    b: 5,
    seconds: 0.001,
    parameter_n: 40,
    p: 0.5,
    c: 20,
    option_p: 2,
  });
  expect(second).toMatchObject({
    parameters: "none",
    options: "none",
    repeat: 1,
    trial: 1,
    b: null,
    copy_of: "f",
  });
});
