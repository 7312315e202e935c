/** Turns `weights`, `cases` and `branch-and-bound` certificates into cover proofs. Their indices become vertices. */
import type { Graph } from "../../graph/graph.ts";
import type { Branch, Certificate, Split, Step, Symmetry } from "./certificate.ts";
import type { Automorphisms, CoverProof, Weighing } from "./cover-proof.ts";
import { isIndex, need } from "./fault.ts";

export type CoverCertificate = Extract<Certificate, { kind: "weights" | "cases" | "branch-and-bound" }>;

function verticesAt(vertices: readonly number[], indices: readonly number[], fault: string): number[] {
  need(
    indices.every((index) => isIndex(index, vertices.length)),
    fault,
  );
  return indices.map((index) => vertices[index]);
}

export function automorphismsOf(
  { n }: Graph,
  vertices: readonly number[],
  { maps, centres }: Symmetry,
): Automorphisms {
  const unnamed = "its symmetry does not name the graph's vertices";
  need(vertices.length === n, unnamed);
  return {
    centres: verticesAt(vertices, centres, unnamed),
    maps: maps.map((indices, i) => {
      const fault = `map ${i + 1} is no permutation`;
      need(indices.length === n, fault);
      const map = new Int32Array(n);
      for (const [from, image] of verticesAt(vertices, indices, fault).entries()) map[vertices[from]] = image;
      return map;
    }),
  };
}

function fromSplit(vertices: readonly number[], { radius, vertex }: Split): Split {
  need(isIndex(vertex, vertices.length), "a split is out of range");
  return { radius, vertex: vertices[vertex] };
}

/** In `cases`, weights must end their case. */
function fromStep(vertices: readonly number[], step: Step): Split | Weighing {
  if ("radius" in step) return fromSplit(vertices, step);
  const support = verticesAt(vertices, step.support, "the weights do not match the vertices");
  return { vertices: support, weights: step.weights, ends: true };
}

function fromBranch(vertices: readonly number[], branch: Branch): Split | Weighing {
  return "weights" in branch
    ? { vertices, weights: branch.weights, ends: branch.ends }
    : fromSplit(vertices, branch);
}

/** The certificate's `vertices` must be distinct vertices of the graph. */
export function coverProofOf(graph: Graph, certificate: CoverCertificate): CoverProof {
  const { vertices, bound } = certificate;
  const rounds = bound - 1;
  if (certificate.kind === "weights")
    return { rounds, steps: [{ vertices, weights: certificate.weights, ends: true }] };
  const symmetry = certificate.symmetry && automorphismsOf(graph, vertices, certificate.symmetry);
  if (certificate.kind === "cases")
    return { rounds, symmetry, steps: certificate.steps.map((step) => fromStep(vertices, step)) };
  need(vertices.length === graph.n, "it does not list every vertex");
  const steps = certificate.branches.map((branch) => fromBranch(vertices, branch));
  return { rounds, symmetry, steps, order: vertices };
}
