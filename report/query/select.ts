/** The first step of a query: the graphs, or the runs, that meet its conditions. */

import type { Value } from "../../experiments/language/decide.ts";
import { choicesOnRows, isRunOf, isUnfinished, namesIn } from "../../experiments/language/on-rows.ts";
import { combinationsOf } from "../../experiments/language/parameters/combination.ts";
import { settingsOf } from "../../experiments/language/parameters/settings.ts";
import { allTerms, type Formula, placeOf, type Term } from "../../experiments/language/tree.ts";
import { RUN_WORDS } from "../../experiments/language/words.ts";
import type { ResultRow } from "../../experiments/sweep/plan/schema.ts";
import { type Results, variantOf } from "../folder/results.ts";
import { isRun } from "../folder/run.ts";
import { type Case, isOfRun, type MeanRun, measured, type Part, Reading } from "./reading.ts";

export interface Selection {
  readonly reading: Reading;
  readonly cases: readonly Case[];
  /** Graphs on which a bracket leaves a condition open. */
  readonly undecided: ReadonlySet<ResultRow>;
  /** Graphs that lack a value which a condition needs. */
  readonly lacking: ReadonlySet<ResultRow>;
  /** The runs in error or timed out that would have been used. */
  readonly unfinished: ReadonlySet<ResultRow>;
}

export interface Request {
  /** All must hold. */
  readonly where: readonly Formula[];
  /** Whatever else will be read on the cases. */
  readonly parts: readonly Part[];
  /** Whether the things selected are runs, and not graphs. */
  readonly ofRuns: boolean;
}

/** A query is about runs if anything in it names `algorithm`, or a word such as `rounds` without an algorithm. */
export const namesRuns = (parts: readonly Part[]): boolean => parts.flatMap(allTerms).some(isOfRun);

export type Outcome = "holds" | "fails" | "lacking" | "undecided";

export function outcomeOn(reading: Reading, conditions: readonly Formula[], one: Case): Outcome {
  let outcome: Outcome = "holds";
  for (const condition of conditions) {
    const truths = reading.possibleValues(condition, one);
    if (truths.every((truth) => truth === 0)) return "fails";
    if (truths.every((truth) => truth === null)) outcome = "lacking";
    else if (outcome === "holds" && truths.some((truth) => truth !== 1)) outcome = "undecided";
  }
  return outcome;
}

const QUERY_ONLY = ["graph", "algorithm", "best_rounds", "all_finished", "has", "run", "summary"];

/** The terms that `choicesOnRows` finds, and the others. Among runs, an option is that of each run. */
function termsOf({ where, parts, ofRuns }: Request): { ofRows: Term[]; others: Term[] } {
  const terms: Term[] = [];
  for (const term of [...where, ...parts].flatMap(allTerms)) placeOf(term, terms);
  const isOther = ({ word }: Term): boolean => QUERY_ONLY.includes(word) || (ofRuns && word === "option");
  return { ofRows: terms.filter((term) => !isOther(term)), others: terms.filter(isOther) };
}

/** A name is that of one algorithm if the sweep has it, and otherwise stands for all sets of its options. */
function hasFinished(results: Results, graph: ResultRow, name: string): boolean {
  const rows = results.algorithms.includes(name)
    ? results.trialsOn(graph, name)
    : results.rowsOn(graph).filter((row) => isRunOf(name, row));
  return rows.length > 0 && rows.every(isRun);
}

function valueOnGraph(results: Results, graph: ResultRow, term: Term): Value {
  if (term.word === "graph") return graph.graph;
  if (term.word === "has") return Number(combinationsOf(graph).some(({ values }) => values.has(term.name)));
  if (term.word === "all_finished")
    return Number((term.algorithms ?? results.algorithms).every((name) => hasFinished(results, graph, name)));
  if (term.word !== "best_rounds") return null;
  const runs = results.rowsOn(graph).filter(isRun);
  return runs.length > 0 ? runs.reduce((least, { rounds }) => Math.min(least, rounds), Infinity) : null;
}

const NO_NUMBERS = Object.fromEntries([...RUN_WORDS, "seconds"].map((word) => [word, null]));

/** An algorithm that did not finish stays among those to choose from, so that its graph counts in the size of a group. */
function runsToChoose(results: Results, graph: ResultRow, terms: readonly Term[]): MeanRun[] {
  const names = namesIn({ terms });
  const [timed, tuned] = ["seconds", "option"].map((word) => terms.some((term) => term.word === word));
  if (!tuned && names.length === 0) return [graph];
  const runs = results
    .meansOn(graph)
    .filter((row) => tuned || names.some((name) => isRunOf(name, row)))
    .map((row): MeanRun => {
      if (!isRun(row)) return { ...row, ...NO_NUMBERS, status: "ok", unfinished: true };
      return timed ? ({ ...row, seconds: results.seconds(row) } as MeanRun) : row;
    });
  return runs.length > 0 ? runs : [graph];
}

