import { join } from "node:path";
import { expect, test } from "vitest";
import { burnlab, ROOT, scratch } from "../../../../testing/cli.ts";

test("the shipped examples run, and generate rebuilds a module's graph", () => {
  const place = scratch();
  expect(place.burnlab("run", join(ROOT, "examples/own.yaml")).status).toBe(0);
  const rows = place.csv("results/own/results.csv");
  expect(rows.slice(0, 4)).toMatchObject([
    { family: "caterpillar", algorithm: "path-length", pl: "1" },
    { algorithm: "exact", optimal: "true" },
    { algorithm: "eccentric", within_guarantee: "true" },
    { algorithm: "hubs", status: "ok" },
  ]);
  expect(place.read("results/own/figures/ranking-caterpillar.svg")).toContain("hubs");
  const input = burnlab([
    "generate",
    join(ROOT, "examples/caterpillar.mjs"),
    "--n=200",
    "--spine=20",
    `--seed=${rows[0].seed}`,
  ]).stdout;
  const stored = JSON.parse(
    place
      .read("results/own/runs.jsonl")
      .split("\n")
      .find((line) => /spine20_r1","algorithm":"exact/.test(line)),
  );
  place.write("run.json", JSON.stringify(stored));
  expect(burnlab(["verify", "-", place.path("run.json")], { input }).status).toBe(0);
});

test("a family that is not reproducible gives errors, and no mixed numbers", () => {
  const family = (last) =>
    `export default () => ({ n: 40, edges: [...Array(39).keys()].map((v) => [v + 1, Math.floor(v * ${last})]) });`;
  const config = (algorithms) =>
    `graphs: [{ module: noisy.mjs }, { module: fickle.mjs }]\nalgorithms: [${algorithms}]`;
  const fickle = `import { existsSync } from "node:fs"; ${family('(existsSync("later") ? 0 : 1)')}`;
  const place = scratch({
    "c.yaml": config("exact"),
    "noisy.mjs": family("Math.random()"),
    "fickle.mjs": fickle,
  });
  place.burnlab("run", "c.yaml", "--no-report");
  place.write("later", "");
  place.write("c.yaml", config("exact, dense"));
  expect(place.burnlab("run", "c.yaml", "--no-report").status).toBe(1);
  expect(place.csv("results/c/results.csv").slice(1)).toMatchObject([
    { status: "error", note: expect.stringContaining("two graphs for one seed") },
    { status: "ok", upper_bound: "7" },
    { status: "error", note: expect.stringContaining("not reproducible") },
  ]);
});

test.each([
  ["algorithms: [{ command: python3 own.py }]", /line 2: command must be a list/],
  ["algorithms: [{ command: [no-such-program] }]", /line 2: no program "no-such-program" on the PATH/],
  ["algorithms: [{ module: missing.mjs }]", /line 2: .*missing.mjs: no such file/],
  ["algorithms: [{ module: own.mjs, name: dense }]", /line 2: the name dense is taken/],
  ["slurm: { time: soon }", /line 2: time must be minutes/],
])("%s is refused", (line, cause) => {
  const place = scratch({ "c.yaml": `graphs: [{ family: path, n: 3 }]\n${line}`, "own.mjs": "" });
  expect(place.burnlab("run", "c.yaml")).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
});

test("the order of the config has no bearing on the order of the runs, and no algorithm is always first", () => {
  const [ran, reversed] = ["dense, exhaustive", "exhaustive, dense"].map((algorithms) => {
    const place = scratch({
      "c.yaml": `graphs: [{ family: tree, n: 5, repeats: 12 }]\nalgorithms: [${algorithms}]`,
    });
    place.burnlab("run", "c.yaml", "--no-report", "--jobs=1");
    expect(place.csv("results/c/results.csv")[0].algorithm).toBe(algorithms.split(",")[0]);
    return place
      .read("results/c/runs.jsonl")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).algorithm);
  });
  expect(ran).toEqual(reversed);
  expect(new Set(ran.filter((_, place) => place % 2 === 0)).size).toBe(2);
});
