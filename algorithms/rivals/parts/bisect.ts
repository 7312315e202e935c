import type { Steps } from "../../../graph/steps.ts";
import type { Context } from "../../algorithm.ts";

/** Gives the centres of the radii k − 1, k − 2, … of a cover, or undefined if the guess k fails. */
export type Attempt = (guess: number) => Steps<number[] | undefined>;

/**
 * The cover of the last guess that succeeds, if any does. The middle is rounded down. A success lowers the top to
 * k − 1, and a failure raises the bottom to k + 1.
 */
export function* bisect(
  [bottom, top]: [number, number],
  attempt: Attempt,
  improved: Context["improved"],
): Steps<number[] | undefined> {
  let cover: number[] | undefined;
  while (bottom <= top) {
    const guess = (bottom + top) >> 1;
    const activators = yield* attempt(guess);
    if (activators) {
      cover = activators;
      top = guess - 1;
      improved({ activators });
    } else bottom = guess + 1;
  }
  return cover;
}
