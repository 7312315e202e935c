/** Whether the data of a folder's figures and tables follow from its results. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { codeHash } from "../experiments/sweep/plan/installation.ts";
import type { Tables } from "../experiments/sweep/plan/schema.ts";
import type { Fault, Faults } from "../experiments/sweep/run/check/faults.ts";
import type { Manifest } from "../experiments/sweep/store/manifest.ts";
import { DEFINITIONS, type ExpectedFiles, expectedFiles } from "./expected-files.ts";
import { fileFaults } from "./file-numbers.ts";

/** One wrong run can change many cells of a file, and is named itself. */
const MAX_FAULTS_PER_FILE = 10;

export interface FileCounts {
  readonly figures: number;
  readonly tables: number;
  /** Files that the report does not write, such as those of `plot`. */
  readonly foreign: readonly string[];
  /** Files of another release that differ from what this one writes. */
  readonly unconfirmed: readonly string[];
}

function dataFilesOf(folder: string): string[] {
  return ["figures", "tables"].flatMap((part) =>
    (existsSync(join(folder, part)) ? readdirSync(join(folder, part), { withFileTypes: true }) : [])
      .filter(
        (entry) =>
          !entry.isDirectory() && /\.(csv|tex|vl\.json)$/.test(entry.name) && entry.name !== "all.tex",
      )
      .map(({ name }) => `${part}/${name}`.normalize())
      .sort(),
  );
}

/** The files that the last report wrote, by its own list. */
function generatedIn(folder: string): Set<string> {
  const listed = (part: string): string[] => {
    const list = join(folder, part, ".generated");
    return existsSync(list)
      ? readFileSync(list, "utf8")
          .split(/\r?\n/)
          .map((name) => `${part}/${name}`)
      : [];
  };
  return new Set([...listed("figures"), ...listed("tables")]);
}

/** Before definitions were stored, figures counted graphs in another way. Any other release may also set LaTeX otherwise. */
function mayDiffer(folder: string, { experiment }: Manifest, file: string): boolean {
  const isEarly = experiment.tables === undefined && !existsSync(join(folder, DEFINITIONS));
  return isEarly || (file.endsWith(".tex") && experiment.code !== codeHash());
}

/**
 * `versions` are the tables as the folder has them, and as the sweep wrote them. A report made before rows were
 * filtered or sorted follows from the second.
 */
export function checkReportFiles(
  folder: string,
  manifest: Manifest,
  versions: readonly Tables[],
  faults: Faults,
  onProgress?: (done: number, total: number) => void,
): FileCounts {
  const known: ExpectedFiles[] = [];
  const expectedIn = (version: number): ExpectedFiles => {
    known[version] ??= expectedFiles(folder, versions[version], onProgress);
    return known[version];
  };
  /** Undefined if no version of the report has the file. */
  const faultsOf = (file: string): Fault[] | undefined => {
    const stated = readFileSync(join(folder, file), "utf8");
    let first: Fault[] | undefined;
    for (const version of versions.keys()) {
      const found = expectedIn(version)
        .get(file)
        ?.flatMap((content) => fileFaults(file, stated, content()).all);
      if (found?.length === 0) return [];
      first ??= found;
    }
    return first;
  };

  const generated = generatedIn(folder);
  const [confirmed, foreign, unconfirmed]: string[][] = [[], [], []];
  for (const file of dataFilesOf(folder)) {
    const found = faultsOf(file);
    if (found?.length === 0) confirmed.push(file);
    else if (!found && !generated.has(file)) foreign.push(file);
    else if (mayDiffer(folder, manifest, file)) unconfirmed.push(file);
    else if (!found) faults.add({ file }, "the results give no such file");
    else
      for (const fault of new Map(
        found.slice(0, MAX_FAULTS_PER_FILE).map((each) => [each.message, each]),
      ).values())
        faults.all.push(fault);
  }
  const count = (part: string): number =>
    confirmed.filter((file) => file.startsWith(part) && file.endsWith(".csv")).length;
  return { figures: count("figures/"), tables: count("tables/"), foreign, unconfirmed };
}
