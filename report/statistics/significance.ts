/** Whether one algorithm is ahead of another by more than chance. */

/** The two-sided p of the exact sign test: how likely a fair coin is to split at least as unevenly. */
export function signTest(wins: number, losses: number): number {
  const [count, fewer] = [wins + losses, Math.min(wins, losses)];
  // The tail, as its last term times a sum of ratios, which neither overflows nor underflows early.
  let [logLast, sum] = [-count * Math.LN2, 1];
  for (let k = 1; k <= fewer; k++) {
    logLast += Math.log((count - k + 1) / k);
    sum = 1 + (sum * k) / (count - k + 1);
  }
  return Math.min(1, 2 * Math.exp(logLast + Math.log(sum)));
}

/** Holm's correction of p values for multiple comparisons, in their order. */
export function holm(values: readonly number[]): number[] {
  const corrected = [...values];
  let floor = 0;
  for (const [rank, i] of [...values.keys()].sort((a, b) => values[a] - values[b]).entries()) {
    floor = Math.max(floor, Math.min(1, (values.length - rank) * values[i]));
    corrected[i] = floor;
  }
  return corrected;
}

/** How many of these differences are below 0, at it and above it. Means that are equal may differ in their last bits. */
export function signCounts(differences: readonly number[]): number[] {
  return [-1, 0, 1].map(
    (sign) => differences.filter((each) => Math.sign(Math.round(1e9 * each)) === sign).length,
  );
}
