import { Bench } from "tinybench";
import { type Algorithm, type Context, obstacleTo, type Plan } from "../../../algorithms/algorithm.ts";
import { measure } from "../../../algorithms/answer/measure-plan.ts";
import type { Certificate } from "../../../algorithms/check/certificate.ts";
import { Budget } from "../../../graph/budget.ts";
import { messageOf } from "../../../graph/input/errors.ts";
import type { Structure } from "../../../graph/structure.ts";
import type { Settings } from "../plan/experiment.ts";
import type { Outcome, Timing } from "./outcome.ts";

/** A run faster than this is repeated: one reading of it may be mostly compiling, or collecting garbage. */
const QUICK_MS = 50;
/** The same for searching algorithms, which are many and slow enough to add up. */
const QUICK_SEARCH_MS = 2;
const QUICK_SAMPLES = 3;
/** Checking a plan on a graph up to this size takes no time worth telling the sweep of. */
const SMALL = 1000;

export type RunSettings = Settings & Pick<Context, "options">;

export interface TimedPlan extends Plan {
  /** Set for users' code: its time without ours around it. It may have side effects, and so is never run again. */
  readonly ms?: number;
}

/** A runner whose plan may take its time to arrive, as that of another program does. */
export interface Runner extends Omit<Algorithm, "plan"> {
  plan(...parameters: Parameters<Algorithm["plan"]>): TimedPlan | Promise<TimedPlan>;
}

async function timed<T>(task: () => T | Promise<T>, iterations: number): Promise<{ value: T; ms: number }> {
  let value: T | undefined;
  const bench = new Bench({ iterations, time: 0, warmup: false, throws: true });
  const keep = async (): Promise<void> => {
    value = await task();
  };
  const [{ result }] = await bench.add("run", keep, { async: true }).run();
  return { value: value as T, ms: "latency" in result ? result.latency.p50 : 0 };
}

/** Runs, times and checks one algorithm. Whatever goes wrong becomes the outcome's status. */
export async function runAlgorithm(
  structure: Structure,
  algorithm: Runner,
  known: Certificate,
  { seed, timeLimit, budget: millions, options }: RunSettings,
  beforeChecking: () => Promise<void> = async () => {},
): Promise<Outcome> {
  let timing: Timing | undefined;
  try {
    const obstacle = obstacleTo(algorithm, structure);
    if (obstacle !== undefined)
      return { algorithm: algorithm.name, status: "not-applicable", note: obstacle };
    let budget = new Budget();
    const attempt = (): TimedPlan | Promise<TimedPlan> => {
      budget = new Budget(millions * 1e6, timeLimit);
      return algorithm.plan(structure, { seed, budget, options, improved: () => {} });
    };
    const first = await timed(attempt, 1);
    const { ms: own, ...plan } = first.value;
    const ms = own ?? first.ms;
    const late = budget.timedOut || ms > timeLimit * 1000;
    timing = { seconds: ms / 1000, samples: 1 };
    if (ms < (budget.spent > 0 ? QUICK_SEARCH_MS : QUICK_MS) && !late && own === undefined) {
      timing = { seconds: (await timed(attempt, QUICK_SAMPLES)).ms / 1000, samples: QUICK_SAMPLES };
    }
    if (timing.samples === 1 || structure.graph.n > SMALL) await beforeChecking();

    const start = performance.now();
    const measurement = measure(structure, algorithm, plan, known);
    timing = { ...timing, checkSeconds: (performance.now() - start) / 1000 };
    const { given } = algorithm;
    if (given) {
      const found = await timed(() => structure.withoutDecompositions()[given], 1);
      timing = { ...timing, decompositionSeconds: found.ms / 1000 };
    }
    if (!late) return { ...measurement, status: "ok", timing };
    return { ...measurement, status: "timeout", note: `over the time limit of ${timeLimit} s`, timing };
  } catch (error) {
    return { algorithm: algorithm.name, status: "error", note: messageOf(error).slice(0, 500), timing };
  }
}
