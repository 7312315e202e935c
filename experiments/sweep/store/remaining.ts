/** What a folder lacks of an experiment, and why. */
import { variantName } from "../../language/on-rows.ts";
import { type Experiment, plannedGraphs, type Shard } from "../plan/experiment.ts";
import type { Job } from "../run/pool/messages.ts";
import { StoredRuns, type StoreOptions } from "./stored-runs.ts";

/** The jobs that remain, found lazily so that a long plan takes no memory. */
export function* missingJobs(experiment: Experiment, stored: StoredRuns, shard?: Shard): Generator<Job> {
  const { seed, timeLimit, memoryLimit, budget } = experiment;
  for (const graph of plannedGraphs(experiment, shard)) {
    const algorithms = experiment.algorithms.filter((algorithm) => !stored.find(graph, algorithm));
    if (algorithms.length > 0)
      yield { folder: stored.folder, graph, algorithms, settings: { seed, timeLimit, memoryLimit, budget } };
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
export function changes(before: Experiment, now: Experiment): string[] {
  if (before.code !== now.code) return ["the stored runs come from different code"];
  if (before.seed !== now.seed || before.budget !== now.budget)
    return ["the stored runs have another seed or budget"];
  const hashes = ({ sources, algorithms }: Experiment): [string, string][] => [
    ...sources.map((source): [string, string] =>
      "path" in source
        ? [source.id, `${source.hash} ${source.decomposition?.hash}`]
        : [source.family, source.module?.hash ?? ""],
    ),
    ...algorithms.map(({ name, options, module, program, results }): [string, string] => [
      variantName(name, options?.text),
      `${module?.hash} ${program?.hash} ${program?.command} ${results?.hash}`,
    ]),
  ];
  const earlier = new Map(hashes(before));
  return [...new Map(hashes(now))]
    .filter(([name, hash]) => (earlier.get(name) ?? hash) !== hash)
    .map(([name]) => `${name} has changed`);
}
