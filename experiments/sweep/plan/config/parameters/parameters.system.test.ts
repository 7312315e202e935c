import { expect, test } from "vitest";
import { scratch } from "../../../../../testing/cli.ts";
import { RUN } from "../../../../../testing/sweeps.ts";

test("widening a range computes only the new runs, and gives the rows of the values written out", () => {
  const config = (n, k) =>
    `name: s\ngraphs: [{ family: tree, n: ${n} }]\nalgorithms: [{ module: plan.mjs, options: { k: ${k} } }]`;
  const place = scratch({ "plan.mjs": "export default () => [0];", "s.yaml": config("[4, 8]", "1e3") });
  place.burnlab(...RUN, "out");
  place.write("s.yaml", config("4..12 step 4", "100..1000 times 10"));
  expect(place.burnlab(...RUN, "out").stdout).toContain("2 reused from the folder, 4 computed");
  const rows = place.read("out/results.csv");
  place.write("s.yaml", config("[4, 8, 12]", "[100, 1000]"));
  place.burnlab(...RUN, "fresh");
  expect(place.read("fresh/results.csv")).toBe(rows);
});
