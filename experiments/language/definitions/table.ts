/** The keys of a table. docs/figures.md explains each. */
import { InputError, quoted } from "../../../graph/input/errors.ts";
import { unknownName } from "../../../graph/input/suggest.ts";
import { parseCondition, parseExpression, parseMeasure } from "../parse.ts";
import type { Scope } from "../words.ts";
import {
  FREE_TEXT,
  firstFault,
  type Item,
  isLabelled,
  type Key,
  type Kind,
  labelOf,
  parsedBy,
  repeatedLabel,
  textOf,
} from "./entries.ts";

export interface TableDefinition {
  readonly name: string;
  readonly where?: string;
  readonly rows?: readonly Item[];
  readonly across?: string;
  readonly columns: readonly Item[];
  /** Labels of columns, or expressions. */
  readonly sort?: readonly string[];
  /** For all columns, or by their labels. */
  readonly digits?: readonly Item[];
  readonly bold?: readonly string[];
  /** "true", "false", or the label of the last row. */
  readonly total?: string;
  readonly title?: string;
  readonly caption?: string;
}

const MAX_DIGITS = 12;

const KEYS = new Map<string, Key>([
  ["where", parsedBy(parseCondition)],
  ["rows", { ...parsedBy(parseExpression), many: "labels" }],
  ["across", parsedBy(parseExpression)],
  ["columns", { ...parsedBy(parseMeasure), many: "labels" }],
  ["sort", { ...FREE_TEXT, many: "list", code: true }],
  [
    "digits",
    {
      many: "labels",
      check: ([, value]) => {
        if (!/^\d+$/.test(value) || Number(value) > MAX_DIGITS)
          throw new InputError(`digits must be a whole number from 0 to ${MAX_DIGITS}, not ${quoted(value)}`);
      },
    },
  ],
  ["bold", { ...FREE_TEXT, many: "list" }],
  ["total", FREE_TEXT],
  ["title", FREE_TEXT],
  ["caption", FREE_TEXT],
]);

export interface SortKey {
  readonly text: string;
  readonly descending: boolean;
}

/** What a table is sorted by. A label stands for its expression, and a minus before a label turns the order round. */
export function sortKeysOf({ sort = [], rows = [], columns }: TableDefinition): SortKey[] {
  const labelled = (label: string): Item | undefined =>
    [...columns, ...rows].find((item) => labelOf(item) === label);
  return sort.map((text) => {
    const reversed = !labelled(text) && text.startsWith("-") ? labelled(text.slice(1).trim()) : undefined;
    return { text: textOf(reversed ?? labelled(text) ?? text), descending: reversed !== undefined };
  });
}

function faultOf(table: TableDefinition, scope: Scope): string | undefined {
  const { rows = [], columns, bold = [], digits = [], across } = table;
  if (!columns) return "needs columns";
  for (const { text } of sortKeysOf(table)) parseMeasure(text, scope);
  const labels = columns.map(labelOf);
  const repeated =
    repeatedLabel(across === undefined ? [...rows, ...columns] : columns) ?? repeatedLabel(rows);
  const unknown = [...bold, ...digits.filter(isLabelled).map(labelOf)].find(
    (label) => !labels.includes(label),
  );
  return firstFault({
    [`has two columns with the label ${quoted(repeated ?? "")}`]: repeated !== undefined,
    [`names an ${unknownName("column", unknown ?? "", labels)}`]: unknown !== undefined,
    "needs for digits one number, or a mapping from the labels of columns":
      digits.filter((item) => !isLabelled(item)).length > 1,
  });
}

export const TABLE: Kind<TableDefinition> = { noun: "table", keys: KEYS, faultOf };
