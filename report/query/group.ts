/** The second step of a query: what tells its groups apart. */
import type { Range } from "../../experiments/language/decide.ts";
import { settingsOf } from "../../experiments/language/parameters/settings.ts";
import { allTerms, type Expression } from "../../experiments/language/tree.ts";
import { groupBy } from "../../graph/collections.ts";
import type { Case, Key, Reading } from "./reading.ts";

/** The value of an expression on a case: a range if a bracket leaves it open, and null if it has none. */
export function keyOn(reading: Reading, expression: Expression, one: Case): Key | Range | null {
  const values = reading.possibleValues(expression, one);
  if (values.every((value) => value === values[0])) return values[0];
  if (values.includes(null)) return null;
  const numbers = values.map(Number).sort((a, b) => a - b);
  return [numbers[0], numbers[numbers.length - 1]];
}

/** The case as it would be if each bracket were settled at its lower end (0) or at its upper end (1). */
export function settledAt(one: Case, end: number): Case {
  return { ...one, values: one.values.map((value) => (Array.isArray(value) ? value[end] : value)) };
}

const byName = new Intl.Collator("en", { numeric: true }).compare;

/** Numbers come first and in numeric order, and then texts, with the numbers in them in numeric order too. */
export function compareKeys(a: Key, b: Key): number {
  if (typeof a === "number") return typeof b === "number" ? a - b : -1;
  return typeof b === "number" ? 1 : byName(a, b);
}

export const inOrder = (keys: Iterable<Key>): Key[] => [...new Set(keys)].sort(compareKeys);

/** The names that do not have one value in all of these settings. */
export function differing(all: readonly ReadonlyMap<string, Key>[]): string[] {
  const distinct = [...new Set(all)];
  const names = new Set(distinct.flatMap((settings) => [...settings.keys()]));
  return [...names].filter((name) => distinct.some((each) => each.get(name) !== distinct[0].get(name)));
}

const OPTION = /^option\("(.*)"\)$/s;

/** The options of the algorithms that are named. Each has its algorithm before it, where there are several. */
export function optionsOf({ named }: Case): Map<string, Key> {
  return new Map(
    [...named].flatMap(([name, { options }]): [string, Key][] => {
      const [settings, only] = [settingsOf(options), OPTION.exec(name)?.[1]];
      if (only !== undefined) return [[only, settings.get(only) ?? ""]];
      return [...settings].map(([option, value]) => [named.size > 1 ? `${name}: ${option}` : option, value]);
    }),
  );
}

function setupOf({ named }: Case): string {
  let setup = "";
  for (const [name, { options }] of named) if (options) setup += `${name}\n${options}\n`;
  return setup;
}

/**
 * An algorithm that is named may have several sets of options, which are never mixed. This gives the cases of each set
 * under a text such as "steps=100". The text leaves out the options that are constant, or that the keys show.
 */
export function byOptions(cases: readonly Case[], keys: readonly Expression[]): Map<string, Case[]> {
  const shown = keys.flatMap(allTerms).flatMap(({ word, name }) => (word === "option" ? name : []));
  const setups = new Map([...groupBy(cases, setupOf)].map(([setup, [first]]) => [setup, optionsOf(first)]));
  const varied = differing([...setups.values()]).filter(
    (name) => !shown.includes(name.split(": ").at(-1) ?? ""),
  );
  const textOf = (options: Map<string, Key>): string =>
    [...options].flatMap(([name, value]) => (varied.includes(name) ? `${name}=${value}` : [])).join(" ") ||
    (varied.length > 0 ? "defaults" : "");
  const texts = new Map([...setups].map(([setup, options]) => [setup, textOf(options)]));
  return groupBy(cases, (one) => texts.get(setupOf(one)) ?? "");
}
