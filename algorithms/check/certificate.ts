/**
 * A reason why the burning number is at least `bound`. V is a vertex: its number inside the program, its
 * label in results.
 */
export type Certificate<V = number> =
  /** `bound` vertices, pairwise more than 2(bound − 2) apart: no ball of a shorter sequence holds two. */
  | { readonly kind: "packing"; readonly bound: number; readonly vertices: readonly V[] }
  /** Two vertices at `distance`: a shortest path between them alone needs ⌈√(distance + 1)⌉ rounds. */
  | {
      readonly kind: "diameter";
      readonly bound: number;
      readonly vertices: readonly V[];
      readonly distance: number;
    }
  /** Each of `count` components needs an activator, and the last one lit burns only itself. */
  | { readonly kind: "components"; readonly bound: number; readonly count: number };

export function packing(vertices: readonly number[]): Certificate {
  return { kind: "packing", bound: vertices.length, vertices };
}

/** The certificate of the highest bound; the earliest, if several share it. */
export function strongest<V>(
  first: Certificate<V>,
  ...others: (Certificate<V> | undefined)[]
): Certificate<V> {
  return others.reduce<Certificate<V>>(
    (best, other) => (other && other.bound > best.bound ? other : best),
    first,
  );
}

export function mapVertices<A, B>(
  certificate: Certificate<A>,
  convert: (vertices: readonly A[]) => B[],
): Certificate<B> {
  return "vertices" in certificate
    ? { ...certificate, vertices: convert(certificate.vertices) }
    : certificate;
}
