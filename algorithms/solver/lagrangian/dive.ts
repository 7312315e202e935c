/**
 * Finds covers by diving. A stage tunes the prices of the radii left, on the vertices left, for a few passes. It then
 * fixes the balls that kept appearing and that finish their subtrees. If the prices show that the radii left cannot do,
 * the first dive adds a round. Later dives go back instead: by 1, 2, 1, 4, 1, 2, 1, 8, … stages.
 */
import type { Bracket, Strategy } from "../bracket.ts";
import { type Multipliers, WARM } from "./dual/multipliers.ts";
import type { LayeringTree } from "./layering-tree.ts";
import type { Placer } from "./placer.ts";
import type { Relaxation, Solution, WholeMultipliers } from "./subproblem/subproblem.ts";

export interface DiveOptions {
  readonly tree: LayeringTree;
  readonly placer: Placer;
  readonly relaxation: Relaxation;
  /** This relaxation keeps the prices in tune while `relaxation` sees only windows. */
  readonly guide: Relaxation;
  /** A stage solves the subproblem this many times. */
  readonly passes: number;
  /** This is true if the prices are those of a layering tree that differs from the graph. */
  readonly lossy: boolean;
  /** Radii are taken in groups once the `width` of a pass would exceed this. */
  readonly allowance: number;
  /** Windows are used only where the vertices left times the largest radius exceed this. */
  readonly view: number;
}

interface Stage {
  readonly wanted: Int32Array;
  readonly multipliers: Multipliers;
  /** Entry r is the centre of the ball of radius r, or −1 if that is still to be placed. */
  readonly centres: number[];
  /** Earlier dives fixed these balls first at this stage. */
  readonly tried: Set<number>;
  /** This many radii were left when the prices were last tuned on all uncovered vertices. */
  readonly tunedAt: number;
}

interface Choice {
  readonly key: number;
  readonly node: number;
  readonly radius: number;
  /** The choice stands for the group of unplaced radii that begins with this one. */
  readonly from: number;
  seen: number;
}

/** A ball that appears in this share of a stage's passes is fixed along with the best. */
const MIN_FIXING_FREQUENCY = 0.75;
/** This many of the best balls are compared for what they lose between the tree and the graph. */
const COMPARED_BALLS = 8;

/** A window is this many of the largest radius deep. Balls are taken from below the upper two. */
const WINDOW = 5;
/** The last balls must fit each other, so this many are placed without a window. */
const BALLS_WITHOUT_WINDOW = 20;
/** Prices are perturbed by up to this fraction, which breaks ties so that no two dives are the same. */
const JITTER = 0.002;

function choicesOf({ radii }: WholeMultipliers, solution: Solution, nodes: number): Choice[] {
  return solution.balls.map(({ node, size }) => ({
    key: radii[size] * nodes + node,
    node,
    radius: radii[size],
    from: size === 0 ? 0 : radii[size - 1] + 1,
    seen: 0,
  }));
}

export class Dive {
  readonly #bracket: Bracket;
  readonly #options: DiveOptions;

  constructor(bracket: Bracket, options: DiveOptions) {
    this.#bracket = bracket;
    this.#options = options;
  }

