import { expect, test } from "vitest";
import { graphOf } from "../../testing/graphs.ts";
import { bagLists, isDecomposition } from "../../testing/oracles.ts";
import { isPath } from "../decomposition/decomposition.ts";
import { Structure } from "../structure.ts";
import { parseDecomposition } from "./tree-decomposition.ts";

const cycle = graphOf(5, [
  [0, 1],
  [1, 2],
  [2, 3],
  [3, 4],
  [4, 0],
]);
const parse = (text, graph = cycle) => parseDecomposition(Buffer.from(text), "c.td", graph);
const BAGS = "b 1 1 3 4\nb 2 1 2 3\nb 3 1 4 5\n";

test("a decomposition whose tree is a path serves as both, without its empty bags", () => {
  const { decomposition } = parse(`c five\ns td 4 3 5\n${BAGS}b 4\n1 2\n1 3\n4 1\n`);
  expect([
    isDecomposition(cycle, decomposition),
    isPath(decomposition),
    bagLists(decomposition).length,
  ]).toEqual([true, true, 3]);
  const structure = new Structure(cycle, { decomposition });
  expect([
    structure.pathDecomposition.method,
    structure.treeDecomposition.method,
    structure.tl.length,
  ]).toEqual(["given", "given", 2]);
});

test("bags numbered from 1 fit a graph numbered from 0, with a note", () => {
  const { decomposition, notes } = parse(`s td 3 3 5\n${BAGS}1 2\n1 3\n`, { ...cycle, labels: 0 });
  expect([isDecomposition(cycle, decomposition), notes.length]).toEqual([true, 1]);
});

test.each([
  [`s td 3 3 5\n${BAGS}1 2\n2 3\n`, /vertex 4 is in bags . and ., but not in bag 2 between them/],
  ["s td 2 3 5\nb 1 1 2 3\nb 2 3 4 5\n1 2\n", /no bag holds both ends of the edge 1 – 5/],
  ["s td 1 4 5\nb 1 1 2 3 4\n", /vertex 5 is in no bag/],
  ["s td 1 5 5\nb 1 1 2 3 4 9\n", /line 2: bag 1 holds "9"/],
  [`s td 3 3 5\n${BAGS}1 2\n1 3\n2 3\n`, /line 7: the edge between bags 2 and 3 closes a cycle/],
  [`s td 3 3 5\n${BAGS}1 2\n`, /no edges join bag 3 to bag 1/],
  [`s td 4 3 5\n${BAGS}`, /bag 4 of 4 is never given/],
  [`s td 3 3 5\n${BAGS}b 2 1\n`, /line 5: bag 2 was given before, on line 3/],
  [`s td 3 3 6\n${BAGS}`, /of 6 vertices, but the graph has 5/],
  ["s td 1000000000000 3 5\n", /cannot hold/],
  ["1 2\n", /line 1: expected a line such as "s td/],
])("%j is refused, naming what is at fault", (text, cause) => {
  expect(() => parse(text)).toThrow(cause);
});
