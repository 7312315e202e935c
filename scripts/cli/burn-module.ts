/** What `burn` loads only for a user's module. */
import { basename } from "node:path";
import type { Algorithm } from "../../algorithms/algorithm.ts";
import { ModuleFailure, threadedModule } from "../../experiments/modules/threaded-module.ts";
import type { Input } from "./graph-input.ts";
import { type ModuleFlags, modulesOfFlags } from "./module-flags.ts";
import { warn } from "./terminal.ts";

/** On a graph of a sweep, options that the flags leave out are those of the module's first run there. */
export async function moduleAlgorithm(
  path: string,
  flags: ModuleFlags,
  { experiment }: Input,
): Promise<Algorithm> {
  const [source] = await modulesOfFlags([path], flags);
  const first = experiment?.algorithms.find(
    ({ module }) => module && basename(module.path) === basename(path),
  );
  const inherited = Object.entries(first?.options?.values ?? {}).filter(
    ([name]) => !Object.hasOwn(source.options, name),
  );
  for (const [name, value] of inherited)
    warn(`note: the option ${name} is ${JSON.stringify(value)}, as in the sweep`);
  return threadedModule({ ...source, options: { ...Object.fromEntries(inherited), ...source.options } });
}

/** A module's failure with the graph that it failed on, or any other error as it is. */
export function namingGraph(error: unknown, graphInWords: string): unknown {
  return error instanceof ModuleFailure ? error.on(graphInWords) : error;
}
