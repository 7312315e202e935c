/** The one way to write a file. It is replaced only by a whole one, and every failure names it. */
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { entryAt, isBlocked, isSameFile, namingFile, pauseThread, writeBytes } from "./disk.ts";

export const PARTIAL = ".partial";

export type Content = string | Uint8Array;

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

const failure = (code: string): Error => Object.assign(new Error(code), { code });

/** What a file of this name would replace, if anything. A folder cannot be replaced. */
function existingFile(path: string): Stats | undefined {
  const entry = statSync(path, { throwIfNoEntry: false });
  if (entry?.isDirectory() || path.endsWith("/")) throw failure("EISDIR");
  return entry;
}

/** Where a chain of symbolic links ends, even if there is no file there yet. */
function followLinks(path: string): string {
  try {
    return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
  } catch {
    return path;
  }
}

/** The descriptor of standard output or standard error, if the entry is one of those. */
function standardStream(entry: Stats): number | undefined {
  return [1, 2].find((descriptor) => {
    try {
      return isSameFile(entry, fstatSync(descriptor));
    } catch {
      // On Windows, a process may lack a standard stream.
      return false;
    }
  });
}

/** A pipe, a device or a standard stream cannot be replaced, and is written as it is. */
const isStream = (entry: Stats): boolean => !entry.isFile() || standardStream(entry) !== undefined;

function inheritPermissions(descriptor: number, { mode, uid, gid }: Stats): void {
  try {
    fchmodSync(descriptor, mode & 0o777);
    fchownSync(descriptor, process.getuid?.() === 0 ? uid : -1, gid);
  } catch {
    // Some file systems have no modes, and a user can give a file only to their own groups.
  }
}

/** A file that takes the place of `path` only once it is whole, so that a crash or a full disk spoils nothing. */
export class AtomicFile {
  readonly #path: string;
  /** The file to replace, which is undefined for a stream. */
  #target?: string;
  readonly #descriptor: number;
  #mustClose = true;
  #pending = "";

  constructor(path: string) {
    this.#path = path;
    this.#descriptor = namingFile(path, () => this.#open());
  }

  #open(): number {
    const old = existingFile(this.#path);
    if (old && isStream(old)) {
      const standard = standardStream(old);
      this.#mustClose = standard === undefined;
      return standard ?? openSync(this.#path, "w");
    }
    this.#target = followLinks(this.#path);
    rmSync(this.#target + PARTIAL, { force: true });
    const descriptor = openSync(this.#target + PARTIAL, "w");
    if (old) inheritPermissions(descriptor, old);
    return descriptor;
  }

  write(content: Content): void {
    if (typeof content === "string") {
      this.#pending += content;
      if (this.#pending.length > 1 << 16) this.#flush();
    } else {
      this.#flush();
      this.#send(content);
    }
  }

  #send(bytes: Uint8Array): void {
    namingFile(this.#path, () => writeBytes(this.#descriptor, bytes));
  }

  #flush(): void {
    this.#send(Buffer.from(this.#pending));
    this.#pending = "";
  }

  commit(): void {
    this.#flush();
    namingFile(this.#path, () => {
      if (this.#target !== undefined) fsyncSync(this.#descriptor);
      this.#close();
      if (this.#target !== undefined) replace(this.#target + PARTIAL, this.#target);
    });
  }

  /** Harmless after `commit`. */
  discard(): void {
    this.#close();
    if (this.#target !== undefined) rmSync(this.#target + PARTIAL, { force: true });
  }

  #close(): void {
    if (!this.#mustClose) return;
    this.#mustClose = false;
    closeSync(this.#descriptor);
  }
}

/** It also makes the folders above the file. */
export function writeAtomically(path: string, parts: Iterable<Content>): void {
  if (!entryAt(dirname(path))) namingFile(path, () => mkdirSync(dirname(path), { recursive: true }));
  const file = new AtomicFile(path);
  try {
    for (const part of parts) file.write(part);
    file.commit();
  } finally {
    file.discard();
  }
}

/** Fails unless files can be written in the folder, which need not exist yet. It leaves nothing behind. */
export function tryFolder(path: string): void {
  namingFile(path, () => {
    let nearest = resolve(path);
    while (!statSync(nearest, { throwIfNoEntry: false }) && nearest !== dirname(nearest))
      nearest = dirname(nearest);
    if (!statSync(nearest).isDirectory()) throw failure(nearest === resolve(path) ? "EEXIST" : "ENOTDIR");
    const probe = new AtomicFile(resolve(nearest, `.burnlab-${process.pid}`));
    try {
      probe.write(new Uint8Array(1));
    } finally {
      probe.discard();
    }
  });
}

/** Fails unless `writeAtomically` can write there. A command asks this before its work starts. */
export function tryFile(path: string): void {
  namingFile(path, () => {
    if (path === "") throw failure("ENOENT");
    const old = existingFile(path);
    if (old && isStream(old)) return;
    if (old) accessSync(path, constants.W_OK);
    tryFolder(dirname(followLinks(path)));
  });
}
