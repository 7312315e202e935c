/** Finds the values of words on one graph of a sweep, from its rows of results.csv, and tests claims there. */

import {
  bracket,
  type Decision,
  decide,
  type Outcome,
  rounded,
  strain,
  type Value,
  type Values,
} from "./decide.ts";
import { isFact } from "./facts.ts";
import { type CombinationRow, combinationsOf } from "./parameters/combination.ts";
import { settingsOf } from "./parameters/settings.ts";
import type { Formula, RowTerm, Term } from "./tree.ts";
import type { GraphWord, RunWord, Scope } from "./words.ts";

/** A graph's rows of facts.csv. */
export type FactRows = readonly { fact: string; low: number | null; high: number | null }[];

export type Row = Readonly<Record<Exclude<GraphWord, "b"> | RunWord, number | boolean | null>> &
  Readonly<Record<"family" | "parameters" | "algorithm" | "options" | "status", string>> & {
    /** From timings.csv, where a figure names them. */
    readonly seconds?: number | null;
    readonly source?: string;
    readonly reported?: boolean | null;
    readonly facts?: FactRows;
    readonly combinations?: readonly CombinationRow[];
  };

/** "anneal (steps=100)": what tells an algorithm from the same one with other options. */
export function variantName(algorithm: string, options?: string): string {
  return options ? `${algorithm} (${options})` : algorithm;
}

/** A name stands for all of its options and trials, and a variant's name for all of its trials. */
export function isRunOf(name: string, { algorithm, options }: Row): boolean {
  return name === algorithm || (options !== "" && name === variantName(algorithm, options));
}

export function isUnfinished({ status }: Pick<Row, "status">): boolean {
  return status === "timeout" || status === "error";
}

/** Whether a row reports fewer rounds than any sequence can have. */
export function isBelowProof({ reported, rounds, lower_bound }: Row): boolean {
  return Boolean(reported) && Number(rounds) < Number(lower_bound);
}

export interface GraphTest<R extends Row> extends Decision {
  /** For each name in the claim, the run that came off worst. */
  readonly runs: ReadonlyMap<string, R>;
  /** The first of those, or any row of the graph. */
  readonly row: R;
  /** Runs in error or timed out that could have changed the outcome: those that it names, or any that might have settled b. */
  readonly unfinished: number;
  /** Set if it compared rounds that were only reported. */
  readonly isReported: boolean;
}

export function namesIn({ terms }: Pick<Formula, "terms">): string[] {
  const names: string[] = [];
  for (const { algorithm } of terms)
    if (algorithm !== undefined && !names.includes(algorithm)) names.push(algorithm);
  return names;
}

/** A failure by any run counts first. */
const PRECEDENCE: readonly Outcome[] = ["void", "lacking", "holds", "undecided", "fails"];

/** The names that a sweep of these graphs and runs gives a meaning. */
export function scopeOf(
  graphs: readonly Pick<Row, "family" | "parameters" | "source" | "combinations">[],
  runs: readonly Pick<Row, "algorithm" | "options">[],
): Scope {
  const parameters = [...new Set(graphs.flatMap(combinationsOf))].map(({ values }) => values);
  const options = [...new Set(runs.map((run) => settingsOf(run.options)))];
  const names = (all: readonly ReadonlyMap<string, Value>[]): string[] => [
    ...new Set(all.flatMap((own) => [...own.keys()])),
  ];
  return {
    algorithms: [
      ...new Set(runs.flatMap(({ algorithm, options }) => [algorithm, variantName(algorithm, options)])),
    ],
    families: [...new Set(graphs.map(({ family }) => family))],
    parameters: names(parameters),
    options: names(options),
    textsOf: ({ word, name = "" }) => {
      if (word === "graph") return undefined;
      if (word === "algorithm")
        return [...new Set(runs.map((run) => variantName(run.algorithm, run.options)))];
      const values = (word === "option" ? options : parameters).map((own) => own.get(name));
      return [...new Set(values)].filter((value) => typeof value === "string");
    },
  };
}

export interface Choice<R extends Row> {
  /** A run for each algorithm that is named and has one. */
  readonly runs: ReadonlyMap<string, R>;
  /** By `terms`. */
  readonly values: Values;
}

type Parameters = ReadonlyMap<string, Value>;

const NO_PARAMETERS: readonly Parameters[] = [new Map()];

/**
 * Several combinations of a config may give one graph, as i = 2, j = 3 and i = 3, j = 2 do for `n: i*j`. These are the
 * ones that differ in what the terms name. One that lacks a name gives way to those that have all.
 */
function parametersFor(terms: readonly Term[], graph: Row): readonly Parameters[] {
  const names = terms.flatMap(({ word, name }) => (word === "parameter" ? name : []));
  if (names.length === 0) return NO_PARAMETERS;
  const all = combinationsOf(graph).map(({ values }) => values);
  if (all.length === 1) return all;
  const complete = all.filter((values) => names.every((name) => values.has(name)));
  const key = (values: Parameters): string => JSON.stringify(names.map((name) => rounded(values.get(name))));
  return [...new Map((complete.length > 0 ? complete : all).map((values) => [key(values), values])).values()];
}

