// What users keep between releases: seeds, configs and output folders. Never change an expectation here to
// make a test pass. Add a migration, or a new parameter.
import { createHash } from "node:crypto";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadConfig } from "../../experiments/sweep/plan/config/load.ts";
import { FAMILIES } from "../../generators/registry.ts";
import { formatGraph, generate } from "../../index.ts";
import { ROOT, scratch } from "../cli.ts";

const GRAPHS = [
  ["interval", { n: 900 }, "20ad3dc94a34"],
  ["interval", { n: 900, diameter: 30 }, "c52886c8867b"],
  ["chordal", { n: 900 }, "a1b343e47bdf"],
  ["chordal", { n: 900, diameter: 30 }, "2fb5cd29bb24"],
  ["tree", { n: 900 }, "c557a044d1da"],
  ["tree", { n: 900, diameter: 30 }, "ae5fd30490fa"],
  ["grid", { rows: 7, cols: 5 }, "48b79b0f045d"],
  ["min-degree", { n: 300, delta: 5 }, "8ce5a82579b7"],
  ["min-degree", { n: 300, diameter: 9 }, "ee14b8f20cb9"],
  ["min-degree", { n: 300, delta: 5, diameter: 140 }, "f7b5953ed7bb"],
  ["path", { n: 30 }, "4ec9b8d16f9d"],
  ["cycle", { n: 30 }, "22c9b5ae3962"],
  ["complete", { n: 9 }, "97205bbfc8eb"],
  ["spider", { legs: 3, length: 5 }, "28799a315daf"],
  ["thick-spider", { delta: 3, r: 7 }, "fd6e0606b8d0"],
  ["path-forest", { n: 60, paths: 5 }, "18db9f76aa2f"],
  ["disjoint-cliques", { cliques: 4, size: 3 }, "21dd69697a76"],
  ["ladder", { rungs: 9 }, "a635d6e9b3a5"],
  ["balanced-tree", { depth: 4 }, "f461a56d9007"],
  ["clique-circle", { cliques: 4, size: 4 }, "2adc0a472532"],
  ["path-like", { n: 300, pl: 6 }, "29f7c3735773"],
  ["path-like", { n: 300, pl: 6, diameter: 70 }, "ae965e9c97b1"],
  ["tree-like", { n: 300, tl: 4 }, "93fa41b57cb5"],
  ["tree-like", { n: 300, tl: 4, diameter: 70 }, "770737552d81"],
  ["dense-tree", { n: 303, delta: 4 }, "d4909ffa22d4"],
  ["comb", { spine: 9, teeth: 3 }, "de02322d388e"],
  ["thick-spider", { delta: 3, r: 7, shuffled: 1 }, "0c7c7fa5b7e4"],
  ["hypercube", { dimension: 5 }, "d8741fbc1ea4"],
  ["torus", { rows: 4, cols: 7 }, "863e1a1a7ce7"],
  ["theta", { first: 1, second: 4, third: 9 }, "05b3aab26037"],
  ["gnp", { n: 300, p: 0.02 }, "41ba17928398"],
  ["preferential", { n: 300, attach: 2 }, "bf05d6d025e1"],
  ["geometric", { n: 300, radius: 0.1 }, "760ca82789e7"],
  ["small-world", { n: 90, rewire: 0.3 }, "421f8a063d49"],
  ["spider", { lengths: [1, 2, 9] }, "4d19893f908a"],
  ["path-forest", { lengths: [7, 1, 2] }, "b32e9c12c66b"],
  ["petersen", { outer: 11, jump: 3 }, "52dfb6275b67"],
  ["circulant", { n: 20, jumps: [1, 3, 10] }, "ef9724cae0a4"],
  ["hamming", { dimension: 3, size: 3 }, "abd7f92a5ee4"],
  ["regular", { n: 300, degree: 3 }, "f7406da63c90"],
  ["regular", { n: 40, degree: 31 }, "5be4a15d941f"],
  ["cactus", { n: 300 }, "4e9570b3e751"],
  ["watts-strogatz", { n: 90, rewire: 0.3 }, "459673d6a79e"],
  ["watts-strogatz", { n: 20, degree: 16, rewire: 0.5 }, "30ff3c36af1f"],
];

test.each(GRAPHS)("%s %j with seed 42 is the graph that it always was", (family, values, hash) => {
  const text = formatGraph(generate(family, { ...values, seed: 42 }), "sparse6");
  expect(createHash("sha256").update(text).digest("hex").slice(0, 12)).toBe(hash);
});

test("every family is pinned", () => {
  expect(new Set(GRAPHS.map(([family]) => family))).toEqual(new Set(FAMILIES.map(({ name }) => name)));
});

test("a config and a folder of format version 1 open whole", () => {
  const place = scratch();
  cpSync(join(ROOT, "testing/stored"), place.folder, { recursive: true });
  const [before, journal] = [place.csv("v1/results.csv"), place.read("v1/runs.jsonl").trim().split("\n")];
  expect(place.burnlab("report", "v1", "--claim", "b <= radius + 1", "--claim", "b <= n").stdout).toMatch(
    /7 without a value.*\n.*held on 7/,
  );
  expect(place.read("v1/report.html")).toContain("proven on 7 of 7 graphs");
  expect(place.burnlab("merge", "v1", "--out", "merged", "--no-report").status).toBe(0);
  expect(place.csv("merged/results.csv")).toMatchObject(before);

  // Later code computes its own results on the same graphs, and keeps the old runs.
  expect(place.burnlab("run", "v1.yaml", "--out", "v1", "--no-report").status).toBe(0);
  const facts = ({ graph, algorithm, seed, m, lower_bound }) => [graph, algorithm, seed, m, lower_bound];
  const after = place.csv("v1/results.csv");
  expect(after.map(facts)).toEqual(before.map(facts));
  expect(Object.keys(after[0]).slice(0, Object.keys(before[0]).length)).toEqual(Object.keys(before[0]));
  const journals = readdirSync(place.path("v1")).filter((name) => name.endsWith(".jsonl"));
  expect(journals.flatMap((name) => place.read(`v1/${name}`).split("\n"))).toEqual(
    expect.arrayContaining(journal),
  );
});

test("a folder of a later format is refused, and left as it is", () => {
  const place = scratch({ "out/manifest.json": '{ "formatVersion": 999 }' });
  expect(place.burnlab("run", "smoke", "--out", "out")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("upgrade burnlab"),
  });
  expect(place.read("out/manifest.json")).toContain("999");
});

test("a user's module keeps its name when a family or an algorithm of ours gets the same", async () => {
  const place = scratch({
    "c.yaml": "graphs: [{ module: torus.mjs }]\nalgorithms: [all, { module: two-hop.mjs }]",
    "torus.mjs": "export default () => ({ n: 2, edges: [[0, 1]] });",
    "two-hop.mjs": "export default () => [0];",
  });
  const { sources, algorithms } = (await loadConfig(place.path("c.yaml"))).experiment;
  expect([sources, algorithms.filter(({ name }) => name === "two-hop")]).toMatchObject([
    [{ family: "torus" }],
    [{ module: {} }],
  ]);
});
