/**
 * The subproblem in the graph's own distances. Deepest first, each vertex takes all the weight that the prices of its
 * balls still allow, which makes one of them tight (the greedy dual of Kolen, "Solving covering problems and the
 * uncapacitated plant location problem on trees", 1983). No cover costs less than all the weight. On a tree some of
 * the tight balls cost just that, and on a tree-like graph hardly more.
 */
import type { Budget } from "../../../../graph/budget.ts";
import type { LayeringTree } from "../layering-tree.ts";
import { CoreMarks, Peeling } from "./peeling.ts";
import {
  type Ball,
  firstRadiusFrom,
  type Relaxation,
  type Solution,
  type WholeMultipliers,
} from "./subproblem.ts";

/** The lists of centres that are kept for the next solution have at most this many entries in all. */
const MAX_CACHED_CENTRES = 4e7;

/**
 * For each centre and radius, the least that its balls of that radius or more can still take. A centre's table holds
 * the steps from one radius to the next. Successive vertices ask for nearly the same radius, so a finger is kept there.
 */
class Slack {
  /** These fields describe the ball that `least` found. */
  centre = 0;
  size = 0;
  work = 0;
  readonly #round: Int32Array;
  readonly #entries: number;
  #steps = new Int32Array(0);
  /** Each centre has the start of its table, or −1; a finger, which is a place in `#steps`; and the slack at that finger. */
  readonly #table: Int32Array;
  readonly #finger: Int32Array;
  readonly #slack: Int32Array;
  /** This lists the centres that `least` looked at. */
  readonly #seen: Int32Array;
  #count = 0;
  #free = 0;
  #radii: Int32Array = new Int32Array(0);
  #firstFrom = this.#radii;
  #fresh = this.#radii;

  constructor(round: Int32Array) {
    this.#round = round;
    this.#entries = round.reduce((sum, own) => sum + own, 0);
    [this.#table, this.#finger, this.#slack, this.#seen] = [0, 0, 0, 0].map(
      () => new Int32Array(round.length),
    );
  }

  reset({ radii, prices }: WholeMultipliers): void {
    this.#table.fill(-1);
    this.#free = 0;
    this.#radii = radii;
    this.#firstFrom = firstRadiusFrom(radii);
    this.#fresh = Int32Array.from(prices, (price, i) => price - (i > 0 ? prices[i - 1] : 0));
  }

  #sizes(centre: number): number {
    return this.#firstFrom[Math.min(this.#round[centre], this.#firstFrom.length - 1)];
  }

  #open(centre: number): number {
    const [steps, fresh, from] = [this.#steps, this.#fresh, this.#free];
    const sizes = this.#sizes(centre);
    for (let i = 0; i < sizes; i++) steps[from + i] = fresh[i];
    this.#table[centre] = this.#finger[centre] = from;
    this.#slack[centre] = fresh[0];
    this.#free += sizes;
    this.work += sizes >> 1;
    return from;
  }

  /** Returns the least slack of a ball that holds the vertex with these centres near it. Of equals, it notes the widest. */
  least(near: Int32Array): number {
    const room = Math.min(this.#entries, this.#free + near.length * this.#radii.length);
    if (room > this.#steps.length) {
      const larger = new Int32Array(Math.min(this.#entries, 2 * room));
      larger.set(this.#steps);
      this.#steps = larger;
    }
    const [round, steps, table, finger, slack, seen] = [
      this.#round,
      this.#steps,
      this.#table,
      this.#finger,
      this.#slack,
      this.#seen,
    ];
    const [radii, firstFrom] = [this.#radii, this.#firstFrom];
    let least = this.#fresh[0];
    let best = -1;
    let count = 0;
    for (let e = 0, distance = 0; e < near.length && distance < firstFrom.length - 1; e++, distance++) {
      const size = firstFrom[distance];
      const radius = radii[size];
      for (let c = near[e]; c >= 0; c = near[++e]) {
        if (round[c] <= radius) continue;
        const wanted = (table[c] < 0 ? this.#open(c) : table[c]) + size;
        let value = slack[c];
        let at = finger[c];
        while (at < wanted) value += steps[++at];
        while (at > wanted) value -= steps[at--];
        finger[c] = at;
        slack[c] = value;
        seen[count++] = c;
        if (value > least) continue;
        least = value;
        best = c;
      }
    }
    this.#count = count;
    this.work += near.length + count + 20;
    this.centre = best < 0 ? near[0] : best;
    this.size = best < 0 ? 0 : finger[best] - table[best];
    while (best >= 0 && this.size + 1 < this.#sizes(best) && steps[table[best] + this.size + 1] === 0)
      this.size++;
    return least;
  }

  /** Takes a weight, of at most what `least` returned, from all those balls. */
  take(weight: number): void {
    const [steps, finger, slack, seen] = [this.#steps, this.#finger, this.#slack, this.#seen];
    for (let i = 0, count = this.#count; i < count; i++) {
      let at = finger[seen[i]];
      let owed = weight;
      slack[seen[i]] -= weight;
      for (; steps[at] < owed; steps[at--] = 0) owed -= steps[at];
      steps[at] -= owed;
    }
  }
}

/** Builds the subproblem in the graph's own distances, for radii below `rounds`. */
export function graphRelaxation(tree: LayeringTree, rounds: number, budget: Budget): Relaxation {
  const peeling = new Peeling(tree.graph, rounds, budget);
  const [slack, marks] = [new Slack(peeling.round), new CoreMarks(peeling)];
  const kept = new Map<number, Int32Array>();
  let numbers = 0;
  const centresNear = (v: number): Int32Array => {
    let near = kept.get(v);
    if (near) return near;
    near = peeling.centresNear(v, rounds - 1);
    numbers += near.length + 30;
    if (numbers < MAX_CACHED_CENTRES) kept.set(v, near);
    return near;
  };

  const solve = (wanted: Int32Array, whole: WholeMultipliers): Solution => {
    const [vertices, weights, centres, sizes]: number[][] = [[], [], [], []];
    slack.reset(whole);
    marks.clear();
    for (let i = 0; i < wanted.length; i++) {
      if (marks.has(wanted[i])) continue;
      const weight = slack.least(centresNear(wanted[i]));
      slack.take(weight);
      marks.markBall(slack.centre, whole.radii[slack.size]);
      vertices.push(wanted[i]);
      weights.push(weight);
      centres.push(slack.centre);
      sizes.push(slack.size);
      budget.spent += slack.work + marks.work;
      slack.work = marks.work = 0;
      if (budget.late) break;
    }
    const balls: Ball[] = [];
    marks.clear();
    for (let i = vertices.length - 1; i >= 0; i--) {
      if (marks.has(vertices[i])) continue;
      balls.push({ node: tree.nodeOf[centres[i]], size: sizes[i] });
      marks.markBall(centres[i], whole.radii[sizes[i]]);
    }
    budget.spent += 3 * wanted.length + (tree.graph.n >> 2) + 1000;
    return {
      cost: weights.reduce((sum, weight) => sum + weight, 0),
      balls,
      certificate: (prices) => ({
        kind: "weights",
        bound: prices.length + 1,
        vertices: vertices.filter((_, i) => weights[i] > 0),
        weights: weights.filter((weight) => weight > 0),
      }),
    };
  };
  return (wanted) => ({ width: () => 0, solve: (whole) => solve(wanted, whole) });
}
