/** The process in which graphs are built and algorithms run. Arguments: the sweep's process id, the memory limit. */
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { algorithmNamed } from "../../../../algorithms/registry.ts";
import { messageOf } from "../../../../graph/input/errors.ts";
import type { Structure } from "../../../../graph/structure.ts";
import { importModule } from "../../../modules/import-module.ts";
import { buildGraph } from "../../plan/build-graph.ts";
import { type AlgorithmSource, isOurs, type Settings, trialSeed } from "../../plan/experiment.ts";
import { importedRun } from "../../plan/imported/imported-runs.ts";
import { graphFacts } from "../graph-facts.ts";
import type { GraphFacts, Outcome } from "../outcome.ts";
import { importedOutcome } from "../outside/imported.ts";
import { moduleRunner } from "../outside/module.ts";
import { programRunner } from "../outside/program.ts";
import { endWorker } from "../processes.ts";
import { answerTo } from "../questions.ts";
import { type Runner, type RunSettings, runAlgorithm } from "../timed-run.ts";
import type { Job, LoadJob, QuestionJob, Report } from "./messages.ts";

const [parent, megabytes] = process.argv.slice(2).map(Number);
const watchdog = new Worker(new URL("./watchdog.mjs", import.meta.url), {
  workerData: { parent, megabytes },
});
/** Its start would take the processor from the first run. */
const watching = once(watchdog, "message");
watchdog.unref();

/** Resolves once the report has left, since the next computation may never yield. */
function send(report: Report): Promise<void> {
  return new Promise((resolve) => process.send?.(report, undefined, undefined, () => resolve()));
}

/** Loading a module and writing a program's file are no part of an algorithm's time. */
async function runnerFor(source: AlgorithmSource, { graph }: Structure, facts: GraphFacts): Promise<Runner> {
  const prepared = async (prepare: () => Runner | Promise<Runner>): Promise<Runner> => {
    await send({ kind: "paused" });
    const runner = await prepare();
    await send({ kind: "resumed" });
    return runner;
  };
  const { name, module, program } = source;
  if (module) return prepared(() => moduleRunner(source, module, graph, facts));
  return program ? prepared(() => programRunner(source, program, graph)) : algorithmNamed(name);
}

function settingsOf(source: AlgorithmSource, settings: Settings): RunSettings {
  const options = isOurs(source) ? source.options?.values : undefined;
  const budget = Number(options?.budget ?? settings.budget);
  return { ...settings, seed: trialSeed(settings.seed, source), budget, options };
}

async function tryModule({ module: { path, hash } }: LoadJob): Promise<void> {
  await importModule(path, hash);
  await send({ kind: "resumed" });
}

async function work({ folder, graph, algorithms, settings }: Job): Promise<void> {
  const start = performance.now();
  const built = await buildGraph(graph);
  const { structure } = built;
  const { facts, shape, known } = graphFacts(graph, built);
  const graphSeconds = (performance.now() - start) / 1000;
  await watching;
  await send({ kind: "built", facts, shape, graphSeconds });
  const outcomeOf = async (source: AlgorithmSource): Promise<Outcome> => {
    const pause = (): Promise<void> => send({ kind: "paused" });
    if (source.results) {
      await pause();
      return importedOutcome(
        structure,
        source.name,
        importedRun(folder, source, graph, facts.graphHash),
        known,
      );
    }
    const runner = await runnerFor(source, structure, facts);
    return runAlgorithm(structure, runner, known, settingsOf(source, settings), pause);
  };
  for (const source of algorithms) {
    const outcome = await outcomeOf(source).catch(
      (error): Outcome => ({ algorithm: source.name, status: "error", note: messageOf(error) }),
    );
    await send({ kind: "ran", outcome });
  }
}

async function handle(job: Job | LoadJob | QuestionJob): Promise<void> {
  if ("question" in job) await send({ kind: "answered", answer: await answerTo(job.question) });
  else await ("module" in job ? tryModule(job) : work(job));
}

// Without the sweep there is no more work, and the watchdog may not get its turn.
process.on("disconnect", () => endWorker(process.pid));
process.on("message", (job: Job | LoadJob | QuestionJob) =>
  handle(job).catch((error) => send({ kind: "unbuilt", cause: messageOf(error) })),
);