  #first(multipliers: Multipliers): Stage {
    this.#options.placer.covered.clear();
    return {
      wanted: this.#options.tree.deepestFirst,
      multipliers,
      centres: multipliers.radii.map(() => -1),
      tried: new Set(),
      tunedAt: multipliers.radii.length,
    };
  }

  /**
   * Fixes the largest radius that the choice's group has left. Returns false if it has none, or nothing is left to
   * cover.
   */
  #fix(
    { multipliers, centres }: Pick<Stage, "multipliers" | "centres">,
    { node, radius, from }: Choice,
  ): boolean {
    const { placer } = this.#options;
    const index = multipliers.radii.findLastIndex((own) => own <= radius);
    const own = multipliers.radii[index] ?? -1;
    const centre = own < from ? -1 : placer.centreFor(node, own);
    if (centre < 0) return false;
    this.#mark(centre, own);
    centres[own] = centre;
    multipliers.remove(index);
    return true;
  }

  #mark(centre: number, radius: number): void {
    const { covered } = this.#options.placer;
    covered.work = 0;
    covered.markBall(centre, radius);
    this.#bracket.budget.spent += covered.work;
  }

  /** Ranks the balls that finish their subtrees. Frequent and large ones come first, and those tried before come last. */
  #ranked({ tried }: Stage, wanted: Int32Array, covers: readonly Choice[][]): Choice[] {
    const { placer, lossy } = this.#options;
    const height = placer.heights(wanted);
    const seen = new Map<number, Choice>();
    for (const choice of covers.flat()) {
      if (!seen.has(choice.key)) seen.set(choice.key, choice);
      (seen.get(choice.key) as Choice).seen++;
    }
    const score = (choice: Choice): number =>
      (choice.seen * (choice.radius + 1)) /
      (tried.has(choice.key) ? 1e6 * (1 + this.#bracket.random.fraction()) : 1);
    const ranked = [...seen.values()]
      .filter(({ node, radius }) => height[node] <= radius)
      .map((choice) => ({ choice, score: score(choice), loss: 0 }))
      .sort((a, b) => b.score - a.score);
    if (!lossy) return ranked.map(({ choice }) => choice);
    const best = ranked.slice(0, COMPARED_BALLS);
    for (const entry of best) entry.loss = placer.loss(entry.choice.node, entry.choice.radius);
    return best.sort((a, b) => a.loss - b.loss).map(({ choice }) => choice);
  }

  /** Tunes the stage's prices. Returns the covers that it saw, or undefined if the prices refute the stage. */
  *#ascend({ wanted, multipliers }: Stage, relaxation: Relaxation): Generator<void, Choice[][] | undefined> {
    const { tree, passes, allowance } = this.#options;
    const subproblem = relaxation(wanted);
    multipliers.jitter(this.#bracket.random, JITTER);
    const tuning = multipliers.ascend(subproblem, WARM, allowance);
    const covers: Choice[][] = [];
    while (covers.length < passes) {
      const { whole, solution, ratio } = tuning.next().value;
      this.#bracket.budget.spent += 60 * multipliers.radii.length;
      yield;
      if (ratio > 1) return undefined;
      covers.push(choicesOf(whole, solution, tree.parent.length));
    }
    return covers;
  }

  /** On a long graph, the deepest balls depend on the rest through the prices alone. This is the part that they see. */
  #window({ wanted, multipliers }: Stage): { part: Int32Array; from: number } | undefined {
    const { tree, placer } = this.#options;
    if (
      multipliers.radii.length <= BALLS_WITHOUT_WINDOW ||
      wanted.length * multipliers.largest <= this.#options.view
    )
      return undefined;
    const top = tree.ancestor(tree.nodeOf[wanted[0]], WINDOW * multipliers.largest);
    const part = placer.under(top, wanted);
    const from = tree.parent[top] < 0 ? 0 : tree.depth[top] + 2 * multipliers.largest;
    return 3 * part.length <= wanted.length ? { part, from } : undefined;
  }

  /** Returns the next stage, or undefined if the prices refute this one. */
  *#advance(stage: Stage): Generator<void, Stage | undefined> {
    const { tree, placer, relaxation, guide, lossy, passes } = this.#options;
    const { wanted, multipliers, tried } = stage;
    const { length } = multipliers.radii;
    if (length === 0) return undefined;
    const window = this.#window(stage);
    const due = !window || length < 0.9 * stage.tunedAt;
    let covers = due ? yield* this.#ascend(stage, window ? guide : relaxation) : [];
    if (!covers) return undefined;
    if (window) {
      const subproblem = relaxation(window.part);
      covers = Array.from({ length: lossy ? passes : 1 }, () => {
        const whole = multipliers.smoothed().jitter(this.#bracket.random, JITTER).whole;
        const choices = choicesOf(whole, subproblem.solve(whole), tree.parent.length);
        return choices.filter(({ node }) => tree.depth[node] >= window.from);
      });
      this.#bracket.budget.spent += covers.length * length * (20 + length / 4);
      yield;
    }

    const next = { multipliers: multipliers.copy(), centres: [...stage.centres] };
    const fixed = (): number => length - next.multipliers.radii.length;
    const last = covers[covers.length - 1];
    const fresh = tried.size === 0;
    // Where radii go in groups, there are too many for a stage each. They are taken from one cover, leaves first.
    if (
      !window &&
      last.some(({ from, radius }) => multipliers.radii.some((own) => own >= from && own < radius))
    )
      for (const choice of last.toSorted((a, b) => b.node - a.node))
        if (16 * fixed() > length || !this.#fix(next, choice)) break;
    for (const choice of fixed() > 0 ? [] : this.#ranked(stage, window?.part ?? wanted, covers)) {
      if (fixed() > 0 && !(fresh && choice.seen >= MIN_FIXING_FREQUENCY * covers.length)) continue;
      if (this.#fix(next, choice) && fixed() === 1) tried.add(choice.key);
    }
    if (fixed() === 0)
      this.#fix(next, { key: 0, node: tree.nodeOf[wanted[0]], radius: Infinity, from: 0, seen: 0 });
    this.#bracket.budget.spent += 2000;
    return {
      ...next,
      wanted: placer.uncovered(wanted),
      tried: new Set(),
      tunedAt: due ? length : stage.tunedAt,
    };
  }

  /** Dives once, and adds rounds as it needs them. */
  *grow(multipliers: Multipliers): Strategy {
    const bracket = this.#bracket;
    let stage = this.#first(multipliers);
    while (stage.wanted.length > 0 && stage.centres.length < bracket.upper) {
      const next = yield* this.#advance(stage);
      if (next) stage = next;
      else {
        // A round more can also go to all the balls so far, as one more step each.
        if (stage.multipliers.radii.length === 0) bracket.offerCover(stage.centres);
        stage.multipliers.add(stage.centres.push(-1) - 1);
      }
    }
    if (stage.wanted.length === 0) bracket.offerCover(stage.centres);
  }

  /**
   * Dives for a cover by just these radii, until there is one, or until it has gone back to the top, or until it has
   * priced `patience` times as many vertices as it had at its first failure.
   */
  *persist(multipliers: Multipliers, patience = Infinity): Strategy {
    const bracket = this.#bracket;
    const stages = [this.#first(multipliers)];
    let [effort, most] = [0, Infinity];
    for (let failures = 0; stages.length > 0 && multipliers.radii.length < bracket.upper && effort < most; ) {
      effort += stages[stages.length - 1].wanted.length;
      const next = yield* this.#advance(stages[stages.length - 1]);
      if (next?.wanted.length === 0) bracket.offerCover(next.centres);
      else if (next) stages.push(next);
      else {
        if (failures++ === 0) most = patience * effort;
        stages.length = Math.max(0, stages.length - (failures & -failures));
        this.#options.placer.covered.clear();
        for (const [radius, centre] of stages.at(-1)?.centres.entries() ?? [])
          if (centre >= 0) this.#mark(centre, radius);
      }
    }
  }
}
