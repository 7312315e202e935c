import type { Structure } from "../../graph/structure.ts";
import { type Facts, findFacts } from "./bounds-of-graph.ts";

/** The classes of graphs that the paper has results for. */
export interface Classes {
  readonly connected: boolean;
  /** The next three are null for a disconnected graph, of which the paper says nothing. */
  readonly tree: boolean | null;
  readonly interval: boolean | null;
  readonly chordal: boolean | null;
  /** Connected with δ ≥ 23, where Corollary 1 gives b ≤ ⌈√n⌉. */
  readonly dense: boolean;
}

export interface Description extends Omit<Facts, "certificate" | "guessProven"> {
  readonly classes: Classes;
  /** A lower bound on the burning number that needs no search. */
  readonly lowerBound: number;
}

export function describeGraph(structure: Structure): Description {
  const { certificate, guessProven: _, ...facts } = findFacts(structure);
  const { connected, delta } = structure;
  const classes = {
    connected,
    tree: connected ? structure.isTree : null,
    interval: connected ? structure.cliquePath !== null : null,
    chordal: connected ? structure.cliqueTree !== null : null,
    dense: connected && delta >= 23,
  };
  return { ...facts, classes, lowerBound: certificate.bound };
}
