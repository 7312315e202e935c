/**
 * Branch and bound with cases that cost microseconds. It places the balls from the largest down, and ends a case when
 * the heaviest balls of the radii left weigh less than what is uncovered. Symmetries confine the first ball to one centre
 * of each orbit. It suits graphs whose balls grow quickly, where the first two or three decide.
 *
 * Any weights are sound. Cases near the root choose their own, and their descendants keep them.
 */
import { searchCost } from "../../../graph/graph.ts";
import type { Bracket, Strategy } from "../bracket.ts";
import { type Expand, refute } from "../subtrees.ts";
import { findSymmetries, listSymmetry } from "../symmetry/automorphisms.ts";
import type { Witness } from "../witnesses/witnesses.ts";
import { BallSets, listBalls } from "./balls.ts";
import { Shortlists } from "./shortlists.ts";

/** The weight of a vertex with the usual crowd round it. More would be finer, but lengthen the bit sets. */
const USUAL_WEIGHT = 1.5;
/** A vertex's crowd is the number of uncovered vertices within this distance. On regular graphs, 1 and 3 prune less. */
const CROWD_RADIUS = 2;
/** New weights cost as much as hundreds of cases, so they are chosen only while a level has at most this many nodes per vertex. */
const MAX_WEIGHED_NODES = 2;
/** After this much work on one node, what is left of it becomes nodes of their own. */
const WORK_PER_NODE = 1e7;
/** Progress is judged only after this much work. */
const TRIAL_WORK = 3e7;
/** If its progress suggests more work than this, the search leaves most of its share to the other methods. */
const PROMISING_WORK = 4e9;
const UNPROMISING_SLOWDOWN = 12;
/** It gives up if its progress suggests more work than this, which takes minutes. */
const MAX_WORK = 1e11;

/** The checker repeats the search with plainer lists. */
const CHECKER_SLOWNESS = 1.2;

export const LARGEST_FIRST = "largest first";

/** The covers that begin with some balls. */
interface Node {
  /** The centres of those balls, from the largest down. */
  readonly placed: readonly number[];
  /** About the number of nodes like this one, so that it is this part of the whole search. */
  readonly siblings: number;
  /** The next ball is at this place on its shortlist, or after it. */
  readonly from: number;
}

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

class LargestFirst {
  /** By radius, for the balls that are placed. */
  readonly #centres: number[];
  readonly #bracket: Bracket;
  readonly #balls: readonly Witness[];
  readonly #firstCentres?: readonly number[];
  readonly #everyCentre: Int32Array;
  /** By radius and centre. */
  readonly #ballWeights: Int32Array[];
  /** By the number of radii left. */
  readonly #lists: Shortlists[];
  readonly #sets: BallSets;
  /** The work on the current node. */
  #work = 0;

  constructor(bracket: Bracket, balls: readonly Witness[], rounds: number, firstCentres?: readonly number[]) {
    const { graph } = bracket;
    this.#bracket = bracket;
    this.#balls = balls;
    this.#firstCentres = firstCentres;
    this.#everyCentre = Int32Array.from(balls.keys());
    this.#centres = Array(rounds).fill(0);
    this.#ballWeights = this.#centres.map(() => new Int32Array(graph.n));
    this.#lists = Array.from({ length: rounds + 1 }, (_, radii) => new Shortlists(graph.n, radii));
    this.#sets = new BallSets(graph);
  }

