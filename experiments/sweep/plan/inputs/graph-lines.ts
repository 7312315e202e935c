/**
 * Reads inputs/graphs.jsonl, which has a line for each graph from a file or from a user's family, in no fixed order. A line
 * has the keys of `GraphLine`, and a `check`: the first 24 hexadecimal digits of the SHA-256 of `key`, `graph`, `code`,
 * `status` and `data`, joined by line feeds.
 */
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { InputError, messageOf } from "../../../../graph/input/errors.ts";
import { digest, graphKey, type PlannedGraph } from "../experiment.ts";
import { type BuiltGraph, decodeGraph } from "./graph-coding.ts";
import { heldInput, inputPath } from "./places.ts";

export const GRAPHS_FILE = "graphs.jsonl";

export interface GraphLine {
  /** See `graphKey`. */
  readonly key: string;
  readonly graph: string;
  /** The hash of the code that built the graph. Other code may read its file otherwise. */
  readonly code: string;
  /** A lost graph was built for its runs, but not again, as when its file has changed meanwhile. */
  readonly status: "kept" | "too-large" | "unbuilt" | "lost";
  /** The graph, as `encodeGraph` gives it, or the reason why it is unbuilt or lost. */
  readonly data: string;
}

/** The other graphs follow from their family, their parameters and their seed. */
export const needsKeeping = ({ source }: PlannedGraph): boolean => "path" in source || Boolean(source.module);

const checkOf = ({ key, graph, code, status, data }: GraphLine): string =>
  digest([key, graph, code, status, data].join("\n"));

export function lineText(line: GraphLine): string {
  const { key, graph, code, status, data } = line;
  return `${JSON.stringify({ key, graph, code, status, check: checkOf(line), data })}\n`;
}

interface Index {
  /** It differs once the file has changed. */
  readonly stamp: string;
  readonly lineCount: number;
  readonly spans: ReadonlyMap<string, readonly [start: number, end: number]>;
}

const KEY_START = '{"key":"'.length;
const KEY_END = KEY_START + digest("").length;

function readSpan(descriptor: number, start: number, end: number): Buffer {
  const bytes = Buffer.allocUnsafe(end - start);
  return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, start));
}

function withFile<T>(path: string, read: (descriptor: number) => T): T {
  const descriptor = openSync(path, "r");
  try {
    return read(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function scan(descriptor: number, size: number): Omit<Index, "stamp"> {
  const spans = new Map<string, [number, number]>();
  let [start, lineCount] = [0, 0];
  for (let at = 0; at < size; at += 2 ** 22) {
    const chunk = readSpan(descriptor, at, Math.min(size, at + 2 ** 22));
    for (let end = chunk.indexOf("\n"); end >= 0; end = chunk.indexOf("\n", end + 1)) {
      spans.set(readSpan(descriptor, start + KEY_START, start + KEY_END).toString(), [start, at + end]);
      start = at + end + 1;
      lineCount++;
    }
  }
  return { spans, lineCount: lineCount + (start < size ? 1 : 0) };
}

const indexes = new Map<string, Index>();

/** A process scans each file once, for as long as it stays the same. */
function indexOf(path: string): Index {
  const { ino, size, ctimeMs } = statSync(path);
  const stamp = `${ino} ${size} ${ctimeMs}`;
  const known = indexes.get(path);
  if (known?.stamp === stamp) return known;
  const index = { stamp, ...withFile(path, (descriptor) => scan(descriptor, size)) };
  indexes.set(path, index);
  return index;
}

/** The lines of one folder. A folder without the file has none. */
export class GraphLines {
  readonly #folder: string;
  readonly #path?: string;
  readonly #index?: Index;

  constructor(folder: string) {
    this.#folder = folder;
    this.#path = heldInput(folder, GRAPHS_FILE);
    this.#index = this.#path === undefined ? undefined : indexOf(this.#path);
  }

  get count(): number {
    return this.#index?.lineCount ?? 0;
  }

  /** Undefined if the graph's line is missing or damaged. */
  find(graph: PlannedGraph): GraphLine | undefined {
    const key = graphKey(graph);
    const span = this.#index?.spans.get(key);
    if (!span) return undefined;
    const bytes = withFile(this.#path as string, (descriptor) => readSpan(descriptor, ...span));
    try {
      const line = JSON.parse(bytes.toString());
      return line.key === key && line.check === checkOf(line) ? line : undefined;
    } catch {
      return undefined;
    }
  }

  /** The error for a graph that should be here. */
  fault({ id }: PlannedGraph, cause = "is missing or has been altered"): InputError {
    return new InputError(`${inputPath(this.#folder, GRAPHS_FILE)}: the graph ${id} ${cause}`);
  }

  decode(graph: PlannedGraph, { data }: GraphLine): BuiltGraph {
    try {
      return decodeGraph(data);
    } catch (error) {
      throw this.fault(graph, `has been altered: ${messageOf(error)}`);
    }
  }
}
