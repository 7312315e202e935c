import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { algorithmNamed } from "../../algorithms/registry.ts";
import { readGraphFile } from "../../graph/files/open.ts";
import { Structure } from "../../graph/structure.ts";
import { ROOT, scratch } from "../../testing/cli.ts";
import { burningNumber, run } from "../../testing/graphs.ts";
import { adjacency, diameterOf, isChordal, isInterval } from "../../testing/oracles.ts";
import { parseClaim } from "../language/parse.ts";
import { groundOf } from "./grounds.ts";
import { hunt } from "./hunt.ts";
import { refute } from "./refute.ts";

const degrees = (graph) => adjacency(graph).map((near) => near.length);

test.each([
  ["path-length", "interval", isInterval],
  ["tree-length", "chordal", isChordal],
  ["farthest-first", "tree", (graph) => graph.m === graph.n - 1],
  ["dense", "min-degree", (graph) => Math.min(...degrees(graph)) === 2],
  ["tree-length", "grid", (graph) => graph.m === 2 * graph.n - diameterOf(graph) - 2],
])("records of %s stay in the family %s, rise, and are true", async (name, family, belongs) => {
  const options = {
    algorithm: algorithmNamed(name),
    ground: groundOf(family, 24),
    against: "optimum",
    n: 24,
    steps: 300,
    seed: 1,
  };
  const records = await Readable.from(hunt(options)).toArray();
  expect(await Readable.from(hunt(options)).toArray()).toEqual(records);
  for (const [i, { graph, ratio }] of records.entries()) {
    expect(belongs(graph) && diameterOf(graph) < 24).toBe(true);
    expect(ratio).toBe(run(name, new Structure(graph)).rounds / burningNumber(graph));
    expect(ratio).toBeGreaterThan(records[i - 1]?.ratio ?? 0);
  }
  expect(records.at(-1).ratio).toBeGreaterThan(1);
});

test("a sweep takes the saved records, and measures the same", () => {
  const place = scratch({ "c.yaml": "graphs: [{ files: found }]\nalgorithms: dense" });
  const { records } = JSON.parse(
    place.burnlab("hunt", "dense", "--family=min-degree", "--n=30", "--steps=2000", "--out=found", "--json")
      .stdout,
  );
  place.burnlab("run", "c.yaml", "--no-report");
  const measured = place
    .csv("results/c/results.csv")
    .map((row) => [Number(row.rounds), Number(row.bound_dense)]);
  expect(measured).toEqual(records.map(({ rounds, bound }) => [rounds, bound]));
});

test.each(readdirSync(join(ROOT, "experiments/worst")))(
  "the shipped record %s is as bad as it says",
  (file) => {
    const path = join(ROOT, "experiments/worst", file);
    const [, name, rounds, against, reference] = /hunt (\S+) .*: (\d+) rounds, (\w+) (\d+)/.exec(
      readFileSync(path, "utf8"),
    );
    const structure = new Structure(readGraphFile(path).graph);
    const own = run(name, structure);
    expect([own.rounds, against === "bound" ? own.guarantee.rounds : run("exact", structure).rounds]).toEqual(
      [rounds, reference].map(Number),
    );
  },
);

test.each([
  // The path on 5 vertices is the smallest graph with b = 3, and the 5-cycle the smallest with no leaf.
  ["b <= 2", "tree", 5],
  ["if leaves = 0 then b <= 2", "connected", 5],
  ["b <= 3", "grid", 10],
  ["max_degree < 5", "chordal", 6],
])("a counterexample to %s among %s graphs shrinks to %i vertices", async (claim, family, n) => {
  const { found } = await refute(parseClaim(claim), {
    ground: groundOf(family, 40),
    n: 40,
    steps: 2000,
    seed: 1,
  });
  expect([found.outcome, found.graph.n]).toEqual(["fails", n]);
});

