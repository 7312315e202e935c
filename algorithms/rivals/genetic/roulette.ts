import type { Random } from "../../../graph/random.ts";

/** Draws an index with chance proportional to its weight. Some weight is above 0. */
export class Roulette {
  /** Entry i is the sum of the weights before i. */
  readonly #before: Float64Array;

  constructor(weights: ArrayLike<number>) {
    this.#before = new Float64Array(weights.length + 1);
    for (let i = 0; i < weights.length; i++) this.#before[i + 1] = this.#before[i] + weights[i];
  }

  get total(): number {
    return this.#before[this.#before.length - 1];
  }

  draw(random: Random): number {
    return this.#indexAt(random.fraction() * this.total);
  }

  drawOtherThan(taken: number, random: Random): number {
    const weight = this.#before[taken + 1] - this.#before[taken];
    const point = random.fraction() * (this.total - weight);
    return this.#indexAt(point < this.#before[taken] ? point : point + weight);
  }

  #indexAt(point: number): number {
    let low = 0;
    let high = this.#before.length - 2;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (point < this.#before[middle + 1]) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
