/** Remembers keys of a fixed number of words. It is a hash table that compares whole keys, and several times as fast as a `Set` of strings. */
export class Seen {
  size = 0;
  readonly #length: number;
  /** Key i is the i-th run of `#length` words. */
  #keys: Int32Array;
  /** A slot holds one more than the number of a key, or 0 if it is free. At least half the slots are free. */
  #slots = new Int32Array(32);

  constructor(length: number) {
    this.#length = length;
    this.#keys = new Int32Array((length * this.#slots.length) / 2);
  }

  /** Adds the key that begins at `words[at]`, and tells whether it is new. */
  add(words: Int32Array, at = 0): boolean {
    const slot = this.#slotOf(words, at);
    if (this.#slots[slot] !== 0) return false;
    for (let i = 0; i < this.#length; i++) this.#keys[this.size * this.#length + i] = words[at + i];
    this.#slots[slot] = ++this.size;
    if (2 * this.size === this.#slots.length) this.#grow();
    return true;
  }

  /** Finds the slot that holds the key, or else the free one where it belongs. */
  #slotOf(words: Int32Array, at: number): number {
    const [length, keys, slots] = [this.#length, this.#keys, this.#slots];
    let hash = 0;
    for (let i = 0; i < length; i++) hash = Math.imul((hash >>> 15) ^ hash ^ words[at + i], 0x9e3779b1);
    for (let slot = hash >>> (Math.clz32(slots.length) + 1); ; slot = (slot + 1) & (slots.length - 1)) {
      if (slots[slot] === 0) return slot;
      const start = (slots[slot] - 1) * length;
      let same = 0;
      while (same < length && keys[start + same] === words[at + same]) same++;
      if (same === length) return slot;
    }
  }

  #grow(): void {
    const keys = new Int32Array(2 * this.#keys.length);
    keys.set(this.#keys);
    this.#keys = keys;
    this.#slots = new Int32Array(2 * this.#slots.length);
    for (let i = 0; i < this.size; i++) this.#slots[this.#slotOf(keys, i * this.#length)] = i + 1;
  }
}
