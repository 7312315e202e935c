/** The obvious loops, for a machine on which WebAssembly cannot run. */

export function bitCount(word: number): number {
  const twos = word - ((word >>> 1) & 0x55555555);
  const fours = (twos & 0x33333333) + ((twos >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export class PlainBitSets {
  #words = new Int32Array(0);

  reserve(words: number): Int32Array {
    if (this.#words.length < words) this.#words = new Int32Array(words);
    return this.#words;
  }

  readonly countCommon = (a: number, b: number, length: number): number => {
    const words = this.#words;
    let count = 0;
    for (let i = 0; i < length; i++) count += bitCount(words[a + i] & words[b + i]);
    return count;
  };

  readonly unite = (to: number, a: number, b: number, length: number): void => {
    const words = this.#words;
    for (let i = 0; i < length; i++) words[to + i] = words[a + i] | words[b + i];
  };

  readonly subtract = (to: number, a: number, b: number, length: number): void => {
    const words = this.#words;
    for (let i = 0; i < length; i++) words[to + i] = words[a + i] & ~words[b + i];
  };
}
