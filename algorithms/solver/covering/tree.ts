/**
 * Branch and bound on the covering integer program, with all its rows and columns. At each node the dual of the linear
 * relaxation either refutes the node, or removes centres by their reduced cost before the node is split. A node whose
 * relaxation is whole gives a sequence. At the root, the graph's symmetries confine the largest ball to one centre of each orbit.
 */
import type { Branch, Split, Symmetry } from "../../check/certificate.ts";
import type { Bracket, Strategy } from "../bracket.ts";
import { findSymmetries } from "../symmetry/automorphisms.ts";
import { chooseSplit, sidesOf } from "./branching.ts";
import { BallFinder, type Balls, cuthillMcKee, MAX_VERTICES } from "./relaxations/full-table/ball-table.ts";
import { childOf, firstState, type Node, SmoothedDual } from "./relaxations/full-table/smoothed-dual.ts";
import { type Fixing, fixByReducedCost } from "./whole-weights.ts";

/** Beyond so many vertices the table takes a good part of a second, and is built only for the last rounds. */
const [QUICK_TABLE, LAST_ROUNDS] = [4096, 3];
/** A certificate with more weights than this, about 30 MB of JSON, is given up. */
const MAX_WEIGHTS = 1.2e7;
/** The mean whole weights that are tried in turn. Small numbers make a short certificate. */
const MEANS = [8, 64, 4096];
/** Fixing adds its weights to the certificate, so it is skipped if it keeps more than this part of the centres. */
const MAX_KEPT = 0.7;
/**
 * A node is split once the capacity, falling as it did in the last `WINDOW` calls, would need `PATIENCE` such
 * windows to reach 1.
 */
const [WINDOW, PATIENCE] = [2, 3];
/** The root gets more, since it starts from equal weights, and its split matters most. */
const ROOT_WINDOW = 6;
/** Calls of `improve` at one node. */
const MAX_CALLS = 40;
/** The checker's plain arrays take about this many times as long for a fixing. */
const CHECKER_SLOWNESS = 2;

const size = (allowed: readonly Int32Array[]): number => allowed.reduce((sum, { length }) => sum + length, 0);

/** The search for one number of rounds. */
class Tree {
  /** In preorder. */
  readonly branches: Branch[] = [];
  /** About the work of checking them. */
  checking = 0;
  readonly #bracket: Bracket;
  readonly #order: readonly number[];
  readonly #table: readonly Balls[];
  readonly #dual: SmoothedDual;
  #weights = 0;

  constructor(bracket: Bracket, order: readonly number[], table: readonly Balls[]) {
    this.#bracket = bracket;
    this.#order = order;
    this.#table = table;
    this.#dual = new SmoothedDual(table, order.length, bracket.budget);
  }

  /** False once another method has settled these rounds, or the certificate is too large. */
  get wanted(): boolean {
    return (
      this.#bracket.lower === this.#table.length && !this.#bracket.closed && this.#weights <= MAX_WEIGHTS
    );
  }

  /** Solves the node's relaxation. Returns whether that refuted it. */
  *bound(node: Node, window: number): Generator<void, boolean> {
    const { budget } = this.#bracket;
    /** The least capacity so far, after each call. */
    const least: number[] = [];
    this.#dual.enter(node);
    for (let call = 0; call < MAX_CALLS && this.wanted; call++, yield) {
      const capacity = this.#dual.improve(node);
      for (const mean of capacity < 1 ? MEANS : []) {
        const fixing = fixByReducedCost(this.#table, node, mean, budget);
        if (fixing.slack >= 0) continue;
        this.#record(fixing);
        return true;
      }
      least.push(Math.min(capacity, least.at(-1) ?? Infinity));
      if (call >= window && PATIENCE * (least[call - window] - least[call]) <= least[call] - 1) break;
    }
    return false;
  }

  #record({ weights, work, slack }: Fixing): void {
    this.branches.push({ weights, ends: slack < 0 });
    this.checking += CHECKER_SLOWNESS * work;
    this.#weights += weights.length;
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

  /** What is left of a node that its relaxation has not refuted. Undefined if it holds a cover. */
  #branch(node: Node): Node[] | undefined {
    const { budget } = this.#bracket;
    const fixing = fixByReducedCost(this.#table, node, MEANS[0], budget);
    const fixes = size(fixing.allowed) <= MAX_KEPT * size(node.allowed);
    if (fixes) this.#record(fixing);
    if (fixing.slack < 0) return [];
    const fixed = fixes ? { ...node, allowed: fixing.allowed } : node;
    const split = chooseSplit(this.#table, fixed, this.#dual.shares, budget) ?? this.#splitWhole(fixed);
    if (!split) return undefined;
    if (split.radius < 0) {
      // No ball that is left holds the vertex.
      this.#record({
        ...fixing,
        slack: -1,
        weights: fixing.weights.map((_, v) => Number(v === split.vertex)),
      });
      return [];
    }
    this.branches.push(split);
    return sidesOf(this.#table, fixed, split).map((side) =>
      childOf(node, fixed.allowed.with(split.radius, side)),
    );
  }

