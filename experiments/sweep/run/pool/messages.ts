import type { AlgorithmSource, InputFile, PlannedGraph, Settings } from "../../plan/experiment.ts";
import type { GraphFacts, Outcome } from "../outcome.ts";
import type { Question } from "../questions.ts";

/** One graph, built once, and the algorithms to run on it in turn. */
export interface Job {
  /** The output folder, which holds the results that are imported. */
  readonly folder: string;
  readonly graph: PlannedGraph;
  readonly algorithms: readonly AlgorithmSource[];
  readonly settings: Settings;
}

/** Only loads a module. The answer is "resumed" or "unbuilt". */
export interface LoadJob {
  readonly module: InputFile;
}

/** Work on one graph other than its runs. The worker sends "answered", or "unbuilt" if it fails. */
export interface QuestionJob {
  readonly question: Question;
}

export interface Built {
  readonly facts: GraphFacts;
  readonly shape?: string;
  readonly graphSeconds: number;
}

/** For each job a worker sends "built" or "unbuilt", and after "built" one "ran" an algorithm. */
export type Report =
  | ({ readonly kind: "built" } & Built)
  | { readonly kind: "unbuilt"; readonly cause: string }
  /** The time that follows is the harness's, and not the algorithm's; and the other way round. */
  | { readonly kind: "paused" | "resumed" }
  | { readonly kind: "ran"; readonly outcome: Outcome }
  | { readonly kind: "answered"; readonly answer: unknown };

/** What the watchdog writes to its own pipe before it ends a worker. */
export const OVER_MEMORY = "memory";
export const WATCHDOG_DESCRIPTOR = 4;
