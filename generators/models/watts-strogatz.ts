/**
 * The model of Watts and Strogatz (1998). On a ring, each vertex has an edge to each of the next degree/2. Lap by lap,
 * from the shortest edges to the longest, each edge by chance moves its far end to a uniform vertex that is not yet
 * adjacent to its near end. So there are always n·degree/2 edges.
 */
import { findComponents } from "../../graph/components.ts";
import { EdgeList } from "../../graph/graph.ts";
import { InputError } from "../../graph/input/errors.ts";
import type { Random } from "../../graph/random.ts";
import { type Draft, type Family, N } from "../family.ts";

export interface RingValues {
  n: number;
  degree?: number;
  rewire?: number;
}

export const DEFAULT_DEGREE = 4;
export const DEFAULT_REWIRE = 0.1;
const MAX_DRAWS = 200;

/** From this share of all pairs on, a matrix says which are edges. The graphs do not depend on it. */
const MIN_DENSITY_FOR_MATRIX = 1 / 8;

/** A ring lattice, in which vertex u keeps one edge for each lap, and the far ends of those edges can move. */
class Ring {
  readonly #n: number;
  readonly #laps: number;
  /** The far end of the edge that u keeps for a lap is at u·laps + lap. */
  readonly #farEnds: Int32Array;
  readonly #degrees: Int32Array;
  /** The entry u·n + v is 1 if u keeps an edge to v. */
  readonly #matrix?: Uint8Array;

  constructor(n: number, laps: number) {
    this.#n = n;
    this.#laps = laps;
    this.#farEnds = new Int32Array(n * laps);
    this.#degrees = new Int32Array(n).fill(laps);
    if (2 * laps >= MIN_DENSITY_FOR_MATRIX * n) this.#matrix = new Uint8Array(n * n);
    for (let u = 0; u < n; u++) for (let lap = 0; lap < laps; lap++) this.#attach(u, lap, (u + lap + 1) % n);
  }

  #attach(u: number, lap: number, v: number): void {
    this.#farEnds[u * this.#laps + lap] = v;
    this.#degrees[v]++;
    if (this.#matrix) this.#matrix[u * this.#n + v] = 1;
  }

  #detach(u: number, lap: number): void {
    const v = this.#farEnds[u * this.#laps + lap];
    this.#degrees[v]--;
    if (this.#matrix) this.#matrix[u * this.#n + v] = 0;
  }

  #keepsEdge(u: number, v: number): boolean {
    if (this.#matrix) return this.#matrix[u * this.#n + v] === 1;
    for (let lap = 0; lap < this.#laps; lap++) if (this.#farEnds[u * this.#laps + lap] === v) return true;
    return false;
  }

  /** The edge stays if u is adjacent to every other vertex. */
  rewire(u: number, lap: number, random: Random): void {
    if (this.#degrees[u] === this.#n - 1) return;
    let v = random.below(this.#n);
    while (v === u || this.#keepsEdge(u, v) || this.#keepsEdge(v, u)) v = random.below(this.#n);
    this.#detach(u, lap);
    this.#attach(u, lap, v);
  }

  edges(): EdgeList {
    const edges = new EdgeList(this.#farEnds.length);
    for (let i = 0; i < this.#farEnds.length; i++) edges.add(Math.floor(i / this.#laps), this.#farEnds[i]);
    return edges;
  }
}

function rewiredRing(n: number, laps: number, chance: number, random: Random): EdgeList {
  const ring = new Ring(n, laps);
  for (let lap = 0; lap < laps; lap++)
    for (let u = 0; u < n; u++) if (random.chance(chance)) ring.rewire(u, lap, random);
  return ring.edges();
}

export function firstConnected(n: number, draw: () => EdgeList): Draft {
  for (let draws = 0; draws < MAX_DRAWS; draws++) {
    const edges = draw();
    if (findComponents(edges.build(n)).count === 1) return { n, edges };
  }
  throw new InputError(`no connected small world in ${MAX_DRAWS} draws; raise degree or lower rewire`);
}

export const wattsStrogatz: Family<RingValues> = {
  name: "watts-strogatz",
  summary: "Watts–Strogatz graph, redrawn until it is connected",
  parameters: {
    n: { ...N, max: 2_000_000 },
    degree: {
      summary: `even degree of the ring before rewiring (${DEFAULT_DEGREE} if not given)`,
      min: 2,
      optional: true,
      fallback: DEFAULT_DEGREE,
    },
    rewire: {
      summary: `chance that an edge is rewired (${DEFAULT_REWIRE} if not given)`,
      min: 0,
      max: 1,
      optional: true,
      fallback: DEFAULT_REWIRE,
      fractional: true,
    },
  },
  random: true,
  size: ({ n, degree = DEFAULT_DEGREE }) => [n, (n * degree) / 2],
  obstacle({ n, degree = DEFAULT_DEGREE }): string | undefined {
    if (degree % 2 === 1) return `the degree of a ring is even, not ${degree}`;
    return degree >= n ? `degree ${degree} needs at least ${degree + 1} vertices` : undefined;
  },
  build: ({ n, degree = DEFAULT_DEGREE, rewire = DEFAULT_REWIRE }, random) =>
    firstConnected(n, () => rewiredRing(n, degree / 2, rewire, random)),
};
