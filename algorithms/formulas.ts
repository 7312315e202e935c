/** The bounds of the paper, in whole-number arithmetic, so that no rounding error can move a ceiling. */

/** ⌈√(numerator / denominator)⌉ */
export function ceilSqrt(numerator: number, denominator = 1): number {
  let root = Math.max(0, Math.floor(Math.sqrt(numerator / denominator)) - 1);
  while (root * root * denominator < numerator) root++;
  return root;
}

/** Theorem 2.1 */
export function denseBound(n: number, delta: number): number {
  return ceilSqrt(24 * n, delta + 1);
}

/** Theorem 3.2, for diameter ≥ 1. It is one too low at diameter 1, and is left so on purpose. */
export function pathBound(diameter: number, pl: number): number {
  return ceilSqrt(diameter - 1) + pl;
}

/** Lemma 4 */
export function treeBound(guess: number, tl: number): number {
  return 2 * guess + 4 * tl + 1;
}

/** The guarantee of `two-hop`, which is not the paper's. */
export function twoHopBound(n: number, delta: number): number {
  return ceilSqrt(6 * n, delta + 1) + 2;
}
