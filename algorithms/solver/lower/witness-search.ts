/**
 * Decides whether k rounds can burn a few witnesses. If they cannot, b > k. If they can, the cover either
 * burns the whole graph or shows the next witness. This settles graphs of small diameter with a few dozen
 * witnesses, and gives up where the search grows large.
 */
import { degree } from "../../../graph/graph.ts";
import { bitCount } from "../../../graph/traversal/multi-bfs.ts";
import type { Bracket, Strategy } from "../bracket.ts";
import type { Witness, WitnessTable } from "./witnesses.ts";

/** A set of witnesses is two words of this many bits. */
const WORD = 26;
/** Used radii are the bits of one word. */
const MOST_ROUNDS = 30;
/** The work of one search, past which the checker's plainer search could become slow. */
const MOST_WORK = 3e6;

/** The witnesses that one ball holds. */
interface Mask {
  readonly low: number;
  readonly high: number;
  readonly centre: number;
}

/** For each radius, the masks that lie inside no other. Among equals, the centre of the highest degree. */
class MaskTable {
  readonly witnesses: Witness[] = [];
  readonly masks: Mask[][] = [];
  /** By radius and centre. */
  readonly #low: Int32Array[] = [];
  readonly #high: Int32Array[] = [];
  readonly #bracket: Bracket;

  constructor(bracket: Bracket) {
    this.#bracket = bracket;
  }

  add(witness: Witness): void {
    this.witnesses.push(witness);
    for (let radius = 0; radius < this.masks.length; radius++) this.#enter(this.witnesses.length - 1, radius);
  }

  extendTo(rounds: number): void {
    for (let radius = this.masks.length; radius < rounds; radius++) {
      this.masks.push([]);
      this.#low.push(new Int32Array(this.#bracket.graph.n));
      this.#high.push(new Int32Array(this.#bracket.graph.n));
      for (let index = 0; index < this.witnesses.length; index++) this.#enter(index, radius);
    }
  }

  #enter(index: number, radius: number): void {
    const { graph, budget } = this.#bracket;
    const { ball, ballSize } = this.witnesses[index];
    const lows = this.#low[radius];
    const highs = this.#high[radius];
    const word = index < WORD ? lows : highs;
    let fresh: Mask[] = [];
    let work = 0;
    for (let j = ballSize[radius] - 1; j >= 0; j--) {
      const centre = ball[j];
      word[centre] |= 1 << (index % WORD);
      const low = lows[centre];
      const high = highs[centre];
      let at = 0;
      while (at < fresh.length && ((low & ~fresh[at].low) | (high & ~fresh[at].high)) !== 0) at++;
      work += at + 3;
      if (at === fresh.length) {
        fresh = fresh.filter((mask) => ((mask.low & ~low) | (mask.high & ~high)) !== 0);
        fresh.push({ low, high, centre });
      } else if (
        fresh[at].low === low &&
        fresh[at].high === high &&
        degree(graph, centre) > degree(graph, fresh[at].centre)
      ) {
        fresh[at] = { low, high, centre };
      }
    }
    const outside = (old: Mask): boolean =>
      fresh.every(({ low, high }) => ((old.low & ~low) | (old.high & ~high)) !== 0);
    budget.spent += work + fresh.length * this.masks[radius].length;
    this.masks[radius] = [...this.masks[radius].filter(outside), ...fresh];
  }
}

