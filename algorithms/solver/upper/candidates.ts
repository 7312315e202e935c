import type { Witness } from "../witnesses.ts";

/** The centres that are still in the running for a move, each with the weight that it would miss. */
export class Candidates {
  readonly centres: Int32Array;
  readonly #missed: Int32Array;
  count = 0;

  constructor(n: number) {
    this.centres = new Int32Array(n);
    this.#missed = new Int32Array(n);
  }

  start(ball: Int32Array, size: number): void {
    this.centres.set(ball.subarray(0, size));
    this.#missed.fill(0, 0, size);
    this.count = size;
  }

  /** Charges the centres that miss a witness, and drops those that now miss too much. False if none is left. */
  charge(distance: Witness["distance"], radius: number, weight: number, allowed: number): boolean {
    const { centres, count } = this;
    const missed = this.#missed;
    let kept = 0;
    // Sign bits stand in for comparisons, whose outcomes here are too random to predict.
    for (let j = 0; j < count; j++) {
      const total = missed[j] + (weight & ((radius - distance[centres[j]]) >> 31));
      centres[kept] = centres[j];
      missed[kept] = total;
      kept += (total - allowed - 1) >>> 31;
    }
    this.count = kept;
    return kept > 0;
  }

  /** Keeps the centres that miss least, and returns how much that is. */
  keepBest(): number {
    const { centres, count } = this;
    const missed = this.#missed;
    let least = missed[0];
    let kept = 0;
    for (let j = 0; j < count; j++) {
      if (missed[j] < least) {
        least = missed[j];
        kept = 0;
      }
      if (missed[j] === least) centres[kept++] = centres[j];
    }
    this.count = kept;
    return least;
  }
}
