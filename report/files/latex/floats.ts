/**
 * Shares a table's rows among floats, none higher than a page. Floats work in one column and in two, whereas longtable
 * refuses two. Lengths are in points.
 */
import type { Table } from "../../tables/table.ts";
import { type MeasuredColumn, measuredColumns } from "./cells.ts";
import { type Font, NORMAL_FONT, SMALL_FONT, sum } from "./measure.ts";
import { COLUMN_WIDTH, headingLines, layoutOf, type Part, partWidth, rowLines } from "./parts.ts";

/** The text of `article` is 548 points high or more. */
export const PAGE_HEIGHT = 545;
/** The rules of a tabular, and the space around them. */
const RULES_HEIGHT = 28;

/** A part's rows from `start`, up to but without `end`. */
export interface Block {
  readonly part: Part;
  readonly start: number;
  readonly end: number;
}

export interface Float {
  readonly blocks: Block[];
  height: number;
}

export interface Setting {
  readonly floats: readonly Float[];
  readonly width: number;
  readonly cutGroups: number;
  /** What numbered headings stand for, or nothing. It is set under each float. */
  readonly key: string;
}

/** The height that a character takes in a caption of 12 points, or of 10 points between the wide margins of `amsart`. */
const captionHeight = (text: string, width: number): number =>
  30 + text.length * (width > COLUMN_WIDTH ? 0.22 : 0.6);

const noteHeight = (text: string, width: number): number =>
  text ? 4 + NORMAL_FONT.lineHeight * Math.ceil((text.length * 4.5) / Math.max(width, 175)) : 0;

/** A part is not started where fewer rows than this would fit. */
const FEWEST_ROWS = 4;

/** Each part starts in a new float, unless its first `together` rows fit in the last. */
function fill(
  rowHeights: ReadonlyMap<Part, number[]>,
  first: number,
  later: number,
  together: number,
): Float[] {
  const floats: Float[] = [{ blocks: [], height: first }];
  for (const [part, heights] of rowHeights) {
    const frame = RULES_HEIGHT + part.font.lineHeight * headingLines(part);
    let start = 0;
    do {
      const last = floats[floats.length - 1];
      const needed = frame + sum(heights.slice(start, start + together));
      if (last.blocks.length > 0 && last.height + needed > PAGE_HEIGHT)
        floats.push({ blocks: [], height: later });
      const float = floats[floats.length - 1];
      float.height += frame;
      let end = start;
      while (end < heights.length && (end === start || float.height + heights[end] <= PAGE_HEIGHT))
        float.height += heights[end++];
      float.blocks.push({ part, start, end });
      start = end;
    } while (start < heights.length);
  }
  return floats;
}

/** Columns, and the key to their headings if those are numbers. */
interface Headed {
  readonly columns: readonly MeasuredColumn[];
  readonly key: string;
}

/** Parts are kept whole, unless that takes more floats. */
function settingOf(table: Table, { columns, key }: Headed, font: Font): Setting {
  const { parts, cutGroups } = layoutOf(columns, table.keys ?? 1, font);
  const width = Math.max(...parts.map(partWidth));
  const heights = new Map(
    parts.map((part) => [part, table.rows.map((_, row) => part.font.lineHeight * rowLines(part, row))]),
  );
  const first = captionHeight(table.title + table.caption, width) + noteHeight(key, width);
  const later = noteHeight("Continued", width) + noteHeight(key, width);
  const [whole, flowing] = [PAGE_HEIGHT, FEWEST_ROWS].map((together) =>
    fill(heights, first, later, together),
  );
  return { floats: whole.length > flowing.length ? flowing : whole, width, cutGroups, key };
}

/** The columns with a number for each title that several groups share, and what the numbers stand for. */
function numbered(columns: readonly MeasuredColumn[]): Headed {
  const titles = columns.flatMap(({ group, title }) => (group ? [title] : []));
  const shared = [...new Set(titles)].filter((title) => titles.indexOf(title) < titles.lastIndexOf(title));
  const numberOf = (title: string): string =>
    shared.includes(title) ? `(${shared.indexOf(title) + 1})` : title;
  return {
    columns: columns.map((column) => (column.group ? { ...column, title: numberOf(column.title) } : column)),
    key: shared.map((title) => `${numberOf(title)} ${title}`).join("; "),
  };
}

/** A table is short enough if it takes so many floats. */
const FEW_FLOATS = 2;

/** Otherwise a setting that is easier to read may take so many times the floats of the shortest. */
const ALLOWANCE = 1.4;

/** The font shrinks, and then headings give way to numbers, only to keep a group side by side or to save pages. */
export function setTable(table: Table): Setting {
  const columns = measuredColumns(table);
  const short = numbered(columns);
  const settings: Setting[] = [];
  for (const headed of [{ columns, key: "" }, ...(short.key ? [short] : [])])
    for (const font of [NORMAL_FONT, SMALL_FONT]) {
      const setting = settingOf(table, headed, font);
      if (setting.cutGroups === 0 && setting.floats.length <= FEW_FLOATS) return setting;
      settings.push(setting);
    }
  const fewestCuts = Math.min(...settings.map(({ cutGroups }) => cutGroups));
  const leastCut = settings.filter(({ cutGroups }) => cutGroups === fewestCuts);
  const shortest = Math.min(...leastCut.map(({ floats }) => floats.length));
  return leastCut.filter(({ floats }) => floats.length <= ALLOWANCE * shortest)[0];
}
