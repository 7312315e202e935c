/**
 * Remembers what each file of a figure or a table was drawn from, so that it is not drawn again. An entry says that some input
 * gave some bytes. That stays true whatever happens to the file, so a stop cannot make a stale file pass for fresh.
 */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compiled } from "../../experiments/sweep/plan/installation.ts";
import type { Content } from "../../graph/files/atomic-file.ts";
import type { Figure } from "../charts/figure.ts";
import type { Table } from "../tables/table.ts";
import { contentOf, type Files, replaceFiles, updateFile } from "./folder.ts";

const RECORD = ".drawn";

const LIBRARIES = ["vega", "vega-lite", "@resvg/resvg-js", "pdfkit", "fontkit", "dejavu-fonts-ttf"];

interface Drawn {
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

/** The hash of our code in these folders, and of the versions of the libraries that draw. */
export function codeHashOf(folders: readonly string[]): string {
  const own = folders.map(compiled).flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".js"))
      .map((name) => join(folder, name)),
  );
  const files = [...own.sort(), ...LIBRARIES.flatMap(manifestsOf)];
  return hashOf(Buffer.concat(files.map((file) => readFileSync(file))));
}

function inputHash(source: Figure | Table, codeHash: string): string {
  const { dataOnlyRows = [] } = source as Table;
  return hashOf(JSON.stringify([codeHash, source, [...dataOnlyRows]]));
}

function isDrawn(entry: Partial<Drawn> | null): boolean {
  return Array.isArray(entry?.notices) && entry.notices.every((notice) => typeof notice === "string");
}

/** The entries by file name. A record that is missing or damaged only means that more is drawn. */
function readDrawn(folder: string): Map<string, Drawn> {
  try {
    const entries = Object.entries<Drawn>(JSON.parse(readFileSync(join(folder, RECORD), "utf8")));
    return new Map(entries.filter(([, entry]) => isDrawn(entry)));
  } catch {
    return new Map();
  }
}

function writeDrawn(folder: string, entries: ReadonlyMap<string, Drawn>): void {
  updateFile(join(folder, RECORD), [JSON.stringify(Object.fromEntries(entries))]);
}

/** The file's entry, if the file holds just what this input gives. */
function freshEntry(path: string, input: string, entry?: Drawn): Drawn | undefined {
  const content = entry?.input === input ? contentOf(path) : undefined;
  return content && hashOf(content) === entry?.output ? entry : undefined;
}

/** One file of a figure or a table. */
export interface Target<Source, Format> {
  readonly name: string;
  readonly source: Source;
  readonly format: Format;
  /** The hash of all that the file depends on. */
  readonly input: string;
  /** Set if the folder already has the right file. */
  readonly fresh?: Drawn;
}

export interface Made extends Target<unknown, string> {
  readonly content: Content;
  readonly notices: readonly string[];
}

/** The files that the folder is to have. */
export function targetsOf<Source extends Figure | Table, Format extends string>(
  folder: string,
  sources: readonly Source[],
  formats: readonly Format[],
): Target<Source, Format>[] {
  const [drawn, codeHash] = [
    readDrawn(folder),
    codeHashOf(["report/files", "report/charts", "report/tables"]),
  ];
  return sources.flatMap((source) => {
    const input = inputHash(source, codeHash);
    return formats.map((format) => {
      const name = `${source.id}.${format}`;
      return { name, source, format, input, fresh: freshEntry(join(folder, name), input, drawn.get(name)) };
    });
  });
}

/** Writes what was made, keeps the targets that are fresh, and records both. Gives the notices of both. */
export function store(
  folder: string,
  targets: readonly Target<unknown, string>[],
  made: readonly Made[],
  otherFiles: Files = [],
): Set<string> {
  const kept = new Map(targets.flatMap(({ name, fresh }) => (fresh ? [[name, fresh] as const] : [])));
  const files: Files = made.map(({ name, content }) => [name, [content]]);
  replaceFiles(folder, [...files, ...otherFiles], [...kept.keys()]);
  const added = made.map(
    ({ name, input, content, notices }) => [name, { input, output: hashOf(content), notices }] as const,
  );
  const record = new Map<string, Drawn>([...kept, ...added].sort(([a], [b]) => (a < b ? -1 : 1)));
  writeDrawn(folder, record);
  return new Set([...record.values()].flatMap(({ notices }) => notices));
}
