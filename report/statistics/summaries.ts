/** What describes a list of numbers, and how many digits of it are kept. */

export interface Spread {
  readonly count: number;
  readonly min: number;
  readonly q1: number;
  readonly median: number;
  readonly q3: number;
  readonly max: number;
}

/** Interpolates linearly between the two nearest of the sorted values, as R and NumPy do by default. */
function quantile(sorted: ArrayLike<number>, share: number): number {
  const position = share * (sorted.length - 1);
  const below = Math.floor(position);
  return below === position
    ? sorted[below]
    : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
}

/** Needs at least one value. */
export function spreadOf(values: readonly number[]): Spread {
  const sorted = new Float64Array(values).sort();
  const [min, q1, median, q3, max] = [0, 0.25, 0.5, 0.75, 1].map((share) => quantile(sorted, share));
  return { count: sorted.length, min, q1, median, q3, max };
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The sample standard deviation. Needs at least two values. */
export function deviation(values: readonly number[]): number {
  const centre = mean(values);
  return Math.sqrt(values.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (values.length - 1));
}

/** Four significant digits, so that data files do not carry rounding noise. */
export function tidy(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(4));
}

/** Ten significant digits: all that was measured, without the noise of floating point. */
export const precise = (value: number): number =>
  Number.isInteger(value) ? value : Number(value.toPrecision(10));
