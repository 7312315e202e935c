import { existsSync } from "node:fs";
import { InputError } from "../../../graph/input/errors.ts";
import { inputsIn } from "../plan/inputs/places.ts";
import { withFolder } from "../store/folder.ts";
import { holdsGraphs, keepFiles } from "../store/inputs/keep.ts";
import { type Manifest, readManifest } from "../store/manifest.ts";
import { isFinished } from "../store/remaining.ts";
import type { RunSummary } from "../sweep.ts";
import { fillFolder } from "../sweep.ts";

interface Part {
  readonly folder: string;
  readonly manifest: Manifest;
}

/** "1-3,7" for 1, 2, 3 and 7, as Slurm writes them. */
export function ranges(ascending: readonly number[]): string {
  const starts = ascending.filter((value, i) => ascending[i - 1] !== value - 1);
  const ends = ascending.filter((value, i) => ascending[i + 1] !== value + 1);
  return starts.map((start, i) => (start === ends[i] ? start : `${start}-${ends[i]}`)).join(",");
}

const countOf = ({ manifest }: Part): number => manifest.shard?.count ?? 1;

function checkAlike(first: Part, other: Part): void {
  const refuse = (cause: string): never => {
    throw new InputError(`${other.folder} ${cause} than ${first.folder}, and cannot be merged with it`);
  };
  if (other.manifest.experiment.code !== first.manifest.experiment.code) refuse("comes from other code");
  if (other.manifest.fingerprint !== first.manifest.fingerprint)
    refuse("comes from another config or other input files");
  if (countOf(other) !== countOf(first)) refuse("is cut into another number of shards");
}

function checkComplete(parts: readonly Part[], empty: readonly string[]): void {
  const count = countOf(parts[0]);
  const indices = (some: readonly Part[]): Set<number> =>
    new Set(some.map(({ manifest }) => manifest.shard?.index ?? 1));
  const present = indices(parts);
  const finished = indices(
    parts.filter(
      ({ folder, manifest }) =>
        isFinished(folder, manifest.experiment, manifest.shard) && holdsGraphs(folder, manifest),
    ),
  );
  const all = Array.from({ length: count }, (_, i) => i + 1);
  const named = (what: string, some: number[]): string[] => {
    const list =
      some.length > 12 ? `${ranges(some)} of ${count}` : some.map((index) => `${index}/${count}`).join(", ");
    return some.length > 0 ? [`${what} shard${some.length > 1 ? "s" : ""} ${list}`] : [];
  };
  const causes = [
    ...named(
      "missing",
      all.filter((index) => !present.has(index)),
    ),
    ...named(
      "unfinished",
      all.filter((index) => present.has(index) && !finished.has(index)),
    ),
  ];
  if (causes.length > 0) throw new InputError(`${causes.join("; ")}; nothing was merged`);
  if (empty.length > 0)
    throw new InputError(`${empty[0]} ${existsSync(empty[0]) ? "holds no shard" : "does not exist"}`);
}

/** Joins all shards of one sweep. It needs neither the config nor its input files, and computes nothing. */
export async function mergeShards(
  folders: readonly string[],
  out: string,
  finish: (folder: string) => Promise<unknown>,
): Promise<RunSummary> {
  const found = folders.map((folder) => ({ folder, manifest: readManifest(folder) }));
  const parts = found.filter((part): part is Part => part.manifest !== undefined);
  if (parts.length === 0) throw new InputError(`${folders[0]} holds no shard: all shards are missing`);
  for (const part of parts) checkAlike(parts[0], part);
  checkComplete(
    parts,
    found.filter(({ manifest }) => !manifest).map(({ folder }) => folder),
  );

  const manifest = { ...parts[0].manifest, shard: undefined };
  const { name, skipped } = manifest.experiment;
  return withFolder(out, name, undefined, async () => {
    if (manifest.inputs) keepFiles(out, inputsIn(parts[0].folder, manifest.inputs));
    const summary = await fillFolder(out, manifest, { jobs: 1, reuse: folders, merging: true });
    await finish(out);
    return { ...summary, reused: 0, folder: out, skipped };
  });
}
