/** Raises the lower bound as far as subgradient ascent takes it. */
import type { Bracket, Strategy } from "../../bracket.ts";
import type { Subproblem } from "../subproblem/subproblem.ts";
import { Multipliers, type StepRule } from "./multipliers.ts";

/** The checker's program takes about as many steps as a pass is wide. Beyond this, users would wait for it. */
const MAX_WIDTH = 2e9;
/** This many passes follow a refutation, to make the prices a better guide to the next number of rounds. */
const EXTRA_PASSES = 3;

export class Ascent {
  /** These are the best multipliers for the last number of rounds that was tried. */
  multipliers: Multipliers;
  /** The prices ask for about this many rounds, even if the bracket knows better. */
  estimate = 0;
  /** The prices have shown this lower bound, even if the proof was too large to hand in. */
  #bound = 1;
  readonly #bracket: Bracket;

  constructor(bracket: Bracket) {
    this.#bracket = bracket;
    this.multipliers = Multipliers.full(bracket.lower);
  }

  /** Returns the best ratio in at most this many passes. A ratio above 1 refutes these rounds. */
  *#attempt(
    subproblem: Subproblem,
    rounds: number,
    rule: StepRule,
    passes: number,
    allowance: number,
  ): Generator<void, number> {
    const width = subproblem.width(rounds);
    const multipliers = this.multipliers.resized(rounds);
    const tuning = multipliers.ascend(subproblem, rule, allowance);
    let best = 0;
    for (let left = passes; left > 0; left--) {
      const before = multipliers.copy();
      const { solution, ratio, prices } = tuning.next().value;
      this.#bracket.budget.spent += 80 * rounds;
      if (ratio > 1 && width <= MAX_WIDTH) this.#bracket.prove(solution.certificate(prices));
      if (ratio > 1) left = Math.min(left, EXTRA_PASSES + 1);
      if (ratio > best) [best, this.multipliers] = [ratio, before];
      yield;
    }
    if (best > 1) this.#bound = Math.max(this.#bound, rounds + 1);
    return best;
  }

  /** Tries more and more rounds, in jumps that the prices suggest, and halves back where a jump was too long. */
  *run(subproblem: Subproblem, rule: StepRule, passes: number, allowance: number): Strategy {
    const bracket = this.#bracket;
    const lower = (): number => Math.max(this.#bound, bracket.lower);
    for (let rounds = lower(), ceiling = Infinity; lower() < Math.min(ceiling, bracket.upper); ) {
      const ratio = yield* this.#attempt(subproblem, rounds, rule, passes, allowance);
      const { prices } = this.multipliers;
      const missing = ((1 - 1 / ratio) * prices.reduce((sum, price) => sum + price)) / prices[rounds - 1];
      this.estimate = rounds + missing;
      if (ratio <= 1) ceiling = rounds;
      const guess = rounds + Math.floor(ratio > 1 ? missing : Math.max(missing, (lower() - rounds) / 2));
      rounds = Math.max(lower(), Math.min(guess, ceiling - 1, bracket.upper - 1));
    }
  }
}
