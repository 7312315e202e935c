/**
 * The lines of an edge list are of one kind. Files often go on with something else, such as a value for each vertex,
 * whose first two columns would pass for edges. This finds the row at which they change.
 */
import { LabelTable } from "../../label-table.ts";
import { findVertices } from "../../labels.ts";
import type { Found } from "../format.ts";
import type { Lines } from "../text/lines.ts";
import { isFraction, isNumber } from "./layout.ts";

const [NINE, HASH, BRACE] = [57, 35, 123];
/** Among fewer rows, those of one kind may stand together by chance. */
const LEAST_ROWS = 8;
/** Fewer rows than this make no table of their own. */
const LEAST_STRETCH = 3;

const KINDS = ["whole numbers", "decimals", "numbers with punctuation", "words"] as const;
const [WHOLE, DECIMAL, PUNCTUATED, WORD] = KINDS.keys();

function kindOf(cell: string): number {
  if (/^\d+[,;:]$/.test(cell)) return PUNCTUATED;
  if (!isNumber(cell)) return WORD;
  return isFraction(cell) ? DECIMAL : WHOLE;
}

function kindOfField(lines: Lines, field: number): number {
  if (lines.bytes[lines.from(field)] > NINE) return WORD;
  return lines.whole(field) >= 0 ? WHOLE : kindOf(lines.text(field));
}

/** The fields of a row before a trailing comment or a NetworkX attribute dictionary. */
export function fieldsOf(lines: Lines): number {
  for (let field = 2; field < lines.count; field++) {
    const lead = lines.bytes[lines.from(field)];
    if (lead === HASH || lead === BRACE) return field;
  }
  return Math.max(2, lines.count);
}

/** The rows from `from` up to but not including `to`, counted as the edges that they gave. */
interface Stretch {
  from: number;
  to: number;
}

/** The first row of another kind, and what is different about it. */
export interface Change {
  readonly row: number;
  readonly sign: string;
}

/** How the labels of a stretch of rows relate to those of the other rows. */
interface Comparison {
  /** By vertex, whether the other rows name it. */
  readonly outside: Uint8Array;
  /** No two of its rows begin alike. */
  readonly keyed: boolean;
  /** It has just one row for each vertex of the other rows. */
  readonly listsVertices: boolean;
  /** It shares no label with the other rows. */
  readonly apart: boolean;
}

function compare({ n, edges }: Found, { from, to }: Stretch): Comparison {
  const { data, length } = edges.ends;
  const [outside, heads] = [new Uint8Array(n), new Uint8Array(n)];
  for (let i = 0; i < length; i++) if (i < 2 * from || i >= 2 * to) outside[data[i]] = 1;
  for (let row = from; row < to; row++) heads[data[2 * row]] = 1;
  const keyed = heads.reduce((sum, head) => sum + head, 0) === to - from;
  return {
    outside,
    keyed,
    listsVertices: keyed && outside.every((has, v) => heads[v] >= has),
    apart: data.subarray(2 * from, 2 * to).every((v) => !outside[v]),
  };
}

/** Whether the labels of one kind, which a stretch holds at one end, are values and not vertices. */
function holdsValues(
  found: Found,
  end: number,
  kind: number,
  stretch: Stretch,
  amongWords: boolean,
): boolean {
  const { labels, edges } = found;
  if (!(labels instanceof LabelTable)) return false;
  const { data } = edges.ends;
  const atOtherEnd = new Uint8Array(found.n);
  for (let row = 0; row < edges.count; row++) atOtherEnd[data[2 * row + 1 - end]] = 1;
  const own = new Set<number>();
  for (let row = stretch.from; row < stretch.to; row++) own.add(data[2 * row + end]);
  const oneSided = ![...own].some((v) => atOtherEnd[v] && kindOf(labels.at(v)) === kind);
  const { keyed, apart, listsVertices } = compare(found, stretch);
  if ((kind === DECIMAL || kind === PUNCTUATED) && !amongWords) return oneSided || apart;
  const rows = stretch.to - stretch.from;
  if (oneSided && listsVertices && own.size > 1 && edges.count > rows + 1) return true;
  const telling = Math.min(rows, edges.count - rows) >= LEAST_STRETCH && edges.count >= LEAST_ROWS;
  return telling && (apart || (oneSided && keyed && own.size > 2));
}

/** The last rows name every vertex in order, each with a whole number that would give a loop or a new vertex: a class or a degree. */
function tableAtTheEnd(found: Found): Change | undefined {
  const { labels } = found;
  const { data } = found.edges.ends;
  const to = found.edges.count;
  let from = to - 1;
  while (from > 0 && data[2 * from - 2] < data[2 * from]) from--;
  if (from < LEAST_STRETCH || to - from < LEAST_ROWS) return undefined;
  const { outside, listsVertices } = compare(found, { from, to });
  const rows = listsVertices ? Array.from({ length: to - from }, (_, i) => 2 * (from + i)) : [];
  const values = new Set(rows.map((at) => data[at + 1]));
  // New vertices that carry on the numbering without a gap are hubs.
  const isHub = (v: number): boolean => typeof labels === "number" && v > data[2 * to - 2];
  const odd = rows.some((at) => data[at] === data[at + 1] || !(outside[data[at + 1]] || isHub(data[at + 1])));
  const sign = "from here on, each vertex has one line, as in a table of values";
  // A single value is the hub of a wheel. Values that all differ are leaves, unless they break the run of the ids.
  const id = (at: number): number => (labels instanceof LabelTable ? Number(labels.at(data[at])) : data[at]);
  const scattered =
    id(2 * to - 2) - id(2 * from) === to - from - 1 &&
    rows.some((at) => at > 2 * from && id(at + 1) < id(at - 1));
  const likeValues = values.size > 1 && (values.size < rows.length || scattered);
  return odd && likeValues && rows.every((at) => outside[data[at]]) ? { row: from, sign } : undefined;
}

