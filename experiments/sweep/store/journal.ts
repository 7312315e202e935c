import {
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readSync,
  writeSync,
} from "node:fs";
import { writeAtomically } from "../../../graph/files/atomic-file.ts";
import { namingFile } from "../../../graph/files/disk.ts";
import { STATUSES } from "../plan/schema.ts";
import type { RunRecord } from "../run/outcome.ts";

const NEWLINE = 10;

/** Each whole line of a file from `offset` on. A last line with no line end is left out. */
function* linesOf(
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

function parse(text: string): RunRecord | undefined {
  try {
    const record = JSON.parse(text);
    return typeof record.key === "string" && STATUSES.includes(record.status) ? record : undefined;
  } catch {
    return undefined;
  }
}

/** runs.jsonl: one line for each finished run, appended as it finishes. Only an index is held in memory. */
export class Journal {
  /** Lines that could not be read, apart from a torn last one. */
  damaged = 0;
  readonly #path: string;
  readonly #offsets = new Map<string, number>();
  #descriptor?: number;
  #size = 0;
  #lines = 0;

  /** Opened for writing, it cuts off a torn last line. */
  constructor(path: string, mode: "read" | "write") {
    this.#path = path;
    if (mode === "write" || existsSync(path)) this.#open(mode);
  }

  #open(mode: "read" | "write"): void {
    // Not in append mode, in which Windows refuses to truncate.
    this.#descriptor = openSync(this.#path, mode === "write" ? constants.O_RDWR | constants.O_CREAT : "r");
    for (const { offset, end, text } of linesOf(this.#descriptor)) {
      const record = parse(text);
      if (record) this.#offsets.set(record.key, offset);
      else this.damaged++;
      this.#size = end;
      this.#lines++;
    }
    if (mode === "write") ftruncateSync(this.#descriptor, this.#size);
  }

  get lineCount(): number {
    return this.#lines;
  }

  #text(key: string): string | undefined {
    const offset = this.#offsets.get(key);
    if (offset === undefined || this.#descriptor === undefined) return undefined;
    return linesOf(this.#descriptor, offset, 2048).next().value?.text;
  }

  /** The latest record under this key. */
  get(key: string): RunRecord | undefined {
    const text = this.#text(key);
    return text === undefined ? undefined : parse(text);
  }

  append(record: RunRecord): void {
    const line = Buffer.from(`${JSON.stringify(record)}\n`);
    namingFile(this.#path, () => {
      for (let at = 0; at < line.length; )
        at += writeSync(this.#descriptor as number, line, at, line.length - at, this.#size + at);
    });
    this.#offsets.set(record.key, this.#size);
    this.#size += line.length;
    this.#lines++;
  }

  /**
   * Leaves only the latest lines of `keys`, in their order, and closes the journal. All other lines are first
   * appended to `archive`, so that nothing is lost.
   */
  compact(keys: () => Iterable<string>, archive: Journal): void {
    const kept = new Set<number | undefined>();
    for (const key of keys()) kept.add(this.#offsets.get(key));
    for (const { offset, text } of linesOf(this.#descriptor as number)) {
      const record = kept.has(offset) ? undefined : parse(text);
      if (record) archive.append(record);
    }
    fsyncSync(archive.#descriptor as number);
    const texts = function* (journal: Journal): Generator<string> {
      for (const key of keys()) yield `${journal.#text(key)}\n`;
      // Before the new file takes its place: Windows replaces no file that is open.
      journal.close();
    };
    writeAtomically(this.#path, texts(this));
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }
}
