/** Finds where a query shows rounds that were only reported, and says so. */
import { allTerms, type Term } from "../../experiments/language/tree.ts";
import { type Results, variantOf } from "../folder/results.ts";
import { isRun } from "../folder/run.ts";
import type { Case, Part } from "./reading.ts";

/** It follows a number in a table. */
export const DAGGER = "†";

export const REPORTED_MEANS = "taken from elsewhere without a sequence, and so not checked";

export const DAGGER_NOTE = `A value with ${DAGGER} rests on reported rounds, which were ${REPORTED_MEANS}.`;

/** The algorithms whose reported values a term gives on one case. */
function reportersOf(results: Results, { word, algorithm }: Term, { graph, named, run }: Case): string[] {
  if (word === "best_rounds") {
    const runs = results.rowsOn(graph).filter(isRun);
    const best = runs.filter(({ rounds }) => runs.every((other) => rounds <= other.rounds));
    return best.every(({ reported }) => reported) ? best.map(variantOf) : [];
  }
  const row = word === "run" ? run?.row : algorithm === undefined ? undefined : named.get(algorithm);
  return row?.reported ? [variantOf(row)] : [];
}

const reportersOfAll = (results: Results, terms: readonly Term[], one: Case): string[] =>
  terms.flatMap((term) => reportersOf(results, term, one));

/** The algorithms whose reported values the parts give on these cases. */
export function reportersIn(results: Results, parts: readonly Part[], cases: readonly Case[]): string[] {
  if (results.reporters.size === 0) return [];
  const terms = parts.flatMap(allTerms);
  return [...new Set(cases.flatMap((one) => reportersOfAll(results, terms, one)))];
}

/**
 * What follows the name of a series: nothing, " (reported)" or " (partly reported)". An algorithm that is only
 * measured against the best rounds is not itself reported, so there the caption alone says it.
 */
export function reportedMark(results: Results, part: Part, cases: readonly Case[]): string {
  if (results.reporters.size === 0) return "";
  const terms = allTerms(part).filter(({ word }) => word !== "best_rounds");
  const marks = cases
    .filter(({ unfinished }) => !unfinished)
    .map((one) => reportersOfAll(results, terms, one).length > 0);
  if (!marks.includes(true)) return "";
  return marks.includes(false) ? " (partly reported)" : " (reported)";
}

/** The name of an algorithm, with a mark if it has reported values. */
export function markedName(results: Results, algorithm: string): string {
  if (!results.reporters.has(algorithm)) return algorithm;
  const isWhole = results.runsOf(algorithm).every(({ reported }) => reported);
  return `${algorithm} (${isWhole ? "" : "partly "}reported)`;
}

export function reportedSentences(algorithms: readonly string[]): string[] {
  const names = [...new Set(algorithms)].join(", ");
  return names ? [`Reported values, here of ${names}, were ${REPORTED_MEANS}.`] : [];
}
