/**
 * Works on both bounds until they meet, or until the budget ends. It returns the best plan and the best lower
 * bound with its certificate, and claims nothing: whether they meet is decided by whoever checks them.
 * docs/solver.md describes the method.
 */
import { type Algorithm, BUDGET_OPTION } from "../algorithm.ts";
import { type SearchSettings, search, searchInSteps } from "./search.ts";

export const BOTH_ENDS: SearchSettings = { upperBoundShare: 0.5, upperBoundShareInTeam: 0.125 };

export const exact: Algorithm = {
  name: "exact",
  summary: "the burning number with a certificate; at its limit, the best sequence and lower bound so far",
  brackets: true,
  options: BUDGET_OPTION,
  plan: (structure, context) => search(structure, context, BOTH_ENDS),
  steps: (structure, context) => searchInSteps(structure, context, BOTH_ENDS),
};
