/**
 * Which two columns of a table look most like the ends of its edges. Each pair is scored by its blemishes. None is
 * a proof, since real graphs have them too, so a pair yields only to one that has fewer.
 */
import type { Table } from "../format.ts";
import { Column } from "./columns.ts";

/** Whether both hold numbers from much the same range, as the ends of a matching or of a few edges among many do. */
function overlap(...columns: [Column, Column]): boolean {
  const [a, b] = columns.map(({ cells }) => Float64Array.from(cells, Number).sort());
  const [lows, highs] = [0, a.length - 1].map((at) => [a[at], b[at]]);
  return 3 * (Math.min(...highs) - Math.max(...lows)) > Math.max(...highs) - Math.min(...lows);
}

type Pair = Record<"loops" | "repeats" | "shared" | "blemishes", number> &
  Record<"star" | "linked" | "numbersRows", boolean> & { a: Column; b: Column };

/** The graph that two columns would give. */
function pairOf(a: Column, b: Column): Pair {
  const loops = a.cells.filter((u, i) => u === b.cells[i]).length;
  const repeats = a.cells.length - new Set(a.cells.map((u, i) => `${u}\n${b.cells[i]}`)).size;
  const [shared, fewer] = [a.shared(b), Math.min(a.values.size, b.values.size)];
  // A star has a constant column, and no label in both, by nature.
  const star = loops === 0 && (a.constant !== b.constant || a.cells.length === 1) && a.numeric === b.numeric;
  // Each column has many of the other's labels. A few numbers are shared by chance, and words are not.
  const linked = shared > 0 && (!a.numeric || 3 * shared >= fewer);
  // Paths, matchings and trees listed by their parents count up by nature.
  const steps = a.cells.map((u, i) => Number(b.cells[i]) - Number(u));
  const natural =
    b.countsUp || steps.every((step) => step < 0) || steps.filter((step) => Math.abs(step) !== 1).length < 2;
  const numbersRows = a.countsUp && !star && (loops > 0 || !b.numeric || !natural);
  const blemishes = [
    // A row number meets its own value: 0,0,1.
    loops > 0,
    // A time, a layer or a relation stands beside one vertex again and again.
    repeats > 0,
    // Times, types and weights are not the labels of the column beside them.
    !linked && !star && !overlap(a, b),
    // An id beside a name, or a measurement: 17,oak or 0.5,3.
    a.numeric !== b.numeric || a.measured || b.measured,
    numbersRows,
    // A weight from 1 to 5, or a layer that meets its own number, takes far fewer values than there are vertices.
    !star && 3 * (loops > 0 ? fewer : b.values.size) <= a.values.size + b.values.size - shared,
  ].filter(Boolean).length;
  return { a, b, loops, repeats, shared, star, linked, numbersRows, blemishes };
}

const RECORD_TYPE = /^([ea]|edge|arc|link)$/i;

/** The two columns that were taken as the ends, and the grounds for doubting them. */
interface Taken {
  readonly table: Table;
  readonly own: Pair;
  /** Whether the first end is a record type, such as the "e" that begins each line of a DIMACS file. */
  readonly isRecordType: boolean;
  /** Whether a header such as Start and End, or From and To, names columns that have others before them. */
  readonly isLate: boolean;
}

function takenIn(table: Table, columns: readonly Column[]): Taken {
  const { ends, certain, header } = table;
  const own = pairOf(columns[ends[0]], columns[ends[1]]);
  const [first] = own.a.cells;
  return {
    table,
    own,
    isRecordType: own.a.constant && RECORD_TYPE.test(first) && (own.b.numeric || first.length > 1),
    isLate: certain === true && ends[0] > 1 && !/source|src/i.test(header?.cells.join() ?? "source"),
  };
}

/**
 * What is added to the blemishes of the taken pair. Ends come before their attributes, so late columns yield to
 * equally good ones. A column of one word may name the source of the data, so its star yields too.
 */
function handicapOf({ own, isRecordType, isLate }: Taken): number {
  if (isRecordType) return 2;
  return isLate || (own.star && own.a.worded) ? 0.5 : 0;
}

