/**
 * The tree method alone: it tunes prices on the graph's outline, dives once, and takes each ball over to the graph. It
 * does a fixed amount of work, which grows about as n·log(b) on bushy graphs and as n·b on long ones. It promises
 * nothing, but each plan comes with the outline's lower bound.
 */
import type { Structure } from "../../graph/structure.ts";
import { type Algorithm, type Context, needsConnected, type Plan } from "../algorithm.ts";
import { Bracket } from "./bracket.ts";
import { PriceSearch } from "./prices/price-search.ts";
import { offerCentres } from "./upper/first-plans.ts";

export function planTreeCover(structure: Structure, context: Context): Plan {
  const bracket = new Bracket(structure, { ...context, budget: context.budget.uncounted() });
  offerCentres(bracket);
  if (bracket.closed) return bracket.plan;
  const prices = new PriceSearch(bracket);
  bracket.work([[prices.climb(), 1]]);
  bracket.work([[prices.dive(), 1]]);
  return bracket.plan;
}

export const treeCover: Algorithm = {
  name: "tree-cover",
  summary: "covers the layering tree by prices on the radii: nearly optimal on trees and tree-like graphs",
  obstacle: needsConnected,
  plan: planTreeCover,
};
