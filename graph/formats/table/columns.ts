/**
 * Which two columns of a table look most like the ends of its edges. Each pair is scored by its blemishes. None is
 * a proof, since real graphs have them too, so a pair yields only to one that has fewer.
 */
import type { Row, Table } from "../format.ts";
import { isFraction, isNumber } from "./layout.ts";

export class Column {
  readonly cells: readonly string[];
  readonly values: ReadonlySet<string>;
  readonly numeric: boolean;
  /** Whether it holds names: words, tuples or network addresses, but no dates or times. */
  readonly worded: boolean;

  constructor(rows: readonly Row[], index: number) {
    this.cells = rows.map(({ cells }) => cells[index] ?? "");
    this.values = new Set(this.cells);
    this.numeric = this.cells.every(isNumber);
    this.worded = this.cells.every((cell) => /^([<_]?\p{L}|\(|(\d+\.){3}\d)/u.test(cell));
  }

  get constant(): boolean {
    return this.values.size === 1;
  }

  get distinct(): boolean {
    return this.values.size === this.cells.length;
  }

  get countsUp(): boolean {
    return this.numeric && this.cells.every((cell, i) => Number(cell) === Number(this.cells[0]) + i);
  }

  get measured(): boolean {
    return this.numeric && this.cells.some(isFraction);
  }

  /** Whether it holds only 0 and 1, or true and false. */
  get bits(): boolean {
    return [...this.values].every((cell) => /^([01](\.0*)?|true|false)$/i.test(cell));
  }

  /** Whether it could be a column of an adjacency matrix: bits, or mostly zeros. */
  get sparse(): boolean {
    const zeros = this.cells.filter((cell) => /^0(\.0*)?$/.test(cell)).length;
    return this.bits || (this.numeric && 2 * zeros > this.cells.length);
  }

  /** How many labels it has in common with another. */
  shared(other: Column): number {
    return [...this.values].filter((value) => other.values.has(value)).length;
  }
}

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

/** Columns that fit better than the table's ends. `sure` if the first end is beyond doubt a row number or a record type. */
export function betterEnds(table: Table): { ends: [number, number]; sure: boolean } | undefined {
  const { rows, ends, certain, header } = table;
  if (rows.length === 0) return undefined;
  const width = rows.reduce((least, { cells }) => Math.min(least, cells.length), 8);
  const length = Math.max(width, ends[0] + 1, ends[1] + 1);
  const columns = Array.from({ length }, (_, i) => new Column(rows, i));
  const own = pairOf(columns[ends[0]], columns[ends[1]]);
  const type =
    own.a.constant && RECORD_TYPE.test(own.a.cells[0]) && (own.b.numeric || own.a.cells[0].length > 1);
  // A column of one word may name the source of the data, so its star yields to columns that are linked.
  // Ends come before their attributes, so Start and End, or From and To, yield to equally good columns before them.
  const late = certain && ends[0] > 1 && !/source|src/i.test(header?.cells.join() ?? "source");
  const handicap = type ? 2 : Number(late || (own.star && own.a.worded)) / 2;
  let [best, least]: [ReturnType<typeof betterEnds>, number] = [undefined, own.blemishes + handicap];
  for (const [i, a] of columns.entries()) {
    for (const [j, b] of columns.entries()) {
      if (j <= i || least === 0 || (ends.includes(i) && ends.includes(j))) continue;
      const words = a.worded && b.worded;
      // Numbers agree by chance, so they count only side by side, or around a relation.
      const numbers =
        a.numeric &&
        b.numeric &&
        (type || own.repeats > 0 || (own.a.numeric && (j === i + 1 || !own.b.numeric)));
      const earlier = j === i + 1 && (late ? j < ends[0] : i === ends[0]);
      const pair = words || (numbers && (!certain || earlier)) ? pairOf(a, b) : undefined;
      if (!pair || pair.blemishes >= least || pair.loops > 0) continue;
      // A constant column is no likelier an end than one that varies, unless a row number stands before a star.
      const varies = !own.a.constant && !own.b.constant && own.a.numeric === a.numeric;
      const numberedStar = own.numbersRows && i === ends[1] && j === i + 1 && a.distinct;
      if (varies && (a.constant || b.constant) && !numberedStar) continue;
      // Names beside ids give the same graph.
      const renames = a.values.size === own.a.values.size && b.values.size === own.b.values.size;
      if (
        late &&
        pair.blemishes === own.blemishes &&
        (j >= ends[0] || (renames && pair.shared === own.shared))
      )
        continue;
      const key =
        type ||
        (own.a.numeric &&
          (words
            ? own.a.countsUp || (own.a.distinct && !b.constant)
            : own.numbersRows && (own.loops > 0 || (b.constant && a.distinct))));
      // Columns that share no label win only against a key, or against a few values that repeat.
      const stuck =
        own.shared === 0 &&
        2 * own.repeats >= rows.length &&
        (i > ends[1] || (own.b.constant && (words || own.a.constant)));
      if (!pair.linked && (certain || !(key || stuck))) continue;
      const sure = !certain && key && i === ends[1] && j === i + 1 && (type || pair.linked || a.constant);
      [best, least] = [{ ends: [i, j], sure }, sure ? 0 : pair.blemishes];
    }
  }
  return best;
}
