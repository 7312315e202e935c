/** Threads that search together. Thread 0 gives the answer, and the others help it. Vertices are those of the packed graph. */
import type { Certificate } from "./check/certificate.ts";

/** The best that a thread knows. Only thread 0 holds the proof of `lower`. */
export interface BoundUpdate {
  readonly kind: "bounds";
  readonly activators: readonly number[];
  readonly lower: number;
}

/** A node of a search tree that thread 0 lends to a helper. */
export interface SubtreeTask {
  readonly kind: "subtree";
  readonly id: number;
  /** The name of the method whose tree it is, and the number of rounds that the tree is to rule out. */
  readonly method: string;
  readonly rounds: number;
  readonly node: unknown;
}

export interface SubtreeResult {
  readonly kind: "searched";
  readonly id: number;
  /** It is missing if the helper did not search the subtree, or found a cover in it. */
  readonly searched?: unknown;
}

export type TeamMessage = BoundUpdate | SubtreeTask | SubtreeResult;

export interface Team {
  readonly threadIndex: number;
  /** The number of helpers that are running. They have the indices from 1 on. */
  readonly helpers: number;
  /** A helper's message goes to thread 0. That of thread 0 goes to the helper named, or else to all. */
  publish(message: TeamMessage, threadIndex?: number): void;
  poll(): TeamMessage[];
  /** Waits a moment, for a helper that has nothing to do. */
  idle?(): void;
  /** Ends the search, and checks a certificate of the original graph on all threads. False means that it has to be checked alone. */
  confirms?(certificate: Certificate): boolean;
}
