import { join } from "node:path";
import type { Tables } from "../experiments/sweep/plan/schema.ts";
import { tryFile, tryFolder, writeAtomically } from "../graph/files/atomic-file.ts";
import { isAudit } from "./audit/sections.ts";
import { claimsTable, summary } from "./claims/claims-table.ts";
import { type Finding, findings } from "./claims/findings.ts";
import { type FigureOptions, writeFigures, writeTables } from "./files/files.ts";
import { Results } from "./folder/results.ts";
import { html } from "./page/html.ts";
import { pageHtml } from "./page/page.ts";
import { sectionsOf } from "./sections.ts";

export interface Written {
  /** Of the page. */
  readonly path: string;
  /** On the user's own claims. */
  readonly own: readonly Finding[];
}

/** Fails unless `writeReport` can write in the folder. */
export function tryReport(folder: string): void {
  tryFile(join(folder, "report.html"));
  for (const name of ["figures", "tables"]) tryFolder(join(folder, name));
}

/** Writes report.html, figures/ and tables/. */
export async function writeReport(
  folder: string,
  name: string,
  tables: Tables,
  onNotice?: (message: string) => void,
  onProgress?: FigureOptions["onProgress"],
): Promise<Written> {
  const results = new Results(tables);
  const verdicts = findings(results);
  const sections = sectionsOf(results, verdicts, onNotice);
  const files = await writeFigures(
    join(folder, "figures"),
    sections.flatMap(({ figures = [] }) => figures),
    { onNotice, onProgress },
  );
  writeTables(join(folder, "tables"), [
    claimsTable(verdicts),
    ...sections.flatMap((section) => section.tables ?? []),
  ]);
  const path = join(folder, "report.html");
  const audit = isAudit(results);
  const title = `${audit ? "Is “Burning Two Worlds” right, and how tight is it? " : ""}The sweep “${name}”`;
  writeAtomically(path, [
    pageHtml({
      title,
      opening: html`<p class="wide">${summary(results, verdicts, audit)}</p>`,
      sections,
      files,
    }),
  ]);
  return { path, own: verdicts.filter(({ claim }) => claim.own) };
}
