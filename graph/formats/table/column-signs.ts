/**
 * Signs that the first two columns of a table are not the ends of its edges. None is a proof: a star has a constant
 * column, and a path's first column counts up. So each is weighed against what the other columns would give.
 */
import type { Doubt } from "../format.ts";
import { isFraction } from "./label-signs.ts";
import { isNumber, type Row } from "./layout.ts";

/** Other columns, where the signs are clear; a doubt, where they are not. */
export type Verdict = { readonly columns: readonly [number, number] } | Doubt | undefined;

const RECORD_TYPE = /^([ea]|edge|arc|link)$/i;

class Column {
  readonly cells: readonly string[];
  readonly values: ReadonlySet<string>;
  readonly numbers: readonly number[];
  readonly numeric: boolean;
  readonly worded: boolean;

  constructor(rows: readonly Row[], index: number) {
    this.cells = rows.map(({ cells }) => cells[index] ?? "");
    this.values = new Set(this.cells);
    this.numbers = this.cells.map(Number);
    this.numeric = this.cells.every(isNumber);
    this.worded = this.cells.every((cell) => /^[<_]?\p{L}/u.test(cell));
  }

  get constant(): boolean {
    return this.values.size === 1;
  }

  get distinct(): boolean {
    return this.values.size === this.cells.length;
  }

  get countsUp(): boolean {
    return this.numeric && this.numbers.every((value, i) => value === this.numbers[0] + i);
  }

  get ids(): boolean {
    return this.worded || (this.numeric && !this.cells.some(isFraction));
  }
}

/** The graph that two columns would give. */
function pairOf(
  a: Column,
  b: Column,
): { loops: number; repeats: number; shared: number; labels: number; simple: boolean; star: boolean } {
  const arcs = a.cells.map((u, i) => [u, b.cells[i]]);
  const loops = arcs.filter(([u, v]) => u === v).length;
  const repeats = arcs.length - new Set(arcs.map((arc) => arc.join("\n"))).size;
  const shared = [...a.values].filter((value) => b.values.has(value)).length;
  const simple = loops + repeats === 0;
  return {
    loops,
    repeats,
    shared,
    labels: a.values.size + b.values.size - shared,
    simple,
    star: simple && (a.constant || b.constant),
  };
}

/** Whether b is a's neighbour on a path, in all rows but `except`. */
function steps(a: Column, b: Column, except: number): boolean {
  return (
    a.numeric &&
    b.numeric &&
    a.numbers.filter((value, i) => Math.abs(value - b.numbers[i]) !== 1).length <= except
  );
}

function twoColumns(first: Column, second: Column, rows: readonly Row[]): string | undefined {
  const own = pairOf(first, second);
  if (rows.length > 1 && own.labels <= 2 && own.loops > 0 && (own.repeats > 0 || rows[0].cells.length > 2))
    return "nearly all rows are loops or repeats, as the cells of a matrix would be";
  if (
    rows.length === 1 &&
    rows[0].cells.filter((cell) => !isNumber(cell)).length > 3 &&
    !rows[0].cells[2].startsWith("{")
  )
    return "the one line holds many words, as a sentence does";
  if (second.numeric && first.cells.every((cell) => /^\(\d+, ?\d+\)$/.test(cell)))
    return "the rows give the cells of a sparse matrix";
  const values = second.cells.slice(1);
  if (
    values.length > 1 &&
    first.distinct &&
    !first.numeric &&
    !isNumber(second.cells[0]) &&
    values.every(isNumber) &&
    own.shared === 0
  )
    return "the second column holds values under its name, and not vertices";
  if (own.shared > 0 || own.star) return undefined;
  if (second.numeric && second.cells.some(isFraction))
    return "the second column holds measurements, and not vertices";
  if (rows.length > 2 && first.countsUp && second.worded && second.distinct)
    return "the rows number some names, as a table of vertices does";
  return undefined;
}

/** A row number, a time or a record type before the ends. */
function leadingColumn(first: Column, second: Column, third: Column): "sure" | "maybe" | undefined {
  const [own, next] = [pairOf(first, second), pairOf(second, third)];
  if (
    first.numeric &&
    first.cells.some(isFraction) &&
    second.ids &&
    third.ids &&
    second.numeric === third.numeric
  )
    return "maybe";
  if (!third.ids || second.numeric !== third.numeric || next.loops > 0) return undefined;
  if (
    first.constant &&
    first.worded &&
    RECORD_TYPE.test(first.cells[0]) &&
    (second.numeric || first.cells[0].length > 1)
  )
    return "sure";
  if (first.constant && !first.countsUp)
    return own.repeats > 0 && next.simple && next.shared > 0 ? (first.worded ? "sure" : "maybe") : undefined;
  if (second.worded) {
    if (own.shared > 0) return undefined;
    if (first.numeric && (next.shared > 0 || next.star))
      return first.distinct && !third.constant ? "sure" : "maybe";
    return next.shared > 0 || (first.countsUp && !own.star) ? "maybe" : undefined;
  }
  const labelLike = next.shared > 0 && 3 * third.values.size > next.labels;
  if (!first.countsUp) {
    const lowest = first.numeric ? first.numbers.reduce((a, b) => Math.min(a, b)) : Infinity;
    const apart = first.numeric
      ? [...second.numbers, ...third.numbers].every((id) => id < lowest)
      : first.worded && own.shared === 0;
    const times =
      first.numeric &&
      first.numbers.every((time, i) => time >= (first.numbers[i - 1] ?? time)) &&
      10 * (own.shared + pairOf(first, third).shared) <= second.values.size + third.values.size;
    const layers = own.loops > 0 && first.values.size < second.values.size;
    return (apart || times || layers) && !own.star && labelLike && 3 * next.shared >= second.values.size
      ? "maybe"
      : undefined;
  }
  if (!next.simple || third.cells.every((cell, i) => cell === first.cells[i])) return undefined;
  if (own.loops > 0) return labelLike || second.constant ? "sure" : "maybe";
  // Stars, paths, matchings and trees by their parents count up by nature. So does a cycle under its row numbers.
  const cycle = steps(second, third, 1) && !steps(second, third, 0) && first.cells.length > 3;
  if (own.star || ((steps(first, second, 1) || second.countsUp) && !cycle)) return undefined;
  const parents = second.numbers.every((parent, i) => parent < first.numbers[i]);
  const sorted = second.numbers.every((u, i) => u < third.numbers[i] && u >= (second.numbers[i - 1] ?? u));
  return (
    parents
      ? (sorted && labelLike) || cycle
      : labelLike || (own.repeats + own.shared > 0 && !third.numbers.some((v) => v > 2 * own.labels))
  )
    ? "maybe"
    : undefined;
}

