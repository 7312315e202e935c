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
function openPrices(bracket: Bracket, helping: boolean): PriceSearch | undefined {
  if (bracket.closed || bracket.budget.exhausted) return undefined;
  const prices = new PriceSearch(bracket);
  bracket.work([[prices.climb(), 1]]);
  if (bracket.closed || bracket.budget.exhausted || !prices.resembles) return undefined;
  if (helping) return prices;
  bracket.work([[prices.dive(), 1]]);
  return prices.promising ? prices : undefined;
}

/** `upward` is the part of the budget, after the opening, that goes to shorter sequences. The rest goes to proofs. */
export function search(structure: Structure, context: Context, upward: number): Plan {
  const bracket = new Bracket(structure, context);
  const helping = (context.team?.seat ?? 0) > 0;
  offerFirstPlans(bracket);
  const table = new WitnessTable(bracket);
  const witnesses = searchWitnesses(bracket, table);
  const covers = searchCovers(bracket);
  const { n, m } = bracket.graph;
  // These alone settle most graphs of small diameter. Prices are quicker still on a forest, unless it is tiny.
  if (bracket.upper <= 30 && !helping && (n < 100 || m > n - bracket.components.count)) {
    bracket.work([[witnesses, 1]], 200 * searchCost(bracket.graph) + 1e6);
    if (bracket.upper <= 10) bracket.work([[covers, 1]], 60 * searchCost(bracket.graph));
  }
  bracket.joinTeam();
  const prices = openPrices(bracket, helping);

  // Searches by witnesses can go beyond the relaxation, and so still count on a tree-like graph if the rounds are few.
  const priced = prices ? (bracket.upper * bracket.upper) / 300 : 0;
  const [lower, upper]: Shares[] = [[], []];
  if (prices) {
    lower.push(...prices.proofs(6 * priced));
    upper.push(...prices.dives(2 * priced, context.team?.seat ?? 0));
  }
  if (priced < 10) {
    const many = bracket.upper / 24;
    lower.push(
      [witnesses, 1],
      [searchWideWeights(bracket), 4 * many * many * many],
      [searchCases(bracket, table), 4],
    );
    upper.push([covers, 1]);
  }
  // Helpers look only for sequences, which leaves the first thread free for proofs, unless those come cheaply.
  const share = context.team && !prices ? upward * upward * upward : upward;
  bracket.work(helping ? upper : [...scaled(lower, 1 - share), ...scaled(upper, share)]);
  return bracket.plan;
}
