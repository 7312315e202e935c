// The rivals against values from the published programs, and in whole sweeps.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { Budget } from "../../graph/budget.ts";
import { labelsOf } from "../../graph/labels.ts";
import { burn, readGraph } from "../../index.ts";
import { SHARED, scratch } from "../../testing/cli.ts";
import { structureOf } from "../../testing/graphs.ts";
import { RUN } from "../../testing/sweeps.ts";
import { cbag } from "./cbag.ts";

const ROWS = parse(readFileSync(join(SHARED, "rivals.csv")), { columns: true });

describe.each(ROWS)("$file", (row) => {
  const { graph } = readGraph(join(SHARED, "graphs", row.file));
  const rounds = (algorithm, seed = 1) => burn(graph, { algorithm, seed, timeLimit: Infinity }).rounds;

  test("grp gives the value of its authors' program", () => {
    expect(rounds("grp")).toBe(Number(row.grp));
  });

  test.runIf(row.bbgh)("bbgh comes within a round of another program's value", () => {
    expect(Math.abs(rounds("bbgh") - Number(row.bbgh))).toBeLessThanOrEqual(1);
  });

  // A failing guess runs all generations, which takes half a minute on the larger graphs.
  test.runIf(row.cbag && graph.n < 380)(
    "cbag reaches the value of its authors' program with most seeds",
    () => {
      const reaches = (seed) => rounds("cbag", seed) <= Number(row.cbag);
      const hits = [1, 2].filter(reaches).length;
      expect(hits === 2 || (hits === 1 && reaches(3))).toBe(true);
    },
    300_000,
  );
});

test("a folder with the rivals verifies, also where they ran out of time", () => {
  const place = scratch({
    "s.yaml": `timeLimit: 0.001
graphs: [{ family: path, n: [1, 9] }, { family: grid, rows: 70, cols: 70 }]
algorithms: [rivals, { name: cbag, trials: 2, options: { population: 5, generations: 2 } }]
report: { formats: [svg], sections: [graphs] }`,
  });
  place.burnlab(...RUN, "out");
  const late = place.csv("out/results.csv").filter(({ status }) => status === "timeout");
  expect(new Set(late.map(({ algorithm }) => algorithm))).toEqual(
    new Set(["farthest-first-plus", "grp", "bbgh", "cbag"]),
  );
  expect(place.burnlab("verify", "out").status).toBe(0);
});

test("cbag's options and trials reach it, and burn repeats a row of the sweep", () => {
  const place = scratch({
    "s.yaml": `graphs: [{ family: grid, rows: 9, cols: 9 }]
algorithms: [{ name: cbag, trials: 2, options: { population: [3, 30], generations: 2 } }]`,
  });
  place.burnlab(...RUN, "out");
  const runs = place
    .read("out/runs.jsonl")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const rows = place.csv("out/results.csv");
  expect(rows).toHaveLength(4);
  for (const row of rows) {
    const structure = structureOf("grid", { rows: 9, cols: 9 }, Number(row.seed));
    const options = { population: Number(/population=(\d+)/.exec(row.options)[1]), generations: 2 };
    const context = { seed: Number(row.trial_seed), budget: new Budget(), options, improved() {} };
    const stored = runs.find((run) => run.options === row.options && (run.trial ?? 1) === Number(row.trial));
    expect(stored.activators).toEqual(labelsOf(structure.graph, cbag.plan(structure, context).activators));
  }
  const first = runs.find(({ options, trial }) => options === rows[0].options && !trial);
  const again = place.burnlab("burn", "out", "--graph", first.graph, "--algorithm", "cbag", "--json");
  expect(JSON.parse(again.stdout).activators).toEqual(first.activators);
});
