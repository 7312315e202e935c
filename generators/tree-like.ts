/**
 * Random graphs of tree-length exactly tl: edges, small cliques and cycles on at most 3·tl vertices, glued in the
 * shape of a tree. A cycle is cut into three arcs of at most tl edges, each a bag, around a bag of the three cuts.
 * One cycle has at least 3·tl − 2 vertices and is isometric, so no decomposition is shorter (Dourisboure and
 * Gavoille: a cycle on k vertices has tree-length ⌈k/3⌉). With tl = 1 these are the chordal graphs.
 */
import { BagList } from "../graph/decomposition/decomposition.ts";
import { IntList } from "../graph/int-list.ts";
import type { Random } from "../graph/random.ts";
import { chordal } from "./chordal.ts";
import { DIAMETER, type Draft, type Family, N, type Sized } from "./family.ts";
import { addTwin, chainDiameter, chainObstacle, layChain } from "./parts/cycle-chain.ts";
import { spineSlack } from "./parts/spine.ts";

interface Values extends Sized {
  tl: number;
}

/** A tree decomposition that grows by pieces, each glued to the graph at its first vertex. */
class Pieces {
  readonly bags = new BagList();
  /** A bag that holds each vertex. */
  readonly #home: Int32Array;

  constructor(n: number) {
    this.#home = new Int32Array(n).fill(-1);
  }

  addBag(members: readonly number[], parent = this.#home[members[0]]): number {
    for (const v of members) {
      this.bags.add(v);
      this.#home[v] = this.bags.count;
    }
    this.bags.close(parent);
    return this.bags.count - 1;
  }

  /** Returns the bag of the last arc, which is the longest. */
  addRing(ring: readonly number[]): number {
    const cuts = [0, 1, 2, 3].map((third) => Math.floor((third * ring.length) / 3));
    const middle = this.addBag(cuts.slice(0, 3).map((cut) => ring[cut]));
    const closed = [...ring, ring[0]];
    return [0, 1, 2].map((arc) => this.addBag(closed.slice(cuts[arc], cuts[arc + 1] + 1), middle))[2];
  }
}

function build({ n, tl, diameter: asked }: Values, random: Random): Draft {
  if (tl === 1) return chordal.build({ n, diameter: asked }, random);
  const main = [3 * tl, 3 * tl - 1, 3 * tl - 2].find((size) => !chainObstacle("", size, n, asked)) as number;
  const diameter = asked ?? chainDiameter(main, n, random);
  const { edges, links, mainRing, n: used } = layChain({ n, diameter, main, largest: 3 * tl }, random);

  const pieces = new Pieces(n);
  const slack = new Int32Array(n);
  let mainArc = 0;
  for (const { from, to, ring } of links) {
    const bag = ring ? pieces.addRing(ring) : pieces.addBag([from, to]);
    if (ring === mainRing) mainArc = bag;
    // What hangs from a cycle may have to go half way round it, to either end of the spine.
    for (const v of ring ?? []) slack[v] = Math.min(from, diameter - to);
    for (const v of [from, to]) slack[v] = spineSlack(v, diameter);
  }
  const hooks = new IntList();
  for (let v = 0; v < used; v++) if (slack[v] > 0) hooks.push(v);

  const branchChance = 1 / random.scale(diameter);
  const cycleChance = (0.05 + 0.45 * random.fraction()) / tl;
  for (let next = used, tip = 0; next < n; ) {
    if (hooks.length === 0) {
      addTwin(edges, mainRing, next);
      pieces.addBag([mainRing[0], mainRing[main - 2], next++], mainArc);
      continue;
    }
    if (slack[tip] === 0 || random.chance(branchChance)) tip = hooks.data[random.below(hooks.length)];
    const cycle = random.chance(cycleChance);
    const wanted = cycle ? 3 + random.below(3 * tl - 2) : random.chance(0.05) ? 3 + random.below(3) : 2;
    const size = Math.min(wanted, n - next + 1, cycle ? 2 * slack[tip] + 1 : n);
    const piece = Array.from({ length: size }, (_, i) => (i === 0 ? tip : next++));
    for (let i = 1; i < size; i++) {
      for (let j = cycle ? i - 1 : 0; j < i; j++) edges.add(piece[j], piece[i]);
      slack[piece[i]] = slack[tip] - (cycle ? Math.min(i, size - i) : 1);
      if (slack[piece[i]] > 0) hooks.push(piece[i]);
    }
    if (cycle) edges.add(tip, next - 1);
    if (cycle && size > 3) pieces.addRing(piece);
    else pieces.addBag(piece);
    tip = piece[1 + random.below(size - 1)];
  }
  return { n, edges, decomposition: { ...pieces.bags.build(), method: "construction", knownLength: tl } };
}

export const treeLike: Family<Values> = {
  name: "tree-like",
  summary: "random tree of cycles, paths and cliques, of tree-length exactly tl",
  parameters: { n: N, tl: { summary: "exact tree-length", min: 1 }, diameter: DIAMETER },
  random: true,
  size: (values) => (values.tl === 1 ? chordal.size(values) : [values.n, values.n]),
  obstacle: ({ n, tl, diameter }) => chainObstacle(`tree-length ${tl}`, Math.max(2, 3 * tl - 2), n, diameter),
  build,
};
