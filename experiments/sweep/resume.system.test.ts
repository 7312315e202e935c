import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch } from "../../testing/cli.ts";
import { config, RUN, SMALL } from "../../testing/sweeps.ts";

test("widening computes only the new runs, and narrowing loses none", () => {
  const place = scratch({ "s.yaml": SMALL });
  place.burnlab(...RUN, "out");
  const before = place.csv("out/results.csv");
  const wide = config("{ family: path, n: 9 }, { family: tree, n: [45, 30, 60], repeats: 4 }");
  place.write("s.yaml", wide);
  const journal = place.read("out/runs.jsonl");
  expect(place.burnlab(...RUN, "out", "--dry-run").stdout).toMatch(
    /^path_n9_r1: dense, tree-length, exact\n[^$]*21 runs on 7 graphs/,
  );
  expect(place.read("out/runs.jsonl")).toBe(journal);
  expect(place.burnlab(...RUN, "out").stdout).toContain("18 reused from the folder, 21 computed");
  expect(place.csv("out/results.csv")).toEqual(expect.arrayContaining(before));

  place.write("s.yaml", SMALL);
  place.burnlab(...RUN, "out");
  expect([place.csv("out/results.csv"), place.read("out/runs.jsonl").trim().split("\n").length]).toEqual([
    before,
    18,
  ]);
  place.write("s.yaml", wide);
  expect(place.burnlab(...RUN, "out").stdout).toContain("39 reused from the folder, 0 computed");
});

test("a changed file, module, import or damaged line is computed again, aloud", () => {
  const place = scratch({
    "s.yaml": config("{ files: g.txt }, { family: path, n: 5 }", "[dense, { module: own.mjs }]"),
    "g.txt": "1 2\n",
    "own.mjs": 'import { first } from "./first.mjs"; export default () => [first];',
    "first.mjs": "export const first = 0;",
  });
  place.burnlab(...RUN, "out");
  const again = () => place.burnlab(...RUN, "out");
  place.write("g.txt", "1 2\n2 3\n");
  expect(again()).toMatchObject({
    stderr: expect.stringContaining("g.txt has changed"),
    stdout: expect.stringContaining("2 reused"),
  });
  expect(place.csv("out/results.csv")[0].n).toBe("3");
  place.write("first.mjs", "export const first = 1;");
  expect(again()).toMatchObject({
    stderr: expect.stringContaining("own has changed"),
    stdout: expect.stringContaining("2 reused"),
  });
  place.write("out/runs.jsonl", place.read("out/runs.jsonl").replace("{", "?"));
  expect(again()).toMatchObject({
    stderr: expect.stringContaining("1 damaged line"),
    stdout: expect.stringContaining("3 reused"),
  });
});

test("a folder that holds something else is left as it is", () => {
  const place = scratch({
    "s.yaml": SMALL,
    "other.yaml": SMALL.replace("name: s", "name: other"),
    "mine/results.csv": "my own",
  });
  expect(place.burnlab(...RUN, "mine")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not a sweep's"),
  });
  expect([readdirSync(place.path("mine")), place.read("mine/results.csv")]).toEqual([
    ["results.csv"],
    "my own",
  ]);
  place.burnlab("run", "other.yaml", "--no-report", "--out", "out");
  expect(place.burnlab(...RUN, "out")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the sweep "other"'),
  });
});
