import { submit } from "../../../experiments/sweep/cluster/slurm.ts";
import { runName, type Shard } from "../../../experiments/sweep/plan/experiment.ts";
import { checkFolder } from "../../../experiments/sweep/store/folder.ts";
import { remainingJobs } from "../../../experiments/sweep/store/remaining.ts";
import { defaultFolder, prepareConfig, runConfig } from "../../../experiments/sweep/sweep.ts";
import { plural } from "../../../graph/input/wording.ts";
import { printSummary, reportStep, sweepDisplay } from "../sweep-display.ts";
import { print } from "../terminal.ts";

export interface RunFlags {
  out?: string;
  data?: string;
  seed?: number;
  jobs?: number;
  shard?: Shard;
  reuse?: string[];
  retry?: boolean;
  dryRun?: boolean;
  slurm?: boolean;
  report: boolean;
}

async function listWork(config: string, flags: RunFlags): Promise<void> {
  const { out, shard, retry, reuse } = flags;
  const { experiment, notices } = await prepareConfig(config, { ...flags, onNotice: print });
  for (const notice of notices) print(notice);
  const folder = out ?? defaultFolder(experiment.name, shard);
  checkFolder(folder, experiment.name, shard);
  for (const { family, parameters, reason } of experiment.skipped)
    print(`skipped ${family} ${parameters}: ${reason}`);
  let [graphs, runs] = [0, 0];
  for (const { graph, algorithms } of remainingJobs(folder, experiment, shard, {
    retry,
    reuse,
  })) {
    print(`${graph.id}: ${algorithms.map(runName).join(", ")}`);
    graphs++;
    runs += algorithms.length;
  }
  print(`${plural(runs, "run")} on ${plural(graphs, "graph")} to compute in ${folder}`);
}

export async function run(config: string, flags: RunFlags): Promise<void> {
  if (flags.slurm) {
    const prepared = await prepareConfig(config, { ...flags, onNotice: print });
    for (const line of await submit(prepared, flags)) print(line);
  } else if (flags.dryRun) await listWork(config, flags);
  else {
    // A shard is a part of the evidence, and gets no report of its own.
    const report = flags.report && !flags.shard;
    const options = { ...flags, finish: reportStep(report) };
    printSummary(await sweepDisplay((display) => runConfig(config, { ...options, ...display })), report);
  }
}
