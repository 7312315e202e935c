/**
 * Every ball of the graph, as intervals of the Cuthill–McKee order. In a graph that is drawn in the plane a ball of radius r
 * has about r² vertices but only about 2r intervals, and with prefix sums of the weights an interval costs one subtraction.
 * Here a vertex is its place in that order.
 */
import type { Budget } from "../../../../../graph/budget.ts";
import { type Components, componentOf } from "../../../../../graph/components.ts";
import { degree, type Graph, neighbours } from "../../../../../graph/graph.ts";
import { IntList } from "../../../../../graph/int-list.ts";
import { Bfs } from "../../../../../graph/traversal/bfs.ts";

/** Both ends of an interval share one 32-bit entry. */
export const MAX_VERTICES = 2 ** 15 - 1;
/** The table takes four bytes for each interval, and as much again while it grows. */
const MAX_INTERVALS = 1.5e7;
/** Building the table may take about a second. The checker has to build its own. */
const MAX_WORK = 2e8;
/** The table's size and cost are estimated from this many centres. */
const SAMPLE = 8;

/**
 * The balls of one radius. That of centre c has the `intervals` from `first[c]` to `first[c + 1]`, each as start +
 * 2¹⁶ × end.
 */
export interface Balls {
  readonly first: Int32Array;
  readonly intervals: Int32Array;
}

/** Orders each component breadth first from a far vertex, and takes a vertex's neighbours by rising degree. */
export function cuthillMcKee(graph: Graph, components: Components): number[] {
  const order = new Set<number>();
  for (let i = 0; i < components.count; i++) {
    const reached = new Set(componentOf(components, i).subarray(-1));
    for (const v of reached) {
      order.add(v);
      for (const u of neighbours(graph, v).toSorted((a, b) => degree(graph, a) - degree(graph, b)))
        reached.add(u);
    }
  }
  return [...order];
}

export class BallFinder {
  readonly #order: readonly number[];
  readonly #bfs: Bfs;
  readonly #budget: Budget;
  /** Each vertex of the graph has a predecessor and a successor in the order, or −1, and a place in it. */
  readonly #before: Int32Array;
  readonly #after: Int32Array;
  readonly #place: Int32Array;

  constructor(graph: Graph, order: readonly number[], budget: Budget) {
    this.#order = order;
    this.#bfs = new Bfs(graph);
    this.#budget = budget;
    this.#place = new Int32Array(graph.n);
    for (const [place, v] of order.entries()) this.#place[v] = place;
    this.#before = this.#place.map((place) => order[place - 1] ?? -1);
    this.#after = this.#place.map((place) => order[place + 1] ?? -1);
  }

  /**
   * Appends the intervals of a centre's ball to the list of each radius. Starts and ends are paired as they are found,
   * since sums over the intervals do not depend on the pairing.
   */
  find(centre: number, lists: readonly IntList[]): void {
    const rounds = lists.length;
    const { order, reached, distance, work } = this.#bfs.run(this.#order[centre], rounds - 1);
    const heldFrom = (v: number): number => (v < 0 || distance[v] < 0 ? rounds : distance[v]);
    const unpaired = lists.map(({ length }) => length);
    for (let i = 0; i < reached; i++) {
      const v = order[i];
      for (let radius = distance[v], end = heldFrom(this.#before[v]); radius < end; radius++)
        lists[radius].push(this.#place[v]);
    }
    for (const [radius, from] of unpaired.entries()) this.#budget.spent += 2 * (lists[radius].length - from);
    for (let i = 0; i < reached; i++) {
      const v = order[i];
      for (let radius = distance[v], end = heldFrom(this.#after[v]); radius < end; radius++)
        lists[radius].data[unpaired[radius]++] |= (this.#place[v] + 1) << 16;
    }
    this.#budget.spent += work + 2 * reached;
  }

  /** Tells whether the balls of radii 0 … rounds − 1 are few and small enough, going by a sample of centres. */
  fits(rounds: number): boolean {
    const n = this.#order.length;
    const lists = Array.from({ length: rounds }, () => new IntList());
    const before = this.#budget.spent;
    for (let i = 0; i < SAMPLE; i++) this.find(Math.floor(((i + 0.5) * n) / SAMPLE), lists);
    const intervals = lists.reduce((sum, { length }) => sum + length, 0);
    return intervals * n <= MAX_INTERVALS * SAMPLE && (this.#budget.spent - before) * n <= MAX_WORK * SAMPLE;
  }

  /** Builds the table, whose entry r holds the balls of radius r. */
  *findAll(rounds: number): Generator<void, Balls[]> {
    const n = this.#order.length;
    const lists = Array.from({ length: rounds }, () => new IntList());
    const firsts = lists.map(() => new Int32Array(n + 1));
    for (let centre = 0; centre < n; centre++, yield) {
      this.find(centre, lists);
      for (const [radius, first] of firsts.entries()) first[centre + 1] = lists[radius].length;
    }
    return lists.map((list, radius) => ({ first: firsts[radius], intervals: list.view() }));
  }
}

/** Writes the weight of the balls of the first `count` centres to `into`, and returns how many intervals that took. */
export function weigh(
  { first, intervals }: Balls,
  centres: Int32Array,
  count: number,
  prefixSums: Float64Array,
  into: Float64Array,
): number {
  let work = 0;
  for (let j = 0; j < count; j++) {
    const from = first[centres[j]];
    const to = first[centres[j] + 1];
    let held = 0;
    for (let at = from; at < to; at++)
      held += prefixSums[intervals[at] >> 16] - prefixSums[intervals[at] & 0xffff];
    into[j] = held;
    work += to - from;
  }
  return work;
}

/** Returns a word for each vertex, in which bit i is set if the ball of centre i holds it. It takes at most 32 centres. */
export function holders({ first, intervals }: Balls, centres: readonly number[]): Int32Array {
  const bits = new Int32Array(first.length);
  for (const [i, centre] of centres.entries()) {
    for (let at = first[centre]; at < first[centre + 1]; at++) {
      bits[intervals[at] & 0xffff] ^= 1 << i;
      bits[intervals[at] >> 16] ^= 1 << i;
    }
  }
  for (let v = 1; v < bits.length; v++) bits[v] ^= bits[v - 1];
  return bits.subarray(0, -1);
}
