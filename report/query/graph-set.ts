/** The graphs behind a point of a figure or a row of a table, in a form that stays short for large groups. */
import { remembered } from "../../graph/collections.ts";
import type { Results } from "../folder/results.ts";
import type { Sample } from "./summarise.ts";

export interface GraphSet {
  /** Going through the sweep's graphs in order, how many to skip and how many to take, by turns. */
  readonly stretches: readonly number[];
  /** Set for a step of a cdf, which also has all graphs of the step before it. */
  readonly extendsPrevious?: boolean;
}

const placesIn = remembered(
  ({ graphs }: Results) => new Map(graphs.map(({ graph }, place) => [graph, place])),
);

/** An id may be given several times. */
export function graphSet(results: Results, ids: readonly string[], extendsPrevious?: boolean): GraphSet {
  const placeOf = placesIn(results);
  const stretches: number[] = [];
  let end = 0;
  for (const place of ids.map((id) => placeOf.get(id) as number).sort((a, b) => a - b)) {
    if (place < end) continue;
    if (place === end && end > 0) stretches[stretches.length - 1]++;
    else stretches.push(place - end, 1);
    end = place + 1;
  }
  return extendsPrevious ? { stretches, extendsPrevious } : { stretches };
}

/** The ids of the samples' graphs, and of their renumbered copies. */
export function idsIn(samples: readonly Pick<Sample, "cases">[]): string[] {
  const ids: string[] = [];
  for (const { cases } of samples) for (const { graph } of cases) ids.push(graph.graph);
  return ids;
}
