/**
 * Diameter and radius of a connected graph, by bounding eccentricities (Takes and Kosters). A search from w
 * gives max(d(w, v), ecc(w) − d(w, v)) ≤ ecc(v) ≤ ecc(w) + d(w, v) for every v, and a few searches usually
 * settle all vertices. Where the bounds stall, as on random regular-like graphs, the open vertices are
 * searched 32 at a time. If the budget cannot cover that, the answer is a bracket.
 */
import { Budget } from "./budget.ts";
import { degree, type Graph, hub } from "./graph.ts";
import { Bfs } from "./traversal/bfs.ts";
import { BATCH, MultiBfs } from "./traversal/multi-bfs.ts";

export interface Diameter {
  /** lower ≤ diameter ≤ upper, and both are equal unless the budget ran out. */
  readonly lower: number;
  readonly upper: number;
  /** Two vertices at distance `lower`. */
  readonly ends: readonly [number, number];
}

export interface Radius {
  readonly lower: number;
  readonly upper: number;
  /** A vertex of eccentricity `upper`. */
  readonly centre: number;
}

/** Single searches go on while at least one of the last few settled this share of the open vertices. */
const USEFUL_SHARE = 1 / 50;
const PATIENCE = 8;

class Bounds {
  readonly bfs: Bfs;
  /** A lower bound on each eccentricity; above n once the vertex has been searched from. */
  readonly floor: Int32Array;
  /** The first `openCount` entries are the vertices that could still change the answer. */
  readonly open: Int32Array;
  openCount: number;
  readonly #budget: Budget;
  #idle = 0;

  constructor(graph: Graph, budget: Budget) {
    this.bfs = new Bfs(graph);
    this.floor = new Int32Array(graph.n);
    this.open = new Int32Array(graph.n);
    for (let v = 0; v < graph.n; v++) this.open[v] = v;
    this.openCount = graph.n;
    this.#budget = budget;
  }

  get worthSearching(): boolean {
    return this.openCount > 0 && this.#idle < PATIENCE && !this.#budget.exhausted;
  }

  search(source: number): void {
    const { distance, depth, work } = this.bfs.run(source);
    const { floor } = this;
    for (let v = 0; v < floor.length; v++) floor[v] = Math.max(floor[v], distance[v], depth - distance[v]);
    floor[source] = floor.length + 1;
    this.#budget.spent += work + floor.length;
  }

  /** Keeps open the vertices with `values[v] * sign > threshold * sign`. */
  keep(values: Int32Array, sign: 1 | -1, threshold: number): void {
    const { open, openCount } = this;
    let kept = 0;
    for (let i = 0; i < openCount; i++) if ((values[open[i]] - threshold) * sign > 0) open[kept++] = open[i];
    const settled = openCount - kept;
    this.#idle = settled >= Math.min(BATCH, Math.max(2, openCount * USEFUL_SHARE)) ? 0 : this.#idle + 1;
    this.openCount = kept;
  }

  /** The unsearched vertex that looks most central. */
  mostCentral(): number {
    const { floor } = this;
    const { graph } = this.bfs;
    let best = 0;
    for (let v = 1; v < floor.length; v++) {
      if (floor[v] < floor[best] || (floor[v] === floor[best] && degree(graph, v) > degree(graph, best)))
        best = v;
    }
    return best;
  }

  /** Reports the eccentricity of open vertices until `found` returns true. False if out of budget. */
  searchAllOpen(found: (vertex: number, eccentricity: number) => boolean): boolean {
    if (this.openCount === 0) return true;
    const { graph, order } = this.bfs;
    const budget = this.#budget;
    if (budget.exhausted || (this.openCount / BATCH) * this.bfs.work > budget.left) return false;
    const isOpen = new Uint8Array(graph.n);
    for (let i = 0; i < this.openCount; i++) isOpen[this.open[i]] = 1;
    const sources = order.filter((v) => isOpen[v] === 1);
    const search = new MultiBfs(graph);
    for (let from = 0; from < sources.length; from += BATCH) {
      if (budget.exhausted) return false;
      const batch = sources.subarray(from, from + BATCH);
      if (search.eccentricities(batch).some((value, i) => found(batch[i], value))) return true;
      budget.spent += search.work;
      if (from === 0 && (sources.length / BATCH - 1) * search.work > 2 * budget.left) return false;
    }
    return true;
  }
}

