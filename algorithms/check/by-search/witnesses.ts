/**
 * Checks a `witnesses` certificate by a search. Some ball must hold the first witness that is still uncovered, so the search
 * tries every radius left, and every ball of that radius that does so. Three facts cut it short.
 *
 * 1. A ball does no better than another of its radius that holds all its uncovered witnesses.
 * 2. Let the capacity of a radius be at least the uncovered witnesses in any of its balls. Let the slack be the sum of the
 *    capacities left, less the uncovered witnesses. Then no ball of a cover falls short of its capacity by more than the slack.
 * 3. A case depends only on the radii left and the uncovered witnesses, so it need not be searched twice.
 *
 * Only the time taken depends on the order of the witnesses.
 */
import type { Graph } from "../../../graph/graph.ts";
import { Distances } from "../distances.ts";
import { Seen } from "./seen.ts";
import {
  type Ball,
  countCommon,
  firstOf,
  has,
  maximal,
  maximalBalls,
  setOf,
  type WitnessSet,
  without,
} from "./witness-sets.ts";

/** With more witnesses, the table of balls could take gigabytes. */
export const MAX_WITNESSES = 1024;
/** It gives up once the cases that it remembers have this many words, which are 256 MiB. */
const MAX_REMEMBERED_WORDS = 2 ** 26;
/** A capacity looks at this many balls, and takes the others to be still uncovered. */
const MAX_COUNTED = 64;
/** The search pauses after about this much work. */
const WORK_PER_STEP = 1e5;

/** Entry r is the centre of the ball of radius r, or −1 if that ball is not needed. */
type Cover = number[];

export class WitnessSearch {
  work = 0;
  readonly #graph: Graph;
  readonly #witnesses: readonly number[];
  /** Entry r lists the maximal balls of radius r, largest first. */
  readonly #balls: readonly Ball[][];
  /** These are the results of `#holders`, by radius and witness. */
  readonly #knownHolders: Ball[][][];
  readonly #seen: Seen;
  /** A case is remembered as its uncovered witnesses, followed by a bit for each radius left. */
  readonly #key: Int32Array;
  #nextPause = 0;

  constructor(graph: Graph, witnesses: readonly number[], rounds: number) {
    this.#graph = graph;
    this.#witnesses = witnesses;
    this.#balls = maximalBalls(graph, witnesses, rounds);
    this.#knownHolders = this.#balls.map(() => Array(witnesses.length));
    this.#key = new Int32Array(Math.ceil(witnesses.length / 32) + Math.ceil(rounds / 32));
    this.#seen = new Seen(this.#key.length);
  }

  get isTooLong(): boolean {
    return this.#seen.size * this.#key.length > MAX_REMEMBERED_WORDS;
  }

  /** A case that is not new has no cover, since the search ends at the first cover. */
  #isNew(radii: readonly number[], uncovered: WitnessSet): boolean {
    const key = this.#key;
    for (let i = 0; i < key.length; i++) key[i] = i < uncovered.length ? uncovered[i] : 0;
    for (const radius of radii) key[uncovered.length + (radius >> 5)] |= 1 << (radius & 31);
    this.work += 200;
    return this.#seen.add(key);
  }

  /** Lists the balls that hold a witness, and that are maximal once all earlier witnesses are covered. */
  #holders(radius: number, witness: number): Ball[] {
    this.#knownHolders[radius][witness] ??= maximal(
      this.#balls[radius].filter(({ set }) => has(set, witness)),
      setOf(this.#witnesses.length, (other) => other >= witness),
    );
    return this.#knownHolders[radius][witness];
  }

  /** No ball of this radius holds more uncovered witnesses than this. It counts them in the largest balls only. */
  #capacity(radius: number, uncovered: WitnessSet): number {
    const balls = this.#balls[radius];
    let most = balls.length > MAX_COUNTED ? balls[MAX_COUNTED].size : 0;
    for (let i = 0; i < balls.length && balls[i].size > most; i++, this.work += 4)
      most = Math.max(most, countCommon(balls[i].set, uncovered));
    return most;
  }

  /** Looks for a cover of the uncovered witnesses by balls of these radii. */
  *#search(radii: readonly number[], uncovered: WitnessSet): Generator<void, Cover | undefined> {
    const first = firstOf(uncovered);
    if (first < 0) return this.#balls.map(() => -1);
    if (!this.#isNew(radii, uncovered)) return undefined;
    if (this.work >= this.#nextPause) {
      this.#nextPause = this.work + WORK_PER_STEP;
      yield;
    }
    const capacities = radii.map((radius) => this.#capacity(radius, uncovered));
    const slack = capacities.reduce((sum, held) => sum + held, -countCommon(uncovered, uncovered));
    if (slack < 0) return undefined;
    for (const [i, radius] of radii.entries()) {
      const holders = this.#holders(radius, first);
      this.work += 40 + 4 * holders.length;
      for (const { centre, set } of maximal(holders, uncovered, capacities[i] - slack)) {
        const cover = yield* this.#search(radii.toSpliced(i, 1), without(uncovered, set));
        if (cover) return cover.with(radius, centre);
      }
    }
    return undefined;
  }

  /** Looks for a cover of all witnesses. With `firstCentres`, the largest ball has one of them. */
  *findCover(firstCentres?: readonly number[]): Generator<void, Cover | undefined> {
    const witnesses = this.#witnesses;
    const radii = [...this.#balls.keys()].reverse();
    const all = setOf(witnesses.length, () => true);
    if (!firstCentres || radii.length === 0) return yield* this.#search(radii, all);
    const [largest, ...smaller] = radii;
    const distances = new Distances(this.#graph);
    for (const centre of firstCentres) {
      const { to } = distances.from([centre], largest);
      const outside = setOf(witnesses.length, (witness) => to[witnesses[witness]] < 0);
      const cover = yield* this.#search(smaller, outside);
      if (cover) return cover.with(largest, centre);
    }
    return undefined;
  }
}

/** With `firstCentres`, the largest ball has one of them. */
export function witnessesFault(
  graph: Graph,
  witnesses: readonly number[],
  rounds: number,
  firstCentres?: readonly number[],
): string | undefined {
  if (witnesses.length > MAX_WITNESSES) return `it has more than ${MAX_WITNESSES} witnesses`;
  if (witnesses.length <= rounds) return `${rounds} balls cover any ${witnesses.length} witnesses`;
  const search = new WitnessSearch(graph, witnesses, rounds);
  const steps = search.findCover(firstCentres);
  while (!search.isTooLong) {
    const step = steps.next();
    if (step.done) return step.value && `${rounds} rounds can burn all its witnesses`;
  }
  return "its search is too long to check";
}
