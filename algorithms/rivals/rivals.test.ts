import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../graph/budget.ts";
import { runToEnd } from "../../graph/steps.ts";
import { Structure } from "../../graph/structure.ts";
import {
  anyGraphs,
  forests,
  graphOf,
  pathForest,
  run,
  seeds,
  structureOf,
  structures,
} from "../../testing/graphs.ts";
import { allPairs } from "../../testing/oracles.ts";
import {
  plainBbgh,
  plainCbag,
  plainCost,
  plainFarthestFirstPlus,
  plainGrp,
  plainWeights,
} from "../../testing/rivals.ts";
import { burnPlainly } from "../answer/burn-and-check.ts";
import { GROUPS } from "../registry.ts";
import { simulate } from "../simulate.ts";
import { cbag } from "./cbag.ts";
import { Costs } from "./genetic/cost.ts";
import { Distances } from "./genetic/distances.ts";
import { vertexWeights } from "./genetic/weights.ts";
import { BallSets } from "./parts/ball-sets.ts";
import { betweenness } from "./parts/betweenness.ts";

const RIVALS = GROUPS.get("rivals");
const graphs = (most) =>
  fc.oneof(
    anyGraphs(most),
    forests(most),
    structures(most).map(({ graph }) => graph),
  );
const CORNERS = [[1], [2], [1, 1], [3], [1, 2, 3], Array(35).fill(1)].map(pathForest);
const contextWith = (fields) => ({ seed: 1, budget: new Budget(), improved() {}, ...fields });

test.each([
  ["farthest-first-plus", plainFarthestFirstPlus, 50, 100],
  ["grp", plainGrp, 70, 100],
  ["bbgh", plainBbgh, 22, 60],
])("%s makes the choices of its plain transcription", (name, plain, most, numRuns) => {
  fc.assert(
    fc.property(graphs(most), (graph) => {
      expect(run(name, new Structure(graph)).plan.activators).toEqual(plain(graph));
    }),
    { numRuns, examples: CORNERS.map((graph) => [graph]) },
  );
});

test("cbag breeds the chromosome of its plain transcription", () => {
  const options = { population: 4, generations: 5 };
  const examples = [...CORNERS.slice(0, -1), structureOf("grid", { rows: 7, cols: 7 }).graph];
  fc.assert(
    fc.property(graphs(30), seeds, (graph, seed) => {
      const structure = new Structure(graph);
      const { k, genes } = plainCbag(graph, run("greedy", structure).rounds, seed, options);
      const { activators } = cbag.plan(structure, contextWith({ seed, options }));
      expect(activators.slice(0, genes.length)).toEqual(genes);
      expect(simulate(graph, activators).rounds).toBeLessThanOrEqual(k);
    }),
    { numRuns: 40, examples: examples.map((graph) => [graph, 1]) },
  );
});

test("cbag's costs are those of trying every way to place the smallest radii", () => {
  const costs = new Set();
  fc.assert(
    fc.property(
      graphs(40),
      fc.integer({ min: 3, max: 6 }),
      fc.array(seeds, { minLength: 3 }),
      (graph, k, picks) => {
        const budget = new Budget();
        const balls = new BallSets(new Structure(graph), budget);
        runToEnd(balls.growTo(k - 1));
        const genes = picks.slice(0, Math.max(k - 3, 2)).map((pick) => pick % graph.n);
        const tables = { n: graph.n, balls, distances: new Distances(graph, budget), budget };
        const { cost } = runToEnd(new Costs(tables, k).rate(genes));
        expect(cost).toBe(plainCost(allPairs(graph), k, genes, 20));
        costs.add(cost);
      },
    ),
    { numRuns: 150 },
  );
  expect(costs.has(0) && costs.has(1000) && costs.size > 20).toBe(true);
});

test("cbag's weights follow from the definition of betweenness", () => {
  fc.assert(
    fc.property(graphs(25), (graph) => {
      const weights = runToEnd(vertexWeights(new Structure(graph), 1, new Budget()));
      for (const [v, weight] of plainWeights(graph).entries()) expect(weights[v] / weight).toBeCloseTo(1, 9);
    }),
    { numRuns: 50 },
  );
});

test("betweenness is right where there are more shortest paths than a double holds", () => {
  // In a chain of 4-cycles, all paths to later vertices pass a joint, and half of them pass each side.
  const cycles = 1100;
  const edges = [...Array(cycles).keys()].flatMap((i) =>
    [1, 2].flatMap((side) => [
      [3 * i, 3 * i + side],
      [3 * i + side, 3 * i + 3],
    ]),
  );
  const found = runToEnd(betweenness(graphOf(3 * cycles + 1, edges), [0], new Budget()));
  for (let i = 1; i < cycles; i++) {
    expect(found[3 * i]).toBeCloseTo(3 * (cycles - i), 6);
    expect(found[3 * i + 1]).toBeCloseTo((3 * (cycles - i) - 2) / 2, 6);
  }
});

const GRID = structureOf("grid", { rows: 9, cols: 9 });
const options = { population: 10, generations: 5 };

test.each(RIVALS)("$name ignores the counted budget", (rival) => {
  const [starved, free] = [1, Infinity].map((work) =>
    rival.plan(GRID, contextWith({ budget: new Budget(work), options })),
  );
  expect(starved).toEqual(free);
  expect(free.note).toBeUndefined();
});

test.each(RIVALS)("$name gives a sequence and a note at the time limit, and at a stop", (rival) => {
  const late = rival.plan(GRID, contextWith({ budget: new Budget(Infinity, 0) }));
  expect(late.note).toContain("not the heuristic's own result");
  expect(simulate(GRID.graph, late.activators).rounds).toBeLessThan(Infinity);
  const steps = burnPlainly(GRID, rival, { seed: 1, timeLimit: Infinity });
  steps.next();
  expect(steps.next(true).value).toMatchObject({ note: "interrupted" });
});

test("each says why a large graph is out of its reach", () => {
  const path = structureOf("path", { n: 200_001 });
  expect(RIVALS.map((rival) => rival.obstacle(path))).toEqual([
    expect.stringContaining("n(n + 2m)"),
    expect.stringContaining("its limit is 1,000 MB"),
    expect.stringContaining("200,000 vertices"),
    expect.stringContaining("its limit is 1,000 MB"),
  ]);
});
