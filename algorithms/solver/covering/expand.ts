/**
 * The work at one node of the covering tree. The dual of the linear relaxation either refutes the node, or removes centres
 * by their reduced cost before the node is split. A node whose relaxation is whole gives a sequence. The outcome depends
 * on the node alone, so any thread may expand it.
 */
import type { Branch, Split } from "../../check/certificate.ts";
import type { Bracket } from "../bracket.ts";
import type { Expand } from "../subtrees.ts";
import { chooseSplit, sidesOf } from "./branching.ts";
import type { Balls } from "./relaxations/full-table/ball-table.ts";
import { childOf, type Node, SmoothedDual } from "./relaxations/full-table/smoothed-dual.ts";
import { type Fixing, fixByReducedCost } from "./whole-weights.ts";

/** Weights are rounded to whole numbers with each of these means in turn. Small numbers make a short certificate. */
const MEAN_WEIGHTS = [8, 64, 4096];
/** Fixing adds its weights to the certificate, so it is skipped if it keeps more than this fraction of the centres. */
const MAX_KEPT_FRACTION = 0.7;
/** A node is split once the capacity, falling as it did in the last `WINDOW` iterations, would need `PATIENCE` such windows to reach 1. */
const [WINDOW, PATIENCE] = [2, 3];
/** The root has a longer window, since it starts from equal weights, and its split matters most. */
const ROOT_WINDOW = 6;
/** The relaxation gets at most this many iterations at one node. */
const MAX_ITERATIONS = 40;
/** The checker takes about this many times as long as the solver to weigh the same balls. */
const CHECKER_SLOWNESS = 2;

const countCentres = (allowed: readonly Int32Array[]): number =>
  allowed.reduce((sum, { length }) => sum + length, 0);

/** Writes the steps of a node into the proof, with the work of checking them. */
function proofOf(fixings: readonly Fixing[], split?: Split): { steps: Branch[]; checking: number } {
  const steps: Branch[] = fixings.map(({ weights, slack }) => ({ weights, ends: slack < 0 }));
  const checking = CHECKER_SLOWNESS * fixings.reduce((sum, { work }) => sum + work, 0);
  return { steps: split ? [...steps, split] : steps, checking };
}

/** Expands the nodes of the tree for as many rounds as the table has radii. */
export class Expander {
  readonly #bracket: Bracket;
  readonly #order: readonly number[];
  readonly #table: readonly Balls[];
  readonly #dual: SmoothedDual;

  constructor(bracket: Bracket, order: readonly number[], table: readonly Balls[]) {
    this.#bracket = bracket;
    this.#order = order;
    this.#table = table;
    this.#dual = new SmoothedDual(table, order.length, bracket.budget);
  }

  /** This is false once another method has settled these rounds. */
  get isWanted(): boolean {
    return this.#bracket.lower === this.#table.length && !this.#bracket.closed;
  }

  /** Solves the node's relaxation, and returns whole weights that refute the node if it finds any. */
  *bound(node: Node): Generator<void, Fixing | undefined> {
    const window = node.fraction === 1 ? ROOT_WINDOW : WINDOW;
    /** Entry i is the least capacity up to iteration i. */
    const least: number[] = [];
    this.#dual.enter(node);
    for (let i = 0; i < MAX_ITERATIONS && this.isWanted; i++, yield) {
      const capacity = this.#dual.improve(node);
      for (const mean of capacity < 1 ? MEAN_WEIGHTS : []) {
        const fixing = fixByReducedCost(this.#table, node, mean, this.#bracket.budget);
        if (fixing.slack < 0) return fixing;
      }
      least.push(Math.min(capacity, least.at(-1) ?? Infinity));
      if (i >= window && PATIENCE * (least[i - window] - least[i]) <= least[i] - 1) break;
    }
    return undefined;
  }

  /** Offers the balls with the largest shares as a cover, and splits on a vertex that they miss. */
  #splitWhole(node: Node): Split | undefined {
    const { shares } = this.#dual;
    const cover = node.allowed.map((centres, radius) =>
      centres.reduce((a, b) => (shares[radius][b] > shares[radius][a] ? b : a)),
    );
    if (this.#bracket.offerCover(cover.map((centre) => this.#order[centre])) <= cover.length)
      return undefined;
    const vertex = this.#order.indexOf(this.#bracket.fire.last);
    const radius = cover.findLastIndex(
      (_, radius) => sidesOf(this.#table, node, { radius, vertex })[0].length > 0,
    );
    return { radius, vertex };
  }

  /** Bounds, fixes and splits a node. It returns nothing if the node holds a cover, or if the search is no longer wanted. */
  *expand(node: Node): ReturnType<Expand<Node, Branch>> {
    const { budget } = this.#bracket;
    const refutation = yield* this.bound(node);
    if (!this.isWanted) return undefined;
    const fixing = refutation ?? fixByReducedCost(this.#table, node, MEAN_WEIGHTS[0], budget);
    const leaf = { children: [], progress: node.fraction };
    if (fixing.slack < 0) return { ...proofOf([fixing]), ...leaf };

    const isWorthFixing = countCentres(fixing.allowed) <= MAX_KEPT_FRACTION * countCentres(node.allowed);
    const fixings = isWorthFixing ? [fixing] : [];
    const fixed = isWorthFixing ? { ...node, allowed: fixing.allowed } : node;
    const split = chooseSplit(this.#table, fixed, this.#dual.shares, budget) ?? this.#splitWhole(fixed);
    if (!split) return undefined;
    if (split.radius < 0) {
      // No ball that is left holds the vertex, so a weight on it alone refutes the node.
      const weights = fixing.weights.map((_, v) => Number(v === split.vertex));
      return { ...proofOf([...fixings, { ...fixing, weights, slack: -1 }]), ...leaf };
    }
    const children = sidesOf(this.#table, fixed, split).map((side) =>
      childOf(node, fixed.allowed.with(split.radius, side)),
    );
    return { ...proofOf(fixings, split), children };
  }
}
