import type { ResultRow } from "../experiments/sweep/plan/schema.ts";
import type { Results, Run } from "./results.ts";

/** One of the paper's three upper bounds, and the algorithm that is to meet it. */
export interface Bound {
  readonly id: "dense" | "path" | "tree";
  readonly algorithm: string;
  readonly formula: string;
  readonly source: string;
  /** The families that the algorithm is meant for. */
  readonly home: readonly string[];
  readonly value: (row: ResultRow) => number | null;
}

export const DENSE: Bound = {
  id: "dense",
  algorithm: "dense",
  formula: "⌈√(24n/(δ+1))⌉",
  source: "Theorem 2.1",
  home: ["min-degree", "dense-tree"],
  value: (row) => row.bound_dense,
};

export const PATH: Bound = {
  id: "path",
  algorithm: "path-length",
  formula: "⌈√(d−1)⌉ + pl",
  source: "Theorem 3.2",
  home: ["interval", "grid", "path-like", "comb"],
  value: (row) => row.bound_path,
};

export const TREE: Bound = {
  id: "tree",
  algorithm: "tree-length",
  formula: "2g* + 4tl + 1",
  source: "Lemma 4",
  home: ["chordal", "tree", "tree-like"],
  value: (row) => row.bound_tree,
};

export const BOUNDS: readonly Bound[] = [DENSE, PATH, TREE];

/** The finished runs of the bound's algorithm on graphs that have the bound. */
export function runsUnder(results: Results, bound: Bound): Run[] {
  return results.runsOf(bound.algorithm).filter((run) => bound.value(run));
}

/** Rounds as a share of the bound. */
export function tightness(bound: Bound, run: Run): number {
  return run.rounds / (bound.value(run) as number);
}

/** The approximation ratio of Corollary 5: 1 + pl/√d. */
export function pathPromise(run: Run): number {
  return 1 + Number(run.pl) / Math.sqrt(Number(run.diameter));
}

/** The approximation ratio of Theorem 3.3: 2 + (4tl+1)/g*. */
export function treePromise(run: Run): number {
  return 2 + (4 * Number(run.tl) + 1) / Number(run.g_star);
}
