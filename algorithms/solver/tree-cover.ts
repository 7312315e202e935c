/**
 * The tree method alone: one subgradient ascent on the graph's layering tree, and one dive, which takes each ball over
 * to the graph. It does a fixed amount of work, which grows about as n·log(b) on bushy graphs and as n·b on long ones.
 * It promises nothing, but each plan comes with the layering tree's lower bound.
 */
import type { Structure } from "../../graph/structure.ts";
import { type Algorithm, type Context, needsConnected, type Plan } from "../algorithm.ts";
import { Bracket } from "./bracket.ts";
import { LagrangianSearch } from "./lagrangian/lagrangian-search.ts";
import { offerCentres } from "./local-search/first-plans.ts";

export function planTreeCover(structure: Structure, context: Context): Plan {
  const bracket = new Bracket(structure, { ...context, budget: context.budget.uncounted() });
  offerCentres(bracket);
  if (bracket.closed) return bracket.plan;
  const lagrangian = new LagrangianSearch(bracket);
  bracket.work(lagrangian.ascend());
  bracket.work(lagrangian.dive());
  return bracket.plan;
}

export const treeCover: Algorithm = {
  name: "tree-cover",
  summary: "covers the layering tree by prices on the radii: nearly optimal on trees and tree-like graphs",
  obstacle: needsConnected,
  plan: planTreeCover,
};
