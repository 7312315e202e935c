import { spawnSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  existsSync,
  readdirSync,
  symlinkSync,
  truncateSync,
  utimesSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch } from "../../testing/cli.ts";
import { config, RUN, SMALL, size, start, until } from "../../testing/sweeps.ts";
import { isAlive } from "./run/processes.ts";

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

test("results of different code are not reused", () => {
  const place = scratch({ "s.yaml": SMALL });
  place.burnlab(...RUN, "out");
  for (const part of ["dist", "package.json", "experiments/smoke.yaml"])
    cpSync(join(ROOT, part), place.path(`copy/${part}`), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), place.path("copy/node_modules"), "junction");
  const copy = () =>
    spawnSync(process.execPath, ["copy/dist/bin/burnlab.js", ...RUN, "out"], {
      cwd: place.folder,
      encoding: "utf8",
    });
  expect(copy().stdout).toContain("18 reused");
  appendFileSync(place.path("copy/dist/algorithms/paper/dense.js"), "// edited\n");
  expect(copy()).toMatchObject({
    stderr: expect.stringContaining("different code"),
    stdout: expect.not.stringContaining("reused"),
  });
});

test("a live sweep keeps others out; a dead one leaves no worker and blocks nobody", async () => {
  const place = scratch({
    "s.yaml": config("{ family: path, n: 5 }", "[{ module: stuck.mjs }]"),
    "stuck.mjs": `import { existsSync, writeFileSync } from "node:fs";
      export default () => { if (existsSync("pid")) return [0]; writeFileSync("pid", String(process.pid)); for (;;); };`,
  });
  const first = start(place, ...RUN, "out");
  await until(() => size(place.path("pid")) > 0);
  expect(place.burnlab(...RUN, "out")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`process ${first.pid}`),
  });
  first.kill("SIGKILL");
  await until(() => !isAlive(Number(place.read("pid"))));
  expect(place.burnlab(...RUN, "out").status).toBe(0);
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

test("shards merge to the bytes of a single run, and merge names what is wrong", () => {
  const place = scratch({ "s.yaml": SMALL, "t.yaml": `${SMALL}seed: 2\n` });
  place.burnlab(...RUN, "single");
  for (const index of [1, 2, 3, 4]) place.burnlab(...RUN, `p${index}`, "--shard", `${index}/4`);
  place.burnlab("run", "t.yaml", "--out", "foreign", "--shard", "2/4");
  const merge = (...folders) => place.burnlab("merge", ...folders, "--out", "all", "--no-report");
  expect(merge("p1", "p3")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("missing shards 2/4, 4/4"),
  });
  expect(merge("p1", "foreign", "p3", "p4")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("another config"),
  });
  expect(existsSync(place.path("all"))).toBe(false);
  expect(merge("p4", "p2", "p1", "p3").status).toBe(0);
  expect(place.read("all/results.csv")).toBe(place.read("single/results.csv"));
  expect(place.burnlab(...RUN, "all").stdout).toContain("18 reused");
  truncateSync(place.path("p3/runs.jsonl"), 100);
  expect(merge("p1", "p2", "p3", "p4").stderr).toContain("unfinished shard 3/4");
  expect(place.burnlab(...RUN, "p0", "--shard", "0/4").status).toBe(2);
});

test("a shard waits out the lock of a dead node, and other runs are refused at once", () => {
  const lock = "out/.lock_7_1_0_another-node";
  const place = scratch({ "s.yaml": SMALL, [lock]: "" });
  expect(place.burnlab(...RUN, "out").stderr).toContain(
    "in use by another sweep (process 7 on another-node)",
  );
  const nearlyExpired = new Date(Date.now() - 118_000);
  utimesSync(place.path(lock), nearlyExpired, nearlyExpired);
  expect(place.burnlab(...RUN, "out", "--shard", "1/2").status).toBe(0);
});

test("failures are tried again under another slurm.memory, and merge takes the newest", () => {
  const text = (memory) =>
    `${config("{ family: path, n: [4, 5] }", "[{ module: own.mjs }]")}slurm: { memory: ${memory} }`;
  const place = scratch({
    "s.yaml": text("1G"),
    "own.mjs": 'export default ({ n }) => n === 4 ? [0] : process.kill(process.pid, "SIGKILL");',
  });
  const merge = () => place.burnlab("merge", "p1", "p2", "--out", "all", "--no-report");
  for (const index of [1, 2]) place.burnlab(...RUN, `p${index}`, "--shard", `${index}/2`);
  merge();
  place.write("s.yaml", text("2G"));
  const left = () => place.burnlab(...RUN, "all", "--dry-run").stdout;
  expect(left()).toMatch(/^path_n5_r1: own\n1 run on/);
  place.burnlab(...RUN, "p2", "--shard", "2/2", "--reuse", "all");
  merge();
  expect(left()).toMatch(/^0 runs/);
});
