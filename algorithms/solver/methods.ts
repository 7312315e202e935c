/** The solver as a table: which method runs on which graphs, with which share, and why. `npm run bench -- ablation` tests each row. */
import type { Bracket, Strategy } from "./bracket.ts";
import { searchGeneratedWeights } from "./covering/relaxations/generated/generated-search.ts";
import { searchWideWeights } from "./covering/relaxations/wide/wide-search.ts";
import { branchAndBound, COVERING_TREE, prepareCoveringTree } from "./covering/tree.ts";
import { isSmall } from "./enumeration/balls.ts";
import { searchBeams } from "./enumeration/beam.ts";
import { LARGEST_FIRST, prepareLargestFirst, searchLargestFirst } from "./enumeration/largest-first.ts";
import type { LagrangianSearch } from "./lagrangian/lagrangian-search.ts";
import type { PrepareExpand } from "./subtrees.ts";
import { searchRing } from "./witnesses/ring.ts";
import type { WitnessTable } from "./witnesses/witnesses.ts";

/** What the opening leaves to the methods. */
export interface Situation {
  readonly bracket: Bracket;
  readonly table: WitnessTable;
  /** These two go on from where the opening stopped them. */
  readonly witnesses: Strategy;
  readonly covers: Strategy;
  /** Set if the graph is tree-like: its layering tree burns nearly as slowly. */
  readonly lagrangian?: LagrangianSearch;
  /** It is 0 unless the thread is a helper. */
  readonly threadIndex: number;
}

type Regime = `${"general" | "treeLike"}${"Few" | "Many"}Rounds`;

export interface Method {
  readonly name: string;
  /** The end of the bracket that it mainly moves. It shares that end's budget with the others. */
  readonly end: "lower" | "upper";
  /** It does not run in a regime for which it has no share. */
  readonly shares: Readonly<Partial<Record<Regime, number>>>;
  /** Undefined if it does not suit the graph. */
  start(situation: Situation): Strategy | undefined;
  /** Set if it searches a tree whose subtrees helpers can take. */
  readonly prepare?: PrepareExpand;
}

/** Rounds are few if the opening's best plan has at most so many. */
const MAX_FEW_ROUNDS = { general: 20, treeLike: 40 };

export function shareOf({ shares }: Method, { bracket, lagrangian }: Situation): number {
  const kind = lagrangian ? "treeLike" : "general";
  return shares[`${kind}${bracket.upper > MAX_FEW_ROUNDS[kind] ? "Many" : "Few"}Rounds`] ?? 0;
}

export const METHODS: readonly Method[] = [
  // Row generation. A few dozen vertices decide a graph of small diameter; on others it soon gives up.
  {
    name: "witnesses",
    end: "lower",
    shares: { generalFewRounds: 1, generalManyRounds: 1, treeLikeFewRounds: 1 },
    start: ({ witnesses }) => witnesses,
  },
  // Every vertex as a witness. On a ring the relaxations see no waste, and a tree of cases would try the balls in every order.
  {
    name: "witnesses on rings",
    end: "lower",
    shares: { generalFewRounds: 24 },
    start: ({ bracket }) => searchRing(bracket),
  },
  // The linear relaxation on all vertices. With many rounds, a few hundred witnesses prove one or two less.
  {
    name: "wide weights",
    end: "lower",
    shares: { generalFewRounds: 1, generalManyRounds: 12, treeLikeFewRounds: 1 },
    start: ({ bracket }) => searchWideWeights(bracket),
  },
  // Branch and bound on the relaxation. It goes beyond the relaxation, while the rounds are few enough to branch on.
  // It branches only where all balls fit in a table. Elsewhere it bounds the root, by generating rows and columns.
  {
    name: COVERING_TREE,
    end: "lower",
    shares: { generalFewRounds: 4, generalManyRounds: 4, treeLikeFewRounds: 4 },
    start: ({ bracket, table }) => branchAndBound(bracket, searchGeneratedWeights(bracket, table)),
    prepare: prepareCoveringTree,
  },
  // Millions of cheap cases, where the relaxation is far off, as on random regular graphs. It soon gives up on others.
  {
    name: LARGEST_FIRST,
    end: "lower",
    shares: { generalFewRounds: 24 },
    start: ({ bracket }) => (isSmall(bracket.graph) ? searchLargestFirst(bracket) : undefined),
    prepare: prepareLargestFirst,
  },
  // Lagrangian relaxation. On a tree its bound is that of the linear one, at the cost of a few passes.
  {
    name: "multipliers",
    end: "lower",
    shares: { treeLikeFewRounds: 4, treeLikeManyRounds: 1 },
    start: ({ lagrangian }) => lagrangian?.raise(),
  },
  // Branch and price, for small forests whose last round that leaves open: path forests, and combs.
  {
    name: "priced cases",
    end: "lower",
    shares: { treeLikeFewRounds: 4, treeLikeManyRounds: 1 },
    start: ({ lagrangian }) => lagrangian?.cases(),
  },
  // Local search. It needs no structure, but moves one ball at a time, which is too slow for hundreds of them.
  {
    name: "covers",
    end: "upper",
    shares: { generalFewRounds: 1, generalManyRounds: 1, treeLikeFewRounds: 2 },
    start: ({ covers }) => covers,
  },
  // Where balls grow quickly, local search has no small moves, and a good cover starts with nearly the best large balls.
  {
    name: "beams",
    end: "upper",
    shares: { generalFewRounds: 3 },
    start: ({ bracket }) => (isSmall(bracket.graph) ? searchBeams(bracket) : undefined),
  },
  // Dives round the Lagrangian cover. In the graph's own distances they lose nothing to the layering tree.
  {
    name: "dives in the graph",
    end: "upper",
    shares: { treeLikeFewRounds: 4, treeLikeManyRounds: 4 },
    start: ({ lagrangian, threadIndex }) => lagrangian?.divesInGraph(threadIndex),
  },
  // On the layering tree they are far quicker, and on a forest they are the same.
  {
    name: "dives on the tree",
    end: "upper",
    shares: { treeLikeFewRounds: 2, treeLikeManyRounds: 1 },
    start: ({ lagrangian, threadIndex }) => lagrangian?.divesOnTree(threadIndex),
  },
];
