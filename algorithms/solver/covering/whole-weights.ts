/** The exact side of the search: weights as whole numbers, and what they rule out. */
import type { Budget } from "../../../graph/budget.ts";
import { type Balls, weigh } from "./relaxations/full-table/ball-table.ts";
import type { Node } from "./relaxations/full-table/smoothed-dual.ts";

export interface Fixing {
  readonly weights: number[];
  /** The slack is the capacity less the total weight. If it is negative, the node has no cover. */
  readonly slack: number;
  /** Entry r lists the centres that a cover can still use for radius r. */
  readonly allowed: Int32Array[];
  readonly work: number;
}

/**
 * Reduced-cost fixing: the balls of a cover hold all the weight, so none is lighter than the heaviest of its radius by more
 * than the slack. The weights are scaled to the given mean. Their prefix sums are what is rounded, so that an
 * interval of any length is off by less than 1.
 */
export function fixByReducedCost(table: readonly Balls[], node: Node, mean: number, budget: Budget): Fixing {
  const n = node.weights.length;
  const prefixSums = new Float64Array(n + 1);
  const weights: number[] = [];
  for (let v = 0, sum = 0; v < n; v++) {
    sum += node.weights[v];
    prefixSums[v + 1] = Math.round(sum * mean * n);
    weights.push((prefixSums[v + 1] - prefixSums[v]) | 0);
  }
  let slack = -prefixSums[n];
  let work = 4 * n;
  const weighed = node.allowed.map((centres, radius) => {
    const held = new Float64Array(centres.length);
    work += (weigh(table[radius], centres, centres.length, prefixSums, held) >> 1) + 3 * centres.length;
    let heaviest = 0;
    for (let j = 0; j < held.length; j++) if (held[j] > heaviest) heaviest = held[j];
    slack += heaviest;
    return { centres, held, heaviest };
  });
  budget.spent += work;
  const allowed = weighed.map(({ centres, held, heaviest }) => {
    const kept = new Int32Array(slack < 0 ? 0 : centres.length);
    let count = 0;
    for (let j = 0; j < kept.length; j++) if (heaviest - held[j] <= slack) kept[count++] = centres[j];
    return kept.slice(0, count);
  });
  return { weights, slack, allowed, work };
}
