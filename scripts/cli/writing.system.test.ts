// Every command that writes a file, with bad places, special files and a full disk.
import { spawnSync } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { burnlab, CLI, scratch } from "../../testing/cli.ts";

const FILES = { g: "1 2\n2 3\n", "s.yaml": "graphs: [{ family: tree, n: [20, 30] }]\nalgorithms: [dense]" };

/** In the script, `burnlab` is the command. */
const shell = (place, script) =>
  spawnSync("sh", ["-c", `burnlab() { "$NODE" "$CLI" "$@"; }; ${script}`], {
    cwd: place.folder,
    encoding: "utf8",
    env: { ...process.env, NODE: process.execPath, CLI },
  });

const contents = (place) =>
  readdirSync(place.folder, { recursive: true })
    .filter((name) => statSync(place.path(name)).isFile())
    .map((name) => [name, readFileSync(place.path(name), "base64")]);

// Each of these would work for minutes, or fail for another cause, if it tried the place last.
test.each([
  ["hunt --claim=b<n --family=tree --steps=100000000 --out=g", "g: is a file, not a folder"],
  ["hunt dense --family=min-degree --out=g/a/b", "g/a/b: part of the path is a file, not a folder"],
  ["conjecture --rounds=16 --proof=d.svg", "d.svg: is a folder, not a file"],
  ["conjecture --rounds=16 --proof=missing/p", "missing: no such file or folder"],
  ["burn absent --html=d.svg", "d.svg: is a folder, not a file"],
  ["burn absent --html=g/page.html", "g/page.html: part of the path is a file, not a folder"],
  ["plot absent --x=n --y=b --out=d.svg", "d.svg: is a folder, not a file"],
])("%s is refused before the work", (command, message) => {
  const place = scratch({ ...FILES, "d.svg/inside": "" });
  expect(burnlab(command.split(" "), { cwd: place.folder, timeout: 20_000 })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: `error: ${message}\n`,
  });
});

test("a write that runs out of room names its file, and changes none", () => {
  const place = scratch(FILES);
  const commands = [
    ["run s.yaml --out out", /out\/\S+/],
    ["report out", /out\/report\.html/],
    ["plot out --x n --y b --out f.png", /f\.png/],
    ["burn g --html page.html", /page\.html/],
    ["conjecture --rounds 7 --proof p", /p/],
  ];
  for (const [command, file] of commands) {
    expect(shell(place, `burnlab ${command}`).status).toBe(0);
    const before = contents(place);
    const { status, stderr } = shell(place, `ulimit -f 2; burnlab ${command}`);
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(`error: ${file.source}: the file would be larger`),
    ]);
    expect(contents(place)).toEqual(before);
  }
  expect(shell(place, "burnlab generate tree --n 9 > /dev/full").stderr).toMatch(/standard output: no space/);
});

test("hunt prints a graph that it cannot save", () => {
  const place = scratch();
  const { status, stderr } = shell(
    place,
    "ulimit -f 1; burnlab hunt --claim 'n < 300' --family grid --n 400 --out .",
  );
  expect([status, readdirSync(place.folder)]).toEqual([2, []]);
  expect(stderr.match(/^\d+ \d+$/gm).length).toBeGreaterThanOrEqual(299);
});

test("links, modes, pipes and standard output survive a write", () => {
  const place = scratch({ "real/old": "old" });
  const prove = "burnlab conjecture --rounds 3 --proof";
  const { stdout } = shell(place, `${prove} plain`);
  const proof = place.read("plain");
  chmodSync(place.path("real/old"), 0o640);
  for (const name of ["old", "new"]) {
    symlinkSync(`real/${name}`, place.path(name));
    shell(place, `${prove} ${name}`);
    expect([lstatSync(place.path(name)).isSymbolicLink(), place.read(`real/${name}`)]).toEqual([true, proof]);
  }
  expect(statSync(place.path("real/old")).mode & 0o777).toBe(0o640);
  expect(shell(place, `mkfifo pipe; ${prove} pipe > /dev/null & cat pipe; wait`).stdout).toBe(proof);
  for (const end of ["", "| cat", "> log; cat log"])
    expect(shell(place, `${prove} /dev/stdout ${end}`).stdout).toBe(proof + stdout);
});
