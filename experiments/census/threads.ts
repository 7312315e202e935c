/** Surveys blocks on several threads, and gives the surveys in the order of the blocks. */
import { Worker } from "node:worker_threads";
import { type Questions, type Survey, Surveyor } from "./survey.ts";

/** Blocks in hand for each thread, so that none runs dry, and memory stays flat. */
const AHEAD = 8;
/** Less input than this is surveyed before a thread would have started. */
const SMALL_INPUT = 4096;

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

export async function* surveysOf(
  blocks: AsyncIterable<Uint8Array>,
  questions: Questions,
  jobs: number,
): AsyncGenerator<Survey> {
  const own = new Surveyor(questions);
  const threads: Thread[] = [];
  const pending: Promise<Survey>[] = [];
  let bytes = 0;
  try {
    for await (const block of blocks) {
      bytes += block.length;
      if (jobs === 1 || bytes < SMALL_INPUT) {
        yield own.survey(block);
        continue;
      }
      if (threads.length < jobs) threads.push(new Thread(questions));
      pending.push(threads.reduce((a, b) => (b.waiting.length < a.waiting.length ? b : a)).survey(block));
      if (pending.length >= AHEAD * jobs) yield pending.shift() as Promise<Survey>;
    }
    yield* pending;
  } finally {
    await Promise.all(threads.map((thread) => thread.stop()));
  }
}
