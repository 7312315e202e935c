/** Runs that were made elsewhere: a paper's published numbers, or the runs of another output folder. */
import { indexBy } from "../../../../graph/collections.ts";
import { InputError } from "../../../../graph/input/errors.ts";
import { type AlgorithmSource, digest, type PlannedGraph } from "../experiment.ts";
import { heldContent, inputPath } from "../inputs/places.ts";
import type { Status } from "../schema.ts";

export const IMPORTED = "results";

export interface ImportedRun {
  /** It belongs to any graph that has one of these keys. */
  readonly keys: readonly string[];
  readonly options: string;
  readonly trial: number;
  readonly status: Status;
  readonly note?: string;
  readonly rounds?: number;
  readonly seconds?: number;
  /** By their labels. Without them, the rounds are only reported. */
  readonly activators?: readonly string[];
}

/** Within a folder's inputs/. */
export const importedFile = (hash: string): string => `${IMPORTED}/${hash}.json`;

/** A row of a CSV file names its graph. The graphs of a random family change with the seed, and keep their names. */
export const nameKey = (id: string, seed: number | null): string => `name ${seed} ${id}`;

/** It is equal for graphs that were made or read in the same way. A module could give another graph each time. */
export function originKey({ source, seed }: PlannedGraph): string | undefined {
  if ("path" in source) return `file ${digest(JSON.stringify([source.hash, source.options]))}`;
  return source.module ? undefined : `family ${source.family} ${source.parameters} ${seed}`;
}

/** It is equal for graphs with the same labels and edges. */
export const contentKey = (graphHash: string): string => `graph ${graphHash}`;

const indexes = new Map<string, Map<string, ImportedRun[]>>();

function indexOf(folder: string, hash: string): Map<string, ImportedRun[]> {
  const name = importedFile(hash);
  const content = heldContent(folder, { name, hash });
  if (!content) throw new InputError(`${inputPath(folder, name)} is missing or has been altered`);
  const runs = JSON.parse(new TextDecoder().decode(content)) as ImportedRun[];
  return indexBy(runs, (run) => run.keys);
}

/** The imported run for one trial on one graph, from the copy that the output folder keeps. */
export function importedRun(
  folder: string,
  { results, options, trial = 1 }: AlgorithmSource,
  graph: PlannedGraph,
  graphHash?: string,
): ImportedRun | undefined {
  if (!results) return undefined;
  const place = `${folder} ${results.hash}`;
  if (!indexes.has(place)) indexes.set(place, indexOf(folder, results.hash));
  const keys = [
    nameKey(graph.id, null),
    nameKey(graph.id, graph.seed),
    graphHash && contentKey(graphHash),
    originKey(graph),
  ];
  const runs = keys.flatMap((key) => (key && indexes.get(place)?.get(key)) || []);
  return runs.find((run) => run.options === (options?.text ?? "") && run.trial === trial);
}
