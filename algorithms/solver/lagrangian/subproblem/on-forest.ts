/**
 * The subproblem on a forest: the cheapest cover of the wanted nodes, with any number of balls of each radius at its price.
 *
 * For a node v, reach[s] is the least cost to cover v's subtree with a ball in it that reaches at least s beyond v, and
 * rest[d] the least cost if the nodes fewer than d below v are left to others. A ball whose radius exceeds its centre's
 * height, or which holds nothing that is wanted below its centre, does no worse one step up. So a node tries only the
 * radii between those two, and a pass costs far less than n·k steps.
 */
import type { Budget } from "../../../../graph/budget.ts";
import { IntList } from "../../../../graph/int-list.ts";
import type { LayeringTree } from "../layering-tree.ts";
import { LongPaths } from "./long-paths.ts";
import {
  type Ball,
  firstRadiusFrom,
  type Solution,
  type Subproblem,
  type WholeMultipliers,
} from "./subproblem.ts";

export class ForestSubproblem implements Subproblem {
  readonly #tree: LayeringTree;
  readonly #budget: Budget;
  readonly #paths: LongPaths;
  /** Entry i is the tree's number for node i of `#paths`. */
  readonly #nodes: Int32Array;
  /** For the node in slot p, rest[d] is at p + d. It lies there for as long as its parent has not been reached. */
  readonly #rest: Float64Array;
  /** reach[s] is at `#reachAt(p) + s`, and beside it the ball that gives it. */
  readonly #reach: Float64Array;
  readonly #reachBall: Float64Array;
  /** Each slot has its rest[0], and the ball that covers its node, which is −1 if the node needs none. */
  readonly #cost: Float64Array;
  readonly #ball: Float64Array;

