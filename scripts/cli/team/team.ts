/** Helper threads for `burn --jobs`. The search never yields to the event loop, so it polls their ports. */
import { availableParallelism, totalmem } from "node:os";
import type { Certificate } from "../../../algorithms/check/certificate.ts";
import { hasParts } from "../../../algorithms/check/claim.ts";
import { certificateFault } from "../../../algorithms/check/lower-bound.ts";
import type { BoundUpdate, Team, TeamMessage } from "../../../algorithms/team.ts";
import type { Graph } from "../../../graph/graph.ts";
import type { Structure } from "../../../graph/structure.ts";
import { Pool } from "../../../threads/pool.ts";
import { type CheckTask, holdsOnThreads } from "./shared-check.ts";

export interface HelperSetup {
  /** The packed copy. */
  readonly graph: Graph;
  readonly algorithm: string;
  readonly seed: number;
}

const HELPER = new URL("./helper.js", import.meta.url);

/** Most graphs are settled sooner than a helper would be of use, and its start slows the first thread. */
const ALONE_MS = 250;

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

/** The team as thread 0 sees it. A helper that fails, as for want of memory, only stops helping. */
export class Helpers implements Team {
  readonly threadIndex = 0;
  readonly #structure: Structure;
  readonly #settings: { algorithm: string; seed: number; jobs: number };
  #pool?: Pool<HelperSetup, TeamMessage | CheckTask, TeamMessage>;
  #latest?: BoundUpdate;
  #since?: number;

  constructor(structure: Structure, settings: { algorithm: string; seed: number; jobs: number }) {
    this.#structure = structure;
    this.#settings = settings;
  }

  get helpers(): number {
    return this.#pool?.size ?? 0;
  }

  start(): void {
    if (this.#pool) return;
    const { algorithm, seed, jobs } = this.#settings;
    const { graph: own } = this.#structure.packed;
    const graph = { ...own, offsets: shared(own.offsets), targets: shared(own.targets) };
    this.#pool = new Pool(HELPER, { graph, algorithm, seed }, jobs - 1);
    this.#pool.startAll();
    if (this.#latest) this.#pool.send(this.#latest);
  }

  publish(message: TeamMessage, threadIndex?: number): void {
    if (message.kind === "bounds") this.#latest = message;
    this.#pool?.send(message, threadIndex);
  }

  poll(): TeamMessage[] {
    this.#since ??= performance.now();
    if (performance.now() > this.#since + ALONE_MS) this.start();
    return this.#pool?.poll() ?? [];
  }

  confirms(certificate: Certificate): boolean {
    const pool = this.#pool;
    return (
      pool !== undefined &&
      hasParts(certificate) &&
      holdsOnThreads(this.#structure.graph, certificate, (task) => pool.send(task))
    );
  }

  stop(): void {
    void this.#pool?.stop();
  }
}

/** As `certificateFault`, with helpers that are started for this check alone. */
export function faultOnThreads(
  graph: Graph,
  certificate: Certificate,
  jobs = defaultJobs(graph),
): string | undefined {
  if (jobs === 1 || !hasParts(certificate)) return certificateFault(graph, certificate);
  const pool = new Pool<undefined, CheckTask, never>(HELPER, undefined, jobs - 1);
  pool.startAll();
  const holds = holdsOnThreads(graph, certificate, (task) => pool.send(task));
  void pool.stop();
  return holds ? undefined : certificateFault(graph, certificate);
}
