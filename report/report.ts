/** The steps from a sweep's tables to its report: test the claims, run the queries, and write the files and the page. */
import { join } from "node:path";
import type { Tables } from "../experiments/sweep/plan/schema.ts";
import { tryFile, tryFolder, writeAtomically } from "../graph/files/atomic-file.ts";
import { PAPER_CLAIMS } from "./audit/claims.ts";
import { summary } from "./claims/claims-table.ts";
import { type Finding, judge, ownFindings } from "./claims/findings.ts";
import { instanceTable } from "./comparisons/instance-table.ts";
import { csvChunks } from "./files/csv.ts";
import { writeFigures, writeTables } from "./files/files.ts";
import { updateFile } from "./files/folder.ts";
import { FIGURE_FORMATS } from "./files/render.ts";
import { WorkedOut } from "./files/worked-out.ts";
import { Results } from "./folder/results.ts";
import { fill } from "./outline.ts";
import { html } from "./page/html.ts";
import { pageHtml } from "./page/page.ts";
import { type Findings, leadsWithPaper, outlinesOf, sectionNames } from "./sections.ts";
import { runRows } from "./tables/runs.ts";

export interface Written {
  /** Of the page. */
  readonly path: string;
  /** On the user's own claims. */
  readonly own: readonly Finding[];
}

export interface WriteOptions {
  /** What a reader must know before trusting any number. They open the page. */
  readonly warnings?: readonly string[];
  /** Set if the tables were just read from the folder, and figures that an earlier run worked out from them may be used. */
  readonly reuses?: boolean;
  readonly onNotice?: (message: string) => void;
  /** It counts figures, first as their numbers are worked out and then as they are drawn. */
  readonly onProgress?: (done: number, total: number, step: "worked out" | "drawn") => void;
}

/** Fails unless `writeReport` can write in the folder. */
export function tryReport(folder: string): void {
  for (const name of ["report.html", "definitions.yaml"]) tryFile(join(folder, name));
  for (const name of ["figures", "tables"]) tryFolder(join(folder, name));
}

export function findingsOf(results: Results): Findings {
  const paper = sectionNames(results).includes("paper") ? PAPER_CLAIMS : [];
  return { own: ownFindings(results), paper: paper.map((claim) => judge(claim, results)) };
}

/** Writes report.html, definitions.yaml, figures/ and tables/. */
export async function writeReport(
  folder: string,
  name: string,
  tables: Tables,
  { warnings = [], reuses = false, onNotice, onProgress }: WriteOptions = {},
): Promise<Written> {
  const results = new Results(tables);
  const findings = findingsOf(results);
  const workedOut = reuses ? new WorkedOut(folder) : undefined;
  const { sections, definitions } = fill(results, outlinesOf(results, findings), {
    recall: workedOut?.recall,
    onNotice,
    onProgress: (done, total) => onProgress?.(done, total, "worked out"),
  });
  const files = await writeFigures(
    join(folder, "figures"),
    sections.flatMap(({ figures = [] }) => figures),
    {
      formats: FIGURE_FORMATS.filter((format) => results.report?.formats?.includes(format) ?? true),
      onNotice,
      onProgress: (done, total) => onProgress?.(done, total, "drawn"),
    },
  );
  workedOut?.save();
  writeTables(
    join(folder, "tables"),
    sections.flatMap((section) => section.tables ?? []),
    [["runs.csv", csvChunks(runRows(results))]],
  );
  updateFile(join(folder, "definitions.yaml"), [definitions]);

  const path = join(folder, "report.html");
  const audit = leadsWithPaper(results);
  const title = `${audit ? "Is “Burning Two Worlds” right, and how tight is it? " : ""}The sweep “${name}”`;
  const alerts = warnings.map(
    (warning) => html`<p class="wide warning" role="alert">Warning: ${warning}.</p>`,
  );
  const opening = html`${alerts}<p class="wide">${summary(results, [...findings.paper, ...findings.own], audit)}</p>`;
  const graphs = { table: instanceTable(results), seeds: results.graphs.map(({ seed }) => seed) };
  writeAtomically(path, [pageHtml({ title, opening, sections, files, graphs })]);
  return { path, own: findings.own };
}
