/** The balls that can still be part of a cover: for each radius, those that fall short of the heaviest by at most the slack. */
import type { BallTable } from "./balls.ts";

/** Balls of one radius, with the uncovered weight in each. */
export interface Shortlist {
  readonly centres: readonly number[];
  readonly weights: ArrayLike<number>;
}

/** For each radius the balls within the slack, heaviest first, or undefined if the slack is negative. */
export function shortlists(all: readonly Shortlist[], total: number): Shortlist[] | undefined {
  const heaviest = all.map(({ weights }) => {
    let most = 0;
    for (let i = 0; i < weights.length; i++) most = Math.max(most, weights[i]);
    return most;
  });
  const slack = heaviest.reduce((sum, weight) => sum + weight, -total);
  if (slack < 0) return undefined;
  return all.map(({ centres, weights }, radius) => {
    // Chains of the balls that fall short by the same amount.
    const first: number[] = Array(Math.min(slack, heaviest[radius]) + 1).fill(-1);
    const next: number[] = Array(weights.length);
    for (let i = 0; i < weights.length; i++) {
      const short = heaviest[radius] - weights[i];
      if (short > slack) continue;
      next[i] = first[short];
      first[short] = i;
    }
    const kept = { centres: [] as number[], weights: [] as number[] };
    for (const start of first) {
      for (let i = start; i >= 0; i = next[i]) {
        kept.centres.push(centres[i]);
        kept.weights.push(weights[i]);
      }
    }
    return kept;
  });
}

/** The shortlists once a further ball is placed. No ball has gained weight, so the tops of the old ones often decide. */
export function narrowed(
  old: readonly Shortlist[],
  table: BallTable,
  total: number,
): Shortlist[] | undefined {
  const fresh = old.map((): number[] => []);
  const heaviest = old.map(() => 0);
  const bounds = old.map(({ weights }) => weights[0]);
  let slack = bounds.reduce((sum, bound) => sum + bound, -total);
  for (let look = 4, open = true; open; look += look >> 1) {
    open = false;
    for (let radius = old.length - 1; radius >= 0; radius--) {
      if (slack < 0) return undefined;
      const { centres, weights } = old[radius];
      let i = fresh[radius].length;
      for (; i < look && i < weights.length && weights[i] > heaviest[radius]; i++) {
        fresh[radius].push(table.held(radius, centres[i], old.length));
        heaviest[radius] = Math.max(heaviest[radius], fresh[radius][i]);
      }
      const bound = Math.max(heaviest[radius], i < weights.length ? weights[i] : 0);
      slack -= bounds[radius] - bound;
      bounds[radius] = bound;
      open ||= bound > heaviest[radius];
    }
  }
  for (const [radius, { centres, weights }] of old.entries())
    for (let i = fresh[radius].length; i < weights.length && weights[i] >= heaviest[radius] - slack; i++)
      fresh[radius].push(table.held(radius, centres[i], old.length));
  return shortlists(
    old.map(({ centres }, radius) => ({ centres, weights: fresh[radius] })),
    total,
  );
}
