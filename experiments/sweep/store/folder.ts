import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PARTIAL, writeAtomically } from "../../../graph/files/atomic-file.ts";
import { InputError, quoted } from "../../../graph/input/errors.ts";
import type { Shard } from "../plan/experiment.ts";
import { MARKER } from "../plan/schema.ts";
import { LOCK_PREFIX, lockFolder, type Waiting } from "./lock.ts";
import { readManifest } from "./manifest.ts";

const LEFT_BY_FILE_MANAGERS = /^(\.DS_Store|\._.*|\.localized|\.directory|Thumbs\.db|desktop\.ini|Icon\r)$/i;

const ownerName = (name: string, shard?: Shard): string =>
  shard ? `${name}, shard ${shard.index}/${shard.count}` : name;

/** Refuses a folder that holds anything but this experiment's output. */
export function checkFolder(folder: string, name: string, shard?: Shard): void {
  if (!existsSync(folder)) return;
  const files = readdirSync(folder).filter(
    (file) => !file.startsWith(LOCK_PREFIX) && file !== MARKER + PARTIAL && !LEFT_BY_FILE_MANAGERS.test(file),
  );
  const manifest = readManifest(folder);
  const owner = files.includes(MARKER)
    ? readFileSync(join(folder, MARKER), "utf8").trim()
    : manifest && ownerName(manifest.experiment.name, manifest.shard);
  // Folders of a sweep with a name such as 1.0 may bear it as a number.
  const names = Number.isFinite(Number(name)) ? [name, String(Number(name))] : [name];
  if (files.length === 0 || names.some((each) => owner === ownerName(each, shard).trim())) return;
  const content =
    owner === undefined
      ? `files that are not a sweep's, such as ${quoted(files[0])}`
      : `the sweep ${quoted(owner)}`;
  throw new InputError(`${folder} holds ${content}, and is left as it is; choose another --out`);
}

/** Runs `work` as the only writer of an experiment's output folder. Work on a cluster waits out a dead node's lock. */
export async function withFolder<T>(
  folder: string,
  name: string,
  shard: Shard | undefined,
  work: () => Promise<T>,
  waiting: Waiting = {},
): Promise<T> {
  checkFolder(folder, name, shard);
  mkdirSync(folder, { recursive: true });
  const release = await lockFolder(folder, shard || process.env.SLURM_JOB_ID ? waiting : undefined);
  try {
    checkFolder(folder, name, shard);
    if (!existsSync(join(folder, MARKER)))
      writeAtomically(join(folder, MARKER), [ownerName(name, shard), "\n"]);
    return await work();
  } finally {
    release();
  }
}
