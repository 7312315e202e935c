/**
 * Checks certificates, which docs/certificates.md specifies. It imports nothing from the solver. Most kinds are checked
 * by testing conditions, but those in `by-search/` by searching again, much as the solver did.
 */
import type { Graph } from "../../graph/graph.ts";
import { labelOf } from "../../graph/labels.ts";
import { largestFirstFault } from "./by-search/largest-first.ts";
import { witnessesFault } from "./by-search/witnesses.ts";
import type { Certificate } from "./certificate.ts";
import { type Claim, claimAll } from "./claim.ts";
import { bySymmetry, checkCoverProof } from "./cover-proof.ts";
import { Distances } from "./distances.ts";
import { faultOf, ProofFault } from "./fault.ts";
import { pricesFault } from "./prices/prices.ts";
import { automorphismsOf, coverProofOf } from "./translate.ts";

/** Why the certificate does not prove its bound on this graph, or undefined if it does. Threads may share the work by `claim`. */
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
  switch (certificate.kind) {
    case "weights":
    case "cases":
    case "branch-and-bound":
      return faultOf(() => checkCoverProof(graph, coverProofOf(graph, certificate), claim));
    case "largest-first":
      return faultOf(() => checkBySearch(graph, certificate, claim));
  }
  // The other kinds are not split, so one thread claims the whole.
  if (!claim()) return undefined;
  switch (certificate.kind) {
    case "packing":
      return packingFault(graph, certificate.vertices, certificate.bound);
    case "diameter":
      return diameterFault(graph, certificate.vertices, certificate.distance, certificate.bound);
    case "components":
      return componentsFault(graph, certificate.count, certificate.bound);
    case "prices":
      return pricesFault(graph, certificate);
    case "witnesses":
      return faultOf(() => checkBySearch(graph, certificate, claim));
  }
}

function checkBySearch(
  graph: Graph,
  { kind, vertices, bound, symmetry }: Extract<Certificate, { kind: "largest-first" | "witnesses" }>,
  claim: Claim,
): void {
  const centres = symmetry && [...bySymmetry(graph, automorphismsOf(graph, vertices, symmetry))];
  const fault =
    kind === "witnesses"
      ? witnessesFault(graph, vertices, bound - 1, centres)
      : largestFirstFault(graph, bound - 1, centres, undefined, claim);
  if (fault) throw new ProofFault(fault);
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
