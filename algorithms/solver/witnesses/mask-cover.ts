/**
 * Covers a few witnesses by one ball of each radius: a depth-first search that branches on the witness with the
 * fewest options.
 */
import { bitCount } from "../../../graph/traversal/multi-bfs.ts";

/** A set of witnesses is two words of this many bits. */
export const WORD = 26;
/** A search gives up after this much work, past which the checker's plainer search could become slow. */
const MAX_WORK = 3e6;

/** The witnesses that one ball holds. */
export interface Mask {
  readonly low: number;
  readonly high: number;
  readonly centre: number;
}

/** A ball, cut down to the witnesses that are left. */
interface Option extends Mask {
  readonly radius: number;
  /** The ball holds this many witnesses fewer than the best ball of its radius. */
  readonly shortfall: number;
}

const holds = (low: number, high: number, index: number): boolean =>
  (((index < WORD ? low : high) >> (index % WORD)) & 1) === 1;

export class MaskCover {
  work = 0;
  readonly #masks: readonly (readonly Mask[])[];
  readonly #count: number;
  readonly #centres: number[];
  /** This maps each set of used radii to the sets of witnesses that the other radii cannot cover. */
  readonly #failed = new Map<number, Set<number>>();

  /** `masks` are by radius. */
  constructor(masks: readonly (readonly Mask[])[], witnesses: number) {
    this.#masks = masks;
    this.#count = witnesses;
    this.#centres = masks.map(() => -1);
  }

  /**
   * Returns centres by radius (−1 if unused) that cover all witnesses, null if there are none, and undefined if it
   * gives up.
   */
  run(): number[] | null | undefined {
    const count = this.#count;
    if (this.#search(2 ** Math.min(WORD, count) - 1, 2 ** Math.max(0, count - WORD) - 1, 0))
      return this.#centres;
    return this.work > MAX_WORK ? undefined : null;
  }

  /** Lists the balls that can be part of a cover, without those that lie inside another of their radius. */
  #options(low: number, high: number, used: number): Option[] {
    const masks = this.#masks;
    const size = (mask: Mask): number => bitCount(mask.low & low) + bitCount(mask.high & high);
    const free = masks.map((_, radius) => radius).filter((radius) => ((used >> radius) & 1) === 0);
    const most = free.map((radius) => masks[radius].reduce((best, mask) => Math.max(best, size(mask)), 0));
    // How far the balls may fall short of their best in all, and still add up.
    const slack = most.reduce((sum, each) => sum + each, -bitCount(low) - bitCount(high));
    this.work += 50 + 3 * free.reduce((sum, radius) => sum + masks[radius].length, 0);

    const options: Option[] = [];
    for (const [i, radius] of slack < 0 ? [] : free.entries()) {
      const first = options.length;
      const useful = masks[radius]
        .filter((mask) => size(mask) >= Math.max(1, most[i] - slack))
        .map((mask) => ({
          radius,
          low: mask.low & low,
          high: mask.high & high,
          centre: mask.centre,
          shortfall: most[i] - size(mask),
        }))
        .sort((a, b) => a.shortfall - b.shortfall);
      for (const option of useful) {
        let at = first;
        while (
          at < options.length &&
          ((option.low & ~options[at].low) | (option.high & ~options[at].high)) !== 0
        )
          at++;
        this.work += at - first + 10;
        if (at === options.length) options.push(option);
      }
    }
    return options;
  }

  /** Returns the uncovered witness that has the fewest options. */
  #hardest(low: number, high: number, options: readonly Option[]): number {
    const count = new Int32Array(2 * WORD);
    for (const option of options) {
      for (let rest = option.low; rest !== 0; rest &= rest - 1) count[31 - Math.clz32(rest & -rest)]++;
      for (let rest = option.high; rest !== 0; rest &= rest - 1)
        count[WORD + 31 - Math.clz32(rest & -rest)]++;
    }
    let hardest = -1;
    for (let index = 0; index < this.#count; index++)
      if (holds(low, high, index) && (hardest < 0 || count[index] < count[hardest])) hardest = index;
    return hardest;
  }

  #search(low: number, high: number, used: number): boolean {
    if ((low | high) === 0) return true;
    const key = high * 2 ** WORD + low;
    if (this.work > MAX_WORK || this.#failed.get(used)?.has(key)) return false;
    const options = this.#options(low, high, used);
    const hardest = this.#hardest(low, high, options);
    const choices = options
      .filter((option) => holds(option.low, option.high, hardest))
      .sort((a, b) => a.shortfall - b.shortfall);
    for (const option of choices) {
      if (!this.#search(low & ~option.low, high & ~option.high, used | (1 << option.radius))) continue;
      this.#centres[option.radius] = option.centre;
      return true;
    }
    this.#failed.set(used, (this.#failed.get(used) ?? new Set<number>()).add(key));
    return false;
  }
}
