/** What `plot` and `table` share: a definition from flags, on the results of a folder, written to one file. */
import { basename, dirname, resolve } from "node:path";
import {
  type Definition,
  define,
  type Entry,
  type Kind,
} from "../../experiments/language/definitions/entries.ts";
import { factsNamed, type Requests, termsNamed } from "../../experiments/language/definitions/requests.ts";
import { definitionsYaml } from "../../experiments/language/definitions/yaml.ts";
import { namesakeNotices } from "../../experiments/language/namesakes.ts";
import { scopeOf } from "../../experiments/language/on-rows.ts";
import { tokensOf } from "../../experiments/language/tokens.ts";
import { addFacts } from "../../experiments/sweep/store/named-facts.ts";
import { type Content, tryFile, writeAtomically } from "../../graph/files/atomic-file.ts";
import { InputError, quoted } from "../../graph/input/errors.ts";
import { readTables } from "../../report/folder/read-tables.ts";
import { Results } from "../../report/folder/results.ts";
import { exitOnStop } from "./stop.ts";
import { onFactProgress } from "./sweep-display.ts";
import { print, warn } from "./terminal.ts";

export type QueryFlags = Record<string, string | string[] | boolean | undefined> & {
  out: string;
  encoding?: string;
};

export interface Output<D extends Definition, Format extends string> {
  readonly kind: Kind<D>;
  /** Its key in a config. */
  readonly key: "figures" | "tables";
  readonly formats: readonly Format[];
  make(results: Results, definition: D, format: Format): Promise<{ content: Content; caption: string }>;
}

/** The places of a sign that stands outside quotes and round brackets. */
function placesOf(sign: string, text: string): number[] {
  let depth = 0;
  return tokensOf(text).flatMap((token) => {
    if (token.kind === "name") return [];
    depth += Number(token.text === "(") - Number(token.text === ")");
    return depth === 0 && token.text === sign ? token.from : [];
  });
}

/** A value is "LABEL: TEXT", or else one or more texts with commas between them, perhaps in square brackets. */
function entriesOfFlag(key: string, many: "list" | "labels" | undefined, value: string): Entry[] {
  if (!many) return [[key, value]];
  // The language has colons only in quotes, and a label may hold anything.
  const colon = [...value.matchAll(/:/g)].findLast(
    ({ index }) => !/["“”']/.test(value.slice(index).replace(/"[^"]*"|'[^']*'|“[^”]*”/g, "")),
  );
  if (many === "labels" && colon)
    return [[key, value.slice(colon.index + 1).trim(), value.slice(0, colon.index).trim()]];
  const list = /^\s*\[(.*)\]\s*$/s.exec(value)?.[1] ?? value;
  const ends = [-1, ...placesOf(",", list), list.length];
  return ends.slice(1).map((end, i) => [key, list.slice(ends[i] + 1, end).trim()]);
}

function entriesOfFlags<D extends Definition>({ keys }: Kind<D>, flags: QueryFlags): Entry[] {
  return [...keys].flatMap(([key, { many }]) =>
    [flags[key] ?? []].flat().flatMap((value) => entriesOfFlag(key, many, String(value))),
  );
}

function nameAndFormat<Format extends string>(out: string, formats: readonly Format[]): [string, Format] {
  const [, name = "", extension = ""] = /^(.*?)\.((?:vl\.)?[^.]*)$/s.exec(basename(out)) ?? [];
  const format = formats.find((each) => `.${each}`.endsWith(`.${extension.toLowerCase()}`));
  if (format) return [name, format];
  throw new InputError(
    `--out must end in one of ${formats.map((each) => `.${each}`).join(", ")}, and ${quoted(out)} does not`,
  );
}

const holdsData = (folder: string, file: string): boolean =>
  resolve(folder) === resolve(dirname(file)) &&
  /^(results|timings|skipped|combinations|facts|examples|own-\w+)\.csv$|^manifest\.json$/i.test(
    basename(file),
  );

/** Writes the file, and prints its caption and the lines that keep its definition in a config. */
export async function writeQuery<D extends Definition, Format extends string>(
  path: string,
  flags: QueryFlags,
  { kind, key, formats, make }: Output<D, Format>,
): Promise<void> {
  const { out, encoding } = flags;
  const [name, format] = nameAndFormat(out, formats);
  const folder = basename(path) === "results.csv" ? dirname(path) : path;
  if (holdsData(folder, out)) throw new InputError(`${out} holds the sweep's own data; choose another --out`);
  tryFile(out);

  const tables = readTables(folder, { encoding, onNotice: warn });
  const scope = scopeOf(tables.results, tables.results);
  const definition = define(kind, name || kind.noun, entriesOfFlags(kind, flags), scope);
  const requests: Requests = { [key]: [definition] };
  for (const notice of namesakeNotices(termsNamed(requests, scope), tables.results)) warn(notice);
  await addFacts(folder, tables.results, factsNamed(requests), { onNotice: warn, onFactProgress });

  const { content, caption } = await make(new Results(tables), definition, format);
  exitOnStop();
  writeAtomically(out, [content]);
  warn(`${out}: ${caption}`);
  print(definitionsYaml(key, [definition]).trimEnd());
}
