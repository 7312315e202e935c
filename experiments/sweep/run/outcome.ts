import type { Facts } from "../../../algorithms/answer/bounds-of-graph.ts";
import type { Measurement } from "../../../algorithms/answer/measure-plan.ts";
import type { KeyedFacts } from "../../language/facts.ts";
import type { Status } from "../plan/schema.ts";

export interface GraphFacts extends Omit<Facts, "certificate">, Omit<KeyedFacts, keyof Facts> {
  /** How its file was read. */
  readonly notes?: readonly string[];
  /** Set for a family of the user's, which alone could give another graph next time. */
  readonly graphHash?: string;
}

export interface Timing {
  /** The algorithm alone: the median of `samples` runs. */
  readonly seconds: number;
  readonly samples: number;
  /** Simulating the plan and checking its certificate. */
  readonly checkSeconds?: number;
  /** Finding and measuring, from the graph alone, a decomposition of the kind that the algorithm takes as given. */
  readonly decompositionSeconds?: number;
}

/** How one algorithm fared on one graph. A run that gave no plan has no measurement. */
export type Outcome = Partial<Measurement> & {
  readonly algorithm: string;
  readonly status: Status;
  readonly note: string;
  readonly timing?: Timing;
  /** Rounds that were taken from elsewhere without a sequence. They prove nothing. */
  readonly reportedRounds?: number;
};

/** A line of runs.jsonl. */
export type RunRecord = Outcome & {
  /** See `runKey`. */
  readonly key: string;
  readonly graph: string;
  readonly options?: string;
  readonly trial?: number;
  /** The time and memory limits it ran under. A failure is reused only under the same ones. */
  readonly limits: string;
  /** Missing if the graph could not be built. */
  readonly facts?: GraphFacts;
  /** See `hashShape`. It is no part of `facts`, which must equal those of stored runs without it. */
  readonly shape?: string;
  /** Building the graph and finding its facts. */
  readonly graphSeconds?: number;
  /** The hash of the rest of its line. */
  readonly seal?: string;
};
