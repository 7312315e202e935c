/**
 * Multipliers that need no ascent: each radius costs the most leaves under a node of that height. They are exactly right on
 * complete trees, whose margin of one leaf is too thin for the ascent to find.
 */
import type { Bracket } from "../../bracket.ts";
import type { LayeringTree } from "../layering-tree.ts";
import type { Subproblem } from "../subproblem/subproblem.ts";

/** A complete tree that fits in memory needs fewer rounds. */
const MAX_ROUNDS = 30;

export function tryLeafMultipliers(bracket: Bracket, { parent }: LayeringTree, subproblem: Subproblem): void {
  if (bracket.closed || bracket.lower > MAX_ROUNDS) return;
  const [leaves, height] = [new Int32Array(parent.length), new Int32Array(parent.length)];
  const most = new Float64Array(MAX_ROUNDS);
  for (let node = parent.length - 1; node >= 0; node--) {
    leaves[node] ||= 1;
    if (height[node] < MAX_ROUNDS) most[height[node]] = Math.max(most[height[node]], leaves[node]);
    if (parent[node] < 0) continue;
    leaves[parent[node]] += leaves[node];
    height[parent[node]] = Math.max(height[parent[node]], height[node] + 1);
  }
  for (let radius = 1; radius < MAX_ROUNDS; radius++) most[radius] = Math.max(most[radius], most[radius - 1]);
  for (let rounds = bracket.lower; rounds < Math.min(bracket.upper, MAX_ROUNDS); rounds++) {
    const prices = most.slice(0, rounds);
    const solution = subproblem.solve({ radii: Int32Array.from(prices.keys()), prices });
    if (solution.cost <= prices.reduce((sum, price) => sum + price)) return;
    bracket.prove(solution.certificate([...prices]));
  }
}
