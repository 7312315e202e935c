import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch } from "../testing/cli.ts";
import { verifyFolder } from "./verify-folder.ts";

const GRID = `graphs: [{ family: grid, rows: 10, cols: 10 }, { family: path, n: 9 }]
algorithms: [exact, greedy]
claims: [b <= 5]
report: { sections: [claims], formats: [csv] }
`;

function sweep() {
  const place = scratch({ "s.yaml": GRID });
  place.burnlab("run", "s.yaml", "--out", "out");
  return place;
}

const state = (folder) =>
  readdirSync(folder, { recursive: true }).map((name) => [name, statSync(join(folder, name)).mtimeMs]);

test("an edited line is named by verify, and is computed again by run", () => {
  const place = sweep();
  const honest = place.read("out/results.csv");
  place.write(
    "out/runs.jsonl",
    place.read("out/runs.jsonl").replace(/("algorithm":"exact","rounds":)6/, "$15"),
  );
  const before = state(place.path("out"));
  const { status, stdout } = place.burnlab("verify", "out", "--json");
  expect([status, state(place.path("out"))]).toEqual([1, before]);
  expect(JSON.parse(stdout).faults).toContainEqual(
    expect.objectContaining({
      graph: "grid_rows10_cols10_r1",
      run: "exact",
      column: "rounds",
      stated: 5,
      actual: 6,
    }),
  );
  const again = place.burnlab("run", "s.yaml", "--out", "out");
  expect(again.stderr).toContain("1 damaged line");
  expect(again.stdout).toMatch(/3 reused from the folder, 1 computed.*failed on 1 of 2/s);
  expect(place.read("out/results.csv")).toBe(honest);
});

test("filtered rows are no fault, and a changed value is a warning in the report", async () => {
  const place = sweep();
  const lines = place.read("out/results.csv").split("\n");
  place.write("out/results.csv", lines.filter((line) => !line.startsWith("path")).join("\n"));
  expect(await verifyFolder(place.path("out"))).toMatchObject({
    valid: true,
    filteredRows: 2,
    checked: { rows: 2, sequences: 4 },
  });
  expect(place.burnlab("report", "out").stderr).toBe("");

  place.write("out/results.csv", lines.join("\n").replace(",exact,ok,,6,", ",exact,ok,,5,"));
  expect(place.burnlab("report", "out").stderr).toContain("rounds is 5, but runs.jsonl gives 6");
  expect(place.read("out/report.html")).toContain("Warning: the tables differ from runs.jsonl");
});

test("a folder of the first release is valid", async () => {
  expect(await verifyFolder(join(ROOT, "testing/stored/v1"))).toMatchObject({
    valid: true,
    checked: { graphs: 7, sequences: 21, rows: 21 },
  });
});
