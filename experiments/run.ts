import { availableParallelism } from "node:os";
import { join } from "node:path";
import { loadConfig } from "./config/load.ts";
import type { SkippedRow } from "./schema.ts";
import { withFolder } from "./store/folder.ts";
import { newManifest } from "./store/manifest.ts";
import { type SweepOptions, type SweepSummary, sweep } from "./sweep.ts";

export interface RunOptions extends Partial<SweepOptions> {
  /** By default results/NAME, under the working folder. */
  readonly out?: string;
  /** The folder that `files` are relative to; by default the config's own. */
  readonly data?: string;
  /** Called once the tables are written, while the folder is still locked. */
  readonly finish?: (folder: string) => Promise<void>;
}

export interface RunSummary extends SweepSummary {
  readonly folder: string;
  readonly skipped: readonly SkippedRow[];
}

export async function runConfig(config: string, options: RunOptions = {}): Promise<RunSummary> {
  const { written, experiment } = await loadConfig(config, options.data);
  const { name, skipped } = experiment;
  const folder = options.out ?? join("results", name);
  return withFolder(folder, name, undefined, async () => {
    for (const { family, parameters, reason } of skipped)
      options.onNotice?.(`skipped ${family} ${parameters}: ${reason}`);
    const jobs = options.jobs ?? availableParallelism();
    const summary = await sweep(folder, newManifest(written, experiment), { ...options, jobs });
    await options.finish?.(folder);
    return { ...summary, folder, skipped };
  });
}
