/**
 * Fits a table's columns to the width of a page. Headings and text may wrap, and a table that is still too wide is cut
 * into parts, each with the columns that name the rows. Several styles are tried, from roomy to tight.
 */
import { groupsOf } from "../../tables/table.ts";
import { cellPieces, groupPieces, type MeasuredColumn, titlePieces } from "./cells.ts";
import { type Font, type Line, linesOf, NORMAL_FONT, sum } from "./measure.ts";

/** The narrowest text among the common classes is that of `article`, with 345 points. */
export const PAGE_WIDTH = 343;
/** A column of a two-column `article` has 229.5 points. */
export const COLUMN_WIDTH = 228;

/** A word in a heading is broken only if it is wider than this. */
const MAX_HEADING_WORD = 70;

interface Style {
  /** The space between two columns. */
  readonly gap: number;
  /** A heading wraps at this width, or at that of its cells. */
  readonly headingWidth: number;
  /** Text may be made to wrap down to this width. */
  readonly textWidth: number;
}

const STYLES: Style[] = [PAGE_WIDTH, 130, 90, 60, 40].flatMap((textWidth) =>
  [
    { gap: 10, headingWidth: 70 },
    { gap: 8, headingWidth: 45 },
    { gap: 6, headingWidth: 32 },
    { gap: 5, headingWidth: 20 },
  ].map((style) => ({ ...style, textWidth })),
);

const TIGHTEST = STYLES[STYLES.length - 1];

export interface SetColumn {
  readonly column: MeasuredColumn;
  readonly heading: readonly Line[];
  readonly width: number;
}

/** Neighbours under one heading. That of a column with no group has no lines. */
export interface SetGroup {
  readonly heading: readonly Line[];
  readonly columns: readonly SetColumn[];
}

export interface Part {
  readonly groups: readonly SetGroup[];
  readonly gap: number;
  readonly font: Font;
}

export interface Layout {
  readonly parts: readonly Part[];
  /** How many groups do not stand side by side. */
  readonly cutGroups: number;
}

export const widest = (lines: readonly Line[]): number => Math.max(0, ...lines.map((line) => line.width));

export const columnsOf = ({ groups }: Part): SetColumn[] => groups.flatMap(({ columns }) => columns);
export const wraps = ({ column, width }: SetColumn): boolean => column.width > width;

const spanOf = (columns: readonly SetColumn[], gap: number): number =>
  sum(columns.map(({ width }) => width + gap)) - gap;

/** In points on paper. The widths of columns and gaps are yet to be scaled to the font. */
export function partWidth({ groups, gap, font }: Part): number {
  return (
    font.scale *
    (sum(groups.map(({ heading, columns }) => Math.max(widest(heading), spanOf(columns, gap)) + gap)) - gap)
  );
}

export function headingLines({ groups }: Part): number {
  const most = (headed: readonly Pick<SetGroup, "heading">[]): number =>
    Math.max(...headed.map(({ heading }) => heading.length));
  return most(groups) + most(groups.flatMap(({ columns }) => columns));
}

export function rowLines(part: Part, row: number): number {
  const counts = columnsOf(part).map(({ column, width }) => {
    const cell = column.cells[row];
    return cell.width > width ? linesOf(cellPieces(cell), width).length : 1;
  });
  return Math.max(...counts);
}

function setColumn(column: MeasuredColumn, style: Style): SetColumn {
  const cells = column.numeric ? column.width : Math.min(column.width, style.textWidth);
  const heading = linesOf(titlePieces(column), Math.max(cells, style.headingWidth), MAX_HEADING_WORD);
  return { column, heading, width: Math.max(cells, widest(heading)) };
}

function setGroup(columns: readonly SetColumn[], style: Style): SetGroup {
  const [{ column }] = columns;
  const width = Math.max(spanOf(columns, style.gap), style.headingWidth);
  return { columns, heading: column.group ? linesOf(groupPieces(column), width, MAX_HEADING_WORD) : [] };
}

function setGroups(columns: readonly MeasuredColumn[], style: Style): SetGroup[] {
  return groupsOf(columns).map(({ places }) =>
    setGroup(
      places.map((place) => setColumn(columns[place], style)),
      style,
    ),
  );
}

