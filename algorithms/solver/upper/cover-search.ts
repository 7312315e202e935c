/**
 * Local search with weights, for a cover by one ball fewer than the best known.
 *
 * It holds one centre for each radius. A step takes a random uncovered witness, and makes the move of one
 * centre that covers it and gains the most weight; that centre then rests for a few steps, and every witness
 * still uncovered gains weight. Once all are covered, the vertex that burns last becomes a witness.
 */
import type { Bracket, Strategy } from "../bracket.ts";
import type { Witness, WitnessTable } from "../witnesses.ts";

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
  /** By position in the ball of the witness to be covered. */
  readonly #gain: Float64Array;
  readonly #shared: Float64Array;
  #step = 0;

  constructor(bracket: Bracket, centres: number[]) {
    this.#bracket = bracket;
    this.centres = centres;
    this.#restsUntil = centres.map(() => 0);
    this.#gain = new Float64Array(bracket.graph.n);
    this.#shared = new Float64Array(bracket.graph.n);
  }

  add(witness: Witness): void {
    const radii = this.centres.flatMap((centre, radius) => (witness.distance[centre] <= radius ? [radius] : []));
    this.#witnesses.push(witness);
    this.#weight.push(1);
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
    const { radius, centre } = this.#bestMove(this.#witnesses[uncovered[random.below(uncovered.length)]], uncovered);
    const from = this.centres[radius];
    for (let i = 0; i < this.#witnesses.length; i++) {
      const { distance } = this.#witnesses[i];
      const change = (distance[centre] <= radius ? 1 : 0) - (distance[from] <= radius ? 1 : 0);
      this.#holders[i] += change;
      this.#radiusSum[i] += change * radius;
      if (this.#holders[i] === 0) this.#weight[i]++;
    }
    this.centres[radius] = centre;
    this.#restsUntil[radius] = this.#step + Math.min(this.centres.length, 2 + random.below(3));
    budget.spent += 8 * this.#witnesses.length + 100;
    return true;
  }

  #bestMove(target: Witness, uncovered: readonly number[]): { radius: number; centre: number } {
    const { random, budget } = this.#bracket;
    const witnesses = this.#witnesses;
    const weight = this.#weight;
    const gain = this.#gain;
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
        if (witnesses[i] !== target && target.distance[witnesses[i].vertex] <= 2 * radius) near[radius].push(i);
      }
      options.push({ radius, most: near[radius].reduce((sum, i) => sum + weight[i], -loss[radius]) });
    }

    let best = { radius: rounds - 1, centre: target.vertex };
    let bestGain = -Infinity;
    let ties = 0;
    for (const { radius, most } of options.sort((a, b) => b.most - a.most)) {
      if (most < bestGain) break;
      const size = ballSize[radius];
      gain.fill(-loss[radius], 0, size);
      for (const i of near[radius]) addWithin(gain, ball, size, witnesses[i].distance, radius, weight[i]);
      let top = -Infinity;
      let count = 0;
      for (let j = 0; j < size; j++) {
        if (gain[j] > top) [top, count] = [gain[j], 0];
        if (gain[j] === top) this.#shared[count++] = ball[j];
      }
      budget.spent += size * (near[radius].length + 2) + 20;
      if (top > bestGain) [bestGain, ties] = [top, 0];
      if (top === bestGain && random.below(++ties) === 0) best = { radius, centre: this.#shared[random.below(count)] };
    }
    budget.spent += rounds * (uncovered.length + 20);
    return best;
  }
}

function addWithin(gain: Float64Array, ball: Int32Array, size: number, distance: Witness["distance"], radius: number, weight: number): void {
  for (let j = 0; j < size; j++) gain[j] += weight * ((distance[ball[j]] - radius - 1) >>> 31);
}

export function* searchCovers(bracket: Bracket, table: WitnessTable): Strategy {
  let vertices: number[] = [];
  while (!bracket.closed) {
    const rounds = bracket.upper - 1;
    const cover = new Cover(bracket, bracket.activators.slice(0, rounds).reverse());
    for (const vertex of vertices) cover.add(table.get(vertex) as Witness);
    while (bracket.upper > rounds) {
      if (!cover.step() && bracket.offerCover(cover.centres) > rounds) {
        const witness = table.get(bracket.fire.last);
        if (!witness) return;
        cover.add(witness);
        vertices.push(witness.vertex);
      }
      yield;
    }
    vertices = vertices.slice(0);
  }
}