/** A run that leaves an option at its default must not pass for one of the same algorithm that sets it. */
function borrowsOption(named: Case["named"]): boolean {
  if (named.size < 2) return false;
  const all = [...named];
  return all.some(
    ([key, lender]) =>
      key.startsWith('option("') &&
      all.some(([name, run]) => name === lender.algorithm && run.options !== lender.options),
  );
}

function graphCases(
  results: Results,
  graph: ResultRow,
  ofRows: readonly Term[],
  others: readonly Term[],
): Case[] {
  const own = others.map((term) => valueOnGraph(results, graph, term));
  const names = namesIn({ terms: ofRows });
  const identity = results.identityOf(graph);
  return choicesOnRows(ofRows, runsToChoose(results, graph, ofRows)).map(({ runs: named, values }) => ({
    graph,
    identity,
    named,
    values: borrowsOption(named) ? withoutOptions(ofRows, values).concat(own) : values.concat(own),
    unfinished: names.some((name) => named.get(name)?.unfinished ?? !named.has(name)),
  }));
}

const withoutOptions = (terms: readonly Term[], values: readonly Value[]): Value[] =>
  values.map((value, place) => (terms[place].word === "option" ? null : value));

/** A case for each trial of each algorithm. */
function runCases({ results, terms }: Reading, of: Case): Case[] {
  const cases: Case[] = [];
  for (const mean of results.meansOn(of.graph)) {
    const [algorithm, finished] = [variantOf(mean), isRun(mean)];
    const valueFor = (row: ResultRow, term: Term, place: number): Value => {
      if (term.word === "algorithm") return algorithm;
      if (term.word === "option") return settingsOf(row.options).get(term.name) ?? null;
      if (term.word === "run") return finished ? measured(results, row, term.name) : null;
      return of.values[place];
    };
    const trials: Case[] = [];
    for (const row of results.trialsOn(of.graph, algorithm)) {
      const { graph, identity, named } = of;
      const values = terms.map((term, place) => valueFor(row, term, place));
      const one = {
        graph,
        identity,
        named,
        values,
        unfinished: of.unfinished || !finished,
        run: { row, trials, of },
      };
      trials.push(one);
      cases.push(one);
    }
  }
  return cases;
}

function unfinishedRows(results: Results, { graph, named, run }: Case): ResultRow[] {
  const algorithms = [...named.values(), ...(run ? [run.row] : [])].map(variantOf);
  return algorithms.flatMap((algorithm) => results.trialsOn(graph, algorithm).filter(isUnfinished));
}

/** The graphs on which a condition may hold, for some of their runs if it names runs. */
export function candidatesFor(results: Results, condition: Formula): ResultRow[] {
  const { ofRows, others } = termsOf({ where: [condition], parts: [], ofRuns: true });
  const reading = new Reading(results, [...ofRows, ...others]);
  return results.graphs.filter((graph) =>
    graphCases(results, graph, ofRows, others).some(
      (one) => outcomeOn(reading, [condition], one) !== "fails",
    ),
  );
}

/** `graphs` may leave out any on which the conditions fail. */
export function select(results: Results, request: Request, graphs = results.graphs): Selection {
  const { ofRows, others } = termsOf(request);
  const reading = new Reading(results, [...ofRows, ...others]);
  const cases: Case[] = [];
  const [undecided, lacking, unfinished] = [0, 1, 2].map(() => new Set<ResultRow>());
  const consider = (one: Case, outcome: Outcome): void => {
    if (outcome === "fails") return;
    if (one.unfinished) for (const row of unfinishedRows(results, one)) unfinished.add(row);
    if (outcome === "holds") cases.push(one);
    else (outcome === "lacking" ? lacking : undecided).add(one.graph);
  };
  for (const graph of graphs) {
    for (const whole of graphCases(results, graph, ofRows, others)) {
      // A condition that fails whatever the run is, or that names none, need not be tried on each run.
      const outcome = outcomeOn(reading, request.where, whole);
      if (!request.ofRuns || outcome === "fails") consider(whole, outcome);
      else
        for (const one of runCases(reading, whole))
          consider(one, outcome === "holds" ? outcome : outcomeOn(reading, request.where, one));
    }
  }
  return { reading, cases, undecided, lacking, unfinished };
}
