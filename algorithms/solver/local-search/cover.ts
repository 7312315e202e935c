/** One centre for each radius, and how these balls hold some witnesses: vertices that have proved hard to burn. */
import { Bfs } from "../../../graph/traversal/bfs.ts";
import type { Bracket } from "../bracket.ts";

/** Closeness is this less the distance, and 0 beyond the distances that are kept. So a radius must stay below it. */
export const MAX_CLOSENESS = 255;
/** Distances are kept this far beyond the largest radius. */
export const MARGIN = 2;
/** Witnesses go in blocks of one cache line, so that a centre's closeness to all of them lies in few lines. */
export const BLOCK = 64;
/** Beyond either limit, a new witness takes the place of the one that has been covered longest. */
const MAX_WITNESSES = 4096;
const MAX_BYTES = 2 ** 29;
/** A ball adds this, and its radius, to the entry of each witness that it holds. */
const ONE_HOLDER = 2 ** 16;

/** Compares each of a word's four bytes with `least`, which is from 1 to 255, and sets the top bit of those that reach it. */
export function bytesAtLeast(word: number, least: number): number {
  const lowBitsReach = ((word & 0x7f7f7f7f) + Math.imul(128 - (least & 127), 0x01010101)) | 0;
  return (least < 128 ? word | lowBitsReach : word & lowBitsReach) & 0x80808080;
}

export class Cover {
  /** Entry r is the centre of the ball of radius r. */
  centres: number[] = [];
  count = 0;
  /** The closeness of centre c and witness w is at `c * BLOCK + column[w]`. */
  readonly closeness: Uint8Array;
  /** These arrays have an entry for each witness. */
  readonly column: Int32Array;
  readonly vertex: Int32Array;
  readonly weight: Int32Array;
  /** These are the witnesses that no ball holds. */
  readonly uncovered: number[] = [];
  /** Each radius has a list of the witnesses that only its ball holds, and their weight as its loss. */
  own: number[][] = [];
  readonly loss = new Int32Array(MAX_CLOSENESS);
  readonly #closenessWords: Int32Array;
  readonly #holders: Int32Array;
  /** A witness that is on one of the lists has this place there. */
  readonly #place: Int32Array;
  readonly #lastUncovered: Int32Array;
  /** A witness's distances are known up to this radius. */
  readonly #known: Int32Array;
  readonly #bracket: Bracket;
  readonly #bfs: Bfs;
  #time = 0;

  constructor(bracket: Bracket) {
    const { n } = bracket.graph;
    const room =
      BLOCK *
      Math.max(1, Math.min(Math.ceil(Math.min(n, MAX_WITNESSES) / BLOCK), Math.floor(MAX_BYTES / n / BLOCK)));
    this.closeness = new Uint8Array(n * room);
    this.#closenessWords = new Int32Array(this.closeness.buffer);
    this.column = new Int32Array(room).map((_, w) => (w - (w % BLOCK)) * n + (w % BLOCK));
    [this.vertex, this.weight, this.#holders, this.#place, this.#lastUncovered, this.#known] = Array.from(
      { length: 6 },
      () => new Int32Array(room),
    );
    this.#bracket = bracket;
    this.#bfs = new Bfs(bracket.graph);
  }

  holds(centre: number, radius: number, witness: number): boolean {
    return this.closeness[centre * BLOCK + this.column[witness]] >= MAX_CLOSENESS - radius;
  }

  /** Puts all balls in place. It must also follow any change to the weights of covered witnesses. */
  restart(centres: readonly number[]): void {
    this.centres = [...centres];
    this.own = centres.map(() => []);
    this.uncovered.length = 0;
    this.loss.fill(0);
    for (let w = 0; w < this.count; w++) this.#findHolders(w);
    this.#bracket.budget.spent += this.count * centres.length;
  }

  #findHolders(w: number): void {
    const { centres } = this;
    this.#holders[w] = 0;
    for (let radius = 0; radius < centres.length; radius++)
      if (this.holds(centres[radius], radius, w)) this.#holders[w] += ONE_HOLDER + radius;
    this.#enlist(w);
  }

  /** Puts the witness on the list that its holders call for, if any. */
  #enlist(w: number): void {
    const holders = this.#holders[w];
    if (holders >= 2 * ONE_HOLDER) return;
    const list = holders === 0 ? this.uncovered : this.own[holders - ONE_HOLDER];
    this.#place[w] = list.push(w) - 1;
    if (holders > 0) this.loss[holders - ONE_HOLDER] += this.weight[w];
  }

  #delist(w: number): void {
    const holders = this.#holders[w];
    if (holders >= 2 * ONE_HOLDER) return;
    const list = holders === 0 ? this.uncovered : this.own[holders - ONE_HOLDER];
    const last = list[list.length - 1];
    list[this.#place[w]] = last;
    this.#place[last] = this.#place[w];
    list.pop();
    if (holders > 0) this.loss[holders - ONE_HOLDER] -= this.weight[w];
  }

  /** Moves a ball. Few witnesses change sides, so it looks for them four at a time. */
  move(radius: number, centre: number): void {
    const { column, count } = this;
    const words = this.#closenessWords;
    const [from, least] = [this.centres[radius], MAX_CLOSENESS - radius];
    this.centres[radius] = centre;
    for (let w = 0; w < count; w += 4) {
      const before = bytesAtLeast(words[(from * BLOCK + column[w]) >> 2], least);
      const after = bytesAtLeast(words[(centre * BLOCK + column[w]) >> 2], least);
      if (before !== after) for (let i = 0; i < 4; i++) this.#changeSides(w + i, radius, from, centre);
    }
    this.#bracket.budget.spent += (count >> 2) + 20;
  }

  #changeSides(w: number, radius: number, from: number, to: number): void {
    const change = Number(this.holds(to, radius, w)) - Number(this.holds(from, radius, w));
    if (change === 0) return;
    this.#delist(w);
    this.#holders[w] += change * (ONE_HOLDER + radius);
    this.#enlist(w);
    this.#bracket.budget.spent += 6;
  }

  /** Gives more weight to each uncovered witness. */
  penalise(): void {
    this.#time++;
    for (const w of this.uncovered) {
      this.weight[w]++;
      this.#lastUncovered[w] = this.#time;
    }
    this.#bracket.budget.spent += this.uncovered.length + 50;
  }

  #write(w: number, keep: number): void {
    const { order, reached, distance, work } = this.#bfs.run(this.vertex[w], this.#known[w]);
    const { closeness } = this;
    for (let i = 0, at = this.column[w]; i < reached; i++)
      closeness[order[i] * BLOCK + at] = keep * (MAX_CLOSENESS - distance[order[i]]);
    this.#bracket.budget.spent += work + 4 * reached + 2 * this.count + 100;
  }

  /** Adds a witness with half the mean weight, and returns its number. */
  addWitness(vertex: number): number {
    const { count, weight, centres } = this;
    let [w, total] = [0, 0];
    for (let i = 0; i < count; i++) {
      total += weight[i];
      if (this.#lastUncovered[i] < this.#lastUncovered[w]) w = i;
    }
    if (count < weight.length) w = this.count++;
    else {
      this.#delist(w);
      this.#write(w, 0);
    }
    this.vertex[w] = vertex;
    this.#known[w] = centres.length - 1 + MARGIN;
    this.#write(w, 1);
    weight[w] = 1 + Math.floor(total / (2 * count + 1));
    this.#lastUncovered[w] = ++this.#time;
    this.#findHolders(w);
    return w;
  }
}
