import type { Random } from "../graph/random.ts";
import {
  DIAMETER,
  type Draft,
  diameterObstacle,
  type Family,
  N,
  type Sized,
  sizeWithCliques,
} from "./family.ts";
import { complete } from "./named/complete.ts";
import { sweepIntervals } from "./parts/interval-sweep.ts";
import { drawDiameter } from "./parts/spine.ts";

export const interval: Family<Sized> = {
  name: "interval",
  summary: "random connected interval graph",
  parameters: { n: N, diameter: DIAMETER },
  random: true,
  size: sizeWithCliques,
  obstacle: diameterObstacle,
  build({ n, diameter: asked }: Sized, random: Random): Draft {
    const diameter = asked ?? drawDiameter(n, random);
    if (diameter <= 1) return complete.build({ n }, random);
    const { edges, cliques } = sweepIntervals(n, diameter, random);
    return { n, edges, decomposition: { ...cliques, method: "clique path", knownLength: 1 } };
  },
};
