/** The process in which graphs are built and algorithms run. Arguments: the sweep's process id, the memory limit. */
import { Worker } from "node:worker_threads";
import { findFacts } from "../../algorithms/facts.ts";
import { checkedCertificate } from "../../algorithms/measure.ts";
import { algorithmNamed } from "../../algorithms/registry.ts";
import { messageOf } from "../../graph/errors.ts";
import { buildGraph } from "../build-graph.ts";
import { runAlgorithm } from "../run-algorithm.ts";
import type { Job, Report } from "./messages.ts";

const [parent, megabytes] = process.argv.slice(2).map(Number);
new Worker(new URL("./watchdog.js", import.meta.url), { workerData: { parent, megabytes } }).unref();

/** Resolves once the report has left, since the next computation may never yield. */
function send(report: Report): Promise<void> {
  return new Promise((resolve) => process.send?.(report, undefined, undefined, () => resolve()));
}

async function work({ graph, algorithms, settings }: Job): Promise<void> {
  const start = performance.now();
  const { structure, notes } = await buildGraph(graph);
  const { certificate, ...facts } = findFacts(structure);
  const known = checkedCertificate(structure, certificate);
  await send({ kind: "built", facts, notes, graphSeconds: (performance.now() - start) / 1000 });
  for (const { name } of algorithms) {
    const outcome = await runAlgorithm(structure, algorithmNamed(name), known, settings, () =>
      send({ kind: "planned" }),
    );
    await send({ kind: "ran", outcome });
  }
}

process.on("message", (job: Job) =>
  work(job).catch((error) => send({ kind: "unbuilt", cause: messageOf(error) })),
);
