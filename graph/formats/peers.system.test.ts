// Files as NetworkX, igraph and nauty write and read them.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readGraphFile } from "../../experiments/files.ts";
import { ROOT, scratch } from "../../testing/cli.ts";
import { made } from "../../testing/graphs.ts";
import { adjacency } from "../../testing/oracles.ts";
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