function termValue(
  { word, algorithm, name }: RowTerm,
  graph: Row,
  parameters: Parameters,
  runs: ReadonlyMap<string, Row>,
): Value {
  if (word === "family") return graph.family;
  if (isFact(word)) {
    const { low = null, high = null } = graph.facts?.find(({ fact }) => fact === word) ?? {};
    return low === null || high === null ? null : bracket(low, high);
  }
  if (word === "parameter") return parameters.get(name) ?? null;
  if (word === "option") {
    const set = new Set([...runs.values()].flatMap(({ options }) => settingsOf(options).get(name) ?? []));
    return set.size === 1 ? [...set][0] : null;
  }
  if (word === "b")
    return graph.lower_bound === null
      ? null
      : bracket(Number(graph.lower_bound), Number(graph.upper_bound ?? graph.n));
  const cell = (algorithm === undefined ? graph : runs.get(algorithm))?.[word];
  return cell === null || cell === undefined ? null : Number(cell);
}

/**
 * The terms' values for every choice of one finished run for each algorithm that they name. An option is that of the
 * chosen runs, which must agree on it; if none of them has it, it takes each value that a run on the graph has.
 * Runs that `tell` gives the same text are tried once.
 */
export function choicesOnRows<R extends Row>(
  terms: readonly Term[],
  rows: readonly R[],
  tell = (row: R): string => row.options,
): Choice<R>[] {
  const graph = rows[rows.length - 1];
  const choices = (runs: Map<string, R>): Choice<R>[] =>
    parametersFor(terms, graph).map((parameters) => ({
      runs,
      values: terms.map((term) => termValue(term as RowTerm, graph, parameters, runs)),
    }));
  const only = onlyChoice(terms, rows);
  if (only) return choices(only);
  const options = terms.flatMap(({ word, name }) => (word === "option" ? name : []));
  const setting = (row: Row, name: string): Value | undefined => settingsOf(row.options).get(name);
  const agree = (a: Row, b: Row): boolean =>
    options.every((name) => [undefined, setting(a, name) ?? setting(b, name)].includes(setting(b, name)));
  const extend = (
    chosen: Map<string, R>,
    name: string,
    among: readonly R[],
    key: (row: R) => unknown,
  ): Map<string, R>[] => {
    const distinct = new Map<unknown, R>();
    for (const row of among)
      if (!distinct.has(key(row)) && [...chosen.values()].every((other) => agree(row, other)))
        distinct.set(key(row), row);
    return distinct.size > 0 ? [...distinct.values()].map((row) => new Map(chosen).set(name, row)) : [chosen];
  };
  let all = [new Map<string, R>()];
  for (const name of namesIn({ terms })) {
    const runs = rows.filter((row) => row.status === "ok" && isRunOf(name, row));
    all = all.flatMap((chosen) => extend(chosen, name, runs, tell));
  }
  for (const name of options) {
    const has = (row: R): boolean => setting(row, name) !== undefined;
    all = all.flatMap((chosen) =>
      [...chosen.values()].some(has)
        ? [chosen]
        : extend(chosen, `option("${name}")`, rows.filter(has), (row) => setting(row, name)),
    );
  }
  return all.flatMap(choices);
}

/** The usual case, which is far quicker: no option is named, and no algorithm has several runs. */
function onlyChoice<R extends Row>(terms: readonly Term[], rows: readonly R[]): Map<string, R> | undefined {
  const runs = new Map<string, R>();
  for (const { word, algorithm } of terms) {
    if (word === "option") return undefined;
    if (algorithm === undefined || runs.has(algorithm)) continue;
    for (const row of rows) {
      if (row.status !== "ok" || !isRunOf(algorithm, row)) continue;
      if (runs.has(algorithm)) return undefined;
      runs.set(algorithm, row);
    }
  }
  return runs;
}

const decisions = new WeakMap<Formula, Map<string, Decision>>();

/** Exact arithmetic is slow, and the graphs of a sweep repeat their numbers. */
function decideOnce(formula: Formula, values: Values): Decision {
  const known = decisions.get(formula) ?? new Map<string, Decision>();
  const key = JSON.stringify(values);
  const decision = known.get(key) ?? decide(formula, values);
  decisions.set(formula, known.size < 100_000 ? known.set(key, decision) : known);
  return decision;
}

export function testOnRows<R extends Row>(formula: Formula, rows: readonly R[]): GraphTest<R> {
  const graph = rows[rows.length - 1];
  const numbers = (row: R): string =>
    formula.terms
      .map(({ word, algorithm }) => (word === "option" ? row.options : algorithm && row[word as RunWord]))
      .join();
  const tests = choicesOnRows(formula.terms, rows, numbers).map(({ runs, values }) => {
    const [row = graph] = runs.values();
    const { outcome, margin } = decideOnce(formula, values);
    return { outcome, margin, row, runs };
  });
  const order = (a: Decision, b: Decision): number =>
    PRECEDENCE.indexOf(a.outcome) - PRECEDENCE.indexOf(b.outcome) || strain(a) - strain(b);
  const worst = tests.reduce((a, b) => (order(b, a) > 0 ? b : a));
  const { outcome, margin, row, runs } = worst;
  const names = namesIn(formula);
  const open =
    outcome === "undecided" || (outcome === "lacking" && names.length === 0 && graph.lower_bound === null);
  const bears = (row: R): boolean => isUnfinished(row) && (open || names.some((name) => isRunOf(name, row)));
  const unfinished = outcome === "void" ? 0 : rows.filter(bears).length;
  const isReported =
    margin !== undefined && rows.some((row) => row.reported && names.some((name) => isRunOf(name, row)));
  return { outcome, margin, row, runs, unfinished, isReported };
}
