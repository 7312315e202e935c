/** The steps of finding and checking a proof that a thread can take on. No lemma leaves one unchecked. */
import type { Bounds, Lemma } from "../../algorithms/check/conjecture/lemma.ts";
import { type Obligation, obligationFault } from "../../algorithms/check/conjecture/obligations.ts";
import { decideSet, improveSet } from "../../algorithms/conjecture/search.ts";

export interface Shared {
  readonly radii: readonly number[];
  /** In shared memory. A task reads only the bounds of sets that are finished. */
  readonly bounds: Bounds;
}

export type Task =
  | { readonly kind: "improve"; readonly set: number }
  | { readonly kind: "decide"; readonly set: number; readonly vertices: number }
  | Obligation;

export interface Answer {
  /** A lemma as its line, with its number of vertices. */
  readonly line?: string;
  readonly vertices?: number;
  readonly uncovered?: number[];
  readonly fault?: string;
}

function checked({ radii, bounds }: Shared, lemma?: Lemma): Answer {
  if (!lemma) return {};
  const line = JSON.stringify(lemma);
  const fault = obligationFault(radii, bounds, { kind: "check", line });
  if (fault) throw new Error(`the search found a lemma that does not hold: ${fault}`);
  return { line, vertices: lemma.vertices };
}

export function perform(shared: Shared, task: Task): Answer {
  const { radii, bounds } = shared;
  if (task.kind === "improve") return checked(shared, improveSet(radii, bounds, task.set));
  if (task.kind !== "decide") return { fault: obligationFault(radii, bounds, task) };
  const { lemma, uncovered } = decideSet(radii, bounds, task.set, task.vertices);
  return { ...checked(shared, lemma), uncovered };
}
