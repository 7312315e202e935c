/** One certificate, checked by several threads at once. They share counters, and each claims the parts that it comes to first. */
import type { Certificate } from "../../../algorithms/check/certificate.ts";
import { certificateFault } from "../../../algorithms/check/lower-bound.ts";
import { pauseThread } from "../../../graph/files/disk.ts";
import type { Graph } from "../../../graph/graph.ts";

export interface CheckTask {
  readonly kind: "check";
  readonly graph: Graph;
  readonly certificate: Certificate;
  /** In shared memory. */
  readonly counters: Int32Array;
}

/** The counters hold the number of parts claimed, of threads that are checking a part, and of faults found. */
const [CLAIMED, BUSY, FAULTS] = [0, 1, 2];

function checkTask({ n, m, offsets, targets }: Graph, certificate: Certificate): CheckTask {
  const counters = new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT));
  return { kind: "check", graph: { n, m, offsets, targets, labels: 0 }, certificate, counters };
}

/** A thread is busy from just before it gets its first part, until it has recorded its verdict. */
export function takePart({ graph, certificate, counters }: CheckTask): void {
  let [part, isBusy] = [0, false];
  const claim = (): boolean => {
    // After a fault, the verdict is settled.
    if (Atomics.load(counters, FAULTS) > 0) return false;
    if (!isBusy) Atomics.add(counters, BUSY, 1);
    const isOwn = Atomics.compareExchange(counters, CLAIMED, part, part + 1) === part;
    part++;
    isBusy ||= isOwn;
    if (!isBusy) Atomics.sub(counters, BUSY, 1);
    return isOwn;
  };
  if (certificateFault(graph, certificate, claim) !== undefined) Atomics.add(counters, FAULTS, 1);
  if (isBusy) Atomics.sub(counters, BUSY, 1);
}

/** A helper that has died never reports. It is given up after this long, and this many times the caller's own part. */
const PATIENCE = { milliseconds: 10_000, factor: 4 };

/** Whether the certificate holds, as checked by this thread and those that `share` reaches. False means that it has to be checked alone. */
export function holdsOnThreads(
  graph: Graph,
  certificate: Certificate,
  share: (task: CheckTask) => void,
): boolean {
  const task = checkTask(graph, certificate);
  const start = performance.now();
  share(task);
  takePart(task);
  // Every part has been claimed by now.
  const deadline = start + PATIENCE.milliseconds + PATIENCE.factor * (performance.now() - start);
  const count = (counter: number): number => Atomics.load(task.counters, counter);
  for (; count(FAULTS) === 0 && performance.now() < deadline; pauseThread(1))
    if (count(BUSY) === 0) return count(FAULTS) === 0;
  return false;
}
