/**
 * Proves lower bounds by weights on all vertices, or on as many as the checker can search from in a few seconds. On
 * grids and meshes these prove one or two rounds more than the few hundred witnesses of the case search.
 */
import { Bfs } from "../../../../../graph/traversal/bfs.ts";
import type { Bracket, Strategy } from "../../../bracket.ts";
import { findColourClasses } from "../../../symmetry/colour-refinement.ts";
import { type Class, classesOf, netOf, smallBallsFirst } from "./nets.ts";
import { MAX_WITNESSES, WideGame } from "./wide-game.ts";

/** The checker visits each pair of a weighted vertex and a centre near it, and a certificate may have this many. */
const MAX_CHECKED_PAIRS = 2e8;
/** A game has all centres if that makes at most this many pairs. A larger one starts with a net of them. */
const MAX_GAME_PAIRS = 4e7;
/** The table that weighs all balls has an entry for each vertex and radius, and at most this many. */
const MAX_TABLE_ENTRIES = 3e7;
/** At most this many centres join a game after a weighing. */
const NEW_CENTRES = 2500;
/** The game takes this many steps between two looks at what the weights prove. */
const STEPS = 8;

/** Returns the least k for which the heaviest balls of radii 0 … k − 1 reach the total, or one past all that are given. */
function boundOf(heaviest: readonly number[], total: number): number {
  let rounds = 0;
  for (let held = 0; rounds < heaviest.length && held + heaviest[rounds] < total; rounds++)
    held += heaviest[rounds];
  return rounds + 1;
}

/** Weights that seem to refute as many rounds as they have heaviest balls. */
interface Found {
  readonly weights: Float64Array;
  readonly heaviest: readonly number[];
}

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

class WideSearch {
  readonly #bracket: Bracket;
  readonly #bfs: Bfs;
  readonly #witnesses: Class[];
  readonly #game: WideGame;
  /** Entry v is the vertex that stands for v as a centre. */
  readonly #alike?: Int32Array;
  readonly #centres = new Set<number>();
  readonly #firstCentres: Class[];
  /** Weighing all balls takes about this much work. */
  readonly #weighing: number;

  constructor(bracket: Bracket, alike?: Int32Array) {
    const { graph, budget, random } = bracket;
    const reach = bracket.upper - 1;
    this.#bracket = bracket;
    this.#bfs = new Bfs(graph);
    this.#alike = alike;
    let ball = 0;
    for (let i = 0; i < 16; i++, budget.spent += this.#bfs.work)
      ball += this.#bfs.run(random.below(graph.n), reach - 1).reached / 16;
    const classes = classesOf(graph, alike);
    const sorted = smallBallsFirst(graph, classes, budget);
    const chosen = new Set(netOf(graph, sorted, MAX_CHECKED_PAIRS / ball, budget).slice(0, MAX_WITNESSES));
    this.#witnesses = classes.filter((own) => chosen.has(own));
    this.#game = new WideGame(graph.n, this.#witnesses, reach, budget);
    const checked = ball * sum(this.#witnesses.map((own) => own.length));
    this.#weighing = 4 * checked;
    // Each centre costs a search, and has its share of the checked pairs.
    const pairs = (checked / graph.n) * classes.length;
    const all = pairs <= MAX_GAME_PAIRS && classes.length * ball <= MAX_CHECKED_PAIRS;
    this.#firstCentres = all
      ? classes
      : netOf(graph, sorted.reverse(), (MAX_CHECKED_PAIRS / 3 / ball) * (graph.n / classes.length), budget);
  }

  /** Adds a centre for each class, and returns how many were new. */
  *#addCentres(classes: readonly Class[]): Generator<void, number> {
    const before = this.#centres.size;
    for (const [centre] of classes) {
      this.#centres.add(this.#alike?.[centre] ?? centre);
      this.#bracket.budget.spent += this.#bfs.run(centre, this.#game.reach - 1).work;
      yield this.#game.addCentre(this.#bfs);
    }
    return this.#centres.size - before;
  }

  /** Weighs every ball of the graph, and hands in what that proves. Returns the centres that beat `expected`, best first. */
  *#weigh(shares: Float64Array, expected: readonly number[]): Generator<void, number[]> {
    const { graph, budget } = this.#bracket;
    const rounds = expected.length;
    const perVertex = shares.map((share, i) => share / this.#witnesses[i].length);
    // Small whole numbers, of which the least are left out, make a short certificate.
    const scale = Math.min(2 ** 30, 2000 / perVertex.reduce((mean, each, i) => mean + each * shares[i], 0));
    const [vertices, weights]: number[][] = [[], []];
    for (let member = 0, more = true; more; member++) {
      more = false;
      for (const [i, own] of this.#witnesses.entries()) {
        if (member >= own.length || perVertex[i] * scale < 2) continue;
        vertices.push(own[member]);
        weights.push(Math.round(perVertex[i] * scale));
        more = true;
      }
    }
    const rings = new Int32Array(graph.n * rounds);
    const start = budget.spent;
    for (const [i, vertex] of vertices.entries()) {
      const { order, reached, distance, work } = this.#bfs.run(vertex, rounds - 1);
      for (let j = 0, weight = weights[i]; j < reached; j++)
        rings[order[j] * rounds + distance[order[j]]] += weight;
      budget.spent += (work >> 1) + reached + 50;
      yield;
    }
    const total = sum(weights);
    const heaviest = expected.map(() => 0);
    const excess = new Float64Array(graph.n);
    for (let c = 0; c < graph.n; c++) {
      for (let radius = 0, held = 0; radius < rounds; radius++) {
        held += rings[c * rounds + radius];
        if (held > heaviest[radius]) heaviest[radius] = held;
        excess[c] = Math.max(excess[c], held / total - 0.99 * expected[radius]);
      }
    }
    budget.spent += 2 * rings.length;
    this.#bracket.prove(
      { kind: "weights", bound: boundOf(heaviest, total), vertices, weights },
      4 * (budget.spent - start),
    );
    return Array.from(excess.keys())
      .filter((c) => excess[c] > 0)
      .sort((a, b) => excess[b] - excess[a]);
  }

