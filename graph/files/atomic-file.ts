import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";

import { isBlocked, pauseThread } from "./disk.ts";

export const PARTIAL = ".partial";

/** On Windows, virus scanners and indexers hold a new file for a moment. */
function replace(from: string, to: string): void {
  for (let wait = 10; ; wait *= 2) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!isBlocked(error) || wait > 400) throw error;
      pauseThread(wait);
    }
  }
}

/** A file that takes the place of `path` only once it is whole, so that a crash or a full disk spoils nothing. */
export class AtomicFile {
  readonly #path: string;
  readonly #descriptor: number;
  #pending = "";
  #open = true;

  constructor(path: string) {
    this.#path = path;
    this.#descriptor = openSync(path + PARTIAL, "w");
  }

  write(text: string): void {
    this.#pending += text;
    if (this.#pending.length > 1 << 16) this.#flush();
  }

  #flush(): void {
    writeFileSync(this.#descriptor, this.#pending);
    this.#pending = "";
  }

  commit(): void {
    this.#flush();
    fsyncSync(this.#descriptor);
    this.#close();
    replace(this.#path + PARTIAL, this.#path);
  }

  /** Harmless after `commit`. */
  discard(): void {
    this.#close();
    rmSync(this.#path + PARTIAL, { force: true });
  }

  #close(): void {
    if (this.#open) closeSync(this.#descriptor);
    this.#open = false;
  }
}

export function writeAtomically(path: string, parts: Iterable<string>): void {
  const file = new AtomicFile(path);
  try {
    for (const part of parts) file.write(part);
    file.commit();
  } finally {
    file.discard();
  }
}