/** Centres by radius (−1 if unused) that cover all witnesses; null if there are none; undefined on giving up. */
function findCover(
  { masks, witnesses }: MaskTable,
  rounds: number,
  bracket: Bracket,
): number[] | null | undefined {
  const centres = new Array<number>(rounds).fill(-1);
  const failed = new Map<number, Set<number>>();
  let work = 0;

  const search = (low: number, high: number, used: number): boolean => {
    if ((low | high) === 0) return true;
    const key = high * 2 ** WORD + low;
    if (work > MOST_WORK || failed.get(used)?.has(key)) return false;
    const size = (mask: Mask): number => bitCount(mask.low & low) + bitCount(mask.high & high);
    const free = centres.map((_, radius) => radius).filter((radius) => ((used >> radius) & 1) === 0);
    const most = free.map((radius) => masks[radius].reduce((best, mask) => Math.max(best, size(mask)), 0));
    // How far the balls may fall short of their best in all, and still add up.
    const slack = most.reduce((sum, each) => sum + each, -bitCount(low) - bitCount(high));
    work += 50 + 3 * free.reduce((sum, radius) => sum + masks[radius].length, 0);

    const options: { radius: number; low: number; high: number; centre: number; size: number }[] = [];
    const optionCount = new Int32Array(2 * WORD);
    for (const [i, radius] of slack < 0 ? [] : free.entries()) {
      const first = options.length;
      const useful = masks[radius]
        .filter((mask) => size(mask) >= Math.max(1, most[i] - slack))
        .map((mask) => ({
          radius,
          low: mask.low & low,
          high: mask.high & high,
          centre: mask.centre,
          size: size(mask),
        }))
        .sort((a, b) => b.size - a.size);
      for (const option of useful) {
        let at = first;
        while (
          at < options.length &&
          ((option.low & ~options[at].low) | (option.high & ~options[at].high)) !== 0
        )
          at++;
        work += at - first + 10;
        if (at < options.length) continue;
        options.push(option);
        for (let rest = option.low; rest !== 0; rest &= rest - 1)
          optionCount[31 - Math.clz32(rest & -rest)]++;
        for (let rest = option.high; rest !== 0; rest &= rest - 1)
          optionCount[WORD + 31 - Math.clz32(rest & -rest)]++;
      }
    }
    const holds = (set: { low: number; high: number }, index: number): boolean =>
      (((index < WORD ? set.low : set.high) >> (index % WORD)) & 1) === 1;
    let hardest = -1;
    for (let index = 0; index < witnesses.length; index++) {
      if (holds({ low, high }, index) && (hardest < 0 || optionCount[index] < optionCount[hardest]))
        hardest = index;
    }
    const shortfall = (option: { radius: number; size: number }): number =>
      most[free.indexOf(option.radius)] - option.size;
    const choices = options
      .filter((option) => holds(option, hardest))
      .sort((a, b) => shortfall(a) - shortfall(b));
    for (const option of choices) {
      if (!search(low & ~option.low, high & ~option.high, used | (1 << option.radius))) continue;
      centres[option.radius] = option.centre;
      return true;
    }
    failed.set(used, (failed.get(used) ?? new Set<number>()).add(key));
    return false;
  };

  const count = witnesses.length;
  const found = search(2 ** Math.min(WORD, count) - 1, 2 ** Math.max(0, count - WORD) - 1, 0);
  bracket.budget.spent += 2 * work;
  if (found) return centres;
  return work > MOST_WORK ? undefined : null;
}

export function* searchWitnesses(bracket: Bracket, table: WitnessTable): Strategy {
  const masks = new MaskTable(bracket);
  while (!bracket.closed && bracket.lower <= MOST_ROUNDS) {
    const rounds = bracket.lower;
    masks.extendTo(rounds);
    const centres = findCover(masks, rounds, bracket);
    if (centres === undefined) return;
    if (centres === null) {
      bracket.prove({
        kind: "witnesses",
        bound: rounds + 1,
        vertices: masks.witnesses.map(({ vertex }) => vertex),
      });
    } else {
      // Radii that the witnesses leave unused take the best plan's centres, the largest first.
      let spare = 0;
      for (let radius = rounds - 1; radius >= 0; radius--)
        if (centres[radius] < 0) centres[radius] = bracket.activators[spare++];
      if (bracket.offerCover(centres) <= rounds) return;
      const witness = masks.witnesses.length < 2 * WORD ? table.get(bracket.fire.last) : undefined;
      if (!witness) return;
      masks.add(witness);
    }
    yield;
  }
}
