/**
 * BFF+, after the published code of García-Díaz et al., "Burning graphs through farthest-first traversal" (arXiv
 * 2011.15019): the farthest-first traversal from every start vertex, of which the first shortest sequence is kept.
 * The first start is that of `farthest-first`, so the guarantee is the same, 3b − 2.
 */
import type { Budget } from "../../graph/budget.ts";
import { type Graph, searchCost } from "../../graph/graph.ts";
import { grouped } from "../../graph/input/wording.ts";
import type { Steps } from "../../graph/steps.ts";
import type { Structure } from "../../graph/structure.ts";
import { Bfs } from "../../graph/traversal/bfs.ts";
import type { Algorithm, Context, Plan } from "../algorithm.ts";
import { farthestFirst, planFarthestFirst } from "../baselines/farthest-first.ts";
import { type FirstPlan, stoppable } from "./parts/stoppable.ts";

/** The limit on n(n + 2m), the work of one search from every vertex. */
const MAX_WORK = 1e11;
const UNREACHED = 2 ** 30;

/** Tests one start after another in the same arrays, which is several times faster than making each one's plan. */
class Traversal {
  readonly #graph: Graph;
  readonly #budget: Budget;
  readonly #bfs: Bfs;
  /** Each vertex's distance from the sources so far. */
  readonly #distance: Int32Array;
  /** The round in which each vertex burns, where the start burns in round 0. */
  readonly #burns: Int32Array;
  readonly #queue: Int32Array;

  constructor(graph: Graph, budget: Budget) {
    this.#graph = graph;
    this.#budget = budget;
    this.#bfs = new Bfs(graph);
    this.#distance = new Int32Array(graph.n);
    this.#burns = new Int32Array(graph.n);
    this.#queue = new Int32Array(graph.n);
  }

  /** Whether the traversal from this start burns the graph within so many rounds. */
  burnsWithin(start: number, rounds: number): boolean {
    const { n } = this.#graph;
    const distance = this.#distance;
    const burns = this.#burns;
    const fromStart = this.#bfs.run(start).distance;
    for (let v = 0; v < n; v++) {
      distance[v] = fromStart[v] < 0 ? UNREACHED : fromStart[v];
      // Rounds past the last are all alike, and so later fires need not be followed into them.
      burns[v] = Math.min(distance[v], rounds);
    }
    for (let round = 1, source = 0, gap = UNREACHED; round < rounds; round++) {
      // No vertex before the last source is as far away as that one was.
      source = distance.indexOf(gap, source);
      if (source < 0) source = this.#farthest();
      gap = distance[source];
      this.#spread(distance, source, 0);
      this.#spread(burns, source, round);
    }
    this.#budget.spent += searchCost(this.#graph);
    return !burns.includes(rounds);
  }

  #farthest(): number {
    const distance = this.#distance;
    let farthest = 0;
    for (let v = 1, gap = distance[0]; v < distance.length; v++) {
      if (distance[v] <= gap) continue;
      farthest = v;
      gap = distance[v];
    }
    return farthest;
  }

  /** Lowers each vertex's value to `value` plus its distance from the source, and visits only those that fall. */
  #spread(values: Int32Array, source: number, value: number): void {
    if (values[source] <= value) return;
    const { offsets, targets } = this.#graph;
    const queue = this.#queue;
    values[source] = value;
    queue[0] = source;
    for (let head = 0, tail = 1; head < tail; head++) {
      const v = queue[head];
      const further = values[v] + 1;
      for (let e = offsets[v], end = offsets[v + 1]; e < end; e++) {
        if (values[targets[e]] <= further) continue;
        values[targets[e]] = further;
        queue[tail++] = targets[e];
      }
    }
  }
}

function* tryEveryStart({ graph }: Structure, { budget, improved }: Context, first: FirstPlan): Steps<Plan> {
  const { certificate } = first;
  const traversal = new Traversal(graph, budget);
  let { activators } = first;
  improved({ activators, certificate });
  for (let start = 1; start < graph.n && activators.length > certificate.bound; start++) {
    if (traversal.burnsWithin(start, activators.length - 1)) {
      activators = planFarthestFirst(graph, start).activators;
      improved({ activators, certificate });
    }
    yield;
  }
  return { activators, certificate };
}

export const farthestFirstPlus: Algorithm = {
  name: "farthest-first-plus",
  summary: "García-Díaz et al.'s BFF+: farthest-first from every start vertex",
  obstacle: ({ graph }) =>
    graph.n * searchCost(graph) > MAX_WORK
      ? `searches from every vertex, so takes graphs with n(n + 2m) at most ${grouped(MAX_WORK)}`
      : undefined,
  ...stoppable(tryEveryStart),
  // It rests on the first start alone, so it holds for a run that was cut short, and is quick to verify.
  guarantee: (structure) => farthestFirst.guarantee?.(structure, planFarthestFirst(structure.graph)),
};
