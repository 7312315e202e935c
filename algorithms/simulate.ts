/**
 * The one simulator. It measures every plan, and shares no code with any algorithm, not even the traversals.
 * A vertex v burns in round min over i of (i + d(v, cᵢ)).
 */
import type { Graph } from "../graph/graph.ts";
import type { Packed } from "../graph/packed.ts";

export const NEVER = 0x7fffffff;

export interface Simulation {
  /** The round in which the last vertex burns when only the plan is lit; Infinity if one never does. */
  readonly rounds: number;
  /**
   * The plan, in which every idle round, and every round whose activator already burns, lights the
   * lowest-numbered vertex that would otherwise burn last. Its length is the count of filled rounds.
   */
  readonly sequence: number[];
}

/** The round in which each vertex burns; 2³¹ − 1 if never. */
export function burnRounds({ n, offsets, targets }: Graph, activators: readonly number[]): Int32Array {
  const burns = new Int32Array(n).fill(NEVER);
  const fire = new Int32Array(n);
  for (let round = 1, head = 0, tail = 0; tail < n && (head < tail || round <= activators.length); round++) {
    const front = tail;
    // On a wide front, it is quicker to ask each vertex that is left whether a neighbour burns.
    if (16 * (front - head) > n) {
      for (let v = 0; v < n; v++) {
        if (burns[v] !== NEVER) continue;
        let e = offsets[v];
        while (e < offsets[v + 1] && burns[targets[e]] >= round) e++;
        if (e === offsets[v + 1]) continue;
        burns[v] = round;
        fire[tail++] = v;
      }
      head = front;
    }
    for (; head < front; head++) {
      const v = fire[head];
      for (let e = offsets[v], end = offsets[v + 1]; e < end; e++) {
        if (burns[targets[e]] !== NEVER) continue;
        burns[targets[e]] = round;
        fire[tail++] = targets[e];
      }
    }
    if (round <= activators.length && burns[activators[round - 1]] === NEVER) {
      burns[activators[round - 1]] = round;
      fire[tail++] = activators[round - 1];
    }
  }
  return burns;
}

/**
 * `copy` is the same graph under other numbers. Filling the idle rounds is faster on a packed one, and gives the
 * same sequence; `rounds` always comes from the graph itself.
 */
export function simulate(graph: Graph, activators: readonly number[], copy?: Packed): Simulation {
  const stray = activators.find((v) => !Number.isInteger(v) || v < 0 || v >= graph.n);
  if (stray !== undefined) throw new Error(`activator ${stray} is not a vertex`);
  const unfilled = burnRounds(graph, activators);
  const original = copy?.original ?? unfilled.map((_, v) => v);
  const packed = copy?.packed ?? original;
  const burns = new Int32Array(graph.n);
  for (let v = 0; v < graph.n; v++) burns[v] = unfilled[original[v]];
  const latest = new Latest(burns, original);
  const rounds = latest.round === NEVER ? Infinity : latest.round;
  const queue = new Int32Array(graph.n);
  const sequence: number[] = [];
  for (let round = 1; latest.round >= round; round++) {
    const planned = round <= activators.length && burns[packed[activators[round - 1]]] >= round;
    sequence.push(planned ? activators[round - 1] : original[latest.vertex]);
    if (!planned) light(copy?.graph ?? graph, burns, queue, latest.vertex, round);
    latest.update();
  }
  return { rounds, sequence };
}

/** Lights one more source, and visits only the vertices that now burn sooner. */
function light(
  { offsets, targets }: Graph,
  burns: Int32Array,
  queue: Int32Array,
  source: number,
  round: number,
): void {
  burns[source] = round;
  queue[0] = source;
  for (let head = 0, tail = 1; head < tail; head++) {
    const v = queue[head];
    const next = burns[v] + 1;
    for (let e = offsets[v], end = offsets[v + 1]; e < end; e++) {
      if (burns[targets[e]] <= next) continue;
      burns[targets[e]] = next;
      queue[tail++] = targets[e];
    }
  }
}

const BLOCK = 32;
/** Above every vertex number. A round times this still is a whole number that a double holds exactly. */
const NUMBERS = 2 ** 26;

/**
 * Follows the vertex that burns last, and among equals has the lowest original number, while rounds only fall: a
 * tournament over blocks of vertices, whose matches are replayed lazily.
 */
class Latest {
  vertex = 0;
  round = 0;
  readonly #burns: Int32Array;
  readonly #original: Int32Array;
  /** Node i has the children 2i and 2i + 1, and is at least the highest rank beneath it. */
  readonly #tree: Float64Array;
  readonly #leaves: number;

  constructor(burns: Int32Array, original: Int32Array) {
    this.#burns = burns;
    this.#original = original;
    this.#leaves = 1 << (32 - Math.clz32(Math.ceil(burns.length / BLOCK) - 1));
    const tree = new Float64Array(2 * this.#leaves);
    for (let block = 0; block * BLOCK < burns.length; block++)
      tree[this.#leaves + block] = this.#rank(this.#latestOf(block));
    for (let node = this.#leaves - 1; node > 0; node--)
      tree[node] = Math.max(tree[2 * node], tree[2 * node + 1]);
    this.#tree = tree;
    this.update();
  }

  #rank(v: number): number {
    return Math.min(this.#burns[v], 2 * NUMBERS) * NUMBERS - this.#original[v];
  }

  #latestOf(block: number): number {
    const [burns, original] = [this.#burns, this.#original];
    let best = block * BLOCK;
    const end = Math.min(burns.length, best + BLOCK);
    for (let v = best + 1; v < end; v++) {
      if (burns[v] > burns[best] || (burns[v] === burns[best] && original[v] < original[best])) best = v;
    }
    return best;
  }

  update(): void {
    const tree = this.#tree;
    for (;;) {
      let node = 1;
      while (node < this.#leaves) node = 2 * node + (tree[2 * node] === tree[node] ? 0 : 1);
      this.vertex = this.#latestOf(node - this.#leaves);
      this.round = this.#burns[this.vertex];
      if (this.#rank(this.vertex) === tree[node]) return;
      tree[node] = this.#rank(this.vertex);
      for (node >>= 1; node > 0; node >>= 1) tree[node] = Math.max(tree[2 * node], tree[2 * node + 1]);
    }
  }
}
