/**
 * García-Díaz and Cornejo-Acosta, "A greedy heuristic for graph burning" (arXiv 2401.07577), their Gr. No
 * guarantee.
 *
 * For a guess k, each radius from k − 1 down takes the centre whose ball holds the most uncovered vertices. A
 * binary search between the bounds that farthest-first gives looks for the least k that covers the graph.
 * The source keeps all n² distances. This keeps n × k counts, and finds them by searching from all vertices,
 * 32 at a time, about once a guess.
 */
import type { Budget } from "../../graph/budget.ts";
import type { Graph } from "../../graph/graph.ts";
import type { Packed } from "../../graph/packed.ts";
import { runToEnd, type Steps } from "../../graph/steps.ts";
import type { Structure } from "../../graph/structure.ts";
import { Bfs } from "../../graph/traversal/bfs.ts";
import { inClusters } from "../../graph/traversal/clusters.ts";
import { BATCH, bitCount, MultiBfs } from "../../graph/traversal/multi-bfs.ts";
import type { Algorithm, Context, Plan } from "../algorithm.ts";
import { planFarthestFirst } from "./farthest-first.ts";

const MOST_VERTICES = 200_000;

/** Ring r holds, for each centre, how many of some vertices are at distance exactly r. Trailing rings are left out. */
type Rings = Int32Array[];

class Greedy {
  readonly #graph: Graph;
  /** The vertices in the order that breaks ties: that of the graph as it was given. */
  readonly #inOrder: Int32Array;
  readonly #budget: Budget;
  readonly #bfs: Bfs;
  readonly #search: MultiBfs;

  constructor({ graph, packed }: Packed, budget: Budget) {
    this.#graph = graph;
    this.#inOrder = packed;
    this.#budget = budget;
    this.#bfs = new Bfs(graph);
    this.#search = new MultiBfs(graph);
  }

  /** Adds `sign` for each of the vertices, to the rings below `rounds` and to their sum `gain`. Returns false if it had to stop. */
  *count(rings: Rings, gain: Int32Array, vertices: Int32Array, rounds: number, sign: number): Steps<boolean> {
    const search = this.#search;
    for (let from = 0; from < vertices.length; from += BATCH) {
      if (this.#budget.late) return false;
      search.start(vertices.subarray(from, from + BATCH));
      for (let radius = 0; radius < rounds && (radius === 0 || search.advance()); radius++) {
        rings[radius] ??= new Int32Array(this.#graph.n);
        const ring = rings[radius];
        const { frontier, arrived, size } = search;
        for (let i = 0; i < size; i++) {
          const change = sign * bitCount(arrived[frontier[i]]);
          ring[frontier[i]] += change;
          gain[frontier[i]] += change;
        }
      }
      this.#budget.spent += search.work;
      yield;
    }
    return true;
  }

  /** `all` counts every vertex. Returns null if the guess fails, and undefined if it had to stop. */
  *attempt(rounds: number, all: Rings, tour: Int32Array): Steps<number[] | null | undefined> {
    const { n } = this.#graph;
    const inOrder = this.#inOrder;
    let rings = all.slice(0, rounds).map((ring) => ring.slice());
    const covered = new Int32Array(n);
    const gain = new Int32Array(n);
    for (const ring of rings) for (let v = 0; v < n; v++) gain[v] += ring[v];
    const activators: number[] = [];
    for (let radius = rounds - 1, left = n; left > 0; radius--) {
      let centre = inOrder[0];
      for (let i = 1; i < n; i++) if (gain[inOrder[i]] > gain[centre]) centre = inOrder[i];
      // No later ball gains more than this one.
      if (left > (radius + 1) * gain[centre]) return null;
      activators.push(centre);
      this.#budget.spent += 4 * n;

      const { distance } = this.#bfs.run(centre, radius);
      const fresh: number[] = [];
      for (let i = 0; i < n; i++) if (distance[tour[i]] >= 0 && covered[tour[i]]++ === 0) fresh.push(tour[i]);
      left -= fresh.length;
      // Either count the rest afresh, or take the newly covered vertices off the counts, whichever are fewer.
      if (left < fresh.length) {
        rings = [];
        const uncovered = tour.filter((v) => covered[v] === 0);
        if (!(yield* this.count(rings, gain.fill(0), uncovered, radius, 1))) return undefined;
        continue;
      }
      const outermost = rings[radius];
      for (let v = 0; outermost && v < n; v++) gain[v] -= outermost[v];
      if (!(yield* this.count(rings, gain, Int32Array.from(fresh), radius, -1))) return undefined;
    }
    return activators;
  }
}

export function* planGreedily({ graph, packed }: Structure, { budget, improved }: Context): Steps<Plan> {
  let { activators } = planFarthestFirst(graph);
  improved({ activators });
  const search = new Greedy(packed, budget);
  const all: Rings = [];
  const tour = inClusters(packed.graph, BATCH);
  let low = Math.floor((activators.length + 2) / 3);
  let high = activators.length;
  let finished = yield* search.count(all, new Int32Array(graph.n), tour, high, 1);
  while (finished && low <= high) {
    const guess = (low + high) >> 1;
    const found = yield* search.attempt(guess, all, tour);
    finished = found !== undefined;
    if (found) {
      [activators, high] = [found.map((v) => packed.original[v]), guess - 1];
      improved({ activators });
    } else low = guess + 1;
  }
  return {
    activators,
    note: finished ? undefined : "stopped at the time limit, so this is not the heuristic's own result",
  };
}

export const greedy: Algorithm = {
  name: "greedy",
  summary:
    "García-Díaz and Cornejo-Acosta's heuristic: the largest radius first, on the most uncovered vertices",
  obstacle: ({ graph }) =>
    graph.n > MOST_VERTICES ? "searches from every vertex, so takes at most 200,000 vertices" : undefined,
  plan: (structure, context) => runToEnd(planGreedily(structure, context)),
  steps: planGreedily,
};
