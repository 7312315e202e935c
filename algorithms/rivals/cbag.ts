/**
 * CBAG, the centrality-based genetic algorithm, after the published code of Nazeri, Mollahosseini and Izadi (arXiv
 * 2208.01008). No guarantee.
 *
 * For a guess k, a chromosome holds the centres of all but the smallest radii. Its cost measures what the best centres
 * for the others leave uncovered, and cost 0 is a cover. The published code takes k from its user. This starts at the
 * rounds of `greedy`, and lowers k until a guess fails, or raises it until one succeeds. Its time includes that of `greedy`.
 *
 * Above 1,000 vertices, betweenness is estimated from 1,000 sources that the seed chooses. The published code takes no seed, so
 * no run of it can be repeated. When the threshold for completing a chromosome rises, this works out all costs again.
 */
import { degree, type Graph, neighbours } from "../../graph/graph.ts";
import { Random } from "../../graph/random.ts";
import type { Steps } from "../../graph/steps.ts";
import type { Structure } from "../../graph/structure.ts";
import { Marks } from "../../graph/traversal/marks.ts";
import type { Algorithm, Context, Plan } from "../algorithm.ts";
import { planGreedily } from "../baselines/greedy.ts";
import { Breeder, type Chromosome, chromosomeLength } from "./genetic/breeding.ts";
import { byCost, Costs, type Individual, PENALTY, type Tables } from "./genetic/cost.ts";
import { Distances } from "./genetic/distances.ts";
import { Roulette } from "./genetic/roulette.ts";
import { vertexWeights } from "./genetic/weights.ts";
import { BallSets, tableObstacle } from "./parts/ball-sets.ts";
import { type FirstPlan, stoppable } from "./parts/stoppable.ts";

const DEFAULTS = { population: 300, generations: 500 };
/** The published code has 500 children for its population of 300. */
const CHILDREN_PER_MEMBER = 5 / 3;

/** The genetic algorithm for one guess of at least 3. */
class Evolution {
  readonly #tables: Tables;
  readonly #guess: number;
  readonly #random: Random;
  readonly #breeder: Breeder;
  readonly #costs: Costs;

  constructor(graph: Graph, tables: Tables, weights: Float64Array, guess: number, seed: number) {
    this.#tables = tables;
    this.#guess = guess;
    this.#random = new Random("cbag", seed, guess);
    this.#breeder = new Breeder(graph, tables.distances, weights, this.#random);
    this.#costs = new Costs(tables, guess);
  }

  /** The centres of a cover, if one is found. */
  *run({ population, generations }: typeof DEFAULTS): Steps<number[] | undefined> {
    yield* this.#tables.balls.growTo(this.#guess - 1);
    if (this.#tables.balls.fallShort(this.#guess)) return undefined;
    let chromosomes = yield* this.#fresh(population);
    for (let generation = 0; ; generation++) {
      let fittest = yield* this.#costs.fittest(chromosomes, population);
      const [best] = fittest;
      if (best.cost === 0) return [...best.genes, ...best.centres];
      if (generation === generations) return undefined;
      if (best.cost === PENALTY) {
        this.#costs.raiseThreshold();
        fittest = yield* this.#costs.fittest(chromosomes, population);
      }
      for (const genes of yield* this.#fresh(population - fittest.length))
        fittest.push(yield* this.#costs.rate(genes));
      chromosomes = yield* this.#offspring(fittest.sort(byCost));
    }
  }

  *#fresh(count: number): Steps<Chromosome[]> {
    const length = chromosomeLength(this.#guess);
    const chromosomes: Chromosome[] = [];
    while (chromosomes.length < count) {
      chromosomes.push(this.#breeder.fresh(length));
      this.#tables.budget.spent += length * this.#tables.n;
      yield;
    }
    return chromosomes;
  }

  /** The parents, their children, and a mutated copy of each of these. */
  *#offspring(parents: readonly Individual[]): Steps<Chromosome[]> {
    const byFitness = new Roulette(parents.map(({ cost }) => 1 / (cost + 1)));
    const chromosomes = parents.map(({ genes }) => genes);
    for (let left = Math.round(CHILDREN_PER_MEMBER * parents.length); left > 0; left--) {
      const first = byFitness.draw(this.#random);
      const second = byFitness.drawOtherThan(first, this.#random);
      chromosomes.push(this.#breeder.child(parents[first].genes, parents[second].genes));
      this.#tables.budget.spent += this.#guess;
      if (left % 32 === 0) yield;
    }
    return chromosomes.concat(chromosomes.map((genes) => this.#breeder.mutant(genes)));
  }
}

/** Decides a guess of 1 or 2, by trying every first centre. */
function coverExhaustively(graph: Graph, guess: number): number[] | undefined {
  if (guess === 1) return graph.n === 1 ? [0] : undefined;
  const vertices = [...new Array(graph.n).keys()];
  const centre = vertices.find((v) => degree(graph, v) >= graph.n - 2);
  if (centre === undefined) return undefined;
  const ball = new Set([centre, ...neighbours(graph, centre)]);
  return [centre, ...vertices.filter((v) => !ball.has(v))];
}

/** The least guess for which these centres cover the graph, which is the number of their rounds. */
function roundsOf(graph: Graph, centres: readonly number[], atLeast: number): number {
  const covered = new Marks(graph);
  for (let guess = atLeast; ; guess++) {
    for (const [i, centre] of centres.slice(0, guess).entries()) covered.markBall(centre, guess - 1 - i);
    if (covered.complete) return guess;
    covered.clear();
  }
}

function* searchGuesses(structure: Structure, context: Context, first: FirstPlan): Steps<Plan> {
  const { graph } = structure;
  const { seed, budget, improved } = context;
  const settings = { ...DEFAULTS, ...context.options };
  const start = yield* planGreedily(structure, context);
  const weights = yield* vertexWeights(structure, seed, budget);
  const balls = new BallSets(structure, budget);
  const tables = { n: graph.n, balls, distances: new Distances(graph, budget), budget };
  function* attempt(guess: number): Steps<number[] | undefined> {
    if (guess < first.certificate.bound) return undefined;
    if (guess < 3) return coverExhaustively(graph, guess);
    return yield* new Evolution(graph, tables, weights, guess, seed).run(settings);
  }

  let guess = roundsOf(graph, start.activators, first.certificate.bound);
  let activators = yield* attempt(guess);
  if (!activators) {
    while (!activators) activators = yield* attempt(++guess);
    return { activators };
  }
  for (;;) {
    improved({ activators });
    const shorter: number[] | undefined = yield* attempt(--guess);
    if (!shorter) return { activators };
    activators = shorter;
  }
}

export const cbag: Algorithm = {
  name: "cbag",
  summary: "Nazeri, Mollahosseini and Izadi's CBAG: a seeded genetic algorithm that favours central vertices",
  options: { population: { least: 2, most: 100_000 }, generations: { least: 1 } },
  obstacle: (structure) => tableObstacle(structure, Uint16Array.BYTES_PER_ELEMENT * structure.graph.n ** 2),
  ...stoppable(searchGuesses),
};
