/**
 * Theorem 3.1: tries all schedules, shortest first, and so finds the burning number. It is the oracle that the
 * other algorithms are tested against, and is kept plain. It skips a partial schedule only if an earlier one
 * covered the same vertices, or if the largest balls that remain cannot add up to the rest.
 */
import type { Graph } from "../../graph/graph.ts";
import { Bfs } from "../../graph/traversal/bfs.ts";
import { bitCount } from "../../graph/traversal/multi-bfs.ts";
import type { Algorithm, Plan } from "../algorithm.ts";

const EXHAUSTIVE_LIMIT = 40;

/** A set of vertices is two words of this many bits. */
const HALF = EXHAUSTIVE_LIMIT / 2;

/** Entry radius × n + centre of each half. */
function allBalls(graph: Graph): { low: Int32Array; high: Int32Array } {
  const { n } = graph;
  const [low, high] = [new Int32Array(n * n), new Int32Array(n * n)];
  const bfs = new Bfs(graph);
  for (let centre = 0; centre < n; centre++) {
    const { order, distance, reached } = bfs.run(centre);
    const ball = [0, 0];
    for (let radius = 0, at = 0; radius < n; radius++) {
      for (; at < reached && distance[order[at]] === radius; at++)
        ball[order[at] < HALF ? 0 : 1] |= 1 << (order[at] % HALF);
      low[radius * n + centre] = ball[0];
      high[radius * n + centre] = ball[1];
    }
  }
  return { low, high };
}

export function shortestSchedule(graph: Graph): number[] {
  const { n } = graph;
  const { low, high } = allBalls(graph);
  const failed = new Set<number>();

  /** Activators of radius `radius`, …, 0 that cover what is not yet covered. */
  const complete = (radius: number, coveredLow: number, coveredHigh: number): number[] | undefined => {
    const missing = n - bitCount(coveredLow) - bitCount(coveredHigh);
    if (missing === 0) return [];
    const state = (radius * (1 << HALF) + coveredHigh) * (1 << HALF) + coveredLow;
    if (radius < 0 || failed.has(state)) return undefined;
    let reach = 0;
    for (let r = 0; r <= radius; r++) {
      let most = 0;
      for (let ball = r * n; ball < (r + 1) * n; ball++) {
        most = Math.max(most, bitCount(low[ball] & ~coveredLow) + bitCount(high[ball] & ~coveredHigh));
      }
      reach += most;
    }
    for (let centre = 0; centre < n && reach >= missing; centre++) {
      const ball = radius * n + centre;
      const [nowLow, nowHigh] = [coveredLow | low[ball], coveredHigh | high[ball]];
      if (nowLow === coveredLow && nowHigh === coveredHigh) continue;
      const rest = complete(radius - 1, nowLow, nowHigh);
      if (rest) return [centre, ...rest];
    }
    failed.add(state);
    return undefined;
  };

  for (let rounds = 1; ; rounds++) {
    const schedule = complete(rounds - 1, 0, 0);
    if (schedule) return schedule;
  }
}

export const exhaustive: Algorithm = {
  name: "exhaustive",
  summary: `Theorem 3.1: the optimum by trying all schedules, up to ${EXHAUSTIVE_LIMIT} vertices`,
  obstacle: ({ graph }) =>
    graph.n > EXHAUSTIVE_LIMIT
      ? `tries all schedules, so takes at most ${EXHAUSTIVE_LIMIT} vertices`
      : undefined,
  plan: ({ graph }): Plan => ({ activators: shortestSchedule(graph) }),
};
