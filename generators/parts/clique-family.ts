import type { Random } from "../../graph/random.ts";
import { DIAMETER, type Draft, diameterObstacle, type Family, N, type Sized } from "../family.ts";
import { complete } from "../named/complete.ts";
import { drawDiameter } from "./spine.ts";

/** A random family by n and diameter, in which diameter 1 means the complete graph. `draw` gets a diameter of at least 2. */
export function cliqueFamily(
  name: string,
  summary: string,
  draw: (n: number, diameter: number, random: Random) => Draft,
): Family<Sized> {
  return {
    name,
    summary,
    parameters: { n: N, diameter: DIAMETER },
    random: true,
    size: ({ n, diameter }) => (diameter === 1 ? complete.size({ n }) : [n, n - 1]),
    obstacle: diameterObstacle,
    build({ n, diameter: asked }, random): Draft {
      const diameter = asked ?? drawDiameter(n, random);
      return diameter <= 1 ? complete.build({ n }, random) : draw(n, diameter, random);
    },
  };
}
