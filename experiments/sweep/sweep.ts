/** The steps of a sweep: plan/ resolves the config, run/ computes what is missing, store/ keeps it, and the caller reports. */
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { entryAt, isSameFile } from "../../graph/files/disk.ts";
import { InputError } from "../../graph/input/errors.ts";
import { plural } from "../../graph/input/wording.ts";
import { type Config, loadConfig } from "./plan/config/load.ts";
import type { Shard } from "./plan/experiment.ts";
import type { SkippedRow } from "./plan/schema.ts";
import { checkModules, runJobs } from "./run/pool/pool.ts";
import type { OnOutcome } from "./run/pool/progress.ts";
import { seesOtherProcesses } from "./run/processes.ts";
import { withFolder } from "./store/folder.ts";
import { keepFiles, keepGraphs } from "./store/inputs/keep.ts";
import { configOfFolder, isFolderToRepeat } from "./store/inputs/repeat.ts";
import { type Manifest, manifestOf, newManifest, readManifest, writeManifest } from "./store/manifest.ts";
import { findNamedFacts } from "./store/named-facts.ts";
import { changes, missingJobs } from "./store/remaining.ts";
import { StoredRuns, type StoreOptions } from "./store/stored-runs.ts";
import { writeTables } from "./store/tables.ts";
import type { Tally } from "./store/tally.ts";

export interface SweepOptions extends StoreOptions {
  readonly jobs: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number, total: number) => void;
  /** It counts the graphs whose facts are worked out for claims, figures and tables. */
  readonly onFactProgress?: (done: number, total: number) => void;
  readonly onNotice?: (message: string) => void;
}

export interface SweepSummary extends Tally {
  readonly runs: number;
  /** How many of the runs were taken from the folder. */
  readonly reused: number;
}

export interface RunOptions extends Partial<SweepOptions> {
  /** By default results/NAME, under the working folder. */
  readonly out?: string;
  /** The folder that `files` are relative to; by default the config's own. */
  readonly data?: string;
  /** Replaces the seed of the config. */
  readonly seed?: number;
  readonly shard?: Shard;
  /** Called once the tables are written, while the folder is still locked. */
  readonly finish?: (folder: string) => Promise<unknown>;
}

export interface RunSummary extends SweepSummary {
  readonly folder: string;
  readonly skipped: readonly SkippedRow[];
}

export function defaultFolder(name: string, shard?: Shard): string {
  return join("results", shard ? `${name}-shard-${shard.index}-of-${shard.count}` : name);
}

/** The config of a file or of an output folder, once its modules are known to load. */
export async function prepareConfig(path: string, options: RunOptions = {}): Promise<Config> {
  const { out, data, seed, shard } = options;
  const isRepeat = isFolderToRepeat(path);
  if (isRepeat) {
    const target = out ?? defaultFolder(manifestOf(path).experiment.name, shard);
    if (isSameFile(entryAt(target), entryAt(path)))
      throw new InputError(`the sweep of ${path} is repeated into another folder; name one with --out`);
  }
  const config = isRepeat ? await configOfFolder(path, options) : await loadConfig(path, data);
  await checkModules(config.experiment);
  return seed === undefined ? config : { ...config, experiment: { ...config.experiment, seed } };
}

/** What the user should know before the work starts. */
function openingNotices({ experiment, notices }: Config, { reuse = [] }: RunOptions): string[] {
  const { memoryLimit, algorithms, skipped } = experiment;
  const isUncounted = memoryLimit && algorithms.some(({ program }) => program) && !seesOtherProcesses();
  return [
    ...notices,
    ...reuse
      .filter((other) => !existsSync(other))
      .map((other) => `${other} does not exist, so nothing is reused from it`),
    ...(isUncounted
      ? ["on this system memoryLimit holds for modules, but cannot count the memory of outside programs"]
      : []),
    ...skipped.map(({ family, parameters, reason }) => `skipped ${family} ${parameters}: ${reason}`),
  ];
}

function storePlan(folder: string, manifest: Manifest, { onNotice }: SweepOptions): void {
  const before = readManifest(folder)?.experiment;
  for (const change of before ? changes(before, manifest.experiment) : [])
    onNotice?.(`${change}; computing again`);
  writeManifest(folder, manifest);
}

/** Computes the runs that are not stored, and adds each to the journal as it ends. */
async function runMissing(
  stored: StoredRuns,
  { experiment, shard }: Manifest,
  { jobs, signal, onNotice, onProgress }: SweepOptions,
): Promise<{ runs: number; reused: number }> {
  const { runs, reused } = stored.gather(shard);
  if (stored.damaged > 0)
    onNotice?.(
      `ignoring ${plural(stored.damaged, "damaged line")} of runs.jsonl; a run whose line was damaged or edited is computed again`,
    );
  let done = reused;
  const store: OnOutcome = ({ graph, algorithms }, algorithm, outcome, built) => {
    if (algorithm === algorithms[0])
      for (const note of built?.facts.notes ?? []) onNotice?.(`${graph.id}: ${note}`);
    stored.add(graph, algorithm, outcome, built);
    onProgress?.(++done, runs);
  };
  onProgress?.(done, runs);
  if (reused < runs) await runJobs(missingJobs(experiment, stored, shard), jobs, store, signal);
  return { runs, reused };
}

/** Runs what a folder does not hold yet, and writes its tables. The caller holds the folder's lock. */
export async function fillFolder(
  folder: string,
  manifest: Manifest,
  options: SweepOptions,
): Promise<SweepSummary> {
  const { experiment, shard } = manifest;
  storePlan(folder, manifest, options);
  const stored = new StoredRuns(folder, experiment, "write", options);
  try {
    const { runs, reused } = await runMissing(stored, manifest, options);
    await keepGraphs(folder, manifest, stored.journal, options);
    const facts = await findNamedFacts(folder, manifest, stored.journal, options);
    const tally = await writeTables(folder, experiment, stored.journal, facts, shard, options.onNotice);
    stored.archiveOthers(runs, shard);
    return { ...tally, runs, reused };
  } finally {
    stored.close();
  }
}

export function checkedJobs(jobs = availableParallelism()): number {
  if (Number.isInteger(jobs) && jobs >= 1) return jobs;
  throw new InputError(`jobs must be a whole number of at least 1, not ${jobs}`);
}

/** After one run, such results would be the sweep's own, and no longer those that it is compared with. */
function refuseOwnResults({ experiment }: Config, folder: string): void {
  for (const { name, results } of experiment.algorithms)
    if (results && isSameFile(entryAt(results.path), entryAt(folder)))
      throw new InputError(
        `${name} takes its results from ${folder}, which this sweep would overwrite; name another folder with --out`,
      );
}

export async function runConfig(path: string, options: RunOptions = {}): Promise<RunSummary> {
  const { shard, onNotice, finish } = options;
  const jobs = checkedJobs(options.jobs);
  const config = await prepareConfig(path, options);
  const { name, skipped } = config.experiment;
  const folder = options.out ?? defaultFolder(name, shard);
  refuseOwnResults(config, folder);
  const steps = async (): Promise<RunSummary> => {
    for (const notice of openingNotices(config, options)) onNotice?.(notice);
    keepFiles(folder, config.inputs);
    const manifest = newManifest(config.written, config.experiment, config.inputs.list, shard);
    const summary = await fillFolder(folder, manifest, { ...options, jobs });
    await finish?.(folder);
    return { ...summary, folder, skipped };
  };
  return withFolder(folder, name, shard, steps, options);
}
