/** Compares the content of a data file with what it should be. */
import { parse } from "csv-parse/sync";
import { Faults } from "../experiments/sweep/run/check/faults.ts";
import { messageOf } from "../graph/input/errors.ts";
import { figureCsv } from "../report/files/csv.ts";

/** A spreadsheet keeps fifteen digits, and a figure's file has ten. */
const TOLERANCE = 1e-12;

export const cellsOfCsv = (text: string): string[][] =>
  parse(text, { bom: true, relax_column_count: true, relax_quotes: true, skip_empty_lines: true });

function isSame(stated: string, actual: string): boolean {
  if (stated === actual) return true;
  const [a, b] = [stated, actual].map((cell) => (cell.trim() === "" ? Number.NaN : Number(cell)));
  return Math.abs(a - b) <= TOLERANCE * Math.abs(b);
}

/** Columns are matched by their names, since a later release may add some. */
function compareCsv(file: string, stated: string, actual: string, faults: Faults): void {
  const [[head = [], ...rows], [names, ...expected]] = [stated, actual].map(cellsOfCsv);
  if (rows.length !== expected.length) {
    faults.differs({ file }, "the number of rows", [rows.length, expected.length], "the results give");
    return;
  }
  // A name may stand twice, and is then matched in order.
  const places = head.map((name, at) => {
    const earlier = head.slice(0, at).filter((other) => other === name).length;
    return [...names.keys()].filter((place) => names[place] === name)[earlier] ?? -1;
  });
  if (places.every((place) => place < 0))
    faults.add({ file }, "it has none of the columns that it should have");
  const graphAt = names.findIndex((name) => /^(graph|example|worst)$/i.test(name));
  for (const [i, row] of rows.entries()) {
    for (const [at, place] of places.entries()) {
      if (place < 0 || isSame(row[at] ?? "", expected[i][place])) continue;
      const where = { file, graph: expected[i][graphAt] || undefined, run: `row ${i + 1}` };
      faults.differs(where, head[at], [row[at] ?? "", expected[i][place]], "the results give");
    }
  }
}

/** The numbers in the rows of a LaTeX table, without the lengths that align them. Its caption and its look may be edited. */
function numbersOfLatex(text: string): string[] {
  const bodies = text.match(/\\midrule.*?\\bottomrule/gs) ?? [];
  return (
    bodies
      .join("\n")
      .replace(/\[[\d.]+pt\]/g, "")
      .match(/\d+(?:\.\d+)?/g) ?? []
  );
}

function compareLatex(file: string, stated: string, actual: string, faults: Faults): void {
  const [found, expected] = [stated, actual].map(numbersOfLatex);
  const at = (found.length > expected.length ? found : expected).findIndex(
    (_, i) => found[i] !== expected[i],
  );
  if (at >= 0)
    faults.differs(
      { file },
      `number ${at + 1} of its rows`,
      [found[at] ?? null, expected[at] ?? null],
      "the results give",
    );
}

/** For a Vega-Lite file, `actual` is the figure's CSV file. */
export function fileFaults(file: string, stated: string, actual: string): Faults {
  const faults = new Faults();
  if (stated === actual) return faults;
  try {
    if (file.endsWith(".tex")) compareLatex(file, stated, actual, faults);
    else
      compareCsv(
        file,
        file.endsWith(".csv") ? stated : figureCsv({ data: JSON.parse(stated).data.values }),
        actual,
        faults,
      );
  } catch (error) {
    faults.add({ file }, `it cannot be read: ${messageOf(error).split("\n")[0]}`);
  }
  return faults;
}
