import { expect, test } from "vitest";
import { scratch } from "../../../../testing/cli.ts";
import { plannedGraphs } from "../experiment.ts";
import { loadConfig } from "./load.ts";

const load = (text, files = {}) => loadConfig(scratch({ "demo.yaml": text, ...files }).path("demo.yaml"));
const TREE = "graphs:\n  - { family: tree, n: 9 }\n";

test.each([
  [
    `seed: 1\nrepeat: 3\n${TREE}`,
    /line 2: unknown key "repeat" \(did you mean "repeats"\?\); allowed: name, /,
  ],
  [`${TREE}  - family: chordl\n    n: 5`, /line 3: unknown family "chordl" \(did you mean "chordal"\?\)/],
  [
    `${TREE}  - family: tree\n    n:\n      - 5\n      - 2.5`,
    /line 6: n must be a whole number of at least 1, or a list of them, not 2.5/,
  ],
  [`${TREE}  - { family: grid, rows: 2 }`, /line 3: cols must be a whole number.*but is missing/],
  [
    `${TREE}  - { family: tree, n: 5, delta: 2 }`,
    /line 3: unknown key "delta"; allowed: family, n, diameter, repeats, let, where/,
  ],
  [`${TREE}  - { family: tree, n: [] }`, /line 3: n must be a list with at least one entry/],
  [`${TREE}  - tree`, /line 3: an entry of graphs needs the key family or files/],
  [`${TREE}  - { files: none/*.mtx }`, /line 3: no file matches "none\/\*.mtx"/],
  [
    `${TREE}algorithms:\n  - dense\n  - danse`,
    /line 5: unknown algorithm "danse" \(did you mean "dense"\?\)/,
  ],
  [`${TREE}timeLimit: soon`, /line 3: timeLimit must be a number of seconds above 0, not "soon"/],
  [`name: ../elsewhere\n${TREE}`, /line 1: name must be a name without slashes/],
  [`${TREE}seed: 1\nseed: 2`, /line 4: Map keys must be unique/],
  [
    `${TREE}  - { family: tree, n: 5, repeats: 1000000000 }`,
    /line 3: .* runs is over the limit of 10,000,000/,
  ],
  [`${TREE}  - files: *.txt`, /line 3: text that begins with \* needs quotes, as in "\*.txt"/],
  [`${TREE}claims:\n  small: ! b > 5`, /line 4: YAML takes ! for a tag.*needs quotes/],
  [`${TREE}claims:\n  - !(b > 5)`, /line 4: YAML takes !\(b for a tag/],
  [`${TREE}algorithms: ! [dense]`, /line 3: YAML takes ! for a tag/],
  [`${TREE}! seed: 2`, /line 3: YAML takes ! for a tag/],
  [`${TREE}seed: !!nat 2\nname: !x y`, /line 3: YAML takes !!nat for a tag/],
  [`${TREE}claims: &a [*a]`, /line 3: \*a stands inside the value that it names/],
  [
    `a0: &a0 x\n${Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join("\n")}`,
    /line 2\d: .* characters in place of aliases is over the limit/,
  ],
  [`${TREE}figures:\n  f:\n    x: n\n    y: rows`, /line 6: .*unknown word "rows"/],
  [`${TREE}figures:\n  f: { x: n, y: [b, max(n, m)] }`, /line 4: .*needs quotes/],
  [`${TREE}figures:\n  f: { x: n, y: b, mark: bar }`, /line 4: unknown mark "bar"/],
  [`${TREE}figures:\n  f: { y: b }`, /line 4: the figure "f" needs x/],
  [`${TREE}figures:\n  a/b: { x: n, y: b }\n  A#b: { x: m, y: b }`, /line 5: .*would share their files/],
  ["seed: 1", /line 1: graphs must be a list of families or files, but is missing/],
  ["", /line 1: the config must be a mapping/],
])("a mistake names its line and what is allowed: %j", async (text, message) => {
  await expect(load(text)).rejects.toThrow(message);
});

test("lists are swept, impossible combinations skipped, and only random families repeated", async () => {
  const { experiment } = await load(
    "repeats: 2\ngraphs:\n- { family: tree, n: [5, 9], diameter: [4, 6] }\n- { family: grid, rows: 2, cols: 3 }\n- { family: tree, n: 5, diameter: 4 }",
  );
  expect([...plannedGraphs(experiment)].map(({ id }) => id)).toEqual([
    ...["n5_diameter4", "n9_diameter4", "n9_diameter6"].flatMap((name) => [
      `tree_${name}_r1`,
      `tree_${name}_r2`,
    ]),
    "grid_rows2_cols3_r1",
  ]);
  expect(experiment.skipped).toEqual([
    { family: "tree", parameters: "n=5 diameter=6", reason: "diameter 6 needs at least 7 vertices" },
  ]);
});

test("files are found from the config's folder, and two of one name stay apart", async () => {
  const files = { "a/g.txt": "1 2", "b/g.txt": "1 3", "b/h [1].txt": "1 4" };
  const { experiment } = await load('graphs: [{ files: ["*/g.txt", "b/h [1].txt"] }]', files);
  expect([...plannedGraphs(experiment)].map(({ id }) => id)).toEqual(["a/g.txt", "b/g.txt", "h [1].txt"]);
});

test("a config as an editor saved it reads like a clean one", async () => {
  const clean = await load("timeLimit: 5\ngraphs:\n  - family: tree\n    n: 9\nalgorithms: [dense]\n");
  const saved =
    "\uFEFFTime_Limit: 5\r\nGRAPHS:\r\n\t- Family: Tree\r\n\t  N: 9\r\n\r\nalgorithms:\u00a0[Dense]";
  expect((await load(Buffer.from(saved, "utf16le"))).experiment).toEqual(clean.experiment);
});

test("a graph6 file gives each of its graphs", async () => {
  const { experiment } = await load("graphs: [{ files: all.g6 }]", { "all.g6": "BW\nBw\n" });
  expect([...plannedGraphs(experiment)].map(({ id }) => id)).toEqual(["all.g6#1", "all.g6#2"]);
});

test("text stays as typed, and a number may stand in quotes", async () => {
  const command = `[${JSON.stringify(process.execPath)}, 1.0, 007, 3.10, 1e3, 0x1F, True, null, ""]`;
  const { experiment, slurm } = await load(
    `name: 1.10\nseed: "3"\ngraphs: [{ files: 010 }, { family: path, n: "4" }]\nalgorithms: [{ name: 2.0, command: ${command} }]\nslurm: { account: 0123, time: 060 }`,
    { "010": "1 2" },
  );
  expect(experiment).toMatchObject({
    name: "1.10",
    seed: 3,
    sources: [{ id: "010" }, { values: { n: 4 } }],
    algorithms: [{ name: "2.0" }],
  });
  expect(experiment.algorithms[0].program.command.slice(1)).toEqual([
    "1.0",
    "007",
    "3.10",
    "1e3",
    "0x1F",
    "True",
    "null",
    "",
  ]);
  expect(slurm).toMatchObject({ account: "0123", time: "060" });
});

test.each([
  ["data (1)/*.txt", "a (2).txt b.txt"],
  ["data (1)\\*.txt", "a (2).txt b.txt"],
  [".\\data (1)\\..\\[old]\\c.txt", "c.txt"],
  ["data*/a (2)*", "a (2).txt"],
  ["[old]/*", "c.txt"],
  ["data (1)/a *(2).txt", "a (2).txt"],
  ["data \\(1\\)/b*", "b.txt"],
  ["*/@(b|c).txt", "c.txt b.txt"],
  ["*/[bc].{txt,csv}", "c.txt b.txt"],
])("the pattern %s finds %s", async (pattern, found) => {
  const files = {
    "data (1)/a (2).txt": "1 2",
    "data (1)/b.txt": "1 2",
    "data 1/a 2.txt": "1 2",
    "[old]/c.txt": "1 2",
  };
  const { experiment } = await load(`graphs: [{ files: '${pattern}' }]`, files);
  expect(experiment.sources.map(({ id }) => id).join(" ")).toBe(found);
});

test("an anchor may be used often, and YAML's own tags and a quoted ! are taken", async () => {
  const uses = Array.from({ length: 110 }, (_, i) => `- { <<: *tree, n: ${i + 4}, repeats: *two }`);
  const { experiment } = await load(
    `name: !!str "! 1"\nseed: &two 2 # !\ngraphs:\n- &tree { family: tree, n: 3 }\n${uses.join("\n")}`,
  );
  expect([experiment.name, [...plannedGraphs(experiment)].length]).toEqual(["! 1", 221]);
});
