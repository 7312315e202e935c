/**
 * Proves lower bounds by weights on all vertices, or on as many as the checker can search from in a few seconds. On
 * grids and meshes these prove one or two rounds more than the few hundred witnesses of the case search.
 */
import { Bfs } from "../../../../graph/traversal/bfs.ts";
import { inClusters } from "../../../../graph/traversal/clusters.ts";
import { Marks } from "../../../../graph/traversal/marks.ts";
import type { Bracket, Strategy } from "../../bracket.ts";
import { findLookAlikes } from "../symmetry/look-alikes.ts";
import { type Centres, WideGame } from "./wide-game.ts";

/** Pairs of a weighted vertex and any centre near it: the work of checking a certificate. */
const MOST_CHECKED = 2e8;
/** Pairs in a game, if that lets it have all centres; and else, at first. */
const MOST_PLAYED = 4e7;
const FEW_PLAYED = 3e6;
/** Vertices times rounds: the entries of the table that weighs all balls. */
const MOST_BALLS = 3e7;
/** The most centres that join a game after a weighing. */
const NEW_CENTRES = 2500;
/** Steps between two looks at what the weights prove. */
const STEPS = 8;

/** The least k for which the heaviest balls of radii 0 … k − 1 reach the total, or one past all that are given. */
function boundOf(heaviest: readonly number[], total: number): number {
  let rounds = 0;
  for (let sum = 0; rounds < heaviest.length && sum + heaviest[rounds] < total; rounds++)
    sum += heaviest[rounds];
  return rounds + 1;
}

class WideSearch {
  readonly #bracket: Bracket;
  readonly #bfs: Bfs;
  /** Classes of vertices. Those that follow each other lie close together, which keeps a search's memory warm. */
  readonly #witnesses: number[][];
  #centres: number[][];
  readonly #classOf: number[][];

  /** The work of one weighing of all balls. */
  readonly #weighing: number;

  constructor(bracket: Bracket, alike?: Int32Array) {
    const { graph, budget, random } = bracket;
    this.#bracket = bracket;
    this.#bfs = new Bfs(graph);
    const members = new Map<number, number[]>();
    for (const v of inClusters(graph, 64)) {
      const own = members.get(alike?.[v] ?? v);
      if (own) own.push(v);
      else members.set(alike?.[v] ?? v, [v]);
    }
    const classes = [...members.values()];
    this.#classOf = Array.from({ length: graph.n }, (_, v) => members.get(alike?.[v] ?? v) as number[]);
    let ball = 0;
    for (let i = 0; i < 16; i++, budget.spent += this.#bfs.work)
      ball += this.#bfs.run(random.below(graph.n), this.#reach - 1).reached / 16;
    budget.spent += 40 * graph.n;

    const room = this.#room();
    const crampedFirst = classes.toSorted((a, b) => room[a[0]] - room[b[0]]);
    const chosen = new Set(this.#net(crampedFirst, MOST_CHECKED / ball));
    this.#witnesses = classes.filter((own) => chosen.has(own));
    this.#weighing = 5 * ball * this.#witnesses.reduce((sum, own) => sum + own.length, 0);
    const complete = this.#witnesses.length * ball <= MOST_PLAYED;
    this.#centres = complete
      ? classes
      : this.#net(crampedFirst.reverse(), (FEW_PLAYED * graph.n) / (this.#witnesses.length * ball));
  }

  get #reach(): number {
    return this.#bracket.upper - 1;
  }

  /** A measure of how large the balls around each vertex are. Where they are small, the weight belongs. */
  #room(): Float64Array {
    const { graph, budget } = this.#bracket;
    let room = new Float64Array(graph.n).fill(1);
    for (let round = 0; round < 8; round++, budget.spent += graph.n + graph.m) {
      const last = room;
      room = last.slice();
      for (let v = 0; v < graph.n; v++)
        for (let e = graph.offsets[v]; e < graph.offsets[v + 1]; e++) room[v] += last[graph.targets[e]];
    }
    return room;
  }

