/** The solver where the burning number is large: whole processes, on all cores, each result put through `verify`. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "csv-parse/sync";
import type { BurnResult } from "../../algorithms/answer/burn-and-check.ts";
import { compiled } from "../../experiments/sweep/plan/installation.ts";
import { generateGraph } from "../../generators/generate.ts";
import { familyNamed } from "../../generators/registry.ts";
import { EdgeList, type Graph } from "../../graph/graph.ts";
import { Random } from "../../graph/random.ts";
import { writePlainEdges } from "./igraph.ts";
import { type BenchOptions, CLI, type Finished, node, table, verdict, withScratch } from "./tools.ts";

interface Run extends Finished {
  readonly lower: number;
  readonly upper: number;
  /** The cells under `COLUMNS`. */
  readonly cells: (string | number)[];
}

const COLUMNS = ["b", "certificate", "seconds", "MB", "verify, seconds"];

/** `graph` is a file's path, or is written to one. */
function burn(graph: Graph | string, limit: number): Run {
  return withScratch((folder) => {
    const [path, stored] = [
      typeof graph === "string" ? graph : join(folder, "edges.txt"),
      join(folder, "result.json"),
    ];
    if (typeof graph !== "string") writePlainEdges(graph, path);
    const run = node([CLI, "burn", path, "--json", "--time-limit", String(limit)]);
    const { lowerBound: lower, filledRounds: upper, certificate }: BurnResult = JSON.parse(run.stdout);
    writeFileSync(stored, run.stdout);
    const check = node([CLI, "verify", path, stored]);
    const b = lower === upper ? upper : `${lower} to ${upper}`;
    return {
      ...run,
      lower,
      upper,
      cells: [b, certificate.kind, run.seconds, Math.round(run.megabytes), check.seconds],
    };
  });
}

const made = (family: string, values: Record<string, number>, seed = 1): Graph =>
  generateGraph(familyNamed(family), values, seed).graph;
const gapOf = ({ lower, upper }: Run): number => upper - lower;

export function paper(): void {
  const row = table(
    "burnlab run paper",
    "seconds",
    "under 180",
    "proven",
    "at least 97%",
    "widest gap of a tree, chordal or interval graph",
    "at most 1",
  );
  withScratch((folder) => {
    const { seconds } = node([CLI, "run", "paper", "--out", folder]);
    const rows: Record<string, string>[] = parse(readFileSync(join(folder, "results.csv")), {
      columns: true,
    });
    const exact = rows.filter(({ algorithm }) => algorithm === "exact");
    const gap = (own: Record<string, string>): number => Number(own.upper_bound) - Number(own.lower_bound);
    const proven = exact.filter((own) => gap(own) === 0).length;
    const widest = Math.max(
      ...exact.filter(({ family }) => /^(tree|chordal|interval)$/.test(family)).map(gap),
    );
    row(
      seconds,
      verdict(seconds < 180),
      `${proven} of ${exact.length}`,
      verdict(proven >= 0.97 * exact.length),
      widest,
      verdict(widest <= 1),
    );
  });
}

export function treeLike(): void {
  const row = table("Trees, chordal and interval graphs", "family", "n", "diameter", "limit", ...COLUMNS);
  const series = (n: number, limit: number, diameters: number[], seeds: number[]): Run[] =>
    ["tree", "chordal", "interval"].flatMap((family) =>
      diameters.flatMap((diameter) =>
        seeds.map((seed) => {
          const run = burn(made(family, { n, diameter }, seed), limit);
          row(family, n, diameter, limit, ...run.cells);
          return run;
        }),
      ),
    );
  const small = series(1e4, 10, [30, 100, 300, 1000, 3000], [1, 2, 3]);
  const large = series(1e5, 60, [300, 1000, 3000, 10_000, 30_000], [1]);
  const huge = burn(made("tree", { n: 1e6 }, 5), 60);
  row("tree", 1e6, "uniform", 60, ...huge.cells);

  const target = table("Targets", "what", "measured", "target");
  for (const [what, runs, share] of [
    ["n = 10⁴", small, 0.9],
    ["n = 10⁵", large, 0],
  ] as const) {
    const [proven, widest] = [runs.filter((run) => gapOf(run) === 0).length, Math.max(...runs.map(gapOf))];
    target(
      what,
      `${proven} of ${runs.length} proven, widest gap ${widest}`,
      verdict(proven >= share * runs.length && widest <= 1),
    );
  }
  target(
    "n = 10⁶",
    `gap ${gapOf(huge)}, ${Math.round(huge.megabytes)} MB`,
    verdict(gapOf(huge) <= 0.02 * huge.lower && huge.megabytes < 1000),
  );
}

