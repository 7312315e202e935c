/** The numbers that a figure names, graph by graph. */
import { decide, evaluate, settled, type Value, type Values } from "../../../experiments/language/decide.ts";
import { choicesOnRows, isRunOf, isUnfinished, namesIn } from "../../../experiments/language/on-rows.ts";
import { type Expression, parseCondition, parseExpression } from "../../../experiments/language/parse.ts";
import { settingsOf } from "../../../experiments/language/settings.ts";
import { placeOf, type Term } from "../../../experiments/language/words.ts";
import type { ResultRow } from "../../../experiments/sweep/plan/schema.ts";
import { type Results, variantOf } from "../../folder/results.ts";
import type { Plot } from "./curves.ts";

export type Key = number | string;

export interface Sample {
  readonly graph: ResultRow;
  /** How the runs that gave the numbers were set up, by the names that the figure has for them. Samples share these. */
  readonly runs: ReadonlyMap<string, Pick<ResultRow, "algorithm" | "options"> & { trials?: number }>;
  readonly x: Key;
  readonly y: number;
  readonly by: Key;
  /** Where a bracket leaves a number open: the greatest y that it allows. The sample itself has the least. */
  upper?: Sample;
}

export interface Sampled {
  readonly samples: readonly Sample[];
  /** Graphs that `where` neither takes nor refuses, for a bracket. */
  readonly undecided: readonly ResultRow[];
  readonly lacking: number;
  /** Runs that lack a value on a graph where others have one. */
  readonly unset: readonly unknown[];
  /** The words that are only bracketed on some sample. */
  readonly open: ReadonlySet<string>;
  /** Of the algorithms that are named. */
  readonly unfinished: readonly ResultRow[];
}

export const expressionOf = (text: string): Expression => parseExpression(text, { clock: true });

/** Adds a part's terms to `terms`, and remembers its answers, since exact arithmetic is slow and sweeps repeat themselves. */
function reader<T>(own: readonly Term[], terms: Term[], answer: (values: Values) => T): (all: Values) => T {
  const places = own.map((term) => placeOf(term, terms));
  /** A level for each term. */
  type Known = { answer?: T; next?: Map<Value, Known> };
  const root: Known = {};
  return (all) => {
    let known = root;
    for (const place of places) {
      const value = all[place];
      const key = Array.isArray(value) ? `\n${value}` : value;
      known.next ??= new Map();
      if (!known.next.has(key)) known.next.set(key, {});
      known = known.next.get(key) as Known;
    }
    known.answer ??= answer(places.map((place) => all[place]));
    return known.answer;
  };
}

