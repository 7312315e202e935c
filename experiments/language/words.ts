/** What parameters, claims, figures and tables may speak of. docs/claims.md explains each word. */
import { FACT_WORDS, STORED_WORDS } from "./facts.ts";
import {
  compare,
  floor,
  fraction,
  logarithm,
  multiply,
  negate,
  power,
  type Real,
  sign,
} from "./numbers/real.ts";

/** All but b are columns of results.csv. A flag counts as 1 or 0. */
const GRAPH_WORDS = ["b", ...STORED_WORDS, "lower_bound", "upper_bound"] as const;

/** The words that stand alone. */
export const BARE_WORDS = [...GRAPH_WORDS, ...FACT_WORDS];

/** Columns of a run, which take the name of an algorithm: rounds("dense"). */
export const RUN_WORDS = ["rounds", "filled_rounds", "guarantee", "activators", "guess"] as const;

/** The words for what a run measured. Without the name of an algorithm, they speak of each run in turn. */
export const MEASURED_WORDS = [...RUN_WORDS, "seconds"] as const;

/** The words that only a figure or a table has, and that stand alone. A user's parameter of the same name wins. */
export const QUERY_WORDS = ["graph", "algorithm", "best_rounds", "all_finished"] as const;

/** Each of these summarises a number over graphs. */
export const STATISTICS = ["mean", "median", "geomean", "sd", "sum", "min", "max"] as const;

/** Each of these summarises a condition over graphs. */
export const TALLIES = ["count", "share"] as const;

export type MeasuredWord = (typeof MEASURED_WORDS)[number];
export type Statistic = (typeof STATISTICS | typeof TALLIES)[number];
export type GraphWord = (typeof GRAPH_WORDS)[number];
export type RunWord = (typeof RUN_WORDS)[number];

/** The names that a text may use. A list that is left out allows any name. */
export interface Scope {
  readonly algorithms?: readonly string[];
  readonly families?: readonly string[];
  readonly parameters?: readonly string[];
  readonly options?: readonly string[];
  /** The texts that a parameter, an option, `algorithm` or `graph` can equal. */
  readonly textsOf?: (term: { word: string; name?: string }) => readonly string[] | undefined;
  /** Set for figures and tables, which also have summaries, runs and `seconds`. No verdict may rest on the clock. */
  readonly query?: boolean;
  /** The parameters of a stored sweep. They hide the words of queries, though no name is checked against them. */
  readonly storedParameters?: readonly string[];
  /** Set within an entry of `graphs`. There is no graph yet, so every word is a parameter. */
  readonly entry?: boolean;
}

/** For graphs that come from no sweep. */
export const NO_SWEEP: Scope = { families: [], parameters: [], options: [] };

/** For a text that was checked when it was stored. */
export const STORED: Scope = {};

export interface Operation {
  /** Set if it takes two or more arguments, and not just one. */
  readonly many?: boolean;
  apply(...values: Real[]): Real;
}

const absolute = (x: Real): Real => (sign(x) < 0 ? negate(x) : x);

const extreme = (side: number): Operation => ({
  many: true,
  apply: (...values) => values.reduce((best, value) => (compare(value, best) === side ? value : best)),
});

export const FUNCTIONS: ReadonlyMap<string, Operation> = new Map(
  Object.entries<Operation>({
    sqrt: { apply: (x) => power(x, fraction(1n, 2n)) },
    cbrt: { apply: (x) => multiply(fraction(BigInt(sign(x))), power(absolute(x), fraction(1n, 3n))) },
    ceil: { apply: (x) => negate(floor(negate(x))) },
    floor: { apply: floor },
    abs: { apply: absolute },
    min: extreme(-1),
    max: extreme(1),
    log: { apply: (x) => logarithm(x) },
    log2: { apply: (x) => logarithm(x, 2n) },
    log10: { apply: (x) => logarithm(x, 10n) },
  }),
);
