/** Writes the CSV files from the journal, one graph at a time. */
import { join } from "node:path";
import { stringify } from "csv-stringify/sync";
import { AtomicFile, writeAtomically } from "../../../graph/files/atomic-file.ts";
import { combinationFinder } from "../../language/combination.ts";
import { type Definition, entriesOf } from "../../language/definitions/entries.ts";
import {
  type Experiment,
  type PlannedGraph,
  plannedGraphs,
  runKey,
  type Shard,
  trialSeed,
} from "../plan/experiment.ts";
import {
  CLAIM_COLUMNS,
  COMBINATION_COLUMNS,
  type Columns,
  DEFINITION_COLUMNS,
  EXAMPLE_COLUMNS,
  FACT_COLUMNS,
  RESULT_COLUMNS,
  type ResultRow,
  type RowOf,
  SKIPPED_COLUMNS,
  TIMING_COLUMNS,
  type TimingRow,
} from "../plan/schema.ts";
import type { RunRecord } from "../run/outcome.ts";
import { Examples } from "./examples.ts";
import type { Journal } from "./journal.ts";
import { FACTS_FILE, type NamedFacts } from "./named-facts.ts";
import { Tallier, type Tally } from "./tally.ts";

/** With a control character, such as NUL, the file would no longer be text. */
const withoutControls = (text: string): string => text.replace(/[^\P{Cc}\t\n\r]/gu, "\ufffd");

/** A cell that a spreadsheet would run as a formula gets a leading apostrophe. */
function csvLines<C extends Columns>(columns: C, rows: readonly RowOf<C>[], header = false): string {
  const options = { columns: Object.keys(columns), header, escape_formulas: true, cast: { boolean: String } };
  return withoutControls(stringify([...rows], options));
}

/** Runs of one graph, stored at different times, must be of the same graph. A user's family can break that. */
function ofOneGraph(records: readonly RunRecord[]): RunRecord[] {
  const first = JSON.stringify(records.find((record) => record.facts)?.facts);
  return records.map((record) => {
    if (!record.facts || JSON.stringify(record.facts) === first) return record;
    const { key, graph, algorithm, options, trial, limits } = record;
    return {
      key,
      graph,
      algorithm,
      options,
      trial,
      limits,
      status: "error",
      note: "its graph differs from that of the other runs; the family is not reproducible",
    };
  });
}

function resultRows(
  { algorithms, seed }: Experiment,
  graph: PlannedGraph,
  records: readonly RunRecord[],
): ResultRow[] {
  const facts = records.find((record) => record.facts)?.facts;
  const bounds = facts?.bounds;
  const shape = records.find((record) => record.shape)?.shape ?? "";
  const best = records.reduce((a, b) => ((b.lowerBound ?? 0) > (a.lowerBound ?? 0) ? b : a));
  const shortest = records.reduce(
    (least, record) => Math.min(least, record.filledRounds ?? Infinity),
    Infinity,
  );
  return records.map((record, i) => ({
    graph: graph.id,
    family: graph.family,
    parameters: graph.parameters,
    seed: graph.seed,
    repeat: graph.repeat,
    n: facts?.n ?? null,
    m: facts?.m ?? null,
    components: facts?.components ?? null,
    delta: facts?.delta ?? null,
    diameter: facts?.diameter ?? null,
    pl: bounds?.pl ?? null,
    tl: bounds?.tl ?? null,
    g_star: bounds?.gStar ?? null,
    bound_dense: bounds?.dense ?? null,
    bound_path: bounds?.path ?? null,
    bound_tree: bounds?.tree ?? null,
    algorithm: record.algorithm,
    status: record.status,
    note: record.note,
    rounds: record.rounds ?? null,
    filled_rounds: record.filledRounds ?? null,
    guarantee: record.guarantee ?? null,
    within_guarantee: record.withinGuarantee ?? null,
    known_exception: record.withinGuarantee === false ? record.knownException === true : null,
    lower_bound: best.lowerBound ?? null,
    optimal: record.filledRounds === undefined ? null : record.filledRounds === best.lowerBound,
    upper_bound: shortest === Infinity ? null : shortest,
    run_lower_bound: record.lowerBound ?? null,
    certificate: best.certificate?.kind ?? "",
    pl_exact: bounds?.plExact ?? null,
    tl_exact: bounds?.tlExact ?? null,
    activators: record.activators?.length ?? null,
    guess: record.guess ?? null,
    source: graph.source.file ?? "",
    graph_note: facts?.notes?.join("; ") ?? "",
    g_star_proven: facts?.guessProven ?? null,
    radius: facts?.radius ?? null,
    max_degree: facts?.maxDegree ?? null,
    leaves: facts?.leaves ?? null,
    options: record.options ?? "",
    trial: record.trial ?? 1,
    trial_seed: trialSeed(seed, algorithms[i]),
    shape,
  }));
}

