/**
 * Goes beyond the relaxation on a small layering tree. Each case fixes one more ball, and ends when multipliers refute
 * the rest. A case that covers everything gives a sequence, so on a forest the search settles either end.
 *
 * The relaxation can use the largest ball twice in one cover and not at all in another. Where that ball belongs on a
 * hub, as on the spine of a comb, fixing it first ends nearly every case. Otherwise the cases go from the leaves up.
 */
import type { Certificate, PriceStep } from "../../../check/certificate.ts";
import type { Bracket, Strategy } from "../../bracket.ts";
import { type Multipliers, sum } from "../dual/multipliers.ts";
import type { LayeringTree } from "../layering-tree.ts";
import type { WholeMultipliers } from "../subproblem/subproblem.ts";
import { CheapestCovers } from "./cheapest-covers.ts";
import { generateColumns } from "./column-generation.ts";
import { Remainder } from "./remainder.ts";

/** Each step costs the checker a pass. */
const MAX_STEPS = 30_000;
/** A step costs the checker about this much work for each node. */
const CHECKING_WORK_PER_NODE = 40;
/**
 * The master program has a row for each radius and each tree. With more than this, one solution keeps the other
 * methods waiting.
 */
const MAX_ROWS = 300;

/** A case is ended by a price for every radius. */
type End = { readonly prices: readonly number[] };

function without({ radii, prices }: WholeMultipliers, radius: number): WholeMultipliers {
  return {
    radii: radii.filter((own) => own !== radius),
    prices: prices.filter((_, i) => radii[i] !== radius),
  };
}

class Cases {
  readonly #bracket: Bracket;
  readonly #tree: LayeringTree;
  /** The steps are in preorder. They give nodes where the certificate has indices. */
  readonly #steps: PriceStep[] = [];
  /** Entry r is the centre of the ball of radius r, or −1 if that is unused. */
  readonly #centres: number[];
  /** What ended the last case mostly ends the next. */
  #latest: End;

  constructor(bracket: Bracket, tree: LayeringTree, { prices }: WholeMultipliers) {
    this.#bracket = bracket;
    this.#tree = tree;
    this.#latest = { prices: [...prices] };
    this.#centres = Array.from(prices, () => -1);
  }

  /**
   * Returns the end of the case. If the case stays open, it returns the best multipliers, and whether only paths are
   * left.
   */
  *#bound(
    { wanted }: Remainder,
    start: WholeMultipliers,
  ): Generator<void, End | { best: WholeMultipliers; onlyPaths: boolean }> {
    const { radii } = start;
    const { budget } = this.#bracket;
    if (wanted.length === 0) return { best: start, onlyPaths: true };
    if (radii.length === 0) return this.#latest;
    yield;
    const subproblem = new CheapestCovers(this.#tree, wanted, radii.length, budget);
    const latest = Float64Array.from(radii, (radius) => this.#latest.prices[radius]);
    if (subproblem.solve({ radii, prices: latest }).cost > sum(latest)) return this.#latest;
    const { best, refuted } = yield* generateColumns(subproblem, start, budget);
    if (!refuted) return { best, onlyPaths: subproblem.onlyPaths };
    const prices = this.#centres.map(() => 0);
    for (const [i, radius] of radii.entries()) prices.fill(best.prices[i], radius);
    this.#latest = { prices };
    return this.#latest;
  }

  /** Splits on the centre of the largest ball, if no more cases stay open than a split on a node has. Returns those. */
  *#splitOnLargest(remainder: Remainder, whole: WholeMultipliers): Generator<void, number[] | undefined> {
    const radius = whole.radii[whole.radii.length - 1];
    const rest = without(whole, radius);
    const ends = new Map<number, End>();
    const open: number[] = [];
    for (const centre of remainder.centres(radius)) {
      const bound = yield* this.#bound(remainder.without(centre, radius), rest);
      if ("prices" in bound) ends.set(centre, bound);
      else if (open.push(centre) > whole.radii.length) return undefined;
    }
    this.#steps.push({ radius, centres: [...ends.keys(), ...open] }, ...ends.values());
    return open;
  }

  /** Returns whether all cases were refuted. Once a split on the largest ball has not paid, none is tried below it. */
  *refute(remainder: Remainder, start: WholeMultipliers, largestFirst: boolean): Generator<void, boolean> {
    const [bracket, tree] = [this.#bracket, this.#tree];
    if (remainder.wanted.length === 0) bracket.offerCover(this.#centres);
    if (
      remainder.wanted.length === 0 ||
      this.#steps.length > MAX_STEPS ||
      bracket.lower > this.#centres.length
    )
      return false;
    const bound = yield* this.#bound(remainder, start);
    if ("prices" in bound) {
      this.#steps.push(bound);
      return true;
    }
    const { best, onlyPaths } = bound;
    const largest = best.radii[best.radii.length - 1];
    // On a path, all centres are alike.
    const centres = largestFirst && !onlyPaths ? yield* this.#splitOnLargest(remainder, best) : undefined;
    const balls = centres?.map((centre) => [centre, largest]) ?? [];
    if (!centres) {
      const node = remainder.tightest(largest);
      this.#steps.push(node);
      for (const radius of best.radii) balls.push([tree.ancestor(node, radius), radius]);
    }
    for (const [centre, radius] of balls) {
      this.#centres[radius] = tree.vertexOf[centre];
      const rest = remainder.without(centre, radius);
      if (!(yield* this.refute(rest, without(best, radius), centres !== undefined))) return false;
      this.#centres[radius] = -1;
    }
    return true;
  }

  /** Hands in the certificate, after `refute` has succeeded. */
  prove(): void {
    const { roots, vertexOf, parent } = this.#tree;
    const indices = new Map(roots.map((root, i) => [root, i]));
    const indexOf = (node: number): number => {
      if (!indices.has(vertexOf[node])) indices.set(vertexOf[node], indices.size);
      return indices.get(vertexOf[node]) as number;
    };
    const first = this.#steps.find((step) => typeof step === "object" && "prices" in step) as End;
    let latest = first;
    const steps = this.#steps.map((step): PriceStep => {
      if (typeof step === "number") return indexOf(step);
      if ("centres" in step) return { ...step, centres: step.centres.map(indexOf) };
      if (step === latest) return -1;
      latest = step;
      return step;
    });
    const certificate: Certificate = {
      kind: "prices",
      bound: this.#centres.length + 1,
      vertices: [...indices.keys()],
      prices: first.prices,
      ...(steps.length > 1 && { cases: { roots: roots.length, steps } }),
    };
    this.#bracket.prove(certificate, CHECKING_WORK_PER_NODE * steps.length * parent.length);
  }
}

/** `tuned` gives the multipliers to start from. */
export function* branchAndPrice(bracket: Bracket, tree: LayeringTree, tuned: () => Multipliers): Strategy {
  for (let rounds = 0; rounds < bracket.lower && !bracket.closed; ) {
    rounds = bracket.lower;
    if (rounds + tree.roots.length > MAX_ROWS) return;
    const { whole } = tuned().resized(rounds);
    const cases = new Cases(bracket, tree, whole);
    if (yield* cases.refute(new Remainder(tree, tree.deepestFirst, bracket.budget), whole, true))
      cases.prove();
  }
}
