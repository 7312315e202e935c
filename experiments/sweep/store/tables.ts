/** Writes the CSV files from the journal, one graph at a time. */
import { join } from "node:path";
import { stringify } from "csv-stringify/sync";
import { AtomicFile, writeAtomically } from "../../../graph/files/atomic-file.ts";
import { type Definition, entriesOf } from "../../language/definitions/entries.ts";
import { combinationFinder } from "../../language/parameters/combination.ts";
import { type Experiment, plannedGraphs, runKey, type Shard } from "../plan/experiment.ts";
import {
  CLAIM_COLUMNS,
  COMBINATION_COLUMNS,
  type Columns,
  DEFINITION_COLUMNS,
  EXAMPLE_COLUMNS,
  FACT_COLUMNS,
  RESULT_COLUMNS,
  type RowOf,
  SKIPPED_COLUMNS,
  TIMING_COLUMNS,
} from "../plan/schema.ts";
import type { RunRecord } from "../run/outcome.ts";
import { Examples } from "./examples.ts";
import { ImportNotices } from "./import-notices.ts";
import type { Journal } from "./journal.ts";
import { FACTS_FILE, type NamedFacts } from "./named-facts.ts";
import { ofOneGraph, resultRows, timingRow } from "./rows.ts";
import { Tallier, type Tally } from "./tally.ts";

/** With a control character, such as NUL, the file would no longer be text. */
const withoutControls = (text: string): string => text.replace(/[^\P{Cc}\t\n\r]/gu, "\ufffd");

/** A cell that a spreadsheet would run as a formula gets a leading apostrophe. */
function csvLines<C extends Columns>(columns: C, rows: readonly RowOf<C>[], header = false): string {
  const options = { columns: Object.keys(columns), header, escape_formulas: true, cast: { boolean: String } };
  return withoutControls(stringify([...rows], options));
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
  onNotice?: (message: string) => void,
): Promise<Tally> {
  const notices = new ImportNotices(experiment);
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
      const facts = namedFacts.get(graph.id) ?? [];
      if (facts.length > 0) factsFile.write(csvLines(FACT_COLUMNS, facts));
      const combinations = combinationsFor(rows[0]);
      for (const row of rows) Object.assign(row, { facts, combinations });
      tallier.add(rows);
      notices.add(rows);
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
  for (const notice of notices.all) onNotice?.(notice);
  return tallier.tally;
}