  /** Classes with at most `most` vertices in all, spread evenly. Earlier ones are preferred. */
  #net(classes: readonly number[][], most: number): number[][] {
    const near = new Marks(this.#bracket.graph);
    for (let spacing = 0; ; spacing++) {
      const net: number[][] = [];
      let size = 0;
      near.clear();
      for (let i = 0; i < classes.length && size <= most; i++) {
        if (near.has(classes[i][0])) continue;
        for (const v of classes[i]) near.markBall(v, spacing);
        size += classes[i].length;
        net.push(classes[i]);
      }
      this.#bracket.budget.spent += near.work + classes.length;
      near.work = 0;
      if (size <= most || spacing > this.#reach) return net;
    }
  }

  *#build(before?: WideGame): Generator<void, WideGame> {
    const { graph, budget } = this.#bracket;
    const centres: Centres = {
      classOf: new Int32Array(graph.n).fill(-1),
      sizes: this.#centres.map((own) => own.length),
    };
    for (const [i, own] of this.#centres.entries()) for (const v of own) centres.classOf[v] = i;
    const weighted = this.#witnesses.reduce((sum, own) => sum + own.length, 0);
    const game = new WideGame(
      Float64Array.from(this.#witnesses, (own) => own.length / weighted),
      centres,
      this.#reach,
      budget,
    );
    for (const [vertex] of this.#witnesses) {
      budget.spent += this.#bfs.run(vertex, game.reach - 1).work;
      game.addWitness(this.#bfs);
      yield;
    }
    if (before) game.resume(before);
    return game;
  }

  /** Weighs every ball of the graph, and hands in what that proves. Returns the centres that beat `expected`, best first. */
  *#weigh(shares: Float64Array, expected: readonly number[]): Generator<void, number[]> {
    const { graph, budget } = this.#bracket;
    const rounds = expected.length;
    const perVertex = shares.map((share, i) => share / this.#witnesses[i].length);
    // Small whole numbers, of which the least are left out, make a short certificate.
    const scale = Math.min(2 ** 30, 2000 / perVertex.reduce((sum, each, i) => sum + each * shares[i], 0));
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
    const total = weights.reduce((sum, weight) => sum + weight, 0);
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
      budget.spent - start,
    );
    return Array.from(excess.keys())
      .filter((c) => excess[c] > 0)
      .sort((a, b) => excess[b] - excess[a]);
  }

  /** Plays until the weights seem to prove more, and have stopped rising for as long as weighing them will take. */
  *#play(game: WideGame): Generator<void, { weights: Float64Array; heaviest: number[] } | undefined> {
    const bracket = this.#bracket;
    let best: { weights: Float64Array; heaviest: number[]; since: number } | undefined;
    /** What the radii in play hold at least, after each look. Below 1, it refutes them. */
    let least: number[] = [];
    for (;;) {
      const heaviest = game.heaviest(game.weights);
      const bound = boundOf(heaviest, 1 - 1e-6);
      if (bound > Math.max(bracket.lower, (best?.heaviest.length ?? 0) + 1))
        best = {
          weights: game.weights.slice(),
          heaviest: heaviest.slice(0, bound - 1),
          since: bracket.budget.spent,
        };
      if (best && best.heaviest.length < bracket.lower) best = undefined;
      const rounds = Math.max(bracket.lower, (best?.heaviest.length ?? 0) + 1);
      if (
        rounds > Math.min(game.reach, this.#reach) ||
        (best && bracket.budget.spent > best.since + this.#weighing)
      )
        return best;
      if (rounds !== game.rounds) {
        game.setRounds(rounds);
        least = [];
      }
      const now = Math.min(
        least.at(-1) ?? Infinity,
        heaviest.slice(0, rounds).reduce((sum, held) => sum + held),
      );
      least.push(now);
      // The excess over the limit about halves as the steps double.
      if (least.length > 12 && now - 1 > 3 * (least[least.length >> 1] - now)) return best;
      for (let i = 0; i < STEPS; i++) yield game.step();
    }
  }

  *run(): Strategy {
    for (let game = yield* this.#build(); ; ) {
      const found = yield* this.#play(game);
      if (!found) return;
      const heavier = yield* this.#weigh(found.weights, found.heaviest);
      if (this.#bracket.lower > found.heaviest.length) continue;
      const known = new Set(this.#centres.flat());
      const classes = heavier.filter((c) => !known.has(c)).map((c) => this.#classOf[c]);
      const fresh = this.#net([...new Set(classes)].slice(0, 8 * NEW_CENTRES), NEW_CENTRES);
      if (fresh.length === 0) return;
      this.#centres = [...this.#centres, ...fresh];
      game = yield* this.#build(game);
    }
  }
}

export function* searchWideWeights(bracket: Bracket): Strategy {
  const { graph, budget } = bracket;
  const alike = yield* findLookAlikes(graph, budget);
  // The lists reach as far as the upper bound, so it should have come down first.
  for (let upper = Infinity; bracket.upper < upper && graph.n * bracket.upper > 1e5; ) {
    upper = bracket.upper;
    for (const end = budget.spent + 300 * graph.n; budget.spent < end; budget.spent += 1000) yield;
  }
  if (graph.n * bracket.upper <= MOST_BALLS && !bracket.closed) yield* new WideSearch(bracket, alike).run();
}
