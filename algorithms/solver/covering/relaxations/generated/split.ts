import type { Budget } from "../../../../../graph/budget.ts";
import type { Ball, Game } from "./game.ts";

export interface Split {
  readonly radius: number;
  readonly vertex: number;
}

/** How many witnesses are tried as the one to split on. */
const CONTENDERS = 100;

/**
 * The radius whose balls disagree on the most weight, and the witness that explains most of the disagreement:
 * the balls that hold it differ the most from those that do not. Undefined if all shares are whole.
 */
export function chooseSplit({ balls, weights: given }: Game, budget: Budget): Split | undefined {
  const weights = given.map((weight) => weight + 1e-4 / given.length);
  const chanceOf = (own: readonly Ball[]): Float64Array => {
    const held = new Float64Array(weights.length);
    for (const { members, share } of own) {
      for (let at = 0; at < members.length; at++) held[members[at]] += share;
      budget.spent += members.length;
    }
    budget.spent += 4 * weights.length;
    return held;
  };
  const chances = balls.map(chanceOf);
  const doubts = chances.map((held) => held.reduce((sum, p, i) => sum + weights[i] * p * (1 - p), 0));
  const radius = doubts.indexOf(Math.max(...doubts));
  if (doubts[radius] < 1e-7) return undefined;

  const held = chances[radius];
  const variance = (i: number): number => held[i] * (1 - held[i]);
  const explained = (vertex: number): number => {
    const both = chanceOf(
      balls[radius].filter(({ members, share }) => share > 0 && members.includes(vertex)),
    );
    const covariance = (i: number): number => both[i] - held[vertex] * held[i];
    return (
      weights.reduce((sum, weight, i) => sum + weight * covariance(i) * covariance(i), 0) / variance(vertex)
    );
  };
  const contenders = [...weights.keys()]
    .filter((i) => variance(i) > 1e-9)
    .sort((a, b) => variance(b) - variance(a))
    .slice(0, CONTENDERS);
  const scores = contenders.map(explained);
  return { radius, vertex: contenders[scores.indexOf(Math.max(...scores))] };
}
