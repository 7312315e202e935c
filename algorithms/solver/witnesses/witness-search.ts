/**
 * Decides whether k rounds can burn a few witnesses. If they cannot, b > k. If they can, the cover either
 * burns the whole graph or shows the next witness. This settles graphs of small diameter with a few dozen
 * witnesses, and gives up where the search grows large. It is row generation, as Pereira, de Rezende, Yunes and
 * Morato use it on an integer program for graph burning (arXiv 2404.17080).
 */
import { degree } from "../../../graph/graph.ts";
import type { Bracket, Strategy } from "../bracket.ts";
import { type Mask, MaskCover, WORD } from "./mask-cover.ts";
import type { Witness, WitnessTable } from "./witnesses.ts";

/** Used radii are the bits of one word. */
const MAX_ROUNDS = 30;
/** Keeps for each radius the masks that lie inside no other. Among equals, it keeps the centre of the highest degree. */
class MaskTable {
  readonly witnesses: Witness[] = [];
  readonly masks: Mask[][] = [];
  /** These hold the two words of each ball's mask, by radius and centre. */
  readonly #low: Int32Array[] = [];
  readonly #high: Int32Array[] = [];
  readonly #bracket: Bracket;

  constructor(bracket: Bracket) {
    this.#bracket = bracket;
  }

  add(witness: Witness): void {
    this.witnesses.push(witness);
    for (let radius = 0; radius < this.masks.length; radius++) this.#enter(this.witnesses.length - 1, radius);
  }

  extendTo(rounds: number): void {
    for (let radius = this.masks.length; radius < rounds; radius++) {
      this.masks.push([]);
      this.#low.push(new Int32Array(this.#bracket.graph.n));
      this.#high.push(new Int32Array(this.#bracket.graph.n));
      for (let index = 0; index < this.witnesses.length; index++) this.#enter(index, radius);
    }
  }

  #enter(index: number, radius: number): void {
    const { graph, budget } = this.#bracket;
    const { ball, ballSize } = this.witnesses[index];
    const lows = this.#low[radius];
    const highs = this.#high[radius];
    const word = index < WORD ? lows : highs;
    let fresh: Mask[] = [];
    let work = 0;
    for (let j = ballSize[radius] - 1; j >= 0; j--) {
      const centre = ball[j];
      word[centre] |= 1 << (index % WORD);
      const low = lows[centre];
      const high = highs[centre];
      let at = 0;
      while (at < fresh.length && ((low & ~fresh[at].low) | (high & ~fresh[at].high)) !== 0) at++;
      work += at + 3;
      if (at === fresh.length) {
        fresh = fresh.filter((mask) => ((mask.low & ~low) | (mask.high & ~high)) !== 0);
        fresh.push({ low, high, centre });
      } else if (
        fresh[at].low === low &&
        fresh[at].high === high &&
        degree(graph, centre) > degree(graph, fresh[at].centre)
      ) {
        fresh[at] = { low, high, centre };
      }
    }
    const outside = (old: Mask): boolean =>
      fresh.every(({ low, high }) => ((old.low & ~low) | (old.high & ~high)) !== 0);
    budget.spent += work + fresh.length * this.masks[radius].length;
    this.masks[radius] = [...this.masks[radius].filter(outside), ...fresh];
  }
}

export function* searchWitnesses(bracket: Bracket, table: WitnessTable): Strategy {
  const masks = new MaskTable(bracket);
  while (!bracket.closed && bracket.lower <= MAX_ROUNDS) {
    const rounds = bracket.lower;
    masks.extendTo(rounds);
    const search = new MaskCover(masks.masks.slice(0, rounds), masks.witnesses.length);
    const centres = search.run();
    bracket.budget.spent += 2 * search.work;
    if (centres === undefined) return;
    if (centres === null) {
      bracket.prove({
        kind: "witnesses",
        bound: rounds + 1,
        vertices: masks.witnesses.map(({ vertex }) => vertex),
      });
    } else {
      // Radii that the witnesses leave unused take the best plan's centres, the largest first.
      let spare = 0;
      for (let radius = rounds - 1; radius >= 0; radius--)
        if (centres[radius] < 0) centres[radius] = bracket.activators[spare++];
      if (bracket.offerCover(centres) <= rounds) return;
      const witness = masks.witnesses.length < 2 * WORD ? table.get(bracket.fire.last) : undefined;
      if (!witness) return;
      masks.add(witness);
    }
    yield;
  }
}