  /** Plays until the weights seem to prove more, and have stopped rising for as long as weighing them will take. */
  *#play(): Generator<void, Found | undefined> {
    const [bracket, game] = [this.#bracket, this.#game];
    let best: Found | undefined;
    /** This lists the least capacity so far, after each look. A capacity below 1 refutes the rounds in play. */
    let least: number[] = [];
    for (let since = 0; ; ) {
      const all = game.heaviest();
      const heaviest = all.slice(0, boundOf(all, 1 - 1e-6) - 1);
      if (best && best.heaviest.length < bracket.lower) best = undefined;
      const gain = heaviest.length - (best?.heaviest.length ?? bracket.lower - 1);
      if (gain > 0) since = bracket.budget.spent;
      if (gain > 0 || (gain === 0 && best && sum(heaviest) < sum(best.heaviest)))
        best = { weights: game.weights.slice(), heaviest };

      const rounds = best ? best.heaviest.length + 1 : bracket.lower;
      if (
        rounds > Math.min(game.reach, bracket.upper - 1) ||
        (best && bracket.budget.spent > since + this.#weighing)
      )
        return best;
      if (rounds !== game.rounds || least.length === 0) {
        game.setRounds(rounds);
        least = [];
      }
      const now = Math.min(least.at(-1) ?? Infinity, sum(all.slice(0, rounds)));
      least.push(now);
      // The excess over the limit about halves as the steps double.
      if (least.length > 12 && now - 1 > 3 * (least[least.length >> 1] - now)) return best;
      for (let i = 0; i < STEPS; i++) yield game.step();
    }
  }

  *run(): Strategy {
    const { graph, budget } = this.#bracket;
    yield* this.#addCentres(this.#firstCentres);
    for (let found = yield* this.#play(); found; found = yield* this.#play()) {
      const heavier = yield* this.#weigh(found.weights, found.heaviest);
      if (this.#bracket.lower > found.heaviest.length) continue;
      const fresh = [...new Set(heavier.map((c) => this.#alike?.[c] ?? c))].filter(
        (c) => !this.#centres.has(c),
      );
      const net = netOf(
        graph,
        fresh.slice(0, 8 * NEW_CENTRES).map((c) => [c]),
        NEW_CENTRES,
        budget,
      );
      if ((yield* this.#addCentres(net)) === 0) return;
    }
  }
}

export function* searchWideWeights(bracket: Bracket): Strategy {
  const { graph, budget } = bracket;
  const alike = yield* findColourClasses(graph, budget);
  // The lists reach as far as the upper bound, so it should have come down first.
  for (let upper = Infinity; bracket.upper < upper && graph.n * bracket.upper > 1e5; ) {
    upper = bracket.upper;
    for (const end = budget.spent + 300 * graph.n; budget.spent < end; budget.spent += 1000) yield;
  }
  if (graph.n * bracket.upper <= MAX_TABLE_ENTRIES && !bracket.closed)
    yield* new WideSearch(bracket, alike).run();
}
