/** Each figure in every format, and each table as CSV and LaTeX. */
import { existsSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { type Content, writeAtomically } from "../../graph/files/atomic-file.ts";
import { messageOf } from "../../graph/input/errors.ts";
import type { Figure } from "../charts/figure.ts";
import type { Table } from "../tables/table.ts";
import { tableCsv } from "./csv.ts";
import { latexDocument, latexTable } from "./latex.ts";
import { loadRenderer } from "./png.ts";
import { FIGURE_FORMATS, type FigureFormat, renderFigure } from "./render.ts";

/** Lists the files of the last report, so that those it no longer has can go, and no file of the user's. */
const LIST = ".generated";

export type Files = [name: string, chunks: Iterable<Content>][];

function replaceFiles(folder: string, files: Files): void {
  const list = join(folder, LIST);
  const before = existsSync(list) ? readFileSync(list, "utf8").split("\n") : [];
  const names = files.map(([name]) => name);
  const outdated = before.filter((name) => /^[^.]/.test(name) && !names.includes(name));
  // Nothing goes before all new files are written, and until then the list holds both kinds.
  writeAtomically(list, [[...names, ...outdated].join("\n")]);
  for (const [name, chunks] of files) writeAtomically(join(folder, name), chunks);
  for (const name of outdated) rmSync(join(folder, basename(name)), { force: true });
  if (outdated.length > 0) writeAtomically(list, [names.join("\n")]);
}

export interface FigureOptions {
  /** All of them, if not given. The CSV file is always written. */
  readonly formats?: readonly FigureFormat[];
  readonly onNotice?: (message: string) => void;
  /** It counts figures. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** Gives the formats that were written: those asked for and CSV, without PNG if its renderer is missing. */
export async function writeFigures(
  folder: string,
  figures: readonly Figure[],
  { formats: wanted = FIGURE_FORMATS, onNotice, onProgress }: FigureOptions = {},
): Promise<FigureFormat[]> {
  const png =
    wanted.includes("png") && (await loadRenderer().catch((error) => void onNotice?.(messageOf(error))));
  const formats = FIGURE_FORMATS.filter(
    (format) => format === "csv" || (format === "png" ? png : wanted.includes(format)),
  );
  const notices = new Set<string>();
  const files: Promise<Files[number]>[] = [];
  for (const [done, figure] of figures.entries()) {
    // One at a time, so that the PNGs are painted on other threads while the next figure is laid out.
    await renderFigure(figure, "svg");
    for (const format of formats)
      files.push(
        renderFigure(figure, format, (notice) => notices.add(notice)).then((content) => [
          `${figure.id}.${format}`,
          [content],
        ]),
      );
    onProgress?.(done + 1, figures.length);
    await setImmediate();
  }
  replaceFiles(folder, await Promise.all(files));
  for (const notice of notices) onNotice?.(notice);
  return formats;
}

/** `otherFiles` are written beside the tables, and are removed like them once a report no longer has them. */
export function writeTables(folder: string, tables: readonly Table[], otherFiles: Files = []): void {
  const files = tables.flatMap(
    (table): Files => [
      [`${table.id}.csv`, [tableCsv(table)]],
      [`${table.id}.tex`, [latexTable(table)]],
    ],
  );
  replaceFiles(folder, [...files, ["all.tex", [latexDocument(tables)]], ...otherFiles]);
}
