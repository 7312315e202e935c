/** Reads the expressions and conditions of one query on the things that it selects. */
import {
  decide,
  evaluate,
  rounded,
  settled,
  type Value,
  type Values,
} from "../../experiments/language/decide.ts";
import { namesIn } from "../../experiments/language/on-rows.ts";
import {
  allTerms,
  type Expression,
  type Formula,
  placeOf,
  type Summary,
  type Term,
} from "../../experiments/language/tree.ts";
import type { ResultRow } from "../../experiments/sweep/plan/schema.ts";
import { remembered } from "../../graph/collections.ts";
import { type Results, variantOf } from "../folder/results.ts";
import { isRun } from "../folder/run.ts";
import { statisticOf } from "./ranges.ts";

export type Key = number | string;
export type Part = Expression | Formula;

/** An algorithm with one set of options, on one graph. Its numbers are the means over its trials. */
export type MeanRun = ResultRow & { readonly trials?: number; readonly unfinished?: boolean };

/** A thing that a query selects: a graph, or one run on it. */
export interface Case {
  readonly graph: ResultRow;
  /** The graph shares it with its renumbered copies. */
  readonly identity: string;
  /** What each name of an algorithm stands for. A name with several sets of options gives a case for each. */
  readonly named: ReadonlyMap<string, MeanRun>;
  /** By the terms of the query. */
  readonly values: Values;
  /** Set if one of its algorithms did not finish every trial on the graph, and so has no numbers. */
  readonly unfinished: boolean;
  /** Set for a run: its row, the cases of all its trials, and the case of its graph. */
  readonly run?: { readonly row: ResultRow; readonly trials: readonly Case[]; readonly of: Case };
}

/** A condition gives 1 or 0, and this where it is too close to call. */
const UNDECIDED = "undecided";

const TRUTH: Readonly<Record<string, Key>> = { holds: 1, fails: 0, undecided: UNDECIDED };

export const isOfRun = ({ word }: Term): boolean => word === "run" || word === "algorithm";

function answerOf(part: Part, values: Values): Key | null {
  if ("conclusion" in part) return TRUTH[decide(part, values).outcome] ?? null;
  return evaluate(part, values) as Key | null;
}

/** Remembers its answers, since exact arithmetic is slow and sweeps repeat their numbers. */
function readerOf(part: Part, places: readonly number[]): (values: Values) => Key | null {
  if ("quantity" in part && part.quantity.kind === "term")
    return (values) => rounded(values[places[0]]) as Key | null;
  /** The tree has a level for each term. */
  type Known = { answer?: Key | null; next?: Map<Value, Known> };
  const root: Known = {};
  return (values) => {
    let known = root;
    for (const place of places) {
      known.next ??= new Map();
      const next: Known | undefined = known.next.get(values[place]);
      known = next ?? (known.next.set(values[place], {}).get(values[place]) as Known);
    }
    if (known.answer === undefined)
      known.answer = answerOf(
        part,
        places.map((place) => values[place]),
      );
    return known.answer;
  };
}

export const hasBrackets = ({ values }: Case): boolean => values.some(Array.isArray);

/** The cases of one graph, once for each number that its brackets allow, since nothing need be monotone in them. */
export function settlementsOf(cases: readonly Case[]): (readonly Case[])[] {
  if (!cases.some(hasBrackets)) return [cases];
  const widest = cases[0].values.map((_, place): Value => {
    const ends = cases.flatMap(({ values }) => (Array.isArray(values[place]) ? values[place] : []));
    return ends.length > 0
      ? [ends.reduce((a, b) => Math.min(a, b)), ends.reduce((a, b) => Math.max(a, b))]
      : null;
  });
  const within = (value: Value, chosen: Value): Value =>
    Array.isArray(value) ? Math.max(value[0], Math.min(value[1], Number(chosen))) : value;
  return Array.from(settled(widest), (chosen) =>
    cases.map((each) => ({
      ...each,
      values: each.values.map((value, place) => within(value, chosen[place])),
    })),
  );
}

/** What is known of a part before any case is read. */
interface Prepared {
  readonly read: (values: Values) => Key | null;
  /** Its summaries, by their places among the values. */
  readonly summaries: ReadonlyMap<number, Summary>;
  /** The places of what the runs measured. */
  readonly measuredPlaces: readonly number[];
  readonly algorithms: readonly string[];
  /** Whether it differs between the runs on a graph, and whether it names what the run itself measured. */
  readonly dependsOnRun: boolean;
  readonly measuresRun: boolean;
}

