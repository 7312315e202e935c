import { InputError } from "../graph/input/errors.ts";
import { unknownName } from "../graph/input/suggest.ts";
import type { Algorithm } from "./algorithm.ts";
import { bonatoKamali } from "./baselines/bonato-kamali.ts";
import { bonatoKamaliTree } from "./baselines/bonato-kamali-tree.ts";
import { farthestFirst } from "./baselines/farthest-first.ts";
import { greedy } from "./baselines/greedy.ts";
import { twoHop } from "./baselines/two-hop.ts";
import { dense } from "./paper/dense.ts";
import { exhaustive } from "./paper/exhaustive.ts";
import { pathLength } from "./paper/path-length.ts";
import { treeLength } from "./paper/tree-length.ts";
import { exact } from "./solver/exact.ts";
import { localSearch } from "./solver/local-search.ts";
import { treeCover } from "./solver/tree-cover.ts";

/** In the order of the rows of results.csv. */
export const ALGORITHMS: readonly Algorithm[] = [
  dense,
  pathLength,
  treeLength,
  exhaustive,
  bonatoKamali,
  bonatoKamaliTree,
  farthestFirst,
  greedy,
  localSearch,
  exact,
  twoHop,
  treeCover,
];

export const ALGORITHM_NAMES: readonly string[] = ALGORITHMS.map(({ name }) => name);

export function algorithmNamed(name: string): Algorithm {
  const algorithm = ALGORITHMS.find((candidate) => candidate.name === name);
  if (algorithm) return algorithm;
  throw new InputError(unknownName("algorithm", name, ALGORITHM_NAMES));
}
