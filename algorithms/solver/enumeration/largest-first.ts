/**
 * Branch and bound with cases that cost microseconds. It places the balls from the largest down, and ends a case when
 * the heaviest balls of the radii left weigh less than what is uncovered. Symmetries confine the first ball to one centre
 * of each orbit. It suits graphs whose balls grow quickly, where the first two or three decide.
 *
 * Any weights are sound. Cases near the root choose their own, and their descendants keep them.
 */
import { searchCost } from "../../../graph/graph.ts";
import { BallTable } from "../../check/by-search/balls.ts";
import { chooseOwners, MAX_WEIGHED_CASES, uncoveredBy } from "../../check/by-search/weights.ts";
import { Distances } from "../../check/distances.ts";
import type { Bracket, Strategy } from "../bracket.ts";
import { type Expand, refute } from "../subtrees.ts";
import { findSymmetries, listSymmetry } from "../symmetry/automorphisms.ts";
import { Shortlists } from "./shortlists.ts";

/** After this much work on one node, what is left of it becomes nodes of their own. */
const WORK_PER_NODE = 3e6;
/** The search leaves most of its share to the other methods while its progress, after a short trial, suggests more work than this in all. */
const UNPROMISING = { trial: 3e6, whole: 4e9 };
const UNPROMISING_SLOWDOWN = 12;
/** It gives up if a longer trial suggests more work than this, which takes minutes. */
const HOPELESS = { trial: 3e7, whole: 1e11 };

/** The checker repeats the search with plainer lists. */
const CHECKER_SLOWNESS = 1.1;

export const LARGEST_FIRST = "largest first";

const lookupWork = ({ words }: BallTable): number => 4 + words / 10;

/** The covers that begin with some balls. */
interface Node {
  /** The centres of those balls, from the largest down. */
  readonly placed: readonly number[];
  /** About the number of nodes like this one, so that it is this part of the whole search. */
  readonly siblings: number;
  /** The next ball is at this place on its shortlist, or after it. */
  readonly from: number;
}

class LargestFirst {
  /** By radius, for the balls that are placed. */
  readonly #centres: number[];
  readonly #bracket: Bracket;
  readonly #distances: Distances;
  readonly #firstCentres?: readonly number[];
  readonly #everyCentre: Int32Array;
  /** By the number of radii left. */
  readonly #lists: Shortlists[];
  /** The work on the current node. */
  #work = 0;

  constructor(bracket: Bracket, rounds: number, firstCentres?: readonly number[]) {
    const { graph } = bracket;
    this.#bracket = bracket;
    this.#distances = new Distances(graph);
    this.#firstCentres = firstCentres;
    this.#everyCentre = new Int32Array(graph.n).map((_, v) => v);
    this.#centres = Array(rounds).fill(0);
    this.#lists = Array.from({ length: rounds + 1 }, (_, radii) => new Shortlists(graph.n, radii));
  }

  /**
   * Rules out the case of the ball at place `i` on the shortlist of this radius, under the weights that the node chose.
   * It returns false if they do not suffice, or the work on the node runs out first.
   */
  #branch(table: BallTable, radius: number, i: number, total: number): boolean {
    const [lists, narrower] = [this.#lists[radius + 1], this.#lists[radius]];
    const left = total - lists.weights[radius][i];
    this.#centres[radius] = lists.centres[radius][i];
    // With no weight left, vertices of weight 0 may still be uncovered.
    if (left === 0) return false;
    table.place(radius, this.#centres[radius]);
    narrower.steps = 0;
    const isOpen = narrower.narrow(lists, table, left);
    this.#work += 20 + narrower.steps * lookupWork(table);
    if (!isOpen) return true;
    for (let next = 0; next < narrower.lengths[radius - 1]; next++)
      if (this.#work > 2 * WORK_PER_NODE || !this.#branch(table, radius - 1, next, left)) return false;
    return true;
  }

  /** Goes down the shortlist of the largest radius left. Returns the nodes that remain, and the part of the search that it ruled out. */
  #enumerate(
    table: BallTable,
    node: Node,
    radii: number,
    total: number,
  ): { children: Node[]; progress: number } {
    const count = this.#lists[radii].lengths[radii - 1];
    const siblings = node.siblings * count;
    let i = node.from;
    let isStuck = false;
    while (i < count && !isStuck && (i === node.from || this.#work < WORK_PER_NODE))
      isStuck = !this.#branch(table, radii - 1, i++, total);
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
    const uncovered = uncoveredBy(this.#distances, node.placed, this.#centres.length);
    if (uncovered.length === 0) return undefined;
    const owners = chooseOwners(graph, uncovered);
    const table = new BallTable(graph, owners, radii);
    this.#work += ((radii + 2) * searchCost(graph) * lookupWork(table)) / 3;
    const lists = this.#lists[radii];
    if (!lists.start(table.weighAll(), owners.length, this.#everyCentre))
      return { children: [], progress: 1 / node.siblings };

    const confined = node.placed.length === 0 && this.#firstCentres;
    const centres = confined || [...lists.centres[radii - 1].subarray(0, lists.lengths[radii - 1])];
    const siblings = node.siblings * centres.length;
    if (confined || siblings <= MAX_WEIGHED_CASES * graph.n)
      return {
        children: centres.map((centre) => ({ placed: [...node.placed, centre], siblings, from: 0 })),
        progress: 0,
      };
    return this.#enumerate(table, node, radii, owners.length);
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
  const search = new LargestFirst(bracket, rounds);
  yield;
  return (node) => search.expand(node);
}

export function* searchLargestFirst(bracket: Bracket): Strategy {
  const symmetries = yield* findSymmetries(bracket.graph, bracket.budget);
  const vertices = symmetries ? [...Array(bracket.graph.n).keys()] : [];
  while (!bracket.closed) {
    const rounds = bracket.lower;
    const search = new LargestFirst(bracket, rounds, symmetries?.centres);
    let [work, ruledOut] = [0, 0];
    const seems = ({ trial, whole }: typeof HOPELESS): boolean => work > trial + whole * ruledOut;
    const proof = yield* refute(bracket, {
      method: LARGEST_FIRST,
      rounds,
      root: { placed: [], siblings: 1, from: 0 } as Node,
      expand: (node) => search.expand(node),
      goesOn({ checking, progress = 0 }): boolean {
        work += checking;
        ruledOut += progress;
        if (seems(UNPROMISING)) bracket.defer(UNPROMISING_SLOWDOWN * checking);
        return !seems(HOPELESS);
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