test("hunt --claim saves a counterexample, and does not call a close case one", () => {
  const place = scratch();
  const found = (claim) =>
    JSON.parse(
      place.burnlab("hunt", "--claim", claim, "--family=tree", "--n=20", "--steps=300", "--json").stdout,
    );
  const { refuted, records } = found('rounds("farthest-first") <= b');
  const structure = new Structure(readGraphFile(place.path(records[0].file)).graph);
  expect([refuted, run("farthest-first", structure).rounds > burningNumber(structure.graph)]).toEqual([
    true,
    true,
  ]);
  expect(found("b <= ceil(sqrt(n))").refuted).toBe(false);
});

test("the spider with three legs of three edges is found before any climb, and no smaller tree exists", () => {
  const claim = "if leaves <= b-1 then n > (b-1)^2+leaves-2";
  const { stdout } = scratch().burnlab("hunt", "--family=tree", "--seed=4", "--steps=1", "--claim", claim);
  expect(stdout).toMatch(
    /^counterexample: .* on 10 vertices: .*\nnone exists .* up to 9 vertices \(95 graphs\)/,
  );
});

const cleared = async (claim, family, n) =>
  (await refute(parseClaim(claim), { ground: groundOf(family, n), n, steps: 1, seed: 1 })).cleared;

test("a size is cleared only if every graph up to it was decided", async () => {
  expect(await cleared("b <= girth", "connected", 5)).toEqual({
    n: 5,
    graphs: 31,
    lacking: 8,
    anyNumbering: true,
  });
  // The sides tie at n = 5, where logarithms cannot decide.
  expect(await cleared("log(n) != log(10) - log(2)", "tree", 7)).toMatchObject({ n: 4, graphs: 5 });
});

test.each(['rounds("greedy") <= n', "pl <= n"])(
  "%s may depend on the numbering, so no size is ruled out",
  (claim) => {
    const hunted = (...more) =>
      scratch().burnlab("hunt", "--family=tree", "--n=6", "--steps=1", "--claim", claim, ...more).stdout;
    expect(hunted()).toContain("up to 6 vertices in one numbering of each graph (14 graphs)");
    expect(JSON.parse(hunted("--json")).noneUpTo).toBe(0);
  },
);

test.each([
  // OEIS A000055, A001349, A048192, A005976 and A038548.
  ["tree", [1, 1, 1, 2, 3, 6, 11, 23, 47, 106, 235, 551, 1301, 3159]],
  ["connected", [1, 1, 2, 6, 21, 112, 853]],
  ["chordal", [1, 1, 2, 5, 15, 58, 272]],
  ["interval", [1, 1, 2, 5, 15, 56, 250]],
  ["grid", [1, 1, 1, 2, 1, 2, 1, 2, 2, 2, 1, 3]],
])("the small graphs of the family %s have the published counts", (family, counts) => {
  expect([...groundOf(family, counts.length).small()].map((graphs) => graphs.length)).toEqual(counts);
});

test("wherever a hunt is stopped, it keeps its counterexample and clears no size too many", async () => {
  const sizes = new Set();
  for (let stopAt = 0; stopAt < 400; stopAt += 19) {
    let asked = 0;
    const options = { ground: groundOf("tree", 12), n: 12, steps: 100, seed: 1 };
    const stopRequested = async () => asked++ >= stopAt;
    const { found, cleared } = await refute(parseClaim("b <= 3"), { ...options, stopRequested });
    expect(cleared.graphs).toBeLessThanOrEqual(stopAt);
    if (found) expect(found.outcome === "fails").toBe(burningNumber(found.graph) > 3);
    sizes.add(cleared.n);
  }
  expect([Math.min(...sizes), Math.max(...sizes)]).toEqual([0, 9]);
});

test("a counterexample is saved beside another graph that has its name", () => {
  const place = scratch();
  const saved = () =>
    JSON.parse(place.burnlab("hunt", "--claim=b<3", "--family=tree", "--json").stdout).records[0].file;
  const first = saved();
  const text = place.read(first);
  place.write(first, "0 1\n");
  expect([place.read(saved()), place.read(first)]).toEqual([text, "0 1\n"]);
});
