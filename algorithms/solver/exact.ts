/**
 * Works on both bounds until they meet, or until the budget ends. It returns the best plan and the best lower
 * bound with its certificate, and claims nothing: whether they meet is decided by whoever checks them.
 * docs/solver.md describes the method.
 */
import type { Algorithm, Plan } from "../algorithm.ts";
import { searchCases } from "./lower/case-search.ts";
import { tryPlainWeights } from "./lower/plain-weights.ts";
import { open } from "./opening.ts";
import { searchCovers } from "./upper/cover-search.ts";

export const exact: Algorithm = {
  name: "exact",
  summary: "the burning number with a certificate; at its limit, the best sequence and lower bound so far",
  plan(structure, context): Plan {
    const { bracket, table, witnessSearch } = open(structure, context);
    bracket.work([
      [witnessSearch, 1],
      [tryPlainWeights(bracket, structure.components), 1],
      [searchCovers(bracket, table), 2],
      [searchCases(bracket, table, structure.components.vertices), 4],
    ]);
    return bracket.plan;
  },
};
