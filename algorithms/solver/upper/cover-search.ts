/**
 * Local search with weights, for a cover by one ball fewer than the best known.
 *
 * It holds one centre for each radius. A step takes a random uncovered witness, and makes the move of one
 * centre that covers it and gains the most weight; that centre then rests for a few steps, and every witness
 * still uncovered gains weight. Once all are covered, the vertices that burn last become witnesses.
 */
import type { Bracket, Strategy } from "../bracket.ts";
import type { Witness, WitnessTable } from "../witnesses.ts";
import { Candidates } from "./candidates.ts";

const WITNESSES_AT_ONCE = 24;
/** Weights are halved after this many steps, which keeps their sums within 32 bits. */
const FADE_EVERY = 10_000;

class Cover {
  /** By radius. */
  readonly centres: number[];
  readonly #bracket: Bracket;
  readonly #witnesses: Witness[] = [];
  readonly #weight: number[] = [];
  /** For each witness, how many balls hold it, and the sum of their radii: the radius, if there is one ball. */
  readonly #holders: number[] = [];
  readonly #radiusSum: number[] = [];
  /** The step from which each radius may move again. */
  readonly #restsUntil: number[];
  readonly #candidates: Candidates;
  #step = 0;

  constructor(bracket: Bracket, centres: number[]) {
    this.#bracket = bracket;
    this.centres = centres;
    this.#restsUntil = centres.map(() => 0);
    this.#candidates = new Candidates(bracket.graph.n);
  }

  add(witness: Witness): void {
    const radii = this.centres.flatMap((centre, radius) =>
      witness.distance[centre] <= radius ? [radius] : [],
    );
    this.#witnesses.push(witness);
    this.#weight.push(1);
    this.#bracket.budget.spent += 10 * this.centres.length;
    this.#holders.push(radii.length);
    this.#radiusSum.push(radii.reduce((sum, radius) => sum + radius, 0));
  }

  /** Returns false, and does nothing, if every witness is covered. */
  step(): boolean {
    const { random, budget } = this.#bracket;
    const uncovered: number[] = [];
    for (let i = 0; i < this.#holders.length; i++) if (this.#holders[i] === 0) uncovered.push(i);
    if (uncovered.length === 0) return false;
    this.#step++;
    const { radius, centre } = this.#bestMove(
      this.#witnesses[uncovered[random.below(uncovered.length)]],
      uncovered,
    );
    const from = this.centres[radius];
    for (let i = 0; i < this.#witnesses.length; i++) {
      const { distance } = this.#witnesses[i];
      const change = (distance[centre] <= radius ? 1 : 0) - (distance[from] <= radius ? 1 : 0);
      this.#holders[i] += change;
      this.#radiusSum[i] += change * radius;
      if (this.#holders[i] === 0) this.#weight[i]++;
    }
    this.centres[radius] = centre;
    this.#restsUntil[radius] = this.#step + Math.min(this.centres.length, 2 + random.below(5));
    if (this.#step % FADE_EVERY === 0)
      for (let i = 0; i < this.#weight.length; i++) this.#weight[i] = 1 + (this.#weight[i] >> 1);
    budget.spent += 8 * this.#witnesses.length + 100;
    return true;
  }

  #bestMove(target: Witness, uncovered: readonly number[]): { radius: number; centre: number } {
    const { random, budget } = this.#bracket;
    const witnesses = this.#witnesses;
    const weight = this.#weight;
    const candidates = this.#candidates;
    const { ball, ballSize } = target;
    const rounds = this.centres.length;

    // What a ball would lose by moving, and the witnesses near enough to be held together with the target.
    const loss = new Array<number>(rounds).fill(0);
    const near: number[][] = this.centres.map(() => []);
    for (let i = 0; i < witnesses.length; i++) {
      if (this.#holders[i] !== 1) continue;
      const radius = this.#radiusSum[i];
      loss[radius] += weight[i];
      if (target.distance[witnesses[i].vertex] <= 2 * radius) near[radius].push(i);
    }
    const options = [];
    for (let radius = 0; radius < rounds; radius++) {
      if (this.#restsUntil[radius] > this.#step) continue;
      for (const i of uncovered) {
        if (witnesses[i] !== target && target.distance[witnesses[i].vertex] <= 2 * radius)
          near[radius].push(i);
      }
      options.push({ radius, most: near[radius].reduce((sum, i) => sum + weight[i], -loss[radius]) });
    }

    let best = { radius: rounds - 1, centre: target.vertex };
    // Any ball can move onto the target itself, and then loses no more than it holds alone.
    let bestGain = options.reduce((most, { radius }) => Math.max(most, -loss[radius]), -Infinity);
    let ties = 0;
    for (const { radius, most } of options.sort((a, b) => b.most - a.most || a.radius - b.radius)) {
      if (most < bestGain) break;
      candidates.start(ball, ballSize[radius]);
      for (const i of near[radius].sort((a, b) => weight[b] - weight[a])) {
        budget.spent += 2 * candidates.count + 10;
        if (!candidates.charge(witnesses[i].distance, radius, weight[i], most - bestGain)) break;
      }
      budget.spent += ballSize[radius] + 20;
      if (candidates.count === 0) continue;
      const gain = most - candidates.keepBest();
      if (gain > bestGain) [bestGain, ties] = [gain, 0];
      if (random.below(++ties) === 0)
        best = { radius, centre: candidates.centres[random.below(candidates.count)] };
    }
    budget.spent += rounds * (uncovered.length + 40);
    return best;
  }
}

/** The vertices that burn last under the cover just offered, all too late, and no two close together. */
function lateWitnesses({ fire, graph }: Bracket, table: WitnessTable, rounds: number): Witness[] {
  const found: Witness[] = [];
  const consider = (vertex: number): boolean => {
    if (found.some(({ distance }) => distance[vertex] <= rounds)) return true;
    const witness = table.get(vertex);
    return witness !== undefined && found.push(witness) < WITNESSES_AT_ONCE;
  };
  for (let v = 0; fire.reached < graph.n && v < graph.n; v++)
    if (fire.distance[v] < 0 && !consider(v)) return found;
  for (let at = fire.reached - 1; fire.distance[fire.order[at]] > rounds && consider(fire.order[at]); at--);
  return found;
}

export function* searchCovers(bracket: Bracket, table: WitnessTable): Strategy {
  const witnesses: Witness[] = [];
  while (!bracket.closed) {
    const rounds = bracket.upper - 1;
    const cover = new Cover(bracket, bracket.activators.slice(0, rounds).reverse());
    for (const witness of witnesses) cover.add(witness);
    while (bracket.upper > rounds) {
      if (!cover.step() && bracket.offerCover(cover.centres) > rounds) {
        const late = lateWitnesses(bracket, table, rounds);
        if (late.length === 0) return;
        for (const witness of late) cover.add(witness);
        witnesses.push(...late);
      }
      yield;
    }
  }
}
