/**
 * The two round counts. Whatever compares algorithms gives both, and shows own rounds first, since filling idle rounds
 * is our work and not theirs. The CSV files have filled rounds first.
 */
import type { Run } from "../folder/run.ts";
import { type Column, numberColumns } from "../tables/table.ts";

export interface Count {
  readonly name: string;
  readonly title: string;
  /** Its column of results.csv, and its word in the language. */
  readonly word: "rounds" | "filled_rounds";
  /** Ends the id of a table or figure that has this count alone. */
  readonly suffix: string;
  readonly of: (run: Run) => number;
  /** Over the proven lower bound: the approximation ratio, or a little more where b is bracketed. */
  readonly quality: (run: Run) => number;
}

function count(title: string, word: Count["word"], suffix: string): Count {
  const of = (run: Run): number => run[word];
  return {
    name: title.toLowerCase(),
    title,
    word,
    suffix,
    of,
    quality: (run) => of(run) / (run.lower_bound || 1),
  };
}

export const OWN = count("Own rounds", "rounds", "-own");
export const FILLED = count("Filled rounds", "filled_rounds", "");

export const SHOWN_COUNTS = [OWN, FILLED];
export const CSV_COUNTS = [FILLED, OWN];

export const BOTH_COUNTS =
  "Own rounds are those of the algorithm’s plan alone; filled rounds are what is left after burnlab has lit a vertex in each idle round.";

/** The same columns for filled rounds, which have the bare titles in the CSV file, and for own rounds. */
export const countColumns = (...titles: string[]): Column[] => [
  ...numberColumns(...titles).map((column) => ({
    ...column,
    group: FILLED.title,
    name: column.title,
    rank: 2,
  })),
  ...numberColumns(...titles).map((column) => ({ ...column, group: OWN.title, rank: 1 })),
];