function timingRow({
  graph,
  algorithm,
  timing,
  graphSeconds,
  options = "",
  trial = 1,
}: RunRecord): TimingRow {
  const rounded = (seconds?: number): number | null =>
    seconds === undefined ? null : Number(seconds.toFixed(6));
  return {
    graph,
    algorithm,
    seconds: rounded(timing?.seconds),
    samples: timing?.samples ?? null,
    check_seconds: rounded(timing?.checkSeconds),
    graph_seconds: rounded(graphSeconds),
    decomposition_seconds: rounded(timing?.decompositionSeconds),
    options,
    trial,
  };
}

function writeDefinitions(path: string, definitions: readonly Definition[] = []): void {
  const rows = definitions.flatMap((definition) =>
    entriesOf(definition).map(([key, value, label = ""]) => ({ name: definition.name, key, value, label })),
  );
  writeAtomically(path, [csvLines(DEFINITION_COLUMNS, rows, true)]);
}

/** Every planned run must be in the journal. */
export async function writeTables(
  folder: string,
  experiment: Experiment,
  journal: Journal,
  namedFacts: NamedFacts,
  shard?: Shard,
): Promise<Tally> {
  const examples = new Examples();
  const combinationsFor = combinationFinder(experiment.combinations);
  const tallier = new Tallier(experiment.claims);
  const files = ["results.csv", "timings.csv", FACTS_FILE].map((name) => new AtomicFile(join(folder, name)));
  const [results, timings, factsFile] = files;
  try {
    factsFile.write(csvLines(FACT_COLUMNS, [], true));
    results.write(csvLines(RESULT_COLUMNS, [], true));
    timings.write(csvLines(TIMING_COLUMNS, [], true));
    for (const graph of plannedGraphs(experiment, shard)) {
      const records = ofOneGraph(
        experiment.algorithms.map((each) => journal.get(runKey(experiment, graph, each)) as RunRecord),
      );
      const rows = resultRows(experiment, graph, records);
      results.write(csvLines(RESULT_COLUMNS, rows));
      timings.write(csvLines(TIMING_COLUMNS, records.map(timingRow)));
      const facts = await namedFacts.of(graph, rows[0]);
      if (facts.length > 0) factsFile.write(csvLines(FACT_COLUMNS, facts));
      const combinations = combinationsFor(rows[0]);
      for (const row of rows) Object.assign(row, { facts, combinations });
      tallier.add(rows);
      examples.consider(graph, rows, records);
    }
    writeAtomically(join(folder, "skipped.csv"), [csvLines(SKIPPED_COLUMNS, experiment.skipped, true)]);
    writeAtomically(join(folder, "combinations.csv"), [
      csvLines(COMBINATION_COLUMNS, experiment.combinations ?? [], true),
    ]);
    writeAtomically(join(folder, "examples.csv"), [csvLines(EXAMPLE_COLUMNS, await examples.rows(), true)]);
    writeAtomically(join(folder, "own-claims.csv"), [csvLines(CLAIM_COLUMNS, experiment.claims ?? [], true)]);
    writeDefinitions(join(folder, "own-figures.csv"), experiment.figures);
    writeDefinitions(join(folder, "own-tables.csv"), experiment.tables);
    writeDefinitions(join(folder, "own-report.csv"), experiment.report && [experiment.report]);
    for (const file of files.toReversed()) file.commit();
  } finally {
    for (const file of files) file.discard();
  }
  return tallier.tally;
}
