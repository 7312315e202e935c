/** Checks all that a folder says of one graph, on the graph itself. It believes no stored number. */
import { burnRounds } from "../../../../algorithms/simulate.ts";
import { edgesOf, type Graph } from "../../../../graph/graph.ts";
import { labelsOf } from "../../../../graph/labels.ts";
import type { Structure } from "../../../../graph/structure.ts";
import { factOf, isFact, STORED_WORDS, storedFact } from "../../../language/facts.ts";
import type { BuiltGraph } from "../../plan/build-graph.ts";
import type { PlannedGraph } from "../../plan/experiment.ts";
import { type Keeping, keptGraph } from "../../plan/kept-graph.ts";
import type { ExampleRow, FactRow } from "../../plan/schema.ts";
import { graphFacts } from "../graph-facts.ts";
import type { RunRecord } from "../outcome.ts";
import { type Fault, Faults } from "./faults.ts";
import { checkReported } from "./imported.ts";
import {
  checkArithmetic,
  checkBoundIsCertified,
  checkCertificate,
  checkGuarantee,
  checkNames,
  checkSequences,
  hasBound,
  hasPlan,
  type StoredRun,
} from "./run.ts";

export interface CheckQuestion {
  readonly kind: "check";
  readonly graph: PlannedGraph;
  readonly keeping: Keeping;
  readonly runs: readonly StoredRun[];
  /** Its rows of facts.csv and of examples.csv. */
  readonly facts: readonly FactRow[];
  readonly examples: readonly ExampleRow[];
}

export interface GraphVerdict {
  readonly faults: readonly Fault[];
  /** Set if the folder cannot give the graph. Then only the arithmetic was checked. */
  readonly lacking?: string;
  readonly rebuilt: boolean;
  readonly sequences: number;
  /** The distinct ones. */
  readonly certificates: number;
}

/** A fact is named by its column of results.csv, or by its key in the journal if it has no column. */
const columnOf = (key: string): string =>
  STORED_WORDS.find((word) => storedFact(word).key.at(-1) === key) ?? key;

/** How a file was read is no fact of its graph. */
function flatFacts({ facts, shape }: Pick<RunRecord, "facts" | "shape">): Record<string, unknown> {
  const { bounds, notes: _, ...others } = facts ?? {};
  return { ...others, ...bounds, shape };
}

/** A line of an earlier release lacks some facts, and is checked on those that it has. Lines that agree are named once. */
function checkFacts(runs: readonly StoredRun[], actual: Record<string, unknown>, faults: Faults): void {
  const seen = new Set<string>();
  for (const { record, place } of runs) {
    for (const [key, stated] of Object.entries(flatFacts(record))) {
      const text = `${key} ${JSON.stringify(stated)}`;
      if (stated === undefined || seen.has(text)) continue;
      seen.add(text);
      faults.expect({ ...place, run: undefined }, columnOf(key), stated, actual[key], "the graph has");
    }
  }
}

function checkNamedFacts(structure: Structure, rows: readonly FactRow[], faults: Faults): void {
  for (const { graph, fact, low, high } of rows) {
    const place = { file: "facts.csv", graph };
    const inWords = (ends: readonly (number | null)[]): number | string | null =>
      ends[0] === ends[1] ? ends[0] : ends.join(" to ");
    if (isFact(fact))
      faults.expect(
        place,
        fact,
        inWords([low, high]),
        inWords(factOf(fact, structure) ?? [null, null]),
        "the graph has",
      );
    else faults.add(place, `${fact} is no fact that burnlab knows`, "fact");
  }
}

/** A drawing must show the graph, as one of its stored plans burns it. */
function checkExample(graph: Graph, example: ExampleRow, runs: readonly StoredRun[], faults: Faults): void {
  const place = { file: "examples.csv", graph: example.graph, run: example.algorithm };
  const all = labelsOf(graph, Array(graph.n).keys());
  const plans = runs
    .filter(({ source }) => source.name === example.algorithm)
    .flatMap(({ record }) => [record.activators ?? [], record.sequence ?? []])
    .map((labels) => labels.map((label) => all.indexOf(label)));
  const plan = plans.find((each) => JSON.stringify(each) === example.activators);
  const expected = {
    labels: all,
    edges: [...edgesOf(graph)],
    activators: plan,
    burns: plan && [...burnRounds(graph, plan)],
  };
  for (const [column, value] of Object.entries(expected))
    if (JSON.stringify(value) !== example[column as keyof ExampleRow])
      faults.add(place, `${column} is not that of the graph and its run`, column);
}

function checkOn(
  built: BuiltGraph,
  question: CheckQuestion,
  faults: Faults,
): Pick<GraphVerdict, "sequences" | "certificates"> {
  const { structure } = built;
  const actual = graphFacts(question.graph, built);
  checkFacts(question.runs, flatFacts(actual), faults);
  const planned = question.runs.filter(({ record }) => hasPlan(record));
  const verdicts = new Map<string, string | undefined>();
  for (const run of planned) {
    checkSequences(structure.graph, run, faults);
    checkGuarantee(structure, run, faults);
  }
  for (const run of question.runs)
    if (hasBound(run.record)) checkCertificate(structure.graph, run, verdicts, faults);
  checkNamedFacts(structure, question.facts, faults);
  for (const example of question.examples) checkExample(structure.graph, example, question.runs, faults);
  return { sequences: planned.length, certificates: verdicts.size };
}

export function checkGraph(question: CheckQuestion): GraphVerdict {
  const { graph, keeping, runs, facts, examples } = question;
  const faults = new Faults();
  const nothing = { faults: faults.all, rebuilt: false, sequences: 0, certificates: 0 };
  for (const run of runs) {
    checkNames(run, faults);
    checkReported(keeping.folder, graph, run, faults);
    if (hasBound(run.record)) checkBoundIsCertified(run, faults);
    if (hasPlan(run.record)) checkArithmetic(run, faults);
  }
  // Nothing is claimed of a graph that could not be built.
  if (facts.length + examples.length === 0 && runs.every(({ record }) => !record.facts && !hasBound(record)))
    return nothing;
  const built = keptGraph(graph, keeping);
  if ("lacking" in built) return { ...nothing, lacking: built.lacking };
  return { ...checkOn(built, question, faults), faults: faults.all, rebuilt: true };
}
