/** Sets of witnesses, and the sets that single balls hold. A witness is named by its place in the certificate's list. */
import type { Graph } from "../../../graph/graph.ts";
import { bitCount } from "../bit-sets/plain.ts";
import { Distances } from "../distances.ts";
import { Seen } from "./seen.ts";

/** Witness i is bit i mod 32 of word ⌊i/32⌋. All sets of one search have the same number of words. */
export type WitnessSet = readonly number[];

/** Some of the witnesses that the ball round a centre holds, and their number. */
export interface Ball {
  readonly centre: number;
  readonly set: WitnessSet;
  readonly size: number;
}

/** Returns the set of the witnesses below `count` that pass the test. */
export function setOf(count: number, isMember: (witness: number) => boolean): WitnessSet {
  const set: number[] = Array(Math.ceil(count / 32)).fill(0);
  for (let witness = 0; witness < count; witness++)
    if (isMember(witness)) set[witness >> 5] |= 1 << (witness & 31);
  return set;
}

export const has = (set: WitnessSet, witness: number): boolean =>
  (set[witness >> 5] & (1 << (witness & 31))) !== 0;

/** Returns −1 if the set is empty. */
export function firstOf(set: WitnessSet): number {
  for (let i = 0; i < set.length; i++) if (set[i] !== 0) return 32 * i + 31 - Math.clz32(set[i] & -set[i]);
  return -1;
}

export function countCommon(a: WitnessSet, b: WitnessSet): number {
  let count = 0;
  for (let i = 0; i < a.length; i++) if ((a[i] & b[i]) !== 0) count += bitCount(a[i] & b[i]);
  return count;
}

export const without = (a: WitnessSet, b: WitnessSet): WitnessSet => a.map((word, i) => word & ~b[i]);

/** Tells whether a holds a witness of `among` that b lacks. */
function exceeds(a: WitnessSet, b: WitnessSet, among: WitnessSet): boolean {
  for (let i = 0; i < a.length; i++) if ((a[i] & ~b[i] & among[i]) !== 0) return true;
  return false;
}

/**
 * Counting only the witnesses of `among`, this keeps the balls that hold at least `minSize` and lie inside no other,
 * largest first. No ball may have a `size` below what it holds of those, and the sizes must descend.
 */
export function maximal(balls: readonly Ball[], among: WitnessSet, minSize = 0): Ball[] {
  const large: Ball[] = [];
  for (let i = 0; i < balls.length && balls[i].size >= minSize; i++) {
    const { centre, set } = balls[i];
    const size = countCommon(set, among);
    if (size >= minSize) large.push({ centre, set, size });
  }
  if (large.length < 2) return large;
  const kept: Ball[] = [];
  for (const ball of large.sort((a, b) => b.size - a.size))
    if (kept.every(({ set }) => exceeds(ball.set, set, among))) kept.push(ball);
  return kept;
}

/** Lists one centre for each distinct set. The set of centre c is the c-th run of `length` words. */
function distinctBalls(words: Int32Array, length: number): Ball[] {
  const seen = new Seen(length);
  const balls: Ball[] = [];
  for (let centre = 0, at = 0; at < words.length; centre++, at += length) {
    if (!seen.add(words, at)) continue;
    const set = [...words.subarray(at, at + length)];
    balls.push({ centre, set, size: countCommon(set, set) });
  }
  return balls;
}

/** Lists for each radius the balls whose witnesses lie inside no other's, largest first. There must be a witness. */
export function maximalBalls(graph: Graph, witnesses: readonly number[], rounds: number): Ball[][] {
  const distances = new Distances(graph);
  const searches = witnesses.map((witness) => {
    const { found, to } = distances.from([witness], rounds - 1);
    return { found: found.slice(), to: found.map((v) => to[v]), done: 0 };
  });
  const all = setOf(witnesses.length, () => true);
  const words = new Int32Array(graph.n * all.length);
  return Array.from({ length: rounds }, (_, radius) => {
    for (const [witness, search] of searches.entries())
      for (; search.to[search.done] === radius; search.done++)
        words[search.found[search.done] * all.length + (witness >> 5)] |= 1 << (witness & 31);
    return maximal(distinctBalls(words, all.length), all);
  });
}
