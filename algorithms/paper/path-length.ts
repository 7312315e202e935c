/**
 * Theorem 3.2: burns a graph of diameter d ≥ 2 with a path decomposition of length pl in at most
 * ⌈√(d−1)⌉ + pl rounds.
 *
 * Take x only in the first bag and y only in the last, and burn the interior of a shortest x–y path
 * optimally. It meets every bag, so pl more rounds finish. One breadth-first search.
 */
import { type Bags, bagOf } from "../../graph/decomposition/decomposition.ts";
import { anyOf } from "../../graph/packed.ts";
import type { Structure } from "../../graph/structure.ts";
import { Bfs } from "../../graph/traversal/bfs.ts";
import { type Algorithm, type Guarantee, needsConnected, type Plan } from "../algorithm.ts";
import { ceilSqrt, pathBound } from "../formulas.ts";

/** The vertices of a bag that its neighbour lacks. */
function onlyIn(bags: Bags, bag: number, neighbour: number): Int32Array {
  const shared = new Set(bagOf(bags, neighbour));
  return bagOf(bags, bag).filter((v) => !shared.has(v));
}

/** p vertices of a path burn in ⌈√p⌉ rounds: the fire lit first takes the longest stretch. */
export function burnPath(path: ArrayLike<number>): number[] {
  const activators: number[] = [];
  for (let radius = ceilSqrt(path.length) - 1, start = 0; start < path.length; radius--) {
    activators.push(path[Math.min(start + radius, (start + path.length - 1) >> 1)]);
    start += 2 * radius + 1;
  }
  return activators;
}

export const FALSE_AT_DIAMETER_ONE = "Theorem 3.2 is false for d = 1";

export const pathLength: Algorithm = {
  name: "path-length",
  summary: "Theorem 3.2: at most ⌈√(d−1)⌉ + pl rounds",
  given: "pl",
  obstacle: needsConnected,
  plan({ packed, pathDecomposition: bags }: Structure): Plan {
    let first = 0;
    let last = bags.parent.length - 1;
    while (first < last && onlyIn(bags, first, first + 1).length === 0) first++;
    while (first < last && onlyIn(bags, last, last - 1).length === 0) last--;
    if (first === last) return { activators: [0] };
    const x = anyOf(packed, onlyIn(bags, first, first + 1));
    const y = anyOf(packed, onlyIn(bags, last, last - 1));
    const interior = new Bfs(packed.graph).run(x).pathTo(y).subarray(1, -1);
    return { activators: burnPath(interior).map((v) => packed.original[v]) };
  },
  guarantee({ diameter, pl }: Structure): Guarantee | undefined {
    if (diameter.upper === 0) return undefined;
    const knownException = diameter.upper === 1 ? FALSE_AT_DIAMETER_ONE : undefined;
    return { rounds: pathBound(diameter.upper, pl.length), knownException };
  },
};
