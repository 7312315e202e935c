/** A seeded search for the graphs of a family on which an algorithm does worst. Each record is shrunk for as long as it stays one. */
import type { Algorithm } from "../../algorithms/algorithm.ts";
import { burnRounds } from "../../algorithms/simulate.ts";
import { Budget } from "../../graph/budget.ts";
import { InputError } from "../../graph/input/errors.ts";
import { Random } from "../../graph/random.ts";
import type { Structure } from "../../graph/structure.ts";
import { GraphValues } from "../language/on-graph.ts";
import { type Rated, shrunk, type WalkOptions, type Way, WORK, walk } from "./walk.ts";

export interface HuntOptions extends WalkOptions {
  readonly algorithm: Algorithm;
  readonly against: "bound" | "optimum";
}

export interface Find extends Rated {
  readonly rounds: number;
  /** The guarantee, or the proven burning number. */
  readonly reference: number;
  readonly ratio: number;
}

const STEPS_PER_WALK = 2500;

/** Undefined for a graph that does not count. The known exception does not, or it would win every hunt. */
function rate(structure: Structure, { algorithm, against }: HuntOptions, toBeat: number): Find | undefined {
  const { graph } = structure;
  if (graph.n < 3 || algorithm.obstacle?.(structure)) return undefined;
  const plan = algorithm.plan(structure, { seed: 1, budget: new Budget(WORK), improved: () => {} });
  const burns = burnRounds(graph, plan.activators);
  const rounds = burns.reduce((a, b) => Math.max(a, b));
  // Less than a round more for signs that the rounds could grow, which leads a walk across plateaus.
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
  const [lower, upper] = new GraphValues(structure, { work: WORK }).bracket;
  return lower === upper ? found(upper) : undefined;
}

/** Yields each record, worse than the one before. */
export async function* hunt(options: HuntOptions): AsyncGenerator<Find> {
  const { algorithm, ground, against, n, seed } = options;
  if (against === "bound" && !algorithm.guarantee)
    throw new InputError(`${algorithm.name} has no guarantee; use --against optimum`);
  const random = new Random("hunt", algorithm.name, against, n, seed);
  let record = 0;
  const way: Way = { random, stepsPerWalk: STEPS_PER_WALK, start: () => ground.start(random) };
  for await (const found of walk(options, way, (structure, least) => rate(structure, options, least))) {
    if (found.ratio <= record) continue;
    const small = await shrunk(found, options, (structure, best) => {
      const smaller = rate(structure, options, best.ratio);
      return smaller && smaller.ratio >= best.ratio ? smaller : undefined;
    });
    record = small.ratio;
    yield small;
  }
  if (record === 0 && !(await options.stopRequested?.()))
    throw new InputError(`${algorithm.name} applies to none of the graphs that were tried`);
}
