/** Each figure in every format, and each table as CSV and LaTeX. */
import { setImmediate } from "node:timers/promises";
import { messageOf } from "../../graph/input/errors.ts";
import type { Figure } from "../charts/figure.ts";
import type { Table } from "../tables/table.ts";
import { tableCsv } from "./csv.ts";
import { type Made, store, type Target, targetsOf } from "./drawn.ts";
import type { Files } from "./folder.ts";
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

type FigureFile = Target<Figure, FigureFormat>;

/** Whether there are PNG files to paint, and no renderer for them. */
async function lacksRenderer(targets: readonly FigureFile[], { onNotice }: FigureOptions): Promise<boolean> {
  if (targets.every(({ format, fresh }) => fresh || format !== "png")) return false;
  return !(await loadRenderer().catch((error) => void onNotice?.(messageOf(error))));
}

async function make(target: FigureFile): Promise<Made> {
  const notices: string[] = [];
  const content = await renderFigure(target.source, target.format, (notice) => notices.push(notice));
  return { ...target, content, notices };
}

/** Figures are laid out one at a time, so that the PNGs are painted on other threads in the meantime. */
async function makeAll(targets: readonly FigureFile[], { onProgress }: FigureOptions): Promise<Made[]> {
  const figures = [...new Set(targets.map(({ source }) => source))];
  const made: Promise<Made>[] = [];
  for (const [done, figure] of figures.entries()) {
    const own = targets.filter((target) => target.source === figure);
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
  for (const notice of store(folder, targets, made)) options.onNotice?.(notice);
  return formats;
}

/** `otherFiles` are written beside the tables, and are removed like them once a report no longer has them. */
export function writeTables(folder: string, tables: readonly Table[], otherFiles: Files = []): void {
  const targets = targetsOf(folder, tables, ["csv", "tex"]);
  const made = targets
    .filter(({ fresh }) => !fresh)
    .map((target) => ({
      ...target,
      content: (target.format === "csv" ? tableCsv : latexTable)(target.source),
      notices: [],
    }));
  store(folder, targets, made, [["all.tex", [latexDocument(tables)]], ...otherFiles]);
}
