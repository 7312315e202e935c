/**
 * Rules out k rounds by weights (the linear program), and where those fall short, by cases: either the ball of
 * some radius holds some witness, or it does not. A case ends when weights refute it. A case whose shares are
 * all whole is a cover, which burns the graph or shows a new witness. Before the first case, the graph's symmetries
 * confine the largest ball to one centre of each orbit.
 */
import type { Certificate, Step } from "../../../../check/certificate.ts";
import type { Bracket, Strategy } from "../../../bracket.ts";
import { findSymmetries, type Symmetries } from "../../../symmetry/automorphisms.ts";
import type { WitnessTable } from "../../../witnesses/witnesses.ts";
import type { Game, Snapshot } from "./game.ts";
import { Relaxation, type WholeWeights } from "./relaxation.ts";
import { chooseSplit, type Split } from "./split.ts";

/** A certificate with more weights than this is given up, since it would be too large to store. */
const MOST_NUMBERS = 4e6;
/** A certificate that uses symmetries lists all vertices. */
const MOST_MAPPED = 100_000;

/** Plays until weights refute the current case, or until that looks out of reach. */
function* settle(relaxation: Relaxation, root: boolean): Generator<void, WholeWeights | undefined> {
  const { game } = relaxation;
  /** The least capacity so far, after each round. Below 1 it refutes. */
  const least = [Infinity];
  for (let round = 1, nextWitnesses = root ? 2 : 4; ; round++) {
    const capacity = relaxation.improve();
    const refutation = capacity < 1 - 1e-6 ? relaxation.refutation() : undefined;
    if (refutation) return refutation;
    least.push(Math.min(least[round - 1], capacity));
    yield;

    // The score within the game. Above 1, its witnesses are covered, and only new ones can bring it down.
    const score = game.coverage.reduce((sum, covered, i) => sum + covered * game.weights[i], 0);
    if (score > 1 && round >= nextWitnesses) {
      nextWitnesses = round + (root ? 2 : 4);
      relaxation.addLeastCovered(root ? Math.min(score, 1.1) - 0.1 : 0.7);
    }
    const window = root ? Math.max(20, round >> 1) : 4;
    const stalled =
      round > window && 2 * (least[round - window] - least[round]) <= Math.abs(least[round] - 1) + 1e-6;
    if (stalled && (score > 0.995 || round > (root ? 400 : 40))) return undefined;
  }
}

function certificateOf(game: Game, steps: readonly Step[], symmetries?: Symmetries): Certificate {
  const bound = game.balls.length + 1;
  const used = steps.flatMap((step) => ("radius" in step ? [step.vertex] : step.support));
  const vertices = [...(symmetries?.maps[0].keys() ?? new Set(used.map((i) => game.witnesses[i].vertex)))];
  if ("weights" in steps[0] && !symmetries)
    return { kind: "weights", bound, vertices, weights: steps[0].weights };
  const index = new Map(vertices.map((vertex, i) => [vertex, i]));
  const renumber = (i: number): number => index.get(game.witnesses[i].vertex) as number;
  const renumbered = steps.map((step) =>
    "radius" in step
      ? { ...step, vertex: renumber(step.vertex) }
      : { ...step, support: step.support.map(renumber) },
  );
  const symmetry = symmetries && {
    symmetry: { maps: symmetries.maps.map((map) => [...map]), centres: symmetries.centres },
  };
  return { kind: "cases", bound, vertices, steps: renumbered, ...symmetry };
}

/** Returns false if it gave up. */
function* refute(bracket: Bracket, relaxation: Relaxation): Generator<void, boolean> {
  const { game, rounds } = relaxation;
  const steps: Step[] = [];
  const path: (Split & { holds: boolean; before: Snapshot })[] = [];
  let symmetries: Symmetries | undefined;
  for (let numbers = 0, looked = false; bracket.lower === rounds; ) {
    const refutation = yield* settle(relaxation, path.length === 0);
    if (!refutation && !looked) {
      looked = true;
      if (bracket.graph.n <= MOST_MAPPED) symmetries = yield* findSymmetries(bracket.graph, bracket.budget);
      if (symmetries) {
        relaxation.confine(symmetries.centres);
        continue;
      }
    }
    if (!refutation) {
      const split = chooseSplit(game, bracket.budget);
      if (split) {
        steps.push(split);
        path.push({ ...split, holds: true, before: game.snapshot() });
        relaxation.condition(split.radius, split.vertex, true, 1);
      } else if (bracket.offerCover(relaxation.likeliestCover()) > rounds) {
        const { last } = bracket.fire;
        if (!game.has(last) && !relaxation.addWitness(last)) return false;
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
      game.restore(last.before);
      relaxation.condition(last.radius, last.vertex, false, 1);
      break;
    }
    if (path.length === 0) bracket.prove(certificateOf(game, steps, symmetries));
    yield;
  }
  return true;
}

export function* searchCases(bracket: Bracket, table: WitnessTable): Strategy {
  const tour = bracket.components.vertices;
  const relaxation = new Relaxation(bracket, table, tour);
  for (const vertex of [tour[tour.length - 1], ...table.vertices]) relaxation.addWitness(vertex);
  if (relaxation.game.witnesses.length === 0) return;
  do relaxation.reset(bracket.lower);
  while ((yield* refute(bracket, relaxation)) && !bracket.closed);
}
