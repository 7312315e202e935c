/** The upper half of `exact`: seeded local search, with all of the budget. It stops early only at a lower bound. */
import type { Algorithm, Plan } from "../algorithm.ts";
import { componentBound } from "../simple-bounds.ts";
import { Bracket } from "./bracket.ts";
import { searchCovers } from "./upper/cover-search.ts";
import { offerFirstPlans } from "./upper/first-plans.ts";
import { WitnessTable } from "./witnesses.ts";

export const localSearch: Algorithm = {
  name: "local-search",
  summary: "seeded local search with weights: the best upper bound here",
  plan(structure, context): Plan {
    const bracket = new Bracket(structure.graph, context, componentBound(structure));
    offerFirstPlans(bracket, structure);
    bracket.work([searchCovers(bracket, new WitnessTable(bracket)), 1]);
    return bracket.plan;
  },
};
