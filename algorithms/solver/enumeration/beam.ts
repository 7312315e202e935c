/**
 * Beam search for a cover by one ball fewer than the best known. It places the balls from the largest down, and after each
 * keeps the few partial covers that leave the least uncovered. The beam widens after each failure. Where balls grow
 * quickly, moving a large one uncovers vertices all over the graph, so local search has no small steps to take.
 */
import type { Bracket, Strategy } from "../bracket.ts";
import type { Witness } from "../witnesses/witnesses.ts";
import { listBalls } from "./balls.ts";

/** The widest beam takes up to 200 MB. */
const MAX_WIDTH = 2 ** 16;
/** Failed beams then cost a third of the last one. */
const WIDENING = 4;
/** The work of making and sorting one choice. */
const CHOICE_WORK = 60;
/** A vertex weighs this and up to an eighth more at random, so that equal weights nearly always mean equal sets. */
const UNIT = 2 ** 17;

/** A partial cover, by its last ball. */
interface Choice {
  readonly centre: number;
  readonly before?: State;
  /** The weight that it leaves uncovered. */
  readonly left: number;
}

interface State extends Choice {
  uncovered: readonly number[];
}

/** The `width` best, one of each weight. */
function best(choices: Choice[], width: number): Choice[] {
  choices.sort((a, b) => a.left - b.left);
  return choices.filter(({ left }, i) => i === 0 || left > choices[i - 1].left).slice(0, width);
}

class Beam {
  readonly #bracket: Bracket;
  readonly #balls: readonly Witness[];
  readonly #weights: Int32Array;
  /** By centre. */
  readonly #gains: Int32Array;

  constructor(bracket: Bracket, balls: readonly Witness[]) {
    this.#bracket = bracket;
    this.#balls = balls;
    this.#weights = Int32Array.from(balls, () => UNIT + bracket.random.below(UNIT / 8));
    this.#gains = new Int32Array(balls.length);
  }

  /** Adds to `choices` each ball of this radius that leaves less than `worst`. */
  #extend(before: State, radius: number, worst: number, choices: Choice[]): void {
    const gains = this.#gains.fill(0);
    let steps = gains.length;
    for (const v of before.uncovered) {
      const { ball, ballSize } = this.#balls[v];
      const weight = this.#weights[v];
      for (let i = ballSize[radius] - 1; i >= 0; i--) gains[ball[i]] += weight;
      steps += ballSize[radius];
    }
    const least = Math.max(0, before.left - worst);
    const known = choices.length;
    for (let centre = 0; centre < gains.length; centre++)
      if (gains[centre] > least) choices.push({ centre, before, left: before.left - gains[centre] });
    this.#bracket.budget.spent += (steps >> 1) + CHOICE_WORK * (choices.length - known);
  }

  /** Offers the best that it finds with as many balls as it is given. */
  *run(rounds: number, width: number): Strategy {
    const all = this.#weights.reduce((sum, weight) => sum + weight, 0);
    let states: State[] = [{ centre: -1, left: all, uncovered: [...this.#balls.keys()] }];
    for (let radius = rounds - 1; radius >= 0 && states[0].left > 0; radius--) {
      let choices: Choice[] = [];
      let worst = all;
      for (const state of states) {
        this.#extend(state, radius, worst, choices);
        if (choices.length > 2 * width) {
          choices = best(choices, width);
          worst = choices[width - 1]?.left ?? worst;
        }
        yield;
        if (this.#bracket.upper <= rounds) return;
      }
      const parents = states;
      states = [];
      for (const { centre, before, left } of best(choices, width)) {
        const { distance } = this.#balls[centre];
        const { uncovered } = before as State;
        states.push({ centre, before, left, uncovered: uncovered.filter((v) => distance[v] > radius) });
        this.#bracket.budget.spent += 2 * uncovered.length;
        yield;
      }
      for (const parent of parents) parent.uncovered = [];
    }
    const activators: number[] = [];
    for (let state = states[0]; state.before; state = state.before) activators.unshift(state.centre);
    this.#bracket.offer(activators);
  }
}

export function* searchBeams(bracket: Bracket): Strategy {
  const balls = yield* listBalls(bracket);
  for (let width = 1; width <= MAX_WIDTH && !bracket.closed; ) {
    const { upper } = bracket;
    yield* new Beam(bracket, balls).run(upper - 1, width);
    if (bracket.upper === upper) width *= WIDENING;
  }
}
