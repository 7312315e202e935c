// Files that could pass for another graph.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, readCsv } from "../../testing/cli.ts";
import { fingerprint, offersIn } from "../../testing/dialects.ts";
import { made } from "../../testing/graphs.ts";
import { findComponents } from "../components.ts";
import { parseFile } from "../files/open.ts";
import { WRITERS } from "./write.ts";

const FOLDER = join(ROOT, "testing/samples/misread");
const read = (content, options) => parseFile(Buffer.from(content), "input", options).graph;
const sample = (file) => readFileSync(join(FOLDER, file));

/** The message, once each flag that it offers has given the n and m that it says. */
function refusal(content) {
  try {
    read(content);
  } catch ({ message }) {
    const offers = offersIn(message);
    expect(offers.length > 0).toBe(/--format|--columns/.test(message));
    for (const { options, n, m } of offers) expect(read(content, options)).toMatchObject({ n, m });
    return message;
  }
}

/** The samples that are refused, with what the message names. Where it names a flag, that gives the true graph. */
const REFUSALS = {
  "attr-linebreak.txt": [/markup/],
  "biadjacency-tall.txt": [/matrix/],
  "distance-inf.txt": [/--format matrix/, { format: "matrix" }],
  "dl-two-mode.dl": [/UCINET/],
  "edge-index-2xm.txt": [/--format edgeindex/, { format: "edgeindex" }],
  "gephi.gdf": [/GDF/],
  "grami.lg": [/GraMi/],
  "graphml-empty-target.graphml": [/line 4: this edge has an empty target/],
  "igraph-weighted.lgl": [/LGL/],
  "igraph.lgl": [/LGL/],
  "lfs-pointer.mtx": [/Git LFS .* git lfs pull/],
  "one-line-pairs.txt": [/--format pairs .* --format edgelist/, { format: "pairs" }],
  "ucinet-edgelist.dl": [/UCINET/],
  "ucinet-labels-matrix.dl": [/UCINET/],
  "yed.tgf": [/TGF/],
  "first-edge-own-component.txt": [/may be a header/, { format: "edgelist" }],
  "lad-diamond.txt": [/LAD/],
  "space-ends-tab-weight.txt": [/same separator/],
  "constant-first-columns.csv": [/15 rows give 1 edge/, { columns: "3,4" }],
  "hash-ids-unknown-header.csv": [/dropped as comments/, { format: "csv" }],
  "matrix-total-row-small.csv": [/matrix/],
  "matrix-digits-two-graphs.txt": [/one matrix in a file/],
  "graphs-jl.lg": [/may be a header/, { format: "counted" }],
  "trailing-semicolon.txt": [/"2;" looks like code/],
  "matrix-NA-row-id.csv": [/missing/, { format: "matrix" }],
  "dyads-with-zeros.csv": [/every pair has a row/],
  "pace-steiner.gr": [/PACE Steiner/],
  "formula-nocache.xlsx": [/A4 holds a formula without a stored value/],
  "errors.xlsx": [/B4 holds the error #N\/A/],
  "blank-iso-first.xlsx": [/margin, or vertices with no edge/],
  "header-edges-first.txt": [/line 1: this may be a header/, { format: "counted" }],
  "edges-then-values.txt": [/line 21: the lines change in kind/],
  "edges-then-orders.txt": [/line 7: the lines change in kind/],
  "gbk.zip": [/--member chooses one of/],
  "paxu.tar": [/--member .* "U\/réseau un.txt"/],
  "long-ustar.tar": [/--member chooses one of "x\/g.txt", "y\/g.txt"/],
};

test.each(readCsv(join(FOLDER, "expected.csv")))("$file: $outcome", ({ file, n, m, components, outcome }) => {
  const [message, options] = REFUSALS[file] ?? [];
  expect(message ? ["refuse", "either"] : ["read", "either"]).toContain(outcome);
  if (message) expect(refusal(sample(file))).toMatch(message);
  if (message && !options) return;
  const graph = read(sample(file), options);
  expect([graph.n, graph.m, findComponents(graph).count].join()).toBe([n, m, components].join());
  // All the samples on 9 vertices are one graph.
  if (n === "9") expect(fingerprint(graph)).toBe(fingerprint(read(sample("dashes.txt"))));
});

test.each([
  [
    "plant,pollinator\noak,bee\nelm,bee\n",
    /may be a header.*--format csv.*--format edgelist/,
    { format: "csv" },
    2,
  ],
  ["1,2\n2,3\nn/a,3\n", /all labels are numbers but "n\/a"/, { format: "edgelist" }, 3],
  ["Evelyn Jefferson E1\nLaura Mandeville E1\n", /if labels hold spaces/, { columns: "1,3" }, 2],
  ["10 9\n0 1\n1 2\n2 3\n", /cut short/, { format: "edgelist" }, 4],
  ["4 3\n3 2\n2 1\n1 0\n", /header for 4 vertices and 3 edges, or an edge/, { format: "edgelist" }, 4],
  ["900 0 1\n901 0 2\n902 1 2\n903 2 3\n", /--columns 2,3/, { columns: "2,3" }, 4],
  ["1500000020 1 2\n1500000020 2 3\n1500000040 1 3\n", /a time.*--columns 2,3/, { columns: "2,3" }, 3],
  ["1 7 2\n1 7 3\n2 7 3\n3 7 4\n", /relation.*--columns 1,3/, { columns: "1,3" }, 4],
  ["source,target\na,b\nsource,target\nb,c\n", /occur as labels too/, { format: "csv" }, 3],
  ["0 1 2\n1 0 1\n2 1 0\n", /distances/, { format: "matrix" }, 3],
  ["[[1, 3], [0, 2], [1, 3], [0, 2]]", /--format data .* --format lists/, { format: "lists" }, 4],
  [",x,y,z\nann,1,0,1\nbo,1,1,0\ncy,0,0,1\n", /bipartite/, { format: "matrix" }, 2],
  ["1 2 3 4\n2 3\n3 4\n", /--format adjlist/, { format: "edgelist" }, 3],
  ["u,v,start,end\n1,2,90,95\n2,3,92,99\n3,4,91,98\n4,5,95,99\n", /--columns 1,2/, { columns: "1,2" }, 4],
  ["src,dst,target\n11,12,0\n12,13,1\n13,14,0\n14,15,1\n15,16,1\n", /--columns 1,2/, { columns: "1,2" }, 5],
  [
    "src_port,dst_port,src_ip,dst_ip\n17007,443,10.0.0.0,10.0.0.1\n52824,80,10.0.0.1,10.0.0.2\n",
    /--columns 3,4/,
    { columns: "3,4" },
    2,
  ],
  [
    "day,home,away\n1 May,Ajax,PSV\n2 May,PSV,AZ\n3 May,AZ,Ajax\n",
    /with no header \(n = 5.*under a row of names \(n = 3/,
    { format: "csv", columns: "2,3" },
    3,
  ],
])("%j is refused, and a flag does as told", (content, message, options, m) => {
  expect(refusal(content)).toMatch(message);
  expect(read(content, options).m).toBe(m);
});

test.each([
  ["<!DOCTYPE html>\n<html><body>1 2</body></html>", /HTML page/],
  ["404: Not Found", /error message/],
  ['<?xml version="1.0"?>\n<gxl><graph/></gxl>', /XML with the root "gxl"/],
  ['{"name": "burnlab", "version": "1"}', /no graph/],
  ['{"x": [1, 2, 3], "y": [4, 5, 6]}', /no key of the dictionary/],
  ["[(i, i + 1) for i in range(9)]", /line 1/],
  ["edges = __import__('os').system('true')", /line 1/],
  ["[[0 1 0 ... 0 0 0]\n [1 0 1 ... 0 0 0]\n ...\n [0 0 0 ... 0 1 0]]", /line 1/],
  ['{"nodes": [{"id": "a"}], "links": [{"source": "a", "target": "b"}]}', /not among the nodes/],
  ["id,label\n1,oak\n2,elm\n3,ash\n", /table of vertices/],
  ["4 2\nAnn Bob\nBob Cy\n", /may be a header/],
  ["140 1500 1507\n140 1500 1514\n160 1507 1514\n160 1514 1521\n", /a time/],
  ["0.5 1 2\n0.9 1 3\n1.4 2 3\n", /a time/],
  ["1 1 2 1\n1 2 3 1\n1 3 4 1\n2 1 3 1\n2 4 5 1\n", /a type/],
  ["Regulator,Target,Source\nTP53,MDM2,TRRUST\nMYC,TP53,TRRUST\n", /--columns 1,2/],
  ["a,a,0\na,b,1\na,c,0\nb,a,1\nb,b,0\nb,c,1\nc,a,0\nc,b,1\nc,c,0\n", /value 0|loops/],
  [",A,B,C,Total\nA,0,1,0,1\nB,1,0,1,2\nC,0,1,0,1\nTotal,1,2,1,4\n", /totals/],
  ["from  to\n----  --\na     b\n", /markup/],
  ["[('a','knows','b'),('b','knows','c'),('c','knows','d')]", /column 3 holds vertices too/],
  ["0.51 0.25\n0.13 0.77\n0.90 0.42\n", /measurements/],
  ["ann,1,0,1\nbo,0,1,1\ncy,1,1,0\ndi,0,0,1\n", /bipartite/],
  ["source,1,2,3\n0,1,0,0\n1,0,1,0\n2,0,0,1\n", /different names/],
  ["source,3,4,5,6\n0,1,1,1,1\n1,1,1,1,1\n2,1,1,1,1\n", /cells of a matrix/],
  [",index,1,2,3,4\n0,1,0,1,1,1\n1,2,1,0,1,1\n2,3,1,1,0,1\n3,4,1,1,1,0\n", /cells of a matrix/],
  [",,0\na,a,0\na,b,1\na,c,0\nb,a,1\nb,b,0\nb,c,1\nc,a,0\nc,b,1\nc,c,0\n", /value 0|loops/],
  [",a,b,c,d\na,about 0,1,0,0\nb,1,0,1,0\nc,0,1,0,1\nd,0,0,1,0\n", /line 2: .*"about 0"/],
  ['from,to\nAnn Li,Bo Li\nBo Li,"Ann Li, Cy Li"\nCy Li,Bo Li\n', /line 3: a cell holds a list/],
  ['node,near\n"(0, 0)","[(0, 1)]"\n"(0, 1)","[(0, 0), (0, 2)]"\n"(0, 2)","[(0, 1)]"\n', /holds a list/],
  ["4 5 6\n4 5 6\n4 5 6\n1 2 3\n1 2 3\n1 2 3\n", /neighbours of one vertex/],
  ["A-B 4\nB-C 2\nC-D 7\n", /two values/],
  ["Source,Target,,Source,Target\n0,1,,5,6\n1,2,,6,7\n", /side by side/],
  ["#ai,#ml\ndata,#ai\n", /line 1: .* dropped as comments/],
  ["@a @b\n@a #c\n#c @d\n@b @d\n", /line 3: .* dropped as comments/],
  ["  (0, 1)\t1\n  (0, 2)\t1\n  :\t:\n  (9, 8)\t1\n", /markup/],
  ["#-\n# GMT now\n# \nAnn Li E1 E2\nBo Wu E2\nE1\nE2\n", /some neighbours have no row/],
  ["1.23457E+11,5\n5,6\n", /rounded/],
  ["Graph 1, order 4.\n  0 : 1;\n  1 : 0;\n", /cut short/],
  ["This folder holds the data of our paper.\nPlease cite it.\n", /line \d/],
])("%j is no graph", (content, message) => {
  expect(refusal(content)).toMatch(message);
});

test.each([
  ['0,"(0, 0)","(1, 0)"\n1,"(1, 0)","(1, 1)"\n2,"(1, 1)","(0, 1)"\n', 4, 3],
  [",,0\na,b,1\nb,c,1\nc,d,1\n", 4, 3],
  ["#-\n# GMT now\n# \nNew York\tEl Paso\tSan Diego\nEl Paso\nSan Diego\n", 3, 2],
  ["# 4\n1,2\n2,3\n3,4\n", 4, 3],
  ["\nGraph 1, order 3.\n3 2 1\n0 1  1 2\n", 3, 2],
  ["mentor,student,from,to\nAnn,Bo,1,2\nBo,Cy,2,3\nAnn,Di,1,4\n", 4, 3],
  ["x,y,source,target\n1,2,1,2\n2,3,2,3\n3,1,3,4\n", 4, 3],
  ["source,target,a,b,c\n0,1,0,1,1\n0,2,1,0,1\n0,3,1,1,0\n1,2,0,0,1\n", 4, 4],
])("%j has %i vertices and %i edges", (content, n, m) => {
  expect(read(content)).toMatchObject({ n, m });
});

test("graph6 that begins like JSON is graph6", () => {
  for (const n of [28, 60]) {
    const { graph } = made("chordal", { n });
    const text = [...WRITERS.graph6(graph, "")].join("");
    expect([text[0], fingerprint(read(text))]).toEqual([n === 28 ? "[" : "{", fingerprint(graph)]);
  }
});

test.each([
  ["a weighted path", (i) => [i, i + 1, 1 + ((i * 7) % 5)]],
  ["a timed path", (i) => [i, i + 1, i + 2]],
  ["a weighted star", (i) => [0, i + 1, 1 + ((i * 7) % 11)]],
  ["a star by its leaves", (i) => [i + 1, 0, 1 + ((i * 7) % 11)]],
  ["a named star", (i) => ["hub", `leaf${i}`, "friend"]],
  ["a tree by its parents", (i) => [i + 1, i >> 1, 1 + ((i * 7) % 3)]],
  ["ratings", (i) => [i >> 1, 5000 + i, 1 + (i % 5)]],
])("%s is an edge list, whatever its shape suggests", (_, row) => {
  for (const rows of [3, 4, 5, 9, 100, 3000]) {
    const text = Array.from({ length: rows }, (_, i) => row(i).join(" ")).join("\n");
    expect(read(text)).toEqual(read(text, { format: "edgelist" }));
  }
});

test.each([
  ["paxu.tar", "réseau un.txt"],
  ["long-ustar.tar", "x/g.txt"],
])("%s has the member %s", (file, member) => {
  expect(read(sample(file), { member })).toMatchObject({ n: 10, m: 9 });
});
