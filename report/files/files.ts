/** Each figure in every format, and each table as CSV and LaTeX. */
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { Content } from "../../graph/files/atomic-file.ts";
import { messageOf } from "../../graph/input/errors.ts";
import type { Figure } from "../charts/figure.ts";
import type { Table } from "../tables/table.ts";
import { tableCsv } from "./csv.ts";
import { type Drawn, drawingCodeHash, hashOf, inputHash, isFresh, readDrawn, writeDrawn } from "./drawn.ts";
import { type Files, replaceFiles } from "./folder.ts";
import { latexDocument, latexTable } from "./latex.ts";
import { loadRenderer } from "./pictures/png.ts";
import { drawingOf, FIGURE_FORMATS, type FigureFormat, isPicture, renderFigure } from "./render.ts";

export type { Files };

export interface FigureOptions {
  /** All of them, if not given. The CSV file is always written. */
  readonly formats?: readonly FigureFormat[];
  readonly onNotice?: (message: string) => void;
  /** It counts figures. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** One file of a figure. */
interface Target {
  readonly name: string;
  readonly figure: Figure;
  readonly format: FigureFormat;
  /** The hash of all that the figure's files depend on. */
  readonly input: string;
  /** Set if the folder already has the right file. */
  readonly fresh?: Drawn;
}

interface Made extends Target {
  readonly content: Content;
  readonly notices: readonly string[];
}

function targetsOf(folder: string, figures: readonly Figure[], formats: readonly FigureFormat[]): Target[] {
  const [drawn, codeHash] = [readDrawn(folder), drawingCodeHash()];
  return figures.flatMap((figure) => {
    const input = inputHash(figure, codeHash);
    return formats.map((format) => {
      const name = `${figure.id}.${format}`;
      const fresh = isFresh(join(folder, name), input, drawn.get(name)) ? drawn.get(name) : undefined;
      return { name, figure, format, input, fresh };
    });
  });
}

/** Whether there are PNG files to paint, and no renderer for them. */
async function lacksRenderer(targets: readonly Target[], { onNotice }: FigureOptions): Promise<boolean> {
  if (targets.every(({ format, fresh }) => fresh || format !== "png")) return false;
  return !(await loadRenderer().catch((error) => void onNotice?.(messageOf(error))));
}

async function make(target: Target): Promise<Made> {
  const notices: string[] = [];
  const content = await renderFigure(target.figure, target.format, (notice) => notices.push(notice));
  return { ...target, content, notices };
}

/** Figures are laid out one at a time, so that the PNGs are painted on other threads in the meantime. */
async function makeAll(targets: readonly Target[], { onProgress }: FigureOptions): Promise<Made[]> {
  const figures = [...new Set(targets.map(({ figure }) => figure))];
  const made: Promise<Made>[] = [];
  for (const [done, figure] of figures.entries()) {
    const own = targets.filter((target) => target.figure === figure);
    if (own.some(({ format }) => isPicture(format))) await drawingOf(figure);
    const started = own.map(make);
    // A failure is thrown below, and until then must not count as unhandled.
    void Promise.allSettled(started);
    made.push(...started);
    onProgress?.(done + 1, figures.length);
    await setImmediate();
  }
  return Promise.all(made);
}

function recordOf(targets: readonly Target[], made: readonly Made[]): Map<string, Drawn> {
  const entries = new Map<string, Drawn>();
  for (const { name, fresh } of targets) if (fresh) entries.set(name, fresh);
  for (const { name, input, content, notices } of made)
    entries.set(name, { input, output: hashOf(content), notices });
  return new Map([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/**
 * Draws only the files that the folder lacks. Gives the formats that it then has: those asked for and CSV, without
 * PNG if its renderer is missing.
 */
export async function writeFigures(
  folder: string,
  figures: readonly Figure[],
  options: FigureOptions = {},
): Promise<FigureFormat[]> {
  const wanted = FIGURE_FORMATS.filter(
    (format) => format === "csv" || (options.formats?.includes(format) ?? true),
  );
  const all = targetsOf(folder, figures, wanted);
  const formats = (await lacksRenderer(all, options)) ? wanted.filter((format) => format !== "png") : wanted;
  const targets = all.filter(({ format }) => formats.includes(format));
  const made = await makeAll(
    targets.filter(({ fresh }) => !fresh),
    options,
  );
  const kept = targets.filter(({ fresh }) => fresh).map(({ name }) => name);
  replaceFiles(
    folder,
    made.map(({ name, content }) => [name, [content]]),
    kept,
  );
  const record = recordOf(targets, made);
  writeDrawn(folder, record);
  for (const notice of new Set([...record.values()].flatMap(({ notices }) => notices)))
    options.onNotice?.(notice);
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
