/** Calls to Slurm's own commands. */
import { spawnSync } from "node:child_process";
import { errorCode } from "../../../graph/files/disk.ts";
import { InputError } from "../../../graph/input/errors.ts";

export interface QueuedTask {
  readonly job: string;
  readonly task: number;
  /** It has ended or was cancelled, and may still hold its folder. */
  readonly leaving: boolean;
}

export function slurm(program: string, ...args: string[]): string {
  // These variables would filter the jobs that are listed or cancelled.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(SQUEUE|SCANCEL)_/.test(name)),
  );
  const { error, status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8", env });
  if (errorCode(error) === "ENOENT")
    throw new InputError(`--slurm needs Slurm's ${program}, which is not on the PATH`);
  if (status !== 0)
    throw new InputError(
      `${program} failed: ${(stderr || error?.message || "").trim().replaceAll("\n", "; ")}`,
    );
  return stdout.trim();
}

/** The jobs of this name that have not ended, also those in hidden partitions. */
export function queuedTasks(name: string): QueuedTask[] {
  return slurm("squeue", "--all", "--noheader", "--array", `--name=${name}`, "--format=%F %K %T")
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split(" "))
    .map(([job, task, state]) => ({ job, task: Number(task), leaving: state === "COMPLETING" }));
}

/** Refuses more shards than a job array may have tasks, if the cluster says how many that is. */
export function checkArraySize(shards: number): void {
  const settings = spawnSync("scontrol", ["show", "config"], { encoding: "utf8" }).stdout ?? "";
  // Tasks count from 1, and MaxArraySize is one more than the highest number.
  for (const [name, spare] of [
    ["MaxArraySize", 1],
    ["max_array_tasks", 0],
  ] as const) {
    const limit = Number(new RegExp(`${name}\\s*=\\s*(\\d+)`).exec(settings)?.[1] ?? Infinity);
    if (shards > limit - spare)
      throw new InputError(
        `slurm has ${shards} shards, and this cluster's ${name} of ${limit} allows at most ${Math.max(0, limit - spare)}; lower shards`,
      );
  }
}
