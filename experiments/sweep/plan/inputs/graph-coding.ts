/**
 * A built graph as text: a JSON object, compressed by gzip and written in base64. It uses none of the file readers.
 * The vertices count from 0, in the sweep's order. This is a triangle abc with a pendant vertex d at c:
 *
 *     { "labels": ["a", "b", "c", "d"], "later": [2, 1, 1, 0], "gaps": [1, 1, 1, 1],
 *       "bags": [[0, 1, 2], [2, 3]], "parents": [-1, 0], "notes": [] }
 *
 * The first three keys are explained below. If the graph came with a decomposition, `bags` has its bags and `parents` the
 * parent of each. `notes` are those of the column `graph_note`.
 */
import { gunzipSync, gzipSync } from "node:zlib";
import { BagList, bagOf, type Decomposition } from "../../../../graph/decomposition/decomposition.ts";
import { decompositionFault } from "../../../../graph/decomposition/validate.ts";
import { EdgeList, type Graph, type Labels, neighbours } from "../../../../graph/graph.ts";
import { InputError } from "../../../../graph/input/errors.ts";
import { labelOf } from "../../../../graph/labels.ts";
import { Structure } from "../../../../graph/structure.ts";

export interface BuiltGraph {
  readonly structure: Structure;
  /** The one that the graph's file or family came with, in the graph's own numbering. */
  readonly decomposition?: Decomposition;
  readonly notes: readonly string[];
}

/** A folder keeps a graph whose vertices and edges together are at most this many. */
export const MAX_KEPT_SIZE = 5_000_000;
/** Nor does it keep one whose labels or bags make its text longer than this. */
const MAX_TEXT_BYTES = 2 ** 28;

interface Coded {
  /** One for each vertex, or that of vertex 0 if they count up from it. */
  readonly labels: number | readonly string[];
  /** For each vertex, the number of its neighbours that come after it. */
  readonly later: readonly number[];
  /** Those neighbours in ascending order, each as its difference from the one before, or from the vertex. */
  readonly gaps: readonly number[];
  readonly bags?: readonly (readonly number[])[];
  readonly parents?: readonly number[];
  readonly notes: readonly string[];
}

function codedEdges(graph: Graph): Pick<Coded, "later" | "gaps"> {
  const later: number[] = [];
  const gaps: number[] = [];
  for (let v = 0; v < graph.n; v++) {
    const before = gaps.length;
    let previous = v;
    for (const u of neighbours(graph, v)) {
      if (u < v) continue;
      gaps.push(u - previous);
      previous = u;
    }
    later.push(gaps.length - before);
  }
  return { later, gaps };
}

/** Undefined for a graph that is too large to keep. */
export function encodeGraph({ structure: { graph }, decomposition, notes }: BuiltGraph): string | undefined {
  if (graph.n + graph.m > MAX_KEPT_SIZE) return undefined;
  const coded: Coded = {
    labels:
      typeof graph.labels === "number"
        ? graph.labels
        : Array.from({ length: graph.n }, (_, v) => labelOf(graph, v)),
    ...codedEdges(graph),
    bags: decomposition && Array.from(decomposition.parent, (_, bag) => [...bagOf(decomposition, bag)]),
    parents: decomposition && [...decomposition.parent],
    notes,
  };
  try {
    const text = Buffer.from(JSON.stringify(coded));
    return text.length > MAX_TEXT_BYTES ? undefined : gzipSync(text, { level: 3 }).toString("base64");
  } catch (error) {
    // The text would be longer than any string can be.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function demand(holds: boolean, fault: string): void {
  if (!holds) throw new InputError(fault);
}

const areWhole = (list: unknown, least: number, most: number): boolean =>
  Array.isArray(list) && list.every((each) => Number.isInteger(each) && each >= least && each <= most);

const areTexts = (list: unknown): boolean =>
  Array.isArray(list) && list.every((each) => typeof each === "string");

function checkedLabels({ labels }: Coded, n: number): Labels {
  const fit =
    typeof labels === "number"
      ? Number.isSafeInteger(labels)
      : areTexts(labels) && labels.length === n && new Set(labels).size === n;
  demand(fit, "its labels do not name each vertex once");
  return labels;
}

function decodedGraph(coded: Coded): Graph {
  const { later, gaps } = coded;
  const n = later?.length;
  demand(n > 0 && areWhole(later, 0, n) && areWhole(gaps, 1, n), "its edges are no lists of whole numbers");
  demand(later.reduce((sum, count) => sum + count) === gaps.length, "its edges are miscounted");
  const edges = new EdgeList(gaps.length);
  for (let v = 0; v < n; v++) {
    let u = v;
    for (let i = 0; i < later[v]; i++) {
      u += gaps[edges.count];
      demand(u < n, "an edge ends outside the graph");
      edges.add(v, u);
    }
  }
  return edges.build(n, checkedLabels(coded, n));
}

function decodedDecomposition({ bags, parents = [] }: Coded, graph: Graph): Decomposition | undefined {
  if (bags === undefined) return undefined;
  demand(areWhole(parents, -1, bags.length) && parents.length === bags.length, "its bags form no tree");
  const list = new BagList();
  for (const [index, bag] of bags.entries()) {
    demand(areWhole(bag, 0, graph.n - 1) && bag.length > 0, "a bag is no list of vertices");
    for (const vertex of bag) list.add(vertex);
    list.close(parents[index]);
  }
  const fault = decompositionFault(graph, list.build());
  if (fault) throw new InputError(fault);
  return { ...list.build(), method: "given" };
}

/** The text may come from anybody, so this throws unless it is a graph with a valid decomposition or none. */
export function decodeGraph(data: string): BuiltGraph {
  const text = gunzipSync(Buffer.from(data, "base64"), { maxOutputLength: MAX_TEXT_BYTES });
  const coded: Coded = JSON.parse(text.toString());
  demand(areTexts(coded.notes), "its notes are no texts");
  const graph = decodedGraph(coded);
  const decomposition = decodedDecomposition(coded, graph);
  return { structure: new Structure(graph, { decomposition }), decomposition, notes: coded.notes };
}
