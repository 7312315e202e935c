/** Finds files by the names that a manifest gives. A manifest may come from anybody, so no name leads out of its folder. */
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { entryAt, readBytes } from "../../../../graph/files/disk.ts";
import { InputError, quoted } from "../../../../graph/input/errors.ts";
import { digest, type FileSource, type InputFile } from "../experiment.ts";

import type { InputList, Inputs, KeptFile } from "./code-files.ts";

export const INPUTS = "inputs";

const partsOf = (path: string): string[] => path.split(/[/\\]/);
const isPlain = (part: string): boolean => !/^\.{0,2}$|\0/.test(part);

/** Where a file of the folder's inputs/ is, or would be. */
export function inputPath(folder: string, name: string): string {
  if (!partsOf(name).every(isPlain))
    throw new InputError(`${folder}: the manifest names ${quoted(name)}, which is not within ${INPUTS}/`);
  return join(folder, INPUTS, name);
}

/** The same, if it is a plain file to which no symbolic link leads. */
export function heldInput(folder: string, name: string): string | undefined {
  const path = inputPath(folder, name);
  const held = entryAt(path)?.isFile() && realpathSync(path) === inputPath(realpathSync(folder), name);
  return held ? path : undefined;
}

/** For /a/b/c.txt it tries c.txt, b/c.txt and a/b/c.txt in `data`, and takes the first with the right hash. */
function suppliedFile(file: InputFile, data: string): InputFile | undefined {
  const parts = partsOf(String(file.path));
  const endings = parts.map((_, i) => parts.slice(-1 - i)).filter((ending) => ending.every(isPlain));
  const path = [data, ...endings.map((ending) => join(data, ...ending))].find(
    (each) => entryAt(each)?.isFile() && digest(readBytes(each)) === file.hash,
  );
  return path === undefined ? undefined : { ...file, path };
}

/** The source with its files found in `data`, or else what would help. A graph6 line needs no file. */
export function suppliedSource(source: FileSource, data: string | undefined): FileSource | string {
  const find = (file: InputFile): InputFile | undefined =>
    data === undefined ? undefined : suppliedFile(file, data);
  const advice = ({ path, hash }: InputFile): string => {
    const name = partsOf(String(path)).at(-1);
    return data === undefined
      ? `--data names a folder that has ${name}`
      : `${data} has no ${name} with the hash ${hash}`;
  };
  if (source.line !== undefined && digest(source.line) !== source.hash)
    throw new InputError(`the line of ${source.id} in manifest.json has been altered`);
  const graph = source.line === undefined ? find(source) : source;
  if (!graph) return advice(source);
  const decomposition = source.decomposition && find(source.decomposition);
  if (source.decomposition && !decomposition) return advice(source.decomposition);
  return { ...source, path: graph.path, decomposition };
}

/** The content of a listed file, if the folder holds it unaltered. */
export function heldContent(folder: string, { name, hash }: KeptFile): Uint8Array | undefined {
  const path = heldInput(folder, name);
  const bytes = path === undefined ? undefined : readBytes(path);
  return bytes && digest(bytes) === hash ? bytes : undefined;
}

/** The inputs of a sweep, as its output folder holds them. */
export function inputsIn(folder: string, list: InputList): Inputs {
  return {
    list,
    content(file): Uint8Array {
      const bytes = heldContent(folder, file);
      if (bytes) return bytes;
      const cause = file.tooLarge
        ? `was too large to keep; put the file with the hash ${file.hash} there`
        : "is missing or has been altered";
      throw new InputError(`${inputPath(folder, file.name)} ${cause}`);
    },
  };
}
