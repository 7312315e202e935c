/** Spends nine tenths of the budget on the upper bound. The rest looks for a proof that it can stop. */
import { type Algorithm, BUDGET_OPTION } from "../algorithm.ts";
import { type SearchSettings, search, searchInSteps } from "./search.ts";

const MOSTLY_UPPER_BOUND: SearchSettings = { upperBoundShare: 0.9, upperBoundShareInTeam: 0.75 };

export const localSearch: Algorithm = {
  name: "local-search",
  summary: "seeded local search with weights, for short sequences",
  brackets: true,
  options: BUDGET_OPTION,
  plan: (structure, context) => search(structure, context, MOSTLY_UPPER_BOUND),
  steps: (structure, context) => searchInSteps(structure, context, MOSTLY_UPPER_BOUND),
};
