import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { burnlab, scratch } from "../../testing/cli.ts";

test("every command's help shows an example", () => {
  const commands = [...burnlab(["--help"]).stdout.matchAll(/^ {2}(?!help)([a-z]+) /gm)].map(
    (match) => match[1],
  );
  expect(commands.length).toBeGreaterThanOrEqual(8);
  for (const name of commands)
    expect(burnlab([name, "--help"]).stdout).toContain(`Example:\n  burnlab ${name}`);
});

test.each([
  ["brun g.txt", /Did you mean.*burn/],
  ["burn g.txt --algoritm dense", /Did you mean --algorithm/],
  ["burn g.txt --algorithm exakt", /did you mean "exact"/],
  ["burn g.txt --format grapml", /did you mean "graphml"/],
  ["generate intervall --n 5", /did you mean "interval"/],
  ["run smok", /did you mean "smoke"/],
  ["generate tree --n 5 --diameter 5", /needs at least 6 vertices/],
  ["burn g.txt --time-limit soon", /must be a number/],
  ["burn g.txt --algorithm dense", /not-applicable: it needs a connected graph/],
  ["info missing.txt", /missing.txt: no such file/],
  ["info .", /is a folder/],
  ["info cut.gz", /cut.gz: the gzip data is damaged/],
  ["report .", /results.csv: no such file/],
  ["run smoke --out g.txt", /g.txt: .*file, not a folder/],
])("burnlab %s exits 2 with its cause and no stack trace", (words, cause) => {
  const place = scratch({ "g.txt": "1 2\n3 4\n", "cut.gz": gzipSync("1 2\n2 3\n").subarray(0, 15) });
  const { status, stdout, stderr } = place.burnlab(...words.split(" "));
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(cause)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("info reads gzip from standard input, keeps the largest component, and names classes and bounds", () => {
  const input = gzipSync("a b\nb c\nc a\nc d\nx y\n");
  expect(JSON.parse(burnlab(["info", "-", "--json"], { input }).stdout)).toMatchObject({
    n: 6,
    components: 2,
    diameter: null,
  });
  expect(JSON.parse(burnlab(["info", "-", "--json", "--largest-component"], { input }).stdout)).toMatchObject(
    {
      ...{ n: 4, m: 4, components: 1, delta: 1, diameter: 2, format: "edgelist" },
      classes: { interval: true, chordal: true, tree: false, dense: false },
      bounds: { pl: 1, tl: 1, dense: 7, path: 2, tree: 7 },
    },
  );
});

test("a user's decomposition sets pl and tl", () => {
  const place = scratch({ "g.txt": "1 2\n2 3\n3 4\n", "g.td": "s td 1 4 4\nb 1 1 2 3 4\n" });
  const result = JSON.parse(
    place.burnlab("burn", "g.txt", "--algorithm", "path-length", "--decomposition", "g.td", "--json").stdout,
  );
  expect(result).toMatchObject({ bounds: { pl: 3, tl: 3 }, guarantee: 5 });
});

test("a label cannot steer the terminal", () => {
  const { stdout } = burnlab(["burn", "-"], { input: 'source,target\n"\x1b[2J",b\n' });
  expect(stdout).toContain("\\x1b[2J");
});
