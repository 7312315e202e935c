// Files as NetworkX, igraph and nauty write and read them.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch } from "../../testing/cli.ts";
import { drawGraph, fingerprint } from "../../testing/dialects.ts";
import { graphOf, made } from "../../testing/graphs.ts";
import { adjacency } from "../../testing/oracles.ts";
import { parseFile, readGraphFile } from "../files/open.ts";
import { fromEdges } from "../input/adapters.ts";
import { InputError } from "../input/errors.ts";
import { labelOf } from "../labels.ts";
import { parseGraph } from "./read.ts";
import { WRITERS } from "./write.ts";

const peers = (mode, cwd) =>
  JSON.parse(execFileSync("/usr/bin/python3", [join(ROOT, "testing/peer-files.py"), mode], { cwd }));
const degrees = (graph) => adjacency(graph).map((near) => near.length);
const ascending = (values) => values.toSorted((a, b) => a - b);
const written = (graph, format) => [...WRITERS[format](graph, "a test")].join("");

test("every file of NetworkX and igraph gives their degrees, under their names", () => {
  const place = scratch();
  const expected = peers("write", place.folder);
  const files = readdirSync(place.folder);
  expect(files).toHaveLength(16);
  for (const file of files) {
    const { graph } = readGraphFile(place.path(file));
    expect(ascending(degrees(graph)), file).toEqual(ascending(Object.values(expected)));
    if (file.includes("named"))
      expect(Object.fromEntries(degrees(graph).map((d, v) => [labelOf(graph, v), d])), file).toEqual(
        expected,
      );
  }
});

test("NetworkX and igraph read our files", () => {
  const { graph } = made("chordal", { n: 200 });
  const place = scratch(
    Object.fromEntries(Object.keys(WRITERS).map((format) => [format, written(graph, format)])),
  );
  expect(peers("read", place.folder)).toEqual(Array(5).fill(ascending(degrees(graph))));
});

test("graph6 and sparse6 agree with nauty byte for byte, at every size where the encoding changes", () => {
  const nauty = (program, args, input) =>
    execFileSync(`nauty-${program}`, ["-q", ...args], { input, encoding: "utf8", maxBuffer: 2 ** 28 });
  const small = [1, 2, 3, 4, 5].map((n) => nauty("geng", [String(n)]));
  const random = [8, 16, 17, 32, 62, 63, 64, 300].map((n) =>
    nauty("genrang", ["-g", "-S1", `-e${n >> 1}`, String(n), "40"]),
  );
  const dense = [...small, ...random].join("");
  const sparse = nauty("copyg", ["-s"], dense).split("\n");
  for (const [i, line] of dense.trim().split("\n").entries()) {
    expect(written(parseGraph(Buffer.from(line), "g6").graph, "sparse6")).toBe(`${sparse[i]}\n`);
    expect(written(parseGraph(Buffer.from(sparse[i]), "s6").graph, "graph6")).toBe(`${line}\n`);
  }
  const long = nauty("genspecialg", ["-s", "-p300000"]);
  expect(written(parseGraph(Buffer.from(long), "s6").graph, "sparse6") === long).toBe(true);
});

const DRAWN = Array.from({ length: 120 }, (_, seed) => drawGraph(seed));

/** Reads `[dialect, bytes, true graph]`s, and returns the dialects that were ever refused. */
function refusedAmong(cases) {
  const [refused, wrong] = [[], []];
  for (const [dialect, bytes, truth] of cases) {
    try {
      if (fingerprint(parseFile(bytes, dialect).graph) !== fingerprint(truth))
        wrong.push([dialect, String(bytes)]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refused.push(dialect);
    }
  }
  console.log(`${cases.length} files, ${refused.length} refused`);
  expect(wrong).toEqual([]);
  return [...new Set(refused)].sort();
}

test("what NetworkX, igraph, pandas, NumPy and SciPy write gives the true graph, or a refusal", () => {
  const place = scratch({
    "graphs.json": JSON.stringify(DRAWN.map(({ n, edges, names }) => ({ n, edges, names }))),
  });
  execFileSync("/usr/bin/python3", [join(ROOT, "testing/peer-dialects.py")], { cwd: place.folder });
  const cases = readdirSync(place.folder)
    .filter((file) => /^\d/.test(file))
    .map((file) => {
      const [index, kind, dialect] = file.split("_");
      const { n, edges } = DRAWN[index];
      return [
        dialect,
        readFileSync(place.path(file)),
        kind === "edges" ? fromEdges(edges) : graphOf(n, edges),
      ];
    });
  expect(refusedAmong(cases)).toEqual(["igraph-adjlist", "igraph-leda", "igraph-lgl"]);
});

test("every form of showg gives the true graph, or a refusal", () => {
  const forms = [
    "",
    "-a",
    "-A",
    "-e",
    "-d",
    "-c",
    "-t",
    "-at",
    "-At",
    "-o1",
    "-e -o1",
    "-l20",
    "-e -l20",
    "-q",
    "-aq",
    "-Aq",
    "-eq",
    "-dq",
  ];
  const cases = DRAWN.flatMap(({ n, edges }) =>
    forms.map((form) => {
      const input = written(graphOf(n, edges), "graph6");
      return [
        form,
        execFileSync("nauty-showg", form.split(" ").filter(Boolean), { input }),
        graphOf(n, edges),
      ];
    }),
  );
  expect(refusedAmong(cases).filter((form) => !form.endsWith("q"))).toEqual([]);
});
