/** Surveys blocks on several threads, and gives the surveys in the order of the blocks. */
import { Pool } from "../../threads/pool.ts";
import type { Questions, Survey } from "./survey.ts";

/** Blocks in hand for each thread, so that none runs dry, and memory stays flat. */
const AHEAD = 8;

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
  const pool = new Pool<Questions, Uint8Array, Survey>(
    new URL("./survey-thread.mjs", import.meta.url),
    questions,
    jobs,
  );
  const pending: Promise<Survey>[] = [];
  const survey = (block: Uint8Array): Promise<Survey> => {
    // A block may be a view of a far larger buffer, all of which a message would copy.
    const promise = pool.run(new Uint8Array(block));
    // A failure is thrown by the first survey that is awaited, and the others are dropped.
    promise.catch(() => {});
    return promise;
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
      else pending.push(survey(event.value));
    }
  } finally {
    // A read may be under way, and the input is closed after that.
    void blocks.return(undefined);
    await pool.stop();
  }
}
