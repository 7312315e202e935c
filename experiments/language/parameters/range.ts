/** Reads and spells out a range, such as 4..40 step 4 or 100..n times 10. An expression is a range of one value. */
import { InputError, quoted } from "../../../graph/input/errors.ts";
import { overLimit } from "../../../graph/input/limits.ts";
import { quantityOf, type Value } from "../decide.ts";
import {
  add,
  approximate,
  compare,
  divide,
  floor,
  fraction,
  multiply,
  NO_VALUE,
  power,
  type Real,
  sign,
  subtract,
  TOO_CLOSE,
} from "../numbers/real.ts";
import { parseExpression } from "../parse.ts";
import { tokensOf } from "../tokens.ts";
import type { Expression, Term } from "../tree.ts";
import type { Scope } from "../words.ts";

export interface Span {
  readonly text: string;
  readonly kind: "single" | "step" | "times";
  /** The one expression; or the first number, the second, and the step or factor. */
  readonly parts: readonly Expression[];
}

/** Values whose number is known before they are spelt out. */
export interface Series<T = number> {
  readonly size: number;
  at(index: number): T;
}

/** The values of a range, of which the last may fall short of the range's second number. */
export interface SpanSeries extends Series {
  readonly endsShort?: boolean;
}

/** Gives the value of a parameter or a variable by its name, or null. */
export type Lookup = (name: string) => Value;

const ONE = fraction(1n);
/** A range by `times` is spelt out in order to be counted. */
const MOST_FACTORS = 100_000;
/** Its products are kept to this many binary places, since their exact fractions grow without end. */
const PLACES = 640n;
/** A product within 2^-128 of its size from the range's end, or from a half, has reached it. */
const SLACK = 128n;
/** Of a number that is no fraction. Logarithms are not known to many more. */
const DIGITS = 12;

export function parseSpan(written: string, scope: Scope): Span {
  const text = written.trim();
  const [from, rest, ...more] = text.split("..");
  if (rest === undefined) return { text, kind: "single", parts: [parseExpression(text, scope)] };
  // Only after an operand is it the keyword, so a parameter may be called step.
  const keyword = tokensOf(rest).find(
    (token, i, tokens) =>
      token.kind === "word" &&
      /^(step|times)$/.test(token.text) &&
      i > 0 &&
      (tokens[i - 1].kind !== "sign" || tokens[i - 1].text === ")"),
  );
  const texts = [from, rest.slice(0, keyword?.from), keyword ? rest.slice(keyword.to) : "1"];
  const strayWord = /[\p{L}\d)]\s+[\p{L}\d]/u.test(texts[1]);
  if (more.length > 0 || rest.startsWith(".") || strayWord || texts.some((part) => !part.trim()))
    throw new InputError(`a range is written as 1..9, 1..9 step 2 or 1..1000 times 10, not ${quoted(text)}`);
  const parts = texts.map((part) => parseExpression(part, scope));
  return { text, kind: keyword?.text === "times" ? "times" : "step", parts };
}

export const parametersIn = (texts: readonly { readonly terms: readonly Term[] }[]): string[] => [
  ...new Set(texts.flatMap(({ terms }) => terms.flatMap(({ name }) => name ?? []))),
];

export const valuesOf = (terms: readonly Term[], lookup: Lookup): Value[] =>
  terms.map(({ name = "" }) => lookup(name));

/** The number that the fraction's decimal digits would be read as. */
function nearest(top: bigint, bottom: bigint): number {
  if (bottom === 1n) return Number(top);
  const places = 40 + String(bottom).length;
  return Number(`${(top * 10n ** BigInt(places)) / bottom}e-${places}`);
}

const shortened = (value: number): number => Number(value.toPrecision(DIGITS));

const numberOf = (x: Real): number => (x.fraction ? nearest(...x.fraction) : shortened(approximate(x)));

function bySteps([from, to, step]: readonly Real[], refuse: (cause: string) => never): SpanSeries {
  if (sign(step) === 0) refuse("is endless, since its step is 0");
  const size = numberOf(floor(divide(subtract(to, from), step))) + 1;
  if (size < 1) refuse("is empty, since its step leads away from its end");
  const [first, last, by] = [from, to, step].map(numberOf);
  const isWhole =
    [from, step].every((x) => x.fraction?.[1] === 1n) && Math.abs(first) + Math.abs(last) < 2 ** 53;
  const at = (index: number): number =>
    isWhole ? first + index * by : numberOf(add(from, multiply(fraction(BigInt(index)), step)));
  return { size, at, endsShort: Number.isFinite(size) && at(size - 1) !== last };
}

