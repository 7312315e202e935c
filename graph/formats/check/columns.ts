/** Whether the two columns that were read, and no others, hold the graph. */
import { plural } from "../../input/wording.ts";
import { loopsOf, type Rule } from "../format.ts";
import { betterEnds } from "../table/better-ends.ts";
import { Column } from "../table/columns.ts";
import { MOST_ROWS } from "../table/edge-rows.ts";
import { isNumber } from "../table/layout.ts";

const QUOTE = "if labels hold spaces, quote them or put tabs between the columns";

/** Two columns of a matrix give loops, and two constant ones give one edge. A contact list repeats, but has no loops. */
export const wastedRows: Rule = ({ rows, edges, graph: { n, m }, lone = 0 }) => {
  const [count, loops, width] = [edges.count - lone, loopsOf(edges) - lone, rows[0].cells.length];
  const tiny =
    loops > 0
      ? n <= width && 2 * m <= count && count > 1 && (width > 2 || count > n + m)
      : m === 1 && count > 2 && (width > 3 || count > 9);
  const sign = `${plural(count, "row")} give ${plural(m, "edge")}, and the rest loops or repeats, as the cells of a matrix would`;
  return ((2 * loops > count && count > 2) || tiny) && { sign };
};

/** ann,bo,0: a matrix in long form has a row for every pair, and its zeros are no edges. */
export const everyPair: Rule = ({ rows, ends, graph: { n, m }, edges: { count } }) => {
  const [a, b, value] = [...ends, Math.max(...ends) + 1].map((at) => new Column(rows, at));
  const zeros = value.cells.filter((cell) => /^(0(\.0*)?|false)$/i.test(cell)).length;
  const sides = [a.values.size, b.values.size];
  const complete = n > 2 && 2 * m === n * (n - 1) && (count > m || (value.bits && n > 3));
  const crossed = value.bits && Math.min(...sides) > 1 && sides[0] * sides[1] === rows.length && m === count;
  const sign = "every pair has a row, and some have the value 0";
  return (complete || crossed) && zeros > 1 && zeros < rows.length && { sign, remedy: "delete those rows" };
};

/** A crosstab, or a matrix beside its index: an end is one of many columns of cells, or a whole square of them is dropped. */
export const matrixCells: Rule = ({ rows, ends, certain }) => {
  // The first row may be one of names.
  const columns = rows[0].cells.map((_, at) => new Column(rows.slice(1, 200), at));
  const cells = columns.filter(
    (column, at) => column.sparse && column.cells.some((cell) => cell !== rows[0].cells[at]),
  ).length;
  const taken = ends.some((at) => columns[at]?.sparse) && cells > (certain ? 5 : 2) && columns.length > 3;
  const dropped = !certain && cells > 3 && cells >= Math.min(rows.length - 2, 50);
  const remedy = "give it the same names along the top and down the side, and no other column";
  return (taken || dropped) && { sign: "the columns hold the cells of a matrix that cannot be read", remedy };
};

/** Row i names j just where row j names i, so each row lists the neighbours of a vertex that it does not name. */
export const listsInTurn: Rule = ({ rows }) => {
  const isMutualFrom = (base: number): boolean => {
    const lists = rows.map(({ cells }) => cells.map((cell) => Number(cell) - base));
    const within = (u: number): boolean => !(u >= lists.length && lists.length === MOST_ROWS);
    return (
      lists.some((near) => near.length > 2 && near.some(within)) &&
      lists.every((near, v) => near.every((u) => !within(u) || (u !== v && lists[u]?.includes(v))))
    );
  };
  const sign = "each row seems to list the neighbours of one vertex, in turn";
  return [0, 1].some(isMutualFrom) && { sign, remedy: "begin each row with its own vertex" };
};

