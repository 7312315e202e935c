/** The library. Everything exported here and in core.ts is kept working in later releases; nothing else is. */

import type { RunOptions, RunSummary } from "./experiments/sweep/sweep.ts";
import { readGraphFile } from "./graph/files/open.ts";
import type { Reading, ReadOptions } from "./graph/formats/read.ts";
import { InputError } from "./graph/input/errors.ts";
import type { Verdict, VerifyOptions } from "./verify/verify-folder.ts";

export * from "./core.ts";
export type {
  ModuleAlgorithm,
  ModuleContext,
  ModuleFacts,
  ModuleFamily,
  ModuleGraph,
} from "./experiments/modules/module-types.ts";

export type { Fault, Verdict, VerifyOptions } from "./verify/verify-folder.ts";

export type ExperimentOptions = Pick<
  RunOptions,
  "out" | "data" | "jobs" | "signal" | "onProgress" | "onNotice"
> & {
  /** False for the CSV files only. */
  readonly report?: boolean;
};
export type ExperimentSummary = RunSummary;

/** Reads a graph file in any format, also from an archive or a workbook. */
export function readGraph(path: string, options: ReadOptions = {}): Reading {
  return readGraphFile(path, options);
}

/** As `burnlab run`. `config` is the path of a YAML file, or the name of a shipped experiment. */
export async function runExperiment(
  config: string,
  options: ExperimentOptions = {},
): Promise<ExperimentSummary> {
  if (typeof config !== "string")
    throw new InputError("the config is the path of a YAML file, or the name of a shipped experiment");
  const { out, data, jobs, signal, onProgress, onNotice, report = true } = options;
  const { runConfig } = await import("./experiments/sweep/sweep.ts");
  const finish = async (folder: string): Promise<void> => {
    if (report)
      await (await import("./report/folder-report.ts")).buildReport(folder, { reuses: true, onNotice });
  };
  return runConfig(config, { out, data, jobs, signal, onProgress, onNotice, finish });
}

/** As `burnlab verify DIR`. A folder with a wrong number gives a verdict that is not `valid`, and no error. */
export async function verifyFolder(folder: string, options: VerifyOptions = {}): Promise<Verdict> {
  if (typeof folder !== "string") throw new InputError("the folder is the path of a sweep's output");
  return (await import("./verify/verify-folder.ts")).verifyFolder(folder, options);
}