/** One sample for each graph and each set of options of the algorithms that are named. */
export function sampled(
  results: Results,
  graphs: readonly ResultRow[],
  { x, by = "0", where = "0 = 0", plain }: Plot,
  y: string,
): Sampled {
  const terms: Term[] = [];
  const [yOf, xOf, byOf] = [y, x, by]
    .map(expressionOf)
    .map((part) => reader(part.terms, terms, (values) => evaluate(part, values) as Key | null));
  const condition = parseCondition(where, { clock: true });
  const outcomeOf = reader(condition.terms, terms, (values) => decide(condition, values).outcome);
  const names = namesIn({ terms });
  const [timed, options] = ["seconds", "option"].map((each) => terms.some(({ word }) => word === each));
  const found = { samples: [] as Sample[], undecided: [] as ResultRow[], unfinished: [] as ResultRow[] };
  const isNamed = (row: ResultRow): boolean =>
    names.some((name) => (plain ? variantOf(row) === name : isRunOf(name, row)));
  const open = new Set<string>();
  let lacking = 0;
  const unset: unknown[] = [];
  const setups = new Map<string, Sample["runs"]>();
  const shared = (runs: Sample["runs"]): Sample["runs"] => {
    let key = "";
    for (const [name, { options, trials }] of runs) key += `${name}\n${options}\n${Boolean(trials)}\n`;
    if (!setups.has(key)) setups.set(key, runs);
    return setups.get(key) ?? runs;
  };
  /** Tries every number in the brackets, since y need not rise or fall with them. None if any lacks a value. */
  const sampleOf = (graph: ResultRow, runs: Sample["runs"], values: Values): Sample | undefined => {
    let lower: Sample | undefined;
    let upper: Sample | undefined;
    for (const each of values.some(Array.isArray) ? settled(values) : [values]) {
      const [x, y, by] = [xOf(each), yOf(each), byOf(each)];
      if (x === null || by === null || typeof y !== "number") return undefined;
      const sample = { graph, runs, x, y, by, upper: undefined };
      if (!lower || y < lower.y || (y === lower.y && x < lower.x)) lower = sample;
      if (!upper || y > upper.y || (y === upper.y && x >= upper.x)) upper = sample;
    }
    if (lower && (upper?.x !== lower.x || upper.y !== lower.y || upper.by !== lower.by)) lower.upper = upper;
    return lower;
  };
  for (const graph of graphs) {
    const named =
      options || names.length > 0 ? results.meansOn(graph).filter((row) => options || isNamed(row)) : [];
    const rows = timed ? named.map((row) => ({ ...row, seconds: results.seconds(row) })) : named;
    let [taken, undecided, drawn] = [false, false, false];
    const missed = new Set<unknown>();
    const shown = new Set<unknown>();
    for (const { runs, values } of choicesOnRows(terms, rows.length > 0 ? rows : [graph])) {
      const outcome = outcomeOf(values);
      taken ||= outcome !== "fails";
      undecided ||= outcome === "undecided";
      const sample = outcome === "holds" && !borrowsOption(runs) && sampleOf(graph, shared(runs), values);
      if (outcome === "holds") for (const run of runs.values()) (sample ? shown : missed).add(run);
      if (!sample) continue;
      if (sample.upper)
        for (const [i, { word }] of terms.entries()) if (Array.isArray(values[i])) open.add(word);
      found.samples.push(sample);
      drawn = true;
    }
    if (taken && named.some(isUnfinished))
      found.unfinished.push(...results.rowsOn(graph).filter((row) => isUnfinished(row) && isNamed(row)));
    for (const run of missed) if (drawn && !shown.has(run)) unset.push(run);
    if (undecided) found.undecided.push(graph);
    else if (taken && !drawn) lacking++;
  }
  return { ...found, lacking, unset, open };
}

/** What the brackets leave open in these samples. */
export function movedIn(samples: readonly Sample[]): string {
  const moves = (key: "x" | "y"): boolean =>
    samples.some((each) => each.upper && each.upper[key] !== each[key]);
  return moves("y") ? "y" : moves("x") ? "x" : "value";
}

const OPTION = /^option\("(.*)"\)$/s;

/** A run that leaves an option at its default must not pass for one of the same algorithm that sets it. */
function borrowsOption(runs: Sample["runs"]): boolean {
  if (runs.size < 2) return false;
  const all = [...runs];
  return all.some(
    ([key, lender]) =>
      OPTION.test(key) &&
      all.some(([name, run]) => name === lender.algorithm && run.options !== lender.options),
  );
}

/** The options of a sample's runs, named with their algorithm where it has several. */
export function optionsOf({ runs }: Pick<Sample, "runs">): Map<string, Key> {
  return new Map(
    [...runs].flatMap(([name, { options }]): [string, Key][] => {
      const [settings, only] = [settingsOf(options), OPTION.exec(name)?.[1]];
      if (only !== undefined) return [[only, settings.get(only) ?? ""]];
      return [...settings].map(([option, value]) => [runs.size > 1 ? `${name}: ${option}` : option, value]);
    }),
  );
}

/** The names that do not have one value in all of these settings. */
export function differing(all: readonly ReadonlyMap<string, Key>[]): string[] {
  const distinct = [...new Set(all)];
  const names = new Set(distinct.flatMap((settings) => [...settings.keys()]));
  return [...names].filter((name) => distinct.some((each) => each.get(name) !== distinct[0].get(name)));
}

/** Numbers first and in numeric order, then texts, with the numbers in them in numeric order too. */
export function inOrder(keys: Iterable<Key>): Key[] {
  const all = [...new Set(keys)];
  return [
    ...all.filter((key) => typeof key === "number").sort((a, b) => a - b),
    ...all.filter((key) => typeof key === "string").sort(new Intl.Collator("en", { numeric: true }).compare),
  ];
}
