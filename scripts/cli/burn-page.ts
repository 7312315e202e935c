import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { Measurement } from "../../algorithms/answer/measure-plan.ts";
import { burnRounds } from "../../algorithms/simulate.ts";
import { displayName } from "../../graph/files/disk.ts";
import { edgesOf, type Graph } from "../../graph/graph.ts";
import { InputError } from "../../graph/input/errors.ts";
import { labelOf, verticesOf } from "../../graph/labels.ts";
import { burnPageHtml, isDrawable } from "../../report/drawing/burn-page.ts";
import { warn } from "./terminal.ts";

/** The page shows the filled sequence. */
export function writeBurnPage(path: string, file: string, graph: Graph, result: Measurement): void {
  const [target, source] = [path, file].map((each) => statSync(each, { throwIfNoEntry: false }));
  if (target && target.ino === source?.ino && target.dev === source.dev)
    throw new InputError(`--html would overwrite the graph's own file, ${path}`);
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
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(
    path,
    burnPageHtml({ ...result, n: graph.n, m: graph.m, name: basename(displayName(file)), burns, drawing }),
  );
  warn(`wrote ${path}`);
}
