/**
 * GrP, after the published code of García-Díaz and Cornejo-Acosta, "A greedy heuristic for graph burning" (arXiv
 * 2401.07577). No guarantee of its own.
 *
 * For a guess k, each vertex in turn is tried as the centre of radius k − 1. Each smaller radius goes to the vertex
 * whose ball holds the most uncovered vertices, with ties to the highest number. The guesses are bisected below the
 * length of the farthest-first sequence. Here a trial is given up as soon as it is sure to fail, which changes no answer.
 */
import type { Budget } from "../../graph/budget.ts";
import type { Steps } from "../../graph/steps.ts";
import type { Structure } from "../../graph/structure.ts";
import { bitCount } from "../../graph/traversal/multi-bfs.ts";
import type { Algorithm, Context, Plan } from "../algorithm.ts";
import { BallSets, type Layer, tableObstacle } from "./parts/ball-sets.ts";
import { bisect } from "./parts/bisect.ts";
import { type FirstPlan, stoppable } from "./parts/stoppable.ts";

/** A centre, and the number of uncovered vertices in its ball. */
interface Choice {
  readonly centre: number;
  readonly gain: number;
}

class GreedyCover {
  readonly #n: number;
  readonly #balls: BallSets;
  readonly #budget: Budget;
  readonly #uncovered: Int32Array;
  /** For each centre, an upper bound on its gain. Within a trial gains only fall, so an earlier gain is one. */
  readonly #gainBound: Int32Array;
  /** Room for two lists of vertices. */
  readonly #outer: Int32Array;
  readonly #inner: Int32Array;

  constructor(structure: Structure, budget: Budget) {
    this.#n = structure.graph.n;
    this.#balls = new BallSets(structure, budget);
    this.#budget = budget;
    this.#uncovered = new Int32Array(this.#balls.words);
    this.#gainBound = new Int32Array(this.#n);
    this.#outer = new Int32Array(this.#n);
    this.#inner = new Int32Array(this.#n);
  }

  *attempt(guess: number): Steps<number[] | undefined> {
    yield* this.#balls.growTo(guess - 1);
    for (let first = 0; first < this.#n; first++) {
      const cover = yield* this.#coverFrom(first, guess);
      if (cover) return cover;
    }
    return undefined;
  }

  *#coverFrom(first: number, guess: number): Steps<number[] | undefined> {
    const balls = this.#balls;
    const centres = [first];
    balls.fill(this.#uncovered);
    balls.removeBall(this.#uncovered, first, guess - 1);
    this.#gainBound.fill(this.#n);
    let left = balls.sizeOf(this.#uncovered);
    for (let radius = guess - 2; left > 0; radius--) {
      if (radius < 0) return undefined;
      const needed = this.#neededGain(radius, left);
      const { centre, gain } = this.#bestCentre(balls.layer(radius), left, needed);
      this.#budget.spent += this.#n;
      yield;
      if (centre < 0 || gain < needed) return undefined;
      centres.push(centre);
      balls.removeBall(this.#uncovered, centre, radius);
      left -= gain;
    }
    return centres;
  }

  /**
   * The least gain at this radius that can still lead to a cover. No later ball gains more than this one does, or
   * more than the largest ball of its own radius holds.
   */
  #neededGain(radius: number, left: number): number {
    let rest = left;
    for (let smaller = 0; smaller < radius; smaller++) {
      const largest = this.#balls.largestSize(smaller);
      const evenShare = Math.ceil(rest / (radius - smaller + 1));
      if (largest >= evenShare) return evenShare;
      rest -= largest;
    }
    return rest;
  }

  /** The greedy choice, if it gains at least `needed`. The two ways to find it agree, and the cheaper is taken. */
  #bestCentre(layer: Layer, left: number, needed: number): Choice {
    const { words } = this.#balls;
    const affordable = (this.#n * Math.min(words, left)) / 8;
    if (left * words > affordable) return this.#bestByCentres(layer, needed);
    const uncovered = this.#outer.subarray(0, this.#balls.list(this.#uncovered, 0, this.#outer));
    let work = left * words;
    for (let i = 0; i < left; i++) work += layer.sizes[uncovered[i]];
    if (work > affordable) return this.#bestByCentres(layer, needed);
    this.#budget.spent += work;
    return this.#bestByUncovered(layer, uncovered);
  }

  /** Counts the uncovered vertices in each ball that could still be the best. */
  #bestByCentres({ bits, sizes, bySize }: Layer, needed: number): Choice {
    const { words } = this.#balls;
    const uncovered = this.#uncovered;
    const gainBound = this.#gainBound;
    const occupied = this.#inner;
    let count = 0;
    for (let w = 0; w < words; w++) if (uncovered[w] !== 0) occupied[count++] = w;
    let centre = -1;
    let best = needed;
    let work = 0;
    for (let i = 0; i < bySize.length; i++) {
      const v = bySize[i];
      const toWin = v > centre ? best : best + 1;
      if (sizes[v] < toWin) break;
      if (gainBound[v] < toWin) continue;
      let gain = 0;
      for (let j = 0, row = v * words; j < count; j++) {
        const shared = bits[row + occupied[j]] & uncovered[occupied[j]];
        if (shared !== 0) gain += bitCount(shared);
      }
      work += count;
      gainBound[v] = gain;
      if (gain < toWin) continue;
      centre = v;
      best = gain;
    }
    this.#budget.spent += work;
    return { centre, gain: best };
  }

  /** Lets each uncovered vertex add one to the gain of every centre within the radius. */
  #bestByUncovered({ bits }: Layer, uncovered: Int32Array): Choice {
    const gains = this.#gainBound.fill(0);
    const ball = this.#inner;
    for (const u of uncovered) {
      const size = this.#balls.list(bits, u * this.#balls.words, ball);
      for (let i = 0; i < size; i++) gains[ball[i]]++;
    }
    let centre = 0;
    for (let v = 1; v < gains.length; v++) if (gains[v] >= gains[centre]) centre = v;
    return { centre, gain: gains[centre] };
  }
}

function* searchGuesses(structure: Structure, { budget, improved }: Context, first: FirstPlan): Steps<Plan> {
  const greedy = new GreedyCover(structure, budget);
  function* attempt(guess: number): Steps<number[] | undefined> {
    return guess < first.certificate.bound ? undefined : yield* greedy.attempt(guess);
  }
  const s = first.activators.length;
  const cover = yield* bisect([Math.floor((s + 2) / 3), s - 1], attempt, improved);
  return { activators: cover ?? first.activators };
}

export const grp: Algorithm = {
  name: "grp",
  summary: "García-Díaz and Cornejo-Acosta's GrP: the greedy heuristic, from every first centre",
  obstacle: (structure) => tableObstacle(structure),
  ...stoppable(searchGuesses),
};
