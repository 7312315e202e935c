/** Checks `weights` and `cases` certificates. All sums are of whole numbers below 2⁵³, and so exact. */
import type { Graph } from "../../graph/graph.ts";
import type { Step } from "./certificate.ts";
import { Distances } from "./distances.ts";
import { plainCapacity } from "./heaviest-balls.ts";

interface Condition {
  readonly radius: number;
  readonly vertex: number;
  holds: boolean;
}

/** The centres near a vertex. Those at distance r are from `starts[r]` up to `starts[r + 1]`. */
interface Rings {
  readonly centres: Int32Array;
  readonly starts: Int32Array;
}

/** Up to this many searches cost less than preparing for many. */
const FEW_VERTICES = 64;

class Balls {
  readonly #graph: Graph;
  readonly #vertices: readonly number[];
  readonly #rounds: number;
  readonly #centres?: readonly number[];

  readonly #distances: Distances;
  readonly #rings = new Map<number, Rings>();

  constructor(graph: Graph, vertices: readonly number[], rounds: number, centres?: readonly number[]) {
    this.#centres = centres;
    this.#graph = graph;
    this.#vertices = vertices;
    this.#rounds = rounds;
    this.#distances = new Distances(graph);
  }

  #ringsOf(index: number): Rings {
    let rings = this.#rings.get(index);
    if (rings) return rings;
    const { found, to } = this.#distances.from([this.#vertices[index]], this.#rounds - 1);
    rings = { centres: found.slice(), starts: new Int32Array(to[found[found.length - 1]] + 2) };
    for (let i = 0; i < found.length; i++) rings.starts[to[found[i]] + 1] = i + 1;
    this.#rings.set(index, rings);
    return rings;
  }

  /** How many of the conditions on this radius each centre breaks, or undefined if there are none. */
  #broken(radius: number, conditions: readonly Condition[]): Int32Array | undefined {
    const own = conditions.filter((condition) => condition.radius === radius);
    const assumed = radius === this.#rounds - 1 ? this.#centres : undefined;
    if (own.length === 0 && !assumed) return undefined;
    const broken = new Int32Array(this.#graph.n).fill(
      own.filter(({ holds }) => holds).length + (assumed ? 1 : 0),
    );
    for (const centre of new Set(assumed)) broken[centre]--;
    for (const { vertex, holds } of own) {
      const { centres, starts } = this.#ringsOf(vertex);
      for (const centre of centres.subarray(0, starts[radius + 1])) broken[centre] += holds ? -1 : 1;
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
        const { centres, starts } = rings[i];
        if (radius + 1 >= starts.length) continue;
        for (let j = starts[radius], end = starts[radius + 1]; j < end; j++) {
          within[centres[j]] += weights[i];
          if (within[centres[j]] > heaviest) heaviest = within[centres[j]];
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

/** Why the steps do not rule out this many rounds, or undefined if they do. `centres` are those left to the largest ball. */
export function casesFault(
  graph: Graph,
  vertices: readonly number[],
  steps: readonly Step[],
  rounds: number,
  centres?: readonly number[],
): string | undefined {
  const below = (value: number, end: number): boolean => Number.isInteger(value) && value >= 0 && value < end;
  const balls = new Balls(graph, vertices, rounds, centres);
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
    const plain = steps.length === 1 && !centres && support.length > FEW_VERTICES && rounds > 0;
    const capacity =
      (plain
        ? plainCapacity(
            graph,
            support.map((index) => vertices[index]),
            weights,
            rounds,
          )
        : undefined) ?? balls.capacity(support, weights, conditions);
    if (capacity >= total)
      return `${where}the heaviest balls of ${rounds} rounds weigh ${capacity}, which is not less than the total ${total}`;
    while (conditions.at(-1)?.holds === false) conditions.pop();
    if (conditions.length === 0) return at === steps.length - 1 ? undefined : "steps follow its last case";
    conditions[conditions.length - 1].holds = false;
  }
  return "some cases are missing";
}
