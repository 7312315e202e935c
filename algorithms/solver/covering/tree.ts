/**
 * Branch and bound on the covering integer program. The relaxation with generated rows and columns bounds the root while the
 * bracket is wide, or if the balls do not fit in a table. The one with the full table bounds all other nodes. At the root,
 * the graph's symmetries confine the largest ball to one centre of each orbit.
 */
import type { Branch, Symmetry } from "../../check/certificate.ts";
import type { Bracket, Strategy } from "../bracket.ts";
import { type Expand, refute } from "../subtrees.ts";
import { findSymmetries, listSymmetry } from "../symmetry/automorphisms.ts";
import { Expander } from "./expand.ts";
import { BallFinder, type Balls, cuthillMcKee, MAX_VERTICES } from "./relaxations/full-table/ball-table.ts";
import { type Node, rootOf } from "./relaxations/full-table/smoothed-dual.ts";

/** This is the name of the method's row in methods.ts. */
export const COVERING_TREE = "cases";

/** On more vertices than this, the table takes a good part of a second. It then waits until the bracket is at most `NARROW_GAP` wide. */
const MAX_QUICK_TABLE_VERTICES = 4096;
const NARROW_GAP = 3;
/** A certificate with more weights than this, about 30 MB of JSON, is given up. */
const MAX_CERTIFICATE_WEIGHTS = 1.2e7;
/**
 * After `TRIAL_WEIGHTS`, a search is also given up if its progress suggests a certificate this many times too large. That
 * leaves the threads to the sequences where the lower bound is already b, as on the square grid of side 100.
 */
const HOPELESS_FACTOR = 5;
const TRIAL_WEIGHTS = 2.5e5;
/** The checker's work to find the balls for itself is about this much for each interval of the table. */
const CHECKING_WORK_PER_INTERVAL = 20;

const workToFindBalls = (table: readonly Balls[]): number =>
  CHECKING_WORK_PER_INTERVAL * table.reduce((sum, { intervals }) => sum + intervals.length, 0);

/** Prepares a helper to expand nodes. The order and the table depend on the graph alone, so they are those of thread 0. */
export function* prepareCoveringTree(
  bracket: Bracket,
  rounds: number,
): Generator<void, Expand<Node, Branch>> {
  const order = cuthillMcKee(bracket.graph, bracket.components);
  const table = yield* new BallFinder(bracket.graph, order, bracket.budget).findAll(rounds);
  const expander = new Expander(bracket, order, table);
  return (node) => expander.expand(node);
}

/** Confines the largest ball to the centres that the symmetries leave. */
function confined(root: Node, symmetry?: Symmetry): Node {
  if (!symmetry) return root;
  return { ...root, allowed: root.allowed.with(-1, Int32Array.from(symmetry.centres).sort()) };
}

/** Tries to rule out as many rounds as the table has radii, first at the root and then by branching. */
function* searchTree(bracket: Bracket, order: number[], table: readonly Balls[], root: Node): Strategy {
  const rounds = table.length;
  const expander = new Expander(bracket, order, table);
  const refutation = yield* expander.bound(root);
  if (refutation) {
    const vertices = order.filter((_, place) => refutation.weights[place] > 0);
    const weights = refutation.weights.filter((weight) => weight > 0);
    bracket.prove({ kind: "weights", bound: rounds + 1, vertices, weights }, workToFindBalls(table));
  }
  if (!expander.isWanted) return;

  const symmetric = listSymmetry(yield* findSymmetries(bracket.graph, bracket.budget), order);
  let [weightCount, ruledOut] = [0, 0];
  const proof = yield* refute(bracket, {
    method: COVERING_TREE,
    rounds,
    root: confined(root, symmetric.symmetry),
    expand: (node) => expander.expand(node),
    goesOn({ steps, progress = 0 }): boolean {
      for (const step of steps) if ("weights" in step) weightCount += step.weights.length;
      ruledOut += progress;
      const isHopeless =
        weightCount > Math.max(TRIAL_WEIGHTS, HOPELESS_FACTOR * MAX_CERTIFICATE_WEIGHTS * ruledOut);
      return weightCount <= MAX_CERTIFICATE_WEIGHTS && !isHopeless;
    },
  });
  if (!proof) return;
  bracket.prove(
    { kind: "branch-and-bound", bound: rounds + 1, vertices: order, branches: proof.steps, ...symmetric },
    workToFindBalls(table) + proof.checking,
  );
}

/** Raises the lower bound one round at a time. `withoutTable` is the search that bounds the root by generating rows and columns. */
export function* branchAndBound(bracket: Bracket, withoutTable: Strategy): Strategy {
  const { graph, components, budget } = bracket;
  if (graph.n > MAX_VERTICES) return yield* withoutTable;
  const isTooEarly = (): boolean =>
    graph.n > MAX_QUICK_TABLE_VERTICES && bracket.upper - bracket.lower > NARROW_GAP;
  while (isTooEarly() && !withoutTable.next().done) yield;

  const order = cuthillMcKee(graph, components);
  const finder = new BallFinder(graph, order, budget);
  let table: Balls[] = [];
  let root: Node | undefined;
  while (!bracket.closed) {
    const rounds = bracket.lower;
    if (table.length >= rounds) {
      root = rootOf(graph.n, rounds, root);
      yield* searchTree(bracket, order, table.slice(0, rounds), root);
      if (bracket.lower === rounds) return;
      continue;
    }
    let reach = Math.min(bracket.upper - 1, 2 * rounds);
    if (!finder.fits(reach)) {
      yield* withoutTable;
      reach = bracket.lower;
      if (bracket.closed || !finder.fits(reach)) return;
    }
    table = yield* finder.findAll(reach);
  }
}
