/** How proofs gain from more cores: measured for two, and worked out from the search trees for more. */
import { exact } from "../../../algorithms/solver/exact.ts";
import { SharedTree } from "../../../algorithms/solver/lending.ts";
import { Budget } from "../../../graph/budget.ts";
import { readGraphFile } from "../../../graph/files/open.ts";
import { Structure } from "../../../graph/structure.ts";
import { spreadOf } from "../../../report/statistics/summaries.ts";
import { type BenchOptions, table } from "../tools.ts";
import { burn, gapOf, withFile } from "./burn.ts";
import { suitesOf } from "./suites.ts";

/** Quicker proofs are left out, since the helpers have hardly started by then. */
const MIN_SECONDS = 3;
const MANY_CORES = 32;

export function cores(options: BenchOptions): void {
  const row = table("Proofs that take over 3 s on one core", "graph", "--jobs 1", "--jobs 2", "ratio");
  const ratios = suitesOf(options, ["regular", "grids"]).flatMap(({ limit, cases }) =>
    cases.flatMap((each) =>
      withFile(each.graph(), (path) => {
        const alone = burn(path, limit, ["--jobs", "1"]);
        if (gapOf(alone) > 0 || alone.seconds <= MIN_SECONDS) return [];
        const { seconds } = burn(path, limit, ["--jobs", "2"]);
        row(each.name, alone.seconds, seconds, alone.seconds / seconds);
        return [alone.seconds / seconds];
      }),
    ),
  );
  table("In all", "graphs", "median ratio")(ratios.length, spreadOf(ratios).median);
}

/** The work of a tree, and that on its heaviest path from the root, which no number of cores can shorten. */
interface Shape {
  method: string;
  nodes: number;
  work: number;
  heaviestPath: number;
  /** By depth, the work from the root down to the latest node. */
  path: number[];
}

/** On one thread, each node is grafted by itself and in preorder. */
function treesOf(structure: Structure, seconds: number): Shape[] {
  const shapes = new Map<object, Shape>();
  const { graft } = SharedTree.prototype;
  SharedTree.prototype.graft = function (slot, searched): void {
    const shape = shapes.get(this) ?? { method: this.method, nodes: 0, work: 0, heaviestPath: 0, path: [] };
    shapes.set(this, shape);
    shape.nodes++;
    shape.work += searched.work;
    shape.path[slot.depth] = (shape.path[slot.depth - 1] ?? 0) + searched.work;
    shape.heaviestPath = Math.max(shape.heaviestPath, shape.path[slot.depth]);
    graft.call(this, slot, searched);
  };
  try {
    exact.plan(structure, { seed: 1, budget: new Budget(Infinity, seconds), improved: () => {} });
  } finally {
    SharedTree.prototype.graft = graft;
  }
  return [...shapes.values()];
}

/** If no core idles while a node is open, p cores take at most work/p + heaviest path (Graham, 1969). */
export function subtrees(options: BenchOptions): void {
  const headings = [
    "graph",
    "method",
    "nodes",
    "millions of steps",
    "heaviest path",
    `least gain on ${MANY_CORES} cores`,
  ];
  const row = table("The largest search tree of each graph", ...headings);
  for (const { limit, cases } of suitesOf(options, ["hard"])) {
    for (const each of cases) {
      const graph = each.graph();
      const structure = new Structure(typeof graph === "string" ? readGraphFile(graph).graph : graph);
      const [largest] = treesOf(structure, limit).sort((a, b) => b.work - a.work);
      if (!largest) continue;
      const { method, nodes, work, heaviestPath } = largest;
      row(
        each.name,
        method,
        nodes,
        work / 1e6,
        heaviestPath / 1e6,
        work / (work / MANY_CORES + heaviestPath),
      );
    }
  }
}
