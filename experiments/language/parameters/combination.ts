/**
 * A combination is one choice of values for the parameters and the variables of an entry of `graphs`. The column
 * `parameters` of results.csv has its parameters as decimals, and combinations.csv has the rest.
 */
import { groupBy } from "../../../graph/collections.ts";
import { InputError } from "../../../graph/input/errors.ts";
import { Exact, quantityOf, rounded, type Value } from "../decide.ts";
import { approximate, decimal, NO_VALUE, type Real, TOO_CLOSE } from "../numbers/real.ts";
import { parseExpression } from "../parse.ts";
import type { Expression } from "../tree.ts";
import { type Lookup, valuesOf } from "./range.ts";
import { entriesOf, type Kind, parametersOf, type Settings, settingsOf } from "./settings.ts";

export interface CombinationRow {
  /** The values of `let`: "c=1.5". */
  readonly variables: string;
  /** The expressions that gave parameters and variables their values: "p=c/n". */
  readonly definitions: string;
}

export interface Combination {
  /** The parameters, also at their defaults, and then the variables, as decimals. */
  readonly settings: Settings;
  readonly definitions: Settings;
  /** What each name stands for in a claim or a figure. The entries of lists are here too. */
  readonly values: ReadonlyMap<string, Value>;
}

/** A decimal has at least 12 digits of its expression's value. */
const ROUNDING_ERROR = 1e-10;
const MAX_CACHED = 100_000;

export const differOnlyByRounding = (a: number, b: number): boolean =>
  Math.abs(a - b) <= ROUNDING_ERROR * Math.abs(a);

/** A sweep has few texts and many graphs. */
function cached<T>(known: Map<string, T>, key: string, compute: () => T): T {
  if (known.size > MAX_CACHED) known.clear();
  const value = known.get(key) ?? compute();
  known.set(key, value);
  return value;
}

const expressions = new Map<string, Expression>();

const isDecimalOf = (value: number, { fraction }: Real): boolean =>
  String(fraction) === String(decimal(String(value)).fraction);

/**
 * The number that a definition stands for, given its decimal. A whole number stands for itself. So does a decimal that
 * the definition does not give, which can happen only in an edited file.
 */
export function definedValue(value: number, definition: string, lookup: Lookup): number | Exact {
  if (Number.isInteger(value)) return value;
  try {
    const { quantity, terms } = cached(expressions, definition, () =>
      parseExpression(definition, { entry: true }),
    );
    const named = valuesOf(terms, lookup);
    const real = quantityOf(quantity, named);
    if (isDecimalOf(value, real) || !differOnlyByRounding(value, approximate(real))) return value;
    return new Exact(value, real, JSON.stringify([definition, named]));
  } catch (error) {
    if (error === NO_VALUE || error === TOO_CLOSE || error instanceof InputError) return value;
    throw error;
  }
}

/** Each definition in a row comes after those of the names in it. */
function combinationOf(parameters: Settings, row: CombinationRow): Combination {
  const settings = new Map([...parameters, ...settingsOf(row.variables)]);
  const definitions = settingsOf(row.definitions);
  const values = new Map<string, Value>([...settings, ...entriesOf(parameters)]);
  for (const [name, definition] of definitions) {
    const value = rounded(values.get(name));
    if (typeof value === "number")
      values.set(
        name,
        definedValue(value, String(definition), (other) => values.get(other) ?? null),
      );
  }
  return { settings, definitions, values };
}

const WRITTEN_OUT: readonly CombinationRow[] = [{ variables: "", definitions: "" }];
const combinations = new Map<string, Combination>();

/** The combinations of the config that gave this graph. There is at least one. */
export function combinationsOf(
  graph: Kind & { readonly combinations?: readonly CombinationRow[] },
): Combination[] {
  return (graph.combinations ?? WRITTEN_OUT).map((row) =>
    cached(
      combinations,
      `${graph.family}\n${graph.source}\n${graph.parameters}\n${row.variables}\n${row.definitions}`,
      () => combinationOf(parametersOf(graph), row),
    ),
  );
}

/** Returns a function that finds the rows of combinations.csv for a graph. */
export function combinationFinder(
  rows: readonly (Kind & CombinationRow)[] = [],
): (graph: Kind) => CombinationRow[] | undefined {
  const keyOf = ({ family, parameters }: Kind): string => `${family}\n${parameters}`;
  const byKind = groupBy(rows, keyOf);
  return (graph) => (byKind.size > 0 ? byKind.get(keyOf(graph)) : undefined);
}
