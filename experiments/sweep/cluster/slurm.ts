/**
 * Submits a sweep to Slurm: a job array with a task for each missing shard, and a job that merges them. It keeps no
 * state of its own. What is done is read from the shards, and what is under way from the queue, by job name.
 */
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { writeAtomically } from "../../../graph/files/atomic-file.ts";
import { InputError } from "../../../graph/input/errors.ts";
import { shellWord } from "../../../graph/input/wording.ts";
import type { Config } from "../plan/config/load.ts";
import { digest, fingerprint } from "../plan/experiment.ts";
import { COMMAND_LINE } from "../plan/installation.ts";
import { checkFolder, withFolder } from "../store/folder.ts";
import { holdsGraphs } from "../store/inputs/keep.ts";
import { readManifest } from "../store/manifest.ts";
import { isFinished } from "../store/remaining.ts";
import { defaultFolder } from "../sweep.ts";
import { ranges } from "./merge.ts";
import { checkArraySize, queuedTasks, slurm } from "./scheduler.ts";

export interface SubmitOptions {
  readonly out?: string;
  readonly data?: string;
  readonly seed?: number;
  readonly jobs?: number;
  readonly retry?: boolean;
  readonly reuse?: readonly string[];
  readonly dryRun?: boolean;
  readonly report: boolean;
}

class Submission {
  readonly #config: Config;
  readonly #options: SubmitOptions;
  readonly #out: string;
  readonly #jobName: string;

  constructor(config: Config, options: SubmitOptions, out: string) {
    this.#config = config;
    this.#options = options;
    this.#out = resolve(out);
    this.#jobName = `burnlab-${digest(`${this.#out} ${config.slurm.shards}`).slice(0, 10)}`;
  }

