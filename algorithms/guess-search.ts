/**
 * Binary search over guesses, where `highest` is sure to succeed. Success need not be monotone, so the answer
 * is the guess that the search ends on: it succeeds, and it is 1 or the guess below it failed.
 */
export function searchGuesses<Outcome extends { readonly succeeded: boolean }>(
  highest: number,
  attempt: (guess: number) => Outcome,
): { guess: number; success: Outcome; failure?: Outcome } {
  let low = 1;
  let high = Math.max(1, highest);
  let success: Outcome | undefined;
  let failure: Outcome | undefined;
  while (low < high) {
    const guess = (low + high) >> 1;
    const outcome = attempt(guess);
    if (outcome.succeeded) [high, success] = [guess, outcome];
    else [low, failure] = [guess + 1, outcome];
  }
  return { guess: high, success: success ?? attempt(high), failure };
}
