/** Plans that cost a few searches, to start the bracket from. */
import { Budget } from "../../../graph/budget.ts";
import { componentOf, inducedSubgraph, largestOf } from "../../../graph/components.ts";
import { findRadius } from "../../../graph/eccentricity.ts";
import { searchCost } from "../../../graph/graph.ts";
import { Bfs } from "../../../graph/traversal/bfs.ts";
import { planFarthestFirst } from "../../baselines/farthest-first.ts";
import { burnPath } from "../../paper/path-length.ts";
import { distanceBound } from "../../simple-bounds.ts";
import type { Bracket } from "../bracket.ts";

/** Components up to this size are cheap enough to search from every vertex. */
const MAX_TINY_COMPONENT = 64;

/** Under this many rounds, the witness search finds all that farthest-first would, and sooner. */
const FEW_ROUNDS = 12;

/** Finds a long shortest path of the component, by a double sweep. */
function longGeodesic(bfs: Bfs, component: Int32Array): Int32Array {
  return bfs.run(component[component.length - 1]).pathTo(bfs.farthest);
}

function centreOf(bfs: Bfs, component: Int32Array): { centre: number; radius: number } {
  const { graph } = bfs;
  const connected = component.length === graph.n;
  if (component.length <= MAX_TINY_COMPONENT) {
    const best = { centre: component[0], radius: Infinity };
    for (const centre of component)
      if (bfs.run(centre).depth < best.radius) Object.assign(best, { centre, radius: bfs.depth });
    return best;
  }
  if (component.length < graph.n / 100) {
    const path = longGeodesic(bfs, component);
    return { centre: path[path.length >> 1], radius: bfs.run(path[path.length >> 1]).depth };
  }
  const own = connected ? graph : inducedSubgraph(graph, component);
  const { centre, upper } = findRadius(own, new Budget(4 * searchCost(own)));
  return { centre: connected ? centre : component[centre], radius: upper };
}

/** Gives each component one ball, and the widest the largest radius. With many components this is nearly always optimal. */
export function offerCentres(bracket: Bracket, bfs = new Bfs(bracket.graph)): void {
  const { components } = bracket;
  const { count } = components;
  const [centres, radii] = [new Int32Array(count), new Int32Array(count)];
  for (let i = 0; i < count; i++) {
    ({ centre: centres[i], radius: radii[i] } = centreOf(bfs, componentOf(components, i)));
  }
  const widestFirst = centres.map((_, i) => i).sort((a, b) => radii[b] - radii[a] || a - b);
  bracket.offer(widestFirst.map((i) => centres[i]));
}

export function offerFirstPlans(bracket: Bracket): void {
  const { graph, components } = bracket;
  const bfs = new Bfs(graph);
  offerCentres(bracket, bfs);
  if (bracket.closed) return;

  const path = longGeodesic(bfs, largestOf(components));
  bracket.prove(distanceBound([path[0], path[path.length - 1]], path.length - 1));
  // On a graph that is close to a path, as interval graphs are, this is at most a round or two too long.
  if (path.length > 2) bracket.offer(burnPath(path.subarray(1, -1)));
  bracket.offer(burnPath(path));
  if (bracket.closed || bracket.upper <= FEW_ROUNDS) return;

  const { activators, certificate } = planFarthestFirst(graph);
  bracket.offer(activators);
  bracket.prove(certificate);
  bracket.budget.spent += 10 * searchCost(graph);
}
