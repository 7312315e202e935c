/**
 * Random branching graphs of minimum degree exactly δ: near-cliques on δ + 1 vertices or a few more, each joined to
 * an earlier one by one edge. The seed sets how long a leg runs on, and how often a new leg starts where another did.
 */
import { EdgeList } from "../graph/graph.ts";
import type { Random } from "../graph/random.ts";
import { type Draft, type Family, N } from "./family.ts";
import { scatter } from "./parts/spine.ts";

interface Values {
  n: number;
  delta: number;
}

/** The block that each block hangs from. The first is the root. */
function drawShape(blocks: number, random: Random): Int32Array {
  const legChance = 1 / random.scale(Math.max(1, blocks >> 3));
  const hubChance = random.fraction();
  const parent = new Int32Array(blocks);
  for (let block = 1, hub = 0; block < blocks; block++) {
    // The root has three legs at least, so that no graph of four blocks or more is a chain.
    const forced = block === Math.floor(blocks / 2) || block === Math.floor((3 * blocks) / 4);
    const branches = random.chance(legChance);
    if (branches && !random.chance(hubChance)) hub = random.below(block);
    parent[block] = forced ? 0 : branches ? hub : block - 1;
  }
  return parent;
}

function build({ n, delta }: Values, random: Random): Draft {
  const blocks = Math.floor(n / (delta + 1));
  const parent = drawShape(blocks, random);
  /** Block i is the vertices `first[i]` … `first[i + 1] − 1`. */
  const first = new Int32Array(blocks + 1);
  for (const [i, extra] of scatter(n % (delta + 1), blocks, random).entries())
    first[i + 1] = first[i] + delta + 1 + extra;

  const edges = new EdgeList();
  /** A leg enters a block at its first vertex, and leaves at its second. */
  const crossed = new Uint8Array(blocks);
  for (let block = 1; block < blocks; block++) {
    const above = parent[block];
    edges.add(first[above] + (crossed[above] ? random.below(delta + 1) : 1), first[block]);
    crossed[above] = 1;
  }
  for (let block = 0; block < blocks; block++) {
    const start = first[block];
    // Those two have a neighbour outside, and can do without each other. That makes a leg half as long again.
    const apart = block > 0 && crossed[block] && delta > 1;
    for (let v = start + (apart ? 2 : 1); v < first[block + 1]; v++) {
      for (let u = v === n - 1 ? v - delta : start; u < v; u++) edges.add(u, v);
    }
  }
  return { n, edges };
}

export const denseTree: Family<Values> = {
  name: "dense-tree",
  summary: "dense blocks along a random tree, from bushy to long-legged, of minimum degree exactly δ",
  parameters: { n: N, delta: { summary: "exact minimum degree", min: 1 } },
  random: true,
  size: ({ n, delta }) => [n, Math.floor((n * delta) / 2)],
  obstacle: ({ n, delta }) =>
    delta < n ? undefined : `minimum degree ${delta} needs at least ${delta + 1} vertices`,
  build,
};
