/** Tables with one edge a row: plain edge lists, SNAP files and CSV. A table earns that reading by showing no sign against it. */
import { quoted } from "../../../input/errors.ts";
import { plural } from "../../../input/wording.ts";
import type { Doubt, Fit, Format, Found } from "../../format.ts";
import type { Source } from "../../source.ts";
import { longMatrix, rivalColumns, weighColumns } from "../../table/column-signs.ts";
import { readRows, snapCounts } from "../../table/edge-rows.ts";
import {
  chosenHeading,
  findHeading,
  findNamedColumns,
  findUnnamedHeading,
  type Heading,
} from "../../table/heading.ts";
import {
  failedHeader,
  loneFirstRow,
  markupSign,
  repeatedHeader,
  strayLabel,
} from "../../table/label-signs.ts";
import { isNumber, sampleOf } from "../../table/layout.ts";
import { failAt } from "../../text/lines.ts";

/** Columns are compared on this many rows, so that those of a large shuffled graph still share some labels. */
const WEIGHED_ROWS = 20_000;
const VERTEX_TABLE =
  /^(id|node|vertex|name|index),(label|name|x|lat\w*|lon\w*|value|degree|class|group|community|type)$|^\w+,(n|value|count|size)$/i;

function readUnder({ bytes, layout }: Source, heading: Heading, note?: string | false): Found {
  const found = readRows(bytes, layout, heading);
  const titles = heading.rows - (heading.named ? 1 : 0);
  const skipped =
    titles > 0
      ? [`skipped ${plural(titles, "title line")}, from ${quoted(layout.sample[0].cells.join(" "))}`]
      : [];
  return { ...found, notes: [...skipped, ...(note ? [note] : []), ...(found.notes ?? [])] };
}

/** Every row is an edge, apart from titles that cannot be one. */
function readEdgeList(source: Source, titled = true): Found {
  const { rows, named } = titled ? findUnnamedHeading(source.layout) : { rows: 0, named: false };
  return readUnder(source, { rows: named ? rows - 1 : rows, source: 0, target: 1, named: false });
}

/** The first row names the columns, unless it is all numbers. */
function csvHeading({ bytes, layout }: Source): Heading {
  const guess = findHeading(bytes, layout);
  const top = layout.sample[guess.rows];
  return guess.named || guess.certain || !top || top.cells.every(isNumber)
    ? guess
    : { ...guess, rows: guess.rows + 1, named: true };
}

function readCsv(source: Source, heading = csvHeading(source)): Found {
  if (!heading.named || findNamedColumns(source.layout)) return readUnder(source, heading);
  const top = source.layout.sample[heading.rows - 1];
  const lone = top.cells.find((cell) => /^(source|target)$/i.test(cell));
  if (lone)
    failAt(
      top.number,
      `the header names a ${lone.toLowerCase()} column, but not the other end; --columns names both`,
    );
  const ends = `columns ${heading.source + 1} and ${heading.target + 1} as the ends`;
  return readUnder(
    source,
    heading,
    `line ${top.number} was read as column names, and ${ends}; --format edgelist reads it as an edge, and --columns chooses others`,
  );
}

export function readColumns(source: Source, columns: string, headed: boolean): Found {
  const { bytes, layout } = source;
  const heading = chosenHeading(layout, headed ? csvHeading(source) : findHeading(bytes, layout), columns);
  const found = readUnder(source, heading);
  return {
    ...found,
    doubt:
      found.doubt ??
      (heading.named ? undefined : loneFirstRow(found, layout.sample[heading.rows]?.number ?? 1)),
  };
}

/** Reads the table under the heading or, where the columns clearly say so, with other ends. It notes any sign against that. */
function readWeighed(source: Source, guess: Heading): Found {
  const { separator, sample } = source.layout;
  const wide = sample[guess.rows]?.cells.length > guess.source + 2;
  const body = (wide ? sampleOf(source.bytes, separator, WEIGHED_ROWS, 5) : sample).slice(guess.rows);
  const verdict = guess.certain
    ? rivalColumns(body, guess.source, guess.target)
    : weighColumns(body, guess.source, separator === "blank" && !guess.named);
  const moved = verdict && "columns" in verdict ? verdict.columns : undefined;
  const heading = moved ? { ...guess, source: moved[0], target: moved[1] } : guess;
  const ends = [heading.source, heading.target];
  const header = heading.named ? sample[heading.rows - 1] : undefined;
  const line = body[0]?.number ?? 1;
  let early: Doubt | undefined = markupSign(sample.slice(heading.rows), ends, heading.certain);
  early ??= verdict && "sign" in verdict ? verdict : undefined;
  const top = header ?? body[0];
  if (top && !heading.certain && VERTEX_TABLE.test(top.cells.slice(0, 2).join()))
    early ??= { line: top.number, sign: "these are the column names of a table of vertices" };

  if (
    !header &&
    top &&
    top.cells.length > 3 &&
    body.length === 3 &&
    top.cells.every((cell, i) => cell === String(i))
  )
    early ??= { line, sign: "the first row may number the columns of two rows of ends" };

  const note =
    moved &&
    `columns ${ends.map((at) => at + 1).join(" and ")} were read as the ends; --columns chooses others`;
  const found = heading.named && !moved ? readCsv(source, heading) : readUnder(source, heading, note);
  const late = (): Doubt | undefined =>
    header
      ? repeatedHeader(
          found,
          ends.map((at) => header.cells[at] ?? ""),
          header.number,
        )
      : (loneFirstRow(found, line) ?? (body.length > 0 ? failedHeader(found, body.slice(0, 60)) : undefined));
  return {
    ...found,
    doubt:
      found.doubt ??
      early ??
      longMatrix(body, Math.max(...ends) + 1, found.n, found.edges.count) ??
      strayLabel(found, line) ??
      late(),
  };
}

function fitCsv(source: Source): Fit | undefined {
  const { bytes, layout } = source;
  if (layout.separator === "blank" && snapCounts(bytes)) return undefined;
  const halfNamed =
    layout.separator !== "blank" && layout.sample[0]?.cells.some((cell) => /^(Source|Target)$/.test(cell));
  const heading = halfNamed ? csvHeading(source) : findHeading(bytes, layout);
  if (!heading.named) return undefined;
  return { evidence: heading.certain ? "declared" : "plausible", read: () => readWeighed(source, heading) };
}

function fitEdgeList(source: Source): Fit | undefined {
  const { bytes, layout } = source;
  const snap = snapCounts(bytes) !== undefined;
  if (snap && layout.separator === "blank")
    return { evidence: "declared", read: () => readEdgeList(source, false) };
  if (fitCsv(source) || (layout.sample.length > 0 && layout.sample.every(({ cells }) => cells.length < 2)))
    return undefined;
  const heading = findHeading(bytes, layout);
  return { evidence: snap ? "declared" : "plausible", read: () => readWeighed(source, heading) };
}

export const csv: Format = {
  summary: "edges under a row of column names",
  most: "declared",
  fit: fitCsv,
  read: (source) => readCsv(source),
};

export const edgeList: Format = {
  summary: "an edge a line, on its first two columns",
  most: "declared",
  fit: fitEdgeList,
  read: (source) => readEdgeList(source),
};
