import { InputError } from "../graph/input/errors.ts";
import { unknownName } from "../graph/input/suggest.ts";
import { chordal } from "./chordal.ts";
import { denseTree } from "./dense-tree.ts";
import type { Family } from "./family.ts";
import { grid } from "./grid.ts";
import { interval } from "./interval.ts";
import { minDegree } from "./min-degree.ts";
import { cactus } from "./models/cactus.ts";
import { geometric } from "./models/geometric.ts";
import { gnp } from "./models/gnp.ts";
import { preferential } from "./models/preferential.ts";
import { regular } from "./models/regular.ts";
import { smallWorld } from "./models/small-world.ts";
import { wattsStrogatz } from "./models/watts-strogatz.ts";
import { balancedTree } from "./named/balanced-tree.ts";
import { circulant } from "./named/circulant.ts";
import { cliqueCircle } from "./named/clique-circle.ts";
import { comb } from "./named/comb.ts";
import { complete } from "./named/complete.ts";
import { cycle } from "./named/cycle.ts";
import { disjointCliques } from "./named/disjoint-cliques.ts";
import { hamming } from "./named/hamming.ts";
import { hypercube } from "./named/hypercube.ts";
import { ladder } from "./named/ladder.ts";
import { path } from "./named/path.ts";
import { pathForest } from "./named/path-forest.ts";
import { petersen } from "./named/petersen.ts";
import { spider } from "./named/spider.ts";
import { theta } from "./named/theta.ts";
import { thickSpider } from "./named/thick-spider.ts";
import { torus } from "./named/torus.ts";
import { pathLike } from "./path-like.ts";
import { tree } from "./tree.ts";
import { treeLike } from "./tree-like.ts";

// `checkedForm` makes sure at run time that each family gets the values that its type asks for.
export const FAMILIES = [
  interval,
  chordal,
  tree,
  grid,
  minDegree,
  pathLike,
  treeLike,
  denseTree,
  path,
  cycle,
  complete,
  spider,
  comb,
  thickSpider,
  pathForest,
  disjointCliques,
  ladder,
  balancedTree,
  cliqueCircle,
  smallWorld,
  hypercube,
  torus,
  theta,
  petersen,
  circulant,
  hamming,
  gnp,
  preferential,
  geometric,
  regular,
  cactus,
  wattsStrogatz,
] as unknown as readonly Family[];

export function familyNamed(name: string): Family {
  const family = FAMILIES.find((candidate) => candidate.name === name);
  if (family) return family;
  const names = FAMILIES.map((candidate) => candidate.name);
  throw new InputError(unknownName("family", name, names));
}
