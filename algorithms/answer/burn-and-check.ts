import { Budget } from "../../graph/budget.ts";
import { InputError } from "../../graph/input/errors.ts";
import { hashGraph } from "../../graph/labels.ts";
import type { Steps } from "../../graph/steps.ts";
import type { Structure } from "../../graph/structure.ts";
import { type Algorithm, type Context, obstacleTo, type Plan } from "../algorithm.ts";
import { type Certificate, packing } from "../check/certificate.ts";
import { type Bounds, findFacts } from "./bounds-of-graph.ts";
import { type Measurement, measure } from "./measure-plan.ts";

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
  readonly options?: Context["options"];
  readonly team?: Context["team"];
  /** Called once the team has no more work, before the sequence is checked. */
  readonly searched?: () => void;
}

/** The diameter only enters `bounds`, and may not keep a user waiting much past the limit that they set. */
export function diameterSeconds(timeLimit: number): number {
  return Math.max(2, timeLimit / 6);
}

function checkApplies(structure: Structure, algorithm: Algorithm): void {
  const obstacle = obstacleTo(algorithm, structure);
  if (obstacle !== undefined) throw new InputError(`${algorithm.name} is not-applicable: it ${obstacle}`);
}

/** The algorithm's plan, or its best so far if it is asked to stop. */
function* planOrBestSoFar(structure: Structure, algorithm: Algorithm, context: Context): Steps<Plan> {
  if (!algorithm.steps) return algorithm.plan(structure, context);
  let best: Plan | undefined;
  const improved = (plan: Plan): void => {
    best = plan;
    context.improved(plan);
  };
  const steps = algorithm.steps(structure, { ...context, improved });
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    const stopped = yield;
    if (stopped && best) return { ...best, note: "interrupted" };
  }
}

/** `spent` seconds of the limit have gone already, of which at most a third of it counts. */
function* searchAndMeasure(
  structure: Structure,
  algorithm: Algorithm,
  settings: BurnSettings,
  known: Certificate,
  spent: number,
): Steps<Measurement> {
  const { seed, timeLimit, options, team, improved = () => {} } = settings;
  const budget = new Budget((settings.budget ?? Infinity) * 1e6, timeLimit - Math.min(spent, timeLimit / 3));
  const plan = yield* planOrBestSoFar(structure, algorithm, {
    seed,
    budget,
    options,
    improved,
    team,
    checksInTime: true,
  });
  const { certificate } = plan;
  const isConfirmed = certificate && certificate.bound > known.bound && team?.confirms?.(certificate);
  settings.searched?.();
  const note = plan.note ?? (budget.timedOut ? `stopped at the time limit of ${timeLimit} s` : undefined);
  return measure(structure, algorithm, { ...plan, note }, isConfirmed ? certificate : known);
}

/** One algorithm on one graph, measured and checked, with the paper's bounds. */
export function* burnWith(
  structure: Structure,
  algorithm: Algorithm,
  settings: BurnSettings,
): Steps<BurnResult> {
  checkApplies(structure, algorithm);
  const start = performance.now();
  const { n, m, bounds, certificate } = findFacts(structure);
  const graphHash = hashGraph(structure.graph);
  const spent = (performance.now() - start) / 1000;
  return {
    ...(yield* searchAndMeasure(structure, algorithm, settings, certificate, spent)),
    bounds,
    n,
    m,
    graphHash,
  };
}

/** The same without the paper's bounds, which on a large graph can take longer than the burning number. */
export function* burnPlainly(
  structure: Structure,
  algorithm: Algorithm,
  settings: BurnSettings,
): Steps<Measurement> {
  checkApplies(structure, algorithm);
  const known = algorithm.brackets ? packing([0]) : findFacts(structure).certificate;
  return yield* searchAndMeasure(structure, algorithm, settings, known, 0);
}
