/**
 * The facts of a graph, each under its word. The language, `census` and `hunt`, the lines of runs.jsonl, and the rows of
 * results.csv and tables/runs.csv all follow this table.
 */
import { girth } from "../../graph/girth.ts";
import { degree } from "../../graph/graph.ts";
import type { Structure } from "../../graph/structure.ts";
import { trueLength } from "../../graph/true-length.ts";

type Bracket = readonly [low: number, high: number];

/** Null if the graph has no value. */
export type FactCell = number | boolean | null;

/** A fact that a sweep works out on every graph. */
interface StoredFact {
  /** The type of its column of results.csv, whose name is the word. */
  readonly column: "whole" | "flag";
  /** Where it lies in the `facts` of a line of runs.jsonl. */
  readonly key: readonly [string] | readonly ["bounds", string];
  /** The paper's bounds and their parts have no function of their own, since `findFacts` finds them together. */
  readonly of?: (structure: Structure) => FactCell;
  /** Set if it belongs to the decompositions in hand, so that renumbering the graph may change it. */
  readonly ofDecomposition?: boolean;
}

/** A fact that has no column and no key. It is worked out only where something names it, and goes to facts.csv. */
interface FactOnDemand {
  readonly column?: undefined;
  readonly of: (structure: Structure) => number | Bracket | null;
}

/** Null if the graph is disconnected, or if the exact value would cost too much. */
function exactDiameter(structure: Structure): number | null {
  if (!structure.connected) return null;
  const { lower, upper } = structure.diameter;
  return lower === upper ? lower : null;
}

function countOfDegreeTwo({ graph }: Structure): number {
  let count = 0;
  for (let v = 0; v < graph.n; v++) if (degree(graph, v) === 2) count++;
  return count;
}

/** In the order of the columns of tables/runs.csv. */
const FACTS = {
  n: { column: "whole", key: ["n"], of: ({ graph }) => graph.n },
  m: { column: "whole", key: ["m"], of: ({ graph }) => graph.m },
  components: { column: "whole", key: ["components"], of: ({ components }) => components.count },
  delta: { column: "whole", key: ["delta"], of: ({ delta }) => delta },
  max_degree: { column: "whole", key: ["maxDegree"], of: ({ maxDegree }) => maxDegree },
  leaves: { column: "whole", key: ["leaves"], of: ({ leaves }) => leaves },
  diameter: { column: "whole", key: ["diameter"], of: exactDiameter },
  radius: { column: "whole", key: ["radius"], of: ({ radius }) => radius },
  pl: { column: "whole", key: ["bounds", "pl"], ofDecomposition: true },
  tl: { column: "whole", key: ["bounds", "tl"], ofDecomposition: true },
  g_star: { column: "whole", key: ["bounds", "gStar"], ofDecomposition: true },
  bound_dense: { column: "whole", key: ["bounds", "dense"] },
  bound_path: { column: "whole", key: ["bounds", "path"], ofDecomposition: true },
  bound_tree: { column: "whole", key: ["bounds", "tree"], ofDecomposition: true },
  pl_exact: { column: "flag", key: ["bounds", "plExact"], ofDecomposition: true },
  tl_exact: { column: "flag", key: ["bounds", "tlExact"], ofDecomposition: true },
  g_star_proven: { column: "flag", key: ["guessProven"], ofDecomposition: true },
  degree_two: { of: countOfDegreeTwo },
  girth: { of: ({ graph }) => girth(graph) },
  path_length: { of: (structure) => trueLength(structure, "path") },
  tree_length: { of: (structure) => trueLength(structure, "tree") },
} as const satisfies Record<string, StoredFact | FactOnDemand>;

type Facts = typeof FACTS;
type WordsWith<Entry> = { [Word in keyof Facts]: Facts[Word] extends Entry ? Word : never }[keyof Facts];

export type StoredWord = WordsWith<{ column: string }>;

/** The word of a fact that is worked out on demand. */
export type FactWord = Exclude<keyof Facts, StoredWord>;

/** What results.csv must have among its columns. */
export type FactColumns = { readonly [Word in StoredWord]: Facts[Word]["column"] };

export type FactCells = {
  [Word in StoredWord]: (FactColumns[Word] extends "flag" ? boolean : number) | null;
};

/** The facts that have a function of their own, under their keys in runs.jsonl. */
export type KeyedFacts = {
  readonly [Word in WordsWith<{ column: string; of: unknown }> as Facts[Word]["key"][0]]?: ReturnType<
    Facts[Word]["of"]
  >;
};

const WORDS = Object.keys(FACTS) as (keyof Facts)[];

export const STORED_WORDS = WORDS.filter((word): word is StoredWord => "column" in FACTS[word]);
export const FACT_WORDS = WORDS.filter((word): word is FactWord => !("column" in FACTS[word]));

/** The stored facts that are numbers, and not flags. */
export const NUMBER_WORDS = STORED_WORDS.filter(
  (word): word is WordsWith<{ column: "whole" }> => FACTS[word].column === "whole",
);

/** The facts that no renumbering of a graph changes. */
export const INVARIANT_WORDS = WORDS.filter((word) => !("ofDecomposition" in FACTS[word]));

export const isStored = (word: string): word is StoredWord => (STORED_WORDS as string[]).includes(word);
export const isFact = (word: string): word is FactWord => (FACT_WORDS as string[]).includes(word);

export const storedFact = (word: StoredWord): StoredFact => FACTS[word];

export function factOf(word: FactWord, structure: Structure): Bracket | null {
  const value = FACTS[word].of(structure);
  return typeof value === "number" ? [value, value] : value;
}

/** The stored facts that are not among those that `findFacts` has `found`, in the order of `words`. */
export function furtherFacts(structure: Structure, found: object, words = STORED_WORDS): KeyedFacts {
  return Object.fromEntries(
    words
      .map(storedFact)
      .flatMap(({ key: [key], of }) => (of && !(key in found) ? [[key, of(structure)]] : [])),
  );
}

/** A fact's value among the `facts` of a line of runs.jsonl. Older lines lack some. */
export function cellIn(facts: object | undefined, word: StoredWord): FactCell {
  let value: unknown = facts;
  for (const name of FACTS[word].key) value = (value as Record<string, unknown> | undefined)?.[name];
  return (value ?? null) as FactCell;
}

/** The cells of results.csv that follow from the `facts` of a line of runs.jsonl. */
export function factCells(facts: object | undefined): FactCells {
  return Object.fromEntries(STORED_WORDS.map((word) => [word, cellIn(facts, word)])) as FactCells;
}
