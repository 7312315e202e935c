/** Reads an output folder's CSV files back, also after a spreadsheet has saved them in its own way. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  type Definition,
  define,
  type Entry,
  type Kind,
} from "../../experiments/language/definitions/entries.ts";
import { FIGURE } from "../../experiments/language/definitions/figure.ts";
import { REPORT } from "../../experiments/language/definitions/report.ts";
import { storedScope } from "../../experiments/language/definitions/requests.ts";
import { TABLE } from "../../experiments/language/definitions/table.ts";
import { scopeOf } from "../../experiments/language/on-rows.ts";
import { combinationFinder } from "../../experiments/language/parameters/combination.ts";
import { readCsvFile, type TableOptions } from "../../experiments/sweep/plan/csv-file.ts";
import {
  CLAIM_COLUMNS,
  COMBINATION_COLUMNS,
  type Columns,
  type CombinationRow,
  DEFINITION_COLUMNS,
  EXAMPLE_COLUMNS,
  FACT_COLUMNS,
  type FactRow,
  RESULT_COLUMNS,
  type ResultRow,
  type RowOf,
  SKIPPED_COLUMNS,
  type Tables,
  TIMING_COLUMNS,
} from "../../experiments/sweep/plan/schema.ts";
import { combinationsInManifest } from "../../experiments/sweep/store/stored-combinations.ts";
import { groupBy } from "../../graph/collections.ts";
import { inFile } from "../../graph/formats/read.ts";

/** The rows of results.csv have their facts and combinations with them too. */
export interface ReadTables extends Tables {
  readonly facts: readonly FactRow[];
  readonly combinations: readonly CombinationRow[];
  /** The columns that each file has. */
  readonly headers: ReadonlyMap<string, readonly string[]>;
}

export function withFacts(
  rows: readonly ResultRow[],
  tables: Pick<ReadTables, "facts" | "combinations">,
): ResultRow[] {
  const factsByGraph = groupBy(tables.facts, ({ graph }) => graph);
  const combinationsFor = combinationFinder(tables.combinations);
  return rows.map((row) => {
    const [facts, combinations] = [factsByGraph.get(row.graph), combinationsFor(row)];
    return facts || combinations ? { ...row, facts, combinations } : row;
  });
}

export function readTables(folder: string, { encoding, onNotice }: TableOptions = {}): ReadTables {
  const headers = new Map<string, string[]>();
  /** `required` has the columns that the file must have, parted by blanks. The first two mark its header. */
  const read = <C extends Columns>(name: string, columns: C, required: string): RowOf<C>[] => {
    const path = join(folder, name);
    if (name !== "results.csv" && !existsSync(path)) return [];
    const { rows, header } = readCsvFile(path, columns, required.split(" "), {
      encoding,
      onNotice: (note) => onNotice?.(`${name}: ${note}`),
    });
    headers.set(name, header);
    return rows;
  };
  const facts = read("facts.csv", FACT_COLUMNS, "graph fact low high");
  const rows = read(
    "results.csv",
    RESULT_COLUMNS,
    "graph algorithm family n delta status rounds filled_rounds",
  );
  const combinations = existsSync(join(folder, "combinations.csv"))
    ? read("combinations.csv", COMBINATION_COLUMNS, "family parameters")
    : combinationsInManifest(folder);
  const results = withFacts(rows, { facts, combinations });
  const scope = storedScope(scopeOf(results, []));
  const definitions = <D extends Definition>(file: string, kind: Kind<D>): D[] =>
    [...groupBy(read(file, DEFINITION_COLUMNS, "name key value"), ({ name }) => name)].map(([name, own]) => {
      const entries = own.map(({ key, value, label }): Entry => [key, value, label || undefined]);
      return inFile(file, () => define(kind, name, entries, scope));
    });
  return {
    results,
    facts,
    combinations,
    headers,
    timings: read("timings.csv", TIMING_COLUMNS, "graph algorithm seconds"),
    skipped: read("skipped.csv", SKIPPED_COLUMNS, "family reason"),
    claims: read("own-claims.csv", CLAIM_COLUMNS, "name claim"),
    figures: definitions("own-figures.csv", FIGURE),
    tables: definitions("own-tables.csv", TABLE),
    report: definitions("own-report.csv", REPORT)[0],
    examples: read("examples.csv", EXAMPLE_COLUMNS, "kind graph algorithm labels edges activators burns"),
  };
}
