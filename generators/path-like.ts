/**
 * Random graphs of path-length exactly pl: a chain of cycles on at most 2·pl vertices, with teeth of at most pl
 * edges at its cut vertices. Each cycle and each tooth is a bag, so the path-length is at most pl. One cycle has
 * 2·pl vertices and is isometric, so it is no less (Dissaux and Nisse: a cycle on k vertices has path-length ⌊k/2⌋).
 * With pl = 1 these are the interval graphs.
 */
import { BagList } from "../graph/decomposition/decomposition.ts";
import type { Random } from "../graph/random.ts";
import { DIAMETER, type Draft, type Family, N, type Sized } from "./family.ts";
import { interval } from "./interval.ts";
import { addTwin, chainDiameter, chainObstacle, layChain } from "./parts/cycle-chain.ts";
import { spineSlack } from "./parts/spine.ts";

interface Values extends Sized {
  pl: number;
}

function build({ n, pl, diameter: asked }: Values, random: Random): Draft {
  if (pl === 1) return interval.build({ n, diameter: asked }, random);
  const diameter = asked ?? chainDiameter(2 * pl, n, random);
  const {
    edges,
    links,
    mainRing,
    n: used,
  } = layChain({ n, diameter, main: 2 * pl, largest: 2 * pl }, random);

  /** For each link, the lengths of the teeth at its start. The first link starts at an end of the spine. */
  const teeth = links.map((): number[] => []);
  const fullChance = random.fraction();
  for (let left = n - used; left > 0 && links.length > 1; ) {
    const at = 1 + random.below(links.length - 1);
    const wanted = random.chance(fullChance) ? pl : 1 + random.below(pl);
    const length = Math.min(wanted, left, spineSlack(links[at].from, diameter));
    teeth[at].push(length);
    left -= length;
  }

  const bags = new BagList();
  let next = used;
  for (const [at, { from, to, ring }] of links.entries()) {
    for (const length of teeth[at]) {
      bags.add(from);
      for (let step = 0; step < length; step++, next++) {
        edges.add(step === 0 ? from : next - 1, next);
        bags.add(next);
      }
      bags.close();
    }
    for (const v of ring ?? [from, to]) bags.add(v);
    for (; links.length === 1 && next < n; next++) {
      addTwin(edges, mainRing, next);
      bags.add(next);
    }
    bags.close();
  }
  return {
    n,
    edges,
    decomposition: { ...bags.build(), method: "construction", knownLength: pl, pathOnly: true },
  };
}

export const pathLike: Family<Values> = {
  name: "path-like",
  summary: "random chain of cycles with teeth, of path-length exactly pl",
  parameters: { n: N, pl: { summary: "exact path-length", min: 1 }, diameter: DIAMETER },
  random: true,
  size: (values) => (values.pl === 1 ? interval.size(values) : [values.n, values.n]),
  obstacle: ({ n, pl, diameter }) => chainObstacle(`path-length ${pl}`, 2 * pl, n, diameter),
  build,
};
