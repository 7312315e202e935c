// Options, trials, TypeScript and claims, in real sweeps.
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch } from "../../../../testing/cli.ts";
import { RUN } from "../../../../testing/sweeps.ts";
import { importModule } from "../../../modules/import-module.ts";
import { loadConfig } from "../../plan/config/load.ts";

const MODULE = `import path from "node:path";
import type { ModuleAlgorithm } from "burnlab";
import { Pick } from "./pick.js";
const plan: ModuleAlgorithm<{ path: number }> = (graph, { seed, options }) => [(seed + options.path + Pick.First) % graph.n];
export default path.sep ? plan : undefined;`;

test("each option and trial gets its own row and seed, and more trials compute only the new runs", () => {
  const echo = JSON.stringify([
    process.execPath,
    "-e",
    "process.exitCode = 1; console.error(process.argv.slice(1, 3).join())",
    "x{v}",
    "{seed}",
  ]);
  const config = (trials) => `name: s\nseed: 5\ngraphs: [{ family: path, n: 30 }]\nalgorithms:
  - { module: own.ts, options: { path: [0, 1] }, trials: ${trials} }
  - { name: local-search, options: { budget: [0.000001, 10] } }
  - { name: echo, command: ${echo}, options: { v: [1.10, "{seed}"] } }
claims:\n  never: rounds("own") < b\n  always: b = ceil(sqrt(n)) and radius = 15 and leaves = max_degree`;
  const place = scratch({ "s.yaml": config(1), "own.ts": MODULE, "pick.ts": "export enum Pick { First }" });
  expect(place.burnlab(...RUN, "out").stdout).toContain(
    "claim “never”: failed on 1 of 1 graph\nclaim “always”: held on 1 graph\n",
  );
  place.write("s.yaml", config(3));
  expect(place.burnlab(...RUN, "out").stdout).toContain("6 reused from the folder, 4 computed");
  const rows = place.csv("out/results.csv");
  expect(rows.map(({ algorithm, options, trial }) => `${algorithm} ${options} ${trial}`)).toEqual([
    ...["0 1", "0 2", "0 3", "1 1", "1 2", "1 3"].map((end) => `own path=${end}`),
    ...["local-search budget=0.000001 1", "local-search budget=10 1", "echo v=1.10 1", 'echo v="{seed}" 1'],
  ]);
  expect([
    rows[0].trial_seed,
    new Set(rows.slice(0, 3).map((row) => row.trial_seed)).size,
    rows[8].note.slice(-7),
    rows[9].note.slice(-9),
  ]).toEqual(["5", 3, "x1.10,5", "x{seed},5"]);
  const lit = place
    .read("out/runs.jsonl")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  for (const { options, trial, trial_seed } of rows.slice(0, 6)) {
    const { activators } = lit.find((run) => run.options === options && (run.trial ?? 1) === Number(trial));
    expect(activators).toEqual([String(1 + ((Number(trial_seed) + Number(options.at(-1))) % 30))]);
  }
  place.write("pick.ts", "export enum Pick { First = 1 }");
  expect(place.burnlab(...RUN, "out", "--dry-run").stdout).toContain("6 runs on 1 graph");
});

test.each([
  ["own.ts", "\nexport default (a: number => [0];", /^error: own.ts does not load: .*\(own.ts:2\)\n$/],
  ["own.mjs", "process.exit(3);", /^error: own.mjs does not load: .*status 3\n$/],
  ["own.mjs", "export const plan = () => [0];", /^error: own.mjs needs a function as its default export\n$/],
])("%s with %j stops the sweep once, before any run", (name, code, message) => {
  const place = scratch({
    "s.yaml": `graphs: [{ family: path, n: [3, 4] }]\nalgorithms: [dense, { module: ${name} }]`,
    [name]: code,
  });
  expect(place.burnlab(...RUN, "out")).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(existsSync(place.path("out"))).toBe(false);
});

test.each([
  ["algorithms: [{ name: dense, options: { budget: 1 } }]", /line 2: dense has no options/],
  [
    "algorithms: [{ name: exact, options: { budgt: 1 } }]",
    /line 2: unknown key "budgt" \(did you mean "budget"/,
  ],
  ["algorithms: [{ name: exact, trials: 0 }]", /line 2: trials must be a whole number of at least 1/],
  ["algorithms: [{ name: exact, options: 3 }]", /line 2: options must be a mapping/],
  [
    "algorithms: [{ command: [./s.yaml], options: { k: 1 } }]",
    /line 2: no argument of command holds "\{k\}"/,
  ],
  ["claims:\n  a: b < n\n  z: b < nn", /line 4: at character 5 .*unknown word "nn"/],
  [
    'algorithms: dense\nclaims: [b < 9, rounds("exact") < 9]',
    /line 3: .*unknown algorithm "exact"; allowed: dense/,
  ],
])("%j is refused", async (line, cause) => {
  await expect(
    loadConfig(scratch({ "s.yaml": `graphs: [{ family: path, n: 3 }]\n${line}` }).path("s.yaml")),
  ).rejects.toThrow(cause);
});

test.each([
  ["own.cts", "export = (_: unknown) => [0];"],
  ["own.cts", "module.exports = (_: unknown) => [0];"],
  ["own.mts", "export default await Promise.resolve((_: unknown) => [0]);"],
])("%s with %j loads", async (name, code) => {
  expect((await importModule(scratch({ [name]: code }).path(name))).default()).toEqual([0]);
});
