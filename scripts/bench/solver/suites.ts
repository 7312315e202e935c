/** All the graphs that the solver is tuned for. Another `--seed` draws other sizes and graphs. */
import { join } from "node:path";
import type { Values } from "../../../generators/family.ts";
import { describeValues, generateGraph } from "../../../generators/generate.ts";
import { familyNamed } from "../../../generators/registry.ts";
import { EdgeList, type Graph } from "../../../graph/graph.ts";
import { unknownName } from "../../../graph/input/suggest.ts";
import { Random } from "../../../graph/random.ts";
import type { BenchOptions } from "../tools.ts";
import { instances } from "./literature.ts";

export interface Case {
  readonly name: string;
  /** A graph, or the path of its file. */
  graph(): Graph | string;
}

export interface Suite {
  readonly name: string;
  /** Seconds for each graph. */
  readonly limit: number;
  readonly cases: readonly Case[];
  /** The part of them that should be proven within it. */
  readonly target?: number;
}

export const made = (family: string, values: Values, seed = 1): Graph =>
  generateGraph(familyNamed(family), values, seed).graph;

/** Each new vertex copies the ends of earlier edges, from 1 to 10 of them, and so prefers the busy vertices. */
export function powerLaw(n: number): Graph {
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

const caseOf = (family: string, values: Values, seed: number): Case => ({
  name: `${family} ${describeValues(familyNamed(family), values)}`,
  graph: () => made(family, values, seed),
});

const hardFile = (graphs: string, name: string): Case => ({
  name,
  graph: () => join(graphs, "../hard-graphs", name),
});

type Between = (least: number, most: number) => number;
type Definition = [limit: number, cases: (options: BenchOptions) => Case[], target?: number];

/** Graphs of a family whose parameters are drawn uniformly. */
function drawn(family: string, draw: (between: Between) => Values, target = 0.9): Definition {
  const cases = ({ seed, count }: BenchOptions): Case[] => {
    const random = new Random("suite", family, seed);
    const between: Between = (least, most) => least + random.below(most - least + 1);
    return Array.from({ length: count }, () => caseOf(family, draw(between), seed));
  };
  return [10, cases, target];
}

const treeLike = (n: number, diameters: number[], seed: number): Case[] =>
  ["tree", "chordal", "interval"].flatMap((family) =>
    diameters.map((diameter) => caseOf(family, { n, diameter }, seed)),
  );

const squares = (least: number, most: number, step: number): Case[] =>
  Array.from({ length: (most - least) / step + 1 }, (_, i) => least + i * step).map((side) =>
    caseOf("grid", { rows: side, cols: side }, 1),
  );

const SUITES: Record<string, Definition> = {
  "path forests": drawn("path-forest", (between) => ({ n: between(100, 600), paths: between(10, 25) }), 1),
  spiders: drawn(
    "spider",
    (between) => ({ lengths: Array.from({ length: between(3, 14) }, () => between(2, 80)) }),
    1,
  ),
  combs: drawn("comb", (between) => {
    const spine = between(3, 60);
    return { spine, teeth: between(2, Math.floor(1500 / spine) - 1) };
  }),
  petersen: drawn("petersen", (between) => {
    const outer = between(25, 300);
    // Papers study the small jumps, which are also the hard ones.
    return { outer, jump: between(1, between(0, 1) === 0 ? 10 : (outer - 1) >> 1) };
  }),
  regular: drawn("regular", (between) => ({ n: 2 * between(50, 1000), degree: between(3, 5) })),
  grids: drawn("grid", (between) => ({ rows: between(2, 55), cols: between(2, 55) })),
  // Drawn sizes are mostly easy. These are known to be hard.
  hard: [
    10,
    ({ graphs, seed }) => [
      hardFile(graphs, "path-forest-254.txt"),
      caseOf("comb", { spine: 20, teeth: 30 }, seed),
      caseOf("comb", { spine: 30, teeth: 40 }, seed),
      caseOf("petersen", { outer: 130, jump: 4 }, seed),
      caseOf("petersen", { outer: 300, jump: 3 }, seed),
      ...[
        [500, 3],
        [2000, 3],
        [2000, 4],
        [1000, 5],
      ].map(([n, degree]) => caseOf("regular", { n, degree }, seed)),
      caseOf("small-world", { n: 2000, degree: 4, rewire: 0.05 }, seed),
      caseOf("grid", { rows: 47, cols: 48 }, seed),
    ],
  ],
  rings: [
    60,
    () =>
      [
        [192, 3],
        [194, 3],
        [230, 4],
      ].map(([outer, jump]) => caseOf("petersen", { outer, jump }, 1)),
    1,
  ],
  squares: [60, () => squares(2, 80, 1), 1],
  "large squares": [60, () => squares(100, 300, 50)],
  literature: [
    60,
    ({ graphs }) => instances(graphs).map(({ file, path }) => ({ name: file, graph: () => path })),
  ],
  "tree-like": [10, ({ seed }) => treeLike(1e4, [30, 100, 300, 1000, 3000], seed)],
  "large tree-like": [
    60,
    ({ seed }) => [...treeLike(1e5, [300, 3000, 30_000], seed), caseOf("tree", { n: 1e6 }, seed)],
  ],
  meshes: [
    60,
    ({ graphs }) =>
      ["road-ChicagoRegional.txt.gz", "copter2.graph.gz", "mdual.graph.gz"].map((name) =>
        hardFile(graphs, name),
      ),
  ],
  network: [60, () => [{ name: "power law", graph: () => powerLaw(3_300_000) }]],
};

/** The families that theorists sweep. */
export const SMALL_SUITES: readonly string[] = [
  "path forests",
  "combs",
  "petersen",
  "regular",
  "grids",
  "hard",
];

/** Those that `--suite` names, or else the usual ones of the part. */
export function suitesOf(options: BenchOptions, usual: readonly string[]): Suite[] {
  return (options.suite ?? usual).map((name) => {
    if (!Object.hasOwn(SUITES, name)) throw new Error(unknownName("suite", name, Object.keys(SUITES)));
    const [limit, cases, target] = SUITES[name];
    return { name, limit, target, cases: cases(options) };
  });
}