  /** `index` is a word of the shell. */
  #shardWord(index: string): string {
    return `${shellWord(join(this.#out, "shards"))}/${index}-of-${this.#config.slurm.shards}`;
  }

  #holdsAll(folder: string, shard?: { index: number; count: number }): boolean {
    const { experiment } = this.#config;
    const manifest = readManifest(folder);
    return (
      manifest?.fingerprint === fingerprint(experiment) &&
      holdsGraphs(folder, manifest) &&
      existsSync(join(folder, "results.csv")) &&
      isFinished(folder, experiment, shard, this.#options.retry ? { retry: true } : {})
    );
  }

  /** Returns the job's id. */
  #sbatch(kind: "shard" | "merge", words: readonly string[], ...flags: string[]): string {
    const { partition, account, time, memory, cpus } = this.#config.slurm;
    const folder = join(this.#out, "slurm");
    const script = join(folder, `${kind}.sh`);
    const burnlab = [process.execPath, COMMAND_LINE].map(shellWord);
    // Modules run where burnlab was started. Given a --chdir that a node lacks, Slurm would go on in another folder.
    const { algorithms, sources } = this.#config.experiment;
    const modules =
      kind === "shard" && [...algorithms, ...sources].some((each) => "module" in each && each.module);
    const enter = modules ? `cd ${shellWord(process.cwd())} && ` : "";
    writeAtomically(script, [`#!/bin/sh\n${enter}exec ${[...burnlab, ...words].join(" ")}\n`]);
    const resources = Object.entries({
      partition,
      account,
      time,
      mem: memory,
      "cpus-per-task": kind === "shard" ? cpus : 1,
    });
    const output = slurm(
      "sbatch",
      "--parsable",
      `--job-name=${this.#jobName}-${kind}`,
      `--chdir=${folder}`,
      ...logFlags(folder, kind),
      ...resources.flatMap(([flag, value]) => (value === undefined ? [] : [`--${flag}=${value}`])),
      ...flags,
      script,
    );
    return output.split(";")[0];
  }

  #submitShards(indices: readonly number[], after: readonly string[]): string {
    const {
      path,
      slurm: { shards, cpus },
    } = this.#config;
    const { data, seed, jobs = cpus, retry, reuse = [] } = this.#options;
    const task = '"$SLURM_ARRAY_TASK_ID"';
    const fixed = [
      "run",
      resolve(path),
      `--jobs=${jobs}`,
      ...[this.#out, ...reuse].map((other) => `--reuse=${resolve(other)}`),
    ];
    if (data !== undefined) fixed.push(`--data=${resolve(data)}`);
    if (seed !== undefined) fixed.push(`--seed=${seed}`);
    if (retry) fixed.push("--retry");
    const words = [...fixed.map(shellWord), `--shard=${task}/${shards}`, `--out=${this.#shardWord(task)}`];
    return this.#sbatch("shard", words, `--array=${ranges(indices)}`, ...dependency(after));
  }

  /** Says what it did, or with `dryRun` would do. */
  run(): string[] {
    const count = this.#config.slurm.shards;
    const all = Array.from({ length: count }, (_, i) => i + 1);
    const tasks = queuedTasks(`${this.#jobName}-shard`);
    const merges = queuedTasks(`${this.#jobName}-merge`).filter(({ leaving }) => !leaving);
    const reported = !this.#options.report || existsSync(join(this.#out, "report.html"));
    if (tasks.length + merges.length === 0 && reported && this.#holdsAll(this.#out))
      return [`nothing to submit: ${this.#out} is complete`];

    const queued = new Set(tasks.filter(({ leaving }) => !leaving).map(({ task }) => task));
    const missing = all.filter(
      (index) =>
        !queued.has(index) &&
        !this.#holdsAll(join(this.#out, "shards", `${index}-of-${count}`), { index, count }),
    );
    const lines = [
      `${count} shards: ${count - missing.length - queued.size} finished, ${queued.size} in the queue, ${missing.length} missing`,
    ];
    if (missing.length === 0 && merges.length > 0)
      return [...lines, `nothing to submit: job ${merges[0].job} will merge them`];
    if (this.#options.dryRun)
      return [...lines, `would submit ${missing.length > 0 ? `shards ${ranges(missing)}, and ` : ""}a merge`];

    const jobs = new Set(tasks.map(({ job }) => job));
    if (missing.length > 0) {
      // A cancelled task holds its folder until it has ended.
      const job = this.#submitShards(
        missing,
        tasks.filter(({ leaving }) => leaving).map(({ job: id, task }) => `${id}_${task}`),
      );
      jobs.add(job);
      lines.push(`submitted shards ${ranges(missing)} as job ${job}`);
    }
    if (merges.length > 0) slurm("scancel", ...merges.map(({ job }) => job));
    const words = [
      "merge",
      ...all.map((index) => this.#shardWord(String(index))),
      shellWord(`--out=${this.#out}`),
    ];
    const merge = this.#sbatch(
      "merge",
      this.#options.report ? words : [...words, "--no-report"],
      ...dependency([...jobs]),
    );
    return [
      ...lines,
      `submitted the merge as job ${merge}; results will be in ${this.#out}, and logs in its slurm/`,
    ];
  }
}

/**
 * Logs go beside the script. Slurm reads a log's whole path as a pattern, and fills in nothing once that has a
 * backslash, so all tasks then share one log.
 */
function logFlags(folder: string, kind: "shard" | "merge"): string[] {
  if (folder.includes("\\"))
    return [`--output=${join(folder.replaceAll("\\", "\\\\"), `${kind}.log`)}`, "--open-mode=append"];
  return [
    `--output=${join(folder.replaceAll("%", "%%"), kind === "shard" ? "shard-%a-%A.log" : "merge-%j.log")}`,
  ];
}

/** "afterany", so that the merge runs even if a shard fails, and names what is missing. */
function dependency(jobs: readonly string[]): string[] {
  return jobs.length > 0 ? [`--dependency=afterany:${jobs.join(":")}`] : [];
}

export async function submit(config: Config, options: SubmitOptions): Promise<string[]> {
  if (config.path === "-")
    throw new InputError("--slurm needs the config in a file that the cluster's nodes can read");
  const { name } = config.experiment;
  const out = options.out ?? defaultFolder(name);
  const submission = new Submission(config, options, out);
  checkFolder(out, name);
  slurm("sbatch", "--version");
  checkArraySize(config.slurm.shards);
  return options.dryRun ? submission.run() : withFolder(out, name, undefined, async () => submission.run());
}
