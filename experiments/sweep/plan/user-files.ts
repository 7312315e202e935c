/** Finding, hashing and loading the files of users' modules and programs. */
import { basename, delimiter, dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { entryAt, readBytes } from "../../../graph/files/disk.ts";
import { InputError, messageOf, quoted } from "../../../graph/input/errors.ts";
import { digest } from "./experiment.ts";

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'`](\.{1,2}\/[^"'`\n]+)["'`]/g;

const ENDINGS = ["", ".js", ".json", "/index.js", ".ts", ".mts", ".mjs", "/index.ts"];

/** A hash of the module and of every file that it imports by a relative path, directly or not. */
export function hashModule(path: string): string {
  const files = new Set([path]);
  const hashes: string[] = [];
  for (const file of files) {
    const bytes = readBytes(file);
    hashes.push(digest(bytes));
    for (const [, name] of new TextDecoder().decode(bytes.subarray(0, 2 ** 26)).matchAll(RELATIVE_IMPORT)) {
      const candidates = [...ENDINGS.map((ending) => name + ending), name.replace(/js$/, "ts")].map((each) =>
        resolve(dirname(file), each),
      );
      const found = candidates.find(isFile);
      if (found) files.add(found);
    }
  }
  return digest(hashes.join());
}

export type Exports = Readonly<Record<string, unknown>> & {
  readonly default: (...args: unknown[]) => unknown;
};

const loaded = new Map<string, Exports>();

/** TypeScript goes through jiti on every version of Node, so that it means the same on all. Types are not checked. */
async function load(path: string, hash: string): Promise<Exports> {
  if (!/\.[cm]?ts$/.test(path)) return import(`${pathToFileURL(path)}?${hash}`);
  const { createJiti } = await import("jiti");
  const loader = createJiti(pathToFileURL(path).href, {
    fsCache: false,
    moduleCache: false,
    tryNative: false,
  });
  const all = await loader.import<Exports>(path);
  // In CommonJS the module may be the function itself.
  return typeof all === "function" ? Object.assign({ default: all }, all) : { ...all };
}

/** `planned` is what the module's hash began with when the sweep was planned. */
export async function importModule(path: string, planned?: string): Promise<Exports> {
  const known = loaded.get(`${planned} ${path}`);
  if (known) return known;
  const hash = hashModule(resolve(path));
  if (planned && !planned.startsWith(hash))
    throw new InputError(`${basename(path)} changed while the sweep ran`);
  const exports = await load(resolve(path), hash).catch((error) => {
    // A mistake of syntax in TypeScript has its place on a line of its own.
    const place = /^\s*\S.*[/\\]([^/\\]+:\d+):\d+\s*$/m.exec(
      error instanceof Error && /^ParseError/.test(error.message) ? error.message : "",
    )?.[1];
    throw new InputError(
      `${basename(path)} does not load: ${messageOf(error).split("\n")[0].trim()}${place ? ` (${place})` : ""}`,
    );
  });
  if (typeof exports.default !== "function")
    throw new InputError(`${basename(path)} needs a function as its default export`);
  if (planned) loaded.set(`${planned} ${path}`, exports);
  return exports;
}

function isFile(path: string): boolean {
  return entryAt(path)?.isFile() ?? false;
}

/** The program's own file, then every argument that names a file. */
export function filesOfCommand([program, ...args]: readonly string[], folder: string): string[] {
  const folders = /[/\\]/.test(program) ? [folder] : (process.env.PATH ?? "").split(delimiter);
  const found = folders
    .flatMap((each) => ["", ".exe"].map((ending) => resolve(each, program + ending)))
    .find(isFile);
  if (!found)
    throw new InputError(
      `no program ${quoted(program)} ${folders.length > 1 ? "on the PATH; one beside the config begins with ./" : `in ${folder}`}`,
    );
  return [found, ...args.map((arg) => resolve(folder, arg)).filter(isFile)];
}

/** Replaces each {name} that has a value. A value's own braces stay as they are. */
export function fillCommand(command: readonly string[], values: Readonly<Record<string, unknown>>): string[] {
  return command.map((word) =>
    word.replace(/\{([^{}]+)\}/g, (whole, name) =>
      Object.hasOwn(values, name) ? String(values[name]) : whole,
    ),
  );
}
