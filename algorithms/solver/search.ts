/** A short opening, which settles most graphs and shows what kind this one is. Then the methods share the budget. */
import { searchCost } from "../../graph/graph.ts";
import { runToEnd, type Steps } from "../../graph/steps.ts";
import type { Structure } from "../../graph/structure.ts";
import type { Context, Plan } from "../algorithm.ts";
import { Bracket, type Strategy } from "./bracket.ts";
import { LagrangianSearch } from "./lagrangian/lagrangian-search.ts";
import { searchCovers } from "./local-search/cover-search.ts";
import { offerFirstPlans } from "./local-search/first-plans.ts";
import { METHODS, type Method, type Situation, shareOf } from "./methods.ts";
import { helpWithSubtrees } from "./subtrees.ts";
import { searchWitnesses } from "./witnesses/witness-search.ts";
import { WitnessTable } from "./witnesses/witnesses.ts";

export interface SearchSettings {
  /** The part of the budget, after the opening, that goes to shorter sequences. The rest goes to proofs. */
  readonly upperBoundShare: number;
  /** The same on a general graph, where helpers look for sequences too and leave thread 0 freer for proofs. */
  readonly upperBoundShareInTeam: number;
  /** Asked before a method or a step of the opening starts. Refusing one measures what it is worth. */
  readonly uses?: (name: string) => boolean;
}

/** Quick tries, each for at most so many breadth-first searches' work. */
export const OPENING = [
  // It settles most graphs of small diameter. On a forest that is not tiny, Lagrangian relaxation is quicker still.
  {
    name: "opening witnesses",
    searches: 200,
    start: ({ bracket: { upper, graph, components }, witnesses }: Situation): Strategy | false =>
      upper <= 30 && (graph.n < 100 || graph.m > graph.n - components.count) && witnesses,
  },
  // With very few rounds, what is then missing is mostly the sequence.
  {
    name: "opening covers",
    searches: 60,
    start: ({ bracket, covers }: Situation): Strategy | false => bracket.upper <= 10 && covers,
  },
];

/** About a millisecond's work, which even the smallest graph may take. */
const LEAST_TRY = 1e6;

/** A helper gives this part of its work to subtrees while it has any. Hopeless trees are soon given up, and the others also find covers. */
const SUBTREE_SHARE = 0.875;
/** What a helper counts for a moment without work. */
const IDLE_WORK = 2e5;

/** The Lagrangian search, after its first ascent and dive, if the graph turns out to be tree-like. */
function* openLagrangian(bracket: Bracket, helping: boolean): Steps<LagrangianSearch | undefined> {
  if (bracket.closed || bracket.budget.exhausted) return undefined;
  const lagrangian = new LagrangianSearch(bracket);
  yield* bracket.workInSteps(lagrangian.ascend());
  if (bracket.closed || bracket.budget.exhausted || !lagrangian.isTreeLike) return undefined;
  if (helping) return lagrangian;
  yield* bracket.workInSteps(lagrangian.dive());
  return lagrangian.promising ? lagrangian : undefined;
}

/** A helper looks for shorter sequences, and gives part of its work to subtrees of proofs while it is lent any. */
function help(bracket: Bracket, sequences: Strategy): Strategy {
  function* sequencesThenIdle(): Strategy {
    yield* sequences;
    for (; ; yield) {
      bracket.team?.idle?.();
      bracket.budget.spent += IDLE_WORK;
    }
  }
  const subtrees = helpWithSubtrees(
    bracket,
    (name) => METHODS.find((method) => method.name === name)?.prepare,
  );
  return bracket.share([
    [subtrees, SUBTREE_SHARE],
    [sequencesThenIdle(), 1 - SUBTREE_SHARE],
  ]);
}

export function search(structure: Structure, context: Context, settings: SearchSettings): Plan {
  return runToEnd(searchInSteps(structure, context, settings));
}

export function* searchInSteps(
  structure: Structure,
  context: Context,
  { uses = () => true, ...settings }: SearchSettings,
): Steps<Plan> {
  const bracket = new Bracket(structure, context);
  const threadIndex = context.team?.threadIndex ?? 0;
  const wanted = (name: string): boolean => !bracket.closed && uses(name);
  offerFirstPlans(bracket);
  const table = new WitnessTable(bracket);
  const opening = {
    bracket,
    table,
    threadIndex,
    witnesses: searchWitnesses(bracket, table),
    covers: searchCovers(bracket),
  };
  for (const { name, start, searches } of threadIndex === 0 ? OPENING : []) {
    const strategy = start(opening);
    if (strategy && wanted(name))
      yield* bracket.workInSteps(strategy, searches * searchCost(bracket.graph) + LEAST_TRY);
  }
  bracket.joinTeam();
  const situation = { ...opening, lagrangian: yield* openLagrangian(bracket, threadIndex > 0) };

  const methodsFor = (end: Method["end"]): Strategy =>
    bracket.share(
      METHODS.flatMap((method): [Strategy, number][] => {
        const share = method.end === end ? shareOf(method, situation) : 0;
        const strategy = share > 0 && method.start(situation);
        return strategy && wanted(method.name) ? [[strategy, share]] : [];
      }),
    );
  const upperBoundShare =
    context.team && !situation.lagrangian ? settings.upperBoundShareInTeam : settings.upperBoundShare;
  yield* bracket.workInSteps(
    threadIndex > 0
      ? help(bracket, methodsFor("upper"))
      : bracket.share([
          [methodsFor("lower"), 1 - upperBoundShare],
          [methodsFor("upper"), upperBoundShare],
        ]),
  );
  return bracket.plan;
}
