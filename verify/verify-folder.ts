/** Checks an output folder for a referee. It runs none of the folder's code, and writes nothing. */
import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Fault, Faults } from "../experiments/sweep/run/check/faults.ts";
import { type Manifest, readManifest } from "../experiments/sweep/store/manifest.ts";
import { checkedJobs } from "../experiments/sweep/sweep.ts";
import { InputError } from "../graph/input/errors.ts";
import { firstFew, plural } from "../graph/input/wording.ts";
import { type ReadTables, readTables, withFacts } from "../report/folder/read-tables.ts";
import { checkConfined } from "./confine.ts";
import { checkGraphs, type GraphCounts } from "./graphs.ts";
import { type Derived, derivedTables } from "./journal.ts";
import { checkCombinations, checkSources } from "./plan.ts";
import { checkReportFiles, type FileCounts } from "./report-files.ts";
import { checkRows } from "./rows.ts";

export type { Fault };

export interface VerifyOptions {
  /** The folder of the graph files that the output folder does not hold. */
  readonly data?: string;
  /** Worker processes; by default one for each core. */
  readonly jobs?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number, total: number, step: "graphs" | "figures") => void;
}

export interface Verdict {
  /** True if nothing that was checked is wrong. */
  readonly valid: boolean;
  readonly checked: Readonly<
    Record<"graphs" | "sequences" | "certificates" | "rows" | "figures" | "tables", number>
  >;
  /** The runs that results.csv lacks. They are checked too, and are no fault. */
  readonly filteredRows: number;
  /** The ids of the graphs that the folder cannot give. Nothing about them is proven. */
  readonly uncheckedGraphs: readonly string[];
  /** The files of another release that this one cannot confirm. */
  readonly uncheckedFiles: readonly string[];
  /** What could not be checked, in words. */
  readonly unchecked: readonly string[];
  readonly faults: readonly Fault[];
}

const NEVER_CHECKED = [
  "the times, and that a run timed out, failed or did not apply",
  "that a plan came from the algorithm named, and the guarantee that a user's algorithm states",
  "that a graph from a file or a module is what its name says, and that no other sweep was run and left out",
  "the pictures and the page; to draw them anew, delete figures/ in a copy and run burnlab report on it",
];

const MAX_NAMED = 5;

function uncheckedOf(
  { lacking }: GraphCounts,
  { foreign, unconfirmed }: FileCounts,
  { edited, results }: Derived,
): string[] {
  const some = (names: readonly string[], noun: string, cause: string): string[] =>
    names.length > 0 ? [`${plural(names.length, noun)} (${firstFew(names, MAX_NAMED)}): ${cause}`] : [];
  return [
    ...[...lacking].flatMap(([reason, graphs]) => some(graphs, "graph", reason)),
    ...some(
      unconfirmed,
      "file",
      "another release wrote them, and this one writes them otherwise; burnlab report writes them anew",
    ),
    ...some(foreign, "file", "the report did not write them"),
    ...some(
      [...new Set(results.filter(({ reported }) => reported).map(({ algorithm }) => algorithm))],
      "algorithm",
      "the reported rounds are those of the imported results, but no sequence proves them",
    ),
    ...(edited > 0 ? [`why ${plural(edited, "line")} of runs.jsonl changed after the run`] : []),
    ...NEVER_CHECKED,
  ];
}

function manifestOf(folder: string): Manifest {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`${folder} is no folder`);
  checkConfined(folder);
  const manifest = readManifest(folder);
  if (!manifest)
    throw new InputError(`${folder} has no manifest.json of a sweep, so its graphs cannot be rebuilt`);
  if (!existsSync(join(folder, "results.csv")))
    throw new InputError(`${folder} has no results.csv; if its sweep was stopped, burnlab run finishes it`);
  return manifest;
}

/** What `step` gives. If it meets a file that it cannot read, that is a fault of the folder, and it gives nothing. */
function unlessDamaged<T>(file: string, faults: Faults, step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    faults.all.push({ file, message: error.message });
    return undefined;
  }
}

const NO_TABLES: ReadTables = {
  results: [],
  timings: [],
  skipped: [],
  claims: [],
  examples: [],
  facts: [],
  combinations: [],
  headers: new Map(),
};
const NO_FILES: FileCounts = { figures: 0, tables: 0, foreign: [], unconfirmed: [] };

async function verdictOn(folder: string, manifest: Manifest, options: VerifyOptions): Promise<Verdict> {
  const { data, signal, onProgress } = options;
  const faults = new Faults();
  const tables = unlessDamaged("results.csv", faults, () => readTables(folder)) ?? NO_TABLES;

  // The plan and the journal against the graphs.
  checkSources(manifest, faults);
  unlessDamaged("combinations.csv", faults, () => checkCombinations(manifest, tables.combinations, faults));
  const graphs = await checkGraphs(
    { folder: resolve(folder), data: data && resolve(data) },
    manifest,
    tables,
    {
      jobs: checkedJobs(options.jobs),
      signal,
      onProgress: (done, total) => onProgress?.(done, total, "graphs"),
    },
    faults,
  );

  // The tables against the journal, and the report against the tables.
  const derived = derivedTables(folder, manifest);
  const filteredRows = tables === NO_TABLES ? 0 : checkRows(tables, derived, faults);
  const whole = { ...tables, results: withFacts(derived.results, tables), timings: derived.timings };
  const onFigure = (done: number, total: number): void => onProgress?.(done, total, "figures");
  const versions = filteredRows > 0 || faults.all.length === 0 ? [tables, whole] : [tables];
  const files =
    (tables !== NO_TABLES &&
      unlessDamaged("definitions.yaml", faults, () =>
        checkReportFiles(folder, manifest, versions, faults, onFigure),
      )) ||
    NO_FILES;

  const { lacking, ...counts } = graphs;
  return {
    valid: faults.all.length === 0,
    checked: { ...counts, rows: tables.results.length, figures: files.figures, tables: files.tables },
    filteredRows,
    uncheckedGraphs: [...lacking.values()].flat(),
    uncheckedFiles: files.unconfirmed,
    unchecked: uncheckedOf(graphs, files, derived),
    faults: faults.all,
  };
}

export async function verifyFolder(folder: string, options: VerifyOptions = {}): Promise<Verdict> {
  try {
    return await verdictOn(folder, manifestOf(folder), options);
  } catch (error) {
    // The manifest and the journal come from a stranger, and may hold any JSON.
    if (!(error instanceof TypeError)) throw error;
    throw new InputError(
      `manifest.json or runs.jsonl in ${folder} is not as a sweep writes it: ${error.message}`,
    );
  }
}
