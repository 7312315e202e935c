import type { Random } from "../graph/random.ts";
import type { Draft, Family, Sized } from "./family.ts";
import { cliqueFamily } from "./parts/clique-family.ts";
import { sweepIntervals } from "./parts/interval-sweep.ts";

function draw(n: number, diameter: number, random: Random): Draft {
  const { edges, cliques } = sweepIntervals(n, diameter, random);
  return { n, edges, decomposition: { ...cliques, method: "clique path", knownLength: 1 } };
}

export const interval: Family<Sized> = cliqueFamily("interval", "random connected interval graph", draw);