/** Paths of these lengths; with a head, each hangs from it. */
function paths(lengths: readonly number[], head: boolean): Graph {
  const edges = new EdgeList();
  let n = head ? 1 : 0;
  for (const length of lengths)
    for (let i = 0; i < length; i++, n++) if (i > 0 || head) edges.add(i > 0 ? n - 1 : 0, n);
  return edges.build(n);
}

export function pathForests(): void {
  const row = table(
    "Path forests and spiders on 400 vertices, limit 5 s",
    "graphs",
    "proven",
    "most seconds",
    "all in 5 s",
  );
  const random = new Random("path forests");
  const cut = (total: number, parts: number): number[] => {
    const short = Array.from({ length: random.below(4) }, () => 2 + random.below(6));
    const rest = short.reduce((left, length) => left - length, total - 2 * parts);
    const cuts = [0, ...Array.from({ length: parts - 1 }, () => random.below(rest)), rest].sort(
      (a, b) => a - b,
    );
    return [...short, ...cuts.slice(1).map((at, i) => 2 + at - cuts[i])];
  };
  for (const [name, graphs] of Object.entries({
    "398 and 2": [paths([398, 2], false)],
    "30 random forests": Array.from({ length: 30 }, () => paths(cut(400, 1 + random.below(9)), false)),
    "30 random spiders": Array.from({ length: 30 }, () => paths(cut(399, 3 + random.below(12)), true)),
  })) {
    const runs = graphs.map((graph) => burn(graph, 5));
    const [proven, slowest] = [
      runs.filter((run) => gapOf(run) === 0).length,
      Math.max(...runs.map((run) => run.seconds)),
    ];
    row(name, proven, slowest, verdict(proven === runs.length && slowest < 5));
  }
}

export function meshes({ graphs }: BenchOptions): void {
  const row = table("Roads and meshes, limit 60 s", "graph", ...COLUMNS, "target");
  for (const [file, gap] of Object.entries({
    "road-ChicagoRegional.txt.gz": 0,
    "copter2.graph.gz": 0,
    "mdual.graph.gz": 3,
  })) {
    const run = burn(join(graphs, "../hard-graphs", file), 60);
    row(file, ...run.cells, verdict(gapOf(run) <= gap && run.seconds <= 63));
  }
}

export function grids(): void {
  const row = table("Square grids, limit 60 s", "side", ...COLUMNS, "target");
  for (let side = 10; side <= 330; side += 10) {
    const run = burn(made("grid", { rows: side, cols: side }), 60);
    row(side, ...run.cells, verdict(gapOf(run) <= (side <= 110 ? 0 : side <= 200 ? 1 : 2)));
  }
}

/** Each new vertex copies the ends of earlier edges, from 1 to 10 of them, and so prefers the busy vertices. */
function powerLaw(n: number): Graph {
  const random = new Random("power law");
  const ends = new Int32Array(20 * n);
  const edges = new EdgeList(6 * n);
  for (let v = 1, size = 1; v < n; v++) {
    for (let count = 1 + Math.floor(9.3 * random.fraction()), known = size; count > 0; count--) {
      ends[size] = ends[random.below(known)];
      edges.add(ends[size++], v);
      ends[size++] = v;
    }
  }
  return edges.build(n);
}

export function network(): void {
  const row = table(
    "Plain burn on a power-law network",
    "n",
    "m",
    "reading, seconds",
    "burn, seconds",
    "ratio",
    "at most 4",
  );
  const graph = powerLaw(3_300_000);
  withScratch((folder) => {
    const path = join(folder, "edges.txt");
    writePlainEdges(graph, path);
    const library = JSON.stringify(pathToFileURL(compiled("graph/files/open.js")).href);
    const fastest = (...args: string[]): Finished =>
      [node(args), node(args)].sort((a, b) => a.seconds - b.seconds)[0];
    const read = fastest(
      "--input-type=module",
      "-e",
      `(await import(${library})).readGraphFile(${JSON.stringify(path)})`,
    );
    const run = fastest(CLI, "burn", path);
    const ratio = run.seconds / read.seconds;
    row(
      graph.n,
      graph.m,
      read.seconds,
      run.seconds,
      ratio,
      verdict(ratio <= 4 && run.stdout.includes("(proven)")),
    );
  });
}
