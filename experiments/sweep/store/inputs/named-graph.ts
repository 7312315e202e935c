/** One graph of an output folder, by its id in results.csv. No code of the user's runs. */
import { closest } from "fastest-levenshtein";
import { InputError, quoted } from "../../../../graph/input/errors.ts";
import type { BuiltGraph } from "../../plan/build-graph.ts";
import {
  type AlgorithmSource,
  type Experiment,
  isOurs,
  type PlannedGraph,
  plannedGraphs,
} from "../../plan/experiment.ts";
import { type Keeping, keptGraph } from "../../plan/kept-graph.ts";
import { manifestOf } from "../manifest.ts";

export interface NamedGraph extends BuiltGraph {
  readonly planned: PlannedGraph;
  readonly experiment: Experiment;
  /** These are the sweep's runs of our own algorithms. A user's may have the same names. */
  readonly ours: readonly AlgorithmSource[];
}

/** An id that the typed one begins, or else the one that is spelt most like it. */
function suggestion(typed: string, ids: string[]): string {
  if (ids.length === 0) return "";
  const nearest = ids.find((id) => id.startsWith(typed)) ?? closest(typed.slice(0, 200), ids);
  return ` (did you mean ${JSON.stringify(nearest)}?)`;
}

export function namedGraph(id: string, keeping: Keeping): NamedGraph {
  const { folder } = keeping;
  const { experiment, shard } = manifestOf(folder);
  const graphs = [...plannedGraphs(experiment, shard)];
  // In results.csv, an id that looks like a formula has a leading apostrophe.
  const planned = graphs.find((graph) => graph.id === id) ?? graphs.find((graph) => `'${graph.id}` === id);
  if (!planned) {
    const ids = graphs.map((graph) => graph.id);
    throw new InputError(
      `${folder} has no graph ${quoted(id)}${suggestion(id, ids)}; the ids are in the first column of its results.csv`,
    );
  }
  const kept = keptGraph(planned, keeping);
  if ("lacking" in kept) throw new InputError(`${folder} cannot give ${planned.id}: ${kept.lacking}`);
  return { ...kept, planned, experiment, ours: experiment.algorithms.filter(isOurs) };
}
