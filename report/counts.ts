/** The two round counts. Whatever compares algorithms gives both, since filling idle rounds is our work and not theirs. */
import type { Run } from "./folder/results.ts";

export interface Count {
  readonly name: string;
  readonly title: string;
  /** Ends the id of a table or figure that has this count alone. */
  readonly suffix: string;
  readonly of: (run: Run) => number;
  /** Over the proven lower bound: the approximation ratio, or a little more where b is bracketed. */
  readonly quality: (run: Run) => number;
}

function count(title: string, suffix: string, of: Count["of"]): Count {
  return { name: title.toLowerCase(), title, suffix, of, quality: (run) => of(run) / (run.lower_bound || 1) };
}

export const FILLED = count("Filled rounds", "", (run) => run.filled_rounds);
export const OWN = count("Own rounds", "-own", (run) => run.rounds);
export const COUNTS = [FILLED, OWN];

export const BOTH_COUNTS =
  "Own rounds are those of the algorithm’s plan alone; filled rounds are what is left after burnlab has lit a vertex in each idle round.";
