/**
 * Sets of bits that lie side by side in one array of words. A set is given by the index of its first word, and its
 * length is a positive multiple of `WORDS_PER_BLOCK`. Where WebAssembly runs, it does the work about four times as fast.
 */
import { compiledBitSets } from "./compiled.ts";
import { PlainBitSets } from "./plain.ts";

export const WORDS_PER_BLOCK = 4;

export interface BitSets {
  /** Gives the array, with room for at least so many words. Earlier arrays must not be used after that. */
  reserve(words: number): Int32Array;
  /** The size of the intersection. */
  readonly countCommon: (a: number, b: number, length: number) => number;
  /** These two write their result to the set at `to`. */
  readonly unite: (to: number, a: number, b: number, length: number) => void;
  readonly subtract: (to: number, a: number, b: number, length: number) => void;
}

export const wordsFor = (bits: number): number =>
  WORDS_PER_BLOCK * Math.max(1, Math.ceil(bits / (32 * WORDS_PER_BLOCK)));

let shared: BitSets | undefined;

/** Each thread has one array for all its callers, so a caller must be done with its sets before it lets another run. */
export function bitSets(): BitSets {
  shared ??= compiledBitSets() ?? new PlainBitSets();
  return shared;
}
