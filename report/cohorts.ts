/** Algorithms are compared only on graphs that all of them finished. */

import { groupBy, remembered } from "./collections.ts";
import { countedGraphs, perGraph } from "./folder/copies.ts";
import type { Run } from "./folder/results.ts";
import { listed } from "./wording.ts";

export interface Cohort {
  /** Each algorithm's runs, all on the same graphs, and one for all numberings of a graph. */
  readonly runs: ReadonlyMap<string, readonly Run[]>;
  readonly graphs: number;
  /** Algorithms that finished too few of the graphs to take part. */
  readonly leftOut: readonly string[];
}

/** An algorithm takes part if the graphs that all share stay at least this part of the most that any finished. */
const LEAST_SHARE = 0.75;

export const cohortOf = remembered((all: readonly Run[]): Cohort => {
  const byAlgorithm = groupBy(all, (run) => run.algorithm);
  const widestFirst = [...byAlgorithm].sort(([, a], [, b]) => b.length - a.length);
  let shared = new Set(widestFirst[0]?.[1].map((run) => run.graph));
  const least = LEAST_SHARE * shared.size;
  const leftOut: string[] = [];
  for (const [algorithm, runs] of widestFirst) {
    const both = new Set(runs.map((run) => run.graph).filter((graph) => shared.has(graph)));
    if (both.size >= least) shared = both;
    else leftOut.push(algorithm);
  }
  const runs = [...byAlgorithm]
    .filter(([algorithm]) => !leftOut.includes(algorithm))
    .map(([algorithm, own]) => [algorithm, perGraph(own.filter((run) => shared.has(run.graph)))] as const);
  return { runs: new Map(runs), graphs: runs[0]?.[1].length ?? 0, leftOut };
});

/** For each algorithm that is left out, the comparison on the graphs that it finished. */
export function narrowCohorts(all: readonly Run[]): [string, Cohort][] {
  return cohortOf(all).leftOut.map((algorithm) => {
    const own = new Set(all.filter((run) => run.algorithm === algorithm).map((run) => run.graph));
    return [algorithm, cohortOf(all.filter((run) => own.has(run.graph)))];
  });
}

/** A sentence or two for a caption. */
export const describeCohort = remembered(({ runs, leftOut }: Cohort): string => {
  const others = leftOut.length > 0 ? ` Left out, for finishing too few of them: ${listed(leftOut)}.` : "";
  return `On the ${countedGraphs([...runs.values()][0] ?? [])} that all these algorithms finished.${others}`;
});
