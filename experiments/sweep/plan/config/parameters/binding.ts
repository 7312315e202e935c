/** The values that the axes of an entry have been given so far, and those that an item gives the next axis. */
import type { Value } from "../../../../../generators/family.ts";
import { InputError } from "../../../../../graph/input/errors.ts";
import { Exact, rounded } from "../../../../language/decide.ts";
import {
  type CombinationRow,
  definedValue,
  differOnlyByRounding,
} from "../../../../language/parameters/combination.ts";
import { expressionAt, type Lookup, type Series, seriesOf } from "../../../../language/parameters/range.ts";
import { settingsText } from "../../../../language/parameters/settings.ts";
import { type Axis, axisName, type Item } from "./axes.ts";

/** What one axis has been given. */
export interface Choice {
  /** What the generator gets. It is null where the item has no value. */
  readonly value: Value | null;
  /** Set if `value` is rounded. */
  readonly exact?: Exact;
  /** The expression that gave it, if that says more than `value` does. */
  readonly definition?: string;
  readonly isVariable?: boolean;
}

/** By the names of the axes, in the order in which they were given their values. */
export type Binding = Readonly<Record<string, Choice>>;

export interface Choices extends Series<Choice> {
  readonly endsShort?: boolean;
}

export function lookupIn(binding: Binding): Lookup {
  return (name) => {
    const { value = null, exact } = binding[axisName(name)] ?? {};
    if (typeof value === "number") return Number.isFinite(value) ? (exact ?? value) : null;
    return value?.[Number(/\d+(?=\]$)/.exec(name)) - 1] ?? null;
  };
}

/** The lists with one value from each series. The last changes fastest. */
function product(factors: readonly Choices[]): Choices {
  return {
    size: factors.reduce((total, { size }) => total * size, 1),
    at(index: number): Choice {
      const list: number[] = [];
      for (let i = factors.length - 1, rest = index; i >= 0; rest = Math.floor(rest / factors[i--].size))
        list.push(factors[i].at(rest % factors[i].size).value as number);
      return { value: list.reverse() };
    },
  };
}

/**
 * A graph's id and seed depend on every digit of its parameters. So where an item names a rounded parameter, its last
 * digits come from that decimal, as in stored sweeps. A whole value is never spoilt in this way.
 */
function withStoredDigits(series: Series, { span, needs }: Item, binding: Binding): Series["at"] {
  const isRounded = (name: string): boolean => Boolean(binding[name]?.exact && !binding[name].isVariable);
  if (!span || !needs.some(isRounded)) return series.at;
  const exact = lookupIn(binding);
  try {
    const stored = seriesOf(span, (name) => (isRounded(name) ? rounded(exact(name)) : exact(name)));
    return (index) => {
      const [value, kept] = [series.at(index), stored.at(index)];
      return !Number.isInteger(value) && differOnlyByRounding(value, kept) ? kept : value;
    };
  } catch (error) {
    if (error instanceof InputError) return series.at;
    throw error;
  }
}

/** Throws an `InputError` if the item has no values under this binding. */
export function choicesOf(axis: Axis, item: Item, binding: Binding): Choices {
  const { isVariable, parameter } = axis;
  const { span, entries, number = null } = item;
  if (entries) return product(entries.map((entry) => choicesOf(axis, entry, binding)));
  if (!span) return { size: 1, at: () => ({ value: number, isVariable }) };
  const lookup = lookupIn(binding);
  const series = seriesOf(span, lookup, !parameter.fractional);
  const valueAt = withStoredDigits(series, item, binding);
  const [from, , by = from] = span.parts;
  const dependsOnOthers = from.terms.length + by.terms.length > 0;
  const at = (index: number): Choice => {
    const value = valueAt(index);
    if (!parameter.fractional && span.kind === "times") return { value };
    const definition = expressionAt(span, index);
    const exact = Number.isFinite(value) && definedValue(value, definition, lookup);
    if (exact instanceof Exact) return { value, exact, definition, isVariable };
    return { value, definition: dependsOnOthers ? definition : undefined, isVariable };
  };
  return { ...series, at };
}

/** What results.csv does not say of a complete binding. */
export function combinationRow(binding: Binding): CombinationRow {
  const choices = Object.entries(binding);
  return {
    variables: settingsText(
      choices.flatMap(([name, { value, isVariable }]) =>
        isVariable ? [[name, Number(value)] as const] : [],
      ),
    ),
    definitions: settingsText(
      choices.flatMap(([name, { definition }]) => (definition ? [[name, definition] as const] : [])),
    ),
  };
}
