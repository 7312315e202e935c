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
import { searchWitnesses } from "./witnesses/witness-search.ts";
import { WitnessTable } from "./witnesses/witnesses.ts";

export interface Aim {
  /** The part of the budget, after the opening, that goes to shorter sequences. The rest goes to proofs. */
  readonly upward: number;
  /** The same where further threads search for sequences by local search, and leave this one freer for proofs. */
  readonly upwardInTeam: number;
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

export function search(structure: Structure, context: Context, aim: Aim): Plan {
  return runToEnd(searchInSteps(structure, context, aim));
}

export function* searchInSteps(
  structure: Structure,
  context: Context,
  { uses = () => true, ...aim }: Aim,
): Steps<Plan> {
  const bracket = new Bracket(structure, context);
  const seat = context.team?.seat ?? 0;
  const wanted = (name: string): boolean => !bracket.closed && uses(name);
  offerFirstPlans(bracket);
  const table = new WitnessTable(bracket);
  const opening = {
    bracket,
    table,
    seat,
    witnesses: searchWitnesses(bracket, table),
    covers: searchCovers(bracket),
  };
  for (const { name, start, searches } of seat === 0 ? OPENING : []) {
    const strategy = start(opening);
    if (strategy && wanted(name))
      yield* bracket.workInSteps(strategy, searches * searchCost(bracket.graph) + LEAST_TRY);
  }
  bracket.joinTeam();
  const situation = { ...opening, lagrangian: yield* openLagrangian(bracket, seat > 0) };

  const methodsFor = (end: Method["end"]): Strategy =>
    bracket.share(
      METHODS.flatMap((method): [Strategy, number][] => {
        const share = method.end === end ? shareOf(method, situation) : 0;
        const strategy = share > 0 && method.start(situation);
        return strategy && wanted(method.name) ? [[strategy, share]] : [];
      }),
    );
  const upward = context.team && !situation.lagrangian ? aim.upwardInTeam : aim.upward;
  yield* bracket.workInSteps(
    seat > 0
      ? methodsFor("upper")
      : bracket.share([
          [methodsFor("lower"), 1 - upward],
          [methodsFor("upper"), upward],
        ]),
  );
  return bracket.plan;
}
