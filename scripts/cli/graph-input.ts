import type { AlgorithmSource, Experiment } from "../../experiments/sweep/plan/experiment.ts";
import type { Decomposition } from "../../graph/decomposition/decomposition.ts";
import { displayName, entryAt } from "../../graph/files/disk.ts";
import { readGraphFile, readUnpacked } from "../../graph/files/open.ts";
import type { ReadOptions } from "../../graph/formats/read.ts";
import { parseDecomposition } from "../../graph/formats/tree-decomposition.ts";
import type { Graph } from "../../graph/graph.ts";
import { InputError } from "../../graph/input/errors.ts";
import { warn } from "./terminal.ts";

export interface InputFlags extends ReadOptions {
  readonly decomposition?: string;
  /** The id of a graph in the output folder that stands in the place of the file. */
  readonly graph?: string;
  readonly data?: string;
}

export interface Input {
  readonly graph: Graph;
  /** That of the file, or "sweep" for a graph of an output folder. */
  readonly format: string;
  readonly notes: readonly string[];
  readonly decomposition?: Decomposition;
  /** Set for a graph of an output folder. */
  readonly experiment?: Experiment;
  readonly ours?: readonly AlgorithmSource[];
}

const READING_FLAGS = {
  format: "--format",
  columns: "--columns",
  member: "--member",
  encoding: "--encoding",
  largestComponent: "--largest-component",
} as const;

function fromFile(file: string, flags: InputFlags): Input {
  if (file !== "-" && entryAt(`${file}/manifest.json`))
    throw new InputError(`${file} is the output folder of a sweep; name one of its graphs with --graph ID`);
  if (flags.data !== undefined) throw new InputError("--data goes with an output folder and --graph");
  return readGraphFile(file, flags);
}

async function fromFolder(folder: string, id: string, flags: InputFlags): Promise<Input> {
  for (const [key, flag] of Object.entries(READING_FLAGS))
    if (flags[key as keyof typeof READING_FLAGS] !== undefined)
      throw new InputError(`${flag} does not go with --graph, which gives the graph as the sweep read it`);
  const { namedGraph } = await import("../../experiments/sweep/store/inputs/named-graph.ts");
  const { structure, decomposition, notes, experiment, ours } = namedGraph(id, { folder, data: flags.data });
  return { graph: structure.graph, format: "sweep", notes, decomposition, experiment, ours };
}

/** Reads the graph that a command was given, and tells the user how it was read. */
export async function readInput(file: string, flags: InputFlags): Promise<Input> {
  const input =
    flags.graph === undefined ? fromFile(file, flags) : await fromFolder(file, flags.graph, flags);
  const path = flags.decomposition;
  const given =
    path === undefined ? undefined : parseDecomposition(readUnpacked(path), displayName(path), input.graph);
  for (const note of [...input.notes, ...(given?.notes ?? [])]) warn(`note: ${note}`);
  return { ...input, decomposition: given?.decomposition ?? input.decomposition };
}

/** What was read, to stand beside an answer. */
export function describeInput({ graph, format, experiment }: Input): string {
  return `n = ${graph.n}, m = ${graph.m}, ${experiment ? `from the sweep ${experiment.name}` : `read as ${format}`}`;
}
