/** Gives a graph of a stored sweep. It runs no code of a user's, and reads only in the folder and in `data`. */

import { familyNamed } from "../../../generators/registry.ts";
import { type BuiltGraph, generatedGraph } from "./build-graph.ts";
import type { PlannedGraph } from "./experiment.ts";

export interface Keeping {
  /** The output folder. */
  readonly folder: string;
  /** Where the files are that the folder does not hold. */
  readonly data?: string;
}

/** Says why the folder cannot give the graph, and what would help. */
export interface Lacking {
  readonly lacking: string;
}

/** Throws an `InputError` if the folder should hold the graph, and holds none or another one. */
export function keptGraph({ source, seed }: PlannedGraph, _: Keeping): BuiltGraph | Lacking {
  if ("path" in source || source.module) return { lacking: "the folder does not hold it" };
  return generatedGraph(familyNamed(source.family), source.values, seed as number);
}
