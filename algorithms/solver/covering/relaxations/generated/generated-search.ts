/**
 * Proves lower bounds by the linear relaxation with generated rows and columns. It needs no table of all balls, so it
 * bounds the root of the tree on graphs that are too large for one, and while the bracket is still wide.
 */
import type { Bracket, Strategy } from "../../../bracket.ts";
import type { WitnessTable } from "../../../witnesses/witnesses.ts";
import { Relaxation, type WholeWeights } from "./relaxation.ts";

/** New rows are looked for at most once in this many iterations. */
const ROW_INTERVAL = 2;
/** Progress is measured over the later half of the iterations, and over at least this many. */
const MIN_WINDOW = 20;
/** If the value of the game is above this, the iterations would hardly bring the capacity below 1. */
const NEARLY_COVERED = 0.99;
/** Until this many iterations have passed, a stalled search goes on if its own balls still fail to cover its witnesses. */
const MAX_PATIENCE = 400;

/**
 * Iterates until weights refute the relaxation's rounds, and returns them. It returns nothing once that looks out
 * of reach.
 */
function* refute(relaxation: Relaxation): Generator<void, WholeWeights | undefined> {
  const { game } = relaxation;
  /** Entry i is the least capacity of the first i iterations. A capacity below 1 refutes the rounds. */
  const least = [Infinity];
  for (let iteration = 1, nextRows = ROW_INTERVAL; ; iteration++) {
    const capacity = relaxation.improve();
    const refutation = capacity < 1 - 1e-6 ? relaxation.refutation() : undefined;
    if (refutation) return refutation;
    least.push(Math.min(least[iteration - 1], capacity));
    yield;

    // If the witnesses are as good as covered, only new ones can bring the game's value down.
    const value = game.coverage.reduce((sum, covered, i) => sum + covered * game.weights[i], 0);
    if (value > NEARLY_COVERED && iteration >= nextRows) {
      nextRows = iteration + ROW_INTERVAL;
      relaxation.addLeastCovered(Math.min(value, 1.1) - 0.1);
    }
    const window = Math.max(MIN_WINDOW, iteration >> 1);
    const stalled =
      iteration > window &&
      2 * (least[iteration - window] - least[iteration]) <= Math.abs(least[iteration] - 1) + 1e-6;
    if (stalled && (value > NEARLY_COVERED || iteration > MAX_PATIENCE)) return undefined;
  }
}

/** Raises the lower bound one round at a time, and ends at the first number of rounds that it cannot refute. */
export function* searchGeneratedWeights(bracket: Bracket, table: WitnessTable): Strategy {
  const tour = bracket.components.vertices;
  const relaxation = new Relaxation(bracket, table, tour);
  for (const vertex of [tour[tour.length - 1], ...table.vertices]) relaxation.addWitness(vertex);
  if (relaxation.game.witnesses.length === 0) return;
  for (; !bracket.closed; yield) {
    relaxation.extendTo(bracket.lower);
    const refutation = yield* refute(relaxation);
    if (!refutation) return;
    bracket.prove({ kind: "weights", bound: relaxation.rounds + 1, ...refutation }, relaxation.checkingWork);
  }
}