/** Cuts a list into runs, each as long as `fits` allows, and never empty. */
function runsOf<T>(items: readonly T[], fits: (run: T[]) => boolean): T[][] {
  const runs: T[][] = [[]];
  for (const item of items) {
    const last = runs[runs.length - 1];
    if (last.length === 0 || fits([...last, item])) last.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** Columns that wrap share the width that is left, in proportion to their longest text. */
function widened(part: Part): Part {
  const wrapping = columnsOf(part).filter(wraps);
  const spare = (PAGE_WIDTH - partWidth(part)) / part.font.scale;
  if (wrapping.length === 0 || spare < 1) return part;
  const weights = sum(wrapping.map(({ column }) => column.width));
  const widen = (set: SetColumn): SetColumn => {
    const width = set.width + (spare * set.column.width) / weights;
    return wraps(set) ? { ...set, width: Math.min(width, set.column.width) } : set;
  };
  // A column that needs less than its share leaves the rest to the others.
  return widened({
    ...part,
    groups: part.groups.map((group) => ({ ...group, columns: group.columns.map(widen) })),
  });
}

function layoutIn(style: Style, font: Font, columns: readonly MeasuredColumn[], keys: number): Layout {
  const first = setGroups(columns.slice(0, keys), style);
  const partWith = (groups: readonly SetGroup[]): Part => ({
    groups: [...first, ...groups],
    gap: style.gap,
    font,
  });
  const fits = (groups: readonly SetGroup[]): boolean => partWidth(partWith(groups)) <= PAGE_WIDTH;
  const whole = setGroups(columns.slice(keys), style);
  const groups = whole.flatMap((group) =>
    runsOf(group.columns, (run) => fits([setGroup(run, style)])).map((run) => setGroup(run, style)),
  );
  return {
    parts: runsOf(groups, fits).map((run) => widened(partWith(run))),
    cutGroups: whole.filter((group) => !fits([group])).length,
  };
}

/** How many of the columns that name the rows can be repeated, and still leave room for any other. */
function repeatable(columns: readonly MeasuredColumn[], keys: number): number {
  const width = partWidth({
    groups: setGroups(columns.slice(0, keys), TIGHTEST),
    gap: TIGHTEST.gap,
    font: NORMAL_FONT,
  });
  return width > 0.6 * PAGE_WIDTH ? repeatable(columns, keys - 1) : keys;
}

/** The rules of a part, and the space around them, are as high as so many lines. */
const RULE_LINES = 3;

/** The rows that are measured to compare two layouts. */
const SAMPLED_ROWS = 30;

/** The lines that a layout takes. They count for more if a group is cut, or if text is to be read across parts. */
function costOf({ parts, cutGroups }: Layout, columns: readonly MeasuredColumn[], keys: number): number {
  const rows = columns[0].cells.length;
  const hasProse = columns.slice(keys).some(({ numeric, width }) => !numeric && width > MAX_HEADING_WORD);
  const sampled = Math.min(rows, SAMPLED_ROWS);
  const sample = Array.from({ length: sampled }, (_, i) => Math.floor((i * rows) / sampled));
  const lines = sum(
    parts.flatMap((part) => [RULE_LINES + headingLines(part), ...sample.map((row) => rowLines(part, row))]),
  );
  return lines * (hasProse ? parts.length : 1) * (cutGroups > 0 ? 2 : 1);
}

/** A tighter style must cost less than this share of a roomier one. */
const WORTH_TIGHTENING = 0.9;

/** The roomiest layout that fits one column of two without wrapping a cell, or else the cheapest for a whole page. */
export function layoutOf(columns: readonly MeasuredColumn[], keys: number, font: Font): Layout {
  const repeated = repeatable(columns, Math.min(keys, columns.length));
  const within = (width: number, { parts }: Layout): boolean =>
    parts.every((part) => partWidth(part) <= width + 0.01);
  const layouts = STYLES.map((style) => layoutIn(style, font, columns, repeated)).filter((layout) =>
    within(PAGE_WIDTH, layout),
  );
  const narrow = layouts.find((layout) => layout.parts.length === 1 && within(COLUMN_WIDTH, layout));
  if (narrow) return narrow;
  const costed = layouts.map((layout) => ({ layout, cost: costOf(layout, columns, keys) }));
  return costed.reduce((best, next) => (next.cost < WORTH_TIGHTENING * best.cost ? next : best)).layout;
}
