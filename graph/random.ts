import alea from "seedrandom/lib/alea.js";

/**
 * All randomness comes from here. The stream is `alea`, keyed by the whole identity of what it makes:
 * seedrandom's default generator cycles short keys, so that "1" and "11" would give the same stream.
 * Users of it keep to exactly rounded arithmetic (no `Math.pow`, `exp` or `log`), so that a seed means
 * the same on every engine.
 */
export class Random {
  /** Uniform in [0, 1). */
  readonly fraction: () => number;

  constructor(...identity: (string | number)[]) {
    this.fraction = alea(JSON.stringify(identity));
  }

  /** Uniform in 0 … count − 1. */
  below(count: number): number {
    return Math.floor(this.fraction() * count);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** In 1 … most, with each doubling about as likely as any other. */
  scale(most: number): number {
    const from = 1 << this.below(32 - Math.clz32(most));
    return from + this.below(Math.min(from, most - from + 1));
  }

  permutation(count: number): Int32Array {
    const order = new Int32Array(count);
    for (let i = 0; i < count; i++) {
      const j = this.below(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }
}
