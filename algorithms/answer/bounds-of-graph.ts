import type { Structure } from "../../graph/structure.ts";
import { type Certificate, strongest } from "../check/certificate.ts";
import { certificateFault } from "../check/lower-bound.ts";
import { denseBound, pathBound, treeBound } from "../formulas.ts";
import { findBestGuess } from "../paper/tree-length.ts";
import { componentBound, distanceBound } from "../simple-bounds.ts";
import { checkedCertificate } from "./measure-plan.ts";

/** The paper's three upper bounds on one graph, and what they are made of. Null means "does not apply". */
export interface Bounds {
  /** ⌈√(24n/(δ+1))⌉ */
  readonly dense: number | null;
  /** ⌈√(d−1)⌉ + pl */
  readonly path: number | null;
  /** 2g* + 4tl + 1 */
  readonly tree: number | null;
  /** The diameter, or if `dExact` is false an upper bound on it. */
  readonly d: number | null;
  readonly dExact: boolean | null;
  /** The length of the path decomposition in hand. The graph's own path-length may be less. */
  readonly pl: number | null;
  /** The length of the tree decomposition in hand. The graph's own tree-length may be less. */
  readonly tl: number | null;
  /**
   * True if `pl` is exactly the length of that decomposition, and false if it is an upper bound on that length.
   * True does not mean that `pl` is the graph's path-length.
   */
  readonly plExact: boolean | null;
  /** The same for `tl`. True does not mean that `tl` is the graph's tree-length. */
  readonly tlExact: boolean | null;
  readonly gStar: number | null;
}

export interface Facts {
  readonly n: number;
  readonly m: number;
  readonly components: number;
  readonly delta: number;
  /** Null if the graph is disconnected, or if `diameterBetween` is set. */
  readonly diameter: number | null;
  /** Set only where the exact diameter would cost too much. */
  readonly diameterBetween?: readonly [number, number];
  readonly bounds: Bounds;
  /** The best lower bound on the burning number that turned up among these facts. It has passed the checker. */
  readonly certificate: Certificate;
  /** Whether the terminals of the failure at g* − 1 prove b ≥ g*. Missing if no guess failed. */
  readonly guessProven?: boolean;
}

export function findFacts(structure: Structure): Facts {
  const { graph, delta, components } = structure;
  const basics = { n: graph.n, m: graph.m, components: components.count, delta };
  if (!structure.connected) {
    const bounds = {
      dense: null,
      path: null,
      tree: null,
      d: null,
      dExact: null,
      pl: null,
      tl: null,
      plExact: null,
      tlExact: null,
      gStar: null,
    };
    return {
      ...basics,
      diameter: null,
      bounds,
      certificate: checkedCertificate(structure, componentBound(structure)),
    };
  }
  const { diameter, pl, tl } = structure;
  const { lower, upper, ends } = diameter;
  const { guess, certificate } = findBestGuess(structure);
  const sound = certificate && certificateFault(graph, certificate) === undefined ? certificate : undefined;
  return {
    ...basics,
    ...(lower === upper ? { diameter: lower } : { diameter: null, diameterBetween: [lower, upper] }),
    bounds: {
      dense: denseBound(graph.n, delta),
      path: upper > 0 ? pathBound(upper, pl.length) : null,
      tree: treeBound(guess, tl.length),
      d: upper,
      dExact: lower === upper,
      pl: pl.length,
      tl: tl.length,
      plExact: pl.exact,
      tlExact: tl.exact,
      gStar: guess,
    },
    certificate: strongest(checkedCertificate(structure, distanceBound(ends, lower)), sound),
    guessProven: guess > 1 ? (sound?.bound ?? 0) >= guess : undefined,
  };
}
