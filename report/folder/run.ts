import type { ResultRow } from "../../experiments/sweep/plan/schema.ts";

/**
 * What an algorithm did on a graph, if it finished every trial. Only these are compared: a row cut by the clock depends
 * on the machine. `algorithm` names its options too, and the rounds are means over the trials.
 */
export type Run = ResultRow & {
  n: number;
  delta: number;
  rounds: number;
  filled_rounds: number;
  /** If it stands for several numberings of its graph. */
  copies?: readonly Run[];
};

export function isRun(row: ResultRow): row is Run {
  return row.status === "ok" && Boolean(row.n && row.rounds && row.filled_rounds) && row.delta !== null;
}

/** The known exception does not count. */
export function brokeGuarantee(row: ResultRow): boolean {
  return row.within_guarantee === false && !row.known_exception;
}

export function isProven(row: ResultRow): boolean {
  return row.lower_bound !== null && row.lower_bound === row.upper_bound;
}

/** The rounds of the best sequence, which stands in for b where that is only bracketed. */
export const bestKnown = (run: Run): number => run.upper_bound || run.filled_rounds;

/** Rounds over the burning number, at the least and at the most. The two are equal where b is proven. */
export function ratioRange(run: Run): [number, number] {
  return [run.rounds / bestKnown(run), run.rounds / (run.lower_bound || 1)];
}
