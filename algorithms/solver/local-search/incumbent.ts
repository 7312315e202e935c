/**
 * The weights keep driving a local search on, also out of a good arrangement of its large balls, which it then seldom finds
 * again. So it goes back to the best arrangement once it has done clearly worse for a while, and keeps its new weights.
 * On the square grid of side 100, that finds a cover in about a fifth of the steps.
 */
import type { Cover } from "./cover.ts";

/** An arrangement is judged by the witnesses that were uncovered in this many steps, since single steps vary widely. */
const WINDOW = 2000;
/** The search goes back after a window that is this many times as bad as the best. */
const TOLERANCE = 1.5;
/** The best window counts as this much worse after each further one. Without that, the search keeps going back to a dead end. */
const AGEING = 1.03;

export class Incumbent {
  #centres: number[] = [];
  #leastMissed = Infinity;
  #missed = 0;
  #steps = 0;

  /** Counts one step. It returns the centres to go back to, if it is time to. */
  afterStep({ centres, uncovered }: Cover): readonly number[] | undefined {
    this.#missed += uncovered.length;
    if (++this.#steps % WINDOW !== 0) return undefined;
    const missed = this.#missed;
    this.#missed = 0;
    this.#leastMissed *= AGEING;
    if (missed < this.#leastMissed) [this.#leastMissed, this.#centres] = [missed, [...centres]];
    return missed > TOLERANCE * this.#leastMissed ? this.#centres : undefined;
  }
}
