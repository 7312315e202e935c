/** Checks certificates. It tests conditions and repeats no algorithm, and imports nothing from the solver. */
import type { Graph } from "../../graph/graph.ts";
import { labelOf } from "../../graph/labels.ts";
import { branchesFault } from "./branch-and-bound.ts";
import { largestFirstFault } from "./by-search/largest-first.ts";
import { witnessesFault } from "./by-search/witnesses.ts";
import type { Certificate } from "./certificate.ts";
import { type Claim, claimAll } from "./claim.ts";
import { Distances } from "./distances.ts";
import { pricesFault } from "./prices.ts";
import { symmetryFault } from "./symmetry.ts";
import { casesFault } from "./weights.ts";

/** Why the certificate does not prove its bound on this graph, or undefined if it does. */
export function certificateFault(
  graph: Graph,
  certificate: Certificate,
  claim: Claim = claimAll,
): string | undefined {
  if (!Number.isSafeInteger(certificate.bound) || certificate.bound < 1)
    return "its bound is no positive whole number";
  if (certificate.bound > graph.n) return `no graph on ${graph.n} vertices needs ${certificate.bound} rounds`;
  if ("vertices" in certificate) {
    const { vertices } = certificate;
    if (vertices.some((v) => !Number.isInteger(v) || v < 0 || v >= graph.n))
      return "it names an unknown vertex";
    if (certificate.kind !== "diameter" && new Set(vertices).size < vertices.length)
      return "it names a vertex twice";
  }
  if (certificate.kind !== "largest-first" && !claim()) return undefined;
  switch (certificate.kind) {
    case "packing":
      return packingFault(graph, certificate.vertices, certificate.bound);
    case "diameter":
      return diameterFault(graph, certificate.vertices, certificate.distance, certificate.bound);
    case "components":
      return componentsFault(graph, certificate.count, certificate.bound);
    case "weights": {
      const { vertices, weights, bound } = certificate;
      return casesFault(graph, vertices, [{ support: vertices.map((_, i) => i), weights }], bound - 1);
    }
    case "cases": {
      const { vertices, steps, bound, symmetry } = certificate;
      const centres = symmetry?.centres.map((index) => vertices[index]);
      return (
        (symmetry && symmetryFault(graph, vertices, symmetry)) ??
        casesFault(graph, vertices, steps, bound - 1, centres)
      );
    }
    case "branch-and-bound": {
      const { vertices, branches, bound, symmetry } = certificate;
      return (
        (symmetry && symmetryFault(graph, vertices, symmetry)) ??
        branchesFault(graph, vertices, branches, bound - 1, symmetry?.centres)
      );
    }
    case "largest-first": {
      const { vertices, bound, symmetry } = certificate;
      const centres = symmetry?.centres.map((index) => vertices[index]);
      return (
        (symmetry && symmetryFault(graph, vertices, symmetry)) ??
        largestFirstFault(graph, bound - 1, centres, undefined, claim)
      );
    }
    case "prices":
      return pricesFault(graph, certificate);
    case "witnesses":
      return witnessesFault(graph, certificate.vertices, certificate.bound - 1);
  }
}

/** The closest two sources always meet across an edge whose ends are nearest to one each. */
function packingFault(graph: Graph, vertices: readonly number[], bound: number): string | undefined {
  if (vertices.length < bound)
    return `a packing for ${bound} rounds needs ${bound} vertices, not ${vertices.length}`;
  const { found, to, source } = new Distances(graph).from(vertices);
  for (const v of found) {
    for (let e = graph.offsets[v]; e < graph.offsets[v + 1]; e++) {
      const u = graph.targets[e];
      if (source[u] === source[v] || to[u] + to[v] + 1 > 2 * (bound - 2)) continue;
      const [a, b] = [labelOf(graph, source[u]), labelOf(graph, source[v])];
      return `vertices ${a} and ${b} are not more than ${2 * (bound - 2)} apart`;
    }
  }
  return undefined;
}

function diameterFault(
  graph: Graph,
  ends: readonly number[],
  distance: number,
  bound: number,
): string | undefined {
  if (ends.length !== 2) return `it needs 2 vertices, not ${ends.length}`;
  const actual = new Distances(graph).from([ends[0]]).to[ends[1]];
  if (actual < 0 || actual !== distance) {
    const found = actual < 0 ? "in different components" : `${actual} apart`;
    return `vertices ${labelOf(graph, ends[0])} and ${labelOf(graph, ends[1])} are ${found}, not ${distance} apart`;
  }
  return (bound - 1) ** 2 < distance + 1
    ? undefined
    : `distance ${distance} does not rule out ${bound - 1} rounds`;
}

function componentsFault(graph: Graph, count: number, bound: number): string | undefined {
  const distances = new Distances(graph);
  const seen = new Uint8Array(graph.n);
  let actual = 0;
  let single = false;
  for (let v = 0; v < graph.n; v++) {
    if (seen[v]) continue;
    actual++;
    if (graph.offsets[v] === graph.offsets[v + 1]) single = true;
    else for (const u of distances.from([v]).found) seen[u] = 1;
  }
  if (actual !== count) return `the graph has ${actual} components, not ${count}`;
  return bound <= count + (single ? 0 : 1)
    ? undefined
    : `${count} components do not rule out ${bound - 1} rounds`;
}
