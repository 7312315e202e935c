/**
 * Local search with weights, for a cover by one ball fewer than the best known. The weighting is that of Morris's
 * breakout method (1993), as Gao, Yao, Weise and Li (2015) use it for set cover.
 *
 * A step takes a random uncovered witness, and makes the move that covers it and gains the most weight. The radii that
 * moved then rest for a few steps, and every witness still uncovered gains weight. Once all are covered, the vertices
 * that burn last become witnesses.
 */
import type { Bracket, Strategy } from "../bracket.ts";
import { BLOCK, Cover, MARGIN, MAX_CLOSENESS } from "./cover.ts";
import { Incumbent } from "./incumbent.ts";
import { Moves } from "./moves.ts";

const WITNESSES_AT_ONCE = 48;
/** Weights are halved after this many steps, which keeps their sums within 32 bits. */
const WEIGHT_DECAY_INTERVAL = 10_000;
/** It starts afresh after 1, 2, 1, 4, … times this many steps. On grids, a third of it was too few to settle down. */
const RESTART_INTERVAL = 60_000;
/** One block of witnesses must fit in memory. */
const MAX_VERTICES = 1e7;

/** Adds the vertices that burn last under the cover just offered, all too late, and no two close together. */
function* addLateWitnesses({ fire, graph, budget }: Bracket, cover: Cover): Strategy {
  const rounds = cover.centres.length;
  const late: number[] = [];
  for (let v = 0; fire.reached < graph.n && v < graph.n; v++) if (fire.distance[v] < 0) late.push(v);
  for (let at = fire.reached - 1; fire.distance[fire.order[at]] > rounds; at--) late.push(fire.order[at]);
  const added: number[] = [];
  for (
    let i = 0;
    i < late.length && added.length < WITNESSES_AT_ONCE;
    i++, budget.spent += 2 + added.length
  ) {
    if (added.some((w) => cover.closeness[late[i] * BLOCK + cover.column[w]] >= MAX_CLOSENESS - rounds / 2))
      continue;
    added.push(cover.addWitness(late[i]));
    yield;
  }
}

export function* searchCovers(bracket: Bracket): Strategy {
  if (bracket.upper + MARGIN >= MAX_CLOSENESS || bracket.graph.n > MAX_VERTICES) return;
  const { random } = bracket;
  const cover = new Cover(bracket);
  const moves = new Moves(bracket, cover);
  for (let step = 0; !bracket.closed; ) {
    const rounds = bracket.upper - 1;
    cover.restart(bracket.activators.slice(0, rounds).reverse());
    const radii = [...cover.centres.keys()];
    const tabuUntil = radii.map(() => 0);
    let [restarts, restartAt] = [1, step + RESTART_INTERVAL];
    let incumbent = new Incumbent();
    for (; bracket.upper > rounds; yield) {
      cover.penalise();
      if (cover.uncovered.length === 0) {
        if (bracket.offerCover(cover.centres) > rounds) yield* addLateWitnesses(bracket, cover);
        continue;
      }
      if (++step % WEIGHT_DECAY_INTERVAL === 0) {
        cover.weight.set(cover.weight.map((weight) => 1 + (weight >> 1)));
        cover.restart(cover.centres);
      }
      if (step === restartAt) {
        restarts++;
        restartAt += RESTART_INTERVAL * (restarts & -restarts);
        cover.weight.fill(1);
        cover.restart(radii.map(() => random.below(bracket.graph.n)));
        incumbent = new Incumbent();
        continue;
      }
      const better = incumbent.afterStep(cover);
      if (better) {
        cover.restart(better);
        continue;
      }
      const target = cover.uncovered[random.below(cover.uncovered.length)];
      const move = moves.best(
        target,
        radii.filter((radius) => tabuUntil[radius] <= step),
      );
      if (!move) continue;
      const { radius, centre, partner, partnerCentre } = move;
      if (partner >= 0) cover.move(partner, partnerCentre);
      cover.move(radius, centre);
      for (const moved of partner >= 0 ? [radius, partner] : [radius])
        tabuUntil[moved] = step + Math.min(rounds, 2 + random.below(3));
    }
  }
}
