import { basename } from "node:path";
import { InputError } from "../../../../graph/input/errors.ts";
import type { Experiment } from "../../plan/experiment.ts";
import type { Answer, Question } from "../questions.ts";
import type { Job } from "./messages.ts";
import { harnessSeconds, type OnOutcome, type Phase, Progress, secondsFor } from "./progress.ts";
import { WorkerHandle } from "./worker-handle.ts";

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
    const progress = new Progress(job, onOutcome);
    while (progress.left.length > 0) await this.#runInWorker(job, progress);
  }

  /** Hands the runs that are left to a worker, and follows them until they are done or it is lost. */
  async #runInWorker(job: Job, progress: Progress): Promise<void> {
    const { timeLimit, memoryLimit } = job.settings;
    this.#worker ??= new WorkerHandle(memoryLimit);
    this.#worker.start({ ...job, algorithms: progress.left });
    let phase: Phase = "building";
    while (this.#worker && progress.left.length > 0) {
      const event = await this.#worker.next(secondsFor(phase, timeLimit));
      this.#signal.throwIfAborted();
      if (event.kind === "late" || event.kind === "died") this.stop();
      progress.record(event, phase);
      phase = event.kind === "paused" ? "checking" : "running";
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