function threeColumns(rows: readonly Row[], offset: number, blankSeparated: boolean): Verdict {
  const [first, second, third] = [0, 1, 2].map((i) => new Column(rows, offset + i));
  const doubt = (sign: string, a?: number, b?: number): Doubt => ({
    line: rows[0].number,
    sign,
    otherwise:
      a && b
        ? `--columns ${offset + a},${offset + b} takes those as the ends, with --format csv if the first line is a header`
        : undefined,
  });
  const [own, outer] = [pairOf(first, second), pairOf(first, third)];
  const leading = leadingColumn(first, second, third);
  if (leading === "sure") return { columns: [offset + 1, offset + 2] };
  if (leading) return doubt("the first column may be a row number, a time or a type", 2, 3);
  if (
    rows.length > 2 &&
    4 * own.loops >= rows.length &&
    own.loops > 1 &&
    3 * (own.loops + own.repeats) > 2 * rows.length
  )
    return doubt("most rows are loops or repeats, as the cells of a matrix would be");
  const bits = (column: Column): boolean =>
    [...column.values].every((cell) => /^([01](\.0*)?|true|false)$/i.test(cell));
  const named = rows.length > 1 && first.distinct && !first.numeric;
  if (
    (named || (rows.length > 2 && bits(first))) &&
    bits(second) &&
    bits(third) &&
    !(second.constant && third.constant)
  )
    return doubt("the columns hold only 0 and 1, as those of a bipartite graph's matrix do");
  const relation =
    second.values.size <= Math.max(1, rows.length / 3) &&
    third.ids &&
    first.numeric === third.numeric &&
    outer.simple;
  if (
    relation &&
    rows.length > 1 &&
    (second.numeric
      ? own.repeats > 0 && outer.shared > 0 && second.values.size <= 3
      : own.shared === 0 &&
        (own.repeats > 0 ||
          (first.numeric ? outer.shared > 1 : !third.constant && 2 * third.values.size > rows.length)))
  )
    return doubt("the second column may be a relation between the ends", 1, 3);
  if (!third.worded || first.numeric) return undefined;
  if (second.numeric && outer.shared > 0)
    return doubt("the second column may be a value between the ends", 1, 3);
  // A third column of labels: a triple, a list of neighbours, or a name in two words.
  if (outer.shared + pairOf(second, third).shared > 0 && (blankSeparated || own.shared === 0))
    return doubt(
      "the third column holds labels too; if labels hold spaces, quote them or put tabs between them",
    );
  if (blankSeparated && own.shared === 0 && !own.star)
    return doubt(
      "the rows have three words or more; if labels hold spaces, quote them or put tabs between them",
    );
  return undefined;
}

/** `offset` columns of row names come first. */
export function weighColumns(rows: readonly Row[], offset: number, blankSeparated: boolean): Verdict {
  if (rows.length === 0) return undefined;
  const wide = rows.every(({ cells }) => cells.length > offset + 2 && !/^[#{]/.test(cells[offset + 2]));
  const verdict = wide ? threeColumns(rows, offset, blankSeparated) : undefined;
  const sign = verdict ? undefined : twoColumns(new Column(rows, offset), new Column(rows, offset + 1), rows);
  return sign ? { line: rows[0].number, sign } : verdict;
}

/** Under a header that names other columns as the ends: whether the first two hold a graph too, and another. */
export function rivalColumns(rows: readonly Row[], source: number, target: number): Doubt | undefined {
  const [first, second] = [0, 1].map((i) => new Column(rows, i));
  if (source + target === 1 || !first.worded || !second.worded || rows.length === 0) return undefined;
  const [leading, named] = [
    pairOf(first, second),
    pairOf(new Column(rows, source), new Column(rows, target)),
  ];
  const differ =
    leading.labels !== named.labels || leading.repeats !== named.repeats || Math.min(source, target) === 1;
  return leading.shared > 0 && leading.loops === 0 && differ
    ? {
        line: rows[0].number,
        sign: "the first two columns share labels too",
        otherwise: "--columns 1,2 takes those as the ends",
      }
    : undefined;
}

/** Every pair of vertices with a value, of which several are 0: a matrix in long form, whose zeros are no edges. */
export function longMatrix(
  rows: readonly Row[],
  column: number,
  n: number,
  count: number,
): Doubt | undefined {
  const zeros = rows.filter(({ cells }) => /^(0(\.0*)?|false)$/i.test(cells[column] ?? "")).length;
  const everyPair = n > 2 && [n * n, n * (n - 1), (n * (n + 1)) / 2].includes(count);
  return everyPair && zeros > 1 && zeros < rows.length
    ? {
        line: rows[0].number,
        sign: "every pair has a row, and some have the value 0",
        otherwise: "without those rows it is an edge list",
      }
    : undefined;
}
