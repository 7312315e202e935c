/** The commands that give a row's graph or its run, with the sweep's folder and without it. */
import type { ResultRow } from "../../experiments/sweep/plan/schema.ts";
import { flagsFor } from "../../generators/generate.ts";
import { shellWord } from "../../graph/input/wording.ts";
import { graphCommands } from "../page/browser/graph-commands.ts";

const PAPER_ALGORITHMS = ["dense", "path-length", "tree-length"];

/** These give the same rounds outside a sweep, since no seed, budget or option bears on a run that finishes. */
const REPEATABLE_ALGORITHMS = [
  ...PAPER_ALGORITHMS,
  "exhaustive",
  "bonato-kamali",
  "bonato-kamali-tree",
  "farthest-first",
  "greedy",
];

const pathWord = (path: string): string => shellWord(path.startsWith("-") ? `./${path}` : path);

/** The command that gives a row's graph, without its decomposition. Paths are those of the config. With `run`, a file is burned by the row's algorithm. */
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

export const rebuildInFolder = ({ graph }: ResultRow): string => graphCommands(graph, shellWord).rebuild;

/**
 * The command for the sweep's folder, which has the very graph and its decomposition. With `run` it repeats the row's
 * run, or only writes the graph if `burn` could give other rounds than the row has.
 */
export function folderCommand({ graph, algorithm }: ResultRow, run = true): string {
  const { rebuild, burn } = graphCommands(graph, shellWord);
  if (!run) return burn;
  return REPEATABLE_ALGORITHMS.includes(algorithm) ? `${burn} --algorithm ${algorithm}` : rebuild;
}
