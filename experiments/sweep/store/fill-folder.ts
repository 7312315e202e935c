/** Runs what an experiment's folder does not hold yet, and writes its tables. */
import { plural } from "../../../graph/input/wording.ts";
import { factsNamed } from "../../language/definitions/requests.ts";
import { variantName } from "../../language/on-rows.ts";
import { type Experiment, plannedGraphs, runKey, type Shard } from "../plan/experiment.ts";
import type { Job } from "../run/pool/messages.ts";
import { type OnOutcome, runJobs } from "../run/pool/pool.ts";
import { type Manifest, readManifest, writeManifest } from "./manifest.ts";
import { NamedFacts } from "./named-facts.ts";
import { limitsOf, StoredRuns, type StoreOptions } from "./stored-runs.ts";
import { writeTables } from "./tables.ts";
import type { Tally } from "./tally.ts";

export interface SweepOptions extends StoreOptions {
  readonly jobs: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number, total: number) => void;
  readonly onNotice?: (message: string) => void;
}

export interface SweepSummary extends Tally {
  readonly runs: number;
  /** How many of the runs were taken from the folder. */
  readonly reused: number;
}

/** The jobs that remain, found lazily so that a long plan takes no memory. */
function* missingJobs(experiment: Experiment, stored: StoredRuns, shard?: Shard): Generator<Job> {
  const { seed, timeLimit, memoryLimit, budget } = experiment;
  for (const graph of plannedGraphs(experiment, shard)) {
    const algorithms = experiment.algorithms.filter((algorithm) => !stored.find(graph, algorithm));
    if (algorithms.length > 0)
      yield { graph, algorithms, settings: { seed, timeLimit, memoryLimit, budget } };
  }
}

/** The jobs that a folder lacks, found without writing to it. */
export function* remainingJobs(
  folder: string,
  experiment: Experiment,
  shard?: Shard,
  options?: StoreOptions,
): Generator<Job> {
  const stored = new StoredRuns(folder, experiment, "read", options);
  try {
    yield* missingJobs(experiment, stored, shard);
  } finally {
    stored.close();
  }
}

export function isFinished(
  folder: string,
  experiment: Experiment,
  shard?: Shard,
  options?: StoreOptions,
): boolean {
  const [first] = remainingJobs(folder, experiment, shard, options);
  return first === undefined;
}

/** Why stored runs will not be reused, as far as the two manifests show it. */
function changes(before: Experiment, now: Experiment): string[] {
  if (before.code !== now.code) return ["the stored runs come from different code"];
  if (before.seed !== now.seed || before.budget !== now.budget)
    return ["the stored runs have another seed or budget"];
  const hashes = ({ sources, algorithms }: Experiment): [string, string][] => [
    ...sources.map((source): [string, string] =>
      "path" in source
        ? [source.id, `${source.hash} ${source.decomposition?.hash}`]
        : [source.family, source.module?.hash ?? ""],
    ),
    ...algorithms.map(({ name, options, module, program }): [string, string] => [
      variantName(name, options?.text),
      `${module?.hash} ${program?.hash} ${program?.command}`,
    ]),
  ];
  const earlier = new Map(hashes(before));
  return [...new Map(hashes(now))]
    .filter(([name, hash]) => (earlier.get(name) ?? hash) !== hash)
    .map(([name]) => `${name} has changed`);
}

/** The caller holds the folder's lock. */
export async function fillFolder(
  folder: string,
  manifest: Manifest,
  options: SweepOptions,
): Promise<SweepSummary> {
  const { experiment, shard } = manifest;
  const { onNotice, onProgress } = options;
  const before = readManifest(folder)?.experiment;
  for (const change of before ? changes(before, experiment) : []) onNotice?.(`${change}; computing again`);
  writeManifest(folder, manifest);

  const stored = new StoredRuns(folder, experiment, "write", options);
  try {
    if (stored.journal.damaged > 0)
      onNotice?.(`ignoring ${plural(stored.journal.damaged, "damaged line")} of runs.jsonl`);
    let runs = 0;
    let reused = 0;
    for (const graph of plannedGraphs(experiment, shard)) {
      for (const algorithm of experiment.algorithms) {
        const record = stored.find(graph, algorithm);
        if (record) stored.keep(record);
        runs++;
        if (record) reused++;
      }
    }

    let done = reused;
    const record: OnOutcome = ({ graph, algorithms }, algorithm, outcome, built) => {
      if (algorithm === algorithms[0])
        for (const note of built?.facts.notes ?? []) onNotice?.(`${graph.id}: ${note}`);
      const key = runKey(experiment, graph, algorithm);
      const { facts, shape, graphSeconds } = built ?? {};
      stored.journal.append({
        key,
        graph: graph.id,
        ...outcome,
        options: algorithm.options?.text,
        trial: algorithm.trial,
        facts,
        shape,
        graphSeconds,
        limits: limitsOf(experiment),
      });
      onProgress?.(++done, runs);
    };
    onProgress?.(done, runs);
    if (reused < runs)
      await runJobs(missingJobs(experiment, stored, shard), options.jobs, record, options.signal);
    const words = factsNamed(experiment);
    const facts = new NamedFacts(experiment, words, [folder, ...(options.reuse ?? [])], onNotice);
    const tally = await writeTables(folder, experiment, stored.journal, facts, shard);
    stored.archiveOthers(runs, shard);
    return { ...tally, runs, reused };
  } finally {
    stored.close();
  }
}
