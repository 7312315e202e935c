/**
 * Weighs balls when all vertices have weight. In a good order of the vertices, a ball is a few intervals, and the weight
 * of an interval is the difference of two prefix sums.
 */
import type { Graph } from "../../../graph/graph.ts";
import { need } from "../fault.ts";
import type { Case, Centres, Weighting } from "./weighting.ts";

/** The table holds at most so many numbers. The solver's proofs need about a quarter of that at most. */
const MAX_TABLE_ENTRIES = 1.2e8;

type Borders = Uint16Array | Int32Array;

/**
 * The balls of one radius. That around the vertex c has the `borders` from `first[c]` up to `first[c + 1]`. They
 * ascend, and are in turn the start of an interval and the place after its end.
 */
interface Balls {
  readonly first: Int32Array;
  readonly borders: Borders;
}

/** Narrow numbers halve the memory that each weighing reads. */
const newBorders = (n: number, length: number): Borders =>
  n < 2 ** 16 ? new Uint16Array(length) : new Int32Array(length);

/** Writes the union of the first `count` borders of `set` and a ball to `union`, and returns its number of borders. */
function unite(
  set: Borders,
  count: number,
  { first, borders }: Balls,
  centre: number,
  union: Borders,
): number {
  const last = first[centre + 1];
  let size = 0;
  let reached = -1;
  for (let i = 0, j = first[centre]; i < count || j < last; ) {
    let start: number;
    let end: number;
    if (j === last || (i < count && set[i] <= borders[j])) {
      start = set[i++];
      end = set[i++];
    } else {
      start = borders[j++];
      end = borders[j++];
    }
    if (start > reached) {
      union[size] = start;
      size += 2;
    }
    if (end > reached) reached = end;
    union[size - 1] = reached;
  }
  return size;
}

function singletons(placeOf: Int32Array): Balls {
  const n = placeOf.length;
  const borders = newBorders(n, 2 * n);
  for (let v = 0; v < n; v++) {
    borders[2 * v] = placeOf[v];
    borders[2 * v + 1] = placeOf[v] + 1;
  }
  return { first: new Int32Array(n + 1).map((_, v) => 2 * v), borders };
}

/** A ball is the union of the next smaller balls around its centre and the neighbours of its centre. */
function grown({ n, offsets, targets }: Graph, smaller: Balls, maxBorders: number): Balls {
  const first = new Int32Array(n + 1);
  let borders = newBorders(n, 2 * smaller.borders.length);
  let [ball, spare] = [newBorders(n, n + 1), newBorders(n, n + 1)];
  for (let centre = 0; centre < n; centre++) {
    let size = unite(spare, 0, smaller, centre, ball);
    for (let e = offsets[centre]; e < offsets[centre + 1]; e++) {
      const before = ball;
      ball = spare;
      spare = before;
      size = unite(before, size, smaller, targets[e], ball);
    }
    first[centre + 1] = first[centre] + size;
    need(first[centre + 1] <= maxBorders, "its balls are too many to check");
    if (first[centre + 1] > borders.length) {
      const longer = newBorders(n, Math.min(2 * first[centre + 1], maxBorders));
      longer.set(borders);
      borders = longer;
    }
    borders.set(ball.subarray(0, size), first[centre]);
  }
  return { first, borders: borders.slice(0, first[n]) };
}

/** `before[i]` is the weight of the first i vertices in the order. */
function weighAround(centres: Centres, { first, borders }: Balls, before: Float64Array): Float64Array {
  const held = new Float64Array(centres.length);
  for (let i = 0; i < centres.length; i++) {
    let sum = 0;
    for (let at = first[centres[i]], end = first[centres[i] + 1]; at < end; at += 2)
      sum += before[borders[at + 1]] - before[borders[at]];
    held[i] = sum;
  }
  return held;
}

export class IntervalTable {
  readonly #placeOf: Int32Array;
  readonly #byRadius: Balls[];

  /** The order lists every vertex once. */
  constructor(graph: Graph, rounds: number, order: readonly number[]) {
    this.#placeOf = new Int32Array(graph.n);
    for (const [place, v] of order.entries()) this.#placeOf[v] = place;
    this.#byRadius = [singletons(this.#placeOf)];
    let room = MAX_TABLE_ENTRIES - rounds * graph.n;
    for (let radius = 1; radius < rounds; radius++) {
      const smaller = this.#byRadius[radius - 1];
      room -= smaller.borders.length;
      this.#byRadius.push(grown(graph, smaller, room));
    }
  }

  /** For each radius, the weight of the ball around each allowed centre. */
  weigh({ vertices, weights }: Weighting, allowed: Case): Float64Array[] {
    const placeOf = this.#placeOf;
    const before = new Float64Array(placeOf.length + 1);
    for (let i = 0; i < vertices.length; i++) before[placeOf[vertices[i]] + 1] += weights[i];
    for (let place = 0; place < placeOf.length; place++) before[place + 1] += before[place];
    return allowed.map((centres, radius) => weighAround(centres, this.#byRadius[radius], before));
  }
}
