/** Facts about this copy of burnlab. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { digest } from "./experiment.ts";

function findRoot(folder: string): string {
  if (existsSync(join(folder, "package.json")) && existsSync(join(folder, "experiments"))) return folder;
  if (dirname(folder) === folder)
    throw new Error("this copy of burnlab lacks its package.json or experiments/");
  return findRoot(dirname(folder));
}

export const ROOT: string = findRoot(dirname(fileURLToPath(import.meta.url)));

/** The compiled form of a source file, which is what other processes and threads can load. */
export function compiled(path: string): string {
  return join(ROOT, "dist", path);
}

export function packageVersion(): string {
  return JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version;
}

export function shippedExperiments(): string[] {
  const files = readdirSync(join(ROOT, "experiments")).filter((file) => file.endsWith(".yaml"));
  return files.map((file) => file.slice(0, -".yaml".length)).sort();
}

let knownCodeHash: string | undefined;

/** A hash of all code that a result depends on. The report and the command line are no part of it. */
export function codeHash(): string {
  if (knownCodeHash) return knownCodeHash;
  const own = ["graph", "generators", "algorithms", "experiments"].flatMap((folder) =>
    readdirSync(compiled(folder), { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".js"))
      .map((file) => compiled(join(folder, file)).replaceAll("\\", "/"))
      .sort(),
  );
  const { resolve } = createRequire(import.meta.url);
  const libraries = ["seedrandom/lib/alea.js", "ngraph.generators"].map((name) => resolve(name));
  knownCodeHash = digest([...own, ...libraries].map((file) => readFileSync(file, "utf8")).join("\n"));
  return knownCodeHash;
}

/** The file that the command `burnlab` runs. */
export const COMMAND_LINE: string = compiled("bin/burnlab.js");
