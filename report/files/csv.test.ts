import { expect, test } from "vitest";
import { figureCsv, tableCsv } from "./csv.ts";

test("numbers and ranges are written as they are, and text that could be a formula is guarded", () => {
  const cells = [-1.5, "-2", "-1 to 2", "-1e-7 to -0.5", "-1+2", "-1 to cmd", "=1", "@a"];
  const lines = ["'-x", "-1.5", "-2", "-1 to 2", "-1e-7 to -0.5", "'-1+2", "'-1 to cmd", "'=1", "'@a"];
  const table = { columns: [{ title: "-x" }], rows: [], data: cells.map((cell) => [cell]) };
  expect(tableCsv(table)).toBe(`\ufeff${lines.join("\n")}\n`);
  expect(figureCsv({ data: cells.map((cell) => ({ "-x": cell })) })).toBe(`${lines.join("\n")}\n`);
});
