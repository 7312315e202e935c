/** Turns a table's definition into its cells and its caption. */
import { fileName, isLabelled, labelOf, textOf } from "../../experiments/language/definitions/entries.ts";
import type { TableDefinition } from "../../experiments/language/definitions/table.ts";
import { groupBy } from "../../graph/collections.ts";
import { InputError } from "../../graph/input/errors.ts";
import { printableText, type Results } from "../folder/results.ts";
import { graphSet, idsIn } from "../query/graph-set.ts";
import { emptinessOf, graphsInWords, hasTrials, omissionsOf, sentenceOn } from "../query/notes.ts";
import { isOpen } from "../query/ranges.ts";
import type { Key } from "../query/reading.ts";
import { DAGGER_NOTE } from "../query/reported.ts";
import { hasSummary, planOf } from "../query/summarise.ts";
import { precise } from "../statistics/summaries.ts";
import { counted, inWords, listed } from "../wording.ts";
import {
  type Content,
  dataOf,
  graphsIn,
  isReported,
  lacksGraphs,
  leastOf,
  rangeIn,
  shownText,
  suitableDigits,
} from "./cells.ts";
import { type Pivot, type PivotColumn, pivotOf, type RowKeys } from "./pivot.ts";
import type { Column, Table } from "./table.ts";

const MAX_COLUMNS = 1000;
/** A table with more rows gets a filter on the page, and may break across pages in LaTeX. */
const MAX_SHORT_ROWS = 30;

/** The label of the last row, if there is one. */
function totalLabel({ total = "false", rows = [] }: TableDefinition): string | undefined {
  if (rows.length === 0 || /^(false|no)$/i.test(total)) return undefined;
  return /^(true|yes)$/i.test(total) ? "All" : total;
}

const shownKey = (key: Key): string =>
  typeof key === "number" ? String(Number(key.toPrecision(Number.isInteger(key) ? 15 : 4))) : key;

/** Keys are rounded for readers, unless that would make two of them look alike. */
function keyWriter(keys: readonly Key[]): (key: Key) => string {
  const distinct = [...new Set(keys)];
  const isClear = new Set(distinct.map(shownKey)).size === distinct.length;
  return (key) => (isClear ? shownKey(key) : String(typeof key === "number" ? precise(key) : key));
}

function headingOf(
  { across: by = "" }: TableDefinition,
  { measure, options, across }: PivotColumn,
  write: (key: Key) => string,
): Column {
  const tuned = (label: string): string => printableText(options ? `${label} (${options})` : label);
  const title = tuned(measure.isLabelled ? measure.label : inWords(measure.label));
  if (across === undefined) return { title, name: tuned(measure.label), numeric: true };
  const group =
    typeof across === "number" ? `${inWords(by)} = ${write(across)}` : across || `no ${inWords(by)}`;
  return { title, group, name: `${across}: ${tuned(measure.label)}`, numeric: true };
}

/** Whole numbers get no decimal places, unless they are means or shares, or `digits` names their column. */
function digitsOf(
  { digits = [] }: TableDefinition,
  { measure }: PivotColumn,
  contents: readonly Content[],
): number {
  const own = digits.find((item) => isLabelled(item) && labelOf(item) === measure.label);
  if (own) return Number(textOf(own));
  const values = contents.flatMap((content) => rangeIn(content) ?? []);
  const divides = planOf(measure.expression).summaries.some(({ statistic }) =>
    ["mean", "geomean", "sd", "share"].includes(statistic),
  );
  if (!divides && values.every(Number.isInteger)) return 0;
  const shared = digits.find((item) => !isLabelled(item));
  return shared === undefined ? suitableDigits(values) : Number(shared);
}

/** The sets of columns within which a row's least is bold. With `across`, each label is compared with itself. */
function rivalsOf({ bold = [], across }: TableDefinition, columns: readonly PivotColumn[]): number[][] {
  const places = [...columns.keys()].filter((place) => bold.includes(columns[place].measure.label));
  return [...groupBy(places, (place) => across !== undefined && columns[place].measure).values()];
}

/** What a reader could not guess: that a cell is a median, or that it pools algorithms. */
function mixingSentences(
  { columns, mixesAlgorithms }: Pivot,
  contents: readonly (readonly Content[])[],
): string[] {
  const isOfSeveral = (content: Content): boolean =>
    typeof content === "object" && content.samples.length > 1;
  const medians = columns.filter(
    ({ measure }, i) => !hasSummary(measure.expression) && contents[i].some(isOfSeveral),
  );
  const labels = [...new Set(medians.map(({ measure }) => inWords(measure.label)))];
  return [
    ...(labels.length > 0
      ? [`Over several graphs, ${listed(labels)} ${labels.length > 1 ? "are medians" : "is a median"}.`]
      : []),
    ...(mixesAlgorithms ? ["A cell pools the algorithms that finished each graph."] : []),
  ];
}

