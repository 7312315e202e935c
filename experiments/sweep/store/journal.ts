import { closeSync, constants, existsSync, fsyncSync, ftruncateSync, openSync, writeSync } from "node:fs";
import { writeAtomically } from "../../../graph/files/atomic-file.ts";
import { linesOfFile, namingFile } from "../../../graph/files/disk.ts";
import { digest } from "../plan/experiment.ts";
import { STATUSES } from "../plan/schema.ts";
import type { RunRecord } from "../run/outcome.ts";

function parse(text: string): RunRecord | undefined {
  try {
    const record = JSON.parse(text);
    return typeof record.key === "string" && STATUSES.includes(record.status) ? record : undefined;
  } catch {
    return undefined;
  }
}

/** A line ends in the hash of its record. That shows damage and careless edits; only `verify` shows a forgery. */
function sealed({ seal: _, ...record }: RunRecord): string {
  const text = JSON.stringify(record);
  return `${text.slice(0, -1)},"seal":"${digest(text)}"}`;
}

const KEY = /^\{"key":"(\w+)"/;
const SEAL = /,"seal":"(\w+)"\}$/;
const SEAL_LENGTH = `,"seal":"${digest("")}"}`.length;

/** Lines of earlier releases are unsealed. */
export type Condition = "intact" | "unsealed" | "edited";

/** Undefined if the line cannot be read. One that is just as it was written need not be parsed. */
function inspect(text: string): { key: string; condition: Condition } | undefined {
  const [key, seal] = [KEY.exec(text)?.[1], SEAL.exec(text.slice(-SEAL_LENGTH))?.[1]];
  if (key && seal === digest(`${text.slice(0, -SEAL_LENGTH)}}`)) return { key, condition: "intact" };
  const record = parse(text);
  if (!record) return undefined;
  if (record.seal === undefined) return { key: record.key, condition: "unsealed" };
  return { key: record.key, condition: sealed(record).endsWith(`"${record.seal}"}`) ? "intact" : "edited" };
}

/** runs.jsonl: one line for each finished run, appended as it finishes. Only an index is held in memory. */
export class Journal {
  /** Lines that could not be read, apart from a torn last one. */
  damaged = 0;
  readonly #path: string;
  readonly #offsets = new Map<string, number>();
  /** The keys whose latest line is not intact. */
  readonly doubtful = new Map<string, Condition>();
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
    for (const { offset, end, text } of linesOfFile(this.#descriptor)) {
      const line = inspect(text);
      if (line) this.#index(line.key, offset, line.condition);
      else this.damaged++;
      this.#size = end;
      this.#lines++;
    }
    if (mode === "write") ftruncateSync(this.#descriptor, this.#size);
  }

  #index(key: string, offset: number, condition: Condition): void {
    this.#offsets.set(key, offset);
    if (condition === "intact") this.doubtful.delete(key);
    else this.doubtful.set(key, condition);
  }

  get lineCount(): number {
    return this.#lines;
  }

  #text(key: string): string | undefined {
    const offset = this.#offsets.get(key);
    if (offset === undefined || this.#descriptor === undefined) return undefined;
    return linesOfFile(this.#descriptor, offset, 2048).next().value?.text;
  }

  /** The latest record under this key. */
  get(key: string): RunRecord | undefined {
    const text = this.#text(key);
    return text === undefined ? undefined : parse(text);
  }

  append(record: RunRecord): void {
    this.#index(record.key, this.#write(sealed(record)), "intact");
  }

  /** Gives the line's offset. */
  #write(text: string): number {
    const line = Buffer.from(`${text}\n`);
    namingFile(this.#path, () => {
      for (let at = 0; at < line.length; )
        at += writeSync(this.#descriptor as number, line, at, line.length - at, this.#size + at);
    });
    this.#size += line.length;
    this.#lines++;
    return this.#size - line.length;
  }

  /**
   * Leaves only the latest lines of `keys`, in their order, and closes the journal. All other lines are first
   * appended to `archive` as they are, so that nothing is lost and no edited line gets a new seal.
   */
  compact(keys: () => Iterable<string>, archive: Journal): void {
    const kept = new Set<number | undefined>();
    for (const key of keys()) kept.add(this.#offsets.get(key));
    for (const { offset, text } of linesOfFile(this.#descriptor as number))
      if (!kept.has(offset) && inspect(text)) archive.#write(text);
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
