import { existsSync, truncateSync, utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch } from "../../../testing/cli.ts";
import { config, RUN, SMALL } from "../../../testing/sweeps.ts";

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
