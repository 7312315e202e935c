import { basename } from "node:path";
import type { Measurement } from "../../algorithms/answer/measure-plan.ts";
import { burnRounds } from "../../algorithms/simulate.ts";
import { tryFile, writeAtomically } from "../../graph/files/atomic-file.ts";
import { displayName, entryAt, isSameFile } from "../../graph/files/disk.ts";
import { edgesOf, type Graph } from "../../graph/graph.ts";
import { InputError } from "../../graph/input/errors.ts";
import { labelOf, verticesOf } from "../../graph/labels.ts";
import { burnPageHtml, isDrawable } from "../../report/page/burn-page.ts";
import { exitOnStop } from "./stop.ts";
import { warn } from "./terminal.ts";

export function tryBurnPage(path: string, file: string): void {
  if (isSameFile(entryAt(path), entryAt(file)))
    throw new InputError(`--html would overwrite the graph's own file, ${path}`);
  tryFile(path);
}

/** The page shows the filled sequence. */
export function writeBurnPage(path: string, file: string, graph: Graph, result: Measurement): void {
  const activators = verticesOf(graph, result.sequence);
  const burns = burnRounds(graph, activators);
  const drawing = isDrawable(graph)
    ? {
        labels: Array.from(burns, (_, v) => labelOf(graph, v)),
        edges: [...edgesOf(graph)],
        activators,
        burns: [...burns],
      }
    : undefined;
  const name = basename(displayName(file));
  const page = burnPageHtml({ ...result, n: graph.n, m: graph.m, name, burns, drawing });
  exitOnStop();
  writeAtomically(path, [page]);
  warn(`wrote ${path}`);
}
