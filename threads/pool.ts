/**
 * Threads that all run one program, and start when they are first needed. A caller with tasks awaits `run`. A search
 * that never gives way to the event loop uses `send` and `poll` instead.
 */
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
  workerData,
} from "node:worker_threads";

/** What the program of a thread begins with. */
export interface ThreadStart<Setup> {
  readonly setup: Setup;
  /** From 1, since the thread that owns the pool is 0. */
  readonly threadIndex: number;
  readonly port: MessagePort;
}

interface Thread<Answer> {
  readonly worker: Worker;
  readonly port: MessagePort;
  /** For the tasks that it has not answered yet, oldest first. */
  readonly waiting: { resolve(answer: Answer): void; reject(error: unknown): void }[];
}

/** The messages that have arrived at a port. It does not wait for any. */
export function messagesAt<Message>(port: MessagePort): Message[] {
  const messages: Message[] = [];
  for (let got = receiveMessageOnPort(port); got; got = receiveMessageOnPort(port))
    messages.push(got.message);
  return messages;
}

export class Pool<Setup, Task, Answer> {
  /** Set once a thread has failed, as for want of memory, or the pool has been stopped. */
  failure?: unknown;
  readonly #program: URL;
  readonly #setup: Setup;
  readonly #maxThreads: number;
  readonly #threads: Thread<Answer>[] = [];

  constructor(program: URL, setup: Setup, maxThreads: number) {
    this.#program = program;
    this.#setup = setup;
    this.#maxThreads = maxThreads;
  }

  /** The threads that have been started. */
  get size(): number {
    return this.#threads.length;
  }

  #startThread(): Thread<Answer> {
    const { port1, port2: port } = new MessageChannel();
    const start: ThreadStart<Setup> = { setup: this.#setup, threadIndex: this.size + 1, port };
    const worker = new Worker(this.#program, { workerData: start, transferList: [port] });
    worker.on("error", (error) => this.#fail(error));
    const thread = { worker, port: port1, waiting: [] };
    this.#threads.push(thread);
    return thread;
  }

  #fail(error: unknown): void {
    this.failure ??= error;
    for (const { waiting } of this.#threads) for (const { reject } of waiting.splice(0)) reject(error);
  }

  startAll(): void {
    while (this.size < this.#maxThreads) this.#startThread();
  }

  /** Gives the task to the least busy thread, or to a new one if all are busy. */
  run(task: Task): Promise<Answer> {
    if (this.failure) return Promise.reject(this.failure);
    if (this.size < this.#maxThreads && this.#threads.every(({ waiting }) => waiting.length > 0)) {
      const { port, waiting } = this.#startThread();
      port.on("message", (answer: Answer) => waiting.shift()?.resolve(answer));
    }
    const { port, waiting } = this.#threads.reduce((a, b) => (b.waiting.length < a.waiting.length ? b : a));
    port.postMessage(task);
    return new Promise((resolve, reject) => waiting.push({ resolve, reject }));
  }

  /** Without a thread's index, the message goes to all that have been started. */
  send(message: Task, threadIndex?: number): void {
    const threads = threadIndex === undefined ? this.#threads : [this.#threads[threadIndex - 1]];
    for (const { port } of threads) port.postMessage(message);
  }

  poll(): Answer[] {
    return this.#threads.flatMap(({ port }) => messagesAt<Answer>(port));
  }

  /** Ends all threads at once. Tasks that are under way, or asked for later, reject with the reason. */
  async stop(reason: unknown = new Error("the threads have been stopped")): Promise<void> {
    this.#fail(reason);
    for (const { port } of this.#threads) port.close();
    await Promise.all(this.#threads.map(({ worker }) => worker.terminate()));
  }
}

export const threadStart = <Setup>(): ThreadStart<Setup> => workerData;

/** The program of a thread that answers each task of `Pool.run`. */
export function serve<Setup, Task, Answer>(prepare: (setup: Setup) => (task: Task) => Answer): void {
  const { setup, port } = threadStart<Setup>();
  const answerTo = prepare(setup);
  port.on("message", (task: Task) => port.postMessage(answerTo(task)));
}
