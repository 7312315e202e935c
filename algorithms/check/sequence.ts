import type { Graph } from "../../graph/graph.ts";
import { labelOf } from "../../graph/labels.ts";
import { burnRounds } from "../simulate.ts";

export interface SequenceCheck {
  /** Why the graph is not burned after one round a source. */
  readonly fault?: string;
  /**
   * Set if a source already burns when its round begins. The sequence is then no burning sequence in the
   * strict sense, but still proves that one of at most its length exists.
   */
  readonly redundancy?: string;
}

export function checkSequence(graph: Graph, sequence: readonly number[]): SequenceCheck {
  const burns = burnRounds(graph, sequence);
  const early = sequence.findIndex((v, i) => burns[v] <= i);
  const redundancy =
    early < 0
      ? undefined
      : `vertex ${labelOf(graph, sequence[early])} is lit in round ${early + 1}, but burns from round ${burns[sequence[early]]}`;
  const unburned = burns.reduce((count, round) => count + (round > sequence.length ? 1 : 0), 0);
  if (unburned === 0) return { redundancy };
  const example = labelOf(
    graph,
    burns.findIndex((round) => round > sequence.length),
  );
  const fault = `${unburned} of ${graph.n} vertices still unburned after round ${sequence.length}, such as vertex ${example}`;
  return { fault, redundancy };
}
