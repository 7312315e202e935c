/** Counts graphs by burning number, and tests the conjecture and the paper's three guarantees on each. */
import type { Algorithm, Context } from "../../algorithms/algorithm.ts";
import { measure } from "../../algorithms/answer/measure-plan.ts";
import { ceilSqrt } from "../../algorithms/formulas.ts";
import { dense } from "../../algorithms/paper/dense.ts";
import { shortestSchedule } from "../../algorithms/paper/exhaustive.ts";
import { pathLength } from "../../algorithms/paper/path-length.ts";
import { treeLength } from "../../algorithms/paper/tree-length.ts";
import { componentBound } from "../../algorithms/simple-bounds.ts";
import { burnRounds } from "../../algorithms/simulate.ts";
import { exact } from "../../algorithms/solver/exact.ts";
import { Budget } from "../../graph/budget.ts";
import type { Graph } from "../../graph/graph.ts";
import { InputError } from "../../graph/input/errors.ts";
import { Structure } from "../../graph/structure.ts";

export interface Violation {
  readonly claim: string;
  count: number;
  /** The first graph that broke the claim, as its line of the input. */
  readonly example: string;
  /** True for Theorem 3.2 at d = 1. */
  readonly knownException: boolean;
}

export interface CensusResult {
  readonly graphs: number;
  /** The claims speak of connected graphs, and are tested on these only. */
  readonly connected: number;
  readonly counts: { n: number; burningNumber: number; count: number }[];
  readonly violations: Violation[];
}

/** Up to here, trying all schedules is faster than setting up `exact`. */
const EXHAUSTIVE_UP_TO = 24;
const CONJECTURE = "conjecture: b ≤ ⌈√n⌉";
const context = (seconds = Infinity): Context => ({
  seed: 1,
  budget: new Budget(Infinity, seconds),
  improved: () => {},
});

function roundsOf(graph: Graph, activators: readonly number[]): number {
  return burnRounds(graph, activators).reduce((a, b) => Math.max(a, b));
}

function burningNumber(structure: Structure, timeLimit: number): number {
  const { graph } = structure;
  if (graph.n <= EXHAUSTIVE_UP_TO) return roundsOf(graph, shortestSchedule(graph));
  const plan = exact.plan(structure, context(timeLimit));
  const { optimal, lowerBound, filledRounds } = measure(structure, exact, plan, componentBound(structure));
  if (optimal) return filledRounds;
  throw new InputError(`${timeLimit} s proved only ${lowerBound} ≤ b ≤ ${filledRounds}; raise --time-limit`);
}

export class Census {
  #graphs = 0;
  #connected = 0;
  readonly #counts = new Map<string, CensusResult["counts"][number]>();
  readonly #violations = new Map<string, Violation>();
  readonly #timeLimit: number;
  readonly #algorithms: readonly Algorithm[];

  /** `timeLimit` is in seconds a graph. */
  constructor(timeLimit: number, algorithms: readonly Algorithm[] = [dense, pathLength, treeLength]) {
    this.#timeLimit = timeLimit;
    this.#algorithms = algorithms;
  }

  add(graph: Graph, text: () => string): void {
    const structure = new Structure(graph);
    const b = burningNumber(structure, this.#timeLimit);
    const entry = this.#counts.get(`${graph.n} ${b}`) ?? { n: graph.n, burningNumber: b, count: 0 };
    this.#counts.set(`${graph.n} ${b}`, entry);
    entry.count++;
    this.#graphs++;
    if (!structure.connected) return;
    this.#connected++;

    const violated = (claim: string, knownException = false): void => {
      const violation = this.#violations.get(claim) ?? { claim, count: 0, example: text(), knownException };
      this.#violations.set(claim, violation);
      violation.count++;
    };
    if (b > ceilSqrt(graph.n)) violated(CONJECTURE);
    for (const algorithm of this.#algorithms) {
      const plan = algorithm.plan(structure, context());
      const guarantee = algorithm.guarantee?.(structure, plan);
      if (!guarantee || roundsOf(graph, plan.activators) <= guarantee.rounds) continue;
      const { knownException } = guarantee;
      violated(`${algorithm.name}: ${knownException ?? algorithm.summary}`, knownException !== undefined);
    }
  }

  get result(): CensusResult {
    const counts = [...this.#counts.values()].sort((a, b) => a.n - b.n || a.burningNumber - b.burningNumber);
    return {
      graphs: this.#graphs,
      connected: this.#connected,
      counts,
      violations: [...this.#violations.values()],
    };
  }
}
