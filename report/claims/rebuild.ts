import type { ResultRow } from "../../experiments/sweep/plan/schema.ts";
import { flagsFor } from "../../generators/generate.ts";
import { shellWord } from "../../graph/input/wording.ts";

/** These give the same rounds outside a sweep, since they take no seed, budget or options. */
const PAPER_ALGORITHMS = ["dense", "path-length", "tree-length"];

const pathWord = (path: string): string => shellWord(path.startsWith("-") ? `./${path}` : path);

/** The command that gives a row's graph. Paths are those of the config. With `run`, a file is burned by the row's algorithm. */
export function rebuildCommand(
  { graph, family, parameters, seed, source, algorithm }: ResultRow,
  run = true,
): string {
  if (seed === null) {
    const line = source.endsWith(graph) ? undefined : /#(\d+)$/.exec(graph)?.[1];
    const burn = line
      ? `grep . ${pathWord(source)} | sed -n ${line}p | burnlab burn -`
      : `burnlab burn ${pathWord(source || graph)}`;
    return run && PAPER_ALGORITHMS.includes(algorithm) ? `${burn} --algorithm ${algorithm}` : burn;
  }
  return ["burnlab generate", pathWord(source || family), ...flagsFor(parameters), `--seed ${seed}`].join(
    " ",
  );
}
