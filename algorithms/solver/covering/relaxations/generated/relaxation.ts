/**
 * Grows a `Game` towards the linear program over the whole graph: it adds the balls that would hold the most
 * weight, and the vertices that the balls cover least. Its floating-point results only guide. A proof is a set
 * of whole weights, weighed against every ball of the graph.
 */
import { searchCost } from "../../../../../graph/graph.ts";
import { Bfs } from "../../../../../graph/traversal/bfs.ts";
import type { Bracket } from "../../../bracket.ts";
import type { WitnessTable } from "../../../witnesses/witnesses.ts";
import { Game } from "./game.ts";

export interface WholeWeights {
  readonly vertices: number[];
  readonly weights: number[];
}

/** Coverage is estimated from about this many balls of each radius. */
const SAMPLES = 24;
/** An iteration adds up to this many balls of each radius, one from each part of the graph. */
const STRETCHES = 8;

export class Relaxation {
  readonly game: Game;
  readonly #bracket: Bracket;
  readonly #table: WitnessTable;
  readonly #bfs: Bfs;
  readonly #score: Float64Array;
  /** The tour lists all vertices, in such an order that those of one stretch are near each other. */
  readonly #tour: Int32Array;

  constructor(bracket: Bracket, table: WitnessTable, tour: Int32Array) {
    this.game = new Game(bracket.budget);
    this.#bracket = bracket;
    this.#table = table;
    this.#bfs = new Bfs(bracket.graph);
    this.#score = new Float64Array(bracket.graph.n);
    this.#tour = tour;
  }

  get rounds(): number {
    return this.game.balls.length;
  }

  /** The checker searches from each vertex that has weight, which takes about this much work. */
  get checkingWork(): number {
    const { witnesses, weights } = this.game;
    const { graph } = this.#bracket;
    const weighted = witnesses.filter((_, i) => weights[i] > 0);
    const pairs = weighted.reduce((sum, { ballSize }) => sum + ballSize[this.rounds - 1], 0);
    return (pairs / graph.n) * searchCost(graph);
  }

  /** Adds radii until there are this many. A new radius starts with the centres that the one before it uses. */
  extendTo(rounds: number): void {
    const { balls } = this.game;
    while (balls.length < rounds) {
      const smaller = balls.at(-1) ?? [];
      balls.push([]);
      for (const { centre, share } of smaller) if (share > 0.01) this.game.addBall(balls.length - 1, centre);
    }
  }

  addWitness(vertex: number): boolean {
    const witness = this.game.has(vertex) ? undefined : this.#table.get(vertex);
    if (witness) this.game.addWitness(witness);
    return witness !== undefined;
  }

  /** Adds up the weight of the heaviest ball of each radius. `found` sees the heaviest of each stretch of the tour. */
  #capacity(
    weights: readonly number[],
    found?: (radius: number, centre: number, held: number) => void,
  ): number {
    const { witnesses } = this.game;
    const score = this.#score.fill(0);
    const tour = this.#tour;
    const stretch = Math.ceil(tour.length / STRETCHES);
    let capacity = 0;
    let work = 0;
    for (let radius = 0; radius < this.rounds; radius++) {
      for (let i = 0; i < weights.length; i++) {
        const weight = weights[i];
        if (weight === 0) continue;
        const { ball, ballSize } = witnesses[i];
        const from = radius === 0 ? 0 : ballSize[radius - 1];
        for (let j = from, end = ballSize[radius]; j < end; j++) score[ball[j]] += weight;
        work += ballSize[radius] - from + 8;
      }
      let heaviest = 0;
      for (let from = 0; from < tour.length; from += stretch) {
        let best = -1;
        let held = -1;
        for (let at = from, end = Math.min(tour.length, from + stretch); at < end; at++) {
          const c = tour[at];
          if (score[c] <= held) continue;
          best = c;
          held = score[c];
        }
        if (best >= 0) found?.(radius, best, held);
        heaviest = Math.max(heaviest, held);
      }
      capacity += heaviest;
    }
    this.#bracket.budget.spent += work + this.rounds * tour.length;
    return capacity;
  }

  /** Plays one iteration, and adds the heaviest balls. Returns an upper bound on the game's value over all balls. */
  improve(): number {
    const { game } = this;
    const empty = game.balls.some((balls) => balls.length === 0);
    if (!empty) game.play();
    const known = game.balls.map((balls) => balls.reduce((most, { held }) => Math.max(most, held), -1));
    return this.#capacity(game.weights, (radius, centre, held) => {
      if (held > known[radius] * (1 + 1e-9)) game.addBall(radius, centre);
    });
  }

  /** Rounds the game's weights to small whole numbers that refute the rounds, if there are such. */
  refutation(): WholeWeights | undefined {
    const largest = this.game.weights.reduce((a, b) => Math.max(a, b));
    for (let scale = 9; scale < 1e7; scale = 10 * scale + 9) {
      const whole = this.game.weights.map((weight) => Math.round((weight / largest) * scale));
      if (this.#capacity(whole) >= whole.reduce((a, b) => a + b)) continue;
      const support = whole.flatMap((weight, i) => (weight > 0 ? [i] : []));
      return {
        vertices: support.map((i) => this.game.witnesses[i].vertex),
        weights: support.map((i) => whole[i]),
      };
    }
    return undefined;
  }

  /** Adds vertices whose coverage is below `level`, the least covered first and no two close. */
  addLeastCovered(level: number): void {
    const { game } = this;
    const { budget, random, graph } = this.#bracket;
    const coverage = this.#score.fill(0);
    for (const [radius, balls] of game.balls.entries()) {
      // Shares are rounded to multiples of 1/SAMPLES, which bounds the number of searches.
      let carried = random.fraction();
      for (const { centre, share } of balls) {
        carried += share * SAMPLES;
        const rounded = Math.floor(carried);
        carried -= rounded;
        if (rounded === 0) continue;
        const { order, reached, work } = this.#bfs.run(centre, radius);
        for (let i = 0; i < reached; i++) coverage[order[i]] += rounded / SAMPLES;
        budget.spent += work + reached;
      }
    }
    // Among equals, a vertex far from the likeliest balls is the better witness.
    this.#bracket.offerCover(this.#likeliestCover());
    const { distance: step } = this.#bracket.fire;
    const lacking = Array.from(this.#tour.filter((v) => coverage[v] < level && !game.has(v)));
    const rank = (v: number): number => coverage[v] - 1e-3 * (step[v] < 0 ? graph.n : step[v]);
    lacking.sort((a, b) => rank(a) - rank(b));
    budget.spent += 30 * lacking.length + 3 * graph.n;

    const first = game.witnesses.length;
    const apart = Math.max(1, this.rounds >> 1);
    for (const vertex of lacking) {
      if (game.witnesses.length - first >= 8 + first / 4) break;
      let near = false;
      for (let i = first; i < game.witnesses.length && !near; i++)
        near = game.witnesses[i].distance[vertex] <= apart;
      budget.spent += game.witnesses.length - first;
      if (!near && !this.addWitness(vertex)) break;
    }
  }

  /** Returns the centre with the largest share for each radius. */
  #likeliestCover(): number[] {
    return this.game.balls.map((balls) =>
      balls.length === 0 ? -1 : balls.reduce((a, b) => (b.share > a.share ? b : a)).centre,
    );
  }
}
