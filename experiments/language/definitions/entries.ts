/**
 * The definition of a figure or a table is a name and some keys. A config, the flags of a command and a folder's CSV
 * file all give it as a list of entries.
 */
import { InputError, quoted } from "../../../graph/input/errors.ts";
import { unknownName } from "../../../graph/input/suggest.ts";
import type { Scope } from "../words.ts";

/** A key, one of its values, and the label that a mapping gives to that value. */
export type Entry = readonly [key: string, value: string, label?: string];

/** One value of a key that takes several. */
export type Item = string | readonly [label: string, text: string];

export const textOf = (item: Item): string => (typeof item === "string" ? item : item[1]);
export const labelOf = (item: Item): string => (typeof item === "string" ? item : item[0]);
export const isLabelled = (item: Item): item is Exclude<Item, string> => typeof item !== "string";

export interface Key {
  /** Throws an `InputError` for a bad value. */
  readonly check: (entry: Entry, scope: Scope) => unknown;
  /** Set if it takes a list. A key with `labels` also takes a mapping. */
  readonly many?: "list" | "labels";
  /** Set if its values are in the language of claims. */
  readonly code?: boolean;
}

export interface Definition {
  readonly name: string;
}

/** What can be defined: a figure, a table, or the report. */
export interface Kind<D extends Definition> {
  readonly noun: string;
  readonly keys: ReadonlyMap<string, Key>;
  /** What is wrong with the keys as a whole. It completes a sentence such as "the figure …". */
  readonly faultOf: (definition: D, scope: Scope) => string | undefined;
}

export const FREE_TEXT: Key = { check: () => undefined };

export const oneOf = (...allowed: readonly string[]): Key => ({
  check: ([key, value]) => {
    if (!allowed.includes(value)) throw new InputError(unknownName(key, value, allowed));
  },
});

export const parsedBy = (parse: (text: string, scope: Scope) => unknown): Key => ({
  check: ([, value], scope) => parse(value, scope),
  code: true,
});

/** The first of these faults that is present. */
export const firstFault = (faults: Record<string, unknown>): string | undefined =>
  Object.keys(faults).find((fault) => faults[fault]);

export function repeatedLabel(items: readonly Item[]): string | undefined {
  return items.map(labelOf).find((label, i, labels) => labels.indexOf(label) < i);
}

export function checkEntry<D extends Definition>({ keys }: Kind<D>, entry: Entry, scope: Scope): void {
  const [name, , label] = entry;
  const key = keys.get(name);
  if (!key) throw new InputError(unknownName("key", name, [...keys.keys()]));
  if (label !== undefined && key.many !== "labels") throw new InputError(`${name} takes no labels`);
  if (label?.trim() === "") throw new InputError(`a label of ${name} is empty`);
  key.check(entry, { ...scope, query: true });
}

export function define<D extends Definition>(
  kind: Kind<D>,
  name: string,
  entries: readonly Entry[],
  scope: Scope,
): D {
  const keys: Record<string, string | Item[]> = {};
  for (const entry of entries) {
    checkEntry(kind, entry, scope);
    const [key, value, label] = entry;
    const item: Item = label === undefined ? value : [label, value];
    keys[key] = kind.keys.get(key)?.many ? [...(keys[key] ?? []), item] : value;
  }
  const definition = { name, ...keys } as D;
  const fault = kind.faultOf(definition, { ...scope, query: true });
  if (fault) throw new InputError(`the ${kind.noun} ${name && `${quoted(name)} `}${fault}`);
  return definition;
}

export function entriesOf({ name: _, ...keys }: Definition): Entry[] {
  return Object.entries<string | readonly Item[] | undefined>(keys).flatMap(([key, value = []]) =>
    (typeof value === "string" ? [value] : value).map(
      (item): Entry => (isLabelled(item) ? [key, item[1], item[0]] : [key, item]),
    ),
  );
}

/** The name itself, with a hyphen for what some file system, link or LaTeX would take for more than text. */
export function fileName(noun: string, name: string): string {
  const safe = name.normalize().replace(/[^\p{L}\p{M}\p{N} _.,+=()-]+/gu, "-");
  const short = [...safe]
    .slice(0, 50)
    .join("")
    .replace(/^[-. ]+|[-. ]+$/g, "");
  return /^(con|prn|aux|nul|com\d|lpt\d|)(\.|$)/i.test(short) ? `${noun}${short && "-"}${short}` : short;
}
