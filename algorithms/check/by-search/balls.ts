/** The checker's own tables of all balls, for the certificates that it checks by a search. */
import type { Graph } from "../../../graph/graph.ts";

/** Past these, the tables would take gigabytes, and the radii would not fit the bits of a word. */
const MOST_VERTICES = 4096;
const MOST_ROUNDS = 30;

export function sizeFault({ n }: Graph, rounds: number): string | undefined {
  return n > MOST_VERTICES || rounds > MOST_ROUNDS
    ? `its search takes at most ${MOST_VERTICES} vertices and ${MOST_ROUNDS} rounds`
    : undefined;
}

export function ones(word: number): number {
  const twos = word - ((word >>> 1) & 0x55555555);
  const fours = (twos & 0x33333333) + ((twos >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Words in a set of so many bits: a multiple of four, as the loops take four at a time. */
export const wordsFor = (bits: number): number => 4 * Math.ceil(bits / 128);

/** For each radius, the balls' sets one after another. Bit i of a set says whether the ball holds `owners[i]`. */
export function ballSets(
  { n, offsets, targets }: Graph,
  owners: readonly number[],
  radii: number,
): Int32Array[] {
  const words = wordsFor(owners.length);
  const sets = [new Int32Array(n * words)];
  for (const [bit, v] of owners.entries()) sets[0][v * words + (bit >> 5)] |= 1 << (bit & 31);
  while (sets.length < radii) {
    const smaller = sets[sets.length - 1];
    const larger = smaller.slice();
    for (let v = 0; v < n; v++) {
      for (let e = offsets[v]; e < offsets[v + 1]; e++) {
        for (let to = v * words, from = targets[e] * words, end = to + words; to < end; to += 4, from += 4) {
          larger[to] |= smaller[from];
          larger[to + 1] |= smaller[from + 1];
          larger[to + 2] |= smaller[from + 2];
          larger[to + 3] |= smaller[from + 3];
        }
      }
    }
    sets.push(larger);
  }
  return sets;
}

/** The set of the bits 0 … count − 1. */
export function fullSet(count: number): Int32Array {
  const set = new Int32Array(wordsFor(count));
  for (let bit = 0; bit < count; bit++) set[bit >> 5] |= 1 << (bit & 31);
  return set;
}

/** How many members of `set` the ball round `centre` holds. Three words are added as binary digits, to count two. */
export function common(balls: Int32Array, centre: number, set: Int32Array): number {
  let count = 0;
  let odd = 0;
  for (let i = 0, at = centre * set.length; i < set.length; i += 2, at += 2) {
    const a = balls[at] & set[i];
    const b = balls[at + 1] & set[i + 1];
    count += ones((a & b) | (odd & (a ^ b)));
    odd ^= a ^ b;
  }
  return 2 * count + ones(odd);
}

export function without(set: Int32Array, balls: Int32Array, centre: number, rest: Int32Array): Int32Array {
  for (let i = 0, at = centre * set.length; i < set.length; i++) rest[i] = set[i] & ~balls[at + i];
  return rest;
}
