/**
 * A figure and a table are both a query: it selects graphs or runs, groups them, and summarises each group. This folder
 * takes those steps, and knows nothing of drawing.
 */
import { type Item, isLabelled, labelOf, textOf } from "../../experiments/language/definitions/entries.ts";
import { parseCondition, parseExpression, parseMeasure } from "../../experiments/language/parse.ts";
import type { Expression, Formula, Measure } from "../../experiments/language/tree.ts";
import type { ResultRow } from "../../experiments/sweep/plan/schema.ts";
import { remembered } from "../../graph/collections.ts";
import type { Results } from "../folder/results.ts";
import type { Part } from "./reading.ts";
import { candidatesFor, namesRuns, type Selection, select } from "./select.ts";

/** A line of a figure, or a column of a table. */
export interface LabelledMeasure extends Measure {
  /** Without a label of its own, it has its text. */
  readonly label: string;
  readonly isLabelled: boolean;
}

export const expressionIn = (results: Results, text: string): Expression =>
  parseExpression(text, results.scope);
export const conditionIn = (results: Results, text: string): Formula => parseCondition(text, results.scope);
export const measureIn = (results: Results, item: Item): LabelledMeasure => ({
  label: labelOf(item),
  isLabelled: isLabelled(item),
  ...parseMeasure(textOf(item), results.scope),
});

export interface Query {
  readonly where?: string;
  /** What the cases are grouped by. */
  readonly keys: readonly Part[];
  readonly measures: readonly Measure[];
}

const knownCandidates = remembered((_: Results) => new Map<string, readonly ResultRow[]>());

/** The measures of a query share its condition, and so do many of the report's figures. */
function candidates(results: Results, condition: Formula): readonly ResultRow[] {
  const known = knownCandidates(results);
  if (!known.has(condition.text)) known.set(condition.text, candidatesFor(results, condition));
  return known.get(condition.text) ?? [];
}

/** The cases of one measure, which may have its own condition and name its own algorithms. Without one, those of the keys. */
export function selectionOf(results: Results, query: Query, measure?: Measure): Selection {
  const partsOf = ({ expression, where }: Measure): Part[] => (where ? [expression, where] : [expression]);
  const shared = query.where === undefined ? [] : [conditionIn(results, query.where)];
  const request = {
    where: measure?.where ? [...shared, measure.where] : shared,
    parts: measure ? [measure.expression, ...query.keys] : query.keys,
    ofRuns: namesRuns([...shared, ...query.keys, ...query.measures.flatMap(partsOf)]),
  };
  return select(results, request, shared.length > 0 ? candidates(results, shared[0]) : results.graphs);
}
