import type { Certificate } from "./certificate.ts";

/**
 * How a caller shares one check among threads; the checker starts none. Every thread checks the same certificate, and
 * calls its `Claim` once before each part, in the same order. For each part, the call must be true on exactly one
 * thread, which checks that part while the others skip it. The proof holds if no thread finds a fault.
 */
export type Claim = () => boolean;

/** The claim of a thread that works alone. */
export const claimAll: Claim = () => true;

/** Only these kinds have parts to share. One thread checks any other. */
export const hasParts = ({ kind }: Certificate): boolean =>
  ["cases", "branch-and-bound", "largest-first"].includes(kind);
