/** The way into a sweep: plan/ resolves the config, run/ computes what is missing, and store/ keeps it. */
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { InputError } from "../../graph/input/errors.ts";
import { type Config, loadConfig } from "./plan/config/load.ts";
import type { Shard } from "./plan/experiment.ts";
import type { SkippedRow } from "./plan/schema.ts";
import { checkModules } from "./run/pool/pool.ts";
import { seesOtherProcesses } from "./run/processes.ts";
import { fillFolder, type SweepOptions, type SweepSummary } from "./store/fill-folder.ts";
import { withFolder } from "./store/folder.ts";
import { newManifest } from "./store/manifest.ts";

export interface RunOptions extends Partial<SweepOptions> {
  /** By default results/NAME, under the working folder. */
  readonly out?: string;
  /** The folder that `files` are relative to; by default the config's own. */
  readonly data?: string;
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

/** The config, once its modules are known to load. */
export async function prepareConfig(config: string, data?: string): Promise<Config> {
  const loaded = await loadConfig(config, data);
  await checkModules(loaded.experiment);
  return loaded;
}

export async function runConfig(config: string, options: RunOptions = {}): Promise<RunSummary> {
  const jobs = options.jobs ?? availableParallelism();
  if (!Number.isInteger(jobs) || jobs < 1)
    throw new InputError(`jobs must be a whole number of at least 1, not ${jobs}`);
  const { written, experiment, notices } = await prepareConfig(config, options.data);
  const { name, skipped } = experiment;
  const folder = options.out ?? defaultFolder(name, options.shard);
  return withFolder(
    folder,
    name,
    options.shard,
    async () => {
      for (const notice of notices) options.onNotice?.(notice);
      for (const other of options.reuse ?? [])
        if (!existsSync(other)) options.onNotice?.(`${other} does not exist, so nothing is reused from it`);
      if (
        experiment.memoryLimit &&
        experiment.algorithms.some(({ program }) => program) &&
        !seesOtherProcesses()
      )
        options.onNotice?.(
          "on this system memoryLimit holds for modules, but cannot count the memory of outside programs",
        );
      for (const { family, parameters, reason } of skipped)
        options.onNotice?.(`skipped ${family} ${parameters}: ${reason}`);

      const summary = await fillFolder(folder, newManifest(written, experiment, options.shard), {
        ...options,
        jobs,
      });
      await options.finish?.(folder);
      return { ...summary, folder, skipped };
    },
    options,
  );
}
