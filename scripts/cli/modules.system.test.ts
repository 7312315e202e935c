// A user's module in burn, hunt and census, against the same module in a sweep and against rounds known by hand.
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch } from "../../testing/cli.ts";

/** It is async, prints, and uses its seed, its options and the facts. */
const OURS = `
export const obstacle = (_graph, facts) => (facts.components > 1 ? "needs a connected graph" : undefined);
export const guarantee = (_graph, facts) => facts.diameter + 1;
export default async function plan(graph, { random, options, facts }) {
  console.log("thinking");
  await new Promise(setImmediate);
  const draw = () => (Math.floor(random() * graph.n) + facts.bounds.pl + facts.leaves) % graph.n;
  return Array.from({ length: options.count + 1 }, draw);
}`;

/** Its rounds are one more than the eccentricity of vertex 0. */
const FIRST = "export default () => [0];";
const PATH = "1 2\n2 3\n3 4\n4 5\n";
const SMALL_TREES = ["--family", "tree", "--n", "9", "--steps", "60"];

const jsonOf = ({ stdout }) => JSON.parse(stdout);

test("burn and census give the rounds of a sweep", () => {
  const graphs = ["IhCGGC@?G", "IhCGGC@_G", "FhCK?"];
  const place = scratch({
    "ours.mjs": OURS,
    "all.g6": `${graphs.join("\n")}\nA?\n`,
    ...Object.fromEntries(graphs.map((line, index) => [`g${index}.g6`, `${line}\n`])),
    "sweep.yaml": "graphs: [{ files: g*.g6 }]\nalgorithms: [{ module: ours.mjs, options: { count: 1 } }]\n",
  });
  expect(place.burnlab("run", "sweep.yaml", "--out", "out", "--no-report", "--jobs", "1").status).toBe(0);
  const rows = place.csv("out/results.csv");
  const [first] = place.read("out/runs.jsonl").split("\n");
  const { graph, activators } = JSON.parse(first);
  const burn = (...words) => jsonOf(place.burnlab("burn", ...words, "--algorithm", "ours.mjs", "--json"));
  expect(burn("g0.g6", "--option", "count=1")).toMatchObject({
    algorithm: "ours",
    activators,
    guarantee: 10,
  });
  expect(burn("out", "--graph", graph).activators).toEqual(activators);

  const values = ["--print", "values", "--value", 'rounds("ours")'];
  const { stdout } = place.burnlab(
    "census",
    "all.g6",
    "--module",
    "ours.mjs",
    "--option",
    "count=1",
    ...values,
  );
  const cells = stdout.trimEnd().split("\n").slice(1);
  expect(cells.map((line) => line.split(",")[3])).toEqual([...rows.map(({ rounds }) => rounds), ""]);
});

test("a hunt finds a module's worst tree, under a safe name and with the command that finds it", () => {
  const place = scratch({ "my $first.mjs": FIRST });
  const flags = ["--option", "note=a b", ...SMALL_TREES, "--against", "optimum", "--out", "out", "--json"];
  const worst = jsonOf(place.burnlab("hunt", "my $first.mjs", ...flags)).records.at(-1);
  expect(worst.file).toMatch(/^out.[\w-]+\.txt$/);
  expect(place.read(worst.file)).toContain(
    "# burnlab hunt 'my $first.mjs' --option 'note=a b' --family tree",
  );
  const again = jsonOf(place.burnlab("burn", worst.file, "--algorithm", "my $first.mjs", "--json"));
  expect(again.rounds).toBe(worst.rounds);
  expect(worst.ratio).toBeGreaterThanOrEqual(2);
});

test("a claim may name a module, which wins over a later algorithm of ours", () => {
  const place = scratch({ "two-hop.mjs": FIRST });
  const claim = ["--claim", 'rounds("two-hop") <= b', "--module", "two-hop.mjs"];
  const { refuted, records } = jsonOf(place.burnlab("hunt", ...claim, ...SMALL_TREES, "--json"));
  expect(refuted).toBe(true);
  expect(place.read(records[0].file)).toContain("--module two-hop.mjs");
  const again = jsonOf(place.burnlab("burn", records[0].file, "--algorithm", "two-hop.mjs", "--json"));
  expect([again.activators, again.rounds]).toEqual([["1"], 3]);
});

test.each([
  ['throw new Error("oops")', "oops"],
  ["return [5]", "activator 5 is not a vertex"],
  ["return []", "the plan has no activator"],
  ["process.exit(0)", "it called process.exit(0)"],
  ["return new Promise(() => {})", "it waits for a promise that never settles"],
  ["for (;;);", "it gave no answer within 0.2 s", "0.2"],
])("burn reports a module that does %s", (body, fault, seconds = "60") => {
  const place = scratch({ "bad.mjs": `export default () => { ${body} };`, "path.txt": PATH });
  const result = place.burnlab("burn", "path.txt", "--algorithm", "bad.mjs", "--time-limit", seconds);
  expect([result.status, result.stdout]).toEqual([2, ""]);
  expect(result.stderr).toContain(`error: bad.mjs failed on path.txt: ${fault}`);
});

test("a failure in hunt or census gives the graph, and no verdict", () => {
  const place = scratch({
    "bad.mjs": "export default ({ n }) => (n === 4 ? null : [0]);",
    "first.mjs": FIRST,
    "two.g6": "A_\nA?\n",
  });
  const hunt = place.burnlab("hunt", "--claim", 'rounds("bad") <= n', "--module", "bad.mjs", ...SMALL_TREES);
  const [saved, ...others] = readdirSync(place.path("results/hunt"));
  expect([hunt.status, hunt.stdout, others]).toEqual([2, "", []]);
  expect(hunt.stderr).toContain(saved);
  expect(place.burnlab("burn", `results/hunt/${saved}`, "--algorithm", "bad.mjs").stderr).toContain(
    "not a list",
  );

  const census = place.burnlab(
    "census",
    "two.g6",
    "--claim",
    'rounds("first") <= n',
    "--module",
    "first.mjs",
  );
  expect([census.status, census.stdout]).toEqual([2, ""]);
  expect(census.stderr).toContain(
    "line 2: first.mjs failed on the graph A?: the plan lights nothing in some",
  );
});

test.each([
  ["burn path.txt --option a=1", "--option is for a module"],
  ["burn path.txt --algorithm first.mjs --option a", "NAME=VALUE"],
  ["burn path.txt --algorithm greedy.mjs", "the name greedy is taken"],
  ["census path.txt --module first.mjs", "nothing names the module first.mjs"],
  ["hunt first.mjs --family tree", "first has no guarantee"],
])("%s is refused", (command, cause) => {
  const place = scratch({ "first.mjs": FIRST, "greedy.mjs": FIRST, "path.txt": PATH });
  const { status, stderr } = place.burnlab(...command.split(" "));
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});
