import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { Random } from "../../graph/random.ts";
import { CLI, scratch } from "../../testing/cli.ts";
import { config, RUN, SMALL, size, start, until } from "../../testing/sweeps.ts";
import { isAlive } from "./run/processes.ts";

test("killed at 20 seeded points, a sweep ends with the results of an unbroken one", async () => {
  const place = scratch({
    "s.yaml": config("{ family: chordal, n: 80, repeats: 50 }", "[dense, exact, { module: slow.mjs }]"),
    "slow.mjs": "export default () => new Promise((done) => setTimeout(done, 40, [0]));",
  });
  expect(place.burnlab(...RUN, "unbroken").status).toBe(0);
  const journal = place.path("broken/runs.jsonl");
  const total = size(place.path("unbroken/runs.jsonl"));
  const random = new Random("kill points");
  const points = Array.from({ length: 20 }, () => random.below(0.9 * total)).sort((a, b) => a - b);
  let killed = 0;
  for (const point of points) {
    const child = start(place, ...RUN, "broken");
    const closed = once(child, "close");
    const goal = Math.max(point, size(journal) + 1);
    await until(() => size(journal) >= goal || child.exitCode !== null);
    child.kill(random.chance(0.7) ? "SIGKILL" : "SIGINT");
    const [status] = await closed;
    expect([null, 130, 0]).toContain(status);
    if (status !== 0) killed++;
    if (random.chance(0.4)) truncateSync(journal, size(journal) - 1 - random.below(200));
  }
  expect(killed).toBeGreaterThanOrEqual(18);
  expect(place.burnlab(...RUN, "broken")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("reused"),
  });
  expect(place.read("broken/results.csv")).toBe(place.read("unbroken/results.csv"));
  expect(place.read("broken/runs.jsonl").trim().split("\n").map(JSON.parse)).toHaveLength(150);
});

test("a write that fails, as on a full disk, is reported and resumed", () => {
  const place = scratch({ "s.yaml": SMALL });
  place.burnlab(...RUN, "unbroken");
  const limited = spawnSync(
    "sh",
    ["-c", 'ulimit -f 12 && exec "$@"', "sh", process.execPath, CLI, ...RUN, "out"],
    {
      cwd: place.folder,
      encoding: "utf8",
    },
  );
  expect(limited).toMatchObject({ status: 2, stderr: expect.stringContaining("the same command resumes") });
  expect(existsSync(place.path("out/results.csv"))).toBe(false);
  expect(place.burnlab(...RUN, "out").stdout).toMatch(/\d+ reused/);
  expect(place.read("out/results.csv")).toBe(place.read("unbroken/results.csv"));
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
