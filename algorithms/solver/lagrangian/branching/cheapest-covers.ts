/**
 * The subproblem, tree by tree, and tighter on paths. Where the wanted nodes of a tree form a path, its cover uses no
 * radius twice. The cheapest is then a 0-1 knapsack, with an item of size 2r + 1 for each radius r. On a path forest this
 * gives Gilmore and Gomory's bound for bin covering, which is seldom a round short.
 */
import type { Budget } from "../../../../graph/budget.ts";
import { keep, type LayeringTree } from "../layering-tree.ts";
import { ForestSubproblem } from "../subproblem/on-forest.ts";
import type { WholeMultipliers } from "../subproblem/subproblem.ts";

/** Returns for each root how many nodes of its tree are wanted if they form a path, and 0 if they do not. */
function pathLengths({ parent, nodeOf, rootOf, roots }: LayeringTree, wanted: Int32Array): Int32Array {
  const isWanted = new Uint8Array(parent.length);
  for (let i = 0; i < wanted.length; i++) isWanted[nodeOf[wanted[i]]] = 1;
  const degree = new Int32Array(parent.length);
  /** A path has just one node that is a top or a fork, and that is its top. */
  const [lengths, topsAndForks] = [new Int32Array(roots.length), new Int32Array(roots.length)];
  for (let node = parent.length - 1; node >= 0; node--) {
    if (!isWanted[node]) continue;
    if (parent[node] >= 0 && isWanted[parent[node]]) {
      degree[node]++;
      degree[parent[node]]++;
    } else topsAndForks[rootOf[node]]++;
    if (degree[node] > 2) topsAndForks[rootOf[node]]++;
    lengths[rootOf[node]]++;
  }
  return lengths.map((length, root) => (topsAndForks[root] === 1 ? length : 0));
}

export class CheapestCovers {
  readonly #rootOf: Int32Array;
  readonly #budget: Budget;
  readonly #lengths: Int32Array;
  readonly #others?: ForestSubproblem;
  /** Entry l is the least cost of covering a path of length l. */
  readonly #least: Float64Array;
  /** This records for each radius and length whether that radius lowered the cost. */
  readonly #taken: Uint8Array;

  /** The tables have room for this many radii. */
  constructor(tree: LayeringTree, wanted: Int32Array, radii: number, budget: Budget) {
    const { rootOf, nodeOf } = tree;
    const lengths = pathLengths(tree, wanted);
    const others = keep(wanted, (v) => lengths[rootOf[nodeOf[v]]] === 0);
    if (others.length > 0) this.#others = new ForestSubproblem(tree, others, budget);
    this.#rootOf = rootOf;
    this.#budget = budget;
    this.#lengths = lengths;
    this.#least = new Float64Array(1 + Math.max(...lengths));
    this.#taken = new Uint8Array(radii * this.#least.length);
    budget.spent += 4 * rootOf.length + 1000;
  }

  get onlyPaths(): boolean {
    return !this.#others;
  }

  /** Returns the least cost of a cover, and for each root the indices of the radii that it uses. */
  solve(whole: WholeMultipliers): { cost: number; covers: number[][] } {
    const { radii, prices } = whole;
    const [least, taken] = [this.#least.fill(Infinity), this.#taken.fill(0)];
    least[0] = 0;
    for (let i = 0; i < radii.length; i++) {
      for (let length = least.length - 1, size = 2 * radii[i] + 1; length > 0; length--) {
        const cost = prices[i] + least[length > size ? length - size : 0];
        if (cost >= least[length]) continue;
        least[length] = cost;
        taken[i * least.length + length] = 1;
      }
    }
    const covers = Array.from(this.#lengths, (length) => {
      const cover: number[] = [];
      for (let i = radii.length - 1, left = length; i >= 0 && left > 0; i--) {
        if (!taken[i * least.length + left]) continue;
        cover.push(i);
        left -= 2 * radii[i] + 1;
      }
      return cover;
    });
    const others = this.#others?.solve(whole) ?? { cost: 0, balls: [] };
    for (const { node, size } of others.balls) covers[this.#rootOf[node]].push(size);
    this.#budget.spent += radii.length * (40 + ((least.length + covers.length) >> 1));
    return { cost: this.#lengths.reduce((sum, length) => sum + least[length], others.cost), covers };
  }
}
