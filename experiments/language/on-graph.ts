/** Works out the numbers that a claim needs on a graph at hand, and no others. For `census` and `hunt`. */
import { type Algorithm, type Context, obstacleTo, type Plan } from "../../algorithms/algorithm.ts";
import { type Facts, findFacts } from "../../algorithms/answer/bounds-of-graph.ts";
import { measure } from "../../algorithms/answer/measure-plan.ts";
import { shortestSchedule } from "../../algorithms/paper/exhaustive.ts";
import { ALGORITHM_NAMES, algorithmNamed } from "../../algorithms/registry.ts";
import { componentBound } from "../../algorithms/simple-bounds.ts";
import { burnRounds, simulate } from "../../algorithms/simulate.ts";
import { exact } from "../../algorithms/solver/exact.ts";
import { Budget } from "../../graph/budget.ts";
import type { Structure } from "../../graph/structure.ts";
import { bracket, type Range, type Value } from "./decide.ts";
import { cellIn, factOf, isFact, storedFact } from "./facts.ts";
import type { RowTerm, Term } from "./tree.ts";
import { type GraphWord, NO_SWEEP, type RunWord, type Scope } from "./words.ts";

/** Up to here, trying all schedules is faster than setting up `exact`. */
const EXHAUSTIVE_UP_TO = 24;

export interface Limits {
  /** For each search: steps, and seconds. */
  readonly work?: number;
  readonly seconds?: number;
}

type Cell = number | boolean | null | undefined;

/** What a text may name if its graphs come from no sweep: our algorithms, and these modules of the user's. */
export function scopeWith(modules: readonly { readonly name: string }[] = []): Scope {
  return { ...NO_SWEEP, algorithms: [...new Set([...ALGORITHM_NAMES, ...modules.map(({ name }) => name)])] };
}

export class GraphValues {
  readonly #structure: Structure;
  readonly #limits: Limits;
  readonly #modules: readonly Algorithm[];
  readonly #plans = new Map<string, Plan | undefined>();
  #facts?: Facts;
  #bracket?: Range;

  /** One of the user's `modules` wins over an algorithm of ours with the same name. */
  constructor(structure: Structure, limits: Limits, modules: readonly Algorithm[] = []) {
    this.#modules = modules;
    this.#structure = structure;
    this.#limits = limits;
  }

  #context(): Context {
    return { seed: 1, budget: new Budget(this.#limits.work, this.#limits.seconds), improved: () => {} };
  }

  #rounds(activators: readonly number[]): number {
    return burnRounds(this.#structure.graph, activators).reduce((a, b) => Math.max(a, b));
  }

  /** On b. */
  get bracket(): Range {
    const structure = this.#structure;
    if (this.#bracket) return this.#bracket;
    if (structure.graph.n <= EXHAUSTIVE_UP_TO) {
      const b = this.#rounds(shortestSchedule(structure.graph));
      this.#bracket = [b, b];
    } else {
      const { lowerBound, filledRounds } = measure(
        structure,
        exact,
        exact.plan(structure, this.#context()),
        componentBound(structure),
      );
      this.#bracket = [lowerBound, filledRounds];
    }
    return this.#bracket;
  }

  #ofGraph(word: Exclude<GraphWord, "b">): Cell {
    if (word === "lower_bound") return this.bracket[0];
    if (word === "upper_bound") return this.bracket[1];
    const { of } = storedFact(word);
    if (of) return of(this.#structure);
    this.#facts ??= findFacts(this.#structure);
    return cellIn(this.#facts, word);
  }

  #ofRun(word: RunWord, name: string): Cell {
    const algorithm = this.#modules.find((module) => module.name === name) ?? algorithmNamed(name);
    const structure = this.#structure;
    if (!this.#plans.has(algorithm.name))
      this.#plans.set(
        algorithm.name,
        obstacleTo(algorithm, structure) ? undefined : algorithm.plan(structure, this.#context()),
      );
    const plan = this.#plans.get(algorithm.name);
    if (!plan) return null;
    if (word === "rounds") return this.#rounds(plan.activators);
    if (word === "filled_rounds")
      return simulate(structure.graph, plan.activators, structure.packed).sequence.length;
    if (word === "guarantee") return algorithm.guarantee?.(structure, plan)?.rounds;
    return word === "guess" ? plan.guess : plan.activators.length;
  }

  /** The graph comes from no sweep, so it has no family, parameters or options. */
  of(term: Term): Value {
    const { word, algorithm } = term as RowTerm;
    if (word === "b") return bracket(...this.bracket);
    if (isFact(word)) {
      const range = factOf(word, this.#structure);
      return range && bracket(...range);
    }
    if (word === "family" || word === "parameter" || word === "option" || word === "seconds") return null;
    const value = algorithm === undefined ? this.#ofGraph(word) : this.#ofRun(word, algorithm);
    return value === null || value === undefined ? null : Number(value);
  }
}
