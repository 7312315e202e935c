/** Selects a figure's cases, and sorts them into curves: one for each y, set of options and value of `by`. */
import { isLabelled, labelOf, textOf } from "../../../experiments/language/definitions/entries.ts";
import type { FigureDefinition } from "../../../experiments/language/definitions/figure.ts";
import type { Expression, Formula } from "../../../experiments/language/tree.ts";
import { groupBy } from "../../../graph/collections.ts";
import type { Results } from "../../folder/results.ts";
import { byOptions, compareKeys, keyOn, settledAt } from "../../query/group.ts";
import {
  conditionIn,
  expressionIn,
  type LabelledMeasure,
  measureIn,
  selectionOf,
} from "../../query/query.ts";
import type { Case, Key } from "../../query/reading.ts";
import { outcomeOn, type Selection } from "../../query/select.ts";
import { hasSummary } from "../../query/summarise.ts";
import { precise } from "../../statistics/summaries.ts";

/** A figure's definition, with its texts read. */
export interface Plot {
  readonly definition: FigureDefinition;
  readonly results: Results;
  readonly x: Expression;
  /** Whether x groups the cases. Otherwise it is measured on them, as a summary or along a cdf. */
  readonly groupsByX: boolean;
  readonly by: readonly Expression[];
  /** The labelled conditions of `by`. A graph is in each part whose condition it meets. */
  readonly conditions: ReadonlyMap<string, Formula>;
  readonly measures: readonly LabelledMeasure[];
}

/** One value of `by`. */
export interface Part {
  readonly keys: readonly Key[];
  /** "n = 100" */
  readonly name: string;
}

export interface Placed {
  readonly x: Key;
  readonly one: Case;
}

export interface Line {
  readonly measure: LabelledMeasure;
  readonly selection: Selection;
  /** The words that are only bracketed in x or `by`. Such a line is drawn with the brackets settled at each end. */
  readonly openKeys: readonly string[];
}

export interface Curve {
  readonly line: Line;
  /** The options that tell it from the other curves of its line. */
  readonly options: string;
  readonly part: Part;
  /** 0 for the lower end of the brackets, and 1 for the upper one. It is not set if none bears on the curve. */
  readonly end?: number;
  readonly placed: readonly Placed[];
}

/** Without y, a cdf gives the share of all graphs. */
const ALL_GRAPHS = ["Share of graphs", "share(0 = 0)"] as const;

export function plotOf(results: Results, definition: FigureDefinition): Plot {
  const { mark, y = [ALL_GRAPHS], by: given = [] } = definition;
  // A box plot may name its rows by `by` alone.
  const by = definition.x === undefined && !isLabelled(given[0]) ? given.slice(1) : given;
  const x = expressionIn(results, definition.x ?? (by === given ? '""' : textOf(given[0])));
  return {
    definition,
    results,
    x,
    groupsByX: mark === "box" || (mark !== "cdf" && !hasSummary(x)),
    by: by.flatMap((item) => (isLabelled(item) ? [] : expressionIn(results, item))),
    conditions: new Map(
      by.filter(isLabelled).map((item) => [labelOf(item), conditionIn(results, textOf(item))]),
    ),
    measures: y.map((item) => measureIn(results, item)),
  };
}

const keysOf = ({ x, groupsByX, by }: Plot): Expression[] => (groupsByX ? [x, ...by] : [...by]);

export function linesOf(plot: Plot): Line[] {
  const { results, definition, x, by, conditions, measures } = plot;
  const query = { where: definition.where, keys: [x, ...by, ...conditions.values()], measures };
  return measures.map((measure) => {
    const selection = selectionOf(results, query, measure);
    const openKeys = keysOf(plot).flatMap((key) => selection.reading.bracketedWords(key, selection.cases));
    return { measure, selection, openKeys: [...new Set(openKeys)] };
  });
}

/** The word that an expression consists of, if it is a single one. */
export const soleWord = ({ quantity, terms }: Expression): string | undefined =>
  quantity.kind === "term" ? terms[0].word : undefined;

/** Algorithms and graphs keep the order of the config. */
export const keepsOrder = (key: Expression): boolean => ["algorithm", "graph"].includes(soleWord(key) ?? "");

function nameOf(by: Expression, key: Key): string {
  if (typeof key === "number") return `${by.text} = ${precise(key)}`;
  return keepsOrder(by) || soleWord(by) === "family" ? key : `${by.text} = ${key}`;
}

/** Gives a function that finds the parts of a case. Equal parts are one object. */
function partFinder({ by, conditions }: Plot): (line: Line, one: Case) => Part[] {
  const labelled = [...conditions].map(([name, condition]) => ({ condition, part: { keys: [name], name } }));
  const known = new Map<Key, Part>();
  return ({ selection: { reading } }, one) => {
    if (labelled.length > 0)
      return labelled.flatMap(({ condition, part }) =>
        outcomeOn(reading, [condition], one) === "holds" ? part : [],
      );
    const keys = by.map((each) => keyOn(reading, each, one)) as Key[];
    if (keys.some((key) => key === null)) return [];
    const id = keys.length === 1 ? keys[0] : keys.join("\n");
    if (!known.has(id)) known.set(id, { keys, name: keys.map((key, i) => nameOf(by[i], key)).join(", ") });
    return [known.get(id) as Part];
  };
}

function inPartOrder({ by, conditions, results }: Plot, curves: Curve[]): Curve[] {
  const placesIn = (names: readonly string[]): Map<Key, number> => new Map(names.map((name, i) => [name, i]));
  const orders =
    conditions.size > 0
      ? [placesIn([...conditions.keys()])]
      : by.map((key) =>
          placesIn(
            soleWord(key) === "graph"
              ? results.graphs.map(({ graph }) => graph)
              : keepsOrder(key)
                ? results.algorithms
                : [],
          ),
        );
  const compare = (a: Part, b: Part): number =>
    orders
      .map((places, i) => compareKeys(places.get(a.keys[i]) ?? a.keys[i], places.get(b.keys[i]) ?? b.keys[i]))
      .find((order) => order !== 0) ?? 0;
  return curves.sort((a, b) => compare(a.part, b.part));
}

/** A run that lacks an option which x or `by` names is not drawn, and so must not bear on the names of the others. */
function withOptionKeys(plot: Plot, { selection: { reading, cases } }: Line): readonly Case[] {
  const keys = keysOf(plot).filter(({ terms }) => terms.some(({ word }) => word === "option"));
  return cases.filter((one) => keys.every((key) => keyOn(reading, key, one) !== null));
}

export function curvesOf(plot: Plot, lines: readonly Line[]): Curve[] {
  const partsOf = partFinder(plot);
  const placedByPart = (line: Line, cases: readonly Case[]): Map<Part, Placed[]> => {
    const placed: (Placed & { part: Part })[] = [];
    for (const one of cases) {
      const x = plot.groupsByX ? (keyOn(line.selection.reading, plot.x, one) as Key | null) : 0;
      if (x !== null) for (const part of partsOf(line, one)) placed.push({ part, x, one });
    }
    return groupBy(placed, ({ part }) => part);
  };
  const curves = lines.flatMap((line) =>
    [...byOptions(withOptionKeys(plot, line), keysOf(plot))].flatMap(([options, cases]) =>
      (line.openKeys.length > 0 ? [1, 0] : [undefined]).flatMap((end) => {
        const settled = end === undefined ? cases : cases.map((one) => settledAt(one, end));
        return [...placedByPart(line, settled)].map(([part, placed]) => ({
          line,
          options,
          part,
          end,
          placed,
        }));
      }),
    ),
  );
  return inPartOrder(plot, curves);
}
