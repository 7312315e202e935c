/** The values of an algorithm's `options`, as a module or a program gets them and as results name them. */
import { InputError } from "../../../../graph/input/errors.ts";
import type { Options } from "../experiment.ts";
import { asValue, Typed } from "./document.ts";

type Chosen = Readonly<Record<string, unknown>>;

const OPTION_NAME = /^[\p{L}_][\p{L}\p{N}_.-]*$/u;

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
    .map(([name, value]) => `${name}=${chosen[name] instanceof Typed ? chosen[name] : shown(value, typed)}`)
    .join(" ");
  return text ? { text, values: Object.fromEntries(entries) } : undefined;
}

/** A module gets numbers, flags, text, lists and mappings as YAML reads them. */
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
