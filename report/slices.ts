/** Parts of a sweep in which one variable changes, and the others do not. */
import type { ResultRow } from "../experiments/sweep/plan/schema.ts";
import { type Bound, runsUnder } from "./bounds.ts";
import type { Results, Run } from "./results.ts";
import { groupBy, highest } from "./statistics.ts";
import { whole } from "./wording.ts";

export interface Variable {
  readonly id: string;
  readonly symbol: string;
  readonly title: string;
  readonly of: (row: ResultRow) => number | null;
}

export const N: Variable = { id: "n", symbol: "n", title: "Number of vertices, n", of: (row) => row.n };
export const DELTA: Variable = {
  id: "delta",
  symbol: "δ",
  title: "Minimum degree, δ",
  of: (row) => row.delta,
};
export const DIAMETER: Variable = {
  id: "diameter",
  symbol: "d",
  title: "Diameter, d",
  of: (row) => row.diameter,
};
export const PL: Variable = { id: "pl", symbol: "pl", title: "Path-length, pl", of: (row) => row.pl };

export const TL: Variable = { id: "tl", symbol: "tl", title: "Tree-length, tl", of: (row) => row.tl };
export const SPINE: Variable = {
  id: "spine",
  symbol: "spine",
  title: "Vertices on the spine",
  of: (row) => Number(/spine=(\d+)/.exec(row.parameters)?.[1] ?? 0),
};

export interface Slice {
  readonly runs: readonly Run[];
  /** Completes "… on". */
  readonly name: string;
  readonly id?: string;
}

export function distinct(runs: readonly Run[], { of }: Variable): number {
  return new Set(runs.map(of)).size;
}

/** The runs on each family that the bound is meant for, or all runs if the sweep has none of those. */
export function homeSlices(results: Results, bound: Bound): Slice[] {
  const runs = runsUnder(results, bound);
  const slices = bound.home
    .map((id) => ({
      id,
      name: ["tree", "grid", "comb"].includes(id) ? `${id}s` : `${id} graphs`,
      runs: runs.filter((run) => run.family === id),
    }))
    .filter((slice) => slice.runs.length > 0);
  return slices.length > 0 ? slices : [{ runs, name: "all graphs" }];
}

/**
 * Holds other variables at the values that leave the most values of `varied`, so that a band shows the spread
 * over repeats and nothing else. Undefined if that leaves no curve.
 */
export function holding(
  { runs, name, id }: Slice,
  held: readonly Variable[],
  varied: Variable,
): Slice | undefined {
  const values = (run: Run): string =>
    held.map(({ symbol, of }) => `${symbol} = ${whole(of(run) ?? 0)}`).join(", ");
  const groups = [...groupBy(runs, values)].sort(([, a], [, b]) => b[0].n - a[0].n);
  if (groups.length === 0) return undefined;
  const [description, group] = highest(groups, ([, each]) => distinct(each, varied));
  return distinct(group, varied) > 1 ? { runs: group, name: `${name} with ${description}`, id } : undefined;
}
