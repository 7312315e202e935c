/** Each figure in every format, and each table as CSV and LaTeX. */
import { existsSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { stringify } from "csv-stringify/sync";
import { type Content, writeAtomically } from "../../graph/files/atomic-file.ts";
import { messageOf } from "../../graph/input/errors.ts";
import type { Figure } from "../charts/figure.ts";
import type { Table } from "../tables/table.ts";
import { latexDocument, latexTable } from "./latex.ts";
import { loadRenderer } from "./png.ts";
import { BYTE_ORDER_MARK, FIGURE_FORMATS, type FigureFormat, renderFigure } from "./render.ts";

/** Lists the files of the last report, so that those it no longer has can go, and no file of the user's. */
const LIST = ".generated";

type Files = [name: string, content: Content][];

function replaceFiles(folder: string, files: Files): void {
  const list = join(folder, LIST);
  const before = existsSync(list) ? readFileSync(list, "utf8").split("\n") : [];
  const names = files.map(([name]) => name);
  const outdated = before.filter((name) => /^[^.]/.test(name) && !names.includes(name));
  // Nothing goes before all new files are written, and until then the list holds both kinds.
  writeAtomically(list, [[...names, ...outdated].join("\n")]);
  for (const [name, content] of files) writeAtomically(join(folder, name), [content]);
  for (const name of outdated) rmSync(join(folder, basename(name)), { force: true });
  if (outdated.length > 0) writeAtomically(list, [names.join("\n")]);
}

/** Gives the formats that were written: all, unless the PNG renderer is missing. */
export async function writeFigures(
  folder: string,
  figures: readonly Figure[],
  onNotice?: (message: string) => void,
): Promise<FigureFormat[]> {
  const png = await loadRenderer().catch((error) => void onNotice?.(messageOf(error)));
  const formats = FIGURE_FORMATS.filter((format) => png || format !== "png");
  const notices = new Set<string>();
  const files: Promise<Files[number]>[] = [];
  for (const figure of figures) {
    // One at a time, so that the PNGs are painted on other threads while the next figure is laid out.
    await renderFigure(figure, "svg");
    for (const format of formats)
      files.push(
        renderFigure(figure, format, (notice) => notices.add(notice)).then((content) => [
          `${figure.id}.${format}`,
          content,
        ]),
      );
    await setImmediate();
  }
  replaceFiles(folder, await Promise.all(files));
  for (const notice of notices) onNotice?.(notice);
  return formats;
}

export function writeTables(folder: string, tables: readonly Table[]): void {
  const files = tables.flatMap((table): Files => {
    const head = table.columns.map(({ name, group, title }) => name ?? (group ? `${group} ${title}` : title));
    const csv = stringify([head, ...(table.data ?? table.rows)], { escape_formulas: true });
    return [
      [`${table.id}.csv`, BYTE_ORDER_MARK + csv],
      [`${table.id}.tex`, latexTable(table)],
    ];
  });
  replaceFiles(folder, [...files, ["all.tex", latexDocument(tables)]]);
}
