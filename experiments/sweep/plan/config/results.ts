/** Reads an entry of `algorithms` that takes its results from elsewhere. */
import { basename, extname, resolve } from "node:path";
import { entryAt } from "../../../../graph/files/disk.ts";
import { inFile } from "../../../../graph/formats/read.ts";
import { InputError } from "../../../../graph/input/errors.ts";
import { settingsOf } from "../../../language/parameters/settings.ts";
import { type AlgorithmSource, digest, type InputFile, type PlannedGraph } from "../experiment.ts";
import { runsInCsv } from "../imported/from-csv.ts";
import { runsInFolder } from "../imported/from-folder.ts";
import { type ImportedRun, importedFile } from "../imported/imported-runs.ts";
import type { CodeFiles } from "../inputs/code-files.ts";
import type { ConfigDocument, Path } from "./document.ts";
import { resultsKeys } from "./keys.ts";

/** An algorithm for each set of options, with as many trials as it has on any graph. */
function sourcesOf(name: string, results: InputFile, runs: readonly ImportedRun[]): AlgorithmSource[] {
  const trials = new Map(runs.length > 0 ? [] : [["", 1]]);
  for (const { options, trial } of runs) trials.set(options, Math.max(trial, trials.get(options) ?? 1));
  return [...trials].flatMap(([text, count]) =>
    Array.from({ length: count }, (_, i) => ({
      name,
      results,
      options: text ? { text, values: Object.fromEntries(settingsOf(text)) } : undefined,
      trial: i > 0 ? i + 1 : undefined,
    })),
  );
}

export interface ResultsEntry {
  readonly name: string;
  /** Reads the results, and adds a copy of them to the inputs. */
  sourcesFor(graphs: readonly PlannedGraph[]): AlgorithmSource[];
}

export function resultsEntry(
  document: ConfigDocument,
  keys: unknown,
  where: Path,
  { folder, notices, code }: { folder: string; notices: string[]; code: CodeFiles },
): ResultsEntry {
  const {
    results,
    name = basename(results, extname(results)),
    algorithm,
    encoding,
  } = document.check(resultsKeys, keys, where);
  const path = resolve(folder, results.replaceAll("\\", "/"));
  const read = (graphs: readonly PlannedGraph[]): ImportedRun[] => {
    if (entryAt(path)?.isDirectory()) return inFile(results, () => runsInFolder(path, name, algorithm));
    if (algorithm !== undefined && entryAt(path))
      throw new InputError("the key algorithm is for an output folder, and this is a file");
    return runsInCsv(path, graphs, { encoding, onNotice: (notice) => notices.push(`${results}: ${notice}`) });
  };
  return {
    name,
    sourcesFor(graphs): AlgorithmSource[] {
      const runs = document.at([...where, "results"], () => read(graphs));
      const text = `[\n${runs.map((run) => JSON.stringify(run)).join(",\n")}\n]\n`;
      code.addText(importedFile(digest(text)), text);
      return sourcesOf(name, { path, hash: digest(text) }, runs);
    },
  };
}
