/** Numbers and lists, as they stand in the report's sentences. */

import type { ResultRow } from "../experiments/sweep/plan/schema.ts";
import { rounded } from "./rounding.ts";
import { type Interval, medianInterval } from "./statistics/intervals.ts";
import { spreadOf } from "./statistics/summaries.ts";

export function whole(value: number): string {
  return value.toLocaleString("en");
}

export function counted(count: number, noun: string, many = `${noun}s`): string {
  return `${whole(count)} ${count === 1 ? noun : many}`;
}

export function ratio(value: number): string {
  return rounded(value, 2);
}

/** "1.25 [1.20, 1.31]", or "1.25" if there is no interval. */
export function withInterval(value: number, interval: Interval | undefined): string {
  return interval ? `${ratio(value)} [${interval.map(ratio).join(", ")}]` : ratio(value);
}

export function medianWithInterval(values: readonly number[]): string {
  return withInterval(spreadOf(values).median, medianInterval(values));
}

/** "1.25", or "1.25 to 1.30". */
export function range([low, high]: readonly [number, number]): string {
  return ratio(low) === ratio(high) ? ratio(low) : `${ratio(low)} to ${ratio(high)}`;
}

export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** "3", or "3 to 5". */
export function span(values: readonly number[]): string {
  const { min, max } = spreadOf(values);
  return min === max ? whole(min) : `${whole(min)} to ${whole(max)}`;
}

export const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ["delta", "δ"],
  ["diameter", "d"],
]);

export const symbolOf = (name: string): string => SYMBOLS.get(name) ?? name;

/** A graph as prose names it: "thick-spider (δ = 11, r = 22)". A file keeps its own name. */
export function graphName({
  graph,
  family,
  parameters,
  seed,
  repeat,
}: Pick<ResultRow, "graph" | "family" | "parameters" | "seed" | "repeat">): string {
  if (seed === null) return graph;
  const values = [...parameters.matchAll(/(\w+)=(\S+)/g)].map(
    ([, name, value]) => `${symbolOf(name)} = ${/^\d{4,15}$/.test(value) ? whole(Number(value)) : value}`,
  );
  if (Number(repeat) > 1) values.push(`repeat ${repeat}`);
  return values.length > 0 ? `${family} (${values.join(", ")})` : family;
}

/** "b = 7", or "7 ≤ b ≤ 8". */
export function burningNumber({ lower_bound: lower, upper_bound: upper }: ResultRow): string {
  return lower === upper ? `b = ${lower}` : `${lower} ≤ b ≤ ${upper}`;
}

const NAME = String.raw`\(\s*(?:"([^"]*)"|'([^']*)'|“([^”]*)”)\s*\)`;
const CALL = new RegExp(String.raw`\b(\w+)\s*${NAME}`, "g");

const SIGNS: readonly [RegExp, string][] = [
  [/<=/g, "≤"],
  [/>=/g, "≥"],
  [/!=/g, "≠"],
  [/(?<!\*)\*(?!\*)/g, "·"],
  [/\bsqrt\(/g, "√("],
  [/\bcbrt\(/g, "∛("],
  [/\b(filled|best)_rounds\b/g, "$1 rounds"],
  [/\b(lower|upper)_bound\b/g, "$1 bound"],
];

/** `sqrt(rounds("greedy"))` becomes "√(rounds of greedy)". */
export function inWords(code: string): string {
  const signed = SIGNS.reduce((text, [pattern, sign]) => text.replace(pattern, sign), code);
  return signed.replace(CALL, (_, word: string, ...quoted: (string | undefined)[]) => {
    const name = quoted.slice(0, 3).join("");
    return word === "parameter" || word === "option" ? name : `${word} of ${name}`;
  });
}
