/** Writes texts in the language, for the definitions that the report makes itself. */
import type { Results } from "../folder/results.ts";

/** The language has no escapes, so a name takes the quotes that it lacks. */
export const inQuotes = (name: string): string =>
  !name.includes('"') ? `"${name}"` : name.includes("'") ? `“${name}”` : `'${name}'`;

/** `rounds("greedy")` */
export const call = (word: string, ...names: readonly string[]): string =>
  `${word}(${names.map(inQuotes).join(", ")})`;

/** A word of queries, in the spelling that no parameter of this sweep hides. */
export const queryWord = ({ scope }: Results, word: string): string =>
  scope.storedParameters?.includes(word) ? `${word}()` : word;

/** None of the conditions may have an `or` outside brackets. */
export const allOf = (...conditions: readonly (string | false | undefined)[]): string =>
  conditions.filter(Boolean).join(" and ");

export const ofFamily = (family: string): string => `family = ${inQuotes(family)}`;