/** Numbers agree by chance, so columns of them are compared only side by side, or around a relation. */
function isWorthComparing({ table, own, isRecordType, isLate }: Taken, a: Column, b: Column): boolean {
  const { ends, certain } = table;
  if (ends.includes(a.index) && ends.includes(b.index)) return false;
  if (a.worded && b.worded) return true;
  if (!a.numeric || !b.numeric) return false;
  const sideBySide = b.index === a.index + 1;
  const earlier = sideBySide && (isLate ? b.index < ends[0] : a.index === ends[0]);
  if (certain && !earlier) return false;
  return isRecordType || own.repeats > 0 || (own.a.numeric && (sideBySide || !own.b.numeric));
}

/** Whether the rival is the taken pair moved on by one column, as when a key stands before the ends. */
const isShifted = ({ table }: Taken, { a, b }: Pair): boolean =>
  a.index === table.ends[1] && b.index === a.index + 1;

/** A constant column is no likelier an end than one that varies, unless a row number stands before a star. */
function isIdleStar(taken: Taken, rival: Pair): boolean {
  const [{ own }, { a, b }] = [taken, rival];
  const varies = !own.a.constant && !own.b.constant && own.a.numeric === a.numeric;
  const numberedStar = own.numbersRows && isShifted(taken, rival) && a.distinct;
  return varies && (a.constant || b.constant) && !numberedStar;
}

/** Late columns keep a tie unless the rival comes before them and is more than their names or ids. */
function losesTie({ table, own, isLate }: Taken, { a, b, blemishes, shared }: Pair): boolean {
  if (!isLate || blemishes !== own.blemishes) return false;
  const renames = a.values.size === own.a.values.size && b.values.size === own.b.values.size;
  return b.index >= table.ends[0] || (renames && shared === own.shared);
}

/** Whether the first of the taken columns looks like a row number, an id or a record type beside this rival. */
function beginsWithKey({ own, isRecordType }: Taken, { a, b }: Pair): boolean {
  if (isRecordType) return true;
  if (!own.a.numeric) return false;
  if (a.worded && b.worded) return own.a.countsUp || (own.a.distinct && !b.constant);
  return own.numbersRows && (own.loops > 0 || (b.constant && a.distinct));
}

/** Whether the taken columns hold only a few values, which repeat. */
function repeatsFewValues({ table, own }: Taken, { a, b }: Pair): boolean {
  if (own.shared > 0 || 2 * own.repeats < table.rows.length) return false;
  return a.index > table.ends[1] || (own.b.constant && ((a.worded && b.worded) || own.a.constant));
}

/** Columns that share no label win only against a key, or against a few values that repeat. */
function mayWin(taken: Taken, rival: Pair): boolean {
  if (rival.loops > 0 || isIdleStar(taken, rival) || losesTie(taken, rival)) return false;
  if (rival.linked) return true;
  return !taken.table.certain && (beginsWithKey(taken, rival) || repeatsFewValues(taken, rival));
}

const winsForSure = (taken: Taken, rival: Pair): boolean =>
  !taken.table.certain &&
  beginsWithKey(taken, rival) &&
  isShifted(taken, rival) &&
  (taken.isRecordType || rival.linked || rival.a.constant);

/** Only the first few columns are compared, and only those that every row has. */
const MAX_COLUMNS = 8;

function columnsOf({ rows, ends }: Table): Column[] {
  const width = rows.reduce((least, { cells }) => Math.min(least, cells.length), MAX_COLUMNS);
  return Array.from({ length: Math.max(width, ends[0] + 1, ends[1] + 1) }, (_, i) => new Column(rows, i));
}

interface BetterEnds {
  readonly ends: [number, number];
  /** Whether the first of the table's ends is beyond doubt a row number or a record type. */
  readonly sure: boolean;
}

/** Finds columns that fit better than the table's ends. */
export function betterEnds(table: Table): BetterEnds | undefined {
  if (table.rows.length === 0) return undefined;
  const columns = columnsOf(table);
  const taken = takenIn(table, columns);
  let best: BetterEnds | undefined;
  let least = taken.own.blemishes + handicapOf(taken);
  for (const [a, b] of columns.flatMap((a) => columns.slice(a.index + 1).map((b) => [a, b]))) {
    if (least === 0) break;
    if (!isWorthComparing(taken, a, b)) continue;
    const rival = pairOf(a, b);
    if (rival.blemishes >= least || !mayWin(taken, rival)) continue;
    best = { ends: [a.index, b.index], sure: winsForSure(taken, rival) };
    least = best.sure ? 0 : rival.blemishes;
  }
  return best;
}
