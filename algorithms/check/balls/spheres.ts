/** Weighs balls when few vertices have weight: each adds its weight to the centres around it, one radius at a time. */
import type { Graph } from "../../../graph/graph.ts";
import { Distances } from "../distances.ts";
import type { Case, Centres, Weighting } from "./weighting.ts";

/** The centres near a vertex. Those at distance r are from `starts[r]` up to `starts[r + 1]`. */
interface Around {
  readonly centres: Int32Array;
  readonly starts: Int32Array;
}

function heaviestAmong(centres: Centres, held: Float64Array): number {
  let most = 0;
  for (let i = 0; i < centres.length; i++) if (held[centres[i]] > most) most = held[centres[i]];
  return most;
}

export class Spheres {
  readonly #n: number;
  readonly #rounds: number;
  readonly #distances: Distances;
  readonly #known = new Map<number, Around>();

  constructor(graph: Graph, rounds: number) {
    this.#n = graph.n;
    this.#rounds = rounds;
    this.#distances = new Distances(graph);
  }

  #around(vertex: number): Around {
    const known = this.#known.get(vertex);
    if (known) return known;
    const { found, to } = this.#distances.from([vertex], this.#rounds - 1);
    const around = { centres: found.slice(), starts: new Int32Array(to[found[found.length - 1]] + 2) };
    for (let i = 0; i < found.length; i++) around.starts[to[found[i]] + 1] = i + 1;
    this.#known.set(vertex, around);
    return around;
  }

  /** For each radius, the weight of its heaviest allowed ball. */
  heaviest({ vertices, weights }: Weighting, allowed: Case): number[] {
    const spheres = vertices.map((vertex) => this.#around(vertex));
    /** The weight within the current radius of each centre. */
    const held = new Float64Array(this.#n);
    const heaviest: number[] = [];
    let heaviestOfAll = 0;
    for (let radius = 0; radius < this.#rounds; radius++) {
      for (let i = 0; i < spheres.length; i++) {
        const { centres, starts } = spheres[i];
        if (radius + 1 >= starts.length) continue;
        for (let j = starts[radius], end = starts[radius + 1]; j < end; j++) {
          held[centres[j]] += weights[i];
          if (held[centres[j]] > heaviestOfAll) heaviestOfAll = held[centres[j]];
        }
      }
      heaviest.push(
        allowed[radius].length === this.#n ? heaviestOfAll : heaviestAmong(allowed[radius], held),
      );
    }
    return heaviest;
  }
}
