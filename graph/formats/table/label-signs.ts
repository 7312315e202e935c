/** What the labels and edges that a table gave say of whether it was read rightly. */
import { quoted } from "../../input/errors.ts";
import type { Doubt, Found } from "../format.ts";
import { LabelTable } from "../text/label-table.ts";
import { plainDigits } from "../text/whole-labels.ts";
import { isNumber, type Row } from "./layout.ts";

/** Of a larger graph, only this many labels are looked at. */
const MOST_LABELS = 200_000;

export const TOTAL = /^(grand )?(total|sum|all)$/i;
export const OPERATOR = /^(<?[-=]{1,3}>?|[~↔→—–])$/;
const MISSING = /^(<?NA>?|#?N\/A|NaN|None|null|nil|#[A-Z]+!|\?|\.{2,3}|…)$/i;
const COUNTING = /^(total|sum|count|size|order|end|eof|(num_?)?(nodes?|vertices|edges?|arcs|links))$/i;

function firstLabels({ n, labels }: Found): string[] {
  return labels instanceof LabelTable
    ? Array.from({ length: Math.min(n, MOST_LABELS) }, (_, v) => labels.at(v))
    : [];
}

function isMarkup(cell: string): boolean {
  const count = (brackets: RegExp): number => cell.split(brackets).length;
  const code = /^[{[]|^<\/|^<\w+$|\w="|[^:]:$|[;,]$|^[nm]=\d/.test(cell) && !/^\[[\w .-]+\]$/.test(cell);
  return OPERATOR.test(cell) || code || count(/[([{]/) !== count(/[)\]}]/);
}

/** Quotes make any text a label. */
export function markupSign(
  body: readonly Row[],
  columns: readonly number[],
  rulesOnly = false,
): Doubt | undefined {
  for (const { number, cells, quoted: isQuoted } of body) {
    const column = columns.find(
      (at) =>
        at < cells.length &&
        !isQuoted[at] &&
        (/^[-=:+]{2,}$/.test(cells[at]) || (!rulesOnly && isMarkup(cells[at]))),
    );
    if (column !== undefined)
      return {
        line: number,
        sign: `${quoted(cells[column])} looks like code or markup, and not like a vertex`,
      };
  }
  return undefined;
}

/** A first edge that touches no other may be a header. Among other such edges, or labels like its own, it is an edge. */
export function loneFirstRow(found: Found, line: number): Doubt | undefined {
  const { edges, n } = found;
  const [first, second, ...others] = firstLabels(found);
  if (others.length === 0 || edges.ends.data[1] !== 1) return undefined;
  const numbers = [first, second].filter(isNumber).length;
  if (numbers === 1 || (numbers === 2 && others.some(isNumber))) return undefined;
  const ends = edges.ends.view();
  const degree = new Int32Array(n);
  for (const v of ends) degree[v]++;
  if (degree[0] > 1 || degree[1] > 1) return undefined;
  const shape = (label: string): string =>
    label.length === 1 ? label.replace(/\p{Ll}/u, "a").replace(/\p{Lu}/u, "A") : label.replace(/\d+/g, "0");
  const shapes = new Set(others.map(shape));
  const usual = numbers === 2 || /^(u v|v w|i j|x y)$/.test(`${first} ${second}`.toLowerCase());
  if (!usual && shapes.has(shape(first)) && shapes.has(shape(second))) return undefined;
  for (let i = 2; i < ends.length && !usual; i += 2)
    if (degree[ends[i]] === 1 && degree[ends[i + 1]] === 1) return undefined;
  return {
    line,
    sign: `${quoted(first)} and ${quoted(second)} occur nowhere else, and may be a header`,
    otherwise: "--format csv reads that line as column names",
  };
}

/** Labels that are no vertices: a missing value, a unit or a total among numbers, or a rounded id. */
export function strayLabel(found: Found, line: number): Doubt | undefined {
  const labels = firstLabels(found);
  const words = labels.filter((label) => !isNumber(label));
  const amongNumbers = words.length <= Math.max(2, labels.length / 50) && words.length < labels.length;
  // Words that touch no number are a row of units, or a second header.
  const isWord = (v: number): boolean => v < labels.length && !isNumber(labels[v]);
  const apart = (): boolean =>
    labels.length > 5 && found.edges.ends.view().every((v, i, ends) => isWord(v) === isWord(ends[i ^ 1]));
  const stray = amongNumbers
    ? words.find((word) => MISSING.test(word) || COUNTING.test(word) || apart())
    : undefined;
  if (stray) return { line, sign: `all labels are numbers but ${quoted(stray)}, which may be no vertex` };
  const rounded = labels.find((label) => /^\d[.,]\d{1,5}E\+(1[1-9])$/.test(label));
  return rounded
    ? { line, sign: `a spreadsheet has rounded ids such as ${rounded}, so that several may have become one` }
    : undefined;
}

/** A header that comes again, as in files that were joined. */
export function repeatedHeader({ labels }: Found, names: readonly string[], line: number): Doubt | undefined {
  const again =
    labels instanceof LabelTable && names.every((name) => !isNumber(name) && labels.find(name) >= 0);
  return again
    ? { line, sign: `the column names ${names.map(quoted).join(" and ")} occur as labels too` }
    : undefined;
}

/** A first row of two numbers that would suit a header, though its counts are not those of the file. */
export function failedHeader({ n, edges, labels }: Found, body: readonly Row[]): Doubt | undefined {
  const [{ number: line, cells }, ...rest] = body;
  const [first, second] = cells.map(Number);
  const ids = rest.flatMap((row) => row.cells.slice(0, 2).map(Number));
  const header =
    /^\d+,\d+$/.test(cells.join()) || (/^\d+,\d+,\d+$/.test(cells.join()) && second === edges.count - 1);
  if (!header || rest.length === 0 || !ids.every(Number.isInteger)) return undefined;
  // Ids without a gap are those of an edge list.
  if (typeof labels === "number") return undefined;
  const [highest, others] = [Math.max(...ids), edges.ends.view().subarray(2)];
  const suits = (vertices: number, count: number, at: number): boolean =>
    vertices >= highest &&
    vertices >= n - 2 &&
    !others.includes(edges.ends.data[at]) &&
    (count >= edges.count - 1 || vertices <= n);
  const near = first <= 2 * highest + 10 || highest < first / 1000 || !others.includes(edges.ends.data[0]);
  const cutShort =
    suits(first, second, 1) &&
    near &&
    second <= (first * first) / 2 + first &&
    others.every((v) => idOf(labels, v) <= first);
  if (!cutShort && !(first === edges.count - 1 && suits(second, first, 0))) return undefined;
  const gapless = 2 * (n - 2) > highest;
  return gapless
    ? {
        line,
        sign: "this looks like a header whose counts are not those of the file, which may be cut short",
        otherwise: "--format counted reads that line as a header",
      }
    : undefined;
}

function idOf(labels: Exclude<Found["labels"], number>, v: number): number {
  return Number(labels.at(v));
}

/** Labels are taken as written. These notes are about those that may not have been meant so. */
export function labelNotes(found: Found): string[] {
  const seen = new Map<string, string>();
  const words: string[] = [];
  const notes: string[] = [];
  const labels = firstLabels(found);
  for (const label of labels) {
    const folded = label
      .normalize("NFKC")
      .replace(/[\s\u200b\ufeff]+/g, " ")
      .trim();
    const look = isNumber(folded) && folded.length < 15 ? String(Number(folded.replace(",", "."))) : folded;
    if (seen.has(look) && notes.length === 0)
      notes.push(
        `${quoted(seen.get(look) as string)} and ${quoted(label)} look alike, but were read as two vertices`,
      );
    seen.set(look, label);
    if (!isNumber(folded)) words.push(label);
  }
  if (
    words.length > 0 &&
    words.length <= Math.max(2, labels.length / 50) &&
    labels.length >= words.length + 4
  ) {
    notes.push(
      `all labels are numbers but ${words.slice(0, 3).map(quoted).join(", ")}${words.length > 3 ? ", …" : ""}, which were read as vertices too`,
    );
  }
  return notes;
}

export const isFraction = (cell: string): boolean =>
  isNumber(cell) && plainDigits(cell.replace(/^\+/, "")) === undefined;
