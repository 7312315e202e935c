import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch } from "../../../testing/cli.ts";

const SWEEP = "graphs: [{ family: path, n: [20, 4] }]\nalgorithms: [exact, greedy]\n";

test("table's YAML keeps the table in a config, and report chooses what is written", () => {
  const place = scratch({ "s.yaml": SWEEP });
  place.burnlab("run", "s.yaml", "--out", "out", "--no-report");
  const flags = [
    "--rows",
    "family,n",
    "--columns",
    "b: exact: mean(b)",
    "--column",
    "2: max(b, 3)",
    "--sort",
    "n",
  ];
  const { stdout } = place.burnlab("table", "out", ...flags, "--total", "--out", "paths.csv");
  // A path on n vertices burns in ⌈√n⌉ rounds.
  expect(place.read("paths.csv")).toBe("\ufefffamily,n,b: exact,2\npath,4,2,3\npath,20,5,5\nAll,,3.5,4\n");

  place.write("s.yaml", `${SWEEP}${stdout}report: { sections: [tables] }\n`);
  expect(place.burnlab("run", "s.yaml", "--out", "out").status).toBe(0);
  expect(place.read("out/tables/paths.csv")).toBe(place.read("paths.csv"));
  const files = (folder) => readdirSync(place.path(folder)).filter((name) => !name.startsWith("."));
  expect([files("out/figures"), files("out/tables")]).toEqual([
    [],
    ["all.tex", "paths.csv", "paths.tex", "runs.csv"],
  ]);
  expect(place.burnlab("table", "out", ...flags, "--out", "out/own-tables.csv").stderr).toMatch(/own data/);
});
