import { basename, dirname, resolve } from "node:path";
import { Document, isSeq, visit } from "yaml";
import {
  defineFigure,
  FIGURE_KEYS,
  type FigureDefinition,
  type FigureEntry,
  factsNamed,
  termsNamed,
} from "../../../experiments/language/figure.ts";
import { namesakeNotices } from "../../../experiments/language/namesakes.ts";
import { scopeOf } from "../../../experiments/language/on-rows.ts";
import { addFacts } from "../../../experiments/sweep/store/named-facts.ts";
import { tryFile, writeAtomically } from "../../../graph/files/atomic-file.ts";
import { InputError, quoted } from "../../../graph/input/errors.ts";
import { definedFigure } from "../../../report/charts/defined-figure.ts";
import { FIGURE_FORMATS, renderFigure } from "../../../report/files/render.ts";
import { readTables } from "../../../report/folder/read-tables.ts";
import { Results } from "../../../report/folder/results.ts";
import { exitOnStop } from "../stop.ts";
import { print, warn } from "../terminal.ts";

export type PlotFlags = Record<string, string | string[] | undefined> & { out: string; encoding?: string };

/** The lines of a config that keep the figure. */
function asYaml({ name, ...keys }: FigureDefinition): string {
  const document = new Document({
    figures: { [name]: { ...keys, y: keys.y.length > 1 ? keys.y : keys.y[0] } },
  });
  visit(document, (_, node) => {
    if (isSeq(node)) node.flow = true;
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false }).trimEnd();
}

const isTable = (folder: string, file: string): boolean =>
  resolve(folder) === resolve(dirname(file)) &&
  /^(results|timings|skipped|combinations|facts|examples|own-\w+)\.csv$|^manifest\.json$/i.test(
    basename(file),
  );

export async function plot(path: string, flags: PlotFlags): Promise<void> {
  const { out, encoding } = flags;
  const [, name = "", extension = ""] = /^(.*?)\.((?:vl\.)?[^.]*)$/s.exec(basename(out)) ?? [];
  const format = FIGURE_FORMATS.find((each) => `.${each}`.endsWith(`.${extension.toLowerCase()}`));
  if (!format)
    throw new InputError(
      `--out must end in one of ${FIGURE_FORMATS.map((each) => `.${each}`).join(", ")}, and ${quoted(out)} does not`,
    );
  const folder = basename(path) === "results.csv" ? dirname(path) : path;
  if (isTable(folder, out)) throw new InputError(`${out} holds the sweep's own data; choose another --out`);
  tryFile(out);
  const tables = readTables(folder, { encoding, onNotice: warn });
  const entries = FIGURE_KEYS.flatMap((key) =>
    [flags[key] ?? []].flat().map((value): FigureEntry => [key, value]),
  );
  const definition = defineFigure(name || "figure", entries, scopeOf(tables.results, tables.results));
  for (const notice of namesakeNotices(termsNamed([], [definition]), tables.results)) warn(notice);
  await addFacts(folder, tables.results, factsNamed([], [definition]), warn);
  const figure = definedFigure(new Results(tables), definition);
  const content = await renderFigure(figure, format, warn);
  exitOnStop();
  writeAtomically(out, [content]);
  warn(`${out}: ${figure.caption}`);
  print(asYaml(definition));
}
