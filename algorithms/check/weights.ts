/** Checks `weights` and `cases` certificates. All sums are of whole numbers below 2⁵³, and so exact. */
import type { Graph } from "../../graph/graph.ts";
import type { Step } from "./certificate.ts";
import { Distances } from "./distances.ts";

interface Condition {
  readonly radius: number;
  readonly vertex: number;
  holds: boolean;
}

class Balls {
  readonly #graph: Graph;
  readonly #vertices: readonly number[];
  readonly #rounds: number;
  readonly #distances: Distances;
  readonly #rings = new Map<number, Int32Array[]>();

  constructor(graph: Graph, vertices: readonly number[], rounds: number) {
    this.#graph = graph;
    this.#vertices = vertices;
    this.#rounds = rounds;
    this.#distances = new Distances(graph);
  }

  /** Entry r is the vertices at distance exactly r from the certificate's vertex of this index. */
  #ringsOf(index: number): Int32Array[] {
    let rings = this.#rings.get(index);
    if (rings) return rings;
    const { found, to } = this.#distances.from([this.#vertices[index]], this.#rounds - 1);
    const all = Int32Array.from(found);
    rings = [];
    for (let start = 0, end = 0; start < all.length; start = end) {
      while (end < all.length && to[all[end]] === rings.length) end++;
      rings.push(all.subarray(start, end));
    }
    this.#rings.set(index, rings);
    return rings;
  }

  /** How many of the conditions on this radius each centre breaks, or undefined if there are none. */
  #broken(radius: number, conditions: readonly Condition[]): Int32Array | undefined {
    const own = conditions.filter((condition) => condition.radius === radius);
    if (own.length === 0) return undefined;
    const broken = new Int32Array(this.#graph.n).fill(own.filter(({ holds }) => holds).length);
    for (const { vertex, holds } of own) {
      for (const ring of this.#ringsOf(vertex).slice(0, radius + 1))
        for (const centre of ring) broken[centre] += holds ? -1 : 1;
    }
    return broken;
  }

  /** The sum, over all radii, of the heaviest ball that the conditions allow. */
  capacity(support: readonly number[], weights: readonly number[], conditions: readonly Condition[]): number {
    const rings = support.map((index) => this.#ringsOf(index));
    /** The weight within the current radius of each centre. */
    const within = new Float64Array(this.#graph.n);
    let heaviest = 0;
    let sum = 0;
    for (let radius = 0; radius < this.#rounds; radius++) {
      for (let i = 0; i < support.length; i++) {
        const ring = rings[i][radius];
        for (let j = 0; j < (ring?.length ?? 0); j++) {
          within[ring[j]] += weights[i];
          if (within[ring[j]] > heaviest) heaviest = within[ring[j]];
        }
      }
      const broken = this.#broken(radius, conditions);
      let allowed = broken ? 0 : heaviest;
      for (let c = 0; broken && c < within.length; c++)
        if (broken[c] === 0 && within[c] > allowed) allowed = within[c];
      sum += allowed;
    }
    return sum;
  }
}

/** Why the steps do not rule out this many rounds, or undefined if they do. */
export function casesFault(
  graph: Graph,
  vertices: readonly number[],
  steps: readonly Step[],
  rounds: number,
): string | undefined {
  const below = (value: number, end: number): boolean => Number.isInteger(value) && value >= 0 && value < end;
  const balls = new Balls(graph, vertices, rounds);
  const conditions: Condition[] = [];
  for (const [at, step] of steps.entries()) {
    const where = steps.length > 1 ? `in step ${at + 1}, ` : "";
    if ("radius" in step) {
      if (!below(step.radius, rounds) || !below(step.vertex, vertices.length))
        return `${where}the case is out of range`;
      conditions.push({ radius: step.radius, vertex: step.vertex, holds: true });
      continue;
    }
    const { support, weights } = step;
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    if (support.length !== weights.length || !support.every((index) => below(index, vertices.length))) {
      return `${where}the weights do not match the vertices`;
    }
    if (!weights.every((weight) => below(weight, Infinity)) || !Number.isSafeInteger(total * (rounds + 1))) {
      return `${where}the weights are not small whole numbers of at least 0`;
    }
    const capacity = balls.capacity(support, weights, conditions);
    if (capacity >= total)
      return `${where}the heaviest balls of ${rounds} rounds weigh ${capacity}, which is not less than the total ${total}`;
    while (conditions.at(-1)?.holds === false) conditions.pop();
    if (conditions.length === 0) return at === steps.length - 1 ? undefined : "steps follow its last case";
    conditions[conditions.length - 1].holds = false;
  }
  return "some cases are missing";
}
