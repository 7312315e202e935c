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
import { bbgh } from "./rivals/bbgh.ts";
import { cbag } from "./rivals/cbag.ts";
import { farthestFirstPlus } from "./rivals/farthest-first-plus.ts";
import { grp } from "./rivals/grp.ts";
import { exact } from "./solver/exact.ts";
import { localSearch } from "./solver/local-search.ts";
import { treeCover } from "./solver/tree-cover.ts";

/** What `algorithms: all` runs, in the order of the rows of results.csv. */
const ALL: readonly Algorithm[] = [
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

/** The published heuristics that a new one is compared with. */
const RIVALS: readonly Algorithm[] = [farthestFirstPlus, grp, bbgh, cbag];

/** The names by which a config asks for several algorithms at once. */
export const GROUPS: ReadonlyMap<string, readonly Algorithm[]> = new Map([
  ["all", ALL],
  ["rivals", RIVALS],
]);

export const ALGORITHMS: readonly Algorithm[] = [...GROUPS.values()].flat();

export const ALGORITHM_NAMES: readonly string[] = ALGORITHMS.map(({ name }) => name);

export function algorithmNamed(name: string): Algorithm {
  const algorithm = ALGORITHMS.find((candidate) => candidate.name === name);
  if (algorithm) return algorithm;
  throw new InputError(unknownName("algorithm", name, ALGORITHM_NAMES));
}
