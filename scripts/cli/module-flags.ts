/** The flags for users' modules. The code that reads a module is loaded only if there is one. */
import type { ModuleSource } from "../../experiments/modules/threaded-module.ts";
import { InputError } from "../../graph/input/errors.ts";

export interface ModuleFlags {
  /** Each is NAME=VALUE. */
  readonly option?: readonly string[];
  readonly timeLimit?: number;
}

/** For a command without a module, in which an option would silently do nothing. */
export function refuseOptions({ option }: ModuleFlags): void {
  if (option) throw new InputError("--option is for a module of your own, and none is given");
}

export async function modulesOfFlags(
  paths: readonly string[] | undefined,
  { option, timeLimit = 60 }: ModuleFlags,
): Promise<ModuleSource[]> {
  if (paths) return (await import("./module-sources.ts")).moduleSources(paths, option ?? [], timeLimit);
  refuseOptions({ option });
  return [];
}

/** A module that nothing names would never run, and the verdict could be taken for one on it. */
export function checkAllNamed(sources: readonly ModuleSource[], terms: readonly object[]): void {
  const named = terms.map((term) => "algorithm" in term && term.algorithm);
  const idle = sources.find(({ name }) => !named.includes(name));
  if (idle) throw new InputError(`nothing names the module ${idle.path}, as rounds("${idle.name}") would`);
}
