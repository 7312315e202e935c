import type { Budget } from "../../../graph/budget.ts";
import { type Graph, searchCost } from "../../../graph/graph.ts";
import type { Steps } from "../../../graph/steps.ts";
import { Bfs } from "../../../graph/traversal/bfs.ts";

/** A long, thick graph has more shortest paths than a double can hold, so their number is count × BASE^exponent. */
const BASE = 1e75;

interface PathCounts {
  readonly count: Float64Array;
  readonly exponent: Int32Array;
}

/** The number of shortest paths to u, in units of BASE^`unit`. The unit is at least u's own. */
function pathsTo({ count, exponent }: PathCounts, u: number, unit: number): number {
  if (exponent[u] === unit) return count[u];
  return exponent[u] === unit - 1 ? count[u] / BASE : 0;
}

function countPaths({ graph, order, distance, reached }: Bfs, paths: PathCounts): void {
  const { offsets, targets } = graph;
  const { count, exponent } = paths;
  count[order[0]] = 1;
  exponent[order[0]] = 0;
  for (let i = 1; i < reached; i++) {
    const v = order[i];
    count[v] = exponent[v] = 0;
    for (let e = offsets[v]; e < offsets[v + 1]; e++) {
      const u = targets[e];
      if (distance[u] !== distance[v] - 1) continue;
      const unit = Math.max(exponent[u], exponent[v]);
      count[v] = pathsTo(paths, v, unit) + pathsTo(paths, u, unit);
      exponent[v] = unit;
    }
    if (count[v] < BASE) continue;
    count[v] /= BASE;
    exponent[v]++;
  }
}

/** Adds to each vertex's total its share of the shortest paths from the search's source to all others. */
function addDependencies(
  { graph, order, distance, reached }: Bfs,
  paths: PathCounts,
  total: Float64Array,
): void {
  const { n, offsets, targets } = graph;
  const dependency = new Float64Array(n);
  for (let i = reached - 1; i > 0; i--) {
    const v = order[i];
    const perPath = (1 + dependency[v]) / paths.count[v];
    for (let e = offsets[v]; e < offsets[v + 1]; e++) {
      const u = targets[e];
      if (distance[u] === distance[v] - 1) dependency[u] += pathsTo(paths, u, paths.exponent[v]) * perPath;
    }
    total[v] += dependency[v];
  }
}

/** Betweenness centrality over the shortest paths that begin at the sources, by Brandes's algorithm. */
export function* betweenness(graph: Graph, sources: Iterable<number>, budget: Budget): Steps<Float64Array> {
  const total = new Float64Array(graph.n);
  const paths = { count: new Float64Array(graph.n), exponent: new Int32Array(graph.n) };
  const bfs = new Bfs(graph);
  for (const source of sources) {
    countPaths(bfs.run(source), paths);
    addDependencies(bfs, paths, total);
    budget.spent += 3 * searchCost(graph);
    yield;
  }
  return total;
}
