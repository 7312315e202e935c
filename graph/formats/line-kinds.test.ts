// A header or a second kind of line never becomes edges, and edges never become titles.
import { expect, test } from "vitest";
import { DOUBTED_KINDS, drawFile, READ_KINDS } from "../../testing/line-kinds.ts";
import { edgesOf } from "../graph.ts";
import { labelsOf } from "../labels.ts";
import { attempt } from "./format.ts";
import { parseGraph } from "./read.ts";

const FILES = Number(process.env.DIALECT_GRAPHS ?? 16);
const read = (text) => parseGraph(Buffer.from(text), "input").graph;
const pairSet = (rows) =>
  [...new Set(rows.filter(([u, v]) => u !== v).map(([u, v]) => [`${u}`, `${v}`].sort().join()))]
    .sort()
    .join(" ");

/** How many of the files are read. None may give other edges than its own. */
function countRead(write) {
  let count = 0;
  for (let seed = 0; seed < FILES; seed++) {
    const [text, rows] = write(drawFile(seed));
    const graph = attempt(() => read(text));
    if (!graph) continue;
    const edges = [...edgesOf(graph)].map((edge) => labelsOf(graph, edge));
    expect(pairSet(edges), text.slice(0, 500)).toBe(pairSet(rows));
    expect(graph.n).toBe(new Set(rows.flatMap((row) => row.slice(0, 2))).size);
    count++;
  }
  return count;
}

test.each(Object.entries(READ_KINDS))("%s: read", (_, write) => {
  expect(countRead(write)).toBeGreaterThanOrEqual(0.8 * FILES);
});

test.each(Object.entries(DOUBTED_KINDS))("%s: read right, or refused", (_, write) => {
  countRead(write);
});

const path = (length) => Array.from({ length }, (_, v) => `${v + 1} ${v + 2}\n`).join("");
const eachVertex = (n, value) => Array.from({ length: n }, (_, v) => `${v + 1} ${value(v)}\n`).join("");

test.each([
  ["decimals far down", `# edges\n${path(25_000)}\n1 0.5\n2 0.25\n`, 25_003],
  ["names", path(99) + eachVertex(100, (v) => `name${v}`), 100],
  ["classes", path(99) + eachVertex(100, (v) => v % 3), 100],
  ["ages", path(99) + eachVertex(100, (v) => 200 + ((37 * v) % 101)), 100],
  ["triples", `${path(99)}1 5 9\n2 7 4\n`, 100],
])("%s after the edges are refused at their line", (_, text, line) => {
  expect(() => read(text)).toThrow(`line ${line}: the lines change in kind`);
});

test.each([
  ["1 2\n2 3\n3,4\n4,5\n5,6\n", 3],
  ["a b\nb c\n1 2\n2 3\n3 4\n4 5\n5 6\n6 7\n", 2],
  ["5 6\nsource,target\n3,4\n4,5\n", 2],
])("the edges that open %j are not skipped as titles", (text, line) => {
  expect(() => read(text)).toThrow(`line ${line}: the lines change in kind`);
});

test.each([
  ["a path and three hubs", path(11) + eachVertex(12, (v) => 13 + (v % 3)), 15, 23],
  ["a triangle", "2 3\n1 3\n1 2\n", 3, 3],
  ["a comb", path(11) + eachVertex(12, (v) => 101 + v), 24, 23],
  ["a fan whose hub is 0", path(11) + eachVertex(12, () => 0), 13, 23],
  ["labels such as 1.2", "1 1.1\n1.1 1.2\n1.2 2\n2 2.1\n", 5, 4],
  ["a first edge with a comment", "1 2 # the first\n2 3\n", 3, 2],
  ["a cycle there and back", `4 4\n${path(3)}4 1\n2 1\n3 2\n4 3\n1 4\n`, 4, 4],
])("%s has lines of one kind", (_, text, n, m) => {
  expect(read(text)).toMatchObject({ n, m });
});

test("comments of any length may stand before DOT", () => {
  for (const comment of [`/*${"x ".repeat(60_000)}*/`, "// x\n".repeat(30_000), "# x\n".repeat(30_000)])
    expect(read(`${comment} graph { a -- b -- c }`)).toMatchObject({ n: 3, m: 2 });
});

test("lists under n may leave a vertex without neighbours", () => {
  expect(read("5\n2 4\n1\n\n1\n\n")).toMatchObject({ n: 5, m: 2 });
});
