/** One certificate, checked by several threads at once. They share counters, and each claims the parts that it comes to first. */
import type { Certificate } from "../../../algorithms/check/certificate.ts";
import { certificateFault } from "../../../algorithms/check/lower-bound.ts";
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

export function checkTask({ n, m, offsets, targets }: Graph, certificate: Certificate): CheckTask {
  const counters = new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT));
  return { kind: "check", graph: { n, m, offsets, targets, labels: 0 }, certificate, counters };
}

/** A thread is busy from just before it gets its first part, until it has recorded its verdict. */
export function takePart({ graph, certificate, counters }: CheckTask): void {
  let [part, isBusy] = [0, false];
  const claim = (): boolean => {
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

/** For a thread whose own `takePart` has returned, so that every part is claimed. It is undefined while others are busy. */
export function verdictOf({ counters }: CheckTask): boolean | undefined {
  const isBusy = Atomics.load(counters, BUSY) > 0;
  if (Atomics.load(counters, FAULTS) > 0) return false;
  return isBusy ? undefined : true;
}
