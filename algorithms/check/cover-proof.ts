/**
 * Checks a proof that no balls of radii 0 … k − 1 cover the graph, and so that b > k.
 *
 * A case allows a set of centres for each radius. Three rules, `bySymmetry`, `split` and `weigh`, each replace a case
 * by others, of which one allows a cover if it did. So there is no cover if the proof leaves no case open.
 * All sums are of whole numbers below 2⁵³, and so exact.
 */
import type { Graph } from "../../graph/graph.ts";
import { ballWeigher, type WeighBalls } from "./balls/weigh.ts";
import type { Case, Centres, Weighting } from "./balls/weighting.ts";
import type { Claim } from "./claim.ts";
import { Distances } from "./distances.ts";
import { isIndex, need, within } from "./fault.ts";
import { claimedSteps, ON_OTHER_THREADS } from "./subtrees.ts";

/** `translate.ts` makes this from a certificate, and sees to it that every vertex is one of the graph. */
export interface CoverProof {
  readonly rounds: number;
  readonly symmetry?: Automorphisms;
  /** The tree of cases, in preorder. */
  readonly steps: readonly (Split | Weighing)[];
  /** An order of all vertices in which balls are a few intervals. Only the time taken depends on it. */
  readonly order?: readonly number[];
}

export interface Automorphisms {
  /** Entry v of a map is the image of the vertex v. */
  readonly maps: readonly Int32Array[];
  readonly centres: readonly number[];
}

export interface Split {
  readonly radius: number;
  readonly vertex: number;
}

export interface Weighing extends Weighting {
  /** Whether the weights end their case, if the proof says so. */
  readonly ends?: boolean;
}

/**
 * The centres to which the largest ball may be confined. An automorphism takes a cover to a cover, so it is enough
 * that products of the maps take every vertex to one of the centres.
 */
export function bySymmetry(graph: Graph, { maps, centres }: Automorphisms): Centres {
  for (const [i, map] of maps.entries()) {
    need(map.length === graph.n && new Set(map).size === graph.n, `map ${i + 1} is no permutation`);
    need(keepsEdges(graph, map), `map ${i + 1} takes an edge to a pair that is none`);
  }
  const reached = new Set(centres);
  for (const v of reached) for (const map of maps) reached.add(map[v]);
  need(reached.size === graph.n, "its maps do not take every vertex to one of its centres");
  return Int32Array.from(new Set(centres));
}

function keepsEdges({ n, offsets, targets }: Graph, map: Int32Array): boolean {
  const neighbours = (v: number): Int32Array => targets.subarray(offsets[v], offsets[v + 1]);
  const besideImageOf = new Int32Array(n).fill(-1);
  for (let v = 0; v < n; v++) {
    for (const u of neighbours(map[v])) besideImageOf[u] = v;
    for (const u of neighbours(v)) if (besideImageOf[map[u]] !== v) return false;
  }
  return true;
}

/** The ball of this radius holds this vertex, or it does not. */
function split(allowed: Case, { radius, vertex }: Split, distances: Distances): Case[] {
  need(isIndex(radius, allowed.length), "the split is out of range");
  const { to } = distances.from([vertex], radius);
  const holding = select(allowed[radius], (centre) => to[centre] >= 0);
  const missing = select(allowed[radius], (centre) => to[centre] < 0);
  return [allowed.with(radius, holding), allowed.with(radius, missing)];
}

/**
 * The balls of a cover hold all the weight. Let the slack be the sum of the heaviest allowed balls, one of each radius,
 * less the total weight. If it is negative, there is no cover. Otherwise no ball of a cover is lighter than the
 * heaviest of its radius by more than the slack.
 */
function weigh(allowed: Case, weighing: Weighing, weighBalls: WeighBalls): Case[] {
  const { vertices, weights, ends } = weighing;
  const rounds = allowed.length;
  const total = sum(weights);
  need(weights.length === vertices.length, "the weights do not match the vertices");
  need(
    weights.every((weight) => Number.isInteger(weight) && weight >= 0) &&
      Number.isSafeInteger(total * (rounds + 1)),
    "the weights are not small whole numbers of at least 0",
  );
  const { heaviest, weightsOf } = weighBalls(weighing, allowed);
  const slack = sum(heaviest) - total;
  if (slack < 0) {
    need(ends !== false, "the weights end a case that is said to go on");
    return [];
  }
  need(
    ends !== true,
    `the heaviest balls of ${rounds} rounds weigh ${sum(heaviest)}, which is not less than the total ${total}`,
  );
  const heavyEnough = allowed.map((centres, radius) => {
    const held = weightsOf(radius);
    return select(centres, (_, i) => heaviest[radius] - held[i] <= slack);
  });
  return [heavyEnough];
}

/** Throws a `ProofFault` unless the proof holds, as far as this thread claims it. */
export function checkCoverProof(graph: Graph, proof: CoverProof, claim: Claim): void {
  const { rounds, symmetry, steps, order } = proof;
  const everywhere = new Int32Array(graph.n).map((_, v) => v);
  const ofLargest = symmetry ? bySymmetry(graph, symmetry) : everywhere;
  const root = Array.from({ length: rounds }, (_, radius) =>
    radius === rounds - 1 ? ofLargest : everywhere,
  );
  const distances = new Distances(graph);
  const weighBalls = ballWeigher(graph, rounds, order);
  /** The cases that are still to be ruled out, with the next one last. */
  const open: Case[] = [root];
  for (const at of claimedSteps(steps, claim)) {
    const allowed = open.pop();
    need(allowed !== undefined, "steps follow its last case");
    if (at === ON_OTHER_THREADS) continue;
    const step = steps[at];
    const cases = within(steps.length > 1 ? `in step ${at + 1}, ` : "", () =>
      "weights" in step ? weigh(allowed, step, weighBalls) : split(allowed, step, distances),
    );
    open.push(...cases.toReversed());
  }
  need(open.length === 0, "some cases are not ruled out");
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** This is `filter`, whose built-in form is slow on typed arrays. */
function select(centres: Centres, isKept: (centre: number, i: number) => boolean): Centres {
  const kept = new Int32Array(centres.length);
  let count = 0;
  for (let i = 0; i < centres.length; i++) if (isKept(centres[i], i)) kept[count++] = centres[i];
  return kept.slice(0, count);
}
