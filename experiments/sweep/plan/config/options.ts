/** The values of an algorithm's `options`, as a module or a program gets them and as results name them. */
import { InputError } from "../../../../graph/input/errors.ts";
import {
  oneValueNotice,
  parseSpan,
  type Series,
  type Span,
  seriesOf,
} from "../../../language/parameters/range.ts";
import type { Options } from "../experiment.ts";
import { asValue, Typed } from "./document.ts";

type Chosen = Readonly<Record<string, unknown>>;

const OPTION_NAME = /^[\p{L}_][\p{L}\p{N}_.-]*$/u;

const NO_WORDS = { entry: true, parameters: [] };
const BETWEEN_NUMBERS = /^[-+]?[\d.]*\d(e[-+]?\d+)? *\.\.+ *[-+]?\d*\.?\d+(e[-+]?\d+)?( |$)/i;

/** Text such as ../data or a..b is no range, but 1..9 stepp 2 is one with a mistake. */
function spanIn(text: string): Span | undefined {
  try {
    return text.includes("..") ? parseSpan(text, NO_WORDS) : undefined;
  } catch (error) {
    if (BETWEEN_NUMBERS.test(text)) throw error;
    return undefined;
  }
}

/** The values that one entry of an option's list stands for. In quotes it is text, if the algorithm `takesText`. */
export function optionSeries(
  name: string,
  given: unknown,
  takesText: boolean,
  notices: string[],
): Series<unknown> {
  const value = given instanceof Typed || !takesText ? asValue(given) : undefined;
  const span = typeof value === "string" && spanIn(value);
  if (!span) return { size: 1, at: () => (typeof value === "string" ? value : given) };
  const { size, at, endsShort } = seriesOf(span);
  if (size === 1 && endsShort) notices.push(oneValueNotice(name, span));
  return { size, at: (index) => new Typed(String(at(index)), at(index)) };
}

/** Text needs quotes if it could pass for two options or, for a module, for a number or a flag. */
function shown(value: unknown, typed: boolean): string {
  const bare =
    typeof value === "string" &&
    /^[\p{L}\p{N}_./+-]+$/u.test(value) &&
    !(typed && /^([-+.]*\d|(true|false|null)$)/i.test(value));
  return bare ? value : JSON.stringify(value);
}

function optionsOf(
  chosen: Chosen,
  convert: (value: unknown, name: string) => unknown,
  typed: boolean,
): Options | undefined {
  const entries = Object.entries(chosen).map(([name, value]) => [name, convert(value, name)] as const);
  const odd = entries.find(([name]) => !OPTION_NAME.test(name));
  if (odd) throw new InputError(`the name of an option is one word, not ${JSON.stringify(odd[0])}`);
  const text = entries
    .map(
      ([name, value]) =>
        `${name}=${!typed && chosen[name] instanceof Typed ? chosen[name] : shown(value, typed)}`,
    )
    .join(" ");
  return text ? { text, values: Object.fromEntries(entries) } : undefined;
}

/** A module gets numbers, flags, text, lists and mappings as YAML reads them, so 1000 and 1e3 are one value. */
export function moduleOptions(chosen: Chosen): Options | undefined {
  const plain = (value: unknown, name: string): unknown =>
    JSON.parse(
      JSON.stringify(value, (_, inner: unknown) => {
        const own = asValue(inner);
        if (typeof own === "number" && !Number.isFinite(own))
          throw new InputError(`the option ${name} must be finite, not ${inner}`);
        return own;
      }),
    );
  return optionsOf(chosen, plain, true);
}

/** A program gets the text as it was typed. An option that no argument takes would silently do nothing. */
export function programOptions(chosen: Chosen, command: readonly string[]): Options | undefined {
  const asTyped = (value: unknown, name: string): string => {
    if (name === "graph" || name === "seed")
      throw new InputError(`{${name}} is filled in by burnlab; give the option another name`);
    if (!command.some((word) => word.includes(`{${name}}`)))
      throw new InputError(
        `no argument of command holds "{${name}}", so the program would not get that option`,
      );
    if (typeof value === "string" || value instanceof Typed) return String(value);
    throw new InputError(`a program's option ${name} must be text or a number, or a list of them`);
  };
  return optionsOf(chosen, asTyped, false);
}
