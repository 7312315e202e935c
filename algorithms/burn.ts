import { Budget } from "../graph/budget.ts";
import { InputError } from "../graph/input/errors.ts";
import { hashGraph } from "../graph/labels.ts";
import type { Structure } from "../graph/structure.ts";
import { type Algorithm, type Context, obstacleTo, type Plan } from "./algorithm.ts";
import { type Bounds, findFacts } from "./facts.ts";
import { type Measurement, measure } from "./measure.ts";

export interface BurnResult extends Measurement {
  readonly n: number;
  readonly m: number;
  readonly bounds: Bounds;
  /** Of the labelled graph: the same in every file format and order of edges. */
  readonly graphHash: string;
}

export interface BurnSettings {
  readonly seed: number;
  readonly timeLimit: number;
  /** Millions of steps. */
  readonly budget?: number;
  readonly improved?: Context["improved"];
  /** Runs the search, and may cut it short by returning the best plan so far. */
  readonly supervise?: (search: () => Plan) => Plan;
}

/** The diameter only enters `bounds`, and may not keep a user waiting much past the limit that they set. */
export function diameterSeconds(timeLimit: number): number {
  return Math.max(2, timeLimit / 6);
}

/** One algorithm on one graph, measured and checked. */
export function burnWith(structure: Structure, algorithm: Algorithm, settings: BurnSettings): BurnResult {
  const obstacle = obstacleTo(algorithm, structure);
  if (obstacle !== undefined) throw new InputError(`${algorithm.name} is not-applicable: it ${obstacle}`);
  const { seed, timeLimit, improved = () => {}, supervise = (search) => search() } = settings;
  const { n, m, bounds, certificate: known } = findFacts(structure);
  const graphHash = hashGraph(structure.graph);
  const budget = new Budget((settings.budget ?? Infinity) * 1e6, timeLimit);
  const plan = supervise(() => algorithm.plan(structure, { seed, budget, improved }));
  const note = plan.note ?? (budget.timedOut ? `stopped at the time limit of ${timeLimit} s` : undefined);
  return { ...measure(structure, algorithm, { ...plan, note }, known), bounds, n, m, graphHash };
}
