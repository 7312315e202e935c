/**
 * Rules out k rounds by weights (the linear program), and where those fall short, by cases: either the ball of
 * some radius holds some witness, or it does not. A case ends when weights refute it. A case whose shares are
 * all whole is a cover, which burns the graph or shows a new witness.
 */
import type { Certificate, Step } from "../../check/certificate.ts";
import type { Bracket, Strategy } from "../bracket.ts";
import type { WitnessTable } from "../witnesses.ts";
import { type Game, TUNE } from "./game.ts";
import { Relaxation, type WholeWeights } from "./relaxation.ts";

interface Split {
  readonly radius: number;
  readonly vertex: number;
}

/** A certificate with more weights than this is given up, since it would be too large to store. */
const MOST_NUMBERS = 4e6;

/** The radius whose balls disagree on the most weight, and the heaviest witness that they disagree on. */
function chooseSplit({ balls, weights }: Game): Split | undefined {
  let best: Split | undefined;
  let bestDoubt = 1e-7;
  for (const [radius, own] of balls.entries()) {
    const held = new Float64Array(weights.length);
    for (const { members, share } of own) for (const i of members) held[i] += share;
    const doubts = held.map((share, i) => (weights[i] + 1e-4 / weights.length) * share * (1 - share));
    const doubt = doubts.reduce((a, b) => a + b);
    if (doubt <= bestDoubt) continue;
    const balance = doubts.map((value, i) => value * held[i] * (1 - held[i]));
    best = { radius, vertex: balance.indexOf(balance.reduce((a, b) => Math.max(a, b))) };
    bestDoubt = doubt;
  }
  return best;
}

/** Plays until weights refute the current case, or until that looks out of reach. */
function* settle(relaxation: Relaxation, root: boolean): Generator<void, WholeWeights | undefined> {
  const { game } = relaxation;
  let best = Infinity;
  let sinceRows = 0;
  const history: number[] = [];
  for (let round = 1; ; round++) {
    const value = relaxation.improve();
    const refutation = value < 1 - 1e-6 ? relaxation.refutation() : undefined;
    if (refutation) return refutation;
    best = Math.min(best, value);
    history.push(best);
    const floor = game.coverage.reduce((a, b) => Math.min(a, b), Infinity);
    const mean = game.coverage.reduce((sum, covered, i) => sum + covered * game.weights[i], 0);
    if (process.env.DBG) console.log(relaxation.rounds, round, value.toFixed(4), mean.toFixed(4), floor.toFixed(4), game.witnesses.length, game.balls.flat().length);
    yield;
    sinceRows++;
    const window = root ? Math.max(TUNE.rootWindow ?? 20, round >> 1) : (TUNE.window ?? 3);
    const stalled = round > window && (history[round - 1 - window] - best) * (TUNE.hope ?? 2) < best - 1;
    if (mean > 1 && sinceRows >= (root ? 2 : TUNE.sep)) {
      sinceRows = 0;
      relaxation.addLeastCovered(root ? Math.min(mean, 1.1) - 0.1 : (TUNE.level ?? 0.7));
    }
    if (stalled) return undefined;
  }
}

function certificateOf(game: Game, steps: readonly Step[]): Certificate {
  const bound = game.balls.length + 1;
  const used = [...new Set(steps.flatMap((step) => ("radius" in step ? [step.vertex] : step.support)))];
  const vertices = used.map((i) => game.witnesses[i].vertex);
  if ("weights" in steps[0]) return { kind: "weights", bound, vertices, weights: steps[0].weights };
  const index = new Map(used.map((old, i) => [old, i]));
  const renumber = (i: number): number => index.get(i) as number;
  const renumbered = steps.map((step) =>
    "radius" in step ? { ...step, vertex: renumber(step.vertex) } : { ...step, support: step.support.map(renumber) },
  );
  return { kind: "cases", bound, vertices, steps: renumbered };
}

/** Returns false if it gave up. */
function* refute(bracket: Bracket, relaxation: Relaxation): Generator<void, boolean> {
  const { game, rounds } = relaxation;
  const steps: Step[] = [];
  const path: (Split & { holds: boolean })[] = [];
  for (let numbers = 0; bracket.lower === rounds; ) {
    const refutation = yield* settle(relaxation, path.length === 0);
    if (!refutation) {
      const split = chooseSplit(game);
      if (split) {
        steps.push(split);
        path.push({ ...split, holds: true });
        relaxation.condition(split.radius, split.vertex, true, 1);
      } else if (bracket.offerCover(relaxation.likeliestCover()) > rounds) {
        if (!game.has(bracket.fire.last) && !relaxation.addWitness(bracket.fire.last)) return false;
      }
      continue;
    }
    steps.push(refutation);
    numbers += refutation.weights.length;
    if (numbers > MOST_NUMBERS) return false;
    for (let last = path.pop(); last; last = path.pop()) {
      relaxation.condition(last.radius, last.vertex, last.holds, -1);
      if (!last.holds) continue;
      path.push({ ...last, holds: false });
      relaxation.condition(last.radius, last.vertex, false, 1);
      break;
    }
    if (path.length === 0) bracket.prove(certificateOf(game, steps));
    yield;
  }
  return true;
}

export function* searchCases(bracket: Bracket, table: WitnessTable, tour: Int32Array): Strategy {
  const relaxation = new Relaxation(bracket, table, tour);
  for (const vertex of [tour[tour.length - 1], ...table.vertices]) relaxation.addWitness(vertex);
  if (relaxation.game.witnesses.length === 0) return;
  do relaxation.reset(bracket.lower);
  while ((yield* refute(bracket, relaxation)) && !bracket.closed);
}
