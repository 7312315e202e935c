/** Results go to standard output; progress and warnings to standard error. */
import { isatty } from "node:tty";
import { errorCode, namingFile, writeBytes } from "../../graph/files/disk.ts";

/** Written synchronously, so that it appears while a search holds the thread, and memory stays flat. */
function write(descriptor: 1 | 2, text: string): void {
  try {
    namingFile("standard output", () => writeBytes(descriptor, Buffer.from(text)));
  } catch (error) {
    if (descriptor === 2) return;
    // The reader has seen enough, as `head` does.
    if (errorCode(error) === "EPIPE") process.exit();
    throw error;
  }
}

/** Users' labels and file names must not steer the terminal. */
function harmless(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

export function print(text: string): void {
  write(1, `${harmless(text)}\n`);
}

export function printJson(value: unknown): void {
  write(1, `${JSON.stringify(value)}\n`);
}

export function printAll(parts: Iterable<string>): void {
  let pending = "";
  for (const part of parts) {
    pending += part;
    if (pending.length < 1 << 16) continue;
    write(1, pending);
    pending = "";
  }
  write(1, pending);
}

/** Rows in columns, each as wide as its widest cell. */
export function printRows(rows: readonly (readonly string[])[]): void {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const padded = rows.map((row) => row.map((cell, i) => (i < row.length - 1 ? cell.padEnd(width(i)) : cell)));
  print(padded.map((row) => row.join("  ").trimEnd()).join("\n"));
}

let statusShown = false;
let lastStatus = 0;

export function clearStatus(): void {
  if (statusShown) write(2, "\r\x1b[K");
  statusShown = false;
}

export function warn(text: string): void {
  clearStatus();
  write(2, `${harmless(text)}\n`);
}

/** One line that rewrites itself on a terminal. In a log, a new line every few seconds. */
export function status(text: () => string): void {
  const terminal = isatty(2);
  if (Date.now() - lastStatus < (terminal ? 100 : 5000)) return;
  lastStatus = Date.now();
  write(2, terminal ? `\r\x1b[K${text().slice(0, (process.stderr.columns || 80) - 1)}` : `${text()}\n`);
  statusShown = terminal;
}

/** As `status`, for news that is rare enough to be shown in full. */
export function milestone(text: string): void {
  statusShown = isatty(2);
  write(2, statusShown ? `\r\x1b[K${text}` : `${text}\n`);
}
