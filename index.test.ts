import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import Graphology from "graphology";
import createGraph from "ngraph.graph";
import { expect, test } from "vitest";
import * as library from "./index.ts";
import { ROOT, scratch } from "./testing/cli.ts";

const {
  bounds,
  burn,
  formatGraph,
  fromEdges,
  fromGraphology,
  fromNgraph,
  generate,
  parseGraph,
  runExperiment,
  verify,
} = library;

test("the library exports these names and no others", () => {
  expect(Object.keys(library).sort().join(" ")).toBe(
    "InputError bounds burn formatGraph fromEdges fromGraphology fromNgraph generate parseGraph readGraph runExperiment verify",
  );
});

test("pairs, ngraph, graphology and a file give the same graph", () => {
  const pairs = [
    ["a", "b"],
    ["b", "c"],
    ["c", "b"],
  ];
  const [ngraph, graphology] = [createGraph(), new Graphology()];
  for (const [u, v] of pairs) {
    ngraph.addLink(u, v);
    graphology.mergeEdge(u, v);
  }
  ngraph.addNode("alone");
  graphology.addNode("alone");
  const graph = fromEdges(pairs, ["alone"]);
  const result = burn(graph);
  expect(result).toMatchObject({ n: 4, m: 2, sequence: ["b", "alone"], optimal: true });
  for (const same of [
    fromNgraph(ngraph),
    fromGraphology(graphology),
    parseGraph(formatGraph(graph, "graphml")).graph,
  ]) {
    expect(verify(same, result)).toEqual({ valid: true, faults: [] });
  }
  expect(verify(graph, ["a", "alone"]).valid).toBe(false);
});

test("a generated graph keeps its decomposition", () => {
  expect(bounds(generate("grid", { rows: 3, cols: 40 })).bounds).toMatchObject({ pl: 3, path: 10 });
});

test("bad input is an InputError", () => {
  const graph = generate("path", { n: 3 });
  for (const call of [
    () => burn(graph, { timelimit: 1 }),
    () => burn(graph, { timeLimit: -1 }),
    () => burn({}),
    () => fromGraphology({}),
    () => parseGraph(5),
    () => fromEdges([[1]]),
  ]) {
    expect(call).toThrow(library.InputError);
  }
});

test("an experiment runs from the library", async () => {
  const place = scratch({ "c.yaml": "graphs: [{ family: path, n: [9, 10] }]\nalgorithms: exact" });
  const summary = await runExperiment(place.path("c.yaml"), { out: place.path("out"), report: false });
  expect(summary).toMatchObject({ graphs: 2, proven: 2, violations: 0 });
  expect(place.csv("out/results.csv").map((row) => row.rounds)).toEqual(["3", "4"]);
});

/** Everything that the files import, directly or not: our own files by their paths, packages by their names. */
function reach(files, found = new Set()) {
  for (const file of files.filter((each) => !found.has(each))) {
    found.add(file);
    if (!file.endsWith(".ts")) continue;
    const named = [...readFileSync(join(ROOT, file), "utf8").matchAll(/(?:from |import\()"([^"]+)"/g)].map(
      (match) => match[1],
    );
    reach(
      named.map((name) => (name.startsWith(".") ? relative(ROOT, join(ROOT, dirname(file), name)) : name)),
      found,
    );
  }
  return [...found];
}

const sources = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => join(folder, file));

test.each([
  ["core.ts", /^(node:|experiments|report|scripts)/],
  ["graph/formats", /^(node:|graph\/files)/],
  ["graph", /^(generators\/|algorithms|experiments|report|scripts)/],
  ["generators", /^(node:|algorithms|experiments|report|scripts)/],
  ["algorithms", /^(node:|generators\/|experiments|report|scripts)/],
  ["algorithms/check", /^algorithms\/(solver|paper|baselines|registry)/],
  ["experiments", /^(report|scripts)/],
  ["report", /^(graph|generators\/|algorithms|scripts|experiments\/(?!schema))/],
])("%s imports nothing that matches %s", (part, forbidden) => {
  const imported = reach(part.endsWith(".ts") ? [part] : sources(part));
  expect(imported.length).toBeGreaterThan(5);
  expect(imported.filter((name) => forbidden.test(name))).toEqual([]);
});
