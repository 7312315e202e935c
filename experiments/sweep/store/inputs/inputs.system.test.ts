import {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { burnlab, ROOT, scratch } from "../../../../testing/cli.ts";
import { graphKey, plannedGraphs } from "../../plan/experiment.ts";
import { lineText } from "../../plan/inputs/graph-lines.ts";
import { keptGraph } from "../../plan/kept-graph.ts";

const FILES = {
  "work/data/named.txt": 'z y\ny x\nx "w v"\n"w v" u\nu u\n',
  "work/data/list.g6": "DQc\nDhc\nD~{\n",
  "work/data/broken.mtx": "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n1 9\n",
  "far/path.txt": "1 2\n2 3\n3 4\n4 5\n",
  "far/path.td": "s td 2 3 5\nb 1 1 2 3\nb 2 3 4 5\n1 2\n",
  "work/package.json": '{ "type": "module" }',
  "work/lib/parent.js": "export const parent = (v, random) => Math.floor(random() * v);",
  "work/sweep/trees.ts": `import { parent } from "../lib/parent.js";
    export const parameters = ["n"];
    export default ({ n }: { n: number }, random: () => number) =>
      ({ n, edges: Array.from({ length: n - 1 }, (_, i) => [i + 1, parent(i + 1, random)]) });`,
  "work/sweep/all.mjs": `import { readFileSync } from "node:fs";
    const first = Number(readFileSync(new URL("first.txt", import.meta.url), "utf8"));
    export default ({ n }) => Array.from({ length: n }, (_, v) => (v + first) % n);`,
  "work/sweep/first.txt": "1",
  "work/sweep/one.sh": "#!/bin/sh\necho 1\n",
  "far/two.cjs": "console.log(2);",
};

const configFor = (place) => `# As typed.
name: mixed
seed: 7
budget: 0.01
graphs:
  - { files: ../data/* }
  - { files: ${place.path("far/path.txt")}, decomposition: ${place.path("far/path.td")} }
  - { module: trees.ts, n: 30, repeats: 2 }
  - { family: grid, rows: 10, cols: 10 }
algorithms:
  - path-length
  - local-search
  - { module: all.mjs, dependsOn: first.txt }
  - { command: [./one.sh] }
  - { command: [node, ${place.path("far/two.cjs")}] }
`;

function sweep(...flags) {
  const place = scratch(FILES);
  place.write("work/sweep/mixed.yaml", configFor(place));
  chmodSync(place.path("work/sweep/one.sh"), 0o755);
  const run = (config, out, ...more) => place.burnlab("run", config, "--out", out, "--no-report", ...more);
  const first = run("work/sweep/mixed.yaml", "out", ...flags);
  expect(first.stdout).toMatch(/\d+ ok/);
  const removeSources = () => {
    for (const name of ["work", "far"]) rmSync(place.path(name), { recursive: true });
  };
  const editManifest = (edit) => {
    const manifest = JSON.parse(place.read("out/manifest.json"));
    edit(manifest);
    place.write("out/manifest.json", JSON.stringify(manifest));
  };
  const planned = (id) =>
    [...plannedGraphs(JSON.parse(place.read("out/manifest.json")).experiment)].find((each) => each.id === id);
  return { ...place, run, removeSources, editManifest, planned };
}

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort();

test("a folder that has moved repeats its sweep without the sources, and so does the repeat", () => {
  const place = sweep("--seed", "3");
  expect(place.read("out/inputs/config.yaml")).toBe(configFor(place));
  place.removeSources();
  renameSync(place.path("out"), place.path("moved"));
  const results = place.read("moved/results.csv");
  expect(place.run("moved", "second").stderr).toContain("runs the folder's code");
  rmSync(place.path("moved"), { recursive: true });
  place.run("second", "third");
  expect([place.read("second/results.csv"), place.read("third/results.csv")]).toEqual([results, results]);
  expect(place.run("third", "third").stderr).toContain("another folder");

  place.write("third/inputs/code/work/lib/parent.js", "export const parent = () => 0;");
  expect(place.run("third", "fourth").stderr).toContain("parent.js is missing or has been altered");
});

test("--seed gives what that seed in the config gives, also on a folder", () => {
  const place = sweep();
  place.write("work/sweep/mixed.yaml", configFor(place).replace("seed: 7", "seed: 8"));
  place.run("work/sweep/mixed.yaml", "edited");
  place.removeSources();
  place.run("out", "reseeded", "--seed", "8");
  expect(place.read("reseeded/results.csv")).toBe(place.read("edited/results.csv"));
  expect(place.read("reseeded/results.csv")).not.toBe(place.read("out/results.csv"));
  expect(place.run("out", "reseeded", "--seed", "8", "--dry-run").stdout).toContain("\n0 runs on 0 graphs");
});

test("a resumed sweep leaves intact inputs alone, mends damaged ones, and drops those of an earlier config", () => {
  const place = sweep();
  const inputs = place.path("out/inputs");
  const stamps = () => filesIn(inputs).map((name) => statSync(join(inputs, name)).mtimeMs);
  const lines = () => place.read("out/inputs/graphs.jsonl").trim().split("\n").sort();
  const [before, intact] = [stamps(), lines()];
  place.run("work/sweep/mixed.yaml", "out");
  expect(stamps()).toEqual(before);

  place.write("out/inputs/graphs.jsonl", intact.slice(1).join("\n").replace("H4sI", "H4sJ"));
  rmSync(join(inputs, "code/work/lib"), { recursive: true });
  place.run("work/sweep/mixed.yaml", "out");
  expect([lines(), stamps().length]).toEqual([intact, before.length]);

  place.write("less.yaml", "name: mixed\ngraphs: [{ files: far/path.txt }]\nalgorithms: [greedy]");
  place.run("less.yaml", "out");
  expect([readdirSync(inputs).sort(), lines().length]).toEqual([["config.yaml", "graphs.jsonl"], 1]);
});

test("merged shards hold the inputs of the whole sweep", () => {
  const place = sweep();
  for (const index of [1, 2]) place.run("work/sweep/mixed.yaml", `part${index}`, "--shard", `${index}/2`);
  place.removeSources();
  place.burnlab("merge", "part1", "part2", "--out", "merged", "--no-report");
  expect(filesIn(place.path("merged/inputs"))).toEqual(filesIn(place.path("out/inputs")));
  place.run("merged", "again");
  expect(place.read("again/results.csv")).toBe(place.read("out/results.csv"));
  rmSync(place.path("part2/inputs/graphs.jsonl"));
  expect(place.burnlab("merge", "part1", "part2", "--out", "other").stderr).toContain("unfinished shard 2/2");
});

test("a graph that should be in the folder and is not is an error", () => {
  const place = sweep();
  const kept = (id) => keptGraph(place.planned(id), { folder: place.path("out") });
  expect(kept("broken.mtx").lacking).toContain("could not be built");
  const intact = place.read("out/inputs/graphs.jsonl");
  place.write("out/inputs/graphs.jsonl", intact.replaceAll('"kept"', '"too-large"'));
  expect(() => kept("named.txt")).toThrow("missing or has been altered");
  rmSync(place.path("out/inputs/graphs.jsonl"));
  expect(() => kept("trees_n30_r1")).toThrow("missing or has been altered");
  place.write("elsewhere.jsonl", intact);
  symlinkSync(place.path("elsewhere.jsonl"), place.path("out/inputs/graphs.jsonl"));
  expect(() => kept("named.txt")).toThrow("missing or has been altered");
});

test("--data supplies a graph that is too large to keep, if its hash is right", () => {
  const place = sweep();
  const graph = place.planned("path.txt");
  const others = place.read("out/inputs/graphs.jsonl").replace(/^.*"path\.txt".*\n/m, "");
  const line = { key: graphKey(graph), graph: graph.id, code: "", status: "too-large", data: "" } as const;
  place.write("out/inputs/graphs.jsonl", others + lineText(line));
  const kept = (data) => keptGraph(graph, { folder: place.path("out"), data: data && place.path(data) });
  expect(kept(undefined).lacking).toContain("--data");
  renameSync(place.path("far"), place.path("near"));
  expect(kept("near").structure.pl.length).toBe(2);
  expect(place.run("out", "again").stderr).toContain("holds only the hash of path.txt");
  place.run("out", "again", "--data", "near");
  expect(place.read("again/results.csv")).toBe(place.read("out/results.csv"));
  place.write("near/path.txt", "1 2\n");
  expect(kept("near").lacking).toContain("has no path.txt with the hash");
});

test("a folder of an earlier release takes its files from --data", () => {
  const place = sweep();
  place.editManifest((manifest) => delete manifest.inputs);
  rmSync(place.path("out/inputs"), { recursive: true });
  const info = (...words) => place.burnlab("info", "out", "--graph", ...words);
  expect(info("named.txt").stderr).toContain("earlier release");
  expect([info("named.txt", "--data", "work").status, info("list.g6#2").status]).toEqual([0, 0]);
  place.run("out", "again", "--data", "work/sweep");
  expect(place.read("again/results.csv")).toBe(place.read("out/results.csv"));
});

test("burn DIR --graph gives each row, and the other commands take the same graph", () => {
  const place = sweep();
  place.removeSources();
  const runs = place.read("out/runs.jsonl").trim().split("\n").map(JSON.parse);
  const ours = runs.filter(
    ({ algorithm, status }) => /^(path-length|local-search)$/.test(algorithm) && status === "ok",
  );
  expect(ours).toHaveLength(16);
  for (const { graph, algorithm, rounds, guarantee, sequence } of ours) {
    const { stdout } = place.burnlab("burn", "out", "--graph", graph, "--algorithm", algorithm, "--json");
    expect(JSON.parse(stdout), `${algorithm} on ${graph}`).toMatchObject({ rounds, guarantee, sequence });
  }
  const on = (command, id, ...more) => place.burnlab(command, "out", "--graph", id, ...more);
  expect(on("info", "path.txt").stdout).toMatch(/pl +2 \(given\)/);
  expect(on("verify", "named.txt", "--sequence", "x,z,u").stdout).toContain("valid: burns");
  expect(on("model", "named.txt", "--rounds", "3").status).toBe(0);
  expect(on("generate", "named.txt").stdout).toContain('x "w v"\n');
  expect(on("generate", "list.g6#3", "--format", "graph6").stdout).toBe("D~{\n");
  expect(on("burn", "tres_n30_r2").stderr).toContain('did you mean "trees_n30_r2"?');
  expect(place.burnlab("burn", "out").stderr).toContain("--graph ID");
});

test("a config from standard input is kept", () => {
  const place = scratch({ "g.txt": "1 2\n" });
  const input = "name: piped\ngraphs: [{ files: g.txt }]\nalgorithms: [greedy]\n";
  burnlab(["run", "-", "--out", "out", "--no-report"], { cwd: place.folder, input });
  expect(place.read("out/inputs/config.yaml")).toBe(input);
  expect(existsSync(place.path("out/inputs/code"))).toBe(false);
});

test("a copy of a shipped config plans the same runs", () => {
  const place = scratch({ "copy.yaml": readFileSync(join(ROOT, "experiments/paper.yaml")) });
  const plan = (config) => place.burnlab("run", config, "--dry-run").stdout;
  expect(plan("paper")).toContain("dense-bound.txt");
  expect(plan("copy.yaml").replace(/^.*burnlab's own files.*\n/, "")).toBe(plan("paper"));
});