function captionOf(
  { caption, where }: TableDefinition,
  pivot: Pivot,
  byColumn: readonly (readonly Content[])[],
): string {
  const { selections } = pivot;
  const [all] = selections;
  const contents = byColumn.flat();
  const hasBracket = contents.some((content) => isOpen(rangeIn(content) ?? [0, 0]));
  const kept = new Set(all.cases.map(({ graph }) => graph));
  const described = [
    `${graphsInWords(all.cases, where && inWords(where))}.`,
    ...(selections.some(({ cases }) => hasTrials(cases))
      ? ["Each graph counts once, whatever its number of trials."]
      : []),
  ];
  return [
    ...(caption === undefined ? described : [caption]),
    ...mixingSentences(pivot, byColumn),
    ...(hasBracket ? ["A range gives both ends where a number such as b is only bracketed."] : []),
    ...(contents.some(lacksGraphs)
      ? ["A mark such as (3 of 5) means that only 3 of the 5 graphs have a value."]
      : []),
    ...(contents.some(isReported) ? [DAGGER_NOTE] : []),
    ...sentenceOn(
      [...all.lacking].filter((graph) => !kept.has(graph)),
      "graph",
      (graphs) => `Left out, for want of a value that the condition needs: ${graphs}.`,
    ),
    ...omissionsOf(selections),
  ].join(" ");
}

/** Throws an `InputError` if there is nothing to show. */
export function definedTable(results: Results, definition: TableDefinition): Table {
  const refuse = (cause: string): never => {
    throw new InputError(`the table “${printableText(definition.name)}” ${cause}`);
  };
  const pivot = pivotOf(results, definition);
  const { columns, selections } = pivot;
  if (pivot.rows.length === 0) refuse(`has no row: ${emptinessOf(selections[0], definition.where)}`);
  if (columns.length > MAX_COLUMNS)
    refuse(`would have ${counted(columns.length, "column")}; narrow it with “where”`);

  const { rows: keyItems = [] } = definition;
  const total = totalLabel(definition);
  const rows: RowKeys[] =
    total === undefined ? [...pivot.rows] : [...pivot.rows, keyItems.map((_, i) => (i === 0 ? total : ""))];
  const contents = columns.map((column) =>
    total === undefined ? column.contents : [...column.contents, column.total()],
  );
  const digits = columns.map((column) =>
    digitsOf(
      definition,
      column,
      columns.flatMap((other) => (other.measure === column.measure ? other.contents : [])),
    ),
  );
  // A total that is no whole number has decimal places, and the whole numbers above it do not.
  const digitsAt = (i: number, row: number): number =>
    row < pivot.rows.length || digits[i] > 0
      ? digits[i]
      : digitsOf(definition, columns[i], [contents[i][row]]);
  const writers = keyItems.map((_, i) => keyWriter(rows.map((keys) => keys[i])));
  const writeAcross = keyWriter(columns.map(({ across = "" }) => across));
  const headings = columns.map((column, i) => ({
    ...headingOf(definition, column, writeAcross),
    numeric: !contents[i].some((content) => typeof content === "string"),
  }));
  const marked = [...columns.keys()].filter((i) => contents[i].some(lacksGraphs));
  const reported = [...columns.keys()].filter((i) => contents[i].some(isReported));
  // The marks that readers see beside a number have columns of their own in the CSV file.
  const marks = (row: number): string[] => [
    ...marked
      .map((i) => contents[i][row])
      .map((content) => (typeof content === "object" ? graphsIn(content) : "")),
    ...reported.map((i) => String(isReported(contents[i][row]))),
  ];
  const rivals = rivalsOf(definition, columns);
  return {
    id: fileName("table", definition.name),
    title: printableText(definition.title ?? definition.name),
    caption: printableText(captionOf(definition, pivot, contents)),
    columns: [
      ...keyItems.map((item, i) => ({
        title: printableText(isLabelled(item) ? labelOf(item) : inWords(item)),
        name: labelOf(item),
        numeric: pivot.rows.every((keys) => typeof keys[i] === "number" || keys[i] === ""),
      })),
      ...headings,
      ...marked.map((i) => ({ title: `${headings[i].name} (graphs)`, dataOnly: true })),
      ...reported.map((i) => ({ title: `${headings[i].name} (reported)`, dataOnly: true })),
    ],
    rows: rows.map((keys, row) => [
      ...keys.map((key, i) => printableText(writers[i](key))),
      ...contents.map((own, i) => printableText(shownText(own[row], digitsAt(i, row)))),
      ...marks(row),
    ]),
    data: rows.map((keys, row) => [...keys, ...contents.map((own) => dataOf(own[row])), ...marks(row)]),
    bold: rows.map((keys, row) =>
      rivals.flatMap((places) =>
        leastOf(places.map((i) => contents[i][row])).map((least) => keys.length + places[least]),
      ),
    ),
    graphSets: rows.map((_, row) =>
      graphSet(results, idsIn([{ cases: pivot.cases[row] ?? selections[0].cases }])),
    ),
    hasTotal: total !== undefined,
    long: rows.length > MAX_SHORT_ROWS,
    keys: keyItems.length,
  };
}
