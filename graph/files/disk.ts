/** Reading and writing bytes, and the file system's failures in words. */
import { closeSync, fstatSync, openSync, readSync, type Stats, statSync, writeSync } from "node:fs";
import { InputError, messageOf } from "../input/errors.ts";
import { LIMITS, overLimit } from "../input/limits.ts";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EISDIR: "is a folder, not a file",
  ENOTDIR: "part of the path is a file, not a folder",
  EEXIST: "is a file, not a folder",
  EACCES: "permission denied",
  EPERM: "is open in another program, or is protected",
  EBUSY: "is open in another program",
  EROFS: "the file system is read-only",
  ENOSPC: "no space left on the disk",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be larger than the system allows",
  ENAMETOOLONG: "the name is too long",
  ELOOP: "its symbolic links form a loop",
  EPIPE: "the reader has closed the pipe",
  ENXIO: "no such device",
  EIO: "the device reported an error",
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** A failure of the file system, in words, or undefined for any other error. */
export function fileProblem(error: unknown): string | undefined {
  return CAUSES[errorCode(error) ?? ""];
}

/** Whether another program may be holding the file, as a spreadsheet does on Windows. */
export function isBlocked(error: unknown): boolean {
  return /^(EPERM|EBUSY)$/.test(errorCode(error) ?? "");
}

/** `fileProblem`, after the name of the file. A renaming is blocked by its destination. */
export function fileFailure(error: unknown): string | undefined {
  const problem = fileProblem(error);
  if (!problem) return undefined;
  const { path, dest } = error as { path?: string; dest?: string };
  return `${dest ?? path ?? "writing failed"}: ${problem}`;
}

/** Makes any failure of the file system in `action` name this path. A failed write has no name of its own. */
export function namingFile<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw fileProblem(error) ? Object.assign(error as Error, { path, dest: undefined }) : error;
  }
}

export function pauseThread(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Undefined also for a name that the system does not allow, as Windows does not allow `*`. */
export function entryAt(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function isSameFile(a: Stats | undefined, b: Stats | undefined): boolean {
  return a !== undefined && a.ino !== 0 && a.ino === b?.ino && a.dev === b.dev;
}

/** Writes all the bytes, and waits while a pipe is full. */
export function writeBytes(descriptor: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; ) {
    try {
      at += writeSync(descriptor, bytes, at);
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      pauseThread(2);
    }
  }
}

export function displayName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** Reads what is there, and waits if a terminal or a slow pipe has nothing yet. 0 means the end. */
function readSome(descriptor: number, into: Uint8Array): number {
  for (;;) {
    try {
      return readSync(descriptor, into, 0, Math.min(into.length, 2 ** 30), null);
    } catch (error) {
      if (errorCode(error) === "EOF") return 0;
      if (errorCode(error) !== "EAGAIN") throw error;
      pauseThread(5);
    }
  }
}

function readAll(descriptor: number, limit: number): Uint8Array {
  const { size } = fstatSync(descriptor);
  if (size > limit) throw new InputError(overLimit(size, "bytes", limit));
  let bytes = new Uint8Array(Math.max(size + 1, 1 << 16));
  for (let used = 0; ; ) {
    const count = readSome(descriptor, bytes.subarray(used));
    if (count === 0) return bytes.subarray(0, used);
    used += count;
    if (used > limit) throw new InputError(`longer than the limit of ${limit.toLocaleString("en")} bytes`);
    if (used < bytes.length) continue;
    const larger = new Uint8Array(Math.min(2 * used, limit + 1));
    larger.set(bytes);
    bytes = larger;
  }
}

/** "-" is standard input. */
export function readBytes(path: string, limit: number = LIMITS.fileBytes): Uint8Array {
  let descriptor = 0;
  try {
    if (path !== "-") descriptor = openSync(path, "r");
    return readAll(descriptor, limit);
  } catch (error) {
    throw new InputError(`${displayName(path)}: ${fileProblem(error) ?? messageOf(error)}`);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

const NEWLINE = 10;

/** Each whole line of a file from the offset `from` on. A last line with no line end is left out. */
export function* linesOfFile(
  descriptor: number,
  from = 0,
  chunk = 1 << 20,
): Generator<{ offset: number; end: number; text: string }> {
  for (let offset = from, size = chunk; ; ) {
    const buffer = Buffer.allocUnsafe(size);
    const filled = buffer.subarray(0, readSync(descriptor, buffer, 0, size, offset));
    let start = 0;
    for (let end = filled.indexOf(NEWLINE); end >= 0; start = end + 1, end = filled.indexOf(NEWLINE, start)) {
      yield { offset: offset + start, end: offset + end + 1, text: filled.toString("utf8", start, end) };
    }
    if (filled.length < size) return;
    if (start === 0) size *= 4;
    offset += start;
  }
}
