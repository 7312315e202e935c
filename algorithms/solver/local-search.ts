/** Spends nine tenths of the budget on the upper bound. The rest looks for a proof that it can stop. */
import type { Algorithm, Plan } from "../algorithm.ts";
import { searchCases } from "./lower/case-search.ts";
import { open } from "./opening.ts";
import { searchCovers } from "./upper/cover-search.ts";

export const localSearch: Algorithm = {
  name: "local-search",
  summary: "seeded local search with weights, for short sequences",
  plan(structure, context): Plan {
    const { bracket, table } = open(structure, context);
    bracket.work([
      [searchCovers(bracket, table), 9],
      [searchCases(bracket, table, structure.components.vertices), 1],
    ]);
    return bracket.plan;
  },
};
