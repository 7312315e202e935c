/** The beta distribution, and Student's t, which follows from it. */

/** Stirling's series, after Γ(x) = Γ(x + 1) / x has made x large enough for it. */
function logGamma(x: number): number {
  if (x < 20) return logGamma(x + 1) - Math.log(x);
  const series = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5);
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series;
}

/** The chance that a Beta(a, b) variable is at most x, by the hypergeometric series of the incomplete beta function. */
export function betaChance(x: number, a: number, b: number): number {
  // The terms fall from the start only on this side of the distribution's centre.
  if (x > (a + 1) / (a + b + 2)) return 1 - lowerTail(1 - x, b, a);
  return lowerTail(x, a, b);
}

function lowerTail(x: number, a: number, b: number): number {
  let sum = 0;
  for (let k = 0, term = 1; term > Number.EPSILON * sum; k++) {
    sum += term;
    term *= (x * (a + b + k)) / (a + 1 + k);
  }
  const logBeta = logGamma(a) + logGamma(b) - logGamma(a + b);
  return (Math.exp(a * Math.log(x) + b * Math.log1p(-x) - logBeta) * sum) / a;
}

const BISECTIONS = 60;

/** The x at which `betaChance` reaches this chance. */
export function betaQuantile(chance: number, a: number, b: number): number {
  let [low, high] = [0, 1];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (betaChance(middle, a, b) < chance) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** The t that |T| stays below with this chance. It uses that T² / (T² + degrees) is Beta(1/2, degrees/2). */
export function studentCriticalValue(chance: number, degrees: number): number {
  const x = betaQuantile(chance, 1 / 2, degrees / 2);
  return Math.sqrt((degrees * x) / (1 - x));
}
