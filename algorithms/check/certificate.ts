/**
 * A reason why the burning number is at least `bound`. V is a vertex: its number inside the program, its
 * label in results. Below, k is bound − 1, the number of rounds that the certificate rules out.
 */
export type Certificate<V = number> =
  /** k + 1 vertices, pairwise more than 2(k − 1) apart: no ball holds two. */
  | { readonly kind: "packing"; readonly bound: number; readonly vertices: readonly V[] }
  /** Two vertices at `distance`: a shortest path between them alone needs ⌈√(distance + 1)⌉ rounds. */
  | {
      readonly kind: "diameter";
      readonly bound: number;
      readonly vertices: readonly V[];
      readonly distance: number;
    }
  /** Each of `count` components needs an activator, and the last one lit burns only itself. */
  | { readonly kind: "components"; readonly bound: number; readonly count: number }
  /** Whole weights on `vertices`, whose sum exceeds that of the heaviest balls of radii 0 … k − 1. */
  | {
      readonly kind: "weights";
      readonly bound: number;
      readonly vertices: readonly V[];
      readonly weights: readonly number[];
    }
  /** Whole prices of the radii 0 … k − 1, whose sum is less than the cost of any cover of the layering from `vertices`. */
  | {
      readonly kind: "prices";
      readonly bound: number;
      readonly vertices: readonly V[];
      readonly prices: readonly number[];
      readonly cases?: PriceCases;
    }
  /** Vertices that no balls of radii 0 … k − 1 cover. Checking it takes a search. */
  | {
      readonly kind: "witnesses";
      readonly bound: number;
      readonly vertices: readonly V[];
      readonly symmetry?: Symmetry;
    }
  /** A branch-and-bound tree in preorder. All vertices are listed. */
  | {
      readonly kind: "branch-and-bound";
      readonly bound: number;
      readonly vertices: readonly V[];
      readonly branches: readonly Branch[];
      readonly symmetry?: Symmetry;
    }
  /** The checker searches all covers, from the largest ball down. `vertices` are listed only for the symmetry. */
  | {
      readonly kind: "largest-first";
      readonly bound: number;
      readonly vertices: readonly V[];
      readonly symmetry?: Symmetry;
    }
  /** A tree of cases in preorder, each of which ends in weights. */
  | {
      readonly kind: "cases";
      readonly bound: number;
      readonly vertices: readonly V[];
      readonly steps: readonly Step[];
      readonly symmetry?: Symmetry;
    };

/** With these, only the first `roots` vertices are roots. */
export interface PriceCases {
  readonly roots: number;
  /** A tree in preorder. */
  readonly steps: readonly PriceStep[];
}

export type PriceStep =
  /** The index of a vertex is followed by a case for each radius left, which covers it. −1 ends a case by the latest prices. */
  | number
  /** A case follows for each centre, given by its index, of the ball of this radius. */
  | { readonly radius: number; readonly centres: readonly number[] }
  /** Ends a case by new prices. */
  | { readonly prices: readonly number[] };

/** Automorphisms, by which the largest ball may be taken to have one of a few centres. All vertices are then listed. */
export interface Symmetry {
  /** Entry i of a map is the index of the image of `vertices[i]`. */
  readonly maps: readonly (readonly number[])[];
  readonly centres: readonly number[];
}

/** Two cases follow: the ball of this radius holds the vertex with this index, and it does not. */
export interface Split {
  readonly radius: number;
  readonly vertex: number;
}

export type Branch =
  | Split
  /**
   * There is a weight for each vertex. They end the case as in `weights`, or else remove the balls that are too light for
   * a cover, and the case goes on. `ends` says which, so that threads can skip subtrees. It is checked, and not believed.
   */
  | { readonly weights: readonly number[]; readonly ends?: boolean };

/** Steps give a vertex by its index in the certificate's `vertices`. */
export type Step =
  | Split
  /** Weights as above, counting only the balls that the case allows. */
  | { readonly support: readonly number[]; readonly weights: readonly number[] };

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
