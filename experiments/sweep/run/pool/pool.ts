import { basename } from "node:path";
import { InputError } from "../../../../graph/input/errors.ts";
import { type AlgorithmSource, digest, type Experiment, runName } from "../../plan/experiment.ts";
import type { Outcome } from "../outcome.ts";
import type { Answer, Question } from "../questions.ts";
import type { Built, Job } from "./messages.ts";
import { WorkerHandle } from "./worker-handle.ts";

export type OnOutcome = (job: Job, algorithm: AlgorithmSource, outcome: Outcome, built?: Built) => void;

export type Reply<Q extends Question> = { readonly answer: Answer<Q> } | { readonly failure: string };

/** For each question. */
interface Limits {
  readonly seconds?: number;
  readonly memoryLimit?: number;
}

export interface AskOptions extends Limits {
  readonly jobs: number;
  readonly signal?: AbortSignal;
}

/** A searching algorithm stops itself at the time limit, and gets this long to hand in its best plan. */
const graceSeconds = (timeLimit: number): number => 1 + timeLimit / 20;
/** For the harness's own work: building a graph and finding its facts, or checking a plan. */
export const harnessSeconds = (timeLimit: number): number => Math.max(60, 10 * timeLimit);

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

/** Runs jobs one after another, in a worker that it replaces whenever one overruns or dies. */
class Lane {
  #worker?: WorkerHandle;
  readonly #signal: AbortSignal;

  constructor(signal: AbortSignal) {
    this.#signal = signal;
  }

  stop(): void {
    this.#worker?.kill();
    this.#worker = undefined;
  }

  async ask<Q extends Question>(question: Q, { seconds = Infinity, memoryLimit }: Limits): Promise<Reply<Q>> {
    this.#worker ??= new WorkerHandle(memoryLimit);
    this.#worker.start({ question });
    const event = await this.#worker.next(seconds);
    this.#signal.throwIfAborted();
    if (event.kind === "answered") return { answer: event.answer as Answer<Q> };
    if (event.kind !== "unbuilt") this.stop();
    return { failure: "cause" in event ? event.cause : `it took over ${seconds} s` };
  }

  async run(job: Job, onOutcome: OnOutcome): Promise<void> {
    const { timeLimit, memoryLimit } = job.settings;
    const left = runningOrder(job);
    let retried = false;
    let built: Built | undefined;
    const finish = (count: number, outcome: Omit<Outcome, "algorithm">): void => {
      for (const algorithm of left.splice(0, count)) {
        onOutcome(job, algorithm, { algorithm: algorithm.name, ...outcome }, built);
      }
      retried = false;
    };

    while (left.length > 0) {
      this.#worker ??= new WorkerHandle(memoryLimit);
      this.#worker.start({ ...job, algorithms: left });
      let phase: "building" | "running" | "checking" = "building";
      while (this.#worker && left.length > 0) {
        const seconds = phase === "running" ? timeLimit + graceSeconds(timeLimit) : harnessSeconds(timeLimit);
        const event = await this.#worker.next(seconds);
        this.#signal.throwIfAborted();
        const lost = phase === "building" ? left.length : 1;
        if (event.kind === "built") built = event;
        else if (event.kind === "ran") finish(1, event.outcome);
        else if (event.kind === "unbuilt") finish(left.length, { status: "error", note: event.cause });
        else if (event.kind === "late") {
          this.stop();
          const what = phase === "building" ? "building the graph" : "checking the plan";
          const note =
            phase === "running" ? `over the time limit of ${timeLimit} s` : `${what} took over ${seconds} s`;
          finish(lost, { status: "timeout", note });
        } else if (event.kind === "died") {
          this.stop();
          if (event.doubtful && !retried) retried = true;
          else finish(lost, { status: "error", note: event.cause });
        }
        phase = event.kind === "paused" ? "checking" : "running";
      }
    }
  }
}

/** Does all jobs on at most `workers` processes. If `signal` aborts or `work` throws, all stop at once. */
async function inLanes<T>(
  jobs: Iterable<T>,
  workers: number,
  signal: AbortSignal | undefined,
  work: (lane: Lane, job: T) => Promise<void>,
): Promise<void> {
  const failed = new AbortController();
  const forward = (): void => failed.abort(signal?.reason);
  const lanes = Array.from({ length: workers }, () => new Lane(failed.signal));
  failed.signal.addEventListener("abort", () => {
    for (const lane of lanes) lane.stop();
  });
  signal?.throwIfAborted();
  signal?.addEventListener("abort", forward);
  const queue = jobs[Symbol.iterator]();
  const drain = async (lane: Lane): Promise<void> => {
    try {
      for (let job = queue.next(); !job.done; job = queue.next()) await work(lane, job.value);
    } catch (error) {
      failed.abort(error);
    }
    lane.stop();
  };
  await Promise.all(lanes.map(drain));
  signal?.removeEventListener("abort", forward);
  failed.signal.throwIfAborted();
}

export function runJobs(
  jobs: Iterable<Job>,
  workers: number,
  onOutcome: OnOutcome,
  signal?: AbortSignal,
): Promise<void> {
  return inLanes(jobs, workers, signal, (lane, job) => lane.run(job, onOutcome));
}

/** Has each question answered in a worker, under the same guards as a run. */
export function askAll<Q extends Question>(
  questions: Iterable<Q>,
  options: AskOptions,
  onReply: (question: Q, reply: Reply<Q>) => void,
): Promise<void> {
  return inLanes(questions, options.jobs, options.signal, async (lane, question) =>
    onReply(question, await lane.ask(question, options)),
  );
}

/** Refuses a sweep with a module that does not load. A worker tries them, since loading runs their code. */
export async function checkModules({ algorithms, timeLimit }: Experiment): Promise<void> {
  const modules = new Map(algorithms.flatMap(({ module }) => (module ? [[module.path, module]] : [])));
  if (modules.size === 0) return;
  const worker = new WorkerHandle();
  try {
    for (const module of modules.values()) {
      worker.start({ module });
      const event = await worker.next(harnessSeconds(timeLimit));
      if (event.kind === "unbuilt") throw new InputError(event.cause);
      if (event.kind === "resumed") continue;
      const cause = event.kind === "died" ? event.cause : `it took over ${harnessSeconds(timeLimit)} s`;
      throw new InputError(`${basename(module.path)} does not load: ${cause}`);
    }
  } finally {
    worker.kill();
  }
}
