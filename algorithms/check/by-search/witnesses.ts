/**
 * Checks a `witnesses` certificate by a plain search: the largest radius first, and for each radius every set
 * of the remaining witnesses that one ball holds and no other ball exceeds.
 */
import type { Graph } from "../../../graph/graph.ts";
import { Distances } from "../distances.ts";

/** A set of witnesses is two words of this many bits. */
const WORD = 26;
const MAX_WITNESSES = 2 * WORD;

interface WitnessSet {
  readonly low: number;
  readonly high: number;
  readonly size: number;
}

function setOf(low: number, high: number): WitnessSet {
  let size = 0;
  for (let rest = low; rest !== 0; rest &= rest - 1) size++;
  for (let rest = high; rest !== 0; rest &= rest - 1) size++;
  return { low, high, size };
}

/** The sets that lie inside no other, largest first. */
function maximal(sets: WitnessSet[]): WitnessSet[] {
  const kept: WitnessSet[] = [];
  for (const set of sets.sort((a, b) => b.size - a.size)) {
    if (!kept.some(({ low, high }) => (set.low & ~low) === 0 && (set.high & ~high) === 0)) kept.push(set);
  }
  return kept;
}

/** For each radius, what its balls can hold. */
function ballSets(graph: Graph, witnesses: readonly number[], rounds: number): WitnessSet[][] {
  const distances = new Distances(graph);
  const rows = witnesses.map((witness) => {
    const { found, to } = distances.from([witness], rounds - 1);
    return { found: Int32Array.from(found), to: Int32Array.from(found, (v) => to[v]), done: 0 };
  });
  const words = [new Int32Array(graph.n), new Int32Array(graph.n)];
  const sets: WitnessSet[][] = [];
  for (let radius = 0; radius < rounds; radius++) {
    for (const [i, row] of rows.entries()) {
      const word = words[Math.floor(i / WORD)];
      for (; row.to[row.done] === radius; row.done++) word[row.found[row.done]] |= 1 << (i % WORD);
    }
    const distinct = new Map<number, WitnessSet>();
    /** Most centres repeat a set, and this spares them the map. */
    const recent = new Float64Array(1024).fill(-1);
    for (let centre = 0; centre < graph.n; centre++) {
      const key = words[1][centre] * 2 ** WORD + words[0][centre];
      const slot = Math.imul(words[0][centre] ^ words[1][centre], 0x9e3779b1) >>> 22;
      if (recent[slot] === key) continue;
      recent[slot] = key;
      if (!distinct.has(key)) distinct.set(key, setOf(words[0][centre], words[1][centre]));
    }
    sets.push(maximal([...distinct.values()]));
  }
  return sets;
}

export function witnessesFault(
  graph: Graph,
  witnesses: readonly number[],
  rounds: number,
): string | undefined {
  if (witnesses.length > MAX_WITNESSES) return `it has more than ${MAX_WITNESSES} witnesses`;
  if (witnesses.length <= rounds) return `${rounds} balls cover any ${witnesses.length} witnesses`;
  const failed = Array.from({ length: rounds }, () => new Set<number>());

  /** `options[r]` is what balls of radius r can hold of `left`, for each radius not yet used. */
  const coverable = (left: WitnessSet, options: readonly WitnessSet[][]): boolean => {
    if (left.size === 0) return true;
    const radius = options.length - 1;
    const smaller = options.slice(0, -1);
    const reach = smaller.reduce((sum, sets) => sum + sets[0].size, 0);
    for (const ball of options[radius] ?? []) {
      if (ball.size + reach < left.size) break;
      const rest = setOf(left.low & ~ball.low, left.high & ~ball.high);
      const key = rest.high * 2 ** WORD + rest.low;
      if (failed[radius].has(key)) continue;
      const narrowed = smaller.map((sets) =>
        maximal(sets.map(({ low, high }) => setOf(low & rest.low, high & rest.high))),
      );
      if (coverable(rest, narrowed)) return true;
      if (failed[radius].size < 2 ** 20) failed[radius].add(key);
    }
    return false;
  };

  const all = setOf(2 ** Math.min(WORD, witnesses.length) - 1, 2 ** Math.max(0, witnesses.length - WORD) - 1);
  return coverable(all, ballSets(graph, witnesses, rounds))
    ? `${rounds} rounds can burn all its witnesses`
    : undefined;
}
