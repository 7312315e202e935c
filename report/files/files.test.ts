import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch } from "../../testing/cli.ts";
import { writeFigures, writeTables } from "./files.ts";

const figure = (id, changes = {}) => ({
  id,
  title: "李",
  caption: "",
  data: [{ x: 1 }],
  spec: { mark: "point", encoding: { x: { field: "x", type: "quantitative" } } },
  ...changes,
});

const listed = (place) => readdirSync(place.folder).filter((name) => !name.startsWith("."));

/** Writes the figures, and tells how many were drawn and what was noticed. */
async function write(place, figures, formats = ["svg", "pdf"]) {
  const seen = { drawn: 0, notices: [] };
  const onNotice = (notice) => seen.notices.push(notice);
  await writeFigures(place.folder, figures, { formats, onNotice, onProgress: (done) => (seen.drawn = done) });
  return seen;
}

test("only what changed is drawn again, and the folder ends as if all had been", async () => {
  const [place, anew] = [scratch(), scratch()];
  const first = await write(place, [figure("a"), figure("b")]);
  expect(first).toEqual({ drawn: 2, notices: [expect.stringContaining("lacks 李")] });
  const inode = statSync(place.path("a.pdf")).ino;
  expect(await write(place, [figure("a"), figure("b")])).toEqual({ ...first, drawn: 0 });
  const changes = {};
  for (const change of [
    { title: "B" },
    { data: [{ x: 2 }] },
    { size: { width: 200 } },
    { spec: { ...figure("b").spec, mark: "rule" } },
  ]) {
    Object.assign(changes, change);
    expect((await write(place, [figure("a"), figure("b", changes)])).drawn).toBe(1);
  }
  expect(statSync(place.path("a.pdf")).ino).toBe(inode);
  await write(anew, [figure("a"), figure("b", changes)]);
  const contents = ({ folder, path }) =>
    readdirSync(folder).map((name) => [name, readFileSync(path(name), "hex")]);
  expect(contents(place)).toEqual(contents(anew));
});

test("a file that is missing, altered, or newer than its record is drawn again", async () => {
  const place = scratch();
  await write(place, [figure("a")]);
  const [svg, record] = [place.read("a.svg"), place.read(".drawn")];
  for (const spoil of [
    () => rmSync(place.path("a.svg")),
    () => writeFileSync(place.path("a.svg"), svg.replace("white", "black")),
    () => writeFileSync(place.path(".drawn"), "{"),
    // This is what a stop leaves, if it comes between the files and their record.
    async () => {
      await write(place, [figure("a", { title: "other" })]);
      writeFileSync(place.path(".drawn"), record);
    },
  ]) {
    await spoil();
    expect([(await write(place, [figure("a")])).drawn, place.read("a.svg")]).toEqual([1, svg]);
  }
});

test("a folder has the formats that were asked for last, and CSV", async () => {
  const place = scratch();
  await write(place, [figure("a")], ["svg", "vl.json"]);
  expect(listed(place)).toEqual(["a.csv", "a.svg", "a.vl.json"]);
  await write(place, [figure("a")], ["pdf"]);
  expect(listed(place)).toEqual(["a.csv", "a.pdf"]);
});

test("further files come and go with the tables", () => {
  const place = scratch();
  writeTables(place.folder, [], [["runs.csv", ["a\n", "1\n"].values()]]);
  expect(place.read("runs.csv")).toBe("a\n1\n");
  writeTables(place.folder, []);
  expect(listed(place)).toEqual(["all.tex"]);
});

test("a table's files follow every change to it", () => {
  const place = scratch();
  const table = {
    id: "t",
    title: "T",
    caption: "",
    columns: [{ title: "x" }],
    rows: [["first"], ["second"]],
  };
  writeTables(place.folder, [table]);
  writeTables(place.folder, [{ ...table, dataOnlyRows: new Set([0]) }]);
  writeTables(place.folder, [{ ...table, dataOnlyRows: new Set([1]) }]);
  expect(place.read("t.tex").match(/first|second/g)).toEqual(["first"]);
});
