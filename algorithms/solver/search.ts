/** Decides which parts of the solver suit the graph, and shares the budget among them. */
import { searchCost } from "../../graph/graph.ts";
import type { Structure } from "../../graph/structure.ts";
import type { Context, Plan } from "../algorithm.ts";
import { Bracket, type Strategy } from "./bracket.ts";
import { searchCases } from "./lower/cases/case-search.ts";
import { searchWideWeights } from "./lower/wide/wide-search.ts";
import { searchWitnesses } from "./lower/witness-search.ts";
import { WitnessTable } from "./lower/witnesses.ts";
import { PriceSearch } from "./prices/price-search.ts";
import { searchCovers } from "./upper/cover-search.ts";
import { offerFirstPlans } from "./upper/first-plans.ts";

type Shares = [Strategy, number][];

function scaled(shares: Shares, total: number): Shares {
  const sum = shares.reduce((all, [, share]) => all + share, 0);
  return shares.map(([strategy, share]) => [strategy, (share * total) / sum]);
}

/** The price search, after its first climb and dive, if the graph turns out to be tree-like. */
function openPrices(bracket: Bracket): PriceSearch | undefined {
  if (bracket.closed || bracket.budget.exhausted) return undefined;
  const prices = new PriceSearch(bracket);
  bracket.work([[prices.climb(), 1]]);
  if (bracket.closed || bracket.budget.exhausted || !prices.resembles) return undefined;
  bracket.work([[prices.dive(), 1]]);
  return prices.promising ? prices : undefined;
}

/** `upward` is the part of the budget, after the opening, that goes to shorter sequences. The rest goes to proofs. */
export function search(structure: Structure, context: Context, upward: number): Plan {
  const bracket = new Bracket(structure, context);
  offerFirstPlans(bracket);
  const table = new WitnessTable(bracket);
  const witnesses = searchWitnesses(bracket, table);
  // This alone settles most graphs of small diameter.
  if (bracket.upper <= 30) bracket.work([[witnesses, 1]], 200 * searchCost(bracket.graph) + 1e6);
  const prices = openPrices(bracket);

  const lower: Shares = [
    [witnesses, 1],
    [searchWideWeights(bracket), 4 * (bracket.upper / 24) ** 3],
    [searchCases(bracket, table, bracket.components.vertices), 4],
  ];
  const upper: Shares = [[searchCovers(bracket), 1]];
  if (prices) {
    // Searches by witnesses still win where the rounds are few, since they can go beyond the relaxation.
    const weight = Math.min(8, (bracket.upper * bracket.upper) / 300);
    lower.push([prices.raise(), 6 * weight]);
    upper.push(...prices.dives(2 * weight));
  }
  bracket.work([...scaled(lower, 1 - upward), ...scaled(upper, upward)]);
  return bracket.plan;
}
