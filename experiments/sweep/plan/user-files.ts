/** Finding, hashing and loading the files of users' modules and programs. */
import { basename, delimiter, resolve } from "node:path";
import { entryAt } from "../../../graph/files/disk.ts";
import { InputError, messageOf, quoted } from "../../../graph/input/errors.ts";
import { digest } from "./experiment.ts";
import { loadModule, moduleFiles } from "./module-loader.ts";

/** A hash of the module and of what it imports. */
export function hashModule(path: string): string {
  return digest(Array.from(moduleFiles(path), ({ bytes }) => digest(bytes)).join());
}

export type Exports = Readonly<Record<string, unknown>> & {
  readonly default: (...args: unknown[]) => unknown;
};

const loaded = new Map<string, Exports>();

/** `planned` is what the module's hash began with when the sweep was planned. */
export async function importModule(path: string, planned?: string): Promise<Exports> {
  const known = loaded.get(`${planned} ${path}`);
  if (known) return known;
  const hash = hashModule(resolve(path));
  if (planned && !planned.startsWith(hash))
    throw new InputError(`${basename(path)} changed while the sweep ran`);
  const exports = (await loadModule(resolve(path), hash).catch((error) => {
    // A mistake of syntax in TypeScript has its place on a line of its own.
    const place = /^\s*\S.*[/\\]([^/\\]+:\d+):\d+\s*$/m.exec(
      error instanceof Error && /^ParseError/.test(error.message) ? error.message : "",
    )?.[1];
    throw new InputError(
      `${basename(path)} does not load: ${messageOf(error).split("\n")[0].trim()}${place ? ` (${place})` : ""}`,
    );
  })) as Exports;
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
