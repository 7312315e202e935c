// Graphs for tests, and ways to run an algorithm on them.
import fc from "fast-check";
import { algorithmNamed } from "../algorithms/registry.ts";
import { simulate } from "../algorithms/simulate.ts";
import { generateGraph } from "../generators/generate.ts";
import { familyNamed } from "../generators/registry.ts";
import { Budget } from "../graph/budget.ts";
import { EdgeList } from "../graph/graph.ts";
import { Random } from "../graph/random.ts";
import { Structure } from "../graph/structure.ts";

export function graphOf(n, edges) {
  const list = new EdgeList();
  for (const [u, v] of edges) list.add(u, v);
  return list.build(n);
}

export const made = (family, values, seed = 1) => generateGraph(familyNamed(family), values, seed);

export function structureOf(family, values, seed = 1) {
  const { graph, decomposition } = made(family, values, seed);
  return new Structure(graph, { decomposition });
}

/** A forest whose edges reach back a random way, plus a random number of chords. Not one of the product's families. */
export function randomGraph(n, seed, connected = true) {
  const random = new Random("test graph", n, seed);
  const name = random.permutation(n);
  const reach = random.scale(n);
  const gap = connected ? 0 : random.fraction() / 2;
  const edges = [];
  const back = (v, most) => edges.push([name[v], name[v - 1 - random.below(Math.min(v, most))]]);
  for (let v = 1; v < n; v++) if (!random.chance(gap)) back(v, reach);
  const chordReach = random.scale(n) + 1;
  for (let left = random.scale(2 * n) - 1; left > 0 && n > 1; left--)
    back(1 + random.below(n - 1), chordReach);
  return graphOf(n, edges);
}

export const seeds = fc.integer({ min: 0, max: 1_000_000 });
export const sizes = (most, least = 1) => seeds.map((x) => least + (x % (most - least + 1)));
export const connectedGraphs = (most) =>
  fc.tuple(sizes(most), seeds).map(([n, seed]) => randomGraph(n, seed));
export const anyGraphs = (most) =>
  fc.tuple(sizes(most), seeds).map(([n, seed]) => randomGraph(n, seed, seed % 3 > 0));

export const forests = (most) =>
  fc.tuple(sizes(most), seeds).map(([n, seed]) => {
    const random = new Random("test forest", seed);
    const [name, reach, gap] = [random.permutation(n), random.scale(n), seed % 2 ? random.fraction() / 4 : 0];
    const kept = [...name.keys()].filter((v) => v > 0 && !random.chance(gap));
    return graphOf(
      n,
      kept.map((v) => [name[v], name[v - 1 - random.below(Math.min(v, reach))]]),
    );
  });

export function pathForest(lengths) {
  const owner = lengths.flatMap((length, i) => Array(length).fill(i));
  return graphOf(
    owner.length,
    owner.flatMap((own, v) => (own === owner[v + 1] ? [[v, v + 1]] : [])),
  );
}

/** Connected graphs of the five families, with the decomposition they hand over, and of no family. */
export const structures = (most) =>
  fc.tuple(sizes(most), seeds, seeds).map(([n, pick, seed]) => {
    const rows = 1 + (seed % Math.ceil(Math.sqrt(n)));
    const delta = Math.min(n - 1, 1 + (seed % 4));
    const diameter = Math.floor((3 * n) / (delta + 1)) - 3 - (seed % 5);
    return [
      () => structureOf("interval", { n }, seed),
      () => structureOf("chordal", { n }, seed),
      () => structureOf("tree", { n }, seed),
      () => structureOf("grid", { rows, cols: Math.max(1, Math.floor(n / rows)) }, seed),
      () =>
        structureOf("min-degree", delta > 1 && diameter > 2 ? { n, delta, diameter } : { n, delta }, seed),
      () => new Structure(randomGraph(n, seed)),
    ][pick % 6]();
  });

export function run(name, structure, work = Infinity) {
  const algorithm = algorithmNamed(name);
  const plan = algorithm.plan(structure, { seed: 1, budget: new Budget(work), improved() {} });
  return {
    plan,
    ...simulate(structure.graph, plan.activators),
    guarantee: algorithm.guarantee?.(structure, plan),
  };
}

export const burningNumber = (graph) => run("exhaustive", new Structure(graph)).rounds;
