/**
 * Theorem 2.1: burns a connected graph of minimum degree δ in at most ⌈√(24n/(δ+1))⌉ rounds.
 *
 * If the radius is below √(3n/(2(δ+1))), light a centre. Otherwise light, in turn, a maximal set of vertices
 * that are pairwise more than 2r apart in the whole graph. A few breadth-first searches in practice.
 */
import { Budget } from "../../graph/budget.ts";
import { findRadius } from "../../graph/eccentricity.ts";
import { searchCost } from "../../graph/graph.ts";
import type { Packed } from "../../graph/packed.ts";
import type { Structure } from "../../graph/structure.ts";
import { Marks } from "../../graph/traversal/marks.ts";
import { type Algorithm, needsConnected, type Plan } from "../algorithm.ts";
import { ceilSqrt, denseBound } from "../formulas.ts";

/** The most rounds that radius r can take, by Proposition 1: |A| + 2r. */
export function roundsWithRadius(r: number, n: number, delta: number): number {
  return Math.floor(n / ((delta + 1) * Math.floor((r + 2) / 3))) + 2 * r;
}

/** The paper's r is not a whole number. This is the least whole r ≥ 1 that minimises `roundsWithRadius`. */
export function bestRadius(n: number, delta: number): number {
  let best = 1;
  for (let r = 2; 2 * r < roundsWithRadius(best, n, delta); r++) {
    if (roundsWithRadius(r, n, delta) < roundsWithRadius(best, n, delta)) best = r;
  }
  return best;
}

/** A maximal set of vertices pairwise more than `apart` apart, lowest numbers first; or its first `most`. */
export function spreadOut({ graph, packed }: Packed, apart: number, most = graph.n): number[] {
  const near = new Marks(graph);
  const chosen: number[] = [];
  for (let v = 0; v < graph.n && chosen.length < most; v++) {
    if (near.has(packed[v])) continue;
    chosen.push(v);
    near.markBall(packed[v], apart);
  }
  return chosen;
}

export const dense: Algorithm = {
  name: "dense",
  summary: "Theorem 2.1: at most ⌈√(24n/(δ+1))⌉ rounds",
  obstacle: needsConnected,
  plan({ packed, delta }: Structure): Plan {
    const { graph, original } = packed;
    const threshold = ceilSqrt(3 * graph.n, 2 * (delta + 1));
    const radius = findRadius(graph, new Budget(Math.max(3e8, 8 * searchCost(graph))), threshold);
    const r = bestRadius(graph.n, delta);
    if (radius.upper >= threshold) return { activators: spreadOut(packed, 2 * r), guess: r };
    // Any vertex whose eccentricity is below the threshold keeps the guarantee.
    const note =
      radius.lower < radius.upper ? "lit the most central vertex found, which may be no centre" : undefined;
    return { activators: [original[radius.centre]], note };
  },
  guarantee: ({ graph, delta }) => ({ rounds: denseBound(graph.n, delta) }),
};
