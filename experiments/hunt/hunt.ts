/**
 * A seeded search for the graphs of a family on which an algorithm does worst. It walks from generated graphs by
 * small changes to edges, vertices and vertex numbers, takes every change that is not much worse,
 * and starts afresh now and then. Each record is shrunk for as long as it stays one.
 */
import type { Algorithm } from "../../algorithms/algorithm.ts";
import { measure } from "../../algorithms/answer/measure-plan.ts";
import { componentBound } from "../../algorithms/simple-bounds.ts";
import { burnRounds } from "../../algorithms/simulate.ts";
import { exact } from "../../algorithms/solver/exact.ts";
import { Budget } from "../../graph/budget.ts";
import type { Graph } from "../../graph/graph.ts";
import { InputError } from "../../graph/input/errors.ts";
import { Random } from "../../graph/random.ts";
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

export interface HuntOptions {
  readonly algorithm: Algorithm;
  readonly ground: Ground;
  readonly against: "bound" | "optimum";
  readonly n: number;
  readonly steps: number;
  readonly seed: number;
  readonly onStep?: (step: number) => void;
}

export interface Find {
  readonly graph: Graph;
  readonly rounds: number;
  /** The guarantee, or the proven burning number. */
  readonly reference: number;
  readonly ratio: number;
  /** The ratio, and less than a round more for signs that the rounds could grow. It leads a walk across plateaus. */
  readonly promise: number;
}

const STEPS_PER_WALK = 2500;
/** A walk takes a change that is worse by up to this share. */
const TOLERANCE = 0.004;
/** For each search on one graph. A graph whose burning number this does not settle is passed over. */
const WORK = 2e7;

/** Undefined for a graph that does not count. The known exception does not, or it would win every hunt. */
function evaluate(sketch: Sketch, { algorithm, ground, against }: HuntOptions, toBeat = 0): Find | undefined {
  const graph = graphOf(sketch);
  const structure = new Structure(graph);
  if (
    graph.n < 3 ||
    !structure.connected ||
    ground.holds?.(structure) === false ||
    algorithm.obstacle?.(structure)
  )
    return undefined;
  const planOf = (chosen: Algorithm): ReturnType<Algorithm["plan"]> =>
    chosen.plan(structure, { seed: 1, budget: new Budget(WORK), improved: () => {} });
  const plan = planOf(algorithm);
  const burns = burnRounds(graph, plan.activators);
  const rounds = burns.reduce((a, b) => Math.max(a, b));
  const late = burns.reduce((sum, round) => sum + 1 / (1 + rounds - round), 0) / graph.n;
  const hope = (late + Math.min(1, plan.activators.length / rounds)) / 2;
  const found = (reference: number): Find => ({
    graph,
    rounds,
    reference,
    ratio: rounds / reference,
    promise: (rounds + hope) / reference,
  });
  if (against === "bound") {
    const guarantee = algorithm.guarantee?.(structure, plan);
    return guarantee && !guarantee.knownException ? found(guarantee.rounds) : undefined;
  }
  if ((rounds + hope) / Math.max(2, Math.sqrt(structure.diameter.lower + 1)) < toBeat) return undefined;
  const { optimal, filledRounds } = measure(structure, exact, planOf(exact), componentBound(structure));
  return optimal ? found(filledRounds) : undefined;
}

function* reductions(sketch: Sketch): Generator<Sketch> {
  for (let v = sketch.n - 1; v >= 0; v--) yield withoutVertex(sketch, v);
  for (const reduce of [contracted, withoutEdge])
    for (const index of sketch.edges.keys()) yield reduce(sketch, index);
}

/** No single deletion or contraction of the result is in the family and as bad. */
function shrunk(record: Find, options: HuntOptions): Find {
  let best = record;
  for (let changed = options.ground.holds !== undefined; changed; ) {
    changed = false;
    for (const smaller of reductions(sketchOf(best.graph))) {
      const found = evaluate(smaller, options, best.ratio);
      if (!found || found.ratio < best.ratio) continue;
      [best, changed] = [found, true];
      break;
    }
  }
  return best;
}

/** Yields each record, worse than the one before. */
export function* hunt(options: HuntOptions): Generator<Find> {
  const { algorithm, ground, against, n, steps, seed } = options;
  if (against === "bound" && !algorithm.guarantee)
    throw new InputError(`${algorithm.name} has no guarantee; use --against optimum`);
  const random = new Random("hunt", algorithm.name, against, n, seed);
  let current: Find | undefined;
  let record = 0;
  for (let step = 0; step < steps; step++) {
    options.onStep?.(step);
    if (step % STEPS_PER_WALK === 0) current = undefined;
    // A walk begins with the worst of a few generated graphs.
    const from = step % STEPS_PER_WALK < 20 ? undefined : current && sketchOf(current.graph);
    const sketch = !from
      ? ground.start(random)
      : ground.holds
        ? mutated(from, n, random)
        : renumbered(from, random);
    const least = current ? current.promise * (1 - TOLERANCE * random.fraction()) : 0;
    const found = evaluate(sketch, options, least);
    if (!found || found.promise < least) continue;
    current = found;
    if (found.ratio <= record) continue;
    const small = shrunk(found, options);
    record = small.ratio;
    yield small;
  }
  if (record === 0) throw new InputError(`${algorithm.name} applies to none of the graphs that were tried`);
}
