import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { arch, cpus, platform, totalmem } from "node:os";
import { join } from "node:path";
import { writeAtomically } from "../../../graph/files/atomic-file.ts";
import { InputError } from "../../../graph/input/errors.ts";
import { type Experiment, fingerprint, type Shard } from "../plan/experiment.ts";
import type { InputList } from "../plan/inputs/code-files.ts";
import { packageVersion, ROOT } from "../plan/installation.ts";
import { FORMAT_VERSION } from "../plan/schema.ts";

export interface Manifest {
  readonly formatVersion: number;
  /** As the user wrote it. */
  readonly config: unknown;
  readonly version: string;
  /** Null outside a git checkout. */
  readonly commit: string | null;
  readonly node: string;
  readonly machine: { platform: string; arch: string; cpu: string; cores: number; memoryMB: number };
  readonly fingerprint: string;
  readonly shard?: Shard;
  readonly experiment: Experiment;
  /** Missing in a folder of a release that kept no inputs. */
  readonly inputs?: InputList;
}

function commit(): string | null {
  if (!existsSync(join(ROOT, ".git"))) return null;
  const { stdout } = spawnSync("git", ["rev-parse", "HEAD"], { cwd: ROOT, encoding: "utf8" });
  return /^[0-9a-f]{40,}/.exec(stdout ?? "")?.[0] ?? null;
}

export function newManifest(
  config: unknown,
  experiment: Experiment,
  inputs: InputList,
  shard?: Shard,
): Manifest {
  const processors = cpus();
  return {
    formatVersion: FORMAT_VERSION,
    config,
    version: packageVersion(),
    commit: commit(),
    node: process.version,
    machine: {
      platform: platform(),
      arch: arch(),
      cpu: processors[0]?.model ?? "",
      cores: processors.length,
      memoryMB: Math.round(totalmem() / 2 ** 20),
    },
    fingerprint: fingerprint(experiment),
    shard,
    inputs,
    experiment,
  };
}

export function writeManifest(folder: string, manifest: Manifest): void {
  // A folder stands on its own inputs, wherever its graphs came from.
  const stored = { ...manifest, experiment: { ...manifest.experiment, graphsFrom: undefined } };
  writeAtomically(join(folder, "manifest.json"), [JSON.stringify(stored, null, 2), "\n"]);
}

/** Undefined if the folder has no manifest of ours. */
export function readManifest(folder: string): Manifest | undefined {
  let manifest: Manifest;
  try {
    manifest = JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8"));
    if (typeof manifest.formatVersion !== "number") return undefined;
  } catch {
    return undefined;
  }
  if (manifest.formatVersion > FORMAT_VERSION) {
    const cause = `has format version ${manifest.formatVersion}, and this burnlab reads up to ${FORMAT_VERSION}`;
    throw new InputError(`${folder} ${cause}; upgrade burnlab`);
  }
  return Array.isArray(manifest.experiment?.sources) ? manifest : undefined;
}

/** As `readManifest`, for a folder that must have one. */
export function manifestOf(folder: string): Manifest {
  const manifest = readManifest(folder);
  if (manifest) return manifest;
  throw new InputError(`${folder} is no output folder of a sweep: it has no readable manifest.json`);
}
