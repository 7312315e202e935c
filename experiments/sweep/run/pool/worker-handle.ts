import { type ChildProcess, fork } from "node:child_process";
import { compiled } from "../../plan/installation.ts";
import { endWorker } from "../processes.ts";
import {
  type Job,
  type LoadJob,
  OVER_MEMORY,
  type QuestionJob,
  type Report,
  WATCHDOG_DESCRIPTOR,
} from "./messages.ts";

export type Event =
  | Report
  | { readonly kind: "late" }
  /** `doubtful` if the cause may lie outside the run: a signal, or memory that earlier graphs left behind. */
  | { readonly kind: "died"; readonly cause: string; readonly doubtful: boolean };

/** The most milliseconds that a timer can wait. */
const LONGEST_WAIT = 2 ** 31 - 1;

/**
 * The sweep's end of one worker. Workers are processes and not threads, because a thread's memory limit leaves
 * out typed arrays, and because nothing that a user's code does to a process can reach the sweep.
 */
export class WorkerHandle {
  readonly #child: ChildProcess;
  readonly #events: Event[] = [];
  #wake?: () => void;
  #jobs = 0;
  #ended = false;

  constructor(memoryLimit?: number) {
    // Detached, it leads a process group: Ctrl-C does not reach it, and one signal ends all that it started.
    this.#child = fork(compiled("bin/worker.mjs"), [String(process.pid), String(memoryLimit ?? 0)], {
      detached: process.platform !== "win32",
      execArgv: [],
      stdio: ["ignore", "ignore", "pipe", "ipc", "pipe"],
    });
    let lastWords = "";
    let overMemory = false;
    this.#child.stderr?.on("data", (chunk) => {
      lastWords = (lastWords + chunk).slice(-8000);
    });
    this.#child.stdio[WATCHDOG_DESCRIPTOR]?.on("data", (chunk) => {
      overMemory ||= String(chunk).includes(OVER_MEMORY);
    });
    this.#child.on("message", (report: Report) => this.#receive(report));
    this.#child.on("error", ({ message }) => this.#receive({ kind: "died", cause: message, doubtful: true }));
    this.#child.on("exit", () => {
      this.kill();
      this.#ended = true;
    });
    this.#child.on("close", (status, signal) => {
      let cause = `the worker ended with ${signal ?? `status ${status}`}`;
      if (overMemory) cause = `over the memory limit of ${memoryLimit} MB`;
      else if (lastWords.includes("out of memory")) cause = "out of memory";
      else cause += /^\w*Error\b.*/m.exec(lastWords)?.[0].replace(/^/, ": ") ?? "";
      this.#receive({ kind: "died", cause, doubtful: overMemory ? this.#jobs > 1 : signal !== "SIGABRT" });
    });
  }

  #receive(event: Event): void {
    this.#events.push(event);
    this.#wake?.();
  }

  start(job: Job | LoadJob | QuestionJob): void {
    this.#jobs++;
    // A worker that cannot be reached has died, and says so through "close".
    this.#child.send(job, () => {});
  }

  async next(seconds: number): Promise<Event> {
    if (this.#events.length === 0) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        // Reports that arrived while the sweep was busy are read first.
        timer = setTimeout(() => setImmediate(resolve), Math.min(seconds * 1000, LONGEST_WAIT));
      });
      clearTimeout(timer);
    }
    return this.#events.shift() ?? { kind: "late" };
  }

  kill(): void {
    // Once it has ended, its id may belong to another process.
    if (this.#child.pid !== undefined && !this.#ended) endWorker(this.#child.pid);
  }
}
