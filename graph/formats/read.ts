import { InputError } from "../errors.ts";
import type { Graph } from "../graph.ts";
import { readCounted, readHeader } from "./readers/counted.ts";
import { readEdgeList } from "./readers/edge-list.ts";
import { Lines } from "./text/lines.ts";

export interface Reading {
  readonly graph: Graph;
  readonly format: string;
  readonly notes: readonly string[];
}

export interface ParseOptions {
  /** What error messages call the input. */
  readonly name?: string;
}

export function parseGraph(bytes: Uint8Array, { name = "input" }: ParseOptions = {}): Reading {
  try {
    const counted = readHeader(new Lines(bytes, "numbers"))?.certain;
    const { n, edges, labels } = counted ? readCounted(bytes) : readEdgeList(bytes);
    if (n === 0) throw new InputError("line 1: the file holds no graph");
    return { graph: edges.build(n, labels), format: counted ? "counted" : "edgelist", notes: [] };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}
