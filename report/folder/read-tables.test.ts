import { stringify } from "csv-stringify/sync";
import { expect, test } from "vitest";
import { scratch } from "../../testing/cli.ts";
import { readTables } from "./read-tables.ts";

function sweep() {
  const place = scratch({
    "c.yaml": 'graphs: [{ family: path, n: 1200 }, { files: "=é;1.txt" }]\nalgorithms: [dense, exhaustive]',
    "=é;1.txt": "a b\n",
  });
  place.burnlab("run", "c.yaml", "--out", "out", "--no-report");
  return place;
}

test("a file name that a spreadsheet would run is written as text, and read back as it was", () => {
  const place = sweep();
  expect(place.csv("out/results.csv")[2].graph).toBe("'=é;1.txt");
  expect(readTables(place.path("out")).results[2].graph).toBe("=é;1.txt");
});

test("tables that a spreadsheet has saved read the same", () => {
  const place = sweep();
  const original = readTables(place.path("out"));
  const tables = ["out/results.csv", "out/timings.csv"].map((name) => [name, place.csv(name)]);
  const german = (cell) =>
    ({ true: "WAHR", false: "FALSCH", 1200: "1.200" })[cell] ?? cell.replace(/^(\d+)\.(\d+)$/, "$1,$2");
  for (const [delimiter, cell, encode] of [
    [";", german, (text) => Buffer.from(text, "latin1")],
    [
      "\t",
      (text) => text.replace(/^(true|false)$/, (word) => word.toUpperCase()),
      (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
    ],
  ]) {
    for (const [name, rows] of tables) {
      const header = Object.keys(rows[0]).reverse();
      const body = rows.map((row) => header.map((key) => cell(row[key])));
      const grid = [
        ["My results"],
        [],
        header.map((key) => key.toUpperCase()),
        ...body,
        header.map(() => ""),
      ];
      place.write(name, encode(stringify(grid, { delimiter, record_delimiter: "\r\n" })));
    }
    // Only the order of the columns differs.
    expect({ ...readTables(place.path("out")), headers: original.headers }).toEqual(original);
  }
});

test("a damaged table is refused with its line", () => {
  const place = sweep();
  const text = place.read("out/results.csv");
  for (const [damaged, cause] of [
    [text.replace(",1200,", ",many,"), /results.csv: line 2: n must be a whole number, not "many"/],
    [text.replace("filled_rounds", "other"), /line 1: the column filled_rounds is missing/],
    [text.slice(0, text.indexOf(",1199,")), /line 2: the row ends after/],
    ["", /no header row/],
  ]) {
    place.write("out/results.csv", damaged);
    expect(() => readTables(place.path("out"))).toThrow(cause);
  }
});

test("cells with quotes, separators, line breaks or any length read back as they were written", () => {
  const graphs = ['a "b", c', "two\nlines", '""', "é".repeat(100_000)];
  const header = "graph algorithm family n delta status rounds filled_rounds".split(" ");
  const rows = graphs.map((graph) => [graph, "dense", "file", 3, 1, "ok", "", ""]);
  const place = scratch({ "results.csv": stringify([header, ...rows], { bom: true, quoted: true }) });
  expect(readTables(place.folder).results.map(({ graph, n, rounds }) => [graph, n, rounds])).toEqual(
    graphs.map((graph) => [graph, 3, null]),
  );
});
