import { existsSync, readdirSync, rmSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { burnlab, scratch } from "../../../testing/cli.ts";
import { startSlurm } from "../../../testing/slurm.ts";

const CONFIG = `name: cluster
graphs: [{ family: tree, n: [20, 21, 22, 23, 24, 25] }]
algorithms: [dense, { module: gate.mjs }]
slurm: { shards: 3, partition: main, time: "0:10:00", memory: 500M }
`;
// The graph with 24 vertices is the second of shard 2. Its run waits for as long as the file "closed" is there.
const GATE = `import { existsSync, writeFileSync } from "node:fs";
export default async (graph) => {
  const file = (name) => new URL(name, import.meta.url);
  while (graph.n === 24 && existsSync(file("closed"))) await new Promise((done) => setTimeout(done, 50, writeFileSync(file("waiting"), "")));
  return [0];
};`;

test("a cancelled task is named by the merge, and is all that is submitted again", {
  timeout: 240_000,
}, async () => {
  const slurm = await startSlurm();
  onTestFinished(slurm.stop, 60_000);
  const place = scratch({ "c.yaml": CONFIG, "gate.mjs": GATE, closed: "" });
  const out = "it's 100%j $(out)";
  const submit = () =>
    burnlab(["run", "c.yaml", "--slurm", "--out", out], { cwd: place.folder, env: slurm.env });
  const patiently = (check) => vi.waitFor(check, { timeout: 90_000, interval: 300 });
  const drained = () => patiently(() => expect(slurm.call("squeue", "-h")).toBe(""));

  const first = submit();
  expect(first).toMatchObject({ status: 0, stdout: expect.stringContaining("submitted shards 1-3") });
  const [, job] = /as job (\d+)/.exec(first.stdout);
  await patiently(() => expect(existsSync(place.path("waiting"))).toBe(true));
  expect(slurm.call("squeue", "-h", "-j", `${job}_2`, "-o", "%P %l %m")).toBe("main 10:00 500M");
  expect(submit().stdout).toContain("nothing to submit");

  slurm.call("scancel", `${job}_2`);
  await drained();
  const log = readdirSync(place.path(`${out}/slurm`)).find((name) => /^merge.*log$/.test(name));
  expect(place.read(`${out}/slurm/${log}`)).toContain("unfinished shard 2/3");

  rmSync(place.path("closed"));
  expect(submit().stdout).toContain("submitted shards 2 as");
  await drained();
  place.burnlab("run", "c.yaml", "--out", "single", "--no-report");
  expect(place.read(`${out}/results.csv`)).toBe(place.read("single/results.csv"));
  expect(existsSync(place.path(`${out}/report.html`))).toBe(true);
  expect(submit().stdout).toContain("is complete");
});
