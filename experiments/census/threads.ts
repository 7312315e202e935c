/** Surveys blocks on several threads, and gives the surveys in the order of the blocks. */
import { Worker } from "node:worker_threads";
import type { Questions, Survey } from "./survey.ts";

/** Blocks in hand for each thread, so that none runs dry, and memory stays flat. */
const AHEAD = 8;

class Thread {
  readonly #worker: Worker;
  readonly waiting: { resolve(survey: Survey): void; reject(error: unknown): void }[] = [];

  constructor(workerData: Questions) {
    this.#worker = new Worker(new URL("./survey-thread.mjs", import.meta.url), { workerData })
      .on("message", (survey: Survey) => this.waiting.shift()?.resolve(survey))
      .on("error", (error) => this.waiting.shift()?.reject(error));
  }

  survey(block: Uint8Array): Promise<Survey> {
    const own = new Uint8Array(block);
    this.#worker.postMessage(own, [own.buffer]);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  stop(): Promise<unknown> {
    return this.#worker.terminate();
  }
}

/** The first of the promises to settle, or undefined once the signal is aborted. */
function firstOf<T>(promises: readonly Promise<T>[], signal: AbortSignal): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => resolve(undefined);
    signal.addEventListener("abort", giveUp);
    Promise.race(promises)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener("abort", giveUp));
  });
}

/** Gives each survey as soon as it is ready, and ends at once if the signal is aborted. This thread only waits. */
export async function* surveysOf(
  blocks: AsyncGenerator<Uint8Array>,
  questions: Questions,
  jobs: number,
  signal: AbortSignal,
): AsyncGenerator<Survey> {
  const threads: Thread[] = [];
  const pending: Promise<Survey>[] = [];
  const leastBusyThread = (): Thread => {
    if (threads.length < jobs && threads.every(({ waiting }) => waiting.length > 0))
      threads.push(new Thread(questions));
    return threads.reduce((a, b) => (b.waiting.length < a.waiting.length ? b : a));
  };
  let reading: Promise<IteratorResult<Uint8Array>> | undefined;
  let more = true;
  try {
    while ((more || pending.length > 0) && !signal.aborted) {
      if (more && pending.length < AHEAD * jobs) reading ??= blocks.next();
      const awaited = [pending[0], reading].filter((promise) => promise !== undefined);
      const event = await firstOf<Survey | IteratorResult<Uint8Array>>(awaited, signal);
      if (!event) return;
      if ("kinds" in event) {
        pending.shift();
        yield event;
        continue;
      }
      reading = undefined;
      if (event.done) more = false;
      else pending.push(leastBusyThread().survey(event.value));
    }
  } finally {
    // A read may be under way, and the input is closed after that.
    void blocks.return(undefined);
    await Promise.all(threads.map((thread) => thread.stop()));
  }
}
