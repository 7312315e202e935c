// Sweeps under an imitation of Windows' file rules. wine.system.test.ts runs Windows' own Node.
import { appendFileSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { burnlab, preloading, ROOT, scratch } from "../cli.ts";
import { config, RUN } from "../sweeps.ts";

const RULES = join(ROOT, "testing/windows-rules.cjs");
const onWindows = (place, args, more = {}) =>
  burnlab(args, { cwd: place.folder, env: preloading(RULES, more) });
const trees = (sizes) => config(`{ family: tree, n: [${sizes}] }`, "[dense]");

test("a sweep resumes after a torn line, and compacts its journal", () => {
  const place = scratch({ "s.yaml": trees("20, 30"), "out/.DS_Store": "", "out/Thumbs.db": "" });
  expect(onWindows(place, [...RUN, "out"]).status).toBe(0);
  appendFileSync(place.path("out/runs.jsonl"), '{"key":"to');
  place.write("s.yaml", trees("30, 40"));
  expect(onWindows(place, [...RUN, "out"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("1 reused"),
  });
  const graphs = (name) =>
    place
      .read(`out/${name}`)
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).graph);
  expect([graphs("runs.jsonl"), graphs("runs.archive.jsonl")]).toEqual([
    ["tree_n30_r1", "tree_n40_r1"],
    ["tree_n20_r1"],
  ]);
});

test("a file that a spreadsheet holds is named in one line, and the same command then finishes", () => {
  const place = scratch({ "s.yaml": trees("20") });
  const run = ["run", "s.yaml", "--out", "out"];
  onWindows(place, run);
  place.write("s.yaml", trees("20, 30"));
  for (const name of ["results.csv", "claims.csv"]) {
    const { status, stderr } = onWindows(place, run, { HELD_OPEN: name });
    expect([status, stderr.match(/^error.*|^\s+at /gm)]).toEqual([
      2,
      [expect.stringContaining(`${name}: is open in another program`)],
    ]);
  }
  expect(onWindows(place, [...RUN, "out"]).stdout).toContain("2 reused from the folder, 0 computed");
  expect(readdirSync(place.path("out")).filter((name) => /partial|lock/.test(name))).toEqual([]);
  expect([place.read("out/tables/claims.csv")[0], place.read("out/results.csv")[0]]).toEqual(["\ufeff", "g"]);
});

test("without the PNG renderer's binary, the rest of the report is written", () => {
  const place = scratch({
    "s.yaml": trees("20"),
    "no-binary.cjs": `require.extensions[".node"] = () => { throw new Error("not found"); };`,
  });
  const { status, stderr } = burnlab(["run", "s.yaml", "--out", "out"], {
    cwd: place.folder,
    env: preloading(place.path("no-binary.cjs")),
  });
  expect([status, stderr]).toEqual([0, expect.stringContaining("no PNG files are written")]);
  const figure = place.path("out/figures/dense-against-bound");
  expect([
    existsSync(`${figure}.svg`),
    existsSync(`${figure}.png`),
    place.read("out/report.html").includes('.png">'),
  ]).toEqual([true, false, false]);
});
