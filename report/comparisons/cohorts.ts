/** Algorithms are compared only on graphs that all of them finished. */

import { groupBy, remembered } from "../../graph/collections.ts";
import { countedGraphs, perGraph } from "../folder/copies.ts";
import type { Results } from "../folder/results.ts";
import type { Run } from "../folder/run.ts";
import { allOf, call, inQuotes, queryWord } from "../query/code.ts";
import { listed } from "../wording.ts";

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

const leftOutSentence = ({ leftOut }: Cohort): string =>
  leftOut.length > 0 ? ` Left out, for finishing too few of them: ${listed(leftOut)}.` : "";

/** A sentence or two for the caption of a table. */
export const describeCohort = remembered(
  (cohort: Cohort): string =>
    `On the ${countedGraphs([...cohort.runs.values()][0] ?? [])} that all these algorithms finished.${leftOutSentence(cohort)}`,
);

/** The same for a figure, whose caption counts its graphs anyway. */
export const cohortCaption = (cohort: Cohort): string =>
  `On the graphs that all these algorithms finished.${leftOutSentence(cohort)}`;

/** The condition that selects a cohort's runs. */
export function cohortCondition(results: Results, { runs }: Cohort): string {
  const others = results.algorithms.filter((name) => !runs.has(name));
  if (others.length === 0) return `${queryWord(results, "all_finished")} = 1`;
  const algorithm = queryWord(results, "algorithm");
  return allOf(
    `${call("all_finished", ...runs.keys())} = 1`,
    ...others.map((name) => `${algorithm} != ${inQuotes(name)}`),
  );
}

/** Smaller families are ranked together, unless no family is larger. */
const MIN_RANKED_GRAPHS = 10;
const MAX_RANKED_FAMILIES = 12;

/** The runs of each family that is large enough to be ranked on its own. */
export const rankedFamilies = remembered((results: Results): [string, Run[]][] => {
  const families = [...groupBy(results.runs, (run) => run.family)];
  const large = families.filter(
    ([, runs]) => new Set(runs.map((run) => run.graph)).size >= MIN_RANKED_GRAPHS,
  );
  return (large.length > 0 ? large : families).slice(0, MAX_RANKED_FAMILIES);
});
