/** A config with everything resolved. It is plain data, so it can go to a worker and into the manifest. */

import type { Values } from "../../../generators/family.ts";
import { digest } from "../../../graph/files/digest.ts";
import type { ReadOptions } from "../../../graph/formats/read.ts";
import { Random } from "../../../graph/random.ts";
import type { Requests } from "../../language/definitions/requests.ts";
import { variantName } from "../../language/on-rows.ts";
import { type CombinationRow, FILE_FAMILY, type SkippedRow } from "./schema.ts";

export interface FamilySource {
  readonly family: string;
  readonly values: Values;
  /** `values` in words: "n=100 diameter=9". */
  readonly parameters: string;
  readonly repeats: number;
  /** Set for a family of the user's. */
  readonly module?: InputFile;
  /** That module, as the config names it. */
  readonly file?: string;
}

export interface InputFile {
  readonly path: string;
  /** Of the file's content. */
  readonly hash: string;
}

export interface FileSource extends InputFile {
  readonly id: string;
  /** Its path from the config's folder, or its name alone if the config gives an absolute path. */
  readonly file: string;
  readonly options: ReadOptions;
  readonly decomposition?: InputFile;
  /** The graph itself, where the file holds one a line. */
  readonly line?: string;
}

export type Source = FamilySource | FileSource;

export interface Program {
  /** The program and its arguments, in which {graph}, {seed} and the options are replaced. */
  readonly command: readonly string[];
  readonly format: string;
  /** The folder that it runs in. */
  readonly path: string;
  /** Of the files that the command names. */
  readonly hash: string;
}

/** One of ours, unless it has a module, a program or results. */
export interface AlgorithmSource {
  readonly name: string;
  readonly module?: InputFile;
  readonly program?: Program;
  /** Where its runs were taken from. The hash is that of the copy in the output folder. */
  readonly results?: InputFile;
  readonly options?: Options;
  /** From 2. The first trial has none, and is the run that a config without trials makes. */
  readonly trial?: number;
}

export const isOurs = ({ module, program, results }: AlgorithmSource): boolean =>
  !(module || program || results);

export interface Options {
  /** "steps=100 cooling=0.5". It differs wherever the values do. */
  readonly text: string;
  /** For a program, each as it was typed. */
  readonly values: Readonly<Record<string, unknown>>;
}

/** "anneal (steps=100), trial 2" */
export function runName({ name, options, trial }: AlgorithmSource): string {
  return variantName(name, options?.text) + (trial ? `, trial ${trial}` : "");
}

/** The config's own for the first trial. Later ones step through the residues of a prime, and so never repeat. */
export function trialSeed(configSeed: number, { trial }: AlgorithmSource): number {
  return trial
    ? (new Random("trials", configSeed).below(1e9) + trial * 618_033_989) % (2 ** 31 - 1)
    : configSeed;
}

export interface Settings {
  readonly seed: number;
  /** Seconds a run. */
  readonly timeLimit: number;
  /** Megabytes a worker. */
  readonly memoryLimit?: number;
  /** Millions of units of work a run, for searching algorithms. */
  readonly budget: number;
}

export interface Experiment extends Settings, Requests {
  readonly name: string;
  readonly sources: readonly Source[];
  readonly skipped: readonly SkippedRow[];
  readonly combinations?: readonly CombinationRow[];
  readonly algorithms: readonly AlgorithmSource[];
  /** A hash of the code that computes results. */
  readonly code: string;
  /** The `memory` of a Slurm task. A run that failed under it is tried again under another. */
  readonly jobMemory?: string;
  /** The output folder that a repeated sweep takes its graphs from. */
  readonly graphsFrom?: string;
}

export interface PlannedGraph {
  readonly id: string;
  readonly family: string;
  readonly parameters: string;
  readonly seed: number | null;
  readonly repeat: number | null;
  readonly source: Source;
  /** The output folder to take the graph from, if that holds it. */
  readonly path?: string;
}

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

export { digest };

/** A graph's seed depends on nothing but the config's seed and the repeat, so widening a config changes no graph. */
function seedOf(configSeed: number, repeat: number): number {
  return new Random("repeat", configSeed, repeat).below(1e9);
}

/** The graphs in the order of results.csv. Shard I of N takes every N-th, from the I-th on. */
export function* plannedGraphs(
  experiment: Pick<Experiment, "seed" | "sources" | "graphsFrom">,
  shard: Shard = { index: 1, count: 1 },
): Generator<PlannedGraph> {
  const path = experiment.graphsFrom;
  let position = 0;
  for (const source of experiment.sources) {
    for (let repeat = 1; repeat <= ("repeats" in source ? source.repeats : 1); repeat++) {
      if (position++ % shard.count !== shard.index - 1) continue;
      if ("path" in source) {
        yield { id: source.id, family: FILE_FAMILY, parameters: "", seed: null, repeat: null, source, path };
        continue;
      }
      const { family, parameters } = source;
      const words = parameters
        .replace(/[=[\]]/g, "")
        .replaceAll(",", "-")
        .split(" ");
      const id = [family, ...words.filter(Boolean), `r${repeat}`].join("_");
      yield { id, family, parameters, seed: seedOf(experiment.seed, repeat), repeat, source, path };
    }
  }
}

/** Where files happen to lie, and how many repeats surround a graph, do not bear on a result. */
function essentials(value: unknown): string {
  return JSON.stringify(value, (key, inner: unknown) =>
    key === "path" || key === "file" || key === "repeats" ? undefined : inner,
  );
}

/** Everything that a finished run's result depends on. A stored run is reused only under the same key. */
export function runKey(
  { code, seed, budget }: Experiment,
  graph: PlannedGraph,
  algorithm: AlgorithmSource,
): string {
  return digest(essentials([code, seed, budget, graph, algorithm]));
}

/** Everything that a graph's facts depend on. */
export function factKey({ code }: Experiment, graph: PlannedGraph): string {
  return digest(essentials([code, graph]));
}

/** Everything that a graph depends on, apart from our own code. */
export function graphKey(graph: PlannedGraph): string {
  return digest(essentials(graph));
}

/** Equal for two experiments exactly when they plan the same runs, in the same order, under the same limits and requests. */
export function fingerprint(experiment: Experiment): string {
  const {
    name,
    seed,
    budget,
    timeLimit,
    memoryLimit,
    sources,
    algorithms,
    code,
    claims = [],
    figures = [],
    tables = [],
    report,
    combinations = [],
  } = experiment;
  const repeats = sources.map((source) => ("repeats" in source ? source.repeats : 1));
  return digest(
    essentials([
      name,
      seed,
      budget,
      timeLimit,
      memoryLimit,
      sources,
      repeats,
      algorithms,
      code,
      ...claims,
      ...figures,
      ...tables,
      ...(report ? [report] : []),
      ...combinations,
    ]),
  );
}