  constructor(tree: LayeringTree, wanted: Int32Array, budget: Budget) {
    const { nodes, parent, flags } = tree.above(wanted);
    const paths = new LongPaths(parent, flags);
    this.#nodes = nodes;
    this.#tree = tree;
    this.#budget = budget;
    this.#paths = paths;
    [this.#rest, this.#cost, this.#ball] = [0, 0, 0].map(() => new Float64Array(paths.slots));
    [this.#reach, this.#reachBall] = [0, 0].map(() => new Float64Array(2 * paths.slots));
    budget.spent += (tree.parent.length >> 2) + wanted.length + 16 * paths.slots + 3000;
  }

  width(rounds: number): number {
    return this.#paths.height.reduce((sum, height) => sum + Math.min(height, rounds), 0);
  }

  solve(whole: WholeMultipliers): Solution {
    this.#fill(whole);
    return {
      cost: this.#paths.roots.reduce((sum, root) => sum + this.#cost[root], 0),
      balls: this.#trace(whole),
      certificate: (prices) => ({
        kind: "prices",
        bound: prices.length + 1,
        vertices: this.#tree.roots,
        prices,
      }),
    };
  }

  /** A ball is coded as slot × the number of radii + its index. */
  #fill({ radii, prices }: WholeMultipliers): void {
    const { slots, node, height, nearest, above, sideFrom, side } = this.#paths;
    const [rest, reach, reachBall, cost, ball] = [
      this.#rest,
      this.#reach,
      this.#reachBall,
      this.#cost,
      this.#ball,
    ];
    const count = radii.length;
    const largest = radii[count - 1];
    const firstFrom = firstRadiusFrom(radii);
    reach.fill(Infinity);
    let work = 6 * slots + 500;
    // `at` is where the table reach of slot p begins: it moves up by one with each step up a path.
    for (let p = slots - 1, at = 0, free = 0; p >= 0; p--, at++) {
      if (node[p] < 0) {
        rest[p] = 0;
        at = free - 1;
        continue;
      }
      for (let i = sideFrom[p]; i < sideFrom[p + 1]; i++) {
        const child = side[i];
        const childAt = 2 * (slots - child - 2 - height[child]) + height[child] + 1;
        let least = Infinity;
        let leastBall = 0;
        for (let s = Math.min(height[child], largest); s >= 0; s--) {
          const own = reach[at + s] + rest[child + s];
          const theirs = reach[childAt + s] + rest[p + 1 + s];
          if (least === Infinity) {
            least = reach[at + s + 1];
            leastBall = reachBall[at + s + 1];
          }
          if (own < least) {
            least = own;
            leastBall = reachBall[at + s];
          }
          if (theirs < least) {
            least = theirs;
            leastBall = reachBall[childAt + s];
          }
          reach[at + s] = least;
          reachBall[at + s] = leastBall;
          rest[p + 1 + s] += rest[child + s];
          work += 3;
        }
      }
      const high = height[p];
      const from = firstFrom[Math.min(nearest[p], largest + 1)];
      const to = firstFrom[Math.min(high, largest) + 1];
      for (let i = to - 1; i >= from; i--) {
        const total = prices[i] + rest[p + 1 + radii[i]];
        for (let s = at + radii[i]; total < reach[s] && s >= at; s--) {
          reach[s] = total;
          reachBall[s] = p * count + i;
        }
      }
      work += to - from;
      let best = reach[at];
      ball[p] = reachBall[at];
      if (above[p] < 0 && to < count && prices[to] < best) {
        best = prices[to];
        ball[p] = p * count + to;
      }
      if (nearest[p] > 0 && rest[p + 1] <= best) {
        best = rest[p + 1];
        ball[p] = -1;
      }
      cost[p] = rest[p] = best;
      for (let d = p + 1, end = p + Math.min(high, largest + 1); d <= end && rest[d] > best; d++)
        rest[d] = best;
      free = 2 * (slots - p);
    }
    this.#budget.spent += work;
  }

  /** Recovers the balls behind the costs, from the roots down. */
  #trace({ radii }: WholeMultipliers): Ball[] {
    const { node, height, above, sideFrom, side, roots } = this.#paths;
    const [cost, count] = [this.#cost, radii.length];
    const found: Ball[] = [];
    /** A region is a ball's part of a subtree, parents first: slots, their parents' places, and the reach left. */
    const [slot, up, left] = [new IntList(), new IntList(), new IntList()];
    const enter = (p: number, parent: number, reach: number): void => {
      if (reach >= height[p]) return;
      slot.push(p);
      up.push(parent);
      left.push(reach);
    };
    const below: number[] = [];
    for (const tops = [...roots]; tops.length > 0; ) {
      const top = tops.pop() as number;
      const code = this.#ball[top];
      const spine: number[] = [];
      let reach = 0;
      if (code >= 0) {
        const [centre, size] = [Math.floor(code / count), code % count];
        found.push({ node: this.#nodes[node[centre]], size });
        for (let p = centre; p !== top; p = above[p]) spine.push(p);
        reach = radii[size] - spine.length;
      }
      slot.length = up.length = left.length = 0;
      enter(top, -1, reach);
      for (let i = 0; i < slot.length; i++) {
        const p = slot.data[i];
        const own = left.data[i];
        below[i] = own < 0 ? Infinity : 0;
        if (own < 0) continue;
        const next = spine.length > 0 && above[spine[spine.length - 1]] === p ? spine.pop() : -1;
        enter(p + 1, i, p + 1 === next ? own + 1 : own - 1);
        for (let e = sideFrom[p]; e < sideFrom[p + 1]; e++)
          enter(side[e], i, side[e] === next ? own + 1 : own - 1);
      }
      // A subtree that the ball enters may still be cheaper to cover whole.
      for (let i = slot.length - 1; i > 0; i--) below[up.data[i]] += Math.min(below[i], cost[slot.data[i]]);
      for (let i = 1; i < slot.length; i++) {
        if (below[up.data[i]] < 0) below[i] = -1;
        else if (left.data[i] < 0 || cost[slot.data[i]] < below[i]) {
          tops.push(slot.data[i]);
          below[i] = -1;
        }
      }
      this.#budget.spent += 8 * slot.length + 30;
    }
    return found;
  }
}
