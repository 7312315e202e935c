/** What a worker can be asked of one graph, apart from running algorithms on it. */
import { hashGraph } from "../../../graph/labels.ts";
import { hashShape } from "../../../graph/shape.ts";
import type { Structure } from "../../../graph/structure.ts";
import type { Range } from "../../language/decide.ts";
import { type FactWord, factOf } from "../../language/facts.ts";
import { buildGraph } from "../plan/build-graph.ts";
import type { PlannedGraph } from "../plan/experiment.ts";
import { encodeGraph } from "../plan/inputs/graph-coding.ts";
import { type Keeping, keptGraph } from "../plan/kept-graph.ts";
import { type CheckQuestion, checkGraph, type GraphVerdict } from "./check/graph.ts";

export interface FactQuestion {
  readonly kind: "facts";
  readonly graph: PlannedGraph;
  readonly words: readonly FactWord[];
  /** What the results say of the graph. */
  readonly stated: { readonly n: number | null; readonly m: number | null; readonly shape?: string };
  /** Set outside a sweep, where no code of a user's may run. */
  readonly keeping?: Keeping;
}

/** The answer is the graph as a folder keeps it, or null if it is too large. */
export interface KeepQuestion {
  readonly kind: "keep";
  readonly graph: PlannedGraph;
  /** What the runs say of a graph of a user's family. */
  readonly graphHash?: string;
}

export type Question = FactQuestion | KeepQuestion | CheckQuestion;

export type Answer<Q extends Question> = Q extends FactQuestion
  ? (Range | null)[]
  : Q extends KeepQuestion
    ? string | null
    : GraphVerdict;

/** A file that the folder does not hold may still lie where the sweep read it. */
async function structureFor({ graph, keeping }: FactQuestion): Promise<Structure> {
  const kept = keeping && keptGraph(graph, keeping);
  if (kept && "structure" in kept) return kept.structure;
  if (kept && !("path" in graph.source))
    throw new Error(`${kept.lacking}; name the fact in the config, and run it`);
  return (await buildGraph(graph)).structure;
}

async function namedFacts(question: FactQuestion): Promise<(Range | null)[]> {
  const structure = await structureFor(question);
  const { n, m, shape } = question.stated;
  // A file may have changed since, or be read otherwise.
  if (structure.graph.n !== n || structure.graph.m !== m || (shape && shape !== hashShape(structure.graph)))
    throw new Error("it is no longer the graph of the results");
  return question.words.map((word) => factOf(word, structure));
}

async function encoded({ graph, graphHash }: KeepQuestion): Promise<string | null> {
  const built = await buildGraph(graph);
  if (graphHash && graphHash !== hashGraph(built.structure.graph))
    throw new Error("its family is not reproducible");
  return encodeGraph(built) ?? null;
}

export async function answerTo(question: Question): Promise<Answer<Question>> {
  if (question.kind === "keep") return encoded(question);
  return question.kind === "facts" ? namedFacts(question) : checkGraph(question);
}
