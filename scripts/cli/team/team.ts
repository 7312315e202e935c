/** Helper threads for `burn --jobs`. The search never yields to the event loop, so it polls their ports. */
import { availableParallelism, totalmem } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { News, Team } from "../../../algorithms/algorithm.ts";
import type { Graph } from "../../../graph/graph.ts";
import type { Structure } from "../../../graph/structure.ts";

export interface Brief {
  readonly graph: Graph;
  readonly algorithm: string;
  readonly seed: number;
  readonly seat: number;
  readonly port: MessagePort;
}

/** Most graphs are settled sooner than a helper would be of use, and its start slows the first thread. */
const ALONE_MS = 1000;

/** One a core, as far as half the memory goes. A helper may take 512 MiB for witnesses, and some arrays by vertex. */
export function defaultJobs({ n }: Graph): number {
  const memory = Math.min(totalmem(), process.constrainedMemory?.() || Infinity);
  const each = Math.min(2 ** 29, 4096 * n) + 300 * n + 2 ** 26;
  return Math.max(1, Math.min(availableParallelism(), Math.floor(memory / 2 / each)));
}

function shared(values: Int32Array): Int32Array {
  const copy = new Int32Array(new SharedArrayBuffer(values.byteLength));
  copy.set(values);
  return copy;
}

export function newsFrom(ports: readonly MessagePort[]): News[] {
  const news: News[] = [];
  for (const port of ports)
    for (let got = receiveMessageOnPort(port); got; got = receiveMessageOnPort(port)) news.push(got.message);
  return news;
}

export class Helpers implements Team {
  readonly seat = 0;
  readonly #structure: Structure;
  readonly #settings: { algorithm: string; seed: number; jobs: number };
  readonly #workers: Worker[] = [];
  readonly #ports: MessagePort[] = [];
  #latest?: News;
  #since?: number;

  constructor(structure: Structure, settings: { algorithm: string; seed: number; jobs: number }) {
    this.#structure = structure;
    this.#settings = settings;
  }

  start(): void {
    if (this.#workers.length > 0) return;
    const { algorithm, seed, jobs } = this.#settings;
    const { graph: own } = this.#structure.packed;
    const graph = { ...own, offsets: shared(own.offsets), targets: shared(own.targets) };
    for (let seat = 1; seat < jobs; seat++) {
      const { port1, port2: port } = new MessageChannel();
      const workerData: Brief = { graph, algorithm, seed, seat, port };
      const file = join(dirname(fileURLToPath(import.meta.url)), "helper.js");
      // A helper that fails, as for want of memory, only stops helping.
      this.#workers.push(new Worker(file, { workerData, transferList: [port] }).on("error", () => {}));
      this.#ports.push(port1);
      if (this.#latest) port1.postMessage(this.#latest);
    }
  }

  tell(news: News): void {
    this.#latest = news;
    for (const port of this.#ports) port.postMessage(news);
  }

  hear(): News[] {
    this.#since ??= performance.now();
    if (performance.now() > this.#since + ALONE_MS) this.start();
    return newsFrom(this.#ports);
  }

  stop(): void {
    for (const worker of this.#workers) void worker.terminate();
    for (const port of this.#ports) port.close();
  }
}
