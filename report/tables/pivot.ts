/** Runs the query of a user's table: its rows, its columns, and the content of each cell. */
import { textOf } from "../../experiments/language/definitions/entries.ts";
import { sortKeysOf, type TableDefinition } from "../../experiments/language/definitions/table.ts";
import type { Expression } from "../../experiments/language/tree.ts";
import { groupBy } from "../../graph/collections.ts";
import { type Results, variantOf } from "../folder/results.ts";
import { byOptions, compareKeys, keyOn } from "../query/group.ts";
import { expressionIn, type LabelledMeasure, measureIn, type Query, selectionOf } from "../query/query.ts";
import type { Case, Key, Reading } from "../query/reading.ts";
import type { Selection } from "../query/select.ts";
import { summarise } from "../query/summarise.ts";
import { inFull } from "../rounding.ts";
import { type Content, rangeIn } from "./cells.ts";

/** The values of a row's keys. A graph that lacks one has "" there, and so does not vanish. */
export type RowKeys = readonly Key[];

export interface PivotColumn {
  readonly measure: LabelledMeasure;
  /** The options that tell it from the other columns of its measure. */
  readonly options: string;
  readonly across?: Key;
  /** By row. */
  readonly contents: readonly Content[];
  /** Over all rows. */
  readonly total: () => Content;
}

export interface Pivot {
  readonly rows: readonly RowKeys[];
  /** The cases of each row. */
  readonly cases: readonly (readonly Case[])[];
  readonly columns: readonly PivotColumn[];
  /** That of the keys, and then one for each measure. */
  readonly selections: readonly Selection[];
  /** Set if a cell is over the runs of several algorithms. */
  readonly mixesAlgorithms: boolean;
}

function keyIn(reading: Reading, expression: Expression, one: Case): Key {
  const key = keyOn(reading, expression, one) ?? "";
  return typeof key === "object" ? key.map(inFull).join(" to ") : typeof key === "number" ? inFull(key) : key;
}

const keysIn = (reading: Reading, keys: readonly Expression[], one: Case): RowKeys =>
  keys.map((key) => keyIn(reading, key, one));

const idOf = (keys: RowKeys): string => JSON.stringify(keys);

/** The distinct rows, with each key in the order of the config among the rows that share the keys before it. */
function nested(rows: readonly RowKeys[], level = 0): RowKeys[] {
  if (rows.length === 0 || level === rows[0].length) return rows.slice(0, 1);
  return [...groupBy(rows, (keys) => keys[level]).values()].flatMap((same) => nested(same, level + 1));
}

/** A word such as `family` has no median, and is given where the whole group agrees on it. */
function contentOf(reading: Reading, expression: Expression, cases: readonly Case[] | undefined): Content {
  if (!cases) return undefined;
  const cell = summarise(reading, expression, cases);
  if (cell.value || expression.quantity.kind === "operation") return cell;
  const keys = new Set(cases.map((one) => keyIn(reading, expression, one)));
  if (![...keys].some((key) => key !== "" && typeof key === "string") || cell.samples.length > 0) return cell;
  return keys.size === 1 ? String([...keys][0]) : "several";
}

function contentsByRow(
  reading: Reading,
  { expression }: LabelledMeasure,
  cases: readonly Case[],
  rowKeys: readonly Expression[],
  rows: readonly RowKeys[],
): Content[] {
  const groups = groupBy(cases, (one) => idOf(keysIn(reading, rowKeys, one)));
  return rows.map((keys) => contentOf(reading, expression, groups.get(idOf(keys))));
}

/** Rows without a value come last, and a bracket goes by its lower end. */
function sorted(
  results: Results,
  definition: TableDefinition,
  query: Query,
  rowKeys: readonly Expression[],
  rows: RowKeys[],
): RowKeys[] {
  const criteria = sortKeysOf(definition).map(({ text, descending }) => {
    const measure = measureIn(results, text);
    const { reading, cases } = selectionOf(
      results,
      { ...query, measures: [...query.measures, measure] },
      measure,
    );
    const contents = contentsByRow(reading, measure, cases, rowKeys, rows);
    const keys = contents.map((content) => (typeof content === "string" ? content : rangeIn(content)?.[0]));
    return (a: number, b: number): number => {
      const [first, second] = [keys[a], keys[b]];
      if (first === undefined || second === undefined)
        return Number(first === undefined) - Number(second === undefined);
      return (descending ? -1 : 1) * compareKeys(first, second);
    };
  });
  const compare = (a: number, b: number): number =>
    criteria.reduce((order, criterion) => order || criterion(a, b), 0);
  return [...rows.keys()].sort(compare).map((place) => rows[place]);
}

function mixesAlgorithms({ reading, cases }: Selection, keys: readonly Expression[]): boolean {
  const runs = cases.flatMap((one) =>
    one.run ? { cell: idOf(keysIn(reading, keys, one)), name: variantOf(one.run.row) } : [],
  );
  return [...groupBy(runs, ({ cell }) => cell).values()].some((same) =>
    same.some(({ name }) => name !== same[0].name),
  );
}

export function pivotOf(results: Results, definition: TableDefinition): Pivot {
  const rowKeys = (definition.rows ?? []).map((item) => expressionIn(results, textOf(item)));
  const across = definition.across === undefined ? undefined : expressionIn(results, definition.across);
  const keys = across ? [...rowKeys, across] : rowKeys;
  const measures = definition.columns.map((item) => measureIn(results, item));
  const query = { where: definition.where, keys, measures };

  const all = selectionOf(results, query);
  const byRow = groupBy(all.cases, (one) => idOf(keysIn(all.reading, rowKeys, one)));
  const unsorted = nested([...byRow.values()].map(([first]) => keysIn(all.reading, rowKeys, first)));
  const rows = sorted(results, definition, query, rowKeys, unsorted);
  const acrossOf = (reading: Reading, one: Case): Key | undefined => across && keyIn(reading, across, one);
  const order = [...new Set(all.cases.map((one) => acrossOf(all.reading, one)))];

  const selections = measures.map((measure) => selectionOf(results, query, measure));
  const columns = measures.flatMap((measure, i) => {
    const { reading, cases } = selections[i];
    const variants = cases.length > 0 ? byOptions(cases, keys) : new Map([["", []]]);
    return [...variants].flatMap(([options, own]) => {
      const parts = groupBy(own, (one) => acrossOf(reading, one));
      return order.map(
        (key): PivotColumn => ({
          measure,
          options,
          across: key,
          contents: contentsByRow(reading, measure, parts.get(key) ?? [], rowKeys, rows),
          total: () => contentOf(reading, measure.expression, parts.get(key)),
        }),
      );
    });
  });
  columns.sort((a, b) => order.indexOf(a.across) - order.indexOf(b.across));
  return {
    rows,
    cases: rows.map((keys) => byRow.get(idOf(keys)) ?? []),
    columns,
    selections: [all, ...selections],
    mixesAlgorithms: mixesAlgorithms(all, keys),
  };
}
