/**
 * The best centres for a few small radii among some uncovered vertices. A vertex's gap is its distance to the nearest
 * ball, and a new ball saves the amount by which it lowers the sum of the squared gaps. The search is a branch and bound:
 * balls together save at most the sum of what each would save alone.
 */
import type { Budget } from "../../../graph/budget.ts";
import type { Steps } from "../../../graph/steps.ts";
import type { Distances } from "./distances.ts";

/** Uncovered vertices, with the gap of each. */
export interface Leftover {
  readonly vertices: readonly number[];
  readonly gaps: readonly number[];
}

export interface Ball {
  readonly centre: number;
  readonly radius: number;
}

export interface Placement {
  readonly balls: readonly Ball[];
  readonly saving: number;
}

export const NO_BALLS: Placement = { balls: [], saving: 0 };

/** Searches over fewer pairs of near vertices than this do not pause. */
const PAIRS_WORTH_A_PAUSE = 2000;

/** In its arrays, a vertex is its place in the leftover. */
export class ClusterSearch {
  readonly #leftover: Leftover;
  readonly #budget: Budget;
  /** A ball around c can narrow only the gaps of `near[starts[c]]` … `near[starts[c + 1] − 1]`, at these distances. */
  readonly #starts = [0];
  readonly #near: number[] = [];
  readonly #distance: number[] = [];
  #best = NO_BALLS;

  constructor(leftover: Leftover, largestRadius: number, distances: Distances, budget: Budget) {
    const { vertices, gaps } = leftover;
    this.#leftover = leftover;
    this.#budget = budget;
    for (const centre of vertices) {
      const distance = distances.from(centre);
      for (let u = 0; u < vertices.length; u++) {
        if (distance[vertices[u]] - largestRadius >= gaps[u]) continue;
        this.#near.push(u);
        this.#distance.push(distance[vertices[u]]);
      }
      this.#starts.push(this.#near.length);
    }
  }

  /** The radii descend. One that can save nothing more is left out. */
  *best(radii: readonly number[]): Steps<Placement> {
    const { gaps } = this.#leftover;
    const cost = gaps.reduce((sum, gap) => sum + gap * gap, 0);
    this.#best = NO_BALLS;
    if (radii.length > 0) yield* this.#extend(NO_BALLS, gaps, radii, cost);
    return this.#best;
  }

  /** Tries the centres for the first of the radii, those that save most first. No placement saves more than `cost`. */
  *#extend(placed: Placement, gaps: readonly number[], radii: readonly number[], cost: number): Steps<void> {
    const [radius, ...smaller] = radii;
    const savings = this.#savings(gaps, radius);
    const later = smaller.reduce((sum, each) => sum + Math.max(...this.#savings(gaps, each)), 0);
    for (;;) {
      const centre = indexOfGreatest(savings);
      const saving = placed.saving + savings[centre];
      if (savings[centre] === 0 || Math.min(cost, saving + later) <= this.#best.saving) return;
      savings[centre] = 0;
      const next = { balls: [...placed.balls, { centre: this.#leftover.vertices[centre], radius }], saving };
      if (saving > this.#best.saving) this.#best = next;
      if (smaller.length > 0) yield* this.#extend(next, this.#narrowed(gaps, centre, radius), smaller, cost);
      if (this.#near.length > PAIRS_WORTH_A_PAUSE) yield;
    }
  }

  /** What a ball of this radius would save at each centre. */
  #savings(gaps: readonly number[], radius: number): number[] {
    const starts = this.#starts;
    const near = this.#near;
    const distance = this.#distance;
    const savings = gaps.slice();
    for (let centre = 0; centre < gaps.length; centre++) {
      let saving = 0;
      for (let i = starts[centre], end = starts[centre + 1]; i < end; i++) {
        const before = gaps[near[i]];
        const after = Math.max(0, distance[i] - radius);
        if (after < before) saving += before * before - after * after;
      }
      savings[centre] = saving;
    }
    this.#budget.spent += near.length;
    return savings;
  }

  #narrowed(gaps: readonly number[], centre: number, radius: number): number[] {
    const narrowed = gaps.slice();
    for (let i = this.#starts[centre]; i < this.#starts[centre + 1]; i++) {
      const u = this.#near[i];
      narrowed[u] = Math.min(narrowed[u], Math.max(0, this.#distance[i] - radius));
    }
    return narrowed;
  }
}

function indexOfGreatest(values: readonly number[]): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) if (values[i] > values[best]) best = i;
  return best;
}
