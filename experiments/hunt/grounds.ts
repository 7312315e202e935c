/** The families that a hunt can stay within. */
import type { Values } from "../../generators/family.ts";
import { generateGraph, obstacleTo } from "../../generators/generate.ts";
import { familyNamed } from "../../generators/registry.ts";
import { InputError } from "../../graph/input/errors.ts";
import { unknownName } from "../../graph/input/suggest.ts";
import type { Random } from "../../graph/random.ts";
import type { Structure } from "../../graph/structure.ts";
import { type Sketch, sketchOf } from "./sketch.ts";

export interface Ground {
  /** A graph of the family, with at most n vertices. */
  start(random: Random): Sketch;
  /** Whether a connected graph is in the family. Without this, only the vertex numbers may change. */
  holds?(structure: Structure): boolean;
}

const MEMBERSHIP = new Map<string, Ground["holds"]>([
  ["interval", (structure) => structure.cliquePath !== null],
  ["chordal", (structure) => structure.cliqueTree !== null],
  ["tree", (structure) => structure.isTree],
  ["grid", undefined],
  ["min-degree", undefined],
]);

export function groundOf(name: string, n: number, delta?: number): Ground {
  if (!MEMBERSHIP.has(name))
    throw new InputError(unknownName("family for a hunt", name, [...MEMBERSHIP.keys()]));
  if (delta !== undefined && name !== "min-degree")
    throw new InputError("--delta is for the family min-degree only");
  const family = familyNamed(name);
  const fixed = name === "min-degree" ? { n, delta: delta ?? 2 } : { n };
  const obstacle = name === "grid" ? undefined : obstacleTo(family, { ...fixed, diameter: 2 });
  if (obstacle) throw new InputError(`${name}: ${obstacle}`);

  // Small changes do not lead from a chain to a large spider, so some walks start from the largest that fits.
  const thickSpider = familyNamed("thick-spider");
  const spiders = Array.from({ length: 10 }, (_, i) => ({ delta: fixed.delta, r: 10 + 3 * i }));
  const spider = spiders.findLast((values) => Number(values.delta) > 1 && thickSpider.size(values)[0] <= n);

  const draw = (random: Random): Values => {
    if (name === "grid") {
      const rows = 1 + random.below(Math.floor(Math.sqrt(n)));
      return { rows, cols: Math.max(3, rows + random.below(Math.floor(n / rows) - rows + 1)) };
    }
    let diameter = 2 + random.below(n - 2);
    while (obstacleTo(family, { ...fixed, diameter })) diameter--;
    return { ...fixed, diameter };
  };
  return {
    start(random: Random): Sketch {
      const [chosen, values] = spider && random.chance(0.2) ? [thickSpider, spider] : [family, draw(random)];
      return sketchOf(generateGraph(chosen, values, random.below(1e9)).graph);
    },
    holds: name === "min-degree" ? (structure) => structure.delta === fixed.delta : MEMBERSHIP.get(name),
  };
}
