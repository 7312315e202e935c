/**
 * Solves the Lagrangian dual to the end, by Dantzig and Wolfe's column generation. A pass costs more than one of
 * subgradient ascent, but it finds margins of one vertex in hundreds, and it can tell when there is no margin.
 */
import type { Budget } from "../../../../graph/budget.ts";
import { sum, wholeOf } from "../dual/multipliers.ts";
import type { WholeMultipliers } from "../subproblem/subproblem.ts";
import type { CheapestCovers } from "./cheapest-covers.ts";
import { Master } from "./master.ts";

/** The master's prices swing widely, so the next pass keeps this share of the best so far (Wentges, 1997). */
const SMOOTHING = 0.8;
/** A thinner margin is lost when the prices are rounded. */
const MIN_MARGIN = 1e-5;
/**
 * At most this many passes are made for each radius, in case rounding keeps the two bounds apart. Few graphs need
 * more than five.
 */
const MAX_PASSES = 30;

/** Returns the first multipliers that refute these radii, or the best if none do. */
export function* generateColumns(
  subproblem: CheapestCovers,
  start: WholeMultipliers,
  budget: Budget,
): Generator<void, { best: WholeMultipliers; refuted: boolean }> {
  const { radii } = start;
  let [best, bestRatio] = [start, 0];
  let master: Master | undefined;
  for (let pass = 0, whole = start; pass < MAX_PASSES * radii.length; pass++) {
    const { cost, covers } = subproblem.solve(whole);
    const total = sum(whole.prices);
    if (cost > total) return { best: whole, refuted: true };
    if (cost / total > bestRatio) [best, bestRatio] = [whole, cost / total];
    const columns = covers.filter((cover) => cover.length > 0);
    master ??= new Master(radii.length, columns, budget);
    master.improve(columns);
    const [kept, duals] = [best.prices, master.prices];
    // The duals sum to the master's value, which is positive unless rounding has stalled it.
    if (master.value >= 1 - MIN_MARGIN || !(sum(duals) > 0)) break;
    const [keptShare, dualShare] = [SMOOTHING / sum(kept), (1 - SMOOTHING) / sum(duals)];
    whole = wholeOf(
      radii,
      duals.map((dual, i) => keptShare * kept[i] + dualShare * dual),
    );
    yield;
  }
  return { best, refuted: false };
}
