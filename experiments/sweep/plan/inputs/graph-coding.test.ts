import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { EdgeList, edgesOf } from "../../../../graph/graph.ts";
import { labelsOf } from "../../../../graph/labels.ts";
import { Random } from "../../../../graph/random.ts";
import { Structure } from "../../../../graph/structure.ts";
import { decodeGraph, encodeGraph } from "./graph-coding.ts";

const packed = (coded) => gzipSync(JSON.stringify(coded)).toString("base64");

/** The example in graph-coding.ts. Folders hold this format, so it must keep its meaning. */
const EXAMPLE = {
  labels: ["a", "b", "c", "d"],
  later: [2, 1, 1, 0],
  gaps: [1, 1, 1, 1],
  bags: [
    [0, 1, 2],
    [2, 3],
  ],
  parents: [-1, 0],
  notes: [],
};

test("the documented example is a triangle with a pendant vertex", () => {
  const { structure, decomposition } = decodeGraph(packed(EXAMPLE));
  const edges = [...edgesOf(structure.graph)].map((edge) => labelsOf(structure.graph, edge).join(""));
  expect(edges).toEqual(["ab", "ac", "bc", "cd"]);
  expect([...decomposition.vertices]).toEqual([0, 1, 2, 2, 3]);
  expect(structure.pathDecomposition.method).toBe("given");
});

test("a graph comes back with its edges, its labels and its order", () => {
  const random = new Random("coding", 1);
  for (let trial = 0; trial < 100; trial++) {
    const n = 1 + random.below(30);
    const edges = new EdgeList();
    for (let count = random.below(3 * n); count > 0; count--) edges.add(random.below(n), random.below(n));
    const names = Array.from(random.permutation(n), (v) => `${v}\n"é`);
    const graph = edges.build(n, trial % 2 ? names : trial);
    const back = decodeGraph(encodeGraph({ structure: new Structure(graph), notes: ["a note"] }));
    expect([back.structure.graph, back.notes]).toEqual([graph, ["a note"]]);
  }
});

test.each([
  [{ gaps: [1, 1, 1, 2] }, "outside the graph"],
  [{ gaps: [1, 0, 1, 1] }, "whole numbers"],
  [{ gaps: [1, 1, 1] }, "miscounted"],
  [{ labels: ["a", "b", "c", "a"] }, "each vertex once"],
  [{ bags: [[0, 1, 2], [3]] }, "no bag holds both ends"],
  [{ parents: [-1] }, "no tree"],
])("%j is refused", (change, cause) => {
  expect(() => decodeGraph(packed({ ...EXAMPLE, ...change }))).toThrow(cause);
});
