/** Both ends of the bracket by Lagrangian relaxation: on the layering tree, which is quick, then in the graph itself. */
import { Marks } from "../../../graph/traversal/marks.ts";
import type { Bracket, Strategy } from "../bracket.ts";
import { branchAndPrice } from "./branching/branch-and-price.ts";
import { Dive } from "./dive.ts";
import { Ascent } from "./dual/ascent.ts";
import { tryLeafMultipliers } from "./dual/leaf-multipliers.ts";
import { FINE, ROUGH, WARM } from "./dual/multipliers.ts";
import { LayeringTree } from "./layering-tree.ts";
import { Placer } from "./placer.ts";
import { ForestSubproblem } from "./subproblem/on-forest.ts";
import { graphRelaxation } from "./subproblem/on-graph.ts";
import type { Relaxation, Subproblem } from "./subproblem/subproblem.ts";

/** On a graph whose layering tree bounds b by less than this share of the best plan, prices have little more to give. */
const MIN_BOUND_RATIO = 0.85;
/**
 * A dive is tried if the tree's cover reaches this share of the graph: 0.2 on the square grid of side 100, and 0.7 on
 * a grid of 10 × 1000. A cover by tiny balls reaches less, so the tree's bound as a share of the first plan counts too.
 */
const MIN_TREE_COVERAGE = 0.55;
/** With fewer rounds, the tree's bound is too coarse to be such a sign. */
const MANY_ROUNDS = 30;

/**
 * The whole graph is priced in its own distances only while vertices times rounds are at most this, which bounds
 * the memory.
 */
const MAX_PAIRS = 6e7;
/** On more vertices, the search by cases never ends in time. */
const MAX_BRANCHING_VERTICES = 3000;

export class LagrangianSearch {
  readonly #bracket: Bracket;
  readonly #tree: LayeringTree;
  readonly #ascent: Ascent;
  readonly #onTree: Relaxation;
  readonly #onAll: Subproblem;
  /** A pass may be this wide at first: as much as it costs anyway, and a few milliseconds more. */
  readonly #allowance: number;
  #inGraph?: Relaxation;

  constructor(bracket: Bracket) {
    const { graph, budget, components } = bracket;
    this.#bracket = bracket;
    this.#tree = new LayeringTree(graph, components.starts);
    this.#ascent = new Ascent(bracket);
    this.#onTree = (wanted) => new ForestSubproblem(this.#tree, wanted, budget);
    this.#onAll = this.#onTree(this.#tree.deepestFirst);
    this.#allowance = 8 * this.#tree.parent.length + 1e6;
    budget.spent += 6 * (graph.n + graph.m);
  }

  get #graphRelaxation(): Relaxation {
    this.#inGraph ??= graphRelaxation(this.#tree, this.#bracket.upper, this.#bracket.budget);
    return this.#inGraph;
  }

  #dive(
    placer: Placer,
    onTree: boolean,
    effort: number,
    passes = onTree ? 1 + 2 * effort : 2 + effort,
  ): Dive {
    return new Dive(this.#bracket, {
      tree: this.#tree,
      placer,
      guide: this.#onTree,
      relaxation: onTree ? this.#onTree : this.#graphRelaxation,
      lossy: onTree && !this.#tree.faithful,
      passes,
      allowance: effort * effort * this.#allowance,
      view: effort * effort * (onTree ? 3e5 : 1e5),
    });
  }

  *ascend(): Strategy {
    yield* this.#ascent.run(this.#onAll, ROUGH, 20, this.#allowance);
    tryLeafMultipliers(this.#bracket, this.#tree, this.#onAll);
  }

  /** Dives once on the tree. It must follow `ascend`. */
  *dive(): Strategy {
    const placer = new Placer(this.#tree, this.#bracket.budget);
    yield* this.#dive(placer, true, 1).grow(this.#ascent.multipliers.resized(this.#bracket.lower));
  }

  /**
   * A graph is tree-like if the tree's cheapest cover, taken over without care, covers most of it. This must follow
   * `ascend`.
   */
  get isTreeLike(): boolean {
    const { graph, vertexOf, faithful } = this.#tree;
    const { upper } = this.#bracket;
    if (faithful || (upper > MANY_ROUNDS && this.#ascent.estimate >= MIN_TREE_COVERAGE * upper)) return true;
    const { whole, solution } = this.#ascent.multipliers
      .copy()
      .ascend(this.#onAll, WARM, this.#allowance)
      .next().value;
    const covered = new Marks(graph);
    for (const { node, size } of solution.balls) covered.markBall(vertexOf[node], whole.radii[size]);
    this.#bracket.budget.spent += covered.work;
    return covered.count >= MIN_TREE_COVERAGE * graph.n;
  }

  /** The search is promising if the tree's bound is close to the best plan. This must follow `dive`. */
  get promising(): boolean {
    return this.#ascent.estimate + 1 >= MIN_BOUND_RATIO * this.#bracket.upper;
  }

  cases(): Strategy | undefined {
    if (this.#tree.graph.n > MAX_BRANCHING_VERTICES) return undefined;
    return branchAndPrice(this.#bracket, this.#tree, () => this.#ascent.multipliers);
  }

  /** Raises the lower bound by ever finer prices. */
  *raise(): Strategy {
    const { faithful, deepestFirst, graph } = this.#tree;
    for (let effort = 1; ; effort *= 2) {
      const rule = effort <= 2 ? WARM : FINE;
      if (faithful || effort <= 2)
        yield* this.#ascent.run(this.#onAll, rule, 30 * effort, 8 * effort * this.#allowance);
      if (!faithful && graph.n * this.#bracket.upper <= MAX_PAIRS)
        yield* this.#ascent.run(this.#graphRelaxation(deepestFirst), rule, 10 * effort, Infinity);
      else if (!faithful && effort > 2) return;
      yield;
    }
  }

  /** Lowers the upper bound by ever more careful dives. */
  *#shorten(onTree: boolean, threadIndex: number): Strategy {
    const bracket = this.#bracket;
    const placer = new Placer(this.#tree, bracket.budget);
    for (
      let effort = (onTree ? 2 : 1) + (this.#tree.faithful ? threadIndex : threadIndex >> 1);
      !bracket.closed;
      effort++
    ) {
      const dive = this.#dive(placer, onTree, effort);
      // On a forest, a wide gap comes from a dive's early stages, which going back seldom reaches.
      const restartsEarly = (): boolean => this.#tree.faithful && bracket.upper - bracket.lower > 1;
      if (bracket.upper - bracket.lower > (restartsEarly() && effort > 2 + threadIndex ? 2 : 1))
        yield* dive.grow(this.#ascent.multipliers.resized(bracket.lower));
      const multipliers = this.#ascent.multipliers.resized(bracket.upper - 1);
      if (restartsEarly()) yield* this.#dive(placer, true, 2 * effort, 3).persist(multipliers, 1.5);
      else if (!bracket.closed) yield* dive.persist(multipliers);
      yield;
    }
  }

  divesInGraph(threadIndex: number): Strategy | undefined {
    return this.#tree.faithful ? undefined : this.#shorten(false, threadIndex);
  }

  divesOnTree(threadIndex: number): Strategy {
    return this.#shorten(true, threadIndex);
  }
}
