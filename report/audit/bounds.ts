import { groupBy } from "../../graph/collections.ts";
import type { Finding } from "../claims/findings.ts";
import type { Results } from "../folder/results.ts";
import type { Run } from "../folder/run.ts";
import { allOf, call, ofFamily } from "../query/code.ts";

/** One of the paper's three upper bounds, and the algorithm that is to meet it. */
export interface Bound {
  readonly id: "dense" | "path" | "tree";
  readonly algorithm: string;
  readonly formula: string;
  readonly source: string;
  /** The families that the algorithm is meant for. */
  readonly home: readonly string[];
  readonly column: `bound_${Bound["id"]}`;
}

export const DENSE: Bound = {
  id: "dense",
  algorithm: "dense",
  formula: "⌈√(24n/(δ+1))⌉",
  source: "Theorem 2.1",
  home: ["min-degree", "dense-tree"],
  column: "bound_dense",
};

export const PATH: Bound = {
  id: "path",
  algorithm: "path-length",
  formula: "⌈√(d−1)⌉ + pl",
  source: "Theorem 3.2",
  home: ["interval", "grid", "path-like", "comb"],
  column: "bound_path",
};

export const TREE: Bound = {
  id: "tree",
  algorithm: "tree-length",
  formula: "2g* + 4tl + 1",
  source: "Lemma 4",
  home: ["chordal", "tree", "tree-like"],
  column: "bound_tree",
};

export const BOUNDS: readonly Bound[] = [DENSE, PATH, TREE];

export const findingOn = ({ source }: Bound, findings: readonly Finding[]): Finding =>
  findings.find(({ claim }) => claim.name === source) as Finding;

/** The finished runs of the bound's algorithm on graphs that have the bound. */
export function runsUnder(results: Results, bound: Bound): Run[] {
  return results.runsOf(bound.algorithm).filter((run) => run[bound.column]);
}

/** The condition that selects the graphs of those runs. */
export const underBound = ({ algorithm, column }: Bound): string =>
  `${call("all_finished", algorithm)} = 1 and ${column} > 0`;

/** Rounds as a share of the bound. */
export function tightness(bound: Bound, run: Run): number {
  return run.rounds / Number(run[bound.column]);
}

export interface Part {
  readonly runs: readonly Run[];
  /** The condition that selects their graphs. */
  readonly where: string;
  /** Completes "… on". */
  readonly name: string;
  /** Their family, if it is one that the bound is meant for. */
  readonly id?: string;
}

/** The runs on each family that the bound is meant for, or all runs if the sweep has none of those. */
export function homeRuns(results: Results, bound: Bound): Part[] {
  const runs = runsUnder(results, bound);
  const where = underBound(bound);
  const families = groupBy(runs, (run) => run.family);
  const name = (id: string): string => (["tree", "grid", "comb"].includes(id) ? `${id}s` : `${id} graphs`);
  const parts = bound.home.flatMap((id) =>
    families.has(id)
      ? { id, name: name(id), runs: families.get(id) ?? [], where: allOf(ofFamily(id), where) }
      : [],
  );
  return parts.length > 0 || runs.length === 0 ? parts : [{ runs, name: "all graphs", where }];
}
