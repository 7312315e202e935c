/** Fills a folder's inputs/. Each file is replaced only by a whole one, and an intact folder is only read. */
import { chmodSync, lstatSync, mkdirSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { AtomicFile, writeAtomically } from "../../../../graph/files/atomic-file.ts";
import { InputError } from "../../../../graph/input/errors.ts";
import { digest, graphKey, type PlannedGraph, plannedGraphs, runKey } from "../../plan/experiment.ts";
import { IMPORTED } from "../../plan/imported/imported-runs.ts";
import { CODE, type Inputs } from "../../plan/inputs/code-files.ts";
import { MAX_KEPT_SIZE } from "../../plan/inputs/graph-coding.ts";
import {
  GRAPHS_FILE,
  type GraphLine,
  GraphLines,
  lineText,
  needsKeeping,
} from "../../plan/inputs/graph-lines.ts";
import { heldContent, inputPath } from "../../plan/inputs/places.ts";
import type { RunRecord } from "../../run/outcome.ts";
import { askAll, type Reply } from "../../run/pool/pool.ts";
import { harnessSeconds } from "../../run/pool/progress.ts";
import type { KeepQuestion } from "../../run/questions.ts";
import type { Journal } from "../journal.ts";
import type { Manifest } from "../manifest.ts";
import type { StoreOptions } from "../stored-runs.ts";

/** Removes all within the folder at `path` but the `wanted` files and folders. */
function removeOthers(path: string, wanted: ReadonlySet<string>): void {
  for (const entry of readdirSync(path, { withFileTypes: true })) {
    const inner = join(path, entry.name);
    if (entry.isDirectory()) removeOthers(inner, wanted);
    else if (!wanted.has(resolve(inner))) rmSync(inner);
  }
  if (!wanted.has(resolve(path)) && readdirSync(path).length === 0) rmdirSync(path);
}

/** Writes the config, the user's code and the imported results, and removes what the config no longer has. */
export function keepFiles(folder: string, { list, content }: Inputs): void {
  for (const file of list.files) {
    if (file.tooLarge || heldContent(folder, file)) continue;
    const bytes = content(file);
    if (digest(bytes) !== file.hash) throw new InputError(`${file.name} changed as the sweep began`);
    writeAtomically(inputPath(folder, file.name), [bytes]);
    if (file.executable) chmodSync(inputPath(folder, file.name), 0o755);
  }
  const { programFolder } = list;
  // The folder that programs run in may hold none of their files.
  if (programFolder) mkdirSync(inputPath(folder, programFolder), { recursive: true });
  const names = [...list.files.map(({ name }) => name), programFolder ?? []].flat();
  const wanted = new Set(names.map((name) => resolve(inputPath(folder, name))));
  for (const path of [CODE, IMPORTED].map((name) => inputPath(folder, name)))
    if (lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) removeOthers(path, wanted);
}

function* graphsToKeep({ experiment, shard }: Manifest): Generator<PlannedGraph> {
  for (const graph of plannedGraphs(experiment, shard)) if (needsKeeping(graph)) yield graph;
}

/** Whether the folder has a sound line for each of its graphs. One of an earlier release needs none. */
export function holdsGraphs(folder: string, manifest: Manifest): boolean {
  if (!manifest.inputs) return true;
  const lines = new GraphLines(folder);
  for (const graph of graphsToKeep(manifest))
    if (lines.find(graph)?.code !== manifest.experiment.code) return false;
  return true;
}

type Content = Pick<GraphLine, "status" | "data">;

/** A run that got as far as the graph's facts, or else one that says why none did. */
function tellingRun({ experiment }: Manifest, graph: PlannedGraph, journal: Journal): RunRecord | undefined {
  let record: RunRecord | undefined;
  for (const algorithm of experiment.algorithms)
    if (!record?.facts) record = journal.get(runKey(experiment, graph, algorithm));
  return record;
}

const TOO_LARGE: Content = { status: "too-large", data: "" };

/** What the run settles without the graph being built again, if anything. */
function settledBy(run: RunRecord | undefined): Content | undefined {
  if (!run?.facts) return { status: "unbuilt", data: run?.note ?? "" };
  return run.facts.n + run.facts.m > MAX_KEPT_SIZE ? TOO_LARGE : undefined;
}

function contentOf(reply: Reply<KeepQuestion>): Content {
  if ("failure" in reply) return { status: "lost", data: reply.failure };
  return reply.answer === null ? TOO_LARGE : { status: "kept", data: reply.answer };
}

export interface KeepOptions extends StoreOptions {
  readonly jobs: number;
  readonly signal?: AbortSignal;
  readonly onNotice?: (message: string) => void;
}

/** Once every run is in the journal, makes inputs/graphs.jsonl hold the graphs of the sweep and no others. */
export async function keepGraphs(
  folder: string,
  manifest: Manifest,
  journal: Journal,
  { reuse = [], merging, jobs, signal, onNotice }: KeepOptions,
): Promise<void> {
  if (!manifest.inputs) return;
  const { code, timeLimit, memoryLimit } = manifest.experiment;
  const own = new GraphLines(folder);
  const others = reuse.map((other) => new GraphLines(other));
  /** A graph that was not built or not kept last time may be so now. */
  const finalLine = (lines: GraphLines, graph: PlannedGraph): GraphLine | undefined => {
    const line = lines.find(graph);
    if (line?.code !== code || (line.status === "lost" && !merging)) return undefined;
    const isOutdated =
      line.status === "unbuilt" && line.data !== settledBy(tellingRun(manifest, graph, journal))?.data;
    return isOutdated ? undefined : line;
  };
  const graphs = [...graphsToKeep(manifest)];
  const path = inputPath(folder, GRAPHS_FILE);
  if (graphs.length === 0) return rmSync(path, { force: true });
  if (graphs.length === own.count && graphs.every((graph) => finalLine(own, graph))) return;

  const file = new AtomicFile(path);
  const write = (graph: PlannedGraph, { status, data }: Content): void => {
    if (status === "lost") onNotice?.(`the folder cannot keep ${graph.id}: ${data}`);
    file.write(lineText({ key: graphKey(graph), graph: graph.id, code, status, data }));
  };
  try {
    const questions: KeepQuestion[] = [];
    for (const graph of graphs) {
      const run = tellingRun(manifest, graph, journal);
      const known = [own, ...others].map((lines) => finalLine(lines, graph)).find(Boolean) ?? settledBy(run);
      if (known) write(graph, known);
      else questions.push({ kind: "keep", graph, graphHash: run?.facts?.graphHash });
    }
    const limits = { jobs, signal, memoryLimit, seconds: harnessSeconds(timeLimit) };
    await askAll(questions, limits, ({ graph }, reply) => write(graph, contentOf(reply)));
    file.commit();
  } finally {
    file.discard();
  }
}