/** Notes where each kind of label and each width of row begins and ends, in constant space. */
export class KindWatch {
  /** By end, and then by kind. */
  readonly #stretches = [0, 1].map(() => KINDS.map(() => ({ from: 0, to: 0, count: 0 })));
  /** The first few runs of rows of one width, each with the first three cells of its first rows. */
  readonly #runs: { from: number; width: number; rows: string[][] }[] = [];
  #width = 0;
  readonly #ends: readonly [number, number];
  readonly #named: number;

  /** `named` is the number of columns that a header names. Rows that leave out some of them are of one width. */
  constructor(ends: readonly [number, number], named: number) {
    this.#ends = ends;
    this.#named = named;
  }

  /** Opening rows of plain whole numbers need not be shown to this. */
  seeLabels(lines: Lines, row: number): void {
    for (let end = 0; end < 2; end++) {
      const stretch = this.#stretches[end][kindOfField(lines, this.#ends[end])];
      if (stretch.count++ === 0) stretch.from = row;
      stretch.to = row + 1;
    }
  }

  seeWidth(lines: Lines, row: number): void {
    const width = Math.max(this.#named, lines.count === lines.width ? fieldsOf(lines) : lines.width);
    if (width !== this.#width && this.#runs.length < 4) this.#runs.push({ from: row, width, rows: [] });
    this.#width = width;
    const run = this.#runs[this.#runs.length - 1];
    if (row < run.from + LEAST_ROWS) run.rows.push([0, 1, 2].map((field) => lines.text(field)));
  }

  /** The earliest change. */
  change(found: Found): Change | undefined {
    const changes = [
      this.#ofLabels(found, 0),
      this.#ofLabels(found, 1),
      this.#ofWidth(found),
      tableAtTheEnd(found),
    ];
    return changes.flatMap((change) => change ?? []).sort((a, b) => a.row - b.row)[0];
  }

  #ofLabels(found: Found, end: number): Change | undefined {
    const stretches = this.#stretches[end];
    for (const kind of [DECIMAL, PUNCTUATED, WORD, WHOLE]) {
      const { from, to, count } = stretches[kind];
      const others = found.edges.count - (to - from);
      const measured = kind === DECIMAL || kind === PUNCTUATED;
      // Some measurements are whole by chance.
      const together = measured ? 2 * count >= to - from || others >= LEAST_ROWS : count >= 0.9 * (to - from);
      // Whole numbers are the odd ones only in a file that does not open with them unseen.
      const seen = stretches.reduce((sum, each) => sum + each.count, 0) === found.edges.count;
      if (count === 0 || others < 2 || !together || (kind === WHOLE && !seen)) continue;
      // Decimals that stand at both ends, nearly throughout, are labels such as 1.2.
      const across = this.#stretches[1 - end][kind];
      const spanned = Math.max(to, across.to) - Math.min(from, across.from);
      if (measured && across.count > 0 && found.edges.count - spanned < LEAST_STRETCH) continue;
      if (!holdsValues(found, end, kind, { from, to }, stretches[WORD].count > 2)) continue;
      const sign = `column ${this.#ends[end] + 1} holds ${KINDS[kind]} ${from > 0 ? "from here on" : "only above this line"}`;
      return { row: from || to, sign };
    }
    return undefined;
  }

  /** A weight may be left out here and there. But rows of another width that stand together are another table. */
  #ofWidth(found: Found): Change | undefined {
    const [first, second, third, more] = this.#runs;
    const { count } = found.edges;
    if (!second || more || (third && third.from < second.from + LEAST_STRETCH)) return undefined;
    const middle = { from: second.from, to: third?.from ?? count };
    const listsVertices = [{ from: 0, to: second.from }, middle].some(
      ({ from, to }) =>
        Math.min(to - from, count - (to - from)) >= LEAST_STRETCH &&
        compare(found, { from, to }).listsVertices,
    );
    const { rows } = first.width > second.width ? first : second;
    // Among many rows, whole weights hardly stand together. Among few, the third cells must all be vertices.
    const mayBeVertices =
      (count >= 2 * LEAST_ROWS && kindOf(rows[0][2]) === WHOLE) ||
      ((rows.length > 2 || count >= LEAST_ROWS) && areTriples(found, rows));
    const sign = `there are ${second.width} fields from here on, and ${first.width} above`;
    return listsVertices || mayBeVertices ? { row: second.from, sign } : undefined;
  }
}

/** Whether each of the rows names three different vertices, perhaps with commas after them. */
function areTriples({ n, edges, labels }: Found, rows: readonly string[][]): boolean {
  const different = rows.every((cells) => new Set(cells).size === 3);
  const names = rows.flat().map((cell) => cell.replace(/[,;]$/, ""));
  return different && !findVertices(edges.build(n, labels), names).includes(-1);
}
