import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch } from "../../../testing/cli.ts";

const SWEEP = "graphs: [{ family: path, n: 4..100 times 5 }]\nalgorithms: exact\n";

test("plot's YAML keeps the figure in a config, and computes no run again", () => {
  const place = scratch({ "s.yaml": SWEEP });
  place.burnlab("run", "s.yaml", "--out", "out", "--no-report");
  const journal = readFileSync(place.path("out/runs.jsonl"), "utf8");
  const flags = [
    "--x",
    "n",
    "--y",
    "b",
    "--y",
    "max(n/10, 2)",
    "--x-title",
    "#: {n}",
    "--out",
    "new/paths #1.csv",
  ];
  const { stdout } = place.burnlab("plot", "out", ...flags);
  const points = place.csv("new/paths #1.csv");
  // A path on n vertices burns in ⌈√n⌉ rounds.
  expect(points.filter(({ series }) => series === "b").map(({ x, median }) => `${x} ${median}`)).toEqual([
    "4 2",
    "20 5",
    "100 10",
  ]);
  place.write("s.yaml", SWEEP + stdout);
  expect(place.burnlab("run", "s.yaml", "--out", "out").status).toBe(0);
  expect(place.csv("out/figures/paths -1.csv")).toEqual(points);
  expect(readFileSync(place.path("out/runs.jsonl"), "utf8")).toBe(journal);
});

test("plot draws a folder of the first release, and never writes over its data", () => {
  const place = scratch();
  cpSync(join(ROOT, "testing/stored/v1"), place.path("v1"), { recursive: true });
  const plot = (out) => place.burnlab("plot", "v1", "--x", "n", "--y", "b", "--out", out);
  expect([plot("b.SVG").status, readFileSync(place.path("b.SVG"), "utf8").slice(0, 4)]).toEqual([0, "<svg"]);
  expect(plot("v1/results.csv")).toMatchObject({ status: 2, stderr: expect.stringMatching(/own data/) });
  expect(plot("b.gif")).toMatchObject({ status: 2, stderr: expect.stringMatching(/must end in one of/) });
});