/** "Ann Bo", a tab and a weight, or "A-B 4": the ends share no label, but the words within one of them do. */
export const splitCells: Rule = ({ rows, ends, certain }) => {
  const parts = rows.map((row) => ({
    ...row,
    cells: ends.flatMap((at) =>
      row.quoted?.[at] ? row.cells[at] : (row.cells[at] ?? "").split(/[\s,;]+|\b-\b/),
    ),
  }));
  if (certain || parts.some(({ cells }) => cells.length < 3 || /^[([{]/.test(cells[0]))) return undefined;
  const [a, b] = ends.map((at) => new Column(rows, at));
  const [first, second, third] = [0, 1, 2].map((at) => new Column(parts, at));
  const linked = 4 * first.shared(second) >= Math.min(first.values.size, second.values.size);
  const weighted = third.numeric && first.numeric === second.numeric;
  const sign = "a cell seems to hold two values, with another separator between them";
  const remedy = "put the same separator between all columns, or quote the labels";
  return a.shared(b) === 0 && (linked || weighted) && { sign, remedy };
};

/** A row number, a time or a relation is taken for an end, and other columns make a better graph. */
export const otherEnds: Rule = (table) => {
  const better = betterEnds(table);
  if (!better) return undefined;
  const [a, b] = better.ends.map((at) => at + 1);
  const sign = `columns ${a} and ${b} look more like the ends, and the others like a row number, a time, a type or a relation`;
  return { sign, doubt: !better.sure, rival: { columns: `${a},${b}` } };
};

const VERTEX_TABLE =
  /^(id|node|vertex|name|index),(label|name|x|lat\w*|lon\w*|value|degree|class|group|community|type)$|^\w+,(n|value|count|size)$/i;

/** A row for each vertex, with its values: a table of vertices, or a matrix that is not square. */
export const records: Rule = ({ rows, ends, header, certain }) => {
  const [key, value, next, last] = [...ends, ends[1] + 1, ends[1] + 2].map((at) => new Column(rows, at));
  const bits = value.bits && next.bits && !(value.constant && next.constant);
  const keyed = key.distinct && key.shared(value) === 0 && rows.length > 1;
  const top = header ?? rows[0];
  const kinds = {
    "measurements, and not vertices": value.measured && !value.constant && key.shared(value) === 0,
    "the names or values of a table of vertices":
      VERTEX_TABLE.test(top.cells.slice(0, 2).join()) ||
      (keyed && rows.length > 2 && key.countsUp && value.worded && value.distinct) ||
      (keyed && !key.numeric && rows.length > 2 && !value.numeric && value.cells.slice(1).every(isNumber)),
    "the cells of a matrix that is not square, as a bipartite graph's is":
      (keyed && !key.numeric && value.numeric && next.numeric && last.numeric) ||
      (bits && (key.bits ? keyed || rows.length > 2 : keyed && !key.numeric)) ||
      (value.numeric && key.cells.every((cell) => /^\(\d+, ?\d+\)$/.test(cell))),
  };
  const [kind] = Object.entries(kinds).find(([, shows]) => shows && !certain) ?? [];
  return kind ? { line: top.number, sign: `column ${ends[1] + 1} holds ${kind}` } : undefined;
};

/** A dropped column holds vertices too: the rows are lists of neighbours, triples, or names in two words. */
export const droppedVertices: Rule = ({ rows: all, ends, certain, blanks, header }) => {
  const [a, b] = ends.map((at) => new Column(all, at));
  const labels = new Set([...a.values, ...b.values]);
  // The column of row numbers that R and pandas write has no name.
  const first = header && (header.cells[0] === "" || header.cells.length < all[0].cells.length) ? 1 : 0;
  for (let at = first; at < 8 && !certain; at++) {
    const rows = all.filter(({ cells }) => cells[at]);
    const other = new Column(rows, at);
    if (rows.length === 0 || rows.some(({ cells }) => ends.some((end) => cells[end] === cells[at]))) continue;
    const vertices = [...other.values].filter((cell) => labels.has(cell)).length;
    // Numbers are labels by chance, unless one column has a row for every vertex.
    const heads = [other, a].find((each) => each.distinct && each.values.size >= Math.max(4, labels.size));
    const listed =
      header && heads && [a, b, other].every((column) => column.shared(heads) === column.values.size);
    const line = rows[0].number;
    if (other.worded ? a.worded && vertices > 0 && (blanks || 2 * vertices > other.values.size) : listed) {
      const sign = `column ${at + 1} holds vertices too, and would be dropped`;
      return { line, sign, doubt: a.shared(b) > 0 && !listed, remedy: blanks ? QUOTE : undefined };
    }
    const star = (a.constant || (b.constant && other.constant)) && at === 2;
    if (blanks && other.worded && !a.numeric && a.shared(b) === 0 && !star && new Column(rows, 2).worded)
      return { line, sign: "the rows have three words or more", remedy: QUOTE };
  }
  return undefined;
};
