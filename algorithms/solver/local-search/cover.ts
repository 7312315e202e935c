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
  /** After `survey`: the first `uncoveredCount` entries are the witnesses that no ball holds. */
  readonly uncovered: Int32Array;
  uncoveredCount = 0;
  /**
   * After `survey`, each radius has a list of the witnesses that only its ball holds, which ends in −1, and their
   * weight as its loss.
   */
  readonly firstOwn = new Int32Array(MAX_CLOSENESS);
  readonly nextOwn: Int32Array;
  readonly loss = new Int32Array(MAX_CLOSENESS);
  /** A witness's entry is 2¹⁶ for each ball that holds it, plus the sum of their radii. */
  readonly #holders: Int32Array;
  readonly #lastUncovered: Int32Array;
  readonly #known: Int32Array;
  readonly #bracket: Bracket;
  readonly #bfs: Bfs;
  #surveys = 0;

  constructor(bracket: Bracket) {
    const { n } = bracket.graph;
    const room =
      BLOCK *
      Math.max(1, Math.min(Math.ceil(Math.min(n, MAX_WITNESSES) / BLOCK), Math.floor(MAX_BYTES / n / BLOCK)));
    this.closeness = new Uint8Array(n * room);
    this.column = new Int32Array(room).map((_, w) => (w - (w % BLOCK)) * n + (w % BLOCK));
    [
      this.vertex,
      this.weight,
      this.uncovered,
      this.nextOwn,
      this.#holders,
      this.#lastUncovered,
      this.#known,
    ] = Array.from({ length: 7 }, () => new Int32Array(room));
    this.#bracket = bracket;
    this.#bfs = new Bfs(bracket.graph);
  }

  restart(centres: readonly number[]): void {
    this.#holders.fill(0);
    this.centres = [...centres];
    for (const radius of centres.keys()) this.#hold(radius, 1);
  }

  move(radius: number, centre: number): void {
    this.#hold(radius, -1);
    this.centres[radius] = centre;
    this.#hold(radius, 1);
  }

  #hold(radius: number, sign: number): void {
    const { closeness, column, count } = this;
    const holders = this.#holders;
    const [change, beyond] = [sign * (2 ** 16 + radius), MAX_CLOSENESS - radius - 1];
    for (let first = 0; first < count; first += BLOCK) {
      const shift = this.centres[radius] * BLOCK + column[first] - first;
      // Sign bits stand in for comparisons, whose outcomes here are too random to predict.
      for (let w = first, end = Math.min(count, first + BLOCK); w < end; w++)
        holders[w] += change & ((beyond - closeness[w + shift]) >> 31);
    }
    this.#bracket.budget.spent += (count >> 1) + 20;
  }

  /** Sorts the witnesses into uncovered ones, which gain weight, and each ball's own. */
  survey(): void {
    const { count, weight, uncovered, firstOwn, nextOwn, loss } = this;
    const holders = this.#holders;
    let missed = 0;
    this.#surveys++;
    firstOwn.fill(-1, 0, this.centres.length);
    loss.fill(0, 0, this.centres.length);
    for (let w = 0; w < count; w++) {
      if (holders[w] === 0) {
        uncovered[missed++] = w;
        weight[w]++;
        this.#lastUncovered[w] = this.#surveys;
      } else if (holders[w] >> 16 === 1) {
        const radius = holders[w] & 255;
        nextOwn[w] = firstOwn[radius];
        firstOwn[radius] = w;
        loss[radius] += weight[w];
      }
    }
    this.uncoveredCount = missed;
    this.#bracket.budget.spent += count + 50;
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
    const { count, weight, centres, closeness } = this;
    let [w, total] = [0, 0];
    for (let i = 0; i < count; i++) {
      total += weight[i];
      if (this.#lastUncovered[i] < this.#lastUncovered[w]) w = i;
    }
    if (count < weight.length) w = this.count++;
    else this.#write(w, 0);
    this.vertex[w] = vertex;
    this.#known[w] = centres.length - 1 + MARGIN;
    this.#write(w, 1);
    weight[w] = 1 + Math.floor(total / (2 * count + 1));
    this.#lastUncovered[w] = ++this.#surveys;
    this.#holders[w] = 0;
    for (const [radius, centre] of centres.entries())
      if (closeness[centre * BLOCK + this.column[w]] >= MAX_CLOSENESS - radius)
        this.#holders[w] += 2 ** 16 + radius;
    return w;
  }
}
