import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from "yaml";
import type { z } from "zod";
import { InputError, messageOf } from "../../../../graph/input/errors.ts";
import { unknownName } from "../../../../graph/input/suggest.ts";
import { checkAliases, checkCommas, checkTags, type Refuse } from "./yaml-checks.ts";

export type Path = readonly PropertyKey[];

/**
 * A value that YAML takes for a number, a flag or nothing, or that may be a range, having two dots and no quotes.
 * Its key decides whether it is that, or the text as typed.
 */
export class Typed {
  readonly text: string;
  readonly value: unknown;

  constructor(text: string, value: unknown) {
    this.text = text;
    this.value = value;
  }

  toString(): string {
    return this.text;
  }
}

export const asText = (value: unknown): unknown => (value instanceof Typed ? value.text : value);
export const asValue = (value: unknown): unknown => (value instanceof Typed ? value.value : value);

const plain = (key: unknown): string => String(key).toLowerCase().replace(/[-_ ]/g, "");

/** A mapping with its keys spelled as in `usual`, whatever their case, hyphens and underscores. */
export function withUsualKeys(value: unknown, usual: readonly string[]): Record<string, unknown> | undefined {
  if (typeof value !== "object" || value === null || Array.isArray(value) || value instanceof Typed)
    return undefined;
  const spelled = (key: string): string =>
    usual.find((name) => plain(name) === plain(key) && !(name in value)) ?? key;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [spelled(key), inner]));
}

/** YAML forbids tabs in indentation, and takes a no-break space for a letter. Editors put in both. */
function tidied(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/^[ \t\u00a0]+/gm, (indent) => indent.replaceAll("\t", "  ").replaceAll("\u00a0", " "))
    .replace(/(?<=[:,-])\u00a0|\u00a0$/gm, " ")
    .replace(/\p{Cc}(?<![\t\n])$/u, "");
}

/** A parsed YAML file that can say on which line a value stands. */
export class ConfigDocument {
  /** As YAML reads it. */
  readonly written: unknown;
  /** The same, with a `Typed` for each value that might be meant as text. */
  readonly data: unknown;
  readonly #name: string;
  readonly #contents: unknown;
  readonly #lines = new LineCounter();

  constructor(text: string, name: string) {
    this.#name = name;
    const yaml = tidied(text);
    const document = parseDocument(yaml, {
      lineCounter: this.#lines,
      prettyErrors: false,
      merge: true,
    });
    this.#contents = document.contents;
    const refuse: Refuse = (offset, cause) => this.#failAt(offset, cause);
    checkTags(yaml, document, refuse);
    checkCommas(yaml, document, refuse);
    const [error] = document.errors;
    if (error) refuse(error.pos[0], error.message);
    checkAliases(document, refuse);
    try {
      this.written = document.toJS({ maxAliasCount: -1 });
      visit(document, {
        Scalar: (place, node) => {
          const { value, source } = node;
          const bare = place !== "key" && node.type === "PLAIN" && !node.tag;
          if (bare && typeof value === "string" && value.includes("..")) node.value = new Typed(value, value);
          if (!source || typeof value === "string" || typeof value === "symbol") return;
          if (place === "key") node.value = source;
          else if (value !== null || typeof place === "number") node.value = new Typed(source, value);
        },
      });
      this.data = document.toJS({ maxAliasCount: -1 });
    } catch (cause) {
      this.fail([], messageOf(cause));
    }
  }

  /** Names the line of the deepest part of `path` that the file has. */
  fail(path: Path, cause: string): never {
    let node = this.#contents;
    let offset = isNode(node) ? node.range?.[0] : 0;
    for (const step of path) {
      const pair = isMap(node)
        ? node.items.find(({ key }) => isScalar(key) && plain(key.value) === plain(step))
        : undefined;
      const marker: unknown = isSeq(node) ? node.items[Number(step)] : pair?.key;
      if (!isNode(marker)) break;
      offset = marker.range?.[0];
      node = pair ? pair.value : marker;
    }
    return this.#failAt(offset ?? 0, cause);
  }

  /** The keys of the mapping at `path` as the file orders them. An object puts those that are numbers first. */
  inWrittenOrder(path: Path, keys: readonly string[]): string[] {
    const pairsOf = (node: unknown): { key: string; value: unknown }[] =>
      isMap(node)
        ? node.items.map(({ key, value }) => ({ key: String(isScalar(key) && key.value), value }))
        : [];
    const mapping = path.reduce<unknown>(
      (node, step) => pairsOf(node).find(({ key }) => plain(key) === plain(step))?.value,
      this.#contents,
    );
    const written = pairsOf(mapping).map(({ key }) => key);
    return keys.every((key) => written.includes(key))
      ? written.filter((key) => keys.includes(key))
      : [...keys];
  }

  #failAt(offset: number, cause: string): never {
    throw new InputError(`${this.#name}: line ${Math.max(1, this.#lines.linePos(offset).line)}: ${cause}`);
  }

  /** Runs `get`, and blames whatever it throws on the value at `path`, which the message calls `key`. */
  at<T>(path: Path, get: () => T, key?: string): T {
    try {
      return get();
    } catch (error) {
      return this.fail(path, (key ? `${key}: ` : "") + messageOf(error));
    }
  }

  /** `value`, found at `path`, checked against a schema whose error texts say what is allowed. */
  check<Schema extends z.ZodObject>(schema: Schema, value: unknown, path: Path): z.output<Schema> {
    const result = schema.safeParse(withUsualKeys(value, Object.keys(schema.shape)) ?? asValue(value), {
      reportInput: true,
    });
    if (result.success) return result.data;
    const { issues } = result.error;
    const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
    const where = [...path, ...issue.path];
    if (issue.code === "unrecognized_keys") {
      this.fail([...where, issue.keys[0]], unknownName("key", issue.keys[0], Object.keys(schema.shape)));
    }
    const key = where.findLast((step) => typeof step === "string") ?? "the config";
    const found =
      issue.input === undefined
        ? "but is missing"
        : `not ${JSON.stringify(issue.input, (_, inner) => asValue(inner)).slice(0, 60)}`;
    return this.fail(where, `${String(key)} must be ${issue.message}, ${found}`);
  }
}
