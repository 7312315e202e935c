/**
 * Remembers what each file of a figure was drawn from, so that it is not drawn again. An entry says that some input
 * gave some bytes. That stays true whatever happens to the file, so a stop cannot make a stale file pass for fresh.
 */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compiled } from "../../experiments/sweep/plan/installation.ts";
import type { Content } from "../../graph/files/atomic-file.ts";
import type { Figure } from "../charts/figure.ts";
import { contentOf, updateFile } from "./folder.ts";

const RECORD = ".drawn";

const LIBRARIES = ["vega", "vega-lite", "@resvg/resvg-js", "pdfkit", "fontkit", "dejavu-fonts-ttf"];

export interface Drawn {
  /** The hash of all that the file depends on. */
  readonly input: string;
  /** The hash of its content. */
  readonly output: string;
  /** Those that were given when it was drawn. */
  readonly notices: readonly string[];
}

export const hashOf = (content: Content): string => createHash("sha256").update(content).digest("base64");

/** Some libraries do not export their package.json, so it is looked for where Node looks for them. */
function manifestsOf(library: string): string[] {
  const folders = createRequire(import.meta.url).resolve.paths(library) ?? [];
  return folders.map((folder) => join(folder, library, "package.json")).filter(existsSync);
}

/** The hash of our code that turns a figure into files, and of the versions of the libraries that it calls. */
export function drawingCodeHash(): string {
  const folder = compiled("report/files");
  const own = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".js"))
    .map((name) => join(folder, name));
  const files = [...own.sort(), compiled("report/charts/figure.js"), ...LIBRARIES.flatMap(manifestsOf)];
  return hashOf(Buffer.concat(files.map((file) => readFileSync(file))));
}

export function inputHash({ id, title, caption, spec, data, size }: Figure, codeHash: string): string {
  return hashOf(JSON.stringify([codeHash, id, title, caption, spec, data, size]));
}

function isDrawn(entry: Partial<Drawn> | null): boolean {
  return Array.isArray(entry?.notices) && entry.notices.every((notice) => typeof notice === "string");
}

/** The entries by file name. A record that is missing or damaged only means that more is drawn. */
export function readDrawn(folder: string): Map<string, Drawn> {
  try {
    const entries = Object.entries<Drawn>(JSON.parse(readFileSync(join(folder, RECORD), "utf8")));
    return new Map(entries.filter(([, entry]) => isDrawn(entry)));
  } catch {
    return new Map();
  }
}

export function writeDrawn(folder: string, entries: ReadonlyMap<string, Drawn>): void {
  updateFile(join(folder, RECORD), [JSON.stringify(Object.fromEntries(entries))]);
}

/** Whether the file holds just what this input gives. */
export function isFresh(path: string, input: string, entry?: Drawn): boolean {
  if (entry?.input !== input) return false;
  const content = contentOf(path);
  return content !== undefined && hashOf(content) === entry.output;
}
