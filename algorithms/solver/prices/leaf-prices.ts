/**
 * Prices that need no tuning: each radius costs the most leaves under a node of that height. They are exactly right on
 * complete trees, whose margin of one leaf is too thin for the ascent to find.
 */
import type { Bracket } from "../bracket.ts";
import type { Outline } from "./outline.ts";
import type { Pricer } from "./pricer.ts";

/** A complete tree that fits in memory needs fewer rounds. */
const MOST_ROUNDS = 30;

export function tryLeafPrices(bracket: Bracket, { parent }: Outline, pricer: Pricer): void {
  if (bracket.closed || bracket.lower > MOST_ROUNDS) return;
  const [leaves, height] = [new Int32Array(parent.length), new Int32Array(parent.length)];
  const most = new Float64Array(MOST_ROUNDS);
  for (let node = parent.length - 1; node >= 0; node--) {
    leaves[node] ||= 1;
    if (height[node] < MOST_ROUNDS) most[height[node]] = Math.max(most[height[node]], leaves[node]);
    if (parent[node] < 0) continue;
    leaves[parent[node]] += leaves[node];
    height[parent[node]] = Math.max(height[parent[node]], height[node] + 1);
  }
  for (let radius = 1; radius < MOST_ROUNDS; radius++)
    most[radius] = Math.max(most[radius], most[radius - 1]);
  for (let rounds = bracket.lower; rounds < Math.min(bracket.upper, MOST_ROUNDS); rounds++) {
    const prices = most.slice(0, rounds);
    const quote = pricer.quote({ radii: Int32Array.from(prices.keys()), prices });
    if (quote.cost <= prices.reduce((sum, price) => sum + price)) return;
    bracket.prove(quote.certificate([...prices]));
  }
}
