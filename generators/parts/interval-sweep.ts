/**
 * A random interval graph of diameter exactly d ≥ 2, drawn from left to right. In phase k the spine interval
 * s_{k−1} is open, and every interval that opens, s_k among them, is at distance k from s₀. The phase ends by
 * closing all that is left of phase k − 1. Every interval meets one of s₁ … s_{d−1}.
 */
import { BagList, type Bags } from "../../graph/decomposition/decomposition.ts";
import { EdgeList } from "../../graph/graph.ts";
import type { Random } from "../../graph/random.ts";
import { cliqueSizes, scatter, spineSlack } from "./spine.ts";

export interface IntervalSweep {
  readonly edges: EdgeList;
  /** The maximal cliques, in order. */
  readonly cliques: Bags;
  /** By vertex. The spine is 0 … d. */
  readonly slack: Int32Array;
}

export function sweepIntervals(n: number, diameter: number, random: Random): IntervalSweep {
  const edges = new EdgeList();
  const cliques = new BagList();
  const slack = new Int32Array(n);
  const cliqueSize = cliqueSizes(random);
  const extras = scatter(n - diameter - 1, diameter, random);
  let open: number[] = [0];
  let grown = false;
  const start = (v: number): void => {
    for (const u of open) edges.add(u, v);
    open.push(v);
    grown = true;
  };
  const beforeClosing = (): void => {
    if (!grown) return;
    for (const v of open) cliques.add(v);
    cliques.close();
    grown = false;
  };

  let next = diameter + 1;
  for (let phase = 1; phase <= diameter; phase++) {
    const firstOfPhase = next;
    const spineTurn = phase === 1 ? 0 : random.below(extras[phase - 1] + 1);
    slack[phase] = spineSlack(phase, diameter);
    for (let turn = 0; turn <= extras[phase - 1]; turn++) {
      if (turn === spineTurn) {
        start(phase);
        continue;
      }
      // The fuller the clique, the likelier one of its intervals is to end here.
      const size = cliqueSize();
      for (let tries = 0; tries < 4 && random.chance(open.length / (open.length + size)); tries++) {
        const at = random.below(open.length);
        if (open[at] <= diameter) continue;
        beforeClosing();
        open.splice(at, 1);
      }
      while (open.length > 2 * size) {
        beforeClosing();
        open.splice(
          open.findIndex((v) => v > diameter),
          1,
        );
      }
      slack[next] = Math.max(slack[phase - 1], turn > spineTurn ? slack[phase] : 0) - 1;
      start(next++);
    }
    beforeClosing();
    open = open.filter((v) => v === phase || v >= firstOfPhase);
  }
  return { edges, cliques: cliques.build(), slack };
}
