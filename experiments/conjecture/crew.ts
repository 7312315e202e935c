/** Threads for tasks. The thread that waits for them stays free to see the clock and Ctrl-C. */

import type { Bounds } from "../../algorithms/check/conjecture/lemma.ts";
import { Pool } from "../../threads/pool.ts";
import type { Answer, Shared, Task } from "./tasks.ts";

export interface CrewOptions {
  readonly jobs: number;
  /** Makes every task that is under way, or asked for later, reject. */
  readonly signal: AbortSignal;
  readonly onProgress: (text: string) => void;
}

export function sharedBounds(radii: readonly number[]): Bounds {
  return new Int16Array(new SharedArrayBuffer(2 * 2 ** radii.length));
}

/** Starts a thread whenever none is idle, so the caller keeps to `jobs` tasks at a time. */
export async function withCrew<T>(
  shared: Shared,
  signal: AbortSignal,
  work: (run: (task: Task) => Promise<Answer>) => Promise<T>,
): Promise<T> {
  const pool = new Pool<Shared, Task, Answer>(
    new URL("./conjecture-thread.mjs", import.meta.url),
    shared,
    Infinity,
  );
  const stop = (): void => void pool.stop(new Error("the work was stopped"));
  if (signal.aborted) stop();
  signal.addEventListener("abort", stop);
  try {
    return await work((task) => pool.run(task));
  } finally {
    signal.removeEventListener("abort", stop);
    await pool.stop();
  }
}