function prepare(part: Part, all: readonly Term[]): Prepared {
  const { terms } = part;
  const places = terms.map((term) => placeOf(term, [...all]));
  return {
    read: readerOf(part, places),
    summaries: new Map(
      terms.flatMap((term, i) => (term.word === "summary" ? [[places[i], term.summary]] : [])),
    ),
    measuredPlaces: places.filter((_, i) => terms[i].word === "run" || terms[i].algorithm !== undefined),
    algorithms: namesIn(part),
    dependsOnRun: terms.some((term) => isOfRun(term) || term.word === "option"),
    measuresRun: terms.some(({ word }) => word === "run"),
  };
}

/** The runs on a graph all agree on a part that names none of them. */
function distinctFor({ dependsOnRun }: Prepared, cases: readonly Case[]): readonly Case[] {
  if (cases.length === 1 || !cases[0].run || dependsOnRun) return cases;
  return [...new Map(cases.map((one) => [one.run?.of, one])).values()];
}

export class Reading {
  readonly results: Results;
  /** The terms of all parts, in the order of a case's values. */
  readonly terms: readonly Term[];

  constructor(results: Results, terms: readonly Term[]) {
    this.results = results;
    this.terms = terms;
  }

  readonly #prepared = remembered((part: Part) => prepare(part, this.terms));

  /** What a part can be on one case, as its brackets are settled. A summary in it goes over the case's trials. */
  possibleValues(part: Part, one: Case): (Key | null)[] {
    const prepared = this.#prepared(part);
    if (prepared.summaries.size === 0 && !hasBrackets(one)) return [prepared.read(one.values)];
    const trials = prepared.summaries.size > 0 ? (one.run?.trials ?? [one]) : [];
    return settlementsOf([one, ...trials]).map(([{ values }, ...settledTrials]) =>
      this.#readerWithSummaries(prepared, settledTrials)(values),
    );
  }

  /**
   * A part's number for each trial among the settled cases of one graph. Cases that did not finish are passed over.
   * If any other lacks a number, the graph has none, since the rest would be a biased sample.
   */
  numbersOf(part: Part, cases: readonly Case[], trials: "each trial" | "mean of trials"): number[] {
    const prepared = this.#prepared(part);
    const read = this.#readerWithSummaries(prepared, cases);
    const numbers: number[] = [];
    for (const one of distinctFor(prepared, cases)) {
      if (one.unfinished && prepared.measuredPlaces.some((place) => one.values[place] === null)) continue;
      for (const values of trials === "each trial" ? this.#trialsOf(one, prepared) : [one.values]) {
        const value = read(values);
        if (typeof value !== "number") return [];
        numbers.push(value);
      }
    }
    return numbers;
  }

  /** The words of a part that are only bracketed on some of these cases. */
  bracketedWords(part: Part, cases: readonly Case[]): string[] {
    return allTerms(part).flatMap((term) => {
      const place = placeOf(term, [...this.terms]);
      return cases.some(({ values }) => Array.isArray(values[place])) ? term.word : [];
    });
  }

  #readerWithSummaries({ read, summaries }: Prepared, cases: readonly Case[]): Prepared["read"] {
    if (summaries.size === 0) return read;
    const found = new Map<number, number | null>();
    for (const [place, { statistic, argument }] of summaries)
      found.set(place, statisticOf(statistic, this.numbersOf(argument, cases, "each trial")));
    return (values) => read(values.map((value, place) => found.get(place) ?? value));
  }

  /** The values of a case for every choice of one trial of each algorithm that the part names. */
  #trialsOf({ graph, named, values, run }: Case, { algorithms, measuresRun }: Prepared): Values[] {
    let choices = [values];
    for (const [i, algorithm] of algorithms.entries()) {
      const mean = named.get(algorithm);
      if (!mean?.trials || algorithms.findIndex((name) => named.get(name) === mean) < i) continue;
      // A run is compared with itself, and not with the other trials of its algorithm.
      const isOwn = run && measuresRun && variantOf(run.row) === variantOf(mean);
      const trials = isOwn ? [run.row] : this.results.trialsOn(graph, variantOf(mean));
      const withTrial = (before: Values, trial: ResultRow): Values =>
        this.terms.map(({ word, algorithm: name }, place) =>
          name !== undefined && named.get(name) === mean
            ? measured(this.results, trial, word)
            : before[place],
        );
      choices = choices.flatMap((before) => trials.map((trial) => withTrial(before, trial)));
    }
    return choices;
  }
}

/** What one trial measured, by a word such as `rounds`. */
export function measured(results: Results, trial: ResultRow, word: string): number | null {
  if (!isRun(trial)) return null;
  return word === "seconds" ? results.secondsOfTrial(trial) : trial[word as "rounds"];
}
