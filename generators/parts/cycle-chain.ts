/**
 * A spine s₀ … s_d, some stretches of which are one side of a cycle. The other side is no shorter, so the spine
 * stays a shortest path, and every cycle is isometric: it is a block, and has no chord.
 */
import { EdgeList } from "../../graph/graph.ts";
import type { Random } from "../../graph/random.ts";
import { drawDiameter } from "./spine.ts";

export interface Link {
  /** The spine vertices that it joins. */
  readonly from: number;
  readonly to: number;
  /** The cycle's vertices in order, beginning with `from`. Missing if the link is one edge. */
  readonly ring?: readonly number[];
}

export interface Chain {
  /** The spine is the vertices 0 … d. */
  readonly n: number;
  readonly edges: EdgeList;
  readonly links: readonly Link[];
  /** The cycle that fixes the graph's path-length or tree-length. */
  readonly mainRing: readonly number[];
}

const span = (cycle: number): number => cycle >> 1;
const offSpine = (cycle: number): number => cycle - span(cycle) - 1;

/** Why no chain of at most n vertices has this diameter and a cycle of this size. */
export function chainObstacle(what: string, cycle: number, n: number, diameter?: number): string | undefined {
  if (diameter !== undefined && diameter < span(cycle))
    return `${what} needs a diameter of at least ${span(cycle)} in this family`;
  const fewest = (diameter ?? span(cycle)) + 1 + offSpine(cycle);
  const asked = diameter === undefined ? what : `${what} with diameter ${diameter}`;
  return n < fewest ? `${asked} needs at least ${fewest} vertices in this family` : undefined;
}

/** A diameter that leaves room for the cycle and, where n allows, for as much again on either side of it. */
export function chainDiameter(cycle: number, n: number, random: Random): number {
  return Math.min(n - 1 - offSpine(cycle), Math.max(3 * span(cycle), drawDiameter(n, random)));
}

/** One cycle has `main` vertices. The others have at most `largest`, and take a random share of the n vertices. */
export function layChain(
  { n: most, diameter, main, largest }: { n: number; diameter: number; main: number; largest: number },
  random: Random,
): Chain {
  const edges = new EdgeList(most);
  const links: Link[] = [];
  let n = diameter + 1;
  const addRing = (from: number, size: number): number[] => {
    const ring = Array.from({ length: size }, (_, i) => (i <= span(size) ? from + i : n++));
    for (let i = span(size); i < size; i++) edges.add(ring[i], ring[(i + 1) % size]);
    links.push({ from, to: from + span(size), ring });
    return ring;
  };
  for (let v = 0; v < diameter; v++) edges.add(v, v + 1);

  const mainAt = random.below(diameter - span(main) + 1);
  let spare = Math.floor((most - n - offSpine(main)) * (0.2 + 0.6 * random.fraction()));
  const inCycles = Math.min(0.9, spare / diameter);
  const cycleChance = inCycles / (inCycles + ((1 - inCycles) * largest) / 4);
  let mainRing: number[] = [];
  for (let at = 0; at < diameter; at = links[links.length - 1].to) {
    const size = 3 + random.below(largest - 2);
    const fits = at + span(size) <= (at < mainAt ? mainAt : diameter) && offSpine(size) <= spare;
    if (at === mainAt) mainRing = addRing(at, main);
    else if (fits && random.chance(cycleChance)) spare -= offSpine(addRing(at, size).length);
    else links.push({ from: at, to: at + 1 });
  }
  return { n, edges, links, mainRing };
}

/** Gives the last vertex of a cycle a twin, which changes no distance. For a spine too short to hang anything from. */
export function addTwin(edges: EdgeList, ring: readonly number[], twin: number): void {
  edges.add(twin, ring[0]);
  edges.add(twin, ring[ring.length - 2]);
}
