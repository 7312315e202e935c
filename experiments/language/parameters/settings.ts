/** Reads the columns `parameters` and `options` of results.csv: n=100 p=0.5 mode="two words". */
import { FAMILIES } from "../../../generators/registry.ts";

export type Settings = ReadonlyMap<string, number | string>;

const SETTING = /([^\s=]+)=((?:"(?:[^"\\]|\\.)*"|[^\s"])*)/g;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
/** A sweep has few texts and many rows. */
const known = new Map<string, Settings>();

function readValue(text: string): number | string {
  if (NUMBER.test(text) && Number.isFinite(Number(text))) return Number(text);
  return /^"([^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-f]{4})*"$/u.test(text) ? JSON.parse(text) : text;
}

/** Flags and lists stay text, as they are written. */
export function settingsOf(text: string): Settings {
  let settings = known.get(text);
  if (!settings) {
    settings = new Map([...text.matchAll(SETTING)].map(([, name, value]) => [name, readValue(value)]));
    if (known.size > 100_000) known.clear();
    known.set(text, settings);
  }
  return settings;
}

/** The text that `settingsOf` reads. */
export const settingsText = (settings: Iterable<readonly [string, number | string]>): string =>
  [...settings]
    .map(([name, value]) => `${name}=${/[\s"]/.test(String(value)) ? JSON.stringify(value) : value}`)
    .join(" ");

/** By family: "degree=4 rewire=0.1 ". A value that is given comes later, and so wins. */
const FALLBACKS = new Map(
  FAMILIES.map(({ name, parameters }) => [
    name,
    Object.entries(parameters)
      .flatMap(([key, { fallback }]) => (fallback === undefined ? [] : `${key}=${fallback} `))
      .join(""),
  ]),
);

/** What the repeats of a graph share. */
export interface Kind {
  readonly family: string;
  readonly parameters: string;
  /** The file or the module that the graph comes from. A user's family may have the name of one of ours. */
  readonly source?: string;
}

/** A graph's parameters, with those that were left at their defaults. */
export function parametersOf({ family, parameters, source }: Kind): Settings {
  return settingsOf(((!source && FALLBACKS.get(family)) || "") + parameters);
}

/** The numbers of the lists among them, counted from 1: `lengths[2]`. */
export function entriesOf(parameters: Settings): Settings {
  return new Map(
    [...parameters].flatMap(([name, value]) =>
      typeof value === "string" && /^\[[\d,]+\]$/.test(value)
        ? value
            .slice(1, -1)
            .split(",")
            .map((entry, i): [string, number] => [`${name}[${i + 1}]`, Number(entry)])
        : [],
    ),
  );
}
