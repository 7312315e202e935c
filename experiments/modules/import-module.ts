/** Hashing and importing a user's module, whether it is an algorithm or a family. */
import { basename, resolve } from "node:path";
import { digest } from "../../graph/files/digest.ts";
import { InputError, messageOf } from "../../graph/input/errors.ts";
import { loadModule, moduleFiles } from "./module-loader.ts";

/** A hash of the module and of what it imports. */
export function hashModule(path: string): string {
  return digest(Array.from(moduleFiles(path), ({ bytes }) => digest(bytes)).join());
}

export type Exports = Readonly<Record<string, unknown>> & {
  readonly default: (...args: unknown[]) => unknown;
};

const loaded = new Map<string, Exports>();

/** `planned` is what the module's hash began with when the work was planned. */
export async function importModule(path: string, planned?: string): Promise<Exports> {
  const known = loaded.get(`${planned} ${path}`);
  if (known) return known;
  const hash = hashModule(resolve(path));
  if (planned && !planned.startsWith(hash))
    throw new InputError(`${basename(path)} changed while burnlab ran`);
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
