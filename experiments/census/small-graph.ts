/**
 * A graph on at most 32 vertices as bit masks, with its burning number. One object serves any number of graphs, and
 * allocates nothing for them. The search covers a vertex with a small ball first, by each radius and centre in turn.
 */
import { bitCount } from "../../graph/traversal/multi-bfs.ts";

export const MOST_VERTICES = 32;
/** Steps of one search, after which the graph is left to the general solver. */
const MOST_STEPS = 20_000;

const lowest = (set: number): number => 31 - Math.clz32(set & -set);

export class SmallGraph {
  n = 0;
  m = 0;
  /** By vertex, its neighbours. */
  readonly #near = new Int32Array(MOST_VERTICES);
  /** The ends of each edge, side by side. */
  readonly #ends = new Uint8Array(MOST_VERTICES * MOST_VERTICES);
  #all = 0;
  /** Entry 32 × radius + centre, for the first `#radii` radii. */
  readonly #balls = new Int32Array((MOST_VERTICES + 1) * MOST_VERTICES);
  readonly #sizes = new Uint8Array((MOST_VERTICES + 1) * MOST_VERTICES);
  /** By radius, the size of its largest ball. */
  readonly #largest = new Int32Array(MOST_VERTICES + 1);
  #radii = 0;
  /** By radius, in the cover that was found. */
  readonly #centres = new Int32Array(MOST_VERTICES);
  #steps = 0;

  reset(n: number): void {
    this.n = n;
    this.m = this.#radii = 0;
    this.#all = (-1 >>> (MOST_VERTICES - n)) | 0;
    for (let v = 0; v < n; v++) this.#near[v] = 0;
  }

  add(u: number, v: number): void {
    if (u === v || (this.#near[u] >>> v) & 1) return;
    this.#near[u] |= 1 << v;
    this.#near[v] |= 1 << u;
    this.#ends[2 * this.m] = u;
    this.#ends[2 * this.m++ + 1] = v;
  }

  degree(v: number): number {
    return bitCount(this.#near[v]);
  }

  /** The vertices that are adjacent to any of `set`. */
  #spread(set: number): number {
    let reached = 0;
    for (let rest = set; rest !== 0; rest &= rest - 1) reached |= this.#near[lowest(rest)];
    return reached;
  }

  get components(): number {
    let count = 0;
    for (let left = this.#all; left !== 0; count++)
      for (let front = left & -left; front !== 0; front = this.#spread(front) & left) left &= ~front;
    return count;
  }

  #growBalls(radius: number): void {
    const balls = this.#balls;
    const ends = this.#ends;
    const { n, m } = this;
    for (; this.#radii <= radius; this.#radii++) {
      const row = this.#radii * MOST_VERTICES;
      const before = row - MOST_VERTICES;
      for (let v = 0; v < n; v++) balls[row + v] = row === 0 ? 1 << v : balls[before + v];
      for (let e = 0; row > 0 && e < 2 * m; e += 2) {
        balls[row + ends[e]] |= balls[before + ends[e + 1]];
        balls[row + ends[e + 1]] |= balls[before + ends[e]];
      }
      let largest = 0;
      for (let v = 0; v < n; v++) {
        const size = bitCount(balls[row + v]);
        this.#sizes[row + v] = size;
        if (size > largest) largest = size;
      }
      this.#largest[this.#radii] = largest;
    }
  }

  /** The least radius at which this many balls are the whole graph: 1 gives the radius, and n the diameter. Needs a connected graph. */
  reachOf(count: number): number {
    for (let radius = 0; ; radius++) {
      this.#growBalls(radius);
      let whole = 0;
      for (let v = 0; v < this.n; v++) if (this.#balls[radius * MOST_VERTICES + v] === this.#all) whole++;
      if (whole >= count) return radius;
    }
  }

  /** Whether one ball of each radius in `free`, which hold at most `room` vertices in all, can cover `left`. */
  #cover(left: number, free: number, room: number): boolean {
    if (left === 0) return true;
    if (bitCount(left) > room || ++this.#steps > MOST_STEPS) return false;
    const balls = this.#balls;
    const widest = (31 - Math.clz32(free)) * MOST_VERTICES;
    let target = lowest(left);
    for (let rest = left & (left - 1); rest !== 0; rest &= rest - 1)
      if (this.#sizes[widest + lowest(rest)] < this.#sizes[widest + target]) target = lowest(rest);

    for (let radii = free; radii !== 0; ) {
      const radius = 31 - Math.clz32(radii);
      const row = radius * MOST_VERTICES;
      radii ^= 1 << radius;
      for (let centres = balls[row + target]; centres !== 0; ) {
        // The centre that covers the most. Those that cover only a part of that need no turn.
        let centre = 0;
        let most = 0;
        for (let rest = centres; rest !== 0; rest &= rest - 1) {
          const size = bitCount(balls[row + lowest(rest)] & left);
          if (size <= most) continue;
          most = size;
          centre = lowest(rest);
        }
        const still = left & ~balls[row + centre];
        if (bitCount(still) > room - this.#largest[radius]) break;
        if (this.#cover(still, free ^ (1 << radius), room - this.#largest[radius])) {
          this.#centres[radius] = centre;
          return true;
        }
        for (let rest = centres; rest !== 0; rest &= rest - 1)
          if ((balls[row + lowest(rest)] & still) === 0) centres ^= rest & -rest;
      }
    }
    return false;
  }

  /** Burns the graph round by round, with no use of the balls. */
  #sequenceBurnsAll(rounds: number): boolean {
    let burning = 0;
    for (let radius = rounds - 1, front = 0; radius >= 0; radius--) {
      front = (this.#spread(front) | (1 << this.#centres[radius])) & ~burning;
      burning |= front;
    }
    return burning === this.#all;
  }

  /** 0 if the search gives up. */
  burningNumber(): number {
    this.#steps = 0;
    for (let rounds = 1, room = 0; this.#steps <= MOST_STEPS; rounds++) {
      this.#growBalls(rounds - 1);
      this.#centres[rounds - 1] = 0;
      room += this.#largest[rounds - 1];
      if (!this.#cover(this.#all, (-1 >>> (MOST_VERTICES - rounds)) | 0, room)) continue;
      if (!this.#sequenceBurnsAll(rounds))
        throw new Error("the census found a sequence that does not burn its graph");
      return rounds;
    }
    return 0;
  }
}
