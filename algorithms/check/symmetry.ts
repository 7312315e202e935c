import type { Graph } from "../../graph/graph.ts";
import type { Symmetry } from "./certificate.ts";

/**
 * Why it may not be assumed that the largest ball has one of these centres, or undefined if it may. It may if the maps
 * are automorphisms that can take every vertex to one of them: they take a cover to a cover.
 */
export function symmetryFault(
  { n, offsets, targets }: Graph,
  vertices: readonly number[],
  { maps, centres }: Symmetry,
): string | undefined {
  const known = (index: number): boolean => Number.isInteger(index) && index >= 0 && index < n;
  if (vertices.length !== n || !centres.every(known))
    return "its symmetry does not name the graph's vertices";
  const images: Int32Array[] = [];
  for (const [i, map] of maps.entries()) {
    if (map.length !== n || !map.every(known) || new Set(map).size !== n)
      return `map ${i + 1} is no permutation`;
    const image = new Int32Array(n);
    for (const [from, to] of map.entries()) image[vertices[from]] = vertices[to];
    const beside = new Int32Array(n).fill(-1);
    for (let v = 0; v < n; v++) {
      for (let e = offsets[image[v]]; e < offsets[image[v] + 1]; e++) beside[targets[e]] = v;
      for (let e = offsets[v]; e < offsets[v + 1]; e++)
        if (beside[image[targets[e]]] !== v) return `map ${i + 1} takes an edge to a pair that is none`;
    }
    images.push(image);
  }
  const reached = new Set(centres.map((index) => vertices[index]));
  for (const v of reached) for (const image of images) reached.add(image[v]);
  return reached.size === n ? undefined : "its maps do not take every vertex to one of its centres";
}
