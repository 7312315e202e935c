/**
 * Random chordal graphs. A random interval graph is the trunk and fixes the diameter. Every further vertex
 * joins part of an existing clique, which keeps the graph chordal and shortens no distance. It continues the
 * latest branch or starts a new one, in a proportion that the seed sets.
 */
import { BagList, type Bags, bagOf } from "../graph/decomposition/decomposition.ts";
import { IntList } from "../graph/int-list.ts";
import type { Random } from "../graph/random.ts";
import type { Draft, Family, Sized } from "./family.ts";
import { cliqueFamily } from "./parts/clique-family.ts";
import { sweepIntervals } from "./parts/interval-sweep.ts";
import { cliqueSizes } from "./parts/spine.ts";

/** A clique tree whose cliques can still grow. */
class GrowingTree {
  readonly #store = new IntList();
  readonly #start = new IntList();
  readonly #size = new IntList();
  readonly #parent = new IntList();

  get count(): number {
    return this.#parent.length;
  }

  members(clique: number): Int32Array {
    const start = this.#start.data[clique];
    return this.#store.data.subarray(start, start + this.#size.data[clique]);
  }

  add(members: Iterable<number>, parent: number): number {
    this.#start.push(0);
    this.#size.push(0);
    this.#parent.push(parent);
    this.replace(this.#parent.length - 1, members);
    return this.#parent.length - 1;
  }

  replace(clique: number, members: Iterable<number>): void {
    this.#start.data[clique] = this.#store.length;
    for (const v of members) this.#store.push(v);
    this.#size.data[clique] = this.#store.length - this.#start.data[clique];
  }

  build(): Bags {
    const bags = new BagList();
    for (let clique = 0; clique < this.#parent.length; clique++) {
      for (const v of this.members(clique)) bags.add(v);
      bags.close(this.#parent.data[clique]);
    }
    return bags.build();
  }
}

function draw(n: number, diameter: number, random: Random): Draft {
  const trunkSize =
    diameter + 1 + Math.min(random.below(4 * diameter), random.below((n - diameter + 1) >> 1));
  const trunk = sweepIntervals(trunkSize, diameter, random);
  const { edges, cliques } = trunk;
  const slack = new Int32Array(n);
  slack.set(trunk.slack);

  const tree = new GrowingTree();
  // Every clique has a vertex with slack: an inner spine vertex in the trunk, the anchor in a branch.
  for (let clique = 0; clique < cliques.parent.length; clique++) {
    tree.add(bagOf(cliques, clique), clique - 1);
  }

  const cliqueSize = cliqueSizes(random);
  const branchChance = 1 / random.scale(Math.min(n, 4 * diameter));
  let clique = -1;
  for (let v = trunkSize; v < n; v++) {
    if (clique < 0 || random.chance(branchChance)) clique = random.below(tree.count);
    const members = tree.members(clique);
    // Members stand oldest first. Keeping the newest moves the branch outward.
    let anchor = members.length - 1;
    while (slack[members[anchor]] <= 0) anchor--;
    const size = cliqueSize();
    const joined: number[] = [];
    for (let i = Math.max(0, Math.min(anchor, members.length - size)); i < members.length; i++) {
      if (i === anchor || random.chance(1 - 1 / size)) joined.push(members[i]);
    }
    for (const u of joined) {
      edges.add(u, v);
      slack[v] = Math.max(slack[v], slack[u] - 1);
    }
    if (joined.push(v) > members.length) tree.replace(clique, joined);
    else {
      clique = tree.add(joined, clique);
    }
    if (slack[v] === 0 && random.chance(0.5)) clique = -1;
  }
  return { n, edges, decomposition: { ...tree.build(), method: "clique tree", knownLength: 1 } };
}

export const chordal: Family<Sized> = cliqueFamily(
  "chordal",
  "random connected chordal graph that branches",
  draw,
);
