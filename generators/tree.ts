/**
 * Random trees. With no diameter, uniform over labelled trees. With one, vertices hang from a spine, and the
 * seed sets the shape: how long a branch runs on, and whether new ones favour busy vertices or the spine.
 */
import { IntList } from "../graph/int-list.ts";
import type { Random } from "../graph/random.ts";
import { DIAMETER, type Draft, diameterObstacle, type Family, N, type Sized } from "./family.ts";
import { rootedTree } from "./parts/rooted-tree.ts";
import { spineSlack } from "./parts/spine.ts";

/**
 * Aldous's construction ("The random walk construction of uniform spanning trees", 1990): vertex v hangs
 * from min(U, v − 1), with U uniform over all n vertices. Once the labels are shuffled, the tree is uniform.
 */
function uniformTree(n: number, random: Random): Draft {
  return rootedTree(n, (v) => Math.min(random.below(n), v - 1));
}

function treeOnSpine(n: number, diameter: number, random: Random): Draft {
  const branchChance = 1 / random.scale(Math.max(1, diameter >> 1));
  const [spineChance, busyChance] = [random.fraction() * random.fraction(), random.fraction()];
  const slack = new Int32Array(n);
  /** The vertices with slack. A busy one stands here many times. */
  const hooks = new IntList();
  return rootedTree(n, (v) => {
    let parent = v - 1;
    if (v <= diameter) slack[v] = spineSlack(v, diameter);
    else {
      if (slack[parent] === 0 || random.chance(branchChance)) {
        parent = random.chance(spineChance)
          ? 1 + random.below(diameter - 1)
          : hooks.data[random.below(hooks.length)];
        if (random.chance(busyChance)) hooks.push(parent);
      }
      slack[v] = slack[parent] - 1;
    }
    if (slack[v] > 0) hooks.push(v);
    return parent;
  });
}

export const tree: Family<Sized> = {
  name: "tree",
  summary: "random tree, from bushy to path-like; uniform if no diameter is given",
  parameters: { n: N, diameter: DIAMETER },
  random: true,
  size: ({ n }) => [n, n - 1],
  obstacle: (values) =>
    values.diameter === 1 && values.n > 2 ? "a tree of diameter 1 has 2 vertices" : diameterObstacle(values),
  build: ({ n, diameter }, random) =>
    diameter === undefined ? uniformTree(n, random) : treeOnSpine(n, diameter, random),
};
