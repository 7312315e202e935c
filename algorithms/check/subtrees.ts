/** Cuts a cover proof into the subtrees that threads claim. It reads only the tree's shape, and weighs nothing. */
import type { Claim } from "./claim.ts";

/** A subtree that is claimed whole has at most one in so many of the proof's steps, or is a leaf. */
const MIN_SUBTREES = 256;

/** Stands in the place of a subtree that other threads check. */
export const ON_OTHER_THREADS = -1;

type Shape = { readonly radius: number } | { readonly ends?: boolean };

/** For each step, the first step after its subtree. It is undefined unless the steps are marked, and form one tree. */
function subtreeEnds(steps: readonly Shape[]): Int32Array | undefined {
  const ends = new Int32Array(steps.length);
  for (let at = steps.length - 1; at >= 0; at--) {
    const step = steps[at];
    if (!("radius" in step) && step.ends === undefined) return undefined;
    const children = "radius" in step ? 2 : step.ends ? 0 : 1;
    ends[at] = at + 1;
    for (let child = 0; child < children; child++) {
      if (ends[at] === steps.length) return undefined;
      ends[at] = ends[ends[at]];
    }
  }
  return ends[0] === steps.length ? ends : undefined;
}

/** The first steps of the maximal subtrees that are small enough. Every leaf lies in one of them. */
function* smallSubtrees(ends: Int32Array): Generator<number> {
  const maxSteps = Math.ceil(ends.length / MIN_SUBTREES);
  for (let at = 0; at < ends.length; ) {
    if (ends[at] - at > maxSteps) at++;
    else {
      yield at;
      at = ends[at];
    }
  }
}

/**
 * The indices of the steps that this thread checks, in preorder: the subtrees that it claims, and their ancestors.
 * Every step lies in or above some subtree, so some thread checks it. A proof of unknown shape is claimed whole.
 */
export function* claimedSteps(steps: readonly Shape[], claim: Claim): Generator<number> {
  const ends = subtreeEnds(steps);
  if (!ends) return yield* claim() ? steps.keys() : [ON_OTHER_THREADS];
  let at = 0;
  for (const first of smallSubtrees(ends)) {
    if (!claim()) continue;
    while (at < ends[first]) {
      const liesBefore = ends[at] <= first;
      yield liesBefore ? ON_OTHER_THREADS : at;
      at = liesBefore ? ends[at] : at + 1;
    }
  }
  for (; at < steps.length; at = ends[at]) yield ON_OTHER_THREADS;
}
