/** The cost of CBAG's chromosomes, for one guess. */
import type { Budget } from "../../../graph/budget.ts";
import type { Steps } from "../../../graph/steps.ts";
import type { BallSets } from "../parts/ball-sets.ts";
import { type Chromosome, chromosomeLength } from "./breeding.ts";
import { Completer, type Completion, keyOf } from "./completion.ts";
import type { Distances } from "./distances.ts";

/** The cost of a chromosome that leaves more than the threshold uncovered. */
export const PENALTY = 1000;
const FIRST_THRESHOLD = 20;
const THRESHOLD_STEP = 10;

export interface Individual extends Completion {
  readonly genes: Chromosome;
}

/** What all guesses on one graph share. */
export interface Tables {
  readonly n: number;
  readonly balls: BallSets;
  readonly distances: Distances;
  readonly budget: Budget;
}

export const byCost = (a: Individual, b: Individual): number => a.cost - b.cost;

export class Costs {
  readonly #tables: Tables;
  readonly #guess: number;
  readonly #completer: Completer;
  readonly #uncovered: Int32Array;
  /** T, the most uncovered vertices for which the remaining radii are placed. */
  #threshold = FIRST_THRESHOLD;
  /** The last result of `fittest`, whose costs hold until the threshold changes. */
  #survivors = new Map<string, Individual>();

  constructor(tables: Tables, guess: number) {
    this.#tables = tables;
    this.#guess = guess;
    this.#completer = new Completer(guess - chromosomeLength(guess), tables.distances, tables.budget);
    this.#uncovered = new Int32Array(tables.balls.words);
  }

  raiseThreshold(): void {
    this.#threshold += THRESHOLD_STEP;
    this.#survivors.clear();
  }

  *rate(genes: Chromosome): Steps<Individual> {
    const { balls, budget } = this.#tables;
    balls.fill(this.#uncovered);
    for (let i = 0; i < genes.length; i++) balls.removeBall(this.#uncovered, genes[i], this.#guess - 1 - i);
    budget.spent += genes.length * balls.words;
    const count = balls.sizeOf(this.#uncovered);
    if (count > this.#threshold) return { genes, cost: PENALTY, centres: [] };
    const vertices = new Array<number>(count).fill(0);
    balls.list(this.#uncovered, 0, vertices);
    const { cost, centres } = yield* this.#completer.cheapest({
      vertices,
      gaps: this.#gaps(genes, vertices),
    });
    return { genes, cost, centres };
  }

  /** Each vertex's distance to the nearest of the chromosome's balls, or n if its component has none. */
  #gaps(genes: Chromosome, vertices: readonly number[]): number[] {
    const gaps = new Array<number>(vertices.length).fill(this.#tables.n);
    for (let i = 0; i < genes.length; i++) {
      const distance = this.#tables.distances.from(genes[i]);
      const radius = this.#guess - 1 - i;
      for (let u = 0; u < vertices.length; u++) gaps[u] = Math.min(gaps[u], distance[vertices[u]] - radius);
    }
    return gaps;
  }

  /** The `count` cheapest of the distinct chromosomes, in order, with ties to the earlier. */
  *fittest(chromosomes: readonly Chromosome[], count: number): Steps<Individual[]> {
    const rated = new Map<string, Individual>();
    for (const genes of chromosomes) {
      const key = keyOf(genes);
      if (rated.has(key)) continue;
      rated.set(key, this.#survivors.get(key) ?? (yield* this.rate(genes)));
      if (rated.size % 8 === 0) yield;
    }
    const fittest = [...rated.values()].sort(byCost).slice(0, count);
    this.#survivors = new Map(fittest.map((individual) => [keyOf(individual.genes), individual]));
    return fittest;
  }
}
