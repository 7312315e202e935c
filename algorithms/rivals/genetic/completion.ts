/**
 * The cheapest way to centre the smallest radii on the vertices that a chromosome leaves uncovered.
 *
 * The published code tries every way. This finds the same cost in less time. The uncovered vertices fall into
 * clusters, such that no ball centred in one narrows a gap in another. Chromosomes leave the same clusters again and
 * again, so the best placement of each set of radii in a cluster is remembered, and it only remains to share out the radii.
 */
import type { Budget } from "../../../graph/budget.ts";
import type { Steps } from "../../../graph/steps.ts";
import { ClusterSearch, type Leftover, NO_BALLS, type Placement } from "./cluster.ts";
import type { Distances } from "./distances.ts";

export interface Completion {
  /** The sum of the squared gaps that remain. */
  readonly cost: number;
  /** The centres of the remaining radii, from the largest down. There are none if nothing was uncovered. */
  readonly centres: readonly number[];
}

/** The best placement of each set of radii, where the set s holds the radius r if its bit r is 1. */
type BySet = readonly Placement[];

/** The clusters that are remembered hold at most about this many vertices in all. */
const MAX_REMEMBERED = 1_000_000;

/** Vertex numbers and gaps are below 2¹⁶, so each is one character. */
export const keyOf = (numbers: readonly number[]): string => String.fromCharCode(...numbers);

/** The best placements over two groups of clusters, given those over each. */
function shareOut(first: BySet, second: BySet): BySet {
  return first.map((alone, set) => {
    let best = alone;
    for (let part = set; part > 0; part = (part - 1) & set) {
      const saving = first[set - part].saving + second[part].saving;
      if (saving > best.saving) best = { balls: [...first[set - part].balls, ...second[part].balls], saving };
    }
    return best;
  });
}

export class Completer {
  /** From the largest down to 0. */
  readonly #radii: readonly number[];
  readonly #distances: Distances;
  readonly #budget: Budget;
  readonly #known = new Map<string, BySet>();
  #remembered = 0;

  constructor(radii: number, distances: Distances, budget: Budget) {
    this.#radii = [...new Array(radii).keys()].reverse();
    this.#distances = distances;
    this.#budget = budget;
  }

  *cheapest(leftover: Leftover): Steps<Completion> {
    let bySet: BySet | undefined;
    for (const cluster of this.#clustersOf(leftover)) {
      const key = keyOf(cluster.vertices) + keyOf(cluster.gaps);
      const own = this.#known.get(key) ?? (yield* this.#solve(cluster, key));
      bySet = bySet ? shareOut(bySet, own) : own;
    }
    if (!bySet) return { cost: 0, centres: [] };
    const { balls, saving } = bySet[bySet.length - 1];
    const centreOf = (radius: number): number =>
      balls.find((ball) => ball.radius === radius)?.centre ?? leftover.vertices[0];
    return {
      cost: leftover.gaps.reduce((sum, gap) => sum + gap * gap, 0) - saving,
      centres: this.#radii.map(centreOf),
    };
  }

  /** Two vertices are in one cluster if a ball around either could narrow the other's gap. */
  #clustersOf({ vertices, gaps }: Leftover): Leftover[] {
    const [largest] = this.#radii;
    const clusters: Leftover[] = [];
    const waiting = vertices.map((_, place) => place);
    while (waiting.length > 0) {
      const members = waiting.splice(0, 1);
      for (const u of members) {
        const distance = this.#distances.from(vertices[u]);
        let kept = 0;
        for (const v of waiting) {
          if (distance[vertices[v]] - largest < Math.max(gaps[u], gaps[v])) members.push(v);
          else waiting[kept++] = v;
        }
        if (kept < waiting.length) waiting.length = kept;
      }
      clusters.push({ vertices: members.map((u) => vertices[u]), gaps: members.map((u) => gaps[u]) });
    }
    this.#budget.spent += vertices.length ** 2;
    return clusters;
  }

  *#solve(cluster: Leftover, key: string): Steps<BySet> {
    const search = new ClusterSearch(cluster, this.#radii[0], this.#distances, this.#budget);
    const bySet = [NO_BALLS];
    for (let set = 1; set < 1 << this.#radii.length; set++)
      bySet.push(yield* search.best(this.#radii.filter((radius) => set & (1 << radius))));
    this.#remembered += cluster.vertices.length;
    if (this.#remembered > MAX_REMEMBERED) {
      this.#known.clear();
      this.#remembered = 0;
    }
    this.#known.set(key, bySet);
    return bySet;
  }
}
