/**
 * How the random families fix a diameter d. They start from a spine s₀ … s_d, and add nothing that shortens
 * it. Every other vertex hangs at some height h from a spine vertex sᵢ, with h ≤ min(i, d − i), so no two
 * vertices are more than d apart. A vertex's slack is how much deeper one may still hang from it.
 */
import type { Random } from "../../graph/random.ts";

export function spineSlack(index: number, diameter: number): number {
  return Math.min(index, diameter - index);
}

/** A diameter for a graph that was asked for none: any scale from n^¼ to n − 1 is about equally likely. */
export function drawDiameter(n: number, random: Random): number {
  if (n <= 2) return n - 1;
  const least = Math.max(2, Math.floor(Math.sqrt(Math.sqrt(n))));
  return Math.min(n - 1, least * random.scale(Math.floor((n - 1) / least)) + random.below(least));
}

/** Splits `total` into `parts` whole numbers: evenly for some seeds, in lumps for others. */
export function scatter(total: number, parts: number, random: Random): Int32Array {
  const lumpiness = random.fraction();
  const weights = new Float64Array(parts);
  let sum = 0;
  for (let i = 0; i < parts; i++) {
    const draw = random.fraction();
    sum += 1 - lumpiness + 3 * lumpiness * draw * draw;
    weights[i] = sum;
  }
  const counts = new Int32Array(parts);
  const offset = random.fraction();
  for (let i = 0, given = 0; i < parts; i++) {
    const upTo = i === parts - 1 ? total : Math.min(total, Math.floor((total * weights[i]) / sum + offset));
    counts[i] = upTo - given;
    given = upTo;
  }
  return counts;
}

/**
 * A clique size that changes every few hundred vertices. Small graphs so differ from seed to seed, and large
 * ones have cliques of many sizes and a steady average degree.
 */
export function cliqueSizes(random: Random): () => number {
  let size = 0;
  let left = 0;
  return () => {
    if (left-- === 0) {
      size = 1 + random.scale(15);
      left = random.scale(511);
    }
    return size;
  };
}