  /** The vertices outside the placed balls, and the crowd of each. */
  #uncovered(radii: number): { vertices: number[]; crowds: number[] } {
    const open = new Uint8Array(this.#balls.length).fill(1);
    for (let radius = radii; radius < this.#centres.length; radius++) {
      const { ball, ballSize } = this.#balls[this.#centres[radius]];
      for (let i = 0; i < ballSize[radius]; i++) open[ball[i]] = 0;
    }
    const vertices: number[] = [];
    for (let v = 0; v < open.length; v++) if (open[v]) vertices.push(v);
    const crowds = vertices.map((v) => {
      const { ball, ballSize } = this.#balls[v];
      let crowd = 0;
      for (let i = ballSize[Math.min(CROWD_RADIUS, this.#centres.length - 1)]; i-- > 0; )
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
    this.#work += steps / 3 + 2 * radii * this.#balls.length;
    return rows;
  }

  /**
   * Rules out the case of the ball at place `i` on the shortlist of this radius, under the weights that the node chose.
   * It returns false if they do not suffice, or the work on the node runs out first.
   */
  #branch(radius: number, i: number, total: number): boolean {
    const [lists, narrower] = [this.#lists[radius + 1], this.#lists[radius]];
    const left = total - lists.weights[radius][i];
    this.#centres[radius] = lists.centres[radius][i];
    // With no weight left, vertices of weight 0 may still be uncovered.
    if (left === 0) return false;
    this.#sets.place(radius, this.#centres[radius]);
    narrower.steps = 0;
    const isOpen = narrower.narrow(lists, this.#sets, left);
    this.#work += 20 + narrower.steps * (4 + this.#sets.words / 10);
    if (!isOpen) return true;
    for (let next = 0; next < narrower.lengths[radius - 1]; next++)
      if (this.#work > 2 * WORK_PER_NODE || !this.#branch(radius - 1, next, left)) return false;
    return true;
  }

  /** Goes down the shortlist of the largest radius left. Returns the nodes that remain, and the part of the search that it ruled out. */
  #enumerate(node: Node, radii: number, total: number): { children: Node[]; progress: number } {
    const count = this.#lists[radii].lengths[radii - 1];
    const siblings = node.siblings * count;
    let i = node.from;
    let isStuck = false;
    while (i < count && !isStuck && (i === node.from || this.#work < WORK_PER_NODE))
      isStuck = !this.#branch(radii - 1, i++, total);
    // A case that could not be ruled out gets weights of its own.
    const stuck = isStuck ? [{ placed: [...node.placed, this.#centres[radii - 1]], siblings, from: 0 }] : [];
    const rest = i < count ? [{ ...node, from: i }] : [];
    return { children: [...stuck, ...rest], progress: (i - node.from - stuck.length) / siblings };
  }

  /** Chooses weights for the node, and searches it or splits it. It gives nothing if the placed balls are a cover. */
  #search(node: Node): { children: Node[]; progress: number } | undefined {
    const { graph } = this.#bracket;
    const radii = this.#centres.length - node.placed.length;
    for (const [i, centre] of node.placed.entries()) this.#centres[this.#centres.length - 1 - i] = centre;
    const { vertices, crowds } = this.#uncovered(radii);
    if (vertices.length === 0) return undefined;
    const weights = weightsAgainst(crowds);
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    const lists = this.#lists[radii];
    if (!lists.start(this.#weighBalls(vertices, weights, radii), total, this.#everyCentre))
      return { children: [], progress: 1 / node.siblings };

    const confined = node.placed.length === 0 && this.#firstCentres;
    const centres = confined || [...lists.centres[radii - 1].subarray(0, lists.lengths[radii - 1])];
    const siblings = node.siblings * centres.length;
    if (confined || siblings <= MAX_WEIGHED_NODES * graph.n)
      return {
        children: centres.map((centre) => ({ placed: [...node.placed, centre], siblings, from: 0 })),
        progress: 0,
      };
    this.#sets.fill(vertices, weights, radii);
    this.#work += radii * searchCost(graph) * (2 + this.#sets.words / 20);
    return this.#enumerate(node, radii, total);
  }

  /** The checker searches for itself, so a node adds no steps to the certificate. */
  *expand(node: Node): ReturnType<Expand<Node, never>> {
    this.#work = 0;
    const found = this.#search(node);
    const work = Math.ceil(this.#work);
    this.#bracket.budget.spent += work;
    if (!found) this.#bracket.offerCover(this.#centres);
    yield;
    return found && { ...found, steps: [], checking: work };
  }
}

/** A helper is never lent the root, and so needs no symmetries. */
export function* prepareLargestFirst(bracket: Bracket, rounds: number): Generator<void, Expand<Node, never>> {
  const search = new LargestFirst(bracket, yield* listBalls(bracket), rounds);
  return (node) => search.expand(node);
}

export function* searchLargestFirst(bracket: Bracket): Strategy {
  const balls = yield* listBalls(bracket);
  const symmetries = yield* findSymmetries(bracket.graph, bracket.budget);
  const vertices = symmetries ? [...balls.keys()] : [];
  while (!bracket.closed) {
    const rounds = bracket.lower;
    const search = new LargestFirst(bracket, balls, rounds, symmetries?.centres);
    let [work, ruledOut] = [0, 0];
    const suggestsMoreThan = (whole: number): boolean => work > TRIAL_WORK + whole * ruledOut;
    const proof = yield* refute(bracket, {
      method: LARGEST_FIRST,
      rounds,
      root: { placed: [], siblings: 1, from: 0 } as Node,
      expand: (node) => search.expand(node),
      goesOn({ checking, progress = 0 }): boolean {
        work += checking;
        ruledOut += progress;
        if (suggestsMoreThan(PROMISING_WORK)) bracket.defer(UNPROMISING_SLOWDOWN * checking);
        return !suggestsMoreThan(MAX_WORK);
      },
    });
    const symmetry = listSymmetry(symmetries, vertices);
    if (proof)
      bracket.prove(
        { kind: "largest-first", bound: rounds + 1, vertices, ...symmetry },
        CHECKER_SLOWNESS * proof.checking,
      );
    if (bracket.lower === rounds) return;
  }
}
