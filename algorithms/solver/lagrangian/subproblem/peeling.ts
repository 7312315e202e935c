/**
 * Which centres can matter for which radii. Round j of the peeling removes each vertex c with a neighbour v that has,
 * in what is left, all of c's neighbours too (a step of Nowakowski and Winkler's dismantling). Then v's ball holds c's
 * for every radius from j on. On a tree, the round is one more than the height.
 */
import type { Budget } from "../../../../graph/budget.ts";
import { adjacent, degree, type Graph } from "../../../../graph/graph.ts";
import { IntList } from "../../../../graph/int-list.ts";

/** A vertex is compared with this many of its busiest neighbours. Missing one costs time, and nothing else. */
const COMPARED_NEIGHBOURS = 4;

export class Peeling {
  /** Vertex v is needed as a centre only for radii below entry v. */
  readonly round: Int32Array;
  /** The graph, with each row sorted by round, the latest first. */
  readonly offsets: Int32Array;
  readonly targets: Int32Array;
  readonly #budget: Budget;
  readonly #seen: Int32Array;
  readonly #queue: Int32Array;
  #search = 0;

  constructor(graph: Graph, rounds: number, budget: Budget) {
    this.#budget = budget;
    const { n, offsets } = graph;
    const round = this.#peel(graph, rounds);
    const fill = offsets.slice(0, n);
    const targets = new Int32Array(graph.targets.length);
    const starts = new Int32Array(rounds + 2);
    for (let v = 0; v < n; v++) starts[rounds - round[v] + 1]++;
    for (let i = 1; i <= rounds; i++) starts[i] += starts[i - 1];
    const latestFirst = new Int32Array(n);
    for (let v = 0; v < n; v++) latestFirst[starts[rounds - round[v]]++] = v;
    for (const v of latestFirst)
      for (let e = offsets[v]; e < offsets[v + 1]; e++) targets[fill[graph.targets[e]]++] = v;
    this.round = round;
    this.offsets = offsets;
    this.targets = targets;
    this.#seen = new Int32Array(n);
    this.#queue = latestFirst;
    this.#budget.spent += 6 * n + 2 * targets.length;
  }

  #peel(graph: Graph, rounds: number): Int32Array {
    const { n, offsets, targets } = graph;
    const round = new Int32Array(n).fill(rounds);
    const left = round.map((_, v) => degree(graph, v));
    const listed = new Int32Array(n);
    const own = new IntList();
    const dominated = (c: number, now: number): boolean => {
      own.length = 0;
      for (let e = offsets[c]; e < offsets[c + 1]; e++) if (round[targets[e]] >= now) own.push(targets[e]);
      const { data, length } = own;
      for (let i = 0; i < Math.min(COMPARED_NEIGHBOURS, length); i++) {
        for (let j = i + 1; j < length; j++)
          if (left[data[j]] > left[data[i]]) [data[i], data[j]] = [data[j], data[i]];
        this.#budget.spent += 3 * length + 10;
        if (left[data[i]] < length) break;
        if (round[data[i]] === now) continue;
        let j = length - 1;
        while (j >= 0 && (j === i || adjacent(graph, data[i], data[j]))) j--;
        this.#budget.spent += 6 * (length - j);
        if (j < 0) return true;
      }
      return false;
    };
    let candidates = Array.from(round.keys());
    for (let now = 1; now < rounds && candidates.length > 0; now++) {
      const removed: number[] = [];
      for (const c of candidates) {
        if (!dominated(c, now)) continue;
        round[c] = now;
        removed.push(c);
      }
      candidates = [];
      for (const c of removed) {
        for (let e = offsets[c]; e < offsets[c + 1]; e++) {
          const v = targets[e];
          left[v]--;
          if (round[v] > now && listed[v] < now) candidates.push(v);
          listed[v] = now;
        }
      }
    }
    return round;
  }

  /**
   * The needed centres of balls that hold v, nearest first. Each distance ends with a −1. The path to such a centre can
   * be kept, from its i-th step on, to vertices that outlast round i; so the search leaves all others aside.
   */
  centresNear(v: number, radius: number): Int32Array {
    const { round, offsets, targets } = this;
    const [seen, queue] = [this.#seen, this.#queue];
    const search = ++this.#search;
    const ends: number[] = [1];
    seen[v] = search;
    queue[0] = v;
    let tail = 1;
    let work = 0;
    for (let distance = 1, head = 0; distance <= radius && head < tail; distance++) {
      for (const end = tail; head < end; head++) {
        for (let e = offsets[queue[head]], last = offsets[queue[head] + 1]; e < last; e++) {
          const c = targets[e];
          if (round[c] <= distance) break;
          work++;
          if (seen[c] === search) continue;
          seen[c] = search;
          queue[tail++] = c;
        }
      }
      ends.push(tail);
    }
    const list = new Int32Array(tail + ends.length);
    for (let distance = 0, i = 0; distance < ends.length; distance++) {
      for (; i < ends[distance]; i++) list[i + distance] = queue[i];
      list[i + distance] = -1;
    }
    this.#budget.spent += work + 2 * list.length + 50;
    return list;
  }
}

/** A growing union of balls, kept only on the vertices that outlast the first round. The others ask their neighbours. */
export class CoreMarks {
  work = 0;
  readonly #peeling: Peeling;
  /** Entry v is one more than the largest radius that any ball has left at v. */
  readonly #reach: Int32Array;
  readonly #queue: Int32Array;

  constructor(peeling: Peeling) {
    this.#peeling = peeling;
    [this.#reach, this.#queue] = [0, 0].map(() => new Int32Array(peeling.round.length));
  }

  clear(): void {
    this.#reach.fill(0);
  }

  has(v: number): boolean {
    const { round, offsets, targets } = this.#peeling;
    if (this.#reach[v] > 0 || round[v] > 1) return this.#reach[v] > 0;
    for (let e = offsets[v]; e < offsets[v + 1] && round[targets[e]] > 1; e++)
      if (this.#reach[targets[e]] > 1) return true;
    return false;
  }

  markBall(centre: number, radius: number): void {
    const { round, offsets, targets } = this.#peeling;
    const [reach, queue] = [this.#reach, this.#queue];
    if (reach[centre] > radius) return;
    reach[centre] = radius + 1;
    queue[0] = centre;
    let work = 0;
    for (let head = 0, tail = 1; head < tail; head++) {
      const v = queue[head];
      const left = reach[v] - 1;
      for (let e = offsets[v], end = offsets[v + 1]; e < end && round[targets[e]] > 1; e++, work++) {
        if (reach[targets[e]] >= left) continue;
        reach[targets[e]] = left;
        queue[tail++] = targets[e];
      }
    }
    this.work += work;
  }
}
