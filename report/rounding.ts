/** The one rule for a result that is written with a fixed number of decimals. */

/** All that floating point can vouch for. */
export const inFull = (value: number): number =>
  Number.isInteger(value) ? value : Number(value.toPrecision(15));

/** To the nearest. Halves go away from 0 as on paper, though 1.005 is a little less in binary. */
export function rounded(value: number, digits: number): string {
  const units = Math.round(inFull(Math.abs(value) * 10 ** digits));
  return `${value < 0 && units > 0 ? "-" : ""}${(units / 10 ** digits).toFixed(digits)}`;
}
