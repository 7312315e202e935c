/** Skips from one edge to the next over the pairs between (Batagelj and Brandes, 2005), in time O((n + m) log n). */
import { EdgeList } from "../../graph/graph.ts";
import type { Random } from "../../graph/random.ts";
import { type Draft, type Family, N } from "../family.ts";

/** Draws the number of failures before a success. It multiplies where others take logarithms, which engines round differently. */
function skipper(p: number, most: number, random: Random): () => number {
  // Runs of 1, 2, 4, … trials, with the chance that all of a run fail.
  const runs = [{ length: 1, chance: 1 - p }];
  while (runs[0].length <= most && runs[0].chance > 1e-18)
    runs.unshift({ length: 2 * runs[0].length, chance: runs[0].chance * runs[0].chance });
  return () => {
    const drawn = random.fraction();
    let [skipped, reached] = [0, 1];
    for (const { length, chance } of runs) {
      if (reached * chance <= drawn) continue;
      reached *= chance;
      skipped += length;
    }
    return skipped;
  };
}

export const gnp: Family<{ n: number; p: number }> = {
  name: "gnp",
  summary: "Erdős–Rényi graph: each pair is an edge by chance; may be disconnected",
  parameters: { n: N, p: { summary: "chance of each edge", min: 0, max: 1, fractional: true } },
  random: true,
  size: ({ n, p }) => [n, Math.floor((p * n * (n - 1)) / 2)],
  build({ n, p }, random): Draft {
    const edges = new EdgeList();
    const skip = skipper(p, (n * n) / 2, random);
    for (let u = skip(), v = 1; ; u += 1 + skip()) {
      while (u >= v && v < n) u -= v++;
      if (v >= n) return { n, edges };
      edges.add(u, v);
    }
  },
};
