import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { burnlab, scratch } from "../../../testing/cli.ts";

test("smoke leaves the whole output folder, with the same results.csv for any number of jobs", () => {
  const place = scratch();
  const { status, stdout } = place.burnlab("run", "smoke", "--jobs", "2");
  expect([status, stdout]).toEqual([
    0,
    expect.stringContaining(`report: ${join("results", "smoke", "report.html")}`),
  ]);
  expect(readdirSync(place.path("results/smoke"))).toEqual(
    expect.arrayContaining([
      "results.csv",
      "timings.csv",
      "runs.jsonl",
      "manifest.json",
      "report.html",
      "figures",
    ]),
  );
  place.burnlab("run", "smoke", "--jobs", "1", "--out", "single", "--no-report");
  expect(place.read("single/results.csv")).toBe(place.read("results/smoke/results.csv"));

  // A row's family, parameters and seed rebuild its graph.
  const row = place.csv("single/results.csv").findLast(({ algorithm }) => algorithm === "tree-length");
  const flags = row.parameters.split(" ").map((pair) => `--${pair}`);
  const input = burnlab(["generate", row.family, ...flags, "--seed", row.seed]).stdout;
  const again = JSON.parse(burnlab(["burn", "-", "--json", "--algorithm", "tree-length"], { input }).stdout);
  expect([again.m, again.rounds, again.filledRounds].map(String)).toEqual([
    row.m,
    row.rounds,
    row.filled_rounds,
  ]);
});

test("the known exception is marked and exits 0; a disconnected graph is not-applicable", () => {
  const place = scratch({
    "c.yaml": "graphs: [{ family: complete, n: 4 }, { files: two.txt }]\nalgorithms: [path-length]",
    "two.txt": "a b\nc d\n",
  });
  expect(place.burnlab("run", "c.yaml", "--no-report").status).toBe(0);
  expect(place.csv("results/c/results.csv")).toMatchObject([
    { bound_path: "1", rounds: "2", within_guarantee: "false", known_exception: "true" },
    { graph: "two.txt", status: "not-applicable", note: expect.stringContaining("connected"), diameter: "" },
  ]);
});

test("a file that cannot be read is a row in error, and the sweep goes on", () => {
  const place = scratch({
    "c.yaml": 'graphs: [{ files: "*.txt" }]\nalgorithms: dense',
    "a.txt": "1 2\n3\n",
    "b.txt": "1 2\n",
  });
  expect(place.burnlab("run", "c.yaml", "--no-report").status).toBe(1);
  expect(place.csv("results/c/results.csv")).toMatchObject([
    { status: "error", note: expect.stringContaining("a.txt: line 2") },
    { status: "ok", rounds: "2" },
  ]);
});
