/** The data files of a report, as they follow from a folder's tables. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { FigureDefinition } from "../experiments/language/definitions/figure.ts";
import { resolveFigures } from "../experiments/sweep/plan/config/definitions.ts";
import { ConfigDocument, withUsualKeys } from "../experiments/sweep/plan/config/document.ts";
import type { Tables } from "../experiments/sweep/plan/schema.ts";
import { readText } from "../graph/files/open.ts";
import { PAPER_CLAIMS } from "../report/audit/claims.ts";
import type { Figure } from "../report/charts/figure.ts";
import { csvChunks, figureCsv, tableCsv } from "../report/files/csv.ts";
import { latexTable } from "../report/files/latex.ts";
import { Results } from "../report/folder/results.ts";
import { fill, type Outline } from "../report/outline.ts";
import { findingsOf } from "../report/report.ts";
import { outlinesOf } from "../report/sections.ts";
import { runRows } from "../report/tables/runs.ts";
import { cellsOfCsv } from "./file-numbers.ts";

export const DEFINITIONS = "definitions.yaml";

/** By the path within the folder. A figure has two if both the config and definitions.yaml define it. */
export type ExpectedFiles = Map<string, (() => string)[]>;

/** `report --claim` adds claims that only tables/claims.csv records. */
function addedClaims(folder: string, { claims }: Tables): Tables["claims"] {
  const path = join(folder, "tables", "claims.csv");
  const [head = [], ...rows] = existsSync(path) ? cellsOfCsv(readText(path, 2 ** 28)) : [];
  const known = [...PAPER_CLAIMS, ...claims];
  const [nameAt, claimAt] = [head.indexOf("Claim"), head.indexOf("Tested as")];
  const unguarded = (cell = ""): string => cell.replace(/^'(?=[-+=@])/, "");
  return rows
    .map((row) => ({ name: unguarded(row[nameAt]), claim: unguarded(row[claimAt]) }))
    .filter(({ name, claim }) => claim && !known.some((each) => each.name === name));
}

function storedDefinitions(folder: string, { scope }: Results): FigureDefinition[] | undefined {
  const path = join(folder, DEFINITIONS);
  if (!existsSync(path)) return undefined;
  const document = new ConfigDocument(readText(path, 2 ** 26), DEFINITIONS);
  return resolveFigures(document, withUsualKeys(document.data, [])?.figures, scope);
}

/** Where a drawing puts its vertices says nothing of the graph. */
function withoutPositions(figure: Figure): Figure {
  if (figure.definition) return figure;
  return {
    ...figure,
    data: figure.data.map(({ vertex = null, burns = null, lit = null }) => ({ vertex, burns, lit })),
  };
}

/** The report's own charts are made from their stored definitions, which a later release may choose otherwise. */
export function expectedFiles(
  folder: string,
  tables: Tables,
  onProgress?: (done: number, total: number) => void,
): ExpectedFiles {
  const results = new Results({ ...tables, claims: [...tables.claims, ...addedClaims(folder, tables)] });
  const charts = storedDefinitions(folder, results);
  const outlines = outlinesOf(results, findingsOf(results));
  const withoutCharts = (outline: Outline): Outline => (outline.asked ? outline : { ...outline, charts: [] });
  const sections = [
    ...fill(results, charts ? outlines.map(withoutCharts) : outlines).sections,
    ...fill(results, [{ id: "stored", title: "", charts, keepsNames: true }], { onProgress }).sections,
  ];
  const files: ExpectedFiles = new Map([
    ["tables/runs.csv", [() => [...csvChunks(runRows(results))].join("")]],
  ]);
  const add = (path: string, content: () => string): void =>
    void files.set(path, [...(files.get(path) ?? []), content]);
  for (const figure of sections.flatMap(({ figures = [] }) => figures).map(withoutPositions))
    for (const format of ["csv", "vl.json"]) add(`figures/${figure.id}.${format}`, () => figureCsv(figure));
  for (const table of sections.flatMap((section) => section.tables ?? [])) {
    add(`tables/${table.id}.csv`, () => tableCsv(table));
    add(`tables/${table.id}.tex`, () => latexTable(table));
  }
  return files;
}