/** Whether so many factors lead exactly to the range's end. The products do not show that where it has logarithms. */
function reachesEnd([from, to, factor]: readonly Real[], factors: number): boolean {
  try {
    return compare(multiply(from, power(factor, fraction(BigInt(factors)))), to) === 0;
  } catch (error) {
    if (error === TOO_CLOSE) return false;
    throw error;
  }
}

function byFactors(parts: readonly Real[], whole: boolean, refuse: (cause: string) => never): SpanSeries {
  const [from, to, factor] = parts;
  if (parts.some((part) => sign(part) <= 0)) refuse("needs ends and a factor above 0");
  const direction = compare(factor, ONE);
  if (direction === 0) refuse("is endless, since its factor is 1");
  if (compare(from, to) === direction) refuse("is empty, since its factor leads away from its end");
  const steps = Math.log(approximate(divide(to, from))) / Math.log1p(approximate(subtract(factor, ONE)));
  if (!(steps < MOST_FACTORS))
    refuse(`is too long: ${overLimit(Math.floor(steps) + 1, "values", MOST_FACTORS)}`);
  const [first, last, by] = parts.map((part) => {
    const ends = part.enclose(PLACES);
    if (!ends || ends[0] >> (2n * SLACK) <= 0n) throw TOO_CLOSE;
    return ends[0];
  });
  const within = (x: bigint): boolean => BigInt(direction) * (x - last) <= last >> SLACK;
  const values = new Set<number>();
  for (
    let x = first, factors = 0;
    within(x) || reachesEnd(parts, factors);
    x = (x * by) >> PLACES, factors++
  ) {
    const rounded = (x + (x >> SLACK) + (1n << (PLACES - 1n))) >> PLACES;
    if (whole && within(rounded << PLACES)) values.add(Number(rounded));
    if (whole) continue;
    const value = nearest(x, 1n << PLACES);
    values.add(from.fraction && factor.fraction ? value : shortened(value));
  }
  if (values.size === 0) refuse("holds no whole number");
  const list = [...values];
  return { size: list.length, at: (index) => list[index], endsShort: list.at(-1) !== numberOf(to) };
}

/** With `whole`, a range by `times` rounds its values, halves upwards, and drops repeats. */
export function seriesOf(
  { text, kind, parts }: Span,
  lookup: Lookup = () => null,
  whole = false,
): SpanSeries {
  const refuse = (cause: string): never => {
    throw new InputError(`${kind === "single" ? "" : "the range "}${quoted(text)} ${cause}`);
  };
  try {
    const numbers = parts.map(({ quantity, terms }) => quantityOf(quantity, valuesOf(terms, lookup)));
    if (kind === "step") return bySteps(numbers, refuse);
    if (kind === "times") return byFactors(numbers, whole, refuse);
    const value = numberOf(numbers[0]);
    return { size: 1, at: () => value };
  } catch (error) {
    if (error === NO_VALUE) return refuse("has no value");
    if (error === TOO_CLOSE) return refuse("is too large, or too close to call");
    throw error;
  }
}

/** In brackets, unless it is one word or number. */
const operand = ({ text }: Expression): string => (tokensOf(text).length > 2 ? `(${text})` : text);

/** The expression for one value of a range whose values are not rounded to whole numbers. */
export function expressionAt({ kind, parts: [from, , by] }: Span, index: number): string {
  if (index === 0) return from.text;
  if (kind === "times") return `${operand(from)}*${operand(by)}${index > 1 ? `^${index}` : ""}`;
  if (by.text === from.text) return `${index + 1}*${operand(by)}`;
  return `${from.text} + ${by.text === "1" ? index : `${index}*${operand(by)}`}`;
}

/** For a range that has one value and ends short, such as 0.1..0.5, whose step is 1. */
export const oneValueNotice = (name: string, { text }: Span): string =>
  `${name}: the range ${quoted(text)} has only its first value; for more, give it a smaller step, as in 0.1..0.5 step 0.1`;

export const sizeOf = (list: readonly Series<unknown>[]): number =>
  list.reduce((sum, { size }) => sum + size, 0);

export function* spelt<T>({ size, at }: Series<T>): Generator<T> {
  for (let index = 0; index < size; index++) yield at(index);
}
