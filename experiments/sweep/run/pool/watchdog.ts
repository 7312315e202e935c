/**
 * A thread of each worker, which runs even while an algorithm never yields. It ends the worker, and any program
 * that the worker started, when the sweep has died or the memory limit is passed.
 */
import { writeSync } from "node:fs";
import { workerData } from "node:worker_threads";
import { descendantBytes, endWorker, isAlive } from "../processes.ts";
import { OVER_MEMORY, WATCHDOG_DESCRIPTOR } from "./messages.ts";

const { parent, megabytes } = workerData as { parent: number; megabytes: number };

setInterval(
  () => {
    const over =
      megabytes > 0 && process.memoryUsage.rss() + descendantBytes(process.pid) > megabytes * 2 ** 20;
    if (over) writeSync(WATCHDOG_DESCRIPTOR, OVER_MEMORY);
    if (over || !isAlive(parent)) endWorker(process.pid);
  },
  megabytes > 0 ? 10 : 200,
);