function isCycle(graph: Graph): boolean {
  return graph.m === graph.n && degree(graph, hub(graph)) === 2;
}

export function findDiameter(graph: Graph, budget = new Budget()): Diameter {
  if (isCycle(graph) || graph.m === graph.n - 1) {
    // In a tree or a cycle, a vertex farthest from any other ends a diameter.
    const bfs = new Bfs(graph);
    const end = bfs.run(0).farthest;
    return { lower: bfs.run(end).depth, upper: bfs.depth, ends: [end, bfs.farthest] };
  }
  const bounds = new Bounds(graph, budget);
  const { bfs, open } = bounds;
  // A pair farther apart than `lower` has both ends open, so only distances between open vertices matter.
  const ceiling = new Int32Array(graph.n).fill(graph.n);
  let lower = -1;
  let ends: [number, number] = [0, 0];
  let source = hub(graph);
  let highest = source;
  for (let step = 0; step < 2 ? bounds.openCount > 0 : bounds.worthSearching; step++) {
    bounds.search(source);
    if (bfs.depth > lower) [lower, ends] = [bfs.depth, [source, bfs.farthest]];
    const { distance } = bfs;
    let reach = 0;
    for (let i = 0; i < bounds.openCount; i++) reach = Math.max(reach, distance[open[i]]);
    for (let i = 0; i < bounds.openCount; i++) {
      ceiling[open[i]] = Math.min(ceiling[open[i]], reach + distance[open[i]]);
    }
    bounds.keep(ceiling, 1, lower);
    highest = open[0];
    for (let i = 1; i < bounds.openCount; i++) if (ceiling[open[i]] > ceiling[highest]) highest = open[i];
    if (step === 1 && ceiling[bfs.farthest] > lower) source = bfs.farthest;
    else source = step > 0 && step % 2 === 0 ? bounds.mostCentral() : highest;
  }
  const upper = bounds.openCount > 0 ? ceiling[highest] : lower;
  const finished = bounds.searchAllOpen((vertex, eccentricity) => {
    if (eccentricity > lower) [lower, ends] = [eccentricity, [vertex, bfs.run(vertex).farthest]];
    return lower === upper;
  });
  return { lower, upper: finished ? lower : upper, ends };
}

/** Stops early, with a bracket, once the radius is known to be at least `enough`. */
export function findRadius(graph: Graph, budget = new Budget(), enough = Infinity): Radius {
  const half = graph.n >> 1;
  if (isCycle(graph)) return { lower: half, upper: half, centre: 0 };
  const bounds = new Bounds(graph, budget);
  const { bfs, floor } = bounds;
  let lower = 0;
  let upper = graph.n;
  let centre = hub(graph);
  let source = centre;
  for (let step = 0; step === 0 || bounds.worthSearching; step++) {
    bounds.search(source);
    if (bfs.depth < upper) [upper, centre] = [bfs.depth, source];
    bounds.keep(floor, -1, upper);
    const central = bounds.mostCentral();
    lower = Math.min(upper, floor[central]);
    if (lower >= enough) return { lower, upper, centre };
    // What made this source a poor centre is likely to rule out its neighbours too.
    source = step % 2 === 0 && floor[bfs.farthest] <= graph.n ? bfs.farthest : central;
  }
  const finished = bounds.searchAllOpen((vertex, eccentricity) => {
    if (eccentricity < upper) [upper, centre] = [eccentricity, vertex];
    return lower === upper;
  });
  return { lower: finished ? upper : lower, upper, centre };
}
