/** Reads the expressions and conditions of one query on the things that it selects. */
import { decide, evaluate, settled, type Value, type Values } from "../../experiments/language/decide.ts";
import {
  allTerms,
  type Expression,
  type Formula,
  placeOf,
  type Term,
} from "../../experiments/language/tree.ts";
import type { ResultRow } from "../../experiments/sweep/plan/schema.ts";
import { remembered } from "../collections.ts";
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
export const UNDECIDED = "undecided";

const TRUTH: Readonly<Record<string, Key>> = { holds: 1, fails: 0, undecided: UNDECIDED };

export const isOfRun = ({ word }: Term): boolean => word === "run" || word === "algorithm";

function answerOf(part: Part, values: Values): Key | null {
  if ("conclusion" in part) return TRUTH[decide(part, values).outcome] ?? null;
  return evaluate(part, values) as Key | null;
}

/** Remembers its answers, since exact arithmetic is slow and sweeps repeat their numbers. */
function readerOf(part: Part, places: readonly number[]): (values: Values) => Key | null {
  const answer = (values: Values): Key | null =>
    answerOf(
      part,
      places.map((place) => values[place]),
    );
  if ("quantity" in part && part.quantity.kind === "term") return answer;
  /** The tree has a level for each term. */
  type Known = { answer?: Key | null; next?: Map<Value, Known> };
  const root: Known = {};
  return (values) => {
    let known = root;
    for (const place of places) {
      known.next ??= new Map();
      if (!known.next.has(values[place])) known.next.set(values[place], {});
      known = known.next.get(values[place]) as Known;
    }
    if (known.answer === undefined) known.answer = answer(values);
    return known.answer;
  };
}

/** The cases of one graph, once for each number that its brackets allow, since nothing need be monotone in them. */
export function settlementsOf(cases: readonly Case[]): (readonly Case[])[] {
  if (!cases.some(({ values }) => values.some(Array.isArray))) return [cases];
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

export class Reading {
  readonly results: Results;
  /** The terms of all parts, in the order of a case's values. */
  readonly terms: readonly Term[];

  constructor(results: Results, terms: readonly Term[]) {
    this.results = results;
    this.terms = terms;
  }

  readonly #placesOf = remembered((part: Part) => part.terms.map((term) => placeOf(term, [...this.terms])));
  readonly #readerOf = remembered((part: Part) => readerOf(part, this.#placesOf(part)));

  /** What a part can be on one case, as its brackets are settled. A summary in it goes over the case's trials. */
  possibleValues(part: Part, one: Case): (Key | null)[] {
    const trials = part.terms.some(({ word }) => word === "summary") ? (one.run?.trials ?? [one]) : [];
    return settlementsOf([one, ...trials]).map(([{ values }, ...settledTrials]) =>
      this.#readerWithSummaries(part, settledTrials)(values),
    );
  }

  /**
   * A part's number for each trial among the settled cases of one graph. Cases that did not finish are passed over.
   * If any other lacks a number, the graph has none, since the rest would be a biased sample.
   */
  numbersOf(part: Part, cases: readonly Case[], trials: "each trial" | "mean of trials"): number[] {
    const read = this.#readerWithSummaries(part, cases);
    const numbers: number[] = [];
    for (const one of this.#distinctFor(part, cases)) {
      if (one.unfinished && this.#lacksRun(part, one)) continue;
      const own = trials === "each trial" ? this.#trialsOf(one, part).map(read) : [read(one.values)];
      if (own.every((value) => typeof value === "number")) for (const value of own) numbers.push(value);
      else if (!one.unfinished) return [];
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

  #lacksRun(part: Part, { values }: Case): boolean {
    const places = this.#placesOf(part);
    return part.terms.some(
      ({ word, algorithm }, i) => (word === "run" || algorithm) && values[places[i]] === null,
    );
  }

  /** The runs on a graph all agree on a part that names none of them. */
  #distinctFor(part: Part, cases: readonly Case[]): readonly Case[] {
    const dependsOnRun = (term: Term): boolean => isOfRun(term) || term.word === "option";
    if (cases.length === 1 || !cases[0].run || part.terms.some(dependsOnRun)) return cases;
    return [...new Map(cases.map((one) => [one.run?.of, one])).values()];
  }

  #readerWithSummaries(part: Part, cases: readonly Case[]): (values: Values) => Key | null {
    const read = this.#readerOf(part);
    if (!part.terms.some(({ word }) => word === "summary")) return read;
    const summaries = new Map<number, number | null>();
    for (const [i, term] of part.terms.entries()) {
      if (term.word !== "summary") continue;
      const { statistic, argument } = term.summary;
      summaries.set(
        this.#placesOf(part)[i],
        statisticOf(statistic, this.numbersOf(argument, cases, "each trial")),
      );
    }
    return (values) => read(values.map((value, place) => summaries.get(place) ?? value));
  }

  /** The values of a case for every choice of one trial of each algorithm that the part names. */
  #trialsOf({ graph, named, values, run }: Case, part: Part): Values[] {
    let choices = [values];
    const varied = new Set<MeanRun>();
    for (const { algorithm } of part.terms) {
      const mean = algorithm === undefined ? undefined : named.get(algorithm);
      if (!mean?.trials || varied.has(mean)) continue;
      varied.add(mean);
      // A run is compared with itself, and not with the other trials of its algorithm.
      const isOwn =
        run && part.terms.some(({ word }) => word === "run") && variantOf(run.row) === variantOf(mean);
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
