/** The runs on one graph: their order, the time that each phase may take, and the outcomes that a worker's events give. */
import { type AlgorithmSource, digest, runName } from "../../plan/experiment.ts";
import type { Outcome } from "../outcome.ts";
import type { Built, Job } from "./messages.ts";
import type { Event } from "./worker-handle.ts";

export type OnOutcome = (job: Job, algorithm: AlgorithmSource, outcome: Outcome, built?: Built) => void;

export type Phase = "building" | "running" | "checking";

/** A searching algorithm stops itself at the time limit, and gets this long to hand in its best plan. */
const graceSeconds = (timeLimit: number): number => 1 + timeLimit / 20;

/** The harness gets this long for its own work: building a graph and finding its facts, or checking a plan. */
export const harnessSeconds = (timeLimit: number): number => Math.max(60, 10 * timeLimit);

export const secondsFor = (phase: Phase, timeLimit: number): number =>
  phase === "running" ? timeLimit + graceSeconds(timeLimit) : harnessSeconds(timeLimit);

function timeoutNote(phase: Phase, timeLimit: number): string {
  if (phase === "running") return `over the time limit of ${timeLimit} s`;
  const what = phase === "building" ? "building the graph" : "checking the plan";
  return `${what} took over ${harnessSeconds(timeLimit)} s`;
}

/**
 * Whatever runs first on a graph finds caches and shared code cold. So each graph has an order of its own, drawn
 * from the names, and the order of the config has no bearing on any time.
 */
function runningOrder({ graph, algorithms }: Job): AlgorithmSource[] {
  return algorithms
    .map((algorithm) => ({ algorithm, lot: digest(`${graph.id} ${runName(algorithm)}`) }))
    .sort((a, b) => (a.lot < b.lot ? -1 : 1))
    .map(({ algorithm }) => algorithm);
}

export class Progress {
  /** The algorithms that have no outcome yet, in the order in which they run. */
  readonly left: AlgorithmSource[];
  readonly #job: Job;
  readonly #onOutcome: OnOutcome;
  #built?: Built;
  /** A run is tried once more if its worker died of a cause that may lie outside it. */
  #retried = false;

  constructor(job: Job, onOutcome: OnOutcome) {
    this.left = runningOrder(job);
    this.#job = job;
    this.#onOutcome = onOutcome;
  }

  /** A failure while the graph is built ends all runs on it, and a later one ends only the run at hand. */
  record(event: Event, phase: Phase): void {
    const lost = phase === "building" ? this.left.length : 1;
    if (event.kind === "built") this.#built = event;
    else if (event.kind === "ran") this.#finish(1, event.outcome);
    else if (event.kind === "unbuilt") this.#finish(this.left.length, { status: "error", note: event.cause });
    else if (event.kind === "late")
      this.#finish(lost, { status: "timeout", note: timeoutNote(phase, this.#job.settings.timeLimit) });
    else if (event.kind === "died") {
      if (event.doubtful && !this.#retried) this.#retried = true;
      else this.#finish(lost, { status: "error", note: event.cause });
    }
  }

  #finish(count: number, outcome: Omit<Outcome, "algorithm">): void {
    for (const algorithm of this.left.splice(0, count))
      this.#onOutcome(this.#job, algorithm, { algorithm: algorithm.name, ...outcome }, this.#built);
    this.#retried = false;
  }
}
