import Graphology from "graphology";
import createGraph from "ngraph.graph";
import { expect, test } from "vitest";
import * as library from "../../index.ts";
import { scratch } from "../cli.ts";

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
    "InputError bounds burn formatGraph fromEdges fromGraphology fromNgraph generate parseGraph readGraph runExperiment verify verifyFolder",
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
