/** burnlab/core: the library without files and processes. It imports nothing from Node. */
import { type BurnResult, burnWith, diameterSeconds } from "./algorithms/answer/burn-and-check.ts";
import { type Description, describeGraph } from "./algorithms/answer/classes-of-graph.ts";
import { resultFaults } from "./algorithms/answer/verify-result.ts";
import { checkSequence } from "./algorithms/check/sequence.ts";
import { algorithmNamed } from "./algorithms/registry.ts";
import { generateGraph } from "./generators/generate.ts";
import { familyNamed } from "./generators/registry.ts";
import type { Label } from "./graph/adapters.ts";
import type { Decomposition } from "./graph/decomposition/decomposition.ts";
import { parseGraph as parseBytes, type Reading, type ReadOptions } from "./graph/formats/read.ts";
import { formatNamed } from "./graph/formats/registry.ts";
import { parseDecomposition } from "./graph/formats/tree-decomposition.ts";
import { WRITERS } from "./graph/formats/write.ts";
import type { Graph } from "./graph/graph.ts";
import { InputError } from "./graph/input/errors.ts";
import { unknownName } from "./graph/input/suggest.ts";
import { verticesOf } from "./graph/labels.ts";
import { runToEnd } from "./graph/steps.ts";
import { Structure } from "./graph/structure.ts";

export type { Certificate } from "./algorithms/check/certificate.ts";
export { fromEdges, fromGraphology, fromNgraph } from "./graph/adapters.ts";
export type { BurnResult, Description, Graph, Label, Reading, ReadOptions };
export { InputError };

export interface BoundsOptions {
  /** A tree or path decomposition of the graph: the text of a PACE .td file. */
  readonly decomposition?: string;
}

export interface BurnOptions extends BoundsOptions {
  /** "exact" if not given. */
  readonly algorithm?: string;
  /** In seconds; 60 if not given. */
  readonly timeLimit?: number;
  /** In millions of steps. A search that stops on this gives the same result on every machine. */
  readonly budget?: number;
  readonly seed?: number;
}

export interface Verdict {
  readonly valid: boolean;
  /** What fails, one sentence each. */
  readonly faults: readonly string[];
}

/** The decompositions that generators handed over. */
const handed = new WeakMap<Graph, Decomposition | undefined>();

function bytesOf(content: string | Uint8Array): Uint8Array {
  if (typeof content === "string") return new TextEncoder().encode(content);
  if (content instanceof Uint8Array) return content;
  throw new InputError("the content of a file is a string or a Uint8Array");
}

function checkedGraph(graph: Graph): Graph {
  if (graph?.offsets instanceof Int32Array) return graph;
  throw new InputError(
    "expected a graph from fromEdges, fromNgraph, fromGraphology or generate, or the `graph` of a reading",
  );
}

function structureOf(
  graph: Graph,
  options: BoundsOptions,
  allowed: readonly string[],
  seconds?: number,
): Structure {
  const stray = Object.keys(options).find((key) => !allowed.includes(key));
  if (stray !== undefined) throw new InputError(unknownName("option", stray, allowed));
  const { decomposition: text } = options;
  const given =
    text === undefined ? undefined : parseDecomposition(bytesOf(text), "decomposition", checkedGraph(graph));
  return new Structure(checkedGraph(graph), {
    decomposition: given?.decomposition ?? handed.get(graph),
    diameterSeconds: seconds,
  });
}

/** Reads the content of a graph file, in any format that is text. */
export function parseGraph(content: string | Uint8Array, options: ReadOptions = {}): Reading {
  return parseBytes(
    bytesOf(content),
    "input",
    typeof content === "string" ? { ...options, encoding: "utf-8" } : options,
  );
}

/** The content of a graph file: edgelist, mtx, dimacs, graph6, sparse6, graphml or dot. */
export function formatGraph(graph: Graph, format = "edgelist"): string {
  return [...WRITERS[formatNamed(format, WRITERS)](checkedGraph(graph), "written by burnlab")].join("");
}

/** A graph of a family, by its parameters and `seed` (1 if not given). */
export function generate(
  family: string,
  { seed = 1, ...values }: Readonly<Record<string, number | readonly number[] | undefined>> = {},
): Graph {
  const { graph, decomposition } = generateGraph(familyNamed(family), values, seed as number);
  handed.set(graph, decomposition);
  return graph;
}

/** Burns a graph, and checks the answer. It holds the thread until it is done. */
export function burn(graph: Graph, options: BurnOptions = {}): BurnResult {
  const { algorithm = "exact", timeLimit = 60, budget = Infinity, seed = 1 } = options;
  for (const [name, value] of Object.entries({ timeLimit, budget })) {
    if (!(typeof value === "number" && value > 0))
      throw new InputError(`${name} must be a number above 0, not ${value}`);
  }
  const structure = structureOf(
    graph,
    options,
    ["algorithm", "timeLimit", "budget", "seed", "decomposition"],
    diameterSeconds(timeLimit),
  );
  return runToEnd(burnWith(structure, algorithmNamed(algorithm), { timeLimit, budget, seed }));
}

/** Checks a result of `burn`, or that a sequence of labels burns the graph within one round a source. */
export function verify(graph: Graph, claim: BurnResult | readonly Label[]): Verdict {
  const faults = Array.isArray(claim)
    ? [checkSequence(checkedGraph(graph), verticesOf(graph, claim.map(String))).fault ?? []].flat()
    : resultFaults(checkedGraph(graph), claim);
  return { valid: faults.length === 0, faults };
}

/** The paper's three bounds, a quick lower bound, and the facts and classes that they rest on. */
export function bounds(graph: Graph, options: BoundsOptions = {}): Description {
  return describeGraph(structureOf(graph, options, ["decomposition"]));
}
