import { readdirSync, renameSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch } from "../../../../testing/cli.ts";

const pathOn = (n) => Array.from({ length: n - 1 }, (_, i) => `v${i + 1} v${i + 2}\n`).join("");
const PATHS = { "data/Nine.txt": pathOn(9), "data/sixteen.edges": pathOn(16), "data/four.txt": pathOn(4) };

function sweepWith(table, more = "", algorithms = "farthest-first") {
  const config = `graphs: [{ files: data/* }]\nalgorithms: [${algorithms}, { name: paper, results: table.csv }]\n${more}`;
  const place = scratch({ ...PATHS, "table.csv": table, "c.yaml": config });
  const run = (...flags) => place.burnlab("run", "c.yaml", "--out", "out", ...flags);
  const rows = (name) => place.csv("out/results.csv").filter(({ algorithm }) => algorithm === name);
  return { place, run, rows };
}

test("a published value is marked wherever it is shown, and a sequence is simulated", () => {
  const { place, run, rows } = sweepWith(
    "Table 3\r\nGraph;Rounds;Seconds;Sequence\r\nnine;4;1.200,5;\r\nSIXTEEN.edges;4;0,5;[v4, v10, v14, v16]\r\nkarate;3;;\r\n",
    `claims: { beats: 'b <= rounds("paper")' }
tables: { mine: { rows: [graph], columns: ['rounds("paper")'] } }
figures: { line: { x: n, y: rounds, by: algorithm } }
report: { formats: [svg] }`,
  );
  const { status, stdout, stderr } = run();
  expect(status).toBe(0);
  expect(stderr).toContain('matches 1 name: "karate"');
  expect(stdout).toMatch(/beats.*held on 2 graphs.*1 with reported rounds/);
  expect(rows("paper").map((row) => [row.graph, row.status, row.rounds, row.reported])).toEqual([
    ["Nine.txt", "ok", "4", "true"],
    ["four.txt", "not-applicable", "", ""],
    ["sixteen.edges", "ok", "4", ""],
  ]);
  expect(place.csv("out/timings.csv").find(({ algorithm }) => algorithm === "paper").seconds).toBe("1200.5");
  expect(place.read("out/tables/mine.tex").match(/^\w.* & .*dagger/gm)).toHaveLength(1);
  expect(place.read("out/tables/instances.csv")).toContain(",reported,");
  expect(place.read("out/tables/head-to-head.tex")).toContain("paper (partly reported)");
  expect(place.read("out/figures/line.csv")).toContain("paper (partly reported)");

  // The folder needs neither the table nor the graphs any more.
  for (const name of ["data", "table.csv"]) rmSync(place.path(name), { recursive: true });
  const verdict = place.burnlab("verify", "out");
  expect([verdict.status, verdict.stdout]).toEqual([0, expect.stringContaining("no sequence proves them")]);
  expect(place.burnlab("run", "out", "--out", "again", "--no-report").status).toBe(0);
  expect(place.read("again/results.csv")).toBe(place.read("out/results.csv"));

  place.write(
    "out/runs.jsonl",
    place.read("out/runs.jsonl").replace('"reportedRounds":4', '"reportedRounds":5'),
  );
  expect(place.burnlab("verify", "out").stdout).toMatch(
    /Nine.txt.*rounds is 5, but the imported results give 4/,
  );
});

test("a reported value never moves the bracket, and one below it gets a notice", () => {
  const { place, run, rows } = sweepWith("graph,rounds\nnine,1\nsixteen,4\n", "", "{ module: first.mjs }");
  place.write("first.mjs", "export default () => [0];");
  expect(run("--no-report").stderr).toMatch(/paper reports 1 round on Nine.txt, where b ≥ 3 is proven/);
  for (const [i, row] of rows("paper").entries()) {
    expect(row.upper_bound).toBe(rows("first")[i].filled_rounds);
    expect(row.optimal).not.toBe("true");
  }
});

test("a sequence that does not hold is an error", () => {
  const { run, rows } = sweepWith("graph,rounds,sequence\nnine,3,v1 v2 v3\nfour,2,v2 v5\n");
  expect(run("--no-report").status).toBe(1);
  expect(
    rows("paper")
      .map(({ note }) => note)
      .slice(0, 2),
  ).toEqual(["its sequence takes 9 rounds, and not the 3 that it states", 'the graph has no vertex "v5"']);
});

test("graphs may have different numbers of trials", () => {
  const { place, run } = sweepWith(
    "graph,trial,rounds\nnine,0,3\nnine,1,4\nfour,0,2\n",
    `tables: { mine: { rows: [graph], columns: ['mean(rounds("paper"))'] } }\nreport: { sections: [tables] }`,
  );
  run();
  expect(place.csv("out/tables/mine.csv").map((row) => row['mean(rounds("paper"))'])).toEqual([
    "3.5",
    "2",
    "",
  ]);
});

test.each([
  ["graph,rounds\nnine,3\nNINE.txt,4\n", /two rows are of Nine.txt/],
  ["graph,rounds\nnine,3.4\n", /line 2: rounds must be a whole number/],
  ['graph,rounds,seconds\nnine,3,"1,200"\n', /could be a decimal or thousands/],
  ["name,b\nnine,3\n", /no header row with the columns graph and rounds/],
])("%j is refused", (table, cause) => {
  const { status, stderr } = sweepWith(table).run();
  expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
});

test("a folder's runs are matched by the graph itself", () => {
  const place = scratch({
    ...PATHS,
    "monday.yaml":
      "graphs: [{ files: data/* }, { family: tree, n: 30, repeats: 2 }]\nalgorithms: [greedy, farthest-first]",
  });
  const entry = "{ name: before, results: results/monday, algorithm: greedy }";
  const run = (config, ...flags) => {
    place.write("now.yaml", config);
    return place.burnlab("run", "now.yaml", "--no-report", ...flags);
  };
  const roundsOf = (folder, name) =>
    Object.fromEntries(
      place
        .csv(`results/${folder}/results.csv`)
        .filter(({ algorithm }) => algorithm === name)
        .map(({ graph, rounds }) => [graph, rounds]),
    );
  place.burnlab("run", "monday.yaml", "--no-report");
  const before = roundsOf("monday", "greedy");
  renameSync(place.path("data/Nine.txt"), place.path("data/renamed.txt"));
  place.write("data/four.txt", pathOn(5));
  const graphs = "graphs: [{ files: data/* }, { family: tree, n: 30, repeats: 3 }]";
  expect(run(`${graphs}\nalgorithms: [${entry}]`).status).toBe(0);
  const { "Nine.txt": renamed, ...others } = before;
  expect(roundsOf("now", "before")).toEqual({
    ...others,
    "renamed.txt": renamed,
    "four.txt": "",
    tree_n30_r3: "",
  });
  expect(readdirSync(place.path("results/now/inputs/results"))).toHaveLength(1);

  // Under another seed the trees keep their names, and are other graphs.
  expect(run(`seed: 2\ngraphs: [{ family: tree, n: 30 }]\nalgorithms: [${entry}]`).stderr).toContain(
    "before has no result on any graph",
  );
  expect(run(`${graphs}\nalgorithms: [{ results: results/monday }]`).stderr).toMatch(
    /name one .*: greedy, farthest-first/,
  );
  expect(run(`name: monday\n${graphs}\nalgorithms: [${entry}]`).stderr).toContain(
    "which this sweep would overwrite",
  );
});
