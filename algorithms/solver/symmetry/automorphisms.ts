/**
 * Finds some symmetries of a graph, as nauty does but with only a few tries for each: it pairs two vertices of one colour, tells
 * the other vertices apart by their distances from those, and pairs again until one map is left. That finds all the
 * symmetries of grids, tori and lattices. Each map is tested, and one that is missed costs only time.
 */
import type { Budget } from "../../../graph/budget.ts";
import { adjacent, type Graph, searchCost } from "../../../graph/graph.ts";
import { Bfs } from "../../../graph/traversal/bfs.ts";
import type { Symmetry } from "../../check/certificate.ts";
import { findColourClasses, refined, scramble } from "./colour-refinement.ts";

const MAX_PAIRINGS = 16;
const MAX_FAILURES = 3;

export interface Symmetries {
  readonly maps: Int32Array[];
  /** The centres are the lowest-numbered vertex of each orbit. In a packed graph they lie together. */
  readonly centres: number[];
}

/** Writes the symmetries as part of a certificate, by index in its list of all `vertices`. */
export function listSymmetry(
  symmetries: Symmetries | undefined,
  vertices: readonly number[],
): { symmetry?: Symmetry } {
  if (!symmetries) return {};
  const index = new Int32Array(vertices.length);
  for (const [i, v] of vertices.entries()) index[v] = i;
  const maps = symmetries.maps.map((map) => vertices.map((v) => index[map[v]]));
  return { symmetry: { maps, centres: symmetries.centres.map((v) => index[v]) } };
}

/** Looks for an automorphism that takes `first` to `image`. */
function mapping(
  bfs: Bfs,
  alike: Int32Array,
  first: number,
  image: number,
  budget: Budget,
): Int32Array | undefined {
  const { graph } = bfs;
  const { n, offsets, targets } = graph;
  const seenFrom = (colours: Int32Array, source: number): Int32Array => {
    const { distance } = bfs.run(source);
    let seen: Int32Array = colours.map((colour, v) => scramble(scramble(colour) + distance[v]));
    for (let iteration = 0; iteration < 4; iteration++) seen = refined(graph, seen);
    budget.spent += 4 * searchCost(graph) + 15 * n;
    return seen;
  };
  const pairings = [{ from: seenFrom(alike, first), before: alike, partner: image }];
  for (
    let tries = 0, pairing = pairings.pop();
    pairing && tries < MAX_PAIRINGS;
    tries++, pairing = pairings.pop()
  ) {
    const { from } = pairing;
    const to = seenFrom(pairing.before, pairing.partner);
    const holder = new Map(Array.from(to, (colour, v) => [colour, v]));
    const map = from.map((colour) => holder.get(colour) ?? -1);
    if (map.includes(-1)) continue;
    const taken = new Uint8Array(n);
    const unsure = map.findIndex((v) => taken[v]++ > 0);
    const keepsEdges = (v: number): boolean =>
      targets.subarray(offsets[v], offsets[v + 1]).every((u) => adjacent(graph, map[v], map[u]));
    if (unsure < 0 && map.every((_, v) => keepsEdges(v))) return map;
    if (unsure < 0) continue;
    const next = seenFrom(from, unsure);
    for (const [partner, colour] of to.entries())
      if (colour === from[unsure]) pairings.push({ from: next, before: to, partner });
  }
  return undefined;
}

/** Returns the symmetries that it finds, provided that they leave at most two thirds of the vertices as centres. */
export function* findSymmetries(graph: Graph, budget: Budget): Generator<void, Symmetries | undefined> {
  const alike = yield* findColourClasses(graph, budget);
  if (!alike) return undefined;
  const sizes = new Int32Array(graph.n);
  for (const first of alike) sizes[first]++;
  const first = sizes.reduce((best, size, v) => (size > sizes[best] ? v : best), 0);
  const lowest = alike.map((_, v) => v);
  const orbitOf = (v: number): number => {
    let at = v;
    for (; lowest[at] !== at; at = lowest[at]) lowest[at] = lowest[lowest[at]];
    return at;
  };
  const bfs = new Bfs(graph);
  const maps: Int32Array[] = [];
  /** No map was found to these, so none is sought to the rest of their orbits. */
  const failures: number[] = [];
  for (let image = first + 1; image < graph.n && failures.length < MAX_FAILURES; image++) {
    const isSettled = (v: number): boolean => orbitOf(v) === orbitOf(image);
    if (alike[image] !== first || isSettled(first) || failures.some(isSettled)) continue;
    const map = mapping(bfs, alike, first, image, budget);
    if (map) maps.push(map);
    else failures.push(image);
    for (const [v, u] of map?.entries() ?? []) {
      const ends = [orbitOf(v), orbitOf(u)];
      lowest[Math.max(...ends)] = Math.min(...ends);
    }
    yield;
  }
  const centres = Array.from(lowest.keys()).filter((v) => lowest[v] === v);
  return 3 * centres.length <= 2 * graph.n ? { maps, centres } : undefined;
}
