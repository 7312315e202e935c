/** Writes definitions as the lines of a config. */
import { Document, isMap, isSeq, visit } from "yaml";
import { type Definition, type Item, isLabelled, labelOf, textOf } from "./entries.ts";

/** Numbers and flags read better without quotes, and a config takes them as text where it needs text. */
function scalar(text: string): string | number | boolean {
  if (text === "true" || text === "false") return text === "true";
  return /^-?\d/.test(text) && String(Number(text)) === text ? Number(text) : text;
}

function written(value: string | readonly Item[]): unknown {
  if (typeof value === "string") return scalar(value);
  if (value.some(isLabelled)) return new Map(value.map((item) => [labelOf(item), scalar(textOf(item))]));
  const items = value.map(textOf).map(scalar);
  return items.length === 1 ? items[0] : items;
}

function keysOf({ name: _, ...keys }: Definition): Map<string, unknown> {
  const given = Object.entries<string | readonly Item[] | undefined>(keys);
  return new Map(given.flatMap(([key, value]) => (value?.length ? [[key, written(value)]] : [])));
}

export function definitionsYaml(key: "figures" | "tables", definitions: readonly Definition[]): string {
  const byName = new Map(definitions.map((definition) => [definition.name, keysOf(definition)]));
  const document = new Document(new Map([[key, byName]]), { aliasDuplicateObjects: false });
  visit(document, (_, node) => {
    if (isSeq(node) || (isMap(node) && node.items.length === 0)) node.flow = true;
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}
