/**
 * Branch and bound with cases that cost microseconds. It places the balls from the largest down, and ends a case when
 * the heaviest balls of the radii left weigh less than what is uncovered. Symmetries confine the first ball to one centre
 * of each orbit. It suits graphs whose balls grow quickly, where the first two or three decide.
 *
 * Any weights are sound. Cases near the root choose their own, and their descendants keep them.
 */
import { searchCost } from "../../../graph/graph.ts";
import type { Bracket, Strategy } from "../bracket.ts";
import { findSymmetries, listSymmetry } from "../symmetry/automorphisms.ts";
import type { Witness } from "../witnesses/witnesses.ts";
import { BallSets, listBalls } from "./balls.ts";
import { Shortlists } from "./shortlists.ts";

/** The weight of a vertex with the usual crowd round it. More would be finer, but lengthen the bit sets. */
const USUAL_WEIGHT = 1.5;
/** A vertex's crowd is the number of uncovered vertices within this distance. On regular graphs, 1 and 3 prune less. */
const CROWD_RADIUS = 2;
/** New weights cost as much as hundreds of cases, so a level gets them only if it has at most this many cases a vertex. */
const WEIGHED_CASES = 2;
/** It gives up once its progress suggests more work than this: minutes, though the first cases are the hardest. */
const MOST_WORK = 4e9;
/** Progress is judged only after this much work. */
const TRIAL_WORK = 3e7;

/**
 * The heaviest balls lie where uncovered vertices crowd, so those get less weight: none at two mean deviations above the
 * mean crowd, and double at two below. On random regular graphs that prunes nearly as well as the linear relaxation.
 */
function weightsAgainst(crowds: readonly number[]): number[] {
  const mean = crowds.reduce((sum, crowd) => sum + crowd, 0) / crowds.length;
  const deviation = crowds.reduce((sum, crowd) => sum + Math.abs(crowd - mean), 0) / crowds.length || 1;
  return crowds.map((crowd) =>
    Math.round(USUAL_WEIGHT * Math.max(0, Math.min(3, 1 + (mean - crowd) / (2 * deviation)))),
  );
}

/** Its methods return true on finding a cover, and take the number of `radii` left and of `cases` like this one. */
class LargestFirst {
  /** By radius, for the balls that are placed. */
  readonly centres: number[];
  work = 0;
  /** The part of all cases that is ruled out, if siblings count alike. */
  progress = 0;
  readonly #bracket: Bracket;
  readonly #balls: readonly Witness[];
  readonly #firstCentres?: Set<number>;
  readonly #everyCentre: Int32Array;
  /** By radius and centre. */
  readonly #ballWeights: Int32Array[];
  /** These two are by the number of radii left. */
  readonly #lists: Shortlists[];
  readonly #sets: BallSets[];

  constructor(bracket: Bracket, balls: readonly Witness[], rounds: number, firstCentres?: readonly number[]) {
    const { graph } = bracket;
    this.#bracket = bracket;
    this.#balls = balls;
    this.#firstCentres = firstCentres && new Set(firstCentres);
    this.#everyCentre = Int32Array.from(balls.keys());
    this.centres = Array(rounds).fill(0);
    this.#ballWeights = this.centres.map(() => new Int32Array(graph.n));
    this.#lists = Array.from({ length: rounds + 1 }, (_, radii) => new Shortlists(graph.n, radii));
    this.#sets = this.#lists.map(() => new BallSets(graph));
  }

