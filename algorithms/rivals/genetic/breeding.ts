/** How CBAG makes chromosomes: afresh, from two parents, and by mutation. */
import { degree, type Graph } from "../../../graph/graph.ts";
import type { Random } from "../../../graph/random.ts";
import type { Distances } from "./distances.ts";
import { Roulette } from "./roulette.ts";

/** For a guess k, the centres of the largest radii, from k − 1 down. Each is a gene. */
export type Chromosome = readonly number[];

export const chromosomeLength = (guess: number): number => Math.max(guess - 3, 2);

const MUTATION_CHANCE = 0.1;

export class Breeder {
  readonly #graph: Graph;
  readonly #distances: Distances;
  readonly #weights: Float64Array;
  readonly #byWeight: Roulette;
  readonly #random: Random;

  constructor(graph: Graph, distances: Distances, weights: Float64Array, random: Random) {
    this.#graph = graph;
    this.#distances = distances;
    this.#weights = weights;
    this.#byWeight = new Roulette(weights);
    this.#random = random;
  }

  /** Draws the genes by weight, each at least `length` from the earlier ones, or as far as any vertex still is. */
  fresh(length: number): Chromosome {
    const { n } = this.#graph;
    const genes: number[] = [];
    const nearest = new Int32Array(n).fill(length);
    const allowed = new Float64Array(n);
    for (let spacing = length; genes.length < length; ) {
      for (let v = 0; v < n; v++) allowed[v] = nearest[v] >= spacing ? this.#weights[v] : 0;
      const gene = new Roulette(allowed).draw(this.#random);
      genes.push(gene);
      const distance = this.#distances.from(gene);
      spacing = 0;
      for (let v = 0; v < n; v++) {
        nearest[v] = Math.min(nearest[v], distance[v]);
        spacing = Math.max(spacing, nearest[v]);
      }
    }
    return genes;
  }

  child(first: Chromosome, second: Chromosome): Chromosome {
    return first.map((gene, i) => {
      const choice = this.#random.below(3);
      if (choice === 0) return gene;
      return choice === 1 ? second[i] : this.#distances.halfway(gene, second[i]);
    });
  }

  mutant(chromosome: Chromosome): Chromosome {
    const random = this.#random;
    return chromosome.map((gene) => {
      if (!random.chance(MUTATION_CHANCE)) return gene;
      return random.chance(0.5) ? this.#byWeight.draw(random) : this.#randomNeighbour(gene);
    });
  }

  /** An isolated vertex stays as it is. */
  #randomNeighbour(v: number): number {
    const count = degree(this.#graph, v);
    return count === 0 ? v : this.#graph.targets[this.#graph.offsets[v] + this.#random.below(count)];
  }
}