  /** Searches depth first. Returns whether it refuted the root. */
  *refute(root: Node): Generator<void, boolean> {
    const open = [root];
    for (let node = open.pop(); node; node = open.pop(), yield) {
      if (yield* this.bound(node, node === root ? ROOT_WINDOW : WINDOW)) continue;
      const children = this.wanted && this.#branch(node);
      if (!children) return false;
      open.push(...children.reverse());
    }
    return true;
  }
}

/** The graph's symmetries, with vertices given by their places in the order. */
function* symmetryIn(
  order: readonly number[],
  { graph, budget }: Bracket,
): Generator<void, Symmetry | undefined> {
  const found = yield* findSymmetries(graph, budget);
  const place = new Int32Array(graph.n);
  for (const [at, v] of order.entries()) place[v] = at;
  return (
    found && {
      maps: found.maps.map((map) => order.map((v) => place[map[v]])),
      centres: found.centres.map((v) => place[v]).sort((a, b) => a - b),
    }
  );
}

/**
 * It leaves to `otherwise` a graph whose balls do not fit in a table, and a wide bracket, which needs no table to
 * narrow.
 */
export function* branchAndBound(bracket: Bracket, otherwise: Strategy): Strategy {
  const { graph, components, budget } = bracket;
  if (graph.n > MAX_VERTICES) return yield* otherwise;
  while (graph.n > QUICK_TABLE && bracket.upper - bracket.lower > LAST_ROUNDS && !otherwise.next().done)
    yield;
  const vertices = cuthillMcKee(graph, components);
  const finder = new BallFinder(graph, vertices, budget);
  const all = Int32Array.from(vertices.keys());
  const state = firstState(graph.n);
  let table: Balls[] = [];
  while (!bracket.closed) {
    const rounds = bracket.lower;
    if (table.length < rounds) {
      let reach = Math.min(bracket.upper - 1, 2 * rounds);
      if (!finder.fits(reach)) {
        yield* otherwise;
        reach = bracket.lower;
        if (bracket.closed || !finder.fits(reach)) return;
      }
      table = yield* finder.findAll(reach);
      continue;
    }
    const tree = new Tree(bracket, vertices, table.slice(0, rounds));
    const root = { allowed: Array.from({ length: rounds }, () => all), ...state };
    const bound = rounds + 1;
    if (yield* tree.bound(root, ROOT_WINDOW)) {
      const [{ weights: whole }] = tree.branches.filter((branch) => "weights" in branch);
      const support = vertices.filter((_, v) => whole[v] > 0);
      bracket.prove({
        kind: "weights",
        bound,
        vertices: support,
        weights: whole.filter((weight) => weight > 0),
      });
    }
    if (!tree.wanted) continue;
    const symmetry = yield* symmetryIn(vertices, bracket);
    if (symmetry) root.allowed[rounds - 1] = Int32Array.from(symmetry.centres);
    if (yield* tree.refute(root))
      bracket.prove(
        { kind: "branch-and-bound", bound, vertices, branches: tree.branches, ...(symmetry && { symmetry }) },
        tree.checking,
      );
    if (bracket.lower === rounds) return;
  }
}
