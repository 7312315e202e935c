/** Tables with one edge a row: plain edge lists, SNAP files and CSV. */
import { quoted } from "../../../input/errors.ts";
import { plural } from "../../../input/wording.ts";
import type { Found } from "../../format.ts";
import type { Source } from "../../source.ts";
import { betterEnds } from "../../table/better-ends.ts";
import { readRows, snapCounts } from "../../table/edge-rows.ts";
import {
  chosenHeading,
  findHeading,
  findNamedColumns,
  findUnnamedHeading,
  type Heading,
} from "../../table/heading.ts";
import { isNumber } from "../../table/layout.ts";
import { failAt } from "../../text/lines.ts";
import type { Fit, Format } from "../reader.ts";

function readUnder({ bytes, layout }: Source, heading: Heading, note?: string): Found {
  const found = readRows(bytes, layout, heading);
  const titles = heading.rows - (heading.named ? 1 : 0);
  const title = layout.sample[0]?.cells.join(" ");
  const skipped = titles > 0 && `skipped ${plural(titles, "title line")}, from ${quoted(title)}`;
  return { ...found, notes: [note, skipped, ...(found.notes ?? [])] };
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
  const top = source.layout.sample[heading.rows - 1];
  if (!heading.named || findNamedColumns(source.layout)) return readUnder(source, heading);
  const lone = top.cells.find((cell) => /^(source|target)$/i.test(cell));
  if (lone) failAt(top.number, `the header names a ${lone.toLowerCase()} column, but not the other end`);
  const note = `line ${top.number} was read as column names, and columns ${heading.source + 1} and ${heading.target + 1} as the ends`;
  return { ...readUnder(source, heading, note), otherwise: { format: "edgelist" } };
}

export function readColumns(source: Source, columns: string, headed: boolean): Found {
  const guess = headed ? csvHeading(source) : findHeading(source.bytes, source.layout);
  return readUnder(source, chosenHeading(source.layout, guess, columns));
}

/** Reads the table under the heading or, after a row number or a record type, on the next two columns. */
function readDetected(source: Source, heading: Heading): Found {
  const rows = source.layout.sample.slice(heading.rows);
  const better = betterEnds({ rows, ends: [heading.source, heading.target], certain: heading.certain });
  if (better?.sure) {
    const [a, b] = better.ends;
    const note = `columns ${a + 1} and ${b + 1} were read as the ends`;
    return readUnder(source, { ...heading, source: a, target: b }, note);
  }
  const found = heading.named ? readCsv(source, heading) : readUnder(source, heading);
  if (!heading.doubtful) return found;
  const line = source.layout.sample[heading.rows - 1].number;
  const sign = "these may be column names or an edge, since they occur as labels too";
  return { ...found, objection: { line, sign, doubt: true, rival: { format: "edgelist" } } };
}

function fitCsv(source: Source): Fit | undefined {
  const { bytes, layout } = source;
  if (layout.separator === "blank" && snapCounts(bytes)) return undefined;
  const halfNamed =
    layout.separator !== "blank" && layout.sample[0]?.cells.some((cell) => /^(Source|Target)$/.test(cell));
  const heading = halfNamed ? csvHeading(source) : findHeading(bytes, layout);
  if (!heading.named) return undefined;
  return { evidence: heading.certain ? "named" : "plausible", read: () => readDetected(source, heading) };
}

function fitEdgeList(source: Source): Fit | undefined {
  const { bytes, layout } = source;
  const snap = snapCounts(bytes) !== undefined;
  if (snap && layout.separator === "blank")
    return { evidence: "declared", read: () => readEdgeList(source, false) };
  if (fitCsv(source) || (layout.sample.length > 0 && layout.sample.every(({ cells }) => cells.length < 2)))
    return undefined;
  const heading = findHeading(bytes, layout);
  return { evidence: snap ? "declared" : "plausible", read: () => readDetected(source, heading) };
}

export const csv: Format = { summary: "edges under a row of column names", fit: fitCsv, read: readCsv };

export const edgeList: Format = {
  summary: "an edge a line, on its first two columns",
  fit: fitEdgeList,
  read: readEdgeList,
};
