/** Tables with one edge a row: plain edge lists, SNAP files and CSV. */
import { quoted } from "../../input/errors.ts";
import { type Found, plural } from "../reader.ts";
import { readRows } from "../text/edge-rows.ts";
import {
  chosenHeading,
  findHeading,
  findNamedColumns,
  findUnnamedHeading,
  type Heading,
} from "../text/heading.ts";
import { findLayout, isNumber, type Layout } from "../text/layout.ts";
import { failAt } from "../text/lines.ts";

function readUnder(bytes: Uint8Array, layout: Layout, heading: Heading, note?: string): Found {
  const found = readRows(bytes, layout, heading);
  const titles = heading.rows - (heading.named ? 1 : 0);
  const skipped =
    titles > 0
      ? [`skipped ${plural(titles, "title line")}, from ${quoted(layout.sample[0].cells.join(" "))}`]
      : [];
  return { ...found, notes: [...skipped, ...(note ? [note] : []), ...(found.notes ?? [])] };
}

/** Every row is an edge, apart from titles that cannot be one. */
export function readEdgeList(bytes: Uint8Array, layout = findLayout(bytes), titled = true): Found {
  const { rows, named } = titled ? findUnnamedHeading(layout) : { rows: 0, named: false };
  return readUnder(bytes, layout, { rows: named ? rows - 1 : rows, source: 0, target: 1, named: false });
}

/** The first row names the columns, unless it is all numbers. */
export function readCsv(bytes: Uint8Array, layout = findLayout(bytes)): Found {
  const known = findNamedColumns(layout);
  if (known) return readUnder(bytes, layout, known);
  const guess = findHeading(layout);
  const heading = guess.named ? guess : { ...guess, rows: guess.rows + 1, named: true };
  const top = layout.sample[heading.rows - 1];
  if (!top || top.cells.every(isNumber)) return readEdgeList(bytes, layout);
  const lone = top.cells.find((cell) => /^(source|target)$/i.test(cell));
  if (lone)
    failAt(
      top.number,
      `the header names a ${lone.toLowerCase()} column, but not the other end; --columns names both`,
    );
  const ends = `columns ${heading.source + 1} and ${heading.target + 1} as the ends`;
  const note = `line ${top.number} was read as column names, and ${ends}; --format edgelist reads it as an edge, and --columns chooses others`;
  return readUnder(bytes, layout, heading, note);
}

export function readColumns(bytes: Uint8Array, columns: string): Found {
  const layout = findLayout(bytes);
  return readUnder(bytes, layout, chosenHeading(layout, columns));
}
