/** Takes the runs of one algorithm from another output folder. It runs none of that folder's code. */
import { closeSync, existsSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { linesOfFile } from "../../../../graph/files/disk.ts";
import { InputError } from "../../../../graph/input/errors.ts";
import { unknownName } from "../../../../graph/input/suggest.ts";
import { variantName } from "../../../language/on-rows.ts";
import {
  type AlgorithmSource,
  type Experiment,
  type PlannedGraph,
  plannedGraphs,
  runKey,
} from "../experiment.ts";
import { JOURNAL, STATUSES, type Status } from "../schema.ts";
import { contentKey, type ImportedRun, originKey } from "./imported-runs.ts";

/** What is taken from a line of the journal. */
interface Line {
  readonly key: string;
  readonly status: Status;
  readonly note: string;
  readonly rounds?: number;
  readonly activators?: string[];
  readonly timing?: { seconds: number };
  readonly facts?: { graphHash?: string };
}

function experimentIn(folder: string): Experiment {
  if (!["manifest.json", JOURNAL].every((name) => existsSync(join(folder, name))))
    throw new InputError(`it is no output folder of a sweep, since it lacks manifest.json or ${JOURNAL}`);
  const { experiment } = JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8"));
  if (!Array.isArray(experiment?.algorithms))
    throw new InputError("its manifest.json is not that of a sweep");
  return experiment;
}

/** A name stands for all its sets of options. Without one, the folder's only algorithm is meant, or that of the entry's name. */
function sourcesOf({ algorithms }: Experiment, entryName: string, given?: string): AlgorithmSource[] {
  const names = [...new Set(algorithms.map(({ name }) => name))];
  const wanted = given ?? (names.length === 1 ? names[0] : entryName);
  const sources = algorithms.filter(({ name, options }) =>
    [name, variantName(name, options?.text)].includes(wanted),
  );
  if (sources.length > 0) return sources;
  throw new InputError(
    given === undefined
      ? `it has several algorithms, so name one with the key algorithm: ${names.join(", ")}`
      : unknownName("algorithm", given, names),
  );
}

function* linesIn(folder: string): Generator<Line> {
  const descriptor = openSync(join(folder, JOURNAL), "r");
  try {
    for (const { text } of linesOfFile(descriptor)) {
      try {
        const line = JSON.parse(text);
        if (STATUSES.includes(line.status)) yield line;
      } catch {
        // A damaged line is a run that the folder lacks.
      }
    }
  } finally {
    closeSync(descriptor);
  }
}

function runOf(graph: PlannedGraph, source: AlgorithmSource, line: Line): ImportedRun {
  const { status, note, rounds, activators, timing, facts } = line;
  const keys = [originKey(graph), facts?.graphHash && contentKey(facts.graphHash)];
  const measured = status === "ok" ? { rounds, activators, seconds: timing?.seconds } : { note };
  return {
    keys: keys.filter((key) => typeof key === "string"),
    options: source.options?.text ?? "",
    trial: source.trial ?? 1,
    status,
    ...measured,
  };
}

export function runsInFolder(folder: string, entryName: string, algorithm?: string): ImportedRun[] {
  const experiment = experimentIn(folder);
  const sources = sourcesOf(experiment, entryName, algorithm);
  const planned = [...plannedGraphs(experiment)].flatMap((graph) =>
    sources.map((source) => ({ graph, source, key: runKey(experiment, graph, source) })),
  );
  const lines = new Map<string, Line | undefined>(planned.map(({ key }) => [key, undefined]));
  for (const line of linesIn(folder)) if (lines.has(line.key)) lines.set(line.key, line);
  return planned.flatMap(({ graph, source, key }) => {
    const line = lines.get(key);
    return line ? runOf(graph, source, line) : [];
  });
}
