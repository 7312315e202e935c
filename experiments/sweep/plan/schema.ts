/** The files of an output folder that the report is built from. docs/results.md describes each column. */
import type { Requests } from "../../language/definitions/requests.ts";
import type { FactColumns } from "../../language/facts.ts";

/** Raise this only with a migration for folders of the version before. */
export const FORMAT_VERSION = 1;

/** Says whose folder this is. Unlike the manifest it is the same on every machine, so it can be committed. */
export const MARKER = ".burnlab";

/** It has a line for each finished run, from which all other files follow. */
export const JOURNAL = "runs.jsonl";

export const STATUSES = ["ok", "not-applicable", "timeout", "error"] as const;
export type Status = (typeof STATUSES)[number];

/** "measured" is a decimal that somebody else wrote, and in which a comma may also part thousands. */
export type ColumnType = "text" | "whole" | "decimal" | "measured" | "flag";
export type Columns = Readonly<Record<string, ColumnType>>;

/** An empty cell is "" in a text column, and null in any other. */
export type RowOf<C extends Columns> = {
  -readonly [Name in keyof C]: C[Name] extends "text"
    ? string
    : C[Name] extends "flag"
      ? boolean | null
      : number | null;
};

/** New columns go at the end. */
export const RESULT_COLUMNS = {
  graph: "text",
  family: "text",
  parameters: "text",
  seed: "whole",
  repeat: "whole",
  n: "whole",
  m: "whole",
  components: "whole",
  delta: "whole",
  diameter: "whole",
  pl: "whole",
  tl: "whole",
  g_star: "whole",
  bound_dense: "whole",
  bound_path: "whole",
  bound_tree: "whole",
  algorithm: "text",
  status: "text",
  note: "text",
  rounds: "whole",
  filled_rounds: "whole",
  guarantee: "whole",
  within_guarantee: "flag",
  known_exception: "flag",
  lower_bound: "whole",
  optimal: "flag",
  upper_bound: "whole",
  run_lower_bound: "whole",
  certificate: "text",
  pl_exact: "flag",
  tl_exact: "flag",
  activators: "whole",
  guess: "whole",
  source: "text",
  graph_note: "text",
  g_star_proven: "flag",
  radius: "whole",
  max_degree: "whole",
  leaves: "whole",
  options: "text",
  trial: "whole",
  trial_seed: "whole",
  shape: "text",
  reported: "flag",
} as const satisfies Columns & FactColumns;

export const TIMING_COLUMNS = {
  graph: "text",
  algorithm: "text",
  seconds: "decimal",
  samples: "whole",
  check_seconds: "decimal",
  graph_seconds: "decimal",
  decomposition_seconds: "decimal",
  options: "text",
  trial: "whole",
} as const;

export const SKIPPED_COLUMNS = { family: "text", parameters: "text", reason: "text" } as const;

/** The variables and the expressions that gave graphs their parameters. Graphs whose values were only written out have no row. */
export const COMBINATION_COLUMNS = {
  family: "text",
  parameters: "text",
  variables: "text",
  definitions: "text",
} as const;

/** The config's own claims. */
export const CLAIM_COLUMNS = { name: "text", claim: "text" } as const;

/** The config's own figures, its tables or its `report`, with a row for each value of a key. */
export const DEFINITION_COLUMNS = { name: "text", key: "text", value: "text", label: "text" } as const;

/** The facts that claims and figures name. Both ends are empty where the graph has no value. See `factKey` for `key`. */
export const FACT_COLUMNS = {
  graph: "text",
  fact: "text",
  low: "whole",
  high: "whole",
  key: "text",
} as const;

/** A small graph to draw, as one algorithm burns it. Vertices are numbered from 0, and lists are JSON. */
export const EXAMPLE_COLUMNS = {
  kind: "text",
  graph: "text",
  algorithm: "text",
  labels: "text",
  edges: "text",
  activators: "text",
  burns: "text",
} as const;

/** Why a graph is drawn: it shows an algorithm at work, is its worst case, or refutes a statement of the paper. */
export type ExampleKind = "illustration" | "worst" | "disconnected" | "complete" | "above-diameter";

export type ExampleRow = RowOf<typeof EXAMPLE_COLUMNS>;
export type FactRow = RowOf<typeof FACT_COLUMNS>;
export type CombinationRow = RowOf<typeof COMBINATION_COLUMNS>;
export type ResultRow = RowOf<typeof RESULT_COLUMNS> & {
  facts?: readonly FactRow[];
  combinations?: readonly Pick<CombinationRow, "variables" | "definitions">[];
};
export type TimingRow = RowOf<typeof TIMING_COLUMNS>;
export type SkippedRow = RowOf<typeof SKIPPED_COLUMNS>;

/** What a graph from a file has in the `family` column. */
export const FILE_FAMILY = "file";

export interface Tables extends Requests {
  readonly results: readonly ResultRow[];
  readonly timings: readonly TimingRow[];
  readonly skipped: readonly SkippedRow[];
  readonly claims: readonly RowOf<typeof CLAIM_COLUMNS>[];
  readonly examples: readonly ExampleRow[];
}
