import type { Budget } from "../../graph/budget.ts";
import type { Components } from "../../graph/components.ts";
import type { Graph } from "../../graph/graph.ts";
import { Random } from "../../graph/random.ts";
import { runToEnd, type Steps } from "../../graph/steps.ts";
import type { Structure } from "../../graph/structure.ts";
import { StaggeredSearch } from "../../graph/traversal/staggered.ts";
import type { Context, Plan } from "../algorithm.ts";
import { type Certificate, mapVertices } from "../check/certificate.ts";
import { hasParts } from "../check/claim.ts";
import { componentBound } from "../simple-bounds.ts";
import type { SubtreeTask, Team } from "../team.ts";
import { Lender } from "./lending.ts";

/** A way of working on a bracket. It yields after each short step, and ends when it has no more to give. */
export type Strategy = Generator<void, void>;

/** About a millisecond's work. */
const WORK_PER_STEP = 200_000;

/** lower ≤ b ≤ upper, with the proof of each: what all strategies work on together. */
export class Bracket {
  /** The packed copy. Strategies use its numbers throughout, and only `plan` has the original ones. */
  readonly graph: Graph;
  readonly components: Components;
  readonly budget: Budget;
  readonly random: Random;
  /** The last cover that was offered, as it burned. */
  readonly fire: StaggeredSearch;
  upper = Infinity;
  /** Has exactly `upper` entries. */
  activators: readonly number[] = [];
  certificate: Certificate;
  readonly team?: Team;
  /** On thread 0, the trees whose subtrees are shared. On a helper, the subtrees that it has yet to search. */
  readonly lender = new Lender();
  readonly tasks: SubtreeTask[] = [];
  readonly #improved: Context["improved"];
  readonly #original: Int32Array;
  readonly #checksInTime: boolean;
  /** The lower bound that thread 0 has published. */
  #publishedLower = 1;
  #nextPoll = Infinity;
  #deferred = 0;
  #nextYield = 0;

  constructor(structure: Structure, { budget, seed, improved, team, checksInTime = false }: Context) {
    const { graph, original } = structure.packed;
    this.graph = graph;
    this.components = { ...structure.components, vertices: original.map((_, v) => v) };
    this.#original = original;
    this.budget = budget;
    this.random = new Random("solver", seed, team?.threadIndex ?? 0);
    this.fire = new StaggeredSearch(graph);
    this.certificate = componentBound(structure);
    this.#improved = improved;
    this.team = team;
    this.#checksInTime = checksInTime;
  }

  get lower(): number {
    return Math.max(this.certificate.bound, this.#publishedLower);
  }

  get closed(): boolean {
    return this.lower >= this.upper;
  }

  get plan(): Plan {
    const original = (vertices: readonly number[]): number[] => vertices.map((v) => this.#original[v]);
    return { activators: original(this.activators), certificate: mapVertices(this.certificate, original) };
  }

  /** Keeps the activators if they are the best so far, and returns their rounds. −1 leaves a round idle. */
  offer(activators: ArrayLike<number>): number {
    const { steps, work, last } = this.fire.run(activators);
    this.budget.spent += work + this.graph.n;
    if (steps < this.upper) {
      this.activators = Array.from({ length: steps }, (_, i) => (activators[i] >= 0 ? activators[i] : last));
      this.upper = steps;
      this.#announce();
    }
    return steps;
  }

  /** As `offer`, for the centres of balls of radius 0, 1, … */
  offerCover(centres: ArrayLike<number>): number {
    return this.offer(Array.from(centres).reverse());
  }

  /** `checking` is about the work that the checker will need, if that is enough to keep a user waiting. */
  prove(certificate?: Certificate, checking = 0): void {
    if (!certificate || certificate.bound <= this.lower) return;
    const helpers = hasParts(certificate) ? (this.team?.helpers ?? 0) : 0;
    const perThread = checking / (1 + helpers);
    if (this.#checksInTime && !this.budget.hasTimeFor(perThread)) return;
    this.budget.keepBack(perThread);
    this.certificate = certificate;
    this.#announce();
  }

  #announce(): void {
    this.#improved(this.plan);
    this.team?.publish({ kind: "bounds", activators: this.activators, lower: this.lower });
  }

  /** From now on, it takes what the team finds. Asking for that is what starts the helpers. */
  joinTeam(): void {
    this.#nextPoll = 0;
  }

  #poll(): void {
    const { team } = this;
    if (!team || this.budget.spent < this.#nextPoll) return;
    this.#nextPoll = this.budget.spent + WORK_PER_STEP;
    for (const message of team.poll()) {
      if (message.kind === "subtree") this.tasks.push(message);
      else if (message.kind === "searched") this.lender.receive(message);
      else {
        if (message.activators.length < this.upper) this.offer(message.activators);
        if (team.threadIndex > 0) this.#publishedLower = Math.max(this.#publishedLower, message.lower);
      }
    }
    if (team.threadIndex === 0) this.lender.lend(team, this.lower);
  }

  /** Counts work that was not done against the share of the strategy whose turn it is, so that its next turn comes later. */
  defer(work: number): void {
    this.#deferred += work;
  }

  /** Strategies that take turns, with work in the given proportions. One that ends leaves its share to the others. */
  *share(shares: readonly (readonly [Strategy, number])[]): Strategy {
    const running = shares.map(([strategy, share]) => ({ strategy, share, spent: 0 }));
    for (; running.length > 0; yield) {
      const turn = running.reduce((a, b) => (b.spent / b.share < a.spent / a.share ? b : a));
      const [before, gap] = [this.budget.spent++, this.upper - this.lower];
      if (turn.strategy.next().done) running.splice(running.indexOf(turn), 1);
      turn.spent += this.budget.spent - before + this.#deferred;
      this.#deferred = 0;
      // What has just narrowed the bracket is likely to do so again.
      if (this.upper - this.lower < gap) turn.spent *= 0.75;
    }
  }

  /** Runs a strategy for `most` work, or until the bracket closes. */
  work(strategy: Strategy, most = Infinity): void {
    runToEnd(this.workInSteps(strategy, most));
  }

  *workInSteps(strategy: Strategy, most = Infinity): Steps<void> {
    const end = this.budget.spent + most;
    for (let done = false; !done && !this.closed && this.budget.spent < end && !this.budget.exhausted; ) {
      this.budget.spent++;
      done = Boolean(strategy.next().done);
      this.#poll();
      if (this.budget.spent < this.#nextYield) continue;
      this.#nextYield = this.budget.spent + WORK_PER_STEP;
      yield;
    }
  }
}
