/** Spends the whole budget on the upper bound. It stops sooner only if it meets the lower bound of the opening. */
import type { Algorithm, Plan } from "../algorithm.ts";
import { open } from "./opening.ts";
import { searchCovers } from "./upper/cover-search.ts";

export const localSearch: Algorithm = {
  name: "local-search",
  summary: "seeded local search with weights, for short sequences",
  plan(structure, context): Plan {
    const { bracket, table } = open(structure, context);
    bracket.work([[searchCovers(bracket, table), 1]]);
    return bracket.plan;
  },
};
