/**
 * Works on both bounds until they meet, or until the budget ends. It returns the best plan and the best lower
 * bound with its certificate, and claims nothing: whether they meet is decided by whoever checks them.
 * docs/solver.md describes the method.
 */
import type { Algorithm, Plan } from "../algorithm.ts";
import { componentBound } from "../simple-bounds.ts";
import { Bracket } from "./bracket.ts";
import { searchCases } from "./lower/case-search.ts";
import { searchWitnesses } from "./lower/witness-search.ts";
import { searchCovers } from "./upper/cover-search.ts";
import { offerFirstPlans } from "./upper/first-plans.ts";
import { WitnessTable } from "./witnesses.ts";

export const exact: Algorithm = {
  name: "exact",
  summary: "the burning number with a certificate; at its limit, the best sequence and lower bound so far",
  plan(structure, context): Plan {
    const bracket = new Bracket(structure.graph, context, componentBound(structure));
    offerFirstPlans(bracket, structure);
    const table = new WitnessTable(bracket);
    bracket.work([searchWitnesses(bracket, table), 1]);
    bracket.work([searchCovers(bracket, table), 1], [searchCases(bracket, table, structure.components.vertices), 1]);
    return bracket.plan;
  },
};
