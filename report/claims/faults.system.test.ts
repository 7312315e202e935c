// Every claim can fail: a copy of the built program gets one fault, runs a real sweep, and its report must say so.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT, scratch } from "../../testing/cli.ts";

const CONFIG = `
graphs:
  - { family: path, n: [30, 900] }
  - { family: grid, rows: 2, cols: 200 }
  - { family: min-degree, n: 2400, delta: 23, diameter: 290 }
algorithms: [dense, path-length, tree-length, exhaustive, exact]
budget: 5
report: { sections: [paper], formats: [vl.json] }
`;

function sweepWith(right, wrong) {
  // Inside node_modules, the copy finds the dependencies.
  mkdirSync(join(ROOT, "node_modules/.cache"), { recursive: true });
  const copy = mkdtempSync(join(ROOT, "node_modules/.cache/faulty-"));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const name of ["dist", "package.json", "experiments/smoke.yaml"])
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  const files = readdirSync(join(copy, "dist/bin"))
    .filter((name) => name.endsWith(".mjs"))
    .map((name) => join(copy, "dist/bin", name));
  const changed = files.filter((file) => readFileSync(file, "utf8").includes(right));
  expect(changed).toHaveLength(1);
  writeFileSync(changed[0], readFileSync(changed[0], "utf8").replace(right, wrong));

  const place = scratch({ "s.yaml": CONFIG });
  const { status } = spawnSync(
    process.execPath,
    [join(copy, "dist/bin/burnlab.js"), "run", "s.yaml", "--out", "out"],
    { cwd: place.folder },
  );
  return { status, claims: place.csv("out/tables/claims.csv"), page: place.read("out/report.html") };
}

const withVerdict = (claims, verdict) =>
  claims.filter((row) => row.Verdict === verdict).map((row) => row.Claim);

test("with no fault, every claim is tested and holds", () => {
  const { status, claims } = sweepWith("function bestRadius(", "function bestRadius(");
  expect([status, withVerdict(claims, "held").length]).toEqual([0, 11]);
});

test.each([
  ["dense lights one vertex", "spreadOut(packed, 2 * r)", "spreadOut(packed, 2 * r, 1)", ["Theorem 2.1"]],
  ["dense picks close vertices", "spreadOut(packed, 2 * r)", "spreadOut(packed, 1)", ["Lemma 1"]],
  [
    "exhaustive skips short schedules",
    "for (let rounds = 1; ; rounds++)",
    "for (let rounds = 9; ; rounds++)",
    ["Theorem 3.1"],
  ],
  [
    "path-length lights one vertex",
    "burnPath(interior)",
    "burnPath(interior).slice(0, 1)",
    ["Theorem 3.2", "Corollary 3", "Corollary 4", "Corollary 5"],
  ],
  [
    "BurnGuess forgets activators",
    "succeeded: true, activators,",
    "succeeded: true, activators: activators.slice(0, 1),",
    ["Theorem 3.3", "Lemma 4"],
  ],
  ["BurnGuess gives up early", "if (i > g + 1)", "if (i > g >> 1 && g < 20)", ["Lemma 6"]],
  [
    "BurnGuess marks too little",
    "2 * g - i + 1 + this.#margin",
    "g < 20 ? 1 : 2 * g - i + 1 + this.#margin",
    ["Lemma 6"],
  ],
  [
    "Corollary 1 promises a quarter",
    "if delta >= 23 then b <= ceil(sqrt(n))",
    "if delta >= 23 then b <= ceil(sqrt(n)) / 4",
    ["Corollary 1"],
  ],
])("if %s, the report says what failed", (_, right, wrong, failed) => {
  expect(withVerdict(sweepWith(right, wrong).claims, "failed")).toEqual(expect.arrayContaining(failed));
});

test("runs in error show beside the verdicts that they could have changed", () => {
  const { status, claims, page } = sweepWith(
    "burnPath(interior)",
    "burnPath(interior.length > 800 ? [] : interior)",
  );
  const marked = claims.filter((row) => row["Unfinished runs"] === "1").map((row) => row.Claim);
  expect([status, marked]).toEqual([1, ["Theorem 3.2", "Corollary 4", "Corollary 5"]]);
  expect(page.match(/1 run in error or timed out/g)).toHaveLength(3);
});
