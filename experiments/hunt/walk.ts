/**
 * What every hunt does. It walks from generated graphs by small changes to edges, vertices and vertex numbers, takes
 * every change that is not much worse, and starts afresh now and then.
 */
import type { Graph } from "../../graph/graph.ts";
import type { Random } from "../../graph/random.ts";
import { Structure } from "../../graph/structure.ts";
import type { Ground } from "./grounds.ts";
import {
  contracted,
  graphOf,
  mutated,
  renumbered,
  type Sketch,
  sketchOf,
  withoutEdge,
  withoutVertex,
} from "./sketch.ts";

export interface WalkOptions {
  readonly ground: Ground;
  /** The most vertices. */
  readonly n: number;
  readonly steps: number;
  readonly seed: number;
  readonly onStep?: (step: number) => void;
  /** Asked before each graph is tried. Once it says yes, the hunt ends with what it has. */
  readonly stopRequested?: () => Promise<boolean>;
}

export interface Way {
  readonly random: Random;
  readonly stepsPerWalk: number;
  readonly start: () => Sketch;
}

export interface Rated {
  readonly graph: Graph;
  /** At least 0. The walk climbs this. */
  readonly promise: number;
}

/** For each search on one graph. A graph whose burning number this does not settle is passed over. */
export const WORK = 2e7;
/** A walk takes a change that is worse by up to this share. */
const TOLERANCE = 0.004;
/** A walk begins with the most promising of this many generated graphs. */
const STARTS = 20;

/** Undefined unless the graph is connected and in the family. */
function memberOf(ground: Ground, sketch: Sketch): Structure | undefined {
  const structure = sketch.n > 0 ? new Structure(graphOf(sketch)) : undefined;
  return structure?.connected && ground.holds?.(structure) !== false ? structure : undefined;
}

/** Yields each graph that it moves to. `rate` may pass over one whose promise is below `least`. */
export async function* walk<R extends Rated>(
  { ground, n, steps, onStep, stopRequested }: WalkOptions,
  { random, stepsPerWalk, start }: Way,
  rate: (structure: Structure, least: number) => R | undefined,
): AsyncGenerator<R> {
  let current: R | undefined;
  for (let step = 0; step < steps; step++) {
    if (await stopRequested?.()) return;
    onStep?.(step);
    if (step % stepsPerWalk === 0) current = undefined;
    const from = step % stepsPerWalk < STARTS ? undefined : current && sketchOf(current.graph);
    const sketch = !from ? start() : ground.holds ? mutated(from, n, random) : renumbered(from, random);
    const least = current ? current.promise * (1 - TOLERANCE * random.fraction()) : 0;
    const structure = memberOf(ground, sketch);
    const found = structure && rate(structure, least);
    if (!found || found.promise < least) continue;
    current = found;
    yield found;
  }
}

function* reductions(sketch: Sketch): Generator<Sketch> {
  for (let v = sketch.n - 1; v >= 0; v--) yield withoutVertex(sketch, v);
  for (const reduce of [contracted, withoutEdge])
    for (const index of sketch.edges.keys()) yield reduce(sketch, index);
}

/** Unless the hunt is stopped, no single deletion or contraction of the result is in the family and accepted by `keep`. */
export async function shrunk<R extends Rated>(
  first: R,
  { ground, stopRequested }: WalkOptions,
  keep: (structure: Structure, best: R) => R | undefined,
): Promise<R> {
  let best = first;
  for (let changed = ground.holds !== undefined; changed; ) {
    changed = false;
    for (const smaller of reductions(sketchOf(best.graph))) {
      if (await stopRequested?.()) return best;
      const structure = memberOf(ground, smaller);
      const found = structure && keep(structure, best);
      if (!found) continue;
      [best, changed] = [found, true];
      break;
    }
  }
  return best;
}
