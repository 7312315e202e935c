/** Replaces the report's files in a folder that may also hold files of the user's. */
import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { type Content, writeAtomically } from "../../graph/files/atomic-file.ts";

/** Lists the files of the last report, so that those it no longer has can go, and no file of the user's. */
const LIST = ".generated";

export type Files = [name: string, chunks: Iterable<Content>][];

/** Undefined unless it is a plain file that can be read. Writing it will then name the cause, if there is one. */
export function contentOf(path: string): Buffer | undefined {
  try {
    return statSync(path).isFile() ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** Reading is quicker than a safe write, so a file that has this content is left alone, unless it comes as a stream. */
export function updateFile(path: string, chunks: Iterable<Content>): void {
  const isWhole = Array.isArray(chunks) && chunks.length === 1;
  if (!isWhole || !contentOf(path)?.equals(Buffer.from(chunks[0]))) writeAtomically(path, chunks);
}

/** Afterwards the report's files in the folder are `files`, and those named in `kept`, which are there already. */
export function replaceFiles(folder: string, files: Files, kept: readonly string[] = []): void {
  const list = join(folder, LIST);
  const before = existsSync(list) ? readFileSync(list, "utf8").split("\n") : [];
  const names = [...files.map(([name]) => name), ...kept].sort();
  const outdated = before.filter((name) => /^[^.]/.test(name) && !names.includes(name));
  // Nothing goes before all new files are written, and until then the list holds both kinds.
  updateFile(list, [[...names, ...outdated].join("\n")]);
  for (const [name, chunks] of files) updateFile(join(folder, name), chunks);
  for (const name of outdated) rmSync(join(folder, basename(name)), { force: true });
  updateFile(list, [names.join("\n")]);
}
