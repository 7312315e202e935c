import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as xlsx from "@e965/xlsx";
import Zip from "adm-zip";
import { Header } from "tar";
import { expect, test } from "vitest";
import { ROOT, scratch } from "../../testing/cli.ts";
import { labelsOf } from "../labels.ts";
import { parseFile } from "./open.ts";

const [PATH, TRIANGLE] = ["1 2\n2 3\n3 4\n", "a b\nb c\nc a\n"];
const read = (bytes, member) => parseFile(bytes, "input", { member });
const size = ({ graph }) => [graph.n, graph.m];

function zip(files) {
  const archive = new Zip();
  for (const [name, content] of Object.entries(files)) archive.addFile(name, Buffer.from(content));
  return archive.toBuffer();
}
function createTar(files) {
  const entries = files.flatMap(({ name, data }) => {
    const [header, size] = [Buffer.alloc(512), data.length];
    new Header({ path: name, size, type: "File" }).encode(header);
    return [header, Buffer.from(data), Buffer.alloc(-size & 511)];
  });
  return Buffer.concat([...entries, Buffer.alloc(1024)]);
}
const tar = (files) => gzipSync(createTar(Object.entries(files).map(([name, data]) => ({ name, data }))));

function workbook(sheets) {
  const book = xlsx.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    xlsx.utils.book_append_sheet(book, xlsx.utils.aoa_to_sheet(rows), name);
  return xlsx.write(book, { type: "buffer", bookType: "xlsx" });
}

test.each([zip, tar])("an archive gives its one graph, or lists the candidates", (pack) => {
  const beside = { "d/README.txt": TRIANGLE, "d/meta.g": TRIANGLE, "__MACOSX/d/._g": "x" };
  expect(read(pack({ ...beside, "d/out.g": PATH }))).toMatchObject({
    graph: { n: 4 },
    notes: ['read "d/out.g"'],
  });
  expect(size(read(pack({ "g.txt.gz": gzipSync(PATH) })))).toEqual([4, 3]);
  const two = pack({ ...beside, "d/a.txt": PATH, "d/b.txt": TRIANGLE });
  expect(() => read(two)).toThrow(
    'has 2 files that may be the graph; --member chooses one of "d/a.txt", "d/b.txt"',
  );
  expect([size(read(two, "b.txt")), size(read(two, "d/a.txt"))]).toEqual([
    [3, 3],
    [4, 3],
  ]);
  expect(() => read(two, "c.txt")).toThrow('has no file "c.txt"');
  expect(() => read(pack(beside))).toThrow("has no graph");
});

test("an archive that is damaged or cut short is never read", () => {
  const long = Array.from({ length: 300 }, (_, i) => `${i} ${i + 1}\n`).join("");
  const bzip2 = readFileSync(join(ROOT, "testing/samples/misread/edges.txt.bz2"));
  for (const whole of [zip({ "g.txt": long }), tar({ "g.txt": long }), bzip2]) {
    const flipped = Buffer.from(whole);
    flipped[40] ^= 4;
    for (const bytes of [flipped, whole.subarray(0, whole.length >> 1)])
      expect(() => read(bytes)).toThrow(/damaged or cut short/);
  }
  const two = createTar([
    { name: "a.txt", data: PATH },
    { name: "b.txt", data: long },
  ]);
  // Between two files, and within one.
  for (const end of [1024, 1700]) expect(() => read(two.subarray(0, end))).toThrow(/damaged or cut short/);
});

test("a v7 tar, which has no magic word, is known by its checksum", () => {
  const bytes = createTar([{ name: "g.txt", data: PATH }]).fill(0, 257, 512);
  const sum = bytes
    .fill(" ", 148, 156)
    .subarray(0, 512)
    .reduce((total, byte) => total + byte, 0);
  bytes.write(`${sum.toString(8).padStart(6, "0")}\0`, 148);
  expect(size(read(bytes))).toEqual([4, 3]);
  expect(() => read(bytes.subarray(0, 1024))).toThrow(/damaged or cut short/);
});

test("zeros after a bzip2 stream are padding, and do not hide a cut", () => {
  const whole = readFileSync(join(ROOT, "testing/samples/misread/edges.txt.bz2"));
  for (const zeros of [1, 2, 7, 512].map((length) => Buffer.alloc(length))) {
    expect(read(Buffer.concat([whole, zeros]))).toEqual(read(whole));
    expect(size(read(Buffer.concat([whole, whole, zeros])))).toEqual(size(read(whole)));
    for (const cut of [2, 10, 20])
      expect(() => read(Buffer.concat([whole.subarray(0, -cut), zeros]))).toThrow(/damaged or cut short/);
  }
});

test("the limit on unpacking holds before anything is unpacked", () => {
  const bytes = zip({ "g.txt": PATH });
  bytes.writeUInt32LE(2 ** 30, bytes.indexOf("PK\x01\x02", 0, "latin1") + 24);
  expect(() => read(bytes)).toThrow("unpacks to more than the limit");
  expect(() => read(zip({ "a.zip": zip({ "b.zip": zip({ "c.zip": zip({ g: PATH }) }) }) }))).toThrow(
    "nest deeper",
  );
});

test("a workbook gives an edge table or a matrix, with its numbers as they are stored", () => {
  const edges = [
    [],
    [null, "Weight", "Source", "Target"],
    [null, 0.5, 123456789012, "a, b"],
    [null, 1, 123456789013, "a, b"],
  ];
  const matrix = [[null, "x", "y", "z"], ["x", null, 1], ["y", true], ["z"]];
  expect(labelsOf(read(workbook({ edges, empty: [] })).graph, [0, 1, 2])).toEqual([
    "123456789012",
    "a, b",
    "123456789013",
  ]);
  expect(() => read(workbook({ edges, matrix }))).toThrow(/2 sheets .* "edges", "matrix"/);
  expect(size(read(workbook({ edges, matrix }), "matrix"))).toEqual([3, 1]);
  expect(size(read(zip({ "book.xlsx": workbook({ edges, matrix }) }), "matrix"))).toEqual([3, 1]);
});

test("a sweep skips a folder's readme aloud, and takes a member of an archive", () => {
  const place = scratch({
    "data/README.md": "Two words\n",
    "data/g.txt": PATH,
    "two.zip": zip({ "a.txt": PATH, "b.txt": TRIANGLE }),
    "s.yaml": "graphs: [{ files: data }, { files: two.zip, member: b.txt }]\nalgorithms: exact\n",
  });
  expect(place.burnlab("run", "s.yaml", "--out", "out", "--no-report")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/skipped data.README\.md/),
  });
  expect(place.csv("out/results.csv").map((row) => row.n)).toEqual(["4", "3"]);
});