  #charge(work: number): void {
    this.work += Math.ceil(work);
    this.#bracket.budget.spent += Math.ceil(work);
  }

  /** The vertices outside the placed balls, and the crowd of each. */
  #uncovered(radii: number): { vertices: number[]; crowds: number[] } {
    const open = new Uint8Array(this.#balls.length).fill(1);
    for (let radius = radii; radius < this.centres.length; radius++) {
      const { ball, ballSize } = this.#balls[this.centres[radius]];
      for (let i = 0; i < ballSize[radius]; i++) open[ball[i]] = 0;
    }
    const vertices: number[] = [];
    for (let v = 0; v < open.length; v++) if (open[v]) vertices.push(v);
    const crowds = vertices.map((v) => {
      const { ball, ballSize } = this.#balls[v];
      let crowd = 0;
      for (let i = ballSize[Math.min(CROWD_RADIUS, this.centres.length - 1)]; i-- > 0; )
        crowd += open[ball[i]];
      return crowd;
    });
    return { vertices, crowds };
  }

  /** A vertex adds its weight to the smallest ball round each centre that holds it, and that to the larger ones. */
  #weighBalls(vertices: readonly number[], weights: readonly number[], radii: number): Int32Array[] {
    const rows = this.#ballWeights.slice(0, radii);
    let steps = 0;
    for (const [radius, row] of rows.entries()) {
      if (radius > 0) row.set(rows[radius - 1]);
      else row.fill(0);
      for (let j = 0; j < vertices.length; j++) {
        const weight = weights[j];
        if (weight === 0) continue;
        const { ball, ballSize } = this.#balls[vertices[j]];
        const from = radius > 0 ? ballSize[radius - 1] : 0;
        const end = ballSize[radius];
        for (let i = from; i < end; i++) row[ball[i]] += weight;
        steps += end - from;
      }
    }
    this.#charge(steps / 3 + 2 * radii * this.#balls.length);
    return rows;
  }

  /** A case that chooses its own weights. */
  *weigh(radii: number, cases: number): Generator<void, boolean> {
    const { graph } = this.#bracket;
    const { vertices, crowds } = this.#uncovered(radii);
    if (vertices.length === 0) return true;
    const weights = weightsAgainst(crowds);
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    const lists = this.#lists[radii];
    const open = lists.start(this.#weighBalls(vertices, weights, radii), total, this.#everyCentre);
    yield;
    if (!open) return false;

    const first = radii === this.centres.length && this.#firstCentres;
    const centres = [...(first || lists.centres[radii - 1].subarray(0, lists.lengths[radii - 1]))];
    if (first || cases * centres.length <= WEIGHED_CASES * graph.n) {
      const { progress } = this;
      for (const [i, centre] of centres.entries()) {
        this.centres[radii - 1] = centre;
        if (yield* this.weigh(radii - 1, cases * centres.length)) return true;
        this.progress = progress + (i + 1) / (cases * centres.length);
      }
      return false;
    }
    const sets = this.#sets[radii];
    const uncovered = sets.fill(vertices, weights, radii);
    this.#charge((radii * searchCost(graph) * sets.words) / 5);
    return yield* this.#branch(radii, cases, sets, uncovered, total);
  }

  /** Tries each ball on the shortlist of the largest radius left. */
  *#branch(
    radii: number,
    cases: number,
    sets: BallSets,
    uncovered: Int32Array,
    total: number,
  ): Generator<void, boolean> {
    const radius = radii - 1;
    const [lists, narrower] = [this.#lists[radii], this.#lists[radius]];
    const count = lists.lengths[radius];
    const rest = new Int32Array(sets.words);
    const { progress } = this;
    for (let i = 0; i < count; i++) {
      this.centres[radius] = lists.centres[radius][i];
      const at = sets.at(radius, this.centres[radius]);
      for (let word = 0; word < rest.length; word++) rest[word] = uncovered[word] & ~sets.bits[at + word];
      const left = total - lists.weights[radius][i];
      narrower.steps = 0;
      // With no weight left, vertices of weight 0 may still be uncovered.
      if (left === 0) {
        if (yield* this.weigh(radius, cases * count)) return true;
      } else if (narrower.narrow(lists, sets, rest, left)) {
        if (yield* this.#branch(radius, cases * count, sets, rest, left)) return true;
      }
      this.#charge(30 + narrower.steps * (4 + sets.words / 3));
      this.progress = progress + (i + 1) / (cases * count);
    }
    yield;
    return false;
  }
}

export function* searchLargestFirst(bracket: Bracket): Strategy {
  const balls = yield* listBalls(bracket);
  const symmetries = yield* findSymmetries(bracket.graph, bracket.budget);
  const vertices = symmetries ? [...balls.keys()] : [];
  while (!bracket.closed) {
    const rounds = bracket.lower;
    const search = new LargestFirst(bracket, balls, rounds, symmetries?.centres);
    const steps = search.weigh(rounds, 1);
    let step = steps.next();
    for (; !step.done && bracket.lower === rounds; step = steps.next()) {
      if (search.work > TRIAL_WORK + MOST_WORK * search.progress) return;
      yield;
    }
    if (!step.done) continue;
    if (step.value) bracket.offerCover(search.centres);
    else {
      const symmetry = listSymmetry(symmetries, vertices);
      bracket.prove({ kind: "largest-first", bound: rounds + 1, vertices, ...symmetry }, search.work);
    }
  }
}
